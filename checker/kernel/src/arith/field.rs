//! Finite fields `F_l[z]/(modulus)`.

use alloc::vec::Vec;

use super::integers::{modulo, residue};
use super::words::{self, add_multiple, plus_product, to_sums};
use crate::error::Result;
use crate::limits::{MAX_CHARACTERISTIC, MAX_FINITE_DEGREE};

/// A finite field. Its modulus is monic and irreducible, and its characteristic is below 2^20.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Field {
    l: u32,
    degree: usize,
    modulus: Vec<u32>,
    /// The terms (i, c) of z^degree = sum of c z^i. Leaving out c = 0 makes a sparse modulus quick.
    relation: Vec<(usize, u64)>,
}

/// An element of a field: as many reduced residues as its degree, constant term first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Element<'a> {
    pub(crate) field: &'a Field,
    residues: Vec<u32>,
}

impl Field {
    /// The field with this modulus over the prime l.
    pub(crate) fn new(l: u32, modulus: &[u32]) -> Result<Self> {
        let degree = modulus.len().saturating_sub(1);
        ensure!(
            l <= MAX_CHARACTERISTIC && degree <= MAX_FINITE_DEGREE,
            PastLimit: Field,
            "the characteristic or the degree of a field is past the limit"
        );
        ensure!(degree > 0, Field, "a modulus is constant");
        ensure!(modulus[degree] == 1, Field, "the modulus is not monic");
        let is_reduced = modulus.iter().all(|&c| c < l);
        ensure!(is_reduced, Field, "the modulus is not reduced mod {l}");

        let mut relation = Vec::new();
        for (i, &c) in modulus[..degree].iter().enumerate() {
            if c != 0 {
                relation.push((i, u64::from(l - c)));
            }
        }
        let ring = Self {
            l,
            degree,
            modulus: modulus.to_vec(),
            relation,
        };
        ensure!(ring.is_field(), Field, "the modulus is reducible mod {l}");
        Ok(ring)
    }

    /// Rabin's test: a modulus of degree n is irreducible exactly when it divides z^(l^n) - z, and
    /// is prime to z^(l^i) - z for each proper divisor i of n.
    fn is_field(&self) -> bool {
        let z = self.generator();
        let mut conjugate = z.pow(self.l);
        for i in 1..self.degree {
            if self.degree.is_multiple_of(i) && (&conjugate - &z).inverse().is_none() {
                return false;
            }
            conjugate = conjugate.pow(self.l);
        }
        conjugate == z
    }

    pub(crate) fn characteristic(&self) -> u32 {
        self.l
    }

    pub(crate) fn degree(&self) -> usize {
        self.degree
    }

    pub(crate) fn modulus(&self) -> &[u32] {
        &self.modulus
    }

    /// The element that a certificate writes with these residues.
    pub(crate) fn element(&self, residues: &[u32]) -> Result<Element<'_>> {
        let Self { l, degree, .. } = *self;
        let is_element = residues.len() == degree && residues.iter().all(|&c| c < l);
        ensure!(
            is_element,
            Field,
            "an element of the field is not {degree} residues mod {l}"
        );
        Ok(Element {
            field: self,
            residues: residues.to_vec(),
        })
    }

    pub(crate) fn integer(&self, value: impl Into<i64>) -> Element<'_> {
        let mut residues = vec![0; self.degree];
        residues[0] = modulo(value.into(), self.l);
        Element {
            field: self,
            residues,
        }
    }

    /// The class of z.
    pub(crate) fn generator(&self) -> Element<'_> {
        self.reduce(vec![0, 1])
    }

    /// The class of a polynomial in z. Each power from the top down is replaced by the relation.
    pub(crate) fn reduce(&self, mut sums: Vec<u64>) -> Element<'_> {
        for top in (self.degree..sums.len()).rev() {
            let leading = sums[top] % u64::from(self.l);
            for &(i, c) in &self.relation {
                sums[top - self.degree + i] += leading * c;
            }
        }
        sums.resize(self.degree, 0);
        let residues = sums.iter().map(|&sum| residue(sum, self.l)).collect();
        Element {
            field: self,
            residues,
        }
    }

    /// The sum of c x over pairs of a residue c and an element x, of which there are under 2^12.
    pub(super) fn combination(
        &self,
        residues: impl IntoIterator<Item = u32>,
        elements: &[Element],
    ) -> Element<'_> {
        let mut sums = to_sums(&[], self.degree);
        for (c, x) in residues.into_iter().zip(elements) {
            add_multiple(&mut sums, c, &x.residues);
        }
        self.reduce(sums)
    }
}

operators!(Element<'a>);

impl Element<'_> {
    pub(crate) fn residues(&self) -> &[u32] {
        &self.residues
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.residues.iter().all(|&c| c == 0)
    }

    fn sum(&self, other: &Self) -> Self {
        self.termwise(other, |a, b| a + b)
    }

    fn difference(&self, other: &Self) -> Self {
        self.termwise(other, |a, b| a + self.field.l - b)
    }

    /// Combines residues by an operation whose values are below 2l.
    fn termwise(&self, other: &Self, operation: impl Fn(u32, u32) -> u32) -> Self {
        let l = self.field.l;
        let mut result = self.clone();
        for (a, &b) in result.residues.iter_mut().zip(&other.residues) {
            let value = operation(*a, b);
            *a = if value < l { value } else { value - l };
        }
        result
    }

    fn product(&self, other: &Self) -> Self {
        self.field
            .reduce(plus_product(&[], &self.residues, &other.residues))
    }

    /// The product with an integer.
    pub(crate) fn times(&self, c: impl Into<i64>) -> Self {
        let c = modulo(c.into(), self.field.l);
        self.field.reduce(plus_product(&[], &[c], &self.residues))
    }

    /// The power, by squaring once for each bit of the exponent after the first.
    pub(crate) fn pow(&self, exponent: impl Into<u64>) -> Self {
        let exponent: u64 = exponent.into();
        if exponent == 0 {
            return self.field.integer(1);
        }
        let mut power = self.clone();
        for bit in (0..exponent.ilog2()).rev() {
            power = &power * &power;
            if (exponent >> bit) & 1 == 1 {
                power = power * self;
            }
        }
        power
    }

    /// The power with exponent l^k.
    pub(crate) fn frobenius(&self, k: usize) -> Self {
        let mut image = self.clone();
        for _ in 0..k {
            image = image.pow(self.field.l);
        }
        image
    }

    /// The inverse, or `None` if this shares a factor with the modulus.
    pub(crate) fn inverse(&self) -> Option<Self> {
        let inverse = words::inverse(&self.residues, &self.field.modulus, self.field.l)?;
        Some(self.field.reduce(inverse))
    }
}
