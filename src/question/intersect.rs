//! `intersect`: how deeply CM divisors meet.

use std::path::Path;

use serde::Deserialize;

use super::{Answer, Caller, LevelName, Outcome, Points, Question, View, certify};
use crate::{
    Intersection, IntersectionTable, Result,
    answer::{Absence, Format},
    intersect,
    prove::meetings::require_certifiable,
    render::reading,
};

/// The intersection number of two CM divisors.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Intersect {
    /// The level.
    pub level: LevelName,
    /// Two divisors, or curves with their complex multiplication.
    pub points: Points,
}

/// The answer to [`Intersect`].
#[derive(Debug)]
pub struct Intersected {
    intersection: Intersection,
    /// On the command line, the text ends with what was read.
    read: String,
}

impl Question for Intersect {
    type Answer = Intersected;

    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Intersected>> {
        let level = self.level.read()?;
        let (field, points) = self.points.read::<2>(caller)?;
        let read = reading::points(&points, &field);
        let answer = || {
            let divisors = [points[0].divisor(&level)?, points[1].divisor(&level)?];
            if cert.is_some() {
                divisors.iter().try_for_each(require_certifiable)?;
            }
            let intersection = intersect(&divisors[0], &divisors[1])?;
            if let Some(dir) = cert {
                certify::meetings(dir, std::slice::from_ref(&intersection))?;
            }
            let read = match caller {
                Caller::CommandLine => read.clone(),
                Caller::Program => String::new(),
            };
            Ok(Intersected { intersection, read })
        };
        Outcome::of(answer(), |reason| {
            Absence::of_divisors(&level, &points, reason, read.clone())
        })
    }
}

impl Answer for Intersected {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text | Format::FullText => Ok(self.intersection.text() + &self.read),
            Format::Json => Ok(self.intersection.json()),
            Format::Latex => Ok(self.intersection.latex()),
            format => format.refuse("an intersection number"),
        }
    }
}

/// The table of the intersection numbers of all rational CM points.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IntersectAll {
    /// The level.
    pub level: LevelName,
    /// The table is the same over every field, but a field that is none is refused.
    pub field: Option<String>,
}

impl Question for IntersectAll {
    type Answer = IntersectionTable;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<IntersectionTable>> {
        let level = self.level.read()?;
        if let Some(text) = &self.field {
            crate::input::field(text)?;
        }
        let table = IntersectionTable::new(&level)?;
        if let Some(dir) = cert {
            certify::meetings(dir, table.entries())?;
        }
        Ok(Outcome::Found(table))
    }
}

impl Answer for IntersectionTable {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text | Format::FullText => Ok(self.text()),
            Format::Json => Ok(self.json()),
            Format::Latex => Ok(self.latex()),
            format => format.refuse("a table of intersection numbers"),
        }
    }
}
