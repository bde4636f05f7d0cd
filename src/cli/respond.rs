//! Puts a question to the library, on behalf of the command line.

use std::{
    io::{self, Write},
    path::Path,
};

use super::bar;
use crate::{
    Error, Result,
    answer::Format,
    question::{Answer, Caller, Outcome, Question},
};

/// The answer. That there is no such object is an answer too, so in JSON it is printed before it
/// becomes the error with exit status 1.
pub(super) fn ask<Q: Question>(
    question: &Q,
    format: Format,
    cert: Option<&Path>,
) -> Result<Q::Answer> {
    match question.ask(Caller::CommandLine, cert)? {
        Outcome::Found(answer) => {
            answer.note().into_iter().for_each(bar::note);
            Ok(answer)
        }
        Outcome::Absent(absence) => {
            absence.note.as_deref().into_iter().for_each(bar::note);
            if format == Format::Json {
                print(&absence.json())?;
            }
            Err(Error::NoSuchObject(absence.text()))
        }
    }
}

/// Writes to standard output, ending in a line feed.
pub(super) fn print(output: &str) -> Result<()> {
    let end = if output.is_empty() || output.ends_with('\n') {
        ""
    } else {
        "\n"
    };
    print_with(|out| write!(out, "{output}{end}"))
}

/// Lets `write` write to standard output. A reader that has left is no error.
pub(super) fn print_with(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    bar::erase();
    let mut stdout = io::BufWriter::new(io::stdout().lock());
    match write(&mut stdout).and_then(|()| stdout.flush()) {
        Err(source) if source.kind() != io::ErrorKind::BrokenPipe => Err(Error::Io {
            path: "standard output".into(),
            source,
        }),
        _ => Ok(()),
    }
}
