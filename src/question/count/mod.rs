//! `count`: numbers of points over finite fields.

mod output;

use std::path::Path;

use serde::Deserialize;

use super::{Answer, Answered, Caller, Format, Outcome, Question, View, shared::certify};
use crate::{
    Result,
    certificate::prove,
    modular::count::{self, Entry, Fibres},
};

/// #X(F_q) for each level and each size that is prime to it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Count {
    /// The primes p.
    pub levels: Vec<u64>,
    /// The prime powers q.
    pub sizes: Vec<u64>,
    /// Whether the answer is written as a table even if it has one entry.
    pub is_table: bool,
}

/// The answer to [`Count`]. It is not empty.
#[derive(Debug)]
pub struct Counts {
    entries: Vec<Entry>,
    is_table: bool,
}

impl Question for Count {
    type Answer = Counts;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Counts>>> {
        // The proof comes first, since its limits are the narrower.
        let certify =
            |dir| certify::add(dir, prove::count::table(&self.levels, &self.sizes, false)?);
        let certification = cert.map(certify).transpose()?;
        let entries = count::table(&self.levels, &self.sizes)?;
        let is_table = self.is_table || entries.len() > 1;
        Ok(Outcome::new(Counts { entries, is_table }, certification))
    }
}

impl Answer for Counts {
    fn write(&self, view: View) -> Result<String> {
        Ok(match (view.format, self.is_table) {
            (Format::Text | Format::FullText, false) => self.entries[0].count.to_string(),
            (Format::Text | Format::FullText, true) => output::table_text(&self.entries),
            (Format::Json, false) => output::entry_json(&self.entries[0]).to_string(),
            (Format::Json, true) => output::table_json(&self.entries).to_string(),
            (Format::Latex, false) => output::entry_latex(&self.entries[0]),
            (Format::Latex, true) => output::table_latex(&self.entries),
            (format, _) => return format.refuse("a count"),
        })
    }
}

/// The number of points of X(F_q) above each j.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CountFibres {
    /// The level.
    pub p: u64,
    /// The size of the field.
    pub q: u64,
}

/// The answer to [`CountFibres`].
#[derive(Debug)]
pub struct FibreCounts {
    total: Entry,
    fibres: Fibres,
}

impl Question for CountFibres {
    type Answer = FibreCounts;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<FibreCounts>>> {
        let Self { p, q } = *self;
        let certify = |dir| certify::add(dir, prove::count::table(&[p], &[q], true)?);
        let certification = cert.map(certify).transpose()?;
        let fibres = count::fibres(p, q)?;
        let total = Entry {
            p,
            q,
            count: fibres.total(),
        };
        Ok(Outcome::new(FibreCounts { total, fibres }, certification))
    }
}

impl Answer for FibreCounts {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text | Format::FullText => Ok(output::fibres_text(&self.total, &self.fibres)),
            Format::Json => Ok(output::fibres_json(&self.total, &self.fibres).to_string()),
            Format::Latex => Ok(output::fibres_latex(&self.total, &self.fibres)),
            format => format.refuse("a count"),
        }
    }

    /// The Conway polynomial, which the JSON leaves out over a prime field.
    fn parts(&self) -> Result<String> {
        Ok(serde_json::json!(self.fibres.modulus()).to_string())
    }
}
