//! What Python can ask. The library's [`question`] types read, answer and certify themselves.

use std::path::{Path, PathBuf};

use necklaces::{
    Result, SavedPoint,
    answer::Compared,
    input,
    question::{self, Answer, Caller, Outcome, Place, Points},
};
use serde::Deserialize;

use crate::{answer::Data, archives};

#[derive(Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Question {
    Fibre(question::Fibre),
    Points(question::ListPoints),
    ChoosePrime(question::ChoosePrime),
    Zeta(question::Zeta),
    JacobianFactors(question::JacobianFactors),
    Relations(question::Relations),
    Compute(question::Compute),
    Scan(question::Scan),
    Reduce(question::Reduce),
    Compare(question::Compare),
    Intersect(question::Intersect),
    IntersectionTable(question::IntersectAll),
    Count(question::Count),
    CountFibres(question::CountFibres),
    /// The answer to another question, which is also proved in an archive.
    Certify {
        question: Box<Question>,
        dir: PathBuf,
    },
    /// Each is a `Restore` or a `Reduce`, and at least one is a point.
    CompareReduced(Box<[Question; 2]>),
    Restore(Box<SavedPoint>),
    /// An element of a finite field, in terms of Conway's generator.
    Element {
        field: String,
        text: String,
    },
    /// The rational prime below a prime of the field of `points`.
    Characteristic {
        points: Points,
        prime: Place,
    },
    Prove(archives::Prove),
    Check(archives::Check),
    Bundle(archives::Bundle),
    Report(archives::Report),
}

/// An answer of any type, or why there is no such object.
type Reply = Outcome<Box<dyn Answer>>;

impl Question {
    pub(crate) fn answer(self, cert: Option<&Path>) -> Result<Reply> {
        match self {
            Self::Fibre(question) => ask(&question, cert),
            Self::Points(question) => ask(&question, cert),
            Self::ChoosePrime(question) => ask(&question, cert),
            Self::Zeta(question) => ask(&question, cert),
            Self::JacobianFactors(question) => ask(&question, cert),
            Self::Relations(question) => ask(&question, cert),
            Self::Compute(question) => ask(&question, cert),
            Self::Scan(question) => ask(&question, cert),
            Self::Reduce(question) => ask(&question, cert),
            Self::Compare(question) => ask(&question, cert),
            Self::Intersect(question) => ask(&question, cert),
            Self::IntersectionTable(question) => ask(&question, cert),
            Self::Count(question) => ask(&question, cert),
            Self::CountFibres(question) => ask(&question, cert),
            Self::Certify { question, dir } => question.answer(Some(&dir)),
            Self::CompareReduced(questions) => {
                let [first, second] = questions.map(|question| match question.answer(None)? {
                    Outcome::Found(answer) => Ok(answer),
                    Outcome::Absent(absence) => Err(absence.error(absence.reason())),
                });
                found(compare_reduced(&*first?, &*second?)?)
            }
            Self::Restore(saved) => found(saved.restore()?),
            Self::Element { field, text } => {
                data(input::finite_element(&text, &input::finite_field(&field)?)?)
            }
            Self::Characteristic { points, prime } => {
                let field = points.field(Caller::Program)?;
                data(prime.read(&field, Caller::Program)?.l())
            }
            Self::Prove(task) => data(task.run()?),
            Self::Check(task) => data(task.run()?),
            Self::Bundle(task) => data(task.run()?),
            Self::Report(task) => data(task.run()?),
        }
    }
}

fn ask(question: &impl question::Question, cert: Option<&Path>) -> Result<Reply> {
    match question.ask(Caller::Program, cert)? {
        Outcome::Found(answer) => found(answer),
        Outcome::Absent(absence) => Ok(Outcome::Absent(absence)),
    }
}

fn found(answer: impl Answer) -> Result<Reply> {
    Ok(Outcome::Found(Box::new(answer)))
}

fn data(value: impl Into<serde_json::Value>) -> Result<Reply> {
    found(Data(value.into()))
}

fn compare_reduced(first: &dyn Answer, second: &dyn Answer) -> Result<Compared> {
    let divisor = |answer: &dyn Answer| answer.reduced_divisor().expect("it is no point");
    match (first.reduced_point(), second.reduced_point()) {
        (Some(first), Some(second)) => Compared::of_reductions([first.clone(), second.clone()]),
        (Some(point), None) => Compared::with_divisor(point, &divisor(second), false),
        (None, Some(point)) => Compared::with_divisor(point, &divisor(first), true),
        (None, None) => unreachable!("Python compares two divisors by their names"),
    }
}
