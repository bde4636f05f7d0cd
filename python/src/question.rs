//! What Python can ask. Curves, fields and primes come as texts for [`necklaces::input`].

use std::path::{Path, PathBuf};

use necklace_check::{ErrorKind, format::Statement};
use necklaces::{
    Error, Fibre, IntersectionTable, Level, NumberField, Point, PrimeIdeal, Result, SavedPoint,
    answer::{Compared, Computed, Reduced},
    archive::{self, Audit, Encoding, Plan, Replacement},
    count, input, intersect, report,
};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::answer::Answer;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Question {
    Fibre {
        level: LevelName,
        field: Option<String>,
        j: Option<String>,
        curve: Option<String>,
        all: bool,
    },
    Compute {
        level: LevelName,
        points: Points,
    },
    Reduce {
        level: LevelName,
        points: Points,
        prime: Prime,
        choice: Option<usize>,
    },
    Compare {
        level: LevelName,
        points: Points,
        prime: Prime,
        choices: [Option<usize>; 2],
    },
    /// Each is a `Restore` or a `Reduce`, and at least one is a point.
    CompareReduced(Box<[Question; 2]>),
    Intersect {
        level: LevelName,
        points: Points,
    },
    IntersectionTable {
        level: LevelName,
    },
    Count {
        levels: Vec<u64>,
        sizes: Vec<u64>,
    },
    CountFibres {
        p: u64,
        q: u64,
    },
    /// An element of a finite field, in terms of Conway's generator.
    Element {
        field: String,
        text: String,
    },
    /// The rational prime below a prime of the field of `points`.
    Characteristic {
        points: Points,
        prime: Prime,
    },
    Restore(SavedPoint),
    /// The answer to another question, which is also proved in an archive.
    Certify {
        question: Box<Question>,
        dir: PathBuf,
    },
    Prove {
        dir: PathBuf,
        levels: Option<Vec<LevelName>>,
        bincode: bool,
        check: bool,
    },
    Check {
        dir: PathBuf,
        statement: Option<String>,
    },
    Bundle {
        inputs: Vec<PathBuf>,
        out: PathBuf,
        bincode: bool,
    },
    Report {
        dir: PathBuf,
        html: bool,
        standalone: bool,
        title: Option<String>,
        parts: Option<Vec<String>>,
    },
}

impl Question {
    pub(crate) fn answer(self) -> Result<Answer> {
        Ok(match self {
            Self::Fibre {
                level,
                field,
                j,
                curve,
                all,
            } => Answer::Fibre(fibre(&level.read()?, field, j, curve)?, all),
            Self::Compute { level, points } => {
                let (field, [point]) = points.read()?;
                Answer::Computed(Computed::new(&level.read()?, &point, &field)?)
            }
            Self::Reduce {
                level,
                points,
                prime,
                choice,
            } => {
                let (field, [point]) = points.read()?;
                let prime = prime.read(&field)?;
                Answer::Reduced(Reduced::new(&level.read()?, &point, &prime, choice)?)
            }
            Self::Compare {
                level,
                points,
                prime,
                choices,
            } => {
                let (field, points) = points.read()?;
                let prime = prime.read(&field)?;
                let compared = Compared::new(&level.read()?, &points, &prime, choices)?;
                Answer::Compared(Box::new(compared))
            }
            Self::CompareReduced(questions) => {
                let [first, second] = *questions;
                let compared = compare_reduced(&first.answer()?, &second.answer()?)?;
                Answer::Compared(Box::new(compared))
            }
            Self::Intersect { level, points } => {
                let level = level.read()?;
                let (_, [first, second]) = points.read()?;
                Answer::Intersection(intersect(
                    &first.divisor(&level)?,
                    &second.divisor(&level)?,
                )?)
            }
            Self::IntersectionTable { level } => {
                Answer::Table(IntersectionTable::new(&level.read()?)?)
            }
            Self::Count { levels, sizes } => {
                let table = count::table(&levels, &sizes)?.into_iter();
                Answer::Data(table.map(|x| json!([x.p, x.q, x.count])).collect())
            }
            Self::CountFibres { p, q } => Answer::Counts(count::fibres(p, q)?),
            Self::Element { field, text } => {
                Answer::Data(input::finite_element(&text, &input::finite_field(&field)?)?.into())
            }
            Self::Characteristic { points, prime } => {
                Answer::Data(prime.read(&points.field()?)?.l().into())
            }
            Self::Restore(saved) => Answer::Point(saved.restore()?),
            Self::Certify { question, dir } => question.certify(&dir)?,
            Self::Prove {
                dir,
                levels,
                bincode,
                check,
            } => {
                let plan = match levels {
                    None => Plan::paper(),
                    Some(names) => {
                        let levels: Result<Vec<_>> = names.iter().map(LevelName::read).collect();
                        Plan::injectivity(&levels?)?
                    }
                };
                let mut out = Replacement::new(dir);
                let audit = if check {
                    Some(out.prove(&plan, encoding(bincode))?)
                } else {
                    out.prove_unchecked(&plan, encoding(bincode))?;
                    None
                };
                written(audit.as_ref(), &out)
            }
            Self::Check { dir, statement } => check(&dir, statement)?,
            Self::Bundle {
                inputs,
                out,
                bincode,
            } => {
                let mut out = Replacement::new(out);
                let audit = out.bundle(&inputs, encoding(bincode))?;
                written(Some(&audit), &out)
            }
            Self::Report {
                dir,
                html,
                standalone,
                title,
                parts,
            } => {
                let format = match (html, standalone) {
                    (true, _) => report::Format::Html,
                    (false, true) => report::Format::LatexDocument,
                    (false, false) => report::Format::Latex,
                };
                let parts = match parts {
                    Some(names) => names.iter().map(|x| x.parse()).collect::<Result<_>>()?,
                    None => report::Part::ALL.to_vec(),
                };
                let title = title.as_deref().unwrap_or(report::TITLE);
                Answer::Data(report::write(&audit(&dir)?, format, title, &parts)?.into())
            }
        })
    }

