//! Isomorphisms up to sign, in any characteristic.

use super::Curve;
use crate::arithmetic::{
    algebra::{
        Ring, euclid,
        poly::{self, Poly},
    },
    finite::{Finite, Fp, factor},
    necklace::Matrix,
};

/// The map x -> scale x + shift from one curve to another, or to a quadratic twist of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Isomorphism<R: Ring> {
    pub(crate) scale: R::Element,
    pub(crate) shift: R::Element,
}

impl<R: Finite> Curve<R> {
    /// Those to `other` that are defined over the field, in increasing order but with scale 1
    /// first. A field that holds the pearls of both curves holds them all, because an
    /// automorphism that fixes every pearl is 1 or -1.
    ///
    /// They solve the equations in Table 3.1 of Silverman's book.
    pub(crate) fn isomorphisms(&self, other: &Self) -> Vec<Isomorphism<R>> {
        let ring = &self.ring;
        let solve = |equations: &[Poly<R>]| {
            let gcd = |f: Poly<R>, g: &Poly<R>| euclid::gcd(ring, &f, &poly::trim(ring, g.clone()));
            factor::roots(ring, &equations.iter().fold(Vec::new(), gcd))
        };
        let weighted = |weight: usize, from: &R::Element, to: &R::Element| {
            [
                vec![ring.neg(to)],
                vec![ring.zero(); weight - 1],
                vec![from.clone()],
            ]
            .concat()
        };
        let [from, to] = [self, other].map(Self::c);
        let discriminants = weighted(6, &self.discriminant(), &other.discriminant());
        let mut scales = solve(&[
            weighted(2, &from[0], &to[0]),
            weighted(3, &from[1], &to[1]),
            discriminants,
        ]);
        scales.sort_by_key(|c| *c != ring.one());

        let own = self.b();
        let [b2, b4, b6, b8] = other.b();
        let n = |n| ring.integer(n);
        let times = |b, n| ring.times(b, n);
        let shifted = [
            vec![b2.clone(), n(12)],
            vec![b4.clone(), b2.clone(), n(6)],
            other.two_division(),
            vec![b8, times(&b6, 3), times(&b4, 3), b2, n(3)],
        ];
        let with_shifts = |scale: &R::Element| {
            let equation = |i: usize| {
                poly::sub(
                    ring,
                    &shifted[i],
                    &[ring.mul(&own[i], &ring.pow(scale, i as u64 + 1))],
                )
            };
            let shifts = solve(&[0, 1, 2, 3].map(equation)).into_iter();
            Vec::from_iter(shifts.map(|shift| Isomorphism {
                scale: scale.clone(),
                shift,
            }))
        };
        scales.iter().flat_map(with_shifts).collect()
    }
}

impl<R: Finite> Isomorphism<R> {
    /// The label among `to` of the image of each kernel polynomial in `from`: the step of the
    /// paper's Algorithm 4 that identifies the pearls of two curves. The map is linear on the
    /// p-torsion, so three images fix the others.
    pub(crate) fn labels(&self, field: &R, from: &[Poly<R>], to: &[Poly<R>]) -> Vec<usize> {
        let label = |i: usize| {
            let mut image = poly::scale_roots(field, &from[i], &self.scale);
            if !field.is_zero(&self.shift) {
                image = poly::compose(field, &image, &[field.neg(&self.shift), field.one()]);
            }
            to.iter()
                .position(|h| *h == image)
                .expect("an isomorphism takes pearls to pearls")
        };
        let p = from.len() - 1;
        Matrix::through(Fp::new(p as u32), [0, 1, p].map(label)).permutation()
    }
}
