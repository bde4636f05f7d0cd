//! `necklace-check` as a WebAssembly module, for the page in `page/`.
//!
//! This crate finds an archive's files and hands them to the checker. It proves nothing itself.

mod entry;
mod host;
mod message;
mod select;
mod unpack;

use std::ops::ControlFlow;

use necklace_check::Archive;
use necklace_check::format::{Statement, decode_statement};

use message::{Message, Refusal, Request, Theorem};
use select::Selection;
use unpack::Packed;

/// Answers the page's request, with messages of progress and then one verdict.
fn run(request: &Request) {
    host::send(&check(request).unwrap_or_else(Message::Refused));
}

fn check(request: &Request) -> Result<Message, Refusal> {
    // A slip in the reader's statement should not wait for the audit.
    let own = request.statement.as_deref().map(decode_own).transpose()?;
    let Selection { folder, files } = selection(request)?;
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
    let theorem = Theorem::new(&audit, &folder);
    if let Some(Err(error)) = own.map(|own| audit.implies(&own)) {
        let error = error.to_string();
        return Ok(Message::NotImplied { theorem, error });
    }
    Ok(Message::Proved { theorem })
}

fn decode_own(text: &str) -> Result<Statement, Refusal> {
    decode_statement(text.as_bytes()).map_err(|error| Refusal {
        error: format!("your statement: {error}"),
        remedy: "Correct your statement, or clear it, and check again. It has the form of the \
                 archive's statement.json.",
    })
}

fn selection(request: &Request) -> Result<Selection, Refusal> {
    match &request.files[..] {
        [file] if request.packed => select::archive(&Packed::read(file.size)?),
        files => select::archive(&host::Folder(files)),
    }
}
