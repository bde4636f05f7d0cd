//! The pearls and necklaces of one curve over a finite field.
//!
//! An element of a finite field is as many residues mod l as its degree, constant term first.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use super::Torsion;
use crate::claim::FibreClaim;
use crate::value::{CmName, Matrix, at_most};

/// Points of X above one curve over `F_q = F_l[z]/(modulus)`, with CM points that reduce to them.
///
/// Unless it has `verdicts`, it is a *whole* fibre: `points` has each point of X(F_q) above j just
/// once, and `cm` has every rational CM point above j.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FibreWitness {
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
    /// A basis P, Q of the p-torsion. In a whole fibre, its `twist` is the delta of
    /// y^2 + hy = f + delta (h^2 + 4f).
    pub torsion: Torsion,
    /// The image of theta in the field of `torsion`.
    pub embedding: Vec<u32>,
    /// Kernel polynomials over L: of iP + Q at index i < p, and of P at index p.
    #[serde(deserialize_with = "at_most::<513, _, _>")]
    pub pearls: Vec<Vec<Vec<u32>>>,
    /// The automorphisms up to sign, in increasing order.
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub automorphisms: Vec<AffineMap>,
    /// Necklaces, each of which stands for a point of X.
    pub points: Vec<TurnedNecklace>,
    /// The reductions of rational CM points above j, in order of name.
    #[serde(deserialize_with = "at_most::<16, _, _>")]
    pub cm: Vec<CmReduction>,
    /// What is recorded of a fibre that is only about some CM points.
    #[serde(skip)]
    pub verdicts: Option<Verdicts>,
}

impl FibreWitness {
    /// The size of the curve's field, or `u32::MAX` if that is larger.
    pub fn q(&self) -> u32 {
        let degree = u32::try_from(self.modulus.len().saturating_sub(1));
        self.l.saturating_pow(degree.unwrap_or(u32::MAX))
    }

    /// What a whole fibre is to show at the level p.
    pub fn claim(&self, p: u32) -> FibreClaim {
        FibreClaim {
            p,
            q: self.q(),
            modulus: self.modulus.clone(),
            j: self.j.clone(),
            curve: self.curve.clone(),
            points: u32::try_from(self.points.len()).unwrap_or(u32::MAX),
            cm: self.classes(|point| point),
        }
    }

    /// The CM points, grouped by the value that `key` gives to the index of their reduction.
    pub(crate) fn classes<K: PartialEq>(&self, key: impl Fn(usize) -> K) -> Vec<Vec<CmName>> {
        let mut classes: Vec<(K, Vec<CmName>)> = Vec::new();
        for &CmReduction { name, point, .. } in &self.cm {
            let value = key(point as usize);
            match classes.iter_mut().find(|(known, _)| *known == value) {
                Some((_, class)) => class.push(name),
                None => classes.push((value, vec![name])),
            }
        }
        classes.into_iter().map(|(_, class)| class).collect()
    }
}

/// The verdicts on some CM points of a curve y^2 = x^3 + Ax + B over a prime field, for l >= 5.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdicts {
    /// The curve's trace of Frobenius.
    pub trace: i32,
    /// The cross-ratio of four consecutive pearls.
    pub xi: u32,
    /// The verdict on pairs of the points.
    pub pairs: Vec<Pair>,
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
pub struct TurnedNecklace {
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
    pub name: CmName,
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

/// The verdict on two points of a fibre.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pair {
    /// The two points, in order.
    pub points: [CmName; 2],
    /// Why they are equal, or `None` if they are distinct.
    #[serde(deserialize_with = "Option::deserialize")]
    pub collision: Option<Collision>,
}

/// An automorphism of the curve that carries one necklace to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Collision {
    /// The `scale` of the automorphism, in a field L of degree 2.
    pub automorphism: [u32; 2],
    /// Pearl i of the first necklace goes to pearl `permutation[i]` of the second.
    pub permutation: Vec<u32>,
}
