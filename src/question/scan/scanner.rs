//! The rational points above each curve of a table, at several levels.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use necklace_check::format::NamedCurveClaim;

use super::{
    proofs::{self, RowProof},
    reading::Reading,
    screen::{Primes, Screen},
};
use crate::{
    Algebraic, CmPoint, EllipticCurve, Error, Level, NumberField, Result,
    certificate::prove::rational_points::{Bounds, Invariant},
    input::table::{Entry, FieldText, Row},
    rational_points,
};

/// The most fields that are remembered, so that memory does not grow with the table.
const MOST_FIELDS: usize = 256;

/// What a curve has at one level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Numbers {
    /// The points of X(K) above its j.
    pub(crate) points: usize,
    /// The necklaces that are rational on its own model.
    pub(crate) necklaces: usize,
}

/// The answer for one curve at one level.
pub(crate) struct Finding {
    pub(crate) p: u32,
    /// The numbers, or why there are none.
    pub(crate) numbers: std::result::Result<Numbers, String>,
    pub(crate) proof: Option<Box<Bounds>>,
}

/// The answers for one row.
pub(crate) struct Scanned {
    pub(crate) line: u64,
    pub(crate) label: Option<String>,
    /// What was read, unless the row is bad.
    pub(crate) reading: Option<Reading>,
    /// One for each level, or why the row is bad.
    pub(crate) findings: std::result::Result<Vec<Finding>, String>,
    /// It is there if some finding has a proof.
    pub(crate) proof: Option<Box<RowProof>>,
}

/// What is known of a row that is not bad.
struct Answers {
    reading: Reading,
    findings: Vec<Finding>,
    proof: Option<Box<RowProof>>,
}

/// A field, with its auxiliary primes.
struct Base {
    field: NumberField,
    primes: Primes,
}

pub(crate) struct Scanner {
    levels: Vec<Level>,
    screen: Screen,
    /// The field of a row that names none.
    default: Arc<Base>,
    known: Mutex<HashMap<FieldText, Arc<Base>>>,
    with_proofs: bool,
}

impl Scanner {
    /// The levels are different, and are within the limit of Algorithm 1.
    pub(crate) fn new(levels: Vec<Level>, field: NumberField, with_proofs: bool) -> Self {
        let screen = Screen::new(&levels);
        let primes = screen.primes_of(&field);
        Self {
            levels,
            screen,
            default: Arc::new(Base { field, primes }),
            known: Mutex::default(),
            with_proofs,
        }
    }

    /// In increasing order.
    pub(crate) fn levels(&self) -> impl Iterator<Item = u32> {
        self.levels.iter().map(Level::p)
    }

    /// The curve of a row as an archive would name it, unless the row is bad.
    pub(crate) fn named(&self, row: &Row) -> Option<NamedCurveClaim> {
        let entry = row.entry.as_ref().ok()?;
        let curve = entry.read(&self.base(entry).ok()?.field).ok()?;
        proofs::name(row.label.as_deref(), &curve).ok()
    }

    /// A fault of the row is part of its answer, and any other ends the scan.
    pub(crate) fn scan(&self, row: Row) -> Result<Scanned> {
        let answers = match row.entry {
            Ok(entry) => blame_the_row(self.answers(row.label.as_deref(), &entry))?,
            Err(cause) => Err(cause),
        };
        let (reading, findings, proof) = match answers {
            Ok(answers) => (Some(answers.reading), Ok(answers.findings), answers.proof),
            Err(cause) => (None, Err(cause), None),
        };
        Ok(Scanned {
            reading,
            line: row.line,
            label: row.label,
            findings,
            proof,
        })
    }

    fn answers(&self, label: Option<&str>, entry: &Entry) -> Result<Answers> {
        if let Some(reading) = self.plainly_empty(entry)? {
            let empty = |level: &Level| Finding {
                p: level.p(),
                numbers: Ok(Numbers::default()),
                proof: None,
            };
            return Ok(Answers {
                reading,
                findings: self.levels.iter().map(empty).collect(),
                proof: None,
            });
        }
        let base = self.base(entry)?;
        let curve = entry.read(&base.field)?;
        let j = curve.j();
        let reading = Reading::new(curve.to_string(), j)?;
        let empty = self
            .screen
            .ruled_out(&base.primes, j.numerator(), j.denominator());
        let mut findings = Vec::new();
        for (index, level) in self.levels.iter().enumerate() {
            let numbers = match empty.contains(index) {
                true => Ok(Numbers::default()),
                false => blame_the_row(numbers(level, &curve, reading.cm.is_some()))?,
            };
            let (p, proof) = (level.p(), None);
            findings.push(Finding { p, numbers, proof });
        }
        let mut proof = None;
        if self.with_proofs {
            proof = self.prove(label, &curve, reading.cm, &mut findings)?;
        }
        Ok(Answers {
            reading,
            findings,
            proof,
        })
    }

