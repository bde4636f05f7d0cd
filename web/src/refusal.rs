//! Why an archive is not accepted, whether that is a verdict on it, and what the reader can do.

use std::{fmt, io};

use necklace_check::{Error, ErrorKind, Step};
use serde::Serialize;

#[derive(Serialize)]
pub struct Refusal {
    /// Whether an archive was judged, and failed. A wrong file or a limit is no verdict.
    pub rejected: bool,
    /// The step that failed, and why.
    pub error: String,
    pub remedy: &'static str,
}

/// Why a request ends early.
pub enum Stop {
    /// The page has yet to load the files at these positions.
    Wants(Vec<usize>),
    Refused(Refusal),
}

impl<T: Into<Refusal>> From<T> for Stop {
    fn from(cause: T) -> Self {
        Self::Refused(cause.into())
    }
}

pub const FETCH_AGAIN: &str = "Fetch the submission again as one file, and pick that file. If it \
    fails in the same way, send this message to the authors.";

pub const PAST_CHECKERS_LIMIT: &str = "The checker does not go so far, and says nothing about the \
    claims. Ask the authors for an archive within its limits.";

impl Refusal {
    /// A refusal that comes before the checker sees any file.
    pub fn unpacking(cause: impl fmt::Display, remedy: &'static str) -> Self {
        Self {
            rejected: false,
            error: format!("step `unpacking`: {}", printable(&cause.to_string())),
            remedy,
        }
    }

    pub fn past_limit(cause: impl fmt::Display) -> Self {
        let remedy = "The limit counts the files around the archive too, so pick the archive's \
                      own folder. If that alone is too large, run necklace-check on it.";
        Self::unpacking(cause, remedy)
    }
}

/// A name keeps its letters, but can neither break the line nor reverse the text.
pub fn printable(text: &str) -> String {
    let steers = |c: char| {
        c.is_control()
            || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}')
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let plain = |c| if steers(c) { '?' } else { c };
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
        // The checker gives a later format no kind of its own.
        let is_newer = error.message.starts_with("format version");
        let (rejected, remedy) = match (error.kind, error.step) {
            (ErrorKind::PastLimit, _) => (false, PAST_CHECKERS_LIMIT),
            (ErrorKind::Malformed, Step::Decoding) if is_newer => (
                false,
                "Build this page from the latest release, which has the newest checker.",
            ),
            // The checker's message has the cure, if there is one.
            (_, Step::Folder | Step::Manifest | Step::Digest) => (
                true,
                "This is a fault of the files, and says nothing about the mathematics. If they \
                 came from the authors like this, send them this message.",
            ),
            _ => (
                true,
                "The files do not prove the statement. Send this message to the authors.",
            ),
        };
        Self {
            rejected,
            error: error.to_string(),
            remedy,
        }
    }
}
