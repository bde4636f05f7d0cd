//! Torsion points over a finite field.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::value::at_most;

/// Points on a quadratic twist of a curve, over `F_l[z]/(modulus)`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Torsion {
    /// A monic irreducible polynomial.
    pub modulus: Vec<u32>,
    /// The w of w y^2 = x^3 + Ax + B, except in a whole fibre.
    pub twist: Vec<u32>,
    /// `[x, y]` for each point.
    #[serde(deserialize_with = "at_most::<4, _, _>")]
    pub points: Vec<[Vec<u32>; 2]>,
}
