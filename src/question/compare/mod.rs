//! `compare`: whether two points or divisors meet modulo a prime.

mod answer;
mod json;
mod text;

pub use answer::Compared;

use std::path::Path;

use serde::Deserialize;

use super::{
    Absence, Answered, Caller, Certification, LevelName, Outcome, Place, Points, Question,
    shared::{certify, reading},
};
use crate::{
    CmDivisor, CmPoint, Error, Level, Point, PrimeIdeal, Result,
    certificate::prove::{self, meetings::require_certifiable},
    intersect,
};

/// What a comparison of two points shows beside its verdict.
const BESIDE_A_VERDICT: &str =
    "The claim is the verdict alone, so the pearls and necklaces that are shown are not proved.";

/// Whether two points are equal modulo a prime, or two CM divisors meet there.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Compare {
    /// The level.
    pub level: LevelName,
    /// Two points.
    pub points: Points,
    /// The prime.
    pub prime: Place,
    /// For each point, as in [`Reduce::choice`](super::Reduce::choice).
    pub choices: [Option<usize>; 2],
    /// Whether to refuse a certificate at once unless the texts name two CM points or divisors.
    /// Otherwise the reduction may still find that they are rational CM points.
    #[serde(default)]
    pub require_cm_names: bool,
}

impl Question for Compare {
    type Answer = Compared;

    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Compared>>> {
        let level = self.level.read()?;
        let (prime, points) = self.prime.read_with(&level, &self.points, caller)?;
        let compared = self.answer(&level, &prime, &points, caller, cert);
        Outcome::of(compared, cert, |reason| {
            Absence::of_points(&level, &points, reason, reading::reduced(&points, &prime))
        })
    }
}

impl Compare {
    fn answer(
        &self,
        level: &Level,
        prime: &PrimeIdeal,
        points: &[Point; 2],
        caller: Caller,
        cert: Option<&Path>,
    ) -> Result<(Compared, Option<Certification>)> {
        let compare = || {
            Compared::new(level, points, prime, self.choices)
                .map_err(caller.advise("Give a number for each point, as in --necklace 1,2"))
        };
        let Some(dir) = cert else {
            return Ok((compare()?, None));
        };
        if let Some(divisors) = self.divisors(level, prime, points)? {
            divisors.iter().try_for_each(require_certifiable)?;
            if divisors[0] == divisors[1] {
                return Err(Error::BadInput(
                    "a divisor meets itself at every prime, which needs no certificate".into(),
                ));
            }
            let compared = compare()?;
            let intersection = match intersect(&divisors[0], &divisors[1]) {
                // For p = 3, a point can exist although 3 is not inert in its order.
                Err(Error::NoSuchObject(cause)) => Err(Error::BadInput(format!(
                    "there is no certificate for this comparison: {cause}"
                ))),
                intersection => intersection,
            }?;
            if compared.meet() != (intersection.exponent(prime.l().into()) > 0) {
                return Err(Error::Internal(
                    "the reduced divisors and their intersection number disagree".into(),
                ));
            }
            let certificate = prove::meetings::certify(&[intersection])?;
            let mut certification = certify::add(dir, vec![certificate])?;
            if compared.points().is_some() {
                certification.leave_out(BESIDE_A_VERDICT);
            } else if compared.meet() {
                certification
                    .leave_out("The common points and their multiplicities are not proved.");
            }
            return Ok((compared, Some(certification)));
        }
        let names = self.rational_cm_points(level, points);
        if names.is_none() && self.require_cm_names {
            return Err(uncertifiable(level, points, caller));
        }
        let compared = compare()?;
        // Over a number field, only the computation tells which CM point a choice means.
        let names = names.map_or_else(|| found_cm_points(&compared), Ok)?;
        let certificates =
            prove::comparison::certify(level, prime.l().into(), names, compared.meet())?;
        let mut certification = certify::add(dir, certificates)?;
        certification.leave_out(BESIDE_A_VERDICT);
        Ok((compared, Some(certification)))
    }

    /// The two divisors, if it is their meetings that prove the answer: when a class number is above
    /// one, and for p = 3 and l = 2, where no comparison of points is certified.
    fn divisors(
        &self,
        level: &Level,
        prime: &PrimeIdeal,
        points: &[Point; 2],
    ) -> Result<Option<[CmDivisor; 2]>> {
        let has_divisor = points
            .iter()
            .any(|point| matches!(point, Point::Divisor(_)));
        let has_no_comparison = level.p() == 3 && prime.l() == 2;
        if !has_divisor && !has_no_comparison {
            return Ok(None);
        }
        let divisor = |i: usize| match points[i].cm(level, self.choices[i])? {
            Some(point) => CmDivisor::of_point(level, point).map(Some),
            None => points[i].as_divisor(level, self.choices[i]),
        };
        Ok(divisor(0)?.zip(divisor(1)?).map(Into::into))
    }

    fn rational_cm_points(&self, level: &Level, points: &[Point; 2]) -> Option<[CmPoint; 2]> {
        let name = |i: usize| points[i].cm(level, self.choices[i]).ok().flatten();
        Some([name(0)?, name(1)?])
    }
}

/// The two rational CM points that were reduced.
fn found_cm_points(compared: &Compared) -> Result<[CmPoint; 2]> {
    let name = |i: usize| compared.points()?.0[i].cm()?.to_string().parse().ok();
    match [name(0), name(1)] {
        [Some(first), Some(second)] => Ok([first, second]),
        _ => Err(Error::BadInput(
            "a certificate needs two rational CM points".into(),
        )),
    }
}

/// Why there is no certificate. That a divisor does not exist comes first.
fn uncertifiable(level: &Level, points: &[Point; 2], caller: Caller) -> Error {
    for point in points {
        if let Err(absent @ Error::NoSuchObject(_)) = point.divisor(level) {
            return absent;
        }
    }
    let subject = "two rational CM points or CM divisors, such as cm:-7 cm:-163";
    caller.refusal(
        &format!("--cert is for {subject}"),
        &format!("a certificate is for {subject}"),
    )
}
