//! The classification of collisions at every prime l: its claim, and its witnesses.

use serde::{Deserialize, Serialize};

use super::PointName;

/// For all primes p >= 5 and l other than p, the listed CM points meet mod l and no others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ClassificationClaim {
    /// The collisions that happen for infinitely many p.
    pub families: Vec<FamilyClaim>,
    /// All the others.
    pub sporadic: Vec<SporadicClaim>,
}

/// Two Heegner points that meet mod l for every p in which their discriminants are inert.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FamilyClaim {
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [PointName; 2],
}

/// Two CM points of X_ns^+(p) that meet mod l, and are in no family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SporadicClaim {
    /// The level.
    pub p: u32,
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [PointName; 2],
}

/// The endomorphism ring in which two CM points meet, with their two square roots.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TernaryWitness {
    /// The level.
    pub p: u32,
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [PointName; 2],
    /// `[a, b, c, u, v, w]` for ax^2 + by^2 + cz^2 + uyz + vxz + wxy.
    pub form: [i16; 6],
    /// For each point, the square root of its discriminant in the Gross lattice of the form.
    pub roots: [[i16; 3]; 2],
}
