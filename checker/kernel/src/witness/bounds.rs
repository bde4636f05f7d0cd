//! What is known of one j in a number field K: the points of X(K) above it, and its endomorphisms.
//!
//! K is `Q[x]/(field)`. If a is the leading coefficient of `field`, then theta = ax is an algebraic
//! integer, and G is its monic polynomial.

use alloc::{boxed::Box, vec::Vec};

use serde::{Deserialize, Serialize};

use super::{ScalarWitness, Torsion};
use crate::value::{Integer, Rational, at_most};

/// The witnesses for one j in one number field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PointBounds {
    /// As in the claim.
    #[serde(deserialize_with = "at_most::<13, _, _>")]
    pub field: Vec<Integer>,
    /// As in the claim.
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub j: Vec<Rational>,
    /// As in the claim.
    pub least: u32,
    /// As in the claim.
    pub most: u32,
    /// As in the claim.
    pub by_cm: bool,
    /// Why K is a field, unless it has degree 1.
    #[serde(deserialize_with = "Option::deserialize")]
    pub irreducible: Option<LocalFactors>,
    /// The prime whose fibre has `most` points, unless there is a multiplier.
    #[serde(deserialize_with = "Option::deserialize")]
    pub upper: Option<UpperBound>,
    /// The function whose values show the `least` points, unless they are CM points.
    #[serde(deserialize_with = "Option::deserialize")]
    pub lower: Option<Box<LowerBound>>,
    /// The integer with which that function excludes all but `most` points.
    #[serde(deserialize_with = "Option::deserialize")]
    pub multiplier: Option<Integer>,
}

/// The endomorphism with multiplier alpha = (trace + sqrt d)/2, of a curve over K.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EndomorphismWitness {
    /// As in the claim.
    #[serde(deserialize_with = "at_most::<13, _, _>")]
    pub field: Vec<Integer>,
    /// As in the claim.
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub j: Vec<Rational>,
    /// As in the claim.
    pub d: i32,
    /// Why K is a field, unless it has degree 1.
    #[serde(deserialize_with = "Option::deserialize")]
    pub irreducible: Option<LocalFactors>,
    /// `[A, B]` of a curve with invariant j, each by its coordinates on the powers of theta.
    pub model: [Vec<Integer>; 2],
    /// The trace of alpha.
    pub trace: u32,
    /// The norm of alpha.
    pub degree: u32,
    /// An integral multiple of the kernel polynomial. `[a, b]` is a + b sqrt d, over `Z[theta]`.
    #[serde(deserialize_with = "at_most::<1024, _, _>")]
    pub kernel: Vec<[Vec<Integer>; 2]>,
}

/// The factors of G modulo a prime power.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LocalFactors {
    /// The prime.
    pub q: u32,
    /// Its exponent.
    pub exponent: u32,
    /// Monic polynomials, in increasing order of their residues mod q.
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub factors: Vec<Vec<Integer>>,
}

/// A prime of K of degree one, with what counts the fibre there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UpperBound {
    /// The rational prime.
    pub q: u32,
    /// The residue of theta.
    pub root: u32,
    /// The Frobenius traces of the standard curves with the reduced j.
    pub traces: Vec<i32>,
    /// One witness for each of them whose trace leaves open whether Frobenius is a scalar.
    #[serde(deserialize_with = "at_most::<6, _, _>")]
    pub scalars: Vec<ScalarWitness>,
}

/// A function on necklaces whose values at some points are elements of K.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LowerBound {
    /// `[A, B]` of a curve with invariant j, each by its coordinates on the powers of theta.
    pub model: [Vec<Integer>; 2],
    /// Trace and norm of gamma.
    pub gamma: [u32; 2],
    /// A rational prime.
    pub q: u32,
    /// The residue of theta at a prime of degree one above it.
    pub root: u32,
    /// A basis of the p-torsion of the reduced curve, over F_q.
    pub torsion: Torsion,
    /// The terms of the function W.
    #[serde(deserialize_with = "at_most::<64, _, _>")]
    pub function: Vec<Term>,
    /// G'(theta) W at each point, by its coordinates on the powers of theta, in increasing order.
    pub values: Vec<Vec<Integer>>,
}

/// The coefficient times t_a(C) t_b(C') t_c(C''), for three consecutive pearls.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Term {
    /// The coefficient.
    pub coefficient: i32,
    /// `[a, b, c]`.
    pub exponents: [u32; 3],
}
