//! `compute`: the rational necklaces of a curve over a number field.

mod answer;
mod json;
mod listing;
mod script;
mod text;

use answer::Computed;

use std::path::Path;

use necklace_check::format::Certificate;
use serde::Deserialize;

use super::{
    Absence, Answered, Caller, Certification, LevelName, Outcome, Points, Question, shared::reading,
};
use crate::{
    EllipticCurve, Error, Level, Point, RationalPoint, Result,
    certificate::{archive::Addition, prove},
    progress, rational_points,
};

/// The rational points of X above the j-invariant of a curve.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Compute {
    /// The level.
    pub level: LevelName,
    /// One curve.
    pub points: Points,
}

impl Question for Compute {
    type Answer = Computed;

    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Computed>>> {
        let level = self.level.read()?;
        let (field, points) = self.points.read::<1>(caller)?;
        let computed = Computed::new(&level, &points[0], &field).map(|found| (found, None));
        let mut outcome = Outcome::of(computed, None, |reason| {
            Absence::of_points(&level, &points, reason, reading::points(&points, &field))
        })?;
        let Some(dir) = cert else {
            return Ok(outcome);
        };
        match &mut outcome {
            Outcome::Found(found) => {
                found.certification = Some(certify_points(dir, &level, found)?);
            }
            Outcome::Absent(absence) => {
                let curve = points[0].curve(&field)?;
                let certification = certify_absence(dir, &level, &points[0], &curve)?;
                absence.certificate = Some(Box::new(certification));
            }
        }
        Ok(outcome)
    }
}

fn certify_points(dir: &Path, level: &Level, computed: &Computed) -> Result<Certification> {
    let (mut certification, obstacle) = certify(dir, level, &computed.curve, &computed.points)?;
    if let Some(cause) = obstacle {
        certification.leave_out(format!(
            "The formulas of the necklaces are not proved. For those, {cause}."
        ));
    }
    if computed.discriminant.is_some() {
        certification.leave_out(
            "The whole ring of endomorphisms of the curve, and the divisor that a point lies on, \
             are not proved.",
        );
    }
    Ok(certification)
}

fn certify_absence(
    dir: &Path,
    level: &Level,
    point: &Point,
    curve: &EllipticCurve,
) -> Result<Certification> {
    // That `cm:-3r` does not exist leaves the other points above its j.
    let others = match point {
        Point::Cm(_) => points_or_none(level, curve)?,
        _ => Vec::new(),
    };
    let (mut certification, _) = certify(dir, level, curve, &others)?;
    if !others.is_empty() {
        let name = reading::name(point);
        certification.leave_out(format!(
            "That {name} is none of these points is not proved."
        ));
    }
    Ok(certification)
}

fn points_or_none(level: &Level, curve: &EllipticCurve) -> Result<Vec<RationalPoint>> {
    match rational_points(level, curve) {
        Err(Error::NoSuchObject(_)) => Ok(Vec::new()),
        found => found,
    }
}

/// Proves bounds on the number of points above the curve's j. A curve over Q whose image is the
/// full normaliser has its necklace proved too, and for any other the obstacle is returned.
fn certify(
    dir: &Path,
    level: &Level,
    curve: &EllipticCurve,
    points: &[RationalPoint],
) -> Result<(Certification, Option<String>)> {
    progress::stage("proving", None);
    let invariant = prove::rational_points::Invariant::new(curve)?;
    let bounds = invariant.bounds(level, Some(points.len()))?;
    let certificates = invariant.certificates(level.p(), bounds.record);

    let with_necklace = necklace_certificate(level, curve, points)
        .and_then(|necklace| Addition::make(dir, [&certificates[..], &[necklace]].concat()));
    let (addition, obstacle) = match with_necklace {
        Ok(addition) => (addition, None),
        Err(Error::BadInput(cause) | Error::PastLimit(cause)) => {
            (Addition::make(dir, certificates)?, Some(cause))
        }
        Err(error) => return Err(error),
    };

    let mut certification = Certification::new(dir, &addition);
    let number = points.len() as u32;
    let mut accepted = addition.claims.rational_points.iter();
    let is_sharp = accepted.any(|row| row.least == number && row.most == number);
    // The claim of a necklace says that it is the only one.
    if !is_sharp && addition.claims.necklaces.is_empty() {
        let gap = bounds.gap.as_deref().unwrap_or("the bounds differ");
        let answer = match number {
            0 => "no point".into(),
            1 => "exactly 1 point".into(),
            _ => format!("exactly {number} points"),
        };
        certification.fall_short(
            "the number of points is not proved".into(),
            format!("That X has {answer} above this j is not proved, since {gap}."),
        );
    }
    Ok((certification, obstacle))
}

fn necklace_certificate(
    level: &Level,
    curve: &EllipticCurve,
    points: &[RationalPoint],
) -> Result<Certificate> {
    prove::necklace::require_certifiable(level, curve)?;
    match points {
        [point] => prove::necklace::certificate(&point.necklaces()[0]),
        _ => Err(Error::BadInput(
            "a certificate needs a curve with exactly one point".into(),
        )),
    }
}
