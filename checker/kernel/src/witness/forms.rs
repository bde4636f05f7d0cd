//! Where CM points and divisors meet, by ternary forms.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::value::CmName;

/// The endomorphism ring in which two CM points meet, with their two square roots.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TernaryWitness {
    /// The level.
    pub p: u32,
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [CmName; 2],
    /// `[a, b, c, u, v, w]` for ax^2 + by^2 + cz^2 + uyz + vxz + wxy.
    pub form: [i16; 6],
    /// For each point, the square root of its discriminant in the Gross lattice of the form.
    pub roots: [[i16; 3]; 2],
}

/// The primes other than p at which two CM divisors meet. The kernel searches for them itself.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Meeting {
    /// The two divisors, in order.
    pub points: [CmName; 2],
    /// The primes, in increasing order.
    pub primes: Vec<u32>,
}
