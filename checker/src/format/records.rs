//! The records that have a shape of their own in a file. An audit turns each into the kernel's one
//! witness of a fibre.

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

/// The pearls and the rational points of one curve over `F_q = F_l[z]/(modulus)`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WholeFibreRecord {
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
    pub points: Vec<TurnedNecklace>,
    /// The reduction of each rational CM point above j.
    #[serde(deserialize_with = "at_most::<16, _, _>")]
    pub cm: Vec<CmReduction>,
}

impl From<WholeFibreRecord> for FibreWitness {
    fn from(record: WholeFibreRecord) -> Self {
        Self {
            l: record.l,
            modulus: record.modulus,
            j: record.j,
            curve: record.curve,
            trace: None,
            gamma: record.gamma,
            xi: None,
            isogeny_modulus: record.isogeny_modulus,
            generator: record.generator,
            torsion: record.torsion,
            twist_form: TwistForm::Delta,
            embedding: record.embedding,
            pearls: record.pearls,
            automorphisms: record.automorphisms,
            points: record.points,
            cm: record.cm,
            pairs: Vec::new(),
            is_whole: true,
        }
    }
}
