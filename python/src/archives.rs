//! What Python can do with whole archives.

use std::path::{Path, PathBuf};

use necklace_check::{ErrorKind, format::decode_statement};
use necklaces::{
    Error, Result,
    archive::{self, Audit, Encoding, Plan, Replacement},
    question::LevelName,
    report,
};
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Deserialize)]
pub(crate) struct Prove {
    dir: PathBuf,
    levels: Option<Vec<LevelName>>,
    bincode: bool,
    check: bool,
}

impl Prove {
    pub(crate) fn run(self) -> Result<Value> {
        let plan = match self.levels {
            None => Plan::paper(),
            Some(names) => {
                let levels: Result<Vec<_>> = names.iter().map(LevelName::read).collect();
                Plan::injectivity(&levels?)?
            }
        };
        let mut out = Replacement::new(self.dir);
        if !self.check {
            out.prove_unchecked(&plan, encoding(self.bincode))?;
            return Ok(written(None, &out));
        }
        let audit = out.prove(&plan, encoding(self.bincode))?;
        Ok(written(Some(&audit), &out))
    }
}

#[derive(Deserialize)]
pub(crate) struct Bundle {
    inputs: Vec<PathBuf>,
    out: PathBuf,
    bincode: bool,
}

impl Bundle {
    pub(crate) fn run(self) -> Result<Value> {
        let mut out = Replacement::new(self.out);
        let audit = out.bundle(&self.inputs, encoding(self.bincode))?;
        Ok(written(Some(&audit), &out))
    }
}

#[derive(Deserialize)]
pub(crate) struct Check {
    dir: PathBuf,
    statement: Option<String>,
}

impl Check {
    pub(crate) fn run(self) -> Result<Value> {
        let refusal = |error: necklace_check::Error| match error.kind {
            ErrorKind::Rejected => {
                Error::Rejected(format!("your statement does not follow: {error}"))
            }
            _ => Error::BadInput(format!("your statement is refused: {error}")),
        };
        let own = self.statement.map(|text| decode_statement(text.as_bytes()));
        let own = own.transpose().map_err(refusal)?;
        let archive = audit(&self.dir)?;
        if let Some(own) = own {
            archive.audit().implies(&own).map_err(refusal)?;
        }
        Ok(accepted(archive.audit()))
    }
}

#[derive(Deserialize)]
pub(crate) struct Report {
    dir: PathBuf,
    html: bool,
    standalone: bool,
    title: Option<String>,
    parts: Option<Vec<String>>,
}

impl Report {
    pub(crate) fn run(self) -> Result<Value> {
        let format = match (self.html, self.standalone) {
            (true, _) => report::Format::Html,
            (false, true) => report::Format::LatexDocument,
            (false, false) => report::Format::Latex,
        };
        let parts = match self.parts {
            Some(names) => names
                .iter()
                .map(|name| name.parse())
                .collect::<Result<_>>()?,
            None => report::Part::ALL.to_vec(),
        };
        let title = self.title.as_deref().unwrap_or(report::TITLE);
        Ok(report::write(&audit(&self.dir)?, format, title, &parts)?.into())
    }
}

fn encoding(bincode: bool) -> Encoding {
    if bincode {
        Encoding::Bincode
    } else {
        Encoding::Json
    }
}

/// Whatever the cause, an archive that is not accepted is rejected.
fn audit(dir: &Path) -> Result<archive::Accepted> {
    archive::check(dir).map_err(|error| match error {
        Error::BadInput(cause) | Error::PastLimit(cause) => Error::Rejected(cause),
        error => error,
    })
}

fn written(audit: Option<&Audit>, out: &Replacement) -> Value {
    json!({"audit": audit.map(accepted), "notice": out.notice()})
}

fn accepted(audit: &Audit) -> Value {
    let mut data = json!(audit);
    data["trusted"] = json!(audit.trusted());
    data["text"] = audit.to_string().into();
    data
}
