//! Necklaces as elements of PGL_2(F_p), for the checks that try every one.
//!
//! A necklace belongs to one non-split Cartan subgroup, and that subgroup has one element of order
//! 2: the half turn. A matrix g takes the necklace with half turn S to the one with g S g^-1.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use crate::arith::{Matrix, divide, is_non_square, modulo};

/// A necklace, as its half turn: the matrix `[[a, b], [1, -a]]`, where a^2 + b is not a square.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Involution {
    p: u32,
    matrix: Matrix,
}

/// A point of X above a curve: an orbit of necklaces under its automorphisms.
pub(crate) type Orbit = BTreeSet<Involution>;

impl Involution {
    /// All p(p - 1)/2 necklaces.
    pub(crate) fn all(p: u32) -> Vec<Self> {
        let mut all = Vec::new();
        for a in 0..i64::from(p) {
            for b in 0..i64::from(p) {
                if is_non_square(a * a + b, p) {
                    let matrix = Matrix::new(p, [[a, b], [1, -a]]);
                    all.push(Self { p, matrix });
                }
            }
        }
        all
    }

    /// The necklace that a matrix with no eigenvector over F_p turns.
    pub(crate) fn turned_by(p: u32, turn: Matrix) -> Self {
        // With no eigenvector, the lower left entry is not zero.
        let half_turn = turn.twice_trace_free();
        let scale = divide(1, modulo(half_turn.rows[1][0], p), p);
        Self {
            p,
            matrix: half_turn.scaled(scale.into()),
        }
    }

    pub(crate) fn matrix(self) -> Matrix {
        self.matrix
    }

    /// The labels of its pearls in order, for gamma of trace t and norm n. The turn is t/2 + cS,
    /// where S is the half turn and c makes the determinant n. With -c the order is reversed.
    pub(crate) fn labels(self, [t, n]: [u32; 2]) -> Vec<u32> {
        let p = self.p;
        let half_trace = Matrix::scalar(p, divide(t, 2, p).into());
        let mut turns = (1..p).map(|c| half_trace.plus(self.matrix.scaled(c.into())));
        let turn = turns
            .find(|turn| turn.determinant() == n)
            .expect("F_p[S] is F_(p^2)");
        let mut labels = vec![0];
        for i in 0..p as usize {
            labels.push(turn.apply(labels[i]));
        }
        labels
    }

    /// The image of the necklace under an invertible matrix.
    pub(crate) fn image(self, g: Matrix) -> Self {
        Self::turned_by(self.p, g.times(self.matrix).times(g.adjugate()))
    }

    /// Its images under every element of a group.
    pub(crate) fn orbit(self, group: &[Matrix]) -> Orbit {
        group.iter().map(|&g| self.image(g)).collect()
    }
}

/// The orbits of necklaces under `automorphisms` that every matrix in `galois` preserves.
pub(crate) fn stable_orbits(
    p: u32,
    automorphisms: &[Matrix],
    galois: &[Matrix],
) -> BTreeSet<Orbit> {
    let mut stable = BTreeSet::new();
    for necklace in Involution::all(p) {
        let orbit = necklace.orbit(automorphisms);
        let preserves = |&g: &Matrix| orbit.iter().all(|member| orbit.contains(&member.image(g)));
        if galois.iter().all(preserves) {
            stable.insert(orbit);
        }
    }
    stable
}
