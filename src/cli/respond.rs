//! Puts a question to the library, on behalf of the command line.

use std::{
    io::{self, Write},
    path::Path,
};

use super::bar;
use crate::{
    Error, Result,
    question::{Answer, Answered, Caller, Certification, Format, Outcome, Question, View},
};

/// Prints the answer in this format. As for [`respond_with`].
pub(super) fn respond<Q: Question>(
    question: &Q,
    format: Format,
    cert: Option<&Path>,
) -> Result<String> {
    let view = format.into();
    respond_with(question, view, cert, |answer| print(&answer.write(view)?))
}

/// Lets `show` print the answer, and ends with what is proved. No output is left to return.
///
/// That there is no such object is an answer too, so in JSON it is printed before it becomes an
/// error.
pub(super) fn respond_with<Q: Question>(
    question: &Q,
    view: View,
    cert: Option<&Path>,
    show: impl FnOnce(&Answered<Q::Answer>) -> Result<()>,
) -> Result<String> {
    match question.ask(Caller::CommandLine, cert)? {
        Outcome::Found(answer) => {
            show(&answer)?;
            answer.certificate(view).iter().try_for_each(conclude)?;
            Ok(String::new())
        }
        Outcome::Absent(absence) => {
            if view.format == Format::Json {
                print(&absence.json())?;
            }
            let mut message = absence.text();
            if let Some(certification) = absence.certificate() {
                message += &format!("\n{}", certification.text());
            }
            Err(absence.error(&message))
        }
    }
}

/// Says what is proved, on standard error so that every format stays valid. A partial proof is an
/// error.
pub(super) fn conclude(certification: &Certification) -> Result<()> {
    bar::note(&certification.text());
    certification.require_complete()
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
