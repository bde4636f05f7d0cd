//! The 13 curves over Q with complex multiplication.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::value::{Integer, Quadratic};

/// The CM curves over Q and the primes at which their j-invariants meet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Curves {
    /// One curve for each order of class number one, by increasing |D|.
    pub curves: Vec<CmCurve>,
    /// One entry for each pair of curves.
    pub differences: Vec<Difference>,
}

/// A curve over Q with complex multiplication by the order of discriminant `d`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CmCurve {
    /// The discriminant D.
    pub d: i32,
    /// The j-invariant.
    pub j: Integer,
    /// `[A, B]` of y^2 = x^3 + Ax + B.
    pub model: [Integer; 2],
    /// Generators of the order, one of degree prime to any given l >= 5.
    pub endomorphisms: Vec<Endomorphism>,
}

/// The endomorphism with multiplier alpha = (trace + sqrt D)/2.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Endomorphism {
    /// The norm of alpha.
    pub degree: u32,
    /// The multiplier.
    pub alpha: Quadratic,
    /// The monic kernel polynomial.
    pub kernel: Vec<Quadratic>,
}

/// The factorisation of |j(D1) - j(D2)|.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Difference {
    /// `[D1, D2]`.
    pub d: [i32; 2],
    /// `[prime, exponent]`, by increasing prime.
    pub factors: Vec<[u32; 2]>,
}
