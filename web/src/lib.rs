//! `necklace-check` as a WebAssembly module, for the page in `page/`.
//!
//! This crate finds an archive's files and hands them to the checker. It proves nothing itself.

mod entry;
mod find;
mod host;
mod message;
mod refusal;
mod select;
mod unpack;

use std::ops::ControlFlow;
use std::sync::OnceLock;

use necklace_check::format::{STATEMENT, decode_own_statement};
use necklace_check::{Archive, Audit};

use entry::Source;
use host::Folder;
use message::{Message, Request, Theorem};
use refusal::{Refusal, Stop, printable};
use select::Files;

/// An instance of the module accepts at most one archive, and judges statements by that one.
static ACCEPTED: OnceLock<Audit> = OnceLock::new();

/// Answers a request of the page, with messages of progress and then one other.
fn run(request: &Request) {
    host::send(&match request {
        Request::Audit {
            files,
            packed,
            archive,
        } => open(&Folder(files), *packed, *archive).unwrap_or_else(Message::from),
        Request::Judge { statement } => judge(statement),
    });
}

fn open(picked: &Folder, packed: bool, archive: Option<usize>) -> Result<Message, Stop> {
    if packed {
        check(&picked.only_file()?, archive)
    } else {
        check(picked, archive)
    }
}

fn check(source: &impl Source, archive: Option<usize>) -> Result<Message, Stop> {
    let places = find::archives(source)?;
    let archives = Vec::from_iter(places.iter().map(|place| printable(&place.to_string())));
    let Some(index) = archive.or((places.len() == 1).then_some(0)) else {
        return Ok(Message::Several { archives });
    };
    let folder = archives[index].clone();
    let audited = places[index]
        .read(source)
        .and_then(|files| Ok(audit(files)?));
    match audited {
        Ok(theorem) => Ok(Message::Accepted { folder, theorem }),
        Err(Stop::Refused(refusal)) => Ok(Message::Refused { folder, refusal }),
        Err(wants) => Err(wants),
    }
}

fn audit(files: Files) -> Result<Theorem, Refusal> {
    let statement = files.get(STATEMENT).cloned().unwrap_or_default();
    let archive = Archive::from_files(files)?;
    let names = archive.certificate_names();
    let audit = archive.audit_with(1, |at| {
        host::send(&Message::Progress {
            name: names[at.file].into(),
            file: at.file,
            files: at.files,
            record: at.record,
            records: at.records,
        });
        ControlFlow::Continue(())
    })?;
    let theorem = Theorem::new(&audit, &statement);
    assert!(ACCEPTED.set(audit).is_ok(), "each audit has its own worker");
    Ok(theorem)
}

fn judge(statement: &str) -> Message {
    let audit = ACCEPTED.get().expect("the page waits for the audit");
    match decode_own_statement(statement.as_bytes()).and_then(|own| audit.judge(&own)) {
        Ok(judgement) => Message::Judged {
            follows: judgement.follows(),
            judgement,
        },
        Err(error) => Message::Unjudged {
            error: error.to_string(),
        },
    }
}
