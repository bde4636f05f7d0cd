//! `compute`: the rational necklaces of a curve over a number field.

use std::path::Path;

use serde::Deserialize;

use super::{Answer, Caller, LevelName, Outcome, Points, Question, View};
use crate::{
    RationalNecklace, Result,
    answer::{Absence, Computed},
    archive,
    prove::necklace::require_certifiable,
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
        // A program first learns whether there is a necklace at all.
        if cert.is_some() && caller == Caller::CommandLine {
            require_certifiable(&level, &points[0].curve(&field)?)?;
        }
        let outcome = Outcome::of(Computed::new(&level, &points[0], &field), |reason| {
            Absence::of_points(&level, &points, reason, reading::points(&points, &field))
        })?;
        if let (Some(dir), Outcome::Found(computed)) = (cert, &outcome) {
            archive::add_necklace(dir, &computed.points()[0].necklaces()[0])?;
        }
        Ok(outcome)
    }
}

impl Answer for Computed {
    fn write(&self, view: View) -> Result<String> {
        self.show(view.format, view.quotients, view.kernels)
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
