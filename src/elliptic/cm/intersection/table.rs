//! Tables of intersection numbers.

use std::collections::BTreeSet;

use super::{Intersection, intersect};
use crate::{CmDivisor, CmPoint, Error, Level, Result, parallel, progress};

/// The most divisors in a table.
const MAX_DIVISORS: usize = 400;
/// The largest sum of sqrt(D1 D2)/p^2 over its pairs. Time and memory are proportional to it.
const MAX_TERMS: u64 = 10_000_000;

/// The intersection numbers of some CM divisors of one level, each with each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntersectionTable {
    level: Level,
    divisors: Vec<CmDivisor>,
    points: Vec<CmPoint>,
    entries: Vec<Intersection>,
}

impl IntersectionTable {
    /// The table of the rational CM points of X_ns^+(p). It is empty if there are fewer than two.
    ///
    /// # Errors
    /// Only on an internal fault.
    pub fn new(level: &Level) -> Result<Self> {
        let points = CmPoint::on_level(level.p()).into_iter();
        let divisors = points.flat_map(|point| CmDivisor::of_point(level, point));
        let classical = divisors.filter(|divisor| divisor.require_classical().is_ok());
        Self::of_divisors(level, classical.collect())
    }

    /// The table of the Heegner divisors of these discriminants. Any number that is no negative
    /// discriminant in which p is inert is passed over.
    ///
    /// # Errors
    /// If a discriminant is past [`CmDivisor::LIMIT`], there are more than 400 divisors, or the
    /// sum of sqrt(D1 D2)/p^2 over their pairs is above 10^7.
    pub fn of_discriminants(
        level: &Level,
        discriminants: impl IntoIterator<Item = i64>,
    ) -> Result<Self> {
        let past =
            |limit: String| Error::PastLimit(format!("the table is past the limit of {limit}"));
        let mut inert = BTreeSet::new();
        for d in discriminants {
            match CmDivisor::new(level, d) {
                Ok(_) => drop(inert.insert(d)),
                Err(error @ Error::PastLimit(_)) => return Err(error),
                Err(_) => {}
            }
            if inert.len() > MAX_DIVISORS {
                return Err(past(format!("{MAX_DIVISORS} divisors")));
            }
        }
        let divisors = Vec::from_iter(inert.iter().rev().flat_map(|&d| CmDivisor::new(level, d)));
        let root = |[a, b]: [&CmDivisor; 2]| (a.discriminant() * b.discriminant()).isqrt() as u64;
        let roots: u64 = pairs(&divisors).map(root).sum();
        if roots / u64::from(level.p()).pow(2) > MAX_TERMS {
            return Err(past(format!("{MAX_TERMS} for the sum of sqrt(D1 D2)/p^2")));
        }
        Self::of_divisors(level, divisors)
    }

    fn of_divisors(level: &Level, divisors: Vec<CmDivisor>) -> Result<Self> {
        progress::stage("intersecting", Some(pairs(&divisors).count() as u64));
        let entries: Result<_> = parallel::map(pairs(&divisors), |[first, second]| {
            intersect(first, second).inspect(|_| progress::step())
        });
        let mut points = CmPoint::on_level(level.p());
        points.retain(|&x| CmDivisor::of_point(level, x).is_ok_and(|x| divisors.contains(&x)));
        Ok(Self {
            level: *level,
            entries: entries?,
            divisors,
            points,
        })
    }

    /// The level.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// The divisors, in order.
    pub fn divisors(&self) -> &[CmDivisor] {
        &self.divisors
    }

    /// Those of them that are rational CM points, in order.
    pub fn points(&self) -> &[CmPoint] {
        &self.points
    }

    /// One entry for each divisor with each later one.
    pub fn entries(&self) -> &[Intersection] {
        &self.entries
    }
}

fn pairs<T>(items: &[T]) -> impl Iterator<Item = [&T; 2]> {
    let with_later = |(i, first)| items[i + 1..].iter().map(move |second| [first, second]);
    items.iter().enumerate().flat_map(with_later)
}