    fn certify(self, dir: &Path) -> Result<Answer> {
        // Counts are proved first, since the checker's limits are the narrower.
        match &self {
            Self::Count { levels, sizes } => drop(archive::add_counts(dir, levels, sizes, false)?),
            Self::CountFibres { p, q } => drop(archive::add_counts(dir, &[*p], &[*q], true)?),
            _ => {}
        }
        let answer = self.answer()?;
        match &answer {
            Answer::Computed(x) => drop(archive::add_necklace(dir, &x.points()[0].necklaces()[0])?),
            Answer::Compared(x) => add_comparison(dir, x)?,
            _ => {}
        }
        Ok(answer)
    }
}

#[derive(Deserialize)]
pub(crate) struct LevelName {
    p: u64,
    gamma: Option<[i64; 2]>,
}

impl LevelName {
    fn read(&self) -> Result<Level> {
        let level = Level::new(self.p)?;
        self.gamma
            .map_or(Ok(level), |[t, n]| level.with_gamma(t, n))
    }
}

#[derive(Deserialize)]
pub(crate) struct Points {
    texts: Vec<String>,
    field: Option<String>,
    /// For each text that stands for an earlier result, where that was computed.
    #[serde(default)]
    homes: Vec<Home>,
}

#[derive(Deserialize)]
struct Home {
    points: Points,
    /// Whether one point was picked by its number, which holds only over the same field.
    picks: bool,
}

impl Points {
    fn field(&self) -> Result<NumberField> {
        let homes: Result<Vec<_>> = self.homes.iter().map(|x| x.points.field()).collect();
        let homes = homes?;
        let texts = Vec::from_iter(self.texts.iter().map(String::as_str));
        let field = match (&self.field, homes.iter().find(|home| home.degree() > 1)) {
            (Some(text), _) => input::field(text)?,
            (None, Some(home)) => home.clone(),
            (None, None) => input::field_of(&texts)?.unwrap_or_else(NumberField::rationals),
        };
        for (home, Home { picks, .. }) in homes.iter().zip(&self.homes) {
            if *home != field && (*picks || home.degree() > 1) {
                return Err(Error::BadInput(format!(
                    "the result was computed over {home}, but the rest lies over {field}; \
                     compute it over that field"
                )));
            }
        }
        Ok(field)
    }

