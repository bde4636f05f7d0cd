//! `points`: all of X(F_q), and the table from which one chooses a prime.

pub(super) mod output;

use std::path::Path;

use serde::Deserialize;

use super::{
    Absence, Answer, Answered, Caller, Format, LevelName, Outcome, Question, View,
    shared::{certify, parts::read_divisors, reading},
};
use crate::{
    Error, Level, NumberField, Result,
    certificate::{archive::Room, prove},
    input,
    modular::count,
    modular::discs::{Discs, Occupancy},
};

/// No row of `fibres` takes more room in a statement, over a field whose points can be certified.
const ROW_OF_A_FIBRE: u64 = 512;

/// Every point of X(F_q), cusps included, with the rational CM points that reduce to it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ListPoints {
    /// The level.
    pub level: LevelName,
    /// The field, as a text for [`input::finite_field`].
    pub field: String,
    /// Further CM divisors, each as `cm:D`, to be named at the points of their reductions.
    #[serde(default)]
    pub with: Vec<String>,
}

/// The answer to [`ListPoints`]. The pearls are computed only for a format that shows them.
#[derive(Debug)]
pub struct PointList(Discs);

impl Question for ListPoints {
    type Answer = PointList;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<PointList>>> {
        let level = self.level.read()?;
        let q = input::finite_field(&self.field)?.size();
        let points = read_divisors(&self.with)?;
        let divisors: Result<Vec<_>> = points.iter().map(|point| point.divisor(&level)).collect();
        let divisors = match divisors {
            Ok(divisors) => divisors,
            Err(error) => {
                let read = reading::points(&points, &NumberField::rationals());
                let absence = |reason: &str| Absence::of_divisors(&level, &points, reason, read);
                return Outcome::of(Err(error), cert, absence);
            }
        };
        let discs = Discs::new(&level, q)?.with(&divisors)?;
        let Some(dir) = cert else {
            return Ok(Outcome::new(PointList(discs), None));
        };
        Room::of(dir)?.take(discs.q * ROW_OF_A_FIBRE, || "name a new folder".into())?;
        let mut certification = certify::add(dir, prove::discs::list(&discs)?)?;
        if count::cusps(level.p().into(), discs.q) > 0 {
            certification.leave_out("The values that name the cusps are not proved.");
        }
        if divisors.iter().any(|divisor| divisor.degree() > 1) {
            certification.leave_out("Which points lie on the further divisors is not proved.");
        }
        Ok(Outcome::new(PointList(discs), Some(certification)))
    }
}

impl Answer for PointList {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text => output::list_text(&self.0, false),
            Format::FullText => output::list_text(&self.0, true),
            Format::Json => output::list_json(&self.0),
            Format::Latex => Ok(output::list_latex(&self.0)),
            format => format.refuse("a list of points"),
        }
    }

    fn unproved_extras(&self, view: View) -> Option<&'static str> {
        matches!(view.format, Format::FullText | Format::Json).then_some(certify::BESIDE_A_FIBRE)
    }

    /// The level, the size of the field, and the number of points.
    fn parts(&self) -> Result<String> {
        let Discs {
            level, q, sizes, ..
        } = &self.0;
        Ok(serde_json::json!([level.p(), q, sizes.total()]).to_string())
    }
}

/// For each prime l, the number of residue discs, and how the rational CM points lie in them.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ChoosePrime {
    /// The level.
    pub level: LevelName,
    /// The primes l. If p is among several, it is left out.
    pub primes: Vec<u64>,
}

/// The answer to [`ChoosePrime`].
#[derive(Debug)]
pub struct PrimeTable {
    level: Level,
    rows: Vec<Occupancy>,
}

impl Question for ChoosePrime {
    type Answer = PrimeTable;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<PrimeTable>>> {
        let level = self.level.read()?;
        if cert.is_some() && level.p() == 3 {
            return Err(Error::BadInput(
                "for p = 3 the table has no certificate; certify the points for each l".into(),
            ));
        }
        let rows = Occupancy::table(&level, &self.primes)?;
        let certify = |dir| certify::add(dir, prove::discs::table(&level, &rows)?);
        let certification = cert.map(certify).transpose()?;
        Ok(Outcome::new(PrimeTable { level, rows }, certification))
    }
}

impl Answer for PrimeTable {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text | Format::FullText => Ok(output::table_text(&self.level, &self.rows)),
            Format::Json => Ok(output::table_json(&self.level, &self.rows)),
            Format::Latex => Ok(output::table_latex(&self.level, &self.rows)),
            format => format.refuse("a table of primes"),
        }
    }
}
