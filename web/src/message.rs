//! What the page and the module tell each other, as JSON. `page/messages.d.ts` has the same types.

use std::{fmt, io};

use necklace_check::{Audit, Error, ErrorKind, Step, Trusted};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
pub struct Request {
    pub files: Vec<Picked>,
    /// Whether the one file is a zip or tar file, rather than all that a folder holds.
    pub packed: bool,
    pub statement: Option<String>,
}

/// A file that the reader picked. Its bytes stay with the browser until they are wanted.
#[derive(Deserialize)]
pub struct Picked {
    pub path: String,
    pub size: u64,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Message {
    Progress {
        name: String,
        file: usize,
        files: usize,
        record: usize,
        records: usize,
    },
    /// The archive's statement is proved, and so is the reader's if there is one.
    Proved {
        theorem: Theorem,
    },
    /// The archive's statement is proved, but the reader's does not follow from it.
    NotImplied {
        theorem: Theorem,
        error: String,
    },
    Refused(Refusal),
    Crashed {
        error: String,
    },
}

#[derive(Serialize)]
pub struct Theorem {
    summary: String,
    full: String,
    trusted: Vec<Trusted>,
    digest: String,
    /// Where the archive lies among the files that were picked. Nothing outside it is checked.
    folder: String,
}

impl Theorem {
    pub fn new(audit: &Audit, folder: &str) -> Self {
        Self {
            summary: audit.to_string(),
            full: format!("{audit:#}"),
            trusted: audit.trusted(),
            digest: audit.digest.clone(),
            folder: printable(folder),
        }
    }
}

#[derive(Serialize)]
pub struct Refusal {
    /// The step that failed, and why.
    pub error: String,
    pub remedy: &'static str,
}

pub const FETCH_AGAIN: &str = "Fetch the submission again as one file, and pick that file. If it \
    fails in the same way, send this message to the authors.";

impl Refusal {
    /// A refusal that comes before the checker sees any file.
    pub fn unpacking(cause: impl fmt::Display, remedy: &'static str) -> Self {
        let error = format!("step `unpacking`: {}", printable(&cause.to_string()));
        Self { error, remedy }
    }

    pub fn past_limit(cause: impl fmt::Display) -> Self {
        let remedy = "If you expect it to be so large, pick only the folder that holds \
                      SHA256SUMS, or run necklace-check on that folder.";
        Self::unpacking(cause, remedy)
    }
}

/// As in the checker, a quoted name can neither break the line nor reverse the text.
fn printable(text: &str) -> String {
    let plain = |c| if matches!(c, ' '..='~') { c } else { '?' };
    text.chars().map(plain).take(600).collect()
}

impl From<io::Error> for Refusal {
    fn from(cause: io::Error) -> Self {
        if cause.kind() == io::ErrorKind::FileTooLarge {
            return Self::past_limit(cause);
        }
        let cause = format!("a file is damaged, cut short or unreadable: {cause}");
        Self::unpacking(cause, FETCH_AGAIN)
    }
}

impl From<rawzip::Error> for Refusal {
    fn from(cause: rawzip::Error) -> Self {
        io::Error::other(cause).into()
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        let remedy = match (error.kind, error.step) {
            (ErrorKind::PastLimit, _) => {
                "The checker does not go so far, and says nothing about the claims. Ask the \
                 authors for an archive within its limits."
            }
            (_, Step::Folder | Step::Manifest | Step::Digest) => FETCH_AGAIN,
            (ErrorKind::Rejected, _) => {
                "The files match their digests, but do not prove the statement. Send this \
                 message to the authors."
            }
            _ => {
                "The files are not in a format that this page reads. Use the page of the latest \
                 release, or send this message to the authors."
            }
        };
        let error = error.to_string();
        Self { error, remedy }
    }
}