    /// The readers refuse a text that lies over another field than the one given.
    fn read<const N: usize>(&self) -> Result<(NumberField, [Point; N])> {
        let field = self.field()?;
        let points: Result<Vec<_>> = self.texts.iter().map(|x| input::point(x, &field)).collect();
        Ok((field, points?.try_into().expect("Python counts them")))
    }
}

#[derive(Deserialize)]
#[serde(untagged)]
pub(crate) enum Prime {
    Rational(u64),
    Ideal(String),
}

impl Prime {
    fn read(&self, field: &NumberField) -> Result<PrimeIdeal> {
        match self {
            Self::Rational(l) => PrimeIdeal::new(field, *l, None),
            Self::Ideal(text) => input::prime(text, field, None),
        }
    }
}

fn fibre(
    level: &Level,
    field: Option<String>,
    j: Option<String>,
    curve: Option<String>,
) -> Result<Fibre> {
    let field = match (field, &curve) {
        (Some(text), _) => Some(input::finite_field(&text)?),
        (None, Some(text)) => input::finite_field_of(text)?,
        (None, None) => None,
    };
    let refuse = |cause: &str| Err(Error::BadInput(cause.into()));
    match (field, j, curve) {
        (None, ..) => refuse("the field is missing; give it as in fibre(5, 13, j=5)"),
        (Some(field), Some(j), None) => {
            Fibre::above(level, field.size(), &input::finite_element(&j, &field)?)
        }
        (Some(field), None, Some(curve)) => match input::finite_j(&curve, &field)? {
            Some(j) => Fibre::above(level, field.size(), &j),
            None => Fibre::over(level, field.size(), &input::finite_curve(&curve, &field)?),
        },
        _ => refuse("give either j or a curve, as in j=5 or curve=[1, 4]"),
    }
}

fn compare_reduced(first: &Answer, second: &Answer) -> Result<Compared> {
    let divisor = |answer: &Answer| answer.divisor().expect("it is no point");
    match (first.point(), second.point()) {
        (Some(first), Some(second)) => Compared::of_reductions([first.clone(), second.clone()]),
        (Some(point), None) => Compared::with_divisor(point, &divisor(second), false),
        (None, Some(point)) => Compared::with_divisor(point, &divisor(first), true),
        (None, None) => unreachable!("Python compares two divisors by their names"),
    }
}

fn add_comparison(dir: &Path, compared: &Compared) -> Result<()> {
    let refuse = || Error::BadInput("a certificate needs two rational CM points".into());
    let (points, _) = compared.points().ok_or_else(refuse)?;
    let [first, second] = points.each_ref().map(|point| {
        let name = point.cm().ok_or_else(refuse)?.to_string();
        name.parse().map_err(|_| refuse())
    });
    let level = points[0].level();
    let l = points[0].pearls().ok_or_else(refuse)?.l();
    archive::add_comparison(dir, level, l.into(), [first?, second?], compared.meet()).map(drop)
}

fn encoding(bincode: bool) -> Encoding {
    if bincode {
        Encoding::Bincode
    } else {
        Encoding::Json
    }
}

/// Whatever the cause, an archive that is not accepted is rejected.
fn audit(dir: &Path) -> Result<archive::Accepted> {
    archive::check(dir).map_err(|error| match error {
        Error::BadInput(cause) | Error::PastLimit(cause) => Error::Rejected(cause),
        error => error,
    })
}

fn check(dir: &Path, statement: Option<String>) -> Result<Answer> {
    let refusal = |error: necklace_check::Error| match error.kind {
        ErrorKind::Rejected => Error::Rejected(format!("your statement does not follow: {error}")),
        _ => Error::BadInput(format!("your statement is refused: {error}")),
    };
    let own = statement.map(|text| Statement::decode(text.as_bytes()));
    let own = own.transpose().map_err(refusal)?;
    let archive = audit(dir)?;
    if let Some(own) = own {
        archive.audit().implies(&own).map_err(refusal)?;
    }
    Ok(Answer::Data(accepted(archive.audit())))
}

fn written(audit: Option<&Audit>, out: &Replacement) -> Answer {
    Answer::Data(json!({"audit": audit.map(accepted), "notice": out.notice()}))
}

fn accepted(audit: &Audit) -> Value {
    let mut data = json!(audit);
    data["trusted"] = json!(audit.statement.trusted());
    data["text"] = audit.to_string().into();
    data
}
