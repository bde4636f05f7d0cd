//! Small elements of `Z[theta]`, from their residues modulo a power of a prime of degree one.

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::adic::Adic;
use crate::arithmetic::algebra::{Ring, lattice};

/// The lattice of elements whose residue is zero.
pub(super) struct Ideal {
    /// A reduced basis.
    basis: Vec<Vec<IBig>>,
    /// The coordinates of 1 on that basis.
    one: Vec<RBig>,
}

impl Ideal {
    /// `theta` is the residue of a generator of this degree.
    pub(super) fn new(ring: &Adic, theta: &IBig, degree: usize) -> Self {
        let mut basis = lattice::standard_basis(degree);
        lattice::impose_congruence(&mut basis, &ring.powers(theta, degree), ring.modulus());
        lattice::reduce(&mut basis, degree);
        let one = coordinates_of_one(&basis);
        Self { basis, one }
    }

    /// An element with this residue, by Babai's rounding. If one is much shorter than the vectors
    /// of the basis, it is that one.
    pub(super) fn shortest(&self, residue: &IBig) -> Vec<IBig> {
        let mut element = vec![IBig::ZERO; self.basis.len()];
        element[0] = residue.clone();
        for (vector, coordinate) in self.basis.iter().zip(&self.one) {
            let multiple = (coordinate * RBig::from(residue.clone())).round();
            for (c, entry) in element.iter_mut().zip(vector) {
                *c -= &multiple * entry;
            }
        }
        element
    }
}

/// By Gauss-Jordan elimination, with one equation for each power of theta.
fn coordinates_of_one(basis: &[Vec<IBig>]) -> Vec<RBig> {
    let n = basis.len();
    let equation = |k: usize| {
        let left = basis.iter().map(|vector| vector[k].clone());
        Vec::from_iter(left.chain([IBig::from(k == 0)]).map(RBig::from))
    };
    let mut rows = Vec::from_iter((0..n).map(equation));
    for k in 0..n {
        let found = (k..n).find(|&i| !rows[i][k].is_zero());
        rows.swap(k, found.expect("a basis is independent"));
        let pivot = Vec::from_iter(rows[k].iter().map(|c| c / &rows[k][k]));
        for row in &mut rows {
            let multiple = row[k].clone();
            for (c, entry) in row.iter_mut().zip(&pivot) {
                *c -= &multiple * entry;
            }
        }
        rows[k] = pivot;
    }
    rows.iter().map(|row| row[n].clone()).collect()
}
