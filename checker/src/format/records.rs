//! The records of `injectivity` and `comparisons`. An audit turns each fibre in them into a
//! [`FibreWitness`], which is the record of `fibres`.

use serde::{Deserialize, Serialize};

use super::*;
use necklace_kernel::value::at_most;

/// `[a, b]` is a + b theta in F_{l^2}.
pub type Fl2 = [u32; 2];

/// The CM points above one j in F_l.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CmFibreRecord {
    /// The prime of reduction.
    pub l: u32,
    /// The j-invariant.
    pub j: u32,
    /// `[A, B]` of the fibre's curve over F_l.
    pub model: [u32; 2],
    /// Its trace of Frobenius.
    pub trace: i32,
    /// Trace and norm of gamma.
    pub gamma: [u32; 2],
    /// The cross-ratio of four consecutive pearls.
    pub xi: u32,
    /// Trace and norm of theta, the generator of F_{l^2}.
    pub theta: [u32; 2],
    /// A basis P, Q of the p-torsion.
    pub torsion: Torsion,
    /// The image of theta in the field of `torsion`.
    pub embedding: Vec<u32>,
    /// Kernel polynomials: of iP + Q at index i < p, and of P at index p.
    #[serde(deserialize_with = "at_most::<513, _, _>")]
    pub pearls: Vec<Vec<Fl2>>,
    /// The reduction of each CM point.
    #[serde(deserialize_with = "at_most::<16, _, _>")]
    pub points: Vec<ReducedPoint>,
    /// The verdict on each pair of them.
    #[serde(deserialize_with = "at_most::<128, _, _>")]
    pub pairs: Vec<Pair>,
}

/// A CM point mod l, as a necklace on the fibre's curve.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ReducedPoint {
    /// Which point.
    pub name: CmName,
    /// The image of sqrt D.
    pub sqrt_d: Fl2,
    /// u, where (x, y) -> (u^2 x, u^3 y) takes the fibre's curve to the reduced CM curve.
    pub isomorphism: Fl2,
    /// The degree of the endomorphism psi that is reduced.
    pub degree: u32,
    /// The matrix of psi.
    pub matrix: Matrix,
    /// A matrix with gamma's characteristic polynomial that turns the necklace by one step.
    pub turn: Matrix,
    /// The labels of the pearls, in order.
    pub necklace: Vec<u32>,
}

/// Whether two CM points meet mod l.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Comparison {
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [CmName; 2],
    /// Their j-invariants mod l.
    pub j: [u32; 2],
    /// The verdict.
    pub equal: bool,
    /// Their fibre, if they have different discriminants and the same j mod l.
    #[serde(deserialize_with = "Option::deserialize")]
    pub fibre: Option<CmFibreRecord>,
}
