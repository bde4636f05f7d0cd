//! The fibre of any curve over a finite field: its claim, and its witnesses.
//!
//! An element of a finite field is as many residues mod l as its degree, constant term first.

use serde::{Deserialize, Serialize};

use super::bounded::at_most;
use super::{Matrix, PointName, Torsion};

/// X(F_q) has so many points above the j of a curve. They and the pearls are in the certificate.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FibreClaim {
    /// The level.
    pub p: u32,
    /// The size of the field.
    pub q: u32,
    /// The polynomial of the field's generator z.
    pub modulus: Vec<u32>,
    /// The j-invariant.
    pub j: Vec<u32>,
    /// `[a1, a2, a3, a4, a6]`.
    pub curve: [Vec<u32>; 5],
    /// The number of points.
    pub points: u32,
    /// The rational CM points above j, grouped by the point that they reduce to.
    #[serde(deserialize_with = "at_most::<16, _, _>")]
    pub cm: Vec<Vec<PointName>>,
}

/// The pearls and the rational points of one curve over `F_q = F_l[z]/(modulus)`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CurveFibre {
    /// The characteristic.
    pub l: u32,
    /// The polynomial of z.
    pub modulus: Vec<u32>,
    /// The j-invariant.
    pub j: Vec<u32>,
    /// `[a1, a2, a3, a4, a6]`.
    pub curve: [Vec<u32>; 5],
    /// Trace and norm of gamma.
    pub gamma: [u32; 2],
    /// The polynomial of theta, which generates a field L that holds the pearls.
    pub isogeny_modulus: Vec<u32>,
    /// The image of z in L.
    pub generator: Vec<u32>,
    /// A basis P, Q of the p-torsion. Here `twist` is the delta of y^2 + hy = f + delta (h^2 + 4f).
    pub torsion: Torsion,
    /// The image of theta in the field of `torsion`.
    pub embedding: Vec<u32>,
    /// Kernel polynomials over L: of iP + Q at index i < p, and of P at index p.
    #[serde(deserialize_with = "at_most::<513, _, _>")]
    pub pearls: Vec<Vec<Vec<u32>>>,
    /// The automorphisms up to sign, in increasing order.
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub automorphisms: Vec<AffineMap>,
    /// One necklace of each rational point, in increasing order.
    pub points: Vec<Threading>,
    /// The reduction of each rational CM point above j.
    #[serde(deserialize_with = "at_most::<16, _, _>")]
    pub cm: Vec<CmReduction>,
}

/// The map x -> scale x + shift, over the field of the pearls.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AffineMap {
    /// The coefficient of x.
    pub scale: Vec<u32>,
    /// The constant term.
    pub shift: Vec<u32>,
}

/// A necklace, with the matrix that turns it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Threading {
    /// A matrix with gamma's characteristic polynomial that takes each pearl to the next.
    pub turn: Matrix,
    /// The labels of the pearls, in order.
    pub necklace: Vec<u32>,
}

/// Where a rational CM point reduces. Exactly one of the three witnesses is given.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CmReduction {
    /// Which point.
    pub name: PointName,
    /// The index of its reduction among the fibre's `points`.
    pub point: u32,
    /// The coefficients of an endomorphism on the automorphisms.
    #[serde(deserialize_with = "Option::deserialize")]
    pub combination: Option<Vec<i16>>,
    /// The map that makes x -> scale x^l + shift an endomorphism.
    #[serde(deserialize_with = "Option::deserialize")]
    pub frobenius: Option<AffineMap>,
    /// The reduction of the CM curve's own endomorphism.
    #[serde(deserialize_with = "Option::deserialize")]
    pub isogeny: Option<ReducedIsogeny>,
}

/// The endomorphism psi of a CM curve, on the fibre's curve.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ReducedIsogeny {
    /// The image of sqrt D in the field of the pearls.
    pub sqrt_d: Vec<u32>,
    /// The c for which x -> c (x + b2/12) takes the fibre's curve to the reduced CM curve.
    pub scale: Vec<u32>,
    /// The matrix of psi.
    pub matrix: Matrix,
}
