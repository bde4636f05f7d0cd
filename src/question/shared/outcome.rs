//! What all questions and answers have in common.

use std::{ops::Deref, path::Path};

use crate::{
    CmDivisor, Error, Reduction, Result,
    question::{Absence, Certification, Format},
};

/// A question, as a user typed it.
pub trait Question {
    /// What it gives if the object exists.
    type Answer: Answer;

    /// Reads and answers it. With `cert`, the answer is also proved in that archive, as far as
    /// it can be.
    ///
    /// # Errors
    /// If the question is unreadable or past a limit, or its answer cannot be certified or written.
    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Self::Answer>>>;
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

    /// What the archive proves of the answer as this view shows it, if a proof was asked for.
    fn certificate(&self, _: View) -> Option<Certification> {
        None
    }

    /// A sentence on what only this view shows, which no certificate proves.
    #[doc(hidden)]
    fn unproved_extras(&self, _: View) -> Option<&'static str> {
        None
    }

    /// Whether its JSON is one object on each line, and not a single object.
    #[doc(hidden)]
    fn is_json_lines(&self) -> bool {
        false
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

/// An answer, together with what an archive proves of it if a proof was asked for.
#[derive(Debug)]
pub struct Answered<A> {
    pub(crate) answer: A,
    pub(crate) certification: Option<Certification>,
}

impl<A> Deref for Answered<A> {
    type Target = A;

    fn deref(&self) -> &A {
        &self.answer
    }
}

impl<A: Answer> Answer for Answered<A> {
    fn write(&self, view: View) -> Result<String> {
        let mut text = self.answer.write(view)?;
        if let (Format::Json, Some(certification)) = (view.format, self.certificate(view)) {
            if self.answer.is_json_lines() {
                text += &certification.json_line();
            } else {
                certification.join(&mut text);
            }
        }
        Ok(text)
    }

    fn parts(&self) -> Result<String> {
        self.answer.parts()
    }

    fn certificate(&self, view: View) -> Option<Certification> {
        let mut certification = self.certification.clone()?;
        if let Some(sentence) = self.answer.unproved_extras(view) {
            certification.leave_out(sentence);
        }
        Some(certification)
    }

    fn reduced_point(&self) -> Option<&Reduction> {
        self.answer.reduced_point()
    }

    fn reduced_divisor(&self) -> Option<CmDivisor> {
        self.answer.reduced_divisor()
    }
}

/// Who asks. That decides how a refusal is worded, and nothing else.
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
    pub(crate) fn advise(self, advice: &str) -> impl Fn(Error) -> Error {
        move |error| match (error, self) {
            (Error::BadInput(cause), Self::CommandLine) => {
                Error::BadInput(format!("{cause}\n{advice}"))
            }
            (error, _) => error,
        }
    }

    /// Bad input, in the words for the command line or in those for a program.
    pub(crate) fn refusal(self, for_command_line: &str, for_program: &str) -> Error {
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

impl<A> Outcome<Answered<A>> {
    /// The outcome for an object that exists.
    pub(crate) fn new(answer: A, certification: Option<Certification>) -> Self {
        Self::Found(Answered {
            answer,
            certification,
        })
    }

    /// Tells an object that does not exist from the other errors. Nothing is proved of it.
    pub(crate) fn of(
        result: Result<(A, Option<Certification>)>,
        cert: Option<&Path>,
        absence: impl FnOnce(&str) -> Absence,
    ) -> Result<Self> {
        let mut absence = match result {
            Ok((answer, certification)) => return Ok(Self::new(answer, certification)),
            Err(Error::NoSuchObject(reason)) => absence(&reason),
            Err(error) => return Err(error),
        };
        if let Some(dir) = cert {
            let mut certification = Certification::of_nothing(dir);
            certification.leave_out("That there is no such point or divisor is not proved.");
            absence.certificate = Some(Box::new(certification));
        }
        Ok(Self::Absent(absence))
    }

    /// The answer.
    ///
    /// # Errors
    /// [`Error::PastLimit`] if its number was to be proved and the proof is only partial, and
    /// otherwise [`Error::NoSuchObject`] with the reason if there is no such object.
    pub fn found(self) -> Result<Answered<A>> {
        match self {
            Self::Found(answer) => {
                let certification = answer.certification.as_ref();
                certification.map_or(Ok(()), Certification::require_complete)?;
                Ok(answer)
            }
            Self::Absent(absence) => Err(absence.error(absence.reason())),
        }
    }
}