    /// Gives each finding its bounds. One with no number gets them too, so that the archive names
    /// the curve as open.
    fn prove(
        &self,
        label: Option<&str>,
        curve: &EllipticCurve,
        cm: Option<i64>,
        findings: &mut [Finding],
    ) -> Result<Option<Box<RowProof>>> {
        let named = proofs::name(label, curve)?;
        let invariant = Invariant::new(curve)?;
        for (level, finding) in self.levels.iter().zip(&mut *findings) {
            let points = finding.numbers.as_ref().ok().map(|numbers| numbers.points);
            match blame_the_row(invariant.bounds(level, points))? {
                Ok(bounds) => finding.proof = Some(Box::new(bounds)),
                Err(cause) => finding.numbers = Err(cause),
            }
        }
        let proofs = findings.iter().flat_map(|finding| &finding.proof);
        let Some(most) = proofs.map(|bounds| bounds.record.most).max() else {
            return Ok(None);
        };
        let witness = cm.filter(|_| most > 0).map(|d| invariant.endomorphism(d));
        Ok(Some(Box::new(RowProof {
            curve: named,
            endomorphism: witness.and_then(|witness| witness.ok().cloned()),
        })))
    }

    /// Nearly every row of a large table is a list of integers that the screen settles.
    fn plainly_empty(&self, entry: &Entry) -> Result<Option<Reading>> {
        let is_plain = !self.with_proofs && entry.conductor.is_none();
        let Some(a_invariants) = entry.curve.integers().filter(|_| is_plain) else {
            return Ok(None);
        };
        let own = entry.field.as_ref().map(|_| self.base(entry)).transpose()?;
        let Base { field, primes } = &**own.as_ref().unwrap_or(&self.default);
        // A singular curve has no residue of j, and so passes.
        let [numerator, denominator] = super::screen::j_invariant(&a_invariants);
        let numerator = vec![numerator];
        let empty = self.screen.ruled_out(primes, &numerator, &denominator);
        let reading = || {
            let [a1, a2, a3, a4, a6] = &a_invariants;
            let curve = format!("[{a1}, {a2}, {a3}, {a4}, {a6}]");
            Reading::new(curve, &Algebraic::new(field, numerator, denominator))
        };
        self.screen.is_all(empty).then(reading).transpose()
    }

    fn base(&self, entry: &Entry) -> Result<Arc<Base>> {
        let Some(own) = entry.own_field()? else {
            return Ok(self.default.clone());
        };
        let known = || self.known.lock().expect("nothing panics under the lock");
        if let Some(base) = known().get(&own.text) {
            return Ok(base.clone());
        }
        let field = own.read(&self.default.field)?;
        let primes = self.screen.primes_of(&field);
        let base = Arc::new(Base { field, primes });
        let mut known = known();
        if known.len() == MOST_FIELDS {
            known.clear();
        }
        known.insert(own.text, base.clone());
        Ok(base)
    }
}

fn numbers(level: &Level, curve: &EllipticCurve, has_cm: bool) -> Result<Numbers> {
    // Tables are full of twists of the 13 CM curves. From p = 11 on, such a curve has its Heegner
    // point and no other, and every automorphism fixes that necklace.
    if level.p() > 7 && curve.field().degree() == 1 && has_cm {
        let points = CmPoint::above(level.p(), curve.j()).len();
        let necklaces = points;
        return Ok(Numbers { points, necklaces });
    }
    let points = match rational_points(level, curve) {
        Err(Error::NoSuchObject(_)) => Vec::new(),
        found => found?,
    };
    let own = points.iter().filter(|point| point.curve() == curve);
    Ok(Numbers {
        points: points.len(),
        necklaces: own.map(|point| point.necklaces().len()).sum(),
    })
}

/// Separates what is wrong with a row from what is wrong with the run.
fn blame_the_row<T>(result: Result<T>) -> Result<std::result::Result<T, String>> {
    match result {
        Ok(value) => Ok(Ok(value)),
        Err(Error::BadInput(cause) | Error::PastLimit(cause) | Error::NoSuchObject(cause)) => {
            Ok(Err(cause))
        }
        Err(error) => Err(error),
    }
}
