//! The pearls of a curve over a finite field, and how its endomorphisms permute them.

use alloc::vec::Vec;

use super::kernels;
use crate::arith::{Curve, Element, Matrix, Tower, power, scale_roots, shift_roots};
use crate::error::Result;
use crate::proof::torsion::Basis;
use crate::witness::AffineMap;

/// A monic kernel polynomial, constant term first.
pub(super) type Kernel<'a> = Vec<Element<'a>>;

/// A curve with a basis of its p-torsion, and the checked kernel polynomial of every pearl.
pub(crate) struct Pearls<'a> {
    pub(crate) p: u32,
    /// The field L of the pearls, inside the field of the basis.
    pub(crate) tower: Tower<'a>,
    /// The curve, over L.
    pub(crate) curve: Curve<'a>,
    pub(super) basis: Basis<'a>,
    /// By label.
    kernels: Vec<Kernel<'a>>,
}

/// The map x -> scale x^(l^k) + shift, over L.
struct Map<'a> {
    scale: Element<'a>,
    shift: Element<'a>,
    k: usize,
}

impl<'a> Pearls<'a> {
    /// The basis lies on a twist of the curve. `written` has the residues of each coefficient.
    pub(crate) fn check(
        p: u32,
        tower: Tower<'a>,
        curve: Curve<'a>,
        basis: Basis<'a>,
        written: &[Vec<Vec<u32>>],
    ) -> Result<Self> {
        let kernels = kernels::check(p, &tower, &basis, written)?;
        Ok(Self {
            p,
            tower,
            curve,
            basis,
            kernels,
        })
    }

    /// The matrix of x -> scale x^(l^k) + shift, which must be an endomorphism up to sign.
    pub(super) fn endomorphism(&self, map: &AffineMap, k: usize) -> Result<Matrix> {
        let scale = self.tower.small.element(&map.scale)?;
        let shift = self.tower.small.element(&map.shift)?;
        let map = Map { scale, shift, k };
        let is_endomorphism = self.is_endomorphism(&map);
        ensure!(
            is_endomorphism,
            Automorphisms,
            "a map does not take the curve to itself"
        );
        Ok(self.matrix(&map))
    }

    /// The matrix of x -> x^(l^k), for a curve that is defined over the field of degree k.
    pub(super) fn frobenius(&self, k: usize) -> Matrix {
        let [scale, shift] = [1, 0].map(|c| self.tower.small.integer(c));
        self.matrix(&Map { scale, shift, k })
    }

    /// Three pearls determine the matrix of an endomorphism up to a scalar, and by the Weil pairing
    /// its determinant is the degree l^k. That leaves the sign, and the lesser matrix is taken.
    fn matrix(&self, map: &Map<'a>) -> Matrix {
        let p = self.p;
        let projective = Matrix::through(p, [p, 0, 1].map(|label| self.image(map, label)));
        let k = u32::try_from(map.k).expect("the degree of a field is small");
        let degree = power(self.tower.small.characteristic(), k, p);
        let multiples = (1..p).map(|c| projective.scaled(c.into()));
        let candidates = multiples.filter(|matrix| matrix.determinant() == degree);
        candidates.min().expect("an endomorphism has a matrix")
    }

    /// x -> x^(l^k) leads to the curve with the conjugate coefficients. The map x -> ux + r leads
    /// back exactly when it transforms the invariants b2, ..., b8 as in Silverman's Table 3.1.
    fn is_endomorphism(&self, map: &Map<'a>) -> bool {
        let u = &map.scale;
        let r = &map.shift;
        let conjugates = self.curve.map(|a| a.frobenius(map.k)).b();
        let [b2, b4, b6, b8] = &self.curve.b();
        let shifted = [
            b2 + r.times(12),
            b4 + r * (b2 + r.times(6)),
            b6 + r * (b4.times(2) + r * (b2 + r.times(4))),
            b8 + r * (b6.times(3) + r * (b4.times(3) + r * (b2 + r.times(3)))),
        ];
        let scaled = (1_u32..)
            .zip(conjugates)
            .map(|(weight, b)| u.pow(weight) * b);
        scaled.eq(shifted)
    }

    /// The label of the image of a pearl under an endomorphism of degree prime to p.
    fn image(&self, map: &Map<'a>, label: u32) -> u32 {
        let kernel = &self.kernels[label as usize];
        let conjugate: Kernel = kernel.iter().map(|c| c.frobenius(map.k)).collect();
        position(
            &self.kernels,
            &shift_roots(&scale_roots(&conjugate, &map.scale), &map.shift),
        )
    }
}

/// Where a pearl, or a label, stands in a checked list of them all.
pub(crate) fn position<T: PartialEq>(list: &[T], entry: &T) -> u32 {
    let index = list.iter().position(|known| known == entry);
    u32::try_from(index.expect("the list has them all")).expect("it has p + 1 entries")
}
