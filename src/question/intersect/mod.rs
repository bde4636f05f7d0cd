//! `intersect`: how deeply CM divisors meet.

pub(super) mod output;

use std::path::Path;

use serde::Deserialize;

use super::{
    Absence, Answer, Answered, Caller, Certification, Format, LevelName, Outcome, Points, Question,
    View,
    shared::{certify, reading},
};
use crate::{
    CmDivisor, Error, Intersection, IntersectionTable, Level, Result,
    certificate::prove::meetings::{self, require_certifiable},
    intersect,
};

/// The intersection number of two CM divisors.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Intersect {
    /// The level.
    pub level: LevelName,
    /// Two divisors, or curves with their complex multiplication.
    pub points: Points,
    /// Whether the text ends with what was read.
    #[serde(default)]
    pub echo: bool,
}

/// The answer to [`Intersect`].
#[derive(Debug)]
pub struct Intersected {
    intersection: Intersection,
    /// The last line of the text, or nothing.
    read: String,
}

impl Question for Intersect {
    type Answer = Intersected;

    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Intersected>>> {
        let level = self.level.read()?;
        let (field, points) = self.points.read::<2>(caller)?;
        let read = reading::points(&points, &field);
        let answer = || {
            let divisors = [points[0].divisor(&level)?, points[1].divisor(&level)?];
            if cert.is_some() {
                divisors.iter().try_for_each(require_certifiable)?;
            }
            let intersection = intersect(&divisors[0], &divisors[1])?;
            let certify = |dir| certify_primes(dir, std::slice::from_ref(&intersection));
            let certification = cert.map(certify).transpose()?;
            let read = if self.echo {
                read.clone()
            } else {
                String::new()
            };
            Ok((Intersected { intersection, read }, certification))
        };
        Outcome::of(answer(), cert, |reason| {
            Absence::of_divisors(&level, &points, reason, read.clone())
        })
    }
}

impl Answer for Intersected {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text => Ok(self.intersection.short_text() + &self.read),
            Format::FullText => Ok(self.intersection.text() + &self.read),
            Format::Json => Ok(self.intersection.json()),
            Format::Latex => Ok(self.intersection.latex()),
            format => format.refuse("an intersection number"),
        }
    }
}

/// The table of the intersection numbers of all rational CM points, or of some Heegner divisors.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IntersectAll {
    /// The level.
    pub level: LevelName,
    /// The table is the same over every field, but a field that is none is refused.
    pub field: Option<String>,
    /// The least and the greatest -D of some ranges. Their inert discriminants take the place of the
    /// rational points.
    pub discriminants: Option<Vec<[u64; 2]>>,
}

impl Question for IntersectAll {
    type Answer = IntersectionTable;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<IntersectionTable>>> {
        let level = self.level.read()?;
        if let Some(text) = &self.field {
            crate::input::field(text)?;
        }
        let table = match &self.discriminants {
            Some(ranges) => table_of_ranges(&level, ranges)?,
            None => IntersectionTable::new(&level)?,
        };
        let certify = |dir| certify_primes(dir, table.entries());
        let certification = cert.map(certify).transpose()?;
        Ok(Outcome::new(table, certification))
    }
}

/// Proves at which primes other than p the divisors meet, but not how deeply.
fn certify_primes(dir: &Path, intersections: &[Intersection]) -> Result<Certification> {
    let mut certification = certify::add(dir, vec![meetings::certify(intersections)?])?;
    certification.leave_out("The exponents are not proved, and so no intersection number is.");
    certification.leave_out("Whether the divisors meet at p itself is not proved.");
    Ok(certification)
}

fn table_of_ranges(level: &Level, ranges: &[[u64; 2]]) -> Result<IntersectionTable> {
    let discriminant = |abs_d: u64| -i64::try_from(abs_d).unwrap_or(i64::MAX);
    for &[low, high] in ranges {
        if low > high {
            return Err(Error::BadInput(format!("the range {low}..{high} is empty")));
        }
        // A number that stands alone is meant to be a discriminant.
        if low == high {
            CmDivisor::require_discriminant(discriminant(low))?;
        }
    }
    let sizes = ranges.iter().flat_map(|&[low, high]| low..=high);
    IntersectionTable::of_discriminants(level, sizes.map(discriminant))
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
