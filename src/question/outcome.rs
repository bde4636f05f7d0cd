//! What all questions and answers have in common.

use std::path::Path;

use crate::{
    CmDivisor, Error, Reduction, Result,
    answer::{Absence, Format},
};

/// A question, as a user typed it.
pub trait Question {
    /// What it gives if the object exists.
    type Answer: Answer;

    /// Reads and answers it. With `cert`, the answer is also proved in that archive.
    ///
    /// # Errors
    /// If the question is unreadable or past a limit, or its answer cannot be certified or written.
    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Self::Answer>>;
}

/// An answer that can be written out.
pub trait Answer: Send + Sync + 'static {
    /// The answer as text, JSON, a script or a picture.
    ///
    /// # Errors
    /// If it has no such format.
    fn write(&self, view: View) -> Result<String>;

    /// A JSON list of what the Python package needs beside `write`. Each answer says what that
    /// is, and none of it is promised.
    #[doc(hidden)]
    fn parts(&self) -> Result<String> {
        Ok("[]".into())
    }

    /// What its certificate falls short of, if anything.
    fn note(&self) -> Option<&str> {
        None
    }

    /// The point over a finite field, if the answer is one.
    fn reduced_point(&self) -> Option<&Reduction> {
        None
    }

    /// The CM divisor that was reduced, if there was one.
    fn reduced_divisor(&self) -> Option<CmDivisor> {
        None
    }
}

/// Who asks. That decides the advice in a refusal, and a little else that each question names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Caller {
    /// The command line, whose advice names flags.
    CommandLine,
    /// A program, such as the Python package.
    Program,
}

impl Caller {
    /// The library's refusals speak of mathematics. This adds a line on the flag that helps.
    pub(super) fn advise(self, advice: &str) -> impl Fn(Error) -> Error {
        move |error| match (error, self) {
            (Error::BadInput(cause), Self::CommandLine) => {
                Error::BadInput(format!("{cause}\n{advice}"))
            }
            (error, _) => error,
        }
    }

    /// Bad input, in the words for the command line or in those for a program.
    pub(super) fn refusal(self, for_command_line: &str, for_program: &str) -> Error {
        Error::BadInput(match self {
            Self::CommandLine => for_command_line.into(),
            Self::Program => for_program.into(),
        })
    }
}

/// How an answer is to be written.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct View {
    /// The format.
    pub format: Format,
    /// Over a number field, whether to compute the kernel polynomials too.
    pub kernels: bool,
    /// Over a number field, whether to compute the j-invariants of the quotients too.
    pub quotients: bool,
}

impl From<Format> for View {
    fn from(format: Format) -> Self {
        Self {
            format,
            kernels: false,
            quotients: false,
        }
    }
}

/// The outcome of a question that was well posed.
#[derive(Debug)]
pub enum Outcome<A> {
    /// The object exists.
    Found(A),
    /// There is no such object.
    Absent(Absence),
}

impl<A> Outcome<A> {
    /// Tells an object that does not exist from the other errors.
    pub(super) fn of(result: Result<A>, absence: impl FnOnce(&str) -> Absence) -> Result<Self> {
        match result {
            Ok(answer) => Ok(Self::Found(answer)),
            Err(Error::NoSuchObject(reason)) => Ok(Self::Absent(absence(&reason))),
            Err(error) => Err(error),
        }
    }

    /// The answer.
    ///
    /// # Errors
    /// [`Error::NoSuchObject`] if there is none, with the reason and with what its certificate
    /// falls short of.
    pub fn found(self) -> Result<A> {
        match self {
            Self::Found(answer) => Ok(answer),
            Self::Absent(absence) => Err(Error::NoSuchObject(match &absence.note {
                Some(note) => format!("{}; {note}", absence.reason()),
                None => absence.reason().into(),
            })),
        }
    }
}
