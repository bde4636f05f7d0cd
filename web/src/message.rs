//! What the page and the module tell each other, as JSON. `page/messages.d.ts` has the same types.

use necklace_check::{Audit, Judgement, Trusted};
use serde::{Deserialize, Serialize};

use crate::refusal::{Refusal, Stop};

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Request {
    Audit {
        files: Vec<Picked>,
        /// Whether the one file is a zip or tar file, rather than all that a folder holds.
        packed: bool,
        /// The reader's choice, as a position in the list of [`Message::Several`].
        archive: Option<usize>,
    },
    /// Holds the reader's own statement against the archive that was accepted.
    Judge { statement: String },
}

/// A file that the reader picked. Its bytes stay on the disk until they are wanted.
#[derive(Deserialize)]
pub struct Picked {
    pub path: String,
    pub size: u64,
    pub loaded: bool,
}

/// A `folder` says where the archive lies among what was picked. Nothing outside it is checked.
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
    /// The page is to load the files at these positions, and ask again.
    Wants {
        files: Vec<usize>,
    },
    /// The reader is to choose one.
    Several {
        archives: Vec<String>,
    },
    Accepted {
        folder: String,
        theorem: Theorem,
    },
    Refused {
        folder: String,
        refusal: Refusal,
    },
    Judged {
        follows: bool,
        judgement: Judgement,
    },
    /// The reader's statement cannot be read, or is past a limit.
    Unjudged {
        error: String,
    },
    Crashed {
        error: String,
    },
}

impl From<Stop> for Message {
    fn from(stop: Stop) -> Self {
        let folder = String::new();
        match stop {
            Stop::Wants(files) => Self::Wants { files },
            Stop::Refused(refusal) => Self::Refused { folder, refusal },
        }
    }
}

#[derive(Serialize)]
pub struct Theorem {
    summary: String,
    full: String,
    /// The text of `statement.json`.
    statement: String,
    trusted: Vec<Trusted>,
    digest: String,
}

impl Theorem {
    pub fn new(audit: &Audit, statement: &[u8]) -> Self {
        Self {
            summary: audit.to_string(),
            full: format!("{audit:#}"),
            statement: String::from_utf8_lossy(statement).into(),
            trusted: audit.trusted(),
            digest: audit.digest.clone(),
        }
    }
}
