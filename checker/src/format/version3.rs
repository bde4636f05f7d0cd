//! A record of `rational_points` in version 3, which has no multiplier.

use necklace_kernel::value::at_most;
use serde::{Deserialize, Serialize};

use super::{Integer, LocalFactors, LowerBound, PointBounds, Rational, UpperBound};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct BoundsOfVersion3 {
    #[serde(deserialize_with = "at_most::<13, _, _>")]
    field: Vec<Integer>,
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    j: Vec<Rational>,
    least: u32,
    most: u32,
    by_cm: bool,
    #[serde(deserialize_with = "Option::deserialize")]
    irreducible: Option<LocalFactors>,
    upper: UpperBound,
    #[serde(deserialize_with = "Option::deserialize")]
    lower: Option<Box<LowerBound>>,
}

impl BoundsOfVersion3 {
    pub(super) fn can_hold(record: &PointBounds) -> bool {
        record.upper.is_some() && record.multiplier.is_none()
    }

    /// For a record that this version can hold.
    pub(super) fn new(record: PointBounds) -> Self {
        Self {
            field: record.field,
            j: record.j,
            least: record.least,
            most: record.most,
            by_cm: record.by_cm,
            irreducible: record.irreducible,
            upper: record.upper.expect("the version was chosen for it"),
            lower: record.lower,
        }
    }

    pub(super) fn into_witness(self) -> PointBounds {
        PointBounds {
            field: self.field,
            j: self.j,
            least: self.least,
            most: self.most,
            by_cm: self.by_cm,
            irreducible: self.irreducible,
            upper: Some(self.upper),
            lower: self.lower,
            multiplier: None,
        }
    }
}
