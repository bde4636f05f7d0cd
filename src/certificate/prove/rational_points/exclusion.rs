//! The multiplier that tells the residues of small elements of `Z[theta]` from nearly all others.

use dashu_int::{IBig, ops::Abs};

use super::adic::Adic;
use crate::arithmetic::algebra::{Ring, lattice};

pub(super) struct Exclusion<'a> {
    ring: &'a Adic,
    /// A lambda for which every lambda theta^i has a small residue.
    pub(super) multiplier: IBig,
    /// Lambda times a small element has a residue of at most this size.
    threshold: IBig,
}

impl<'a> Exclusion<'a> {
    /// A small element has n coordinates, each at most `largest`.
    pub(super) fn new(ring: &'a Adic, theta: &IBig, n: usize, largest: &IBig) -> Self {
        let multiple_of_unit =
            |i| Vec::from_iter((0..n).map(|k| ring.modulus() * IBig::from(k == i)));
        let mut basis = vec![ring.powers(theta, n)];
        basis.extend((1..n).map(multiple_of_unit));
        lattice::reduce(&mut basis, n);
        let residues = &basis[0];
        Self {
            ring,
            multiplier: ring.reduce(residues[0].clone()),
            threshold: largest * residues.iter().map(Abs::abs).sum::<IBig>(),
        }
    }

    /// Whether this is the residue of no small element.
    pub(super) fn excludes(&self, value: &IBig) -> bool {
        self.ring.centred(&(&self.multiplier * value)).abs() > self.threshold
    }
}
