//! `reduce`: one point or divisor modulo a prime.

mod answer;
mod json;
mod text;

use answer::Reduced;

use std::path::Path;

use serde::Deserialize;

use super::{
    Absence, Answered, Caller, LevelName, Outcome, Place, Points, Question,
    shared::{certify, reading},
};
use crate::{Error, Reduction, Result};

/// The reduction of a point or of a CM divisor.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reduce {
    /// The level.
    pub level: LevelName,
    /// One point.
    pub points: Points,
    /// The prime.
    pub prime: Place,
    /// Which of the rational points above the curve's j is meant, counted from 1.
    pub choice: Option<usize>,
}

impl Question for Reduce {
    type Answer = Reduced;

    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Reduced>>> {
        let level = self.level.read()?;
        let (prime, points) = self.prime.read_with::<1>(&level, &self.points, caller)?;
        if cert.is_some() && points[0].cm(&level, self.choice)?.is_none() {
            return Err(Error::BadInput(
                "a certificate of a reduction needs a rational CM point, such as cm:-67".into(),
            ));
        }
        let advice = "Give the number as in --necklace 1; `necklace compute` lists them";
        let answer = || {
            let reduced = Reduced::new(&level, &points[0], &prime, self.choice)
                .map_err(caller.advise(advice))?;
            let certify = |dir| {
                let pearls = reduced.point().and_then(Reduction::pearls);
                certify::fibre(dir, &level, pearls.expect("a CM point is no cusp"))
            };
            let certification = cert.map(certify).transpose()?;
            Ok((reduced, certification))
        };
        Outcome::of(answer(), cert, |reason| {
            Absence::of_points(&level, &points, reason, reading::reduced(&points, &prime))
        })
    }
}
