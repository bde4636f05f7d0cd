//! What all finite algebras over a prime field have in common.

use std::hash::Hash;

use dashu_int::UBig;

use super::Fp;
use crate::arithmetic::algebra::{
    Quotient, Ring, Seeded, euclid,
    poly::{self, Poly},
};

/// A finite commutative algebra over F_l, with a basis that starts with 1.
pub(crate) trait Finite: Ring<Element: Ord + Hash> {
    fn prime_field(&self) -> Fp;
    /// The dimension over F_l.
    fn dimension(&self) -> usize;
    /// The element with these coordinates. Missing ones are zero.
    fn element(&self, coordinates: &[u32]) -> Self::Element;
    /// The elements whose coordinates follow each other here.
    fn elements(&self, coordinates: &[u32]) -> Vec<Self::Element> {
        coordinates
            .chunks(self.dimension())
            .map(|c| self.element(c))
            .collect()
    }

    /// Appends all the coordinates of each element.
    fn push_coordinates(&self, all: &[Self::Element], out: &mut Vec<u32>);
    /// Appends, for each a, the coefficients of the linear form that sends b to the last coordinate of ab.
    /// This pairing is perfect.
    fn push_forms(&self, all: &[Self::Element], out: &mut Vec<u32>);

    fn characteristic(&self) -> u32 {
        self.prime_field().modulus()
    }

    /// The number of elements.
    fn size(&self) -> UBig {
        UBig::from(self.characteristic()).pow(self.dimension())
    }

    fn coordinates(&self, a: &Self::Element) -> Vec<u32> {
        let mut out = Vec::with_capacity(self.dimension());
        self.push_coordinates(std::slice::from_ref(a), &mut out);
        out
    }

    fn form(&self, a: &Self::Element) -> Vec<u32> {
        let mut out = Vec::with_capacity(self.dimension());
        self.push_forms(std::slice::from_ref(a), &mut out);
        out
    }

    fn random(&self, seeded: &mut Seeded) -> Self::Element {
        let coordinates = (0..self.dimension()).map(|_| seeded.below(self.characteristic()));
        self.element(&Vec::from_iter(coordinates))
    }

    /// The norm to F_l.
    fn norm(&self, a: &Self::Element) -> u32;

    /// a + a^2 + a^4 + ..., with this many terms.
    fn binary_trace(&self, a: &Self::Element, terms: usize) -> Self::Element {
        (1..terms).fold(a.clone(), |sum, _| self.add(&self.square(&sum), a))
    }
}

impl Finite for Fp {
    fn prime_field(&self) -> Fp {
        *self
    }

    fn dimension(&self) -> usize {
        1
    }

    fn element(&self, coordinates: &[u32]) -> u32 {
        coordinates.first().copied().unwrap_or(0)
    }

    fn elements(&self, coordinates: &[u32]) -> Vec<u32> {
        coordinates.to_vec()
    }

    fn push_coordinates(&self, all: &[u32], out: &mut Vec<u32>) {
        out.extend(all);
    }

    fn push_forms(&self, all: &[u32], out: &mut Vec<u32>) {
        out.extend(all);
    }

    fn norm(&self, a: &u32) -> u32 {
        *a
    }
}

impl<R: Finite> Finite for Quotient<R> {
    fn prime_field(&self) -> Fp {
        self.base().prime_field()
    }

    fn dimension(&self) -> usize {
        self.degree() * self.base().dimension()
    }

    fn element(&self, coordinates: &[u32]) -> Poly<R> {
        poly::trim(self.base(), self.base().elements(coordinates))
    }

    fn push_coordinates(&self, all: &[Poly<R>], out: &mut Vec<u32>) {
        for a in all {
            let end = out.len() + self.dimension();
            self.base().push_coordinates(a, out);
            out.resize(end, 0);
        }
    }

    fn push_forms(&self, all: &[Poly<R>], out: &mut Vec<u32>) {
        all.iter()
            .for_each(|a| self.base().push_forms(&self.top_coefficients(a), out));
    }

    fn norm(&self, a: &Poly<R>) -> u32 {
        self.base()
            .norm(&euclid::resultant(self.base(), self.modulus(), a))
    }
}
