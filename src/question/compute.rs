//! `compute`: the rational necklaces of a curve over a number field.

use std::path::Path;

use necklace_check::format::{Certificate, Records};
use serde::Deserialize;

use super::{Answer, Caller, LevelName, Outcome, Points, Question, View};
use crate::{
    EllipticCurve, Error, Level, Point, RationalNecklace, RationalPoint, Result,
    answer::{Absence, Computed},
    archive, progress, prove, rational_points,
    render::reading,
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

    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Computed>> {
        let level = self.level.read()?;
        let (field, points) = self.points.read::<1>(caller)?;
        let mut outcome = Outcome::of(Computed::new(&level, &points[0], &field), |reason| {
            Absence::of_points(&level, &points, reason, reading::points(&points, &field))
        })?;
        let Some(dir) = cert else {
            return Ok(outcome);
        };
        match &mut outcome {
            Outcome::Found(computed) => {
                computed.note = certify(dir, &level, computed.curve(), computed.points())?
            }
            Outcome::Absent(absence) => {
                let curve = points[0].curve(&field)?;
                // That `cm:-3r` does not exist leaves the other points above its j.
                let others = match &points[0] {
                    Point::Cm(_) => points_or_none(&level, &curve)?,
                    _ => Vec::new(),
                };
                absence.note = certify(dir, &level, &curve, &others)?;
            }
        }
        Ok(outcome)
    }
}

fn points_or_none(level: &Level, curve: &EllipticCurve) -> Result<Vec<RationalPoint>> {
    match rational_points(level, curve) {
        Err(Error::NoSuchObject(_)) => Ok(Vec::new()),
        found => found,
    }
}

/// Proves bounds on the number of points above the curve's j, and says why if they differ. A curve
/// over Q whose image is the full normaliser has its necklace proved too, within that claim's limits.
fn certify(
    dir: &Path,
    level: &Level,
    curve: &EllipticCurve,
    points: &[RationalPoint],
) -> Result<Option<String>> {
    progress::stage("proving", None);
    let bounds = prove::rational_points::certify(level, curve, points.len())?;
    let mut certificates = Vec::from_iter(bounds.record.by_cm.then(prove::curves::certify));
    let records = vec![bounds.record];
    certificates.push(Certificate::RationalPoints(Records {
        p: level.p(),
        records,
    }));

    let [point] = points else {
        return archive::add(dir, certificates).map(|_| bounds.gap);
    };
    let with_necklace = prove::necklace::require_certifiable(level, curve)
        .and_then(|()| prove::necklace::certificate(&point.necklaces()[0]))
        .and_then(|necklace| archive::add(dir, [&certificates[..], &[necklace]].concat()));
    match with_necklace {
        Ok(_) => Ok(bounds.gap),
        Err(Error::BadInput(cause) | Error::PastLimit(cause)) => {
            archive::add(dir, certificates)?;
            let formulas = || {
                format!(
                    "the number of points is certified, but not the formulas. For those, {cause}"
                )
            };
            Ok(Some(bounds.gap.unwrap_or_else(formulas)))
        }
        Err(error) => Err(error),
    }
}

impl Answer for Computed {
    fn write(&self, view: View) -> Result<String> {
        self.show(view.format, view.quotients, view.kernels)
    }

    fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }

    /// For each point, a picture of each of its necklaces.
    fn parts(&self) -> Result<String> {
        let mut pictures = Vec::new();
        for point in self.points() {
            pictures.push(Vec::from_iter(
                point.necklaces().iter().map(RationalNecklace::svg),
            ));
        }
        Ok(serde_json::json!(pictures).to_string())
    }
}
