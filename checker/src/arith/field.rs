//! Finite fields `F_l[z]/(modulus)`.
//!
//! A polynomial is the list of its coefficients, constant term first. In a list of `u32` they are
//! reduced mod l. In a list of `u64` they are sums of products that wait to be reduced: each product
//! is below l^2 < 2^40, and with degrees below 2^10 no sum has 2^12 terms.

use super::integers::{divide, modulo, multiply, residue};
use crate::error::Result;

/// A finite field. Its modulus is monic and irreducible, and its characteristic is below 2^20.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Field {
    l: u32,
    degree: usize,
    modulus: Vec<u32>,
    /// The terms (i, c) of z^degree = sum of c z^i. Leaving out c = 0 makes a sparse modulus quick.
    relation: Vec<(usize, u64)>,
}

/// An element of a field: as many reduced residues as its degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Element<'a> {
    pub(crate) field: &'a Field,
    residues: Vec<u32>,
}

impl Field {
    /// The field with this modulus over the prime l, which must have the given positive degree.
    pub(crate) fn new(l: u32, modulus: &[u32], degree: u32) -> Result<Self> {
        assert!(
            l < 1 << 20 && degree < 1 << 10,
            "the limits keep fields small"
        );
        let n = degree as usize;
        ensure!(
            modulus.get(n..) == Some(&[1]),
            Field,
            "the modulus is not monic of degree {n}"
        );
        ensure!(
            modulus.iter().all(|&c| c < l),
            Field,
            "the modulus is not reduced mod {l}"
        );
        let terms = modulus[..n].iter().enumerate().filter(|&(_, &c)| c != 0);
        let relation = terms.map(|(i, &c)| (i, u64::from(l - c))).collect();
        let ring = Self {
            l,
            degree: n,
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

    /// The field of a root of x^2 - tx + n, if t and n are reduced and it has degree 2.
    pub(crate) fn quadratic(l: u32, [t, n]: [u32; 2]) -> Option<Self> {
        Self::new(l, &[n, modulo(-i64::from(t), l), 1], 2)
            .ok()
            .filter(|_| t < l)
    }

    /// The element that a certificate writes with these residues.
    pub(crate) fn element(&self, residues: &[u32]) -> Result<Element<'_>> {
        let (l, n) = (self.l, self.degree);
        let is_element = residues.len() == n && residues.iter().all(|&c| c < l);
        ensure!(
            is_element,
            Field,
            "an element of the field is not {n} residues mod {l}"
        );
        Ok(Element {
            field: self,
            residues: residues.to_vec(),
        })
    }

    pub(crate) fn integer(&self, value: impl Into<i64>) -> Element<'_> {
        self.reduce(padded(&[modulo(value.into(), self.l)], self.degree))
    }

    /// The class of z.
    pub(crate) fn generator(&self) -> Element<'_> {
        self.reduce(vec![0, 1])
    }

    /// The class of a polynomial in z. Each power from the top down is replaced by the relation.
    pub(crate) fn reduce(&self, mut sums: Vec<u64>) -> Element<'_> {
        for top in (self.degree..sums.len()).rev() {
            let lead = sums[top] % u64::from(self.l);
            self.relation
                .iter()
                .for_each(|&(i, c)| sums[top - self.degree + i] += lead * c);
        }
        sums.resize(self.degree, 0);
        Element {
            field: self,
            residues: sums.iter().map(|&sum| residue(sum, self.l)).collect(),
        }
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
        let values = self
            .residues
            .iter()
            .zip(&other.residues)
            .map(|(&a, &b)| operation(a, b));
        let residues = values
            .map(|c| c.checked_sub(self.field.l).unwrap_or(c))
            .collect();
        Self {
            field: self.field,
            residues,
        }
    }

    fn product(&self, other: &Self) -> Self {
        self.field
            .reduce(plus_product(&[], &self.residues, &other.residues))
    }

    pub(crate) fn times(&self, c: impl Into<i64>) -> Self {
        self.field.reduce(plus_product(
            &[],
            &[modulo(c.into(), self.field.l)],
            &self.residues,
        ))
    }

    /// The sum of c x, for fewer than 2^12 residues c and at least one element x.
    pub(crate) fn combination(residues: impl IntoIterator<Item = u32>, elements: &[Self]) -> Self {
        let mut sums = padded(&[], elements[0].field.degree);
        for (c, x) in residues.into_iter().zip(elements) {
            add_multiple(&mut sums, c, &x.residues);
        }
        elements[0].field.reduce(sums)
    }

    pub(crate) fn pow(&self, exponent: impl Into<u64>) -> Self {
        let exponent = exponent.into();
        let Some(top) = exponent.checked_ilog2() else {
            return self.field.integer(1);
        };
        let step = |x: Self, bit| {
            if exponent >> bit & 1 == 1 {
                &x * &x * self
            } else {
                &x * &x
            }
        };
        (0..top).rev().fold(self.clone(), step)
    }

    /// The inverse by Euclid's algorithm, or `None` if this shares a factor with the modulus.
    pub(crate) fn inverse(&self) -> Option<Self> {
        let l = self.field.l;
        // Each remainder r is s times this element, mod the modulus.
        let (mut r0, mut s0) = (self.field.modulus.clone(), vec![]);
        let (mut r1, mut s1) = (trimmed(&padded(&self.residues, 0), l), vec![1]);
        while r1.len() > 1 {
            let (q, r2) = long_division(&r0, &r1, l);
            let s2 = trimmed(&plus_product(&s0, &q, &s1), l);
            (r0, s0, r1, s1) = (r1, s1, r2, s2);
        }
        // The last remainder is a constant, and zero if there is a common factor.
        Some(
            self.field
                .reduce(plus_product(&[], &[divide(1, *r1.first()?, l)], &s1)),
        )
    }
}

/// The q and r with r = a + q b of lower degree than b. Here b has no leading zero, and no larger
/// degree than a.
fn long_division(a: &[u32], b: &[u32], l: u32) -> (Vec<u32>, Vec<u32>) {
    let degree = b.len() - 1;
    let scale = divide(l - 1, b[degree], l);
    let (mut q, mut r) = (a[degree..].to_vec(), padded(a, 0));
    for i in (0..q.len()).rev() {
        q[i] = multiply(residue(r[i + degree], l), scale, l);
        add_multiple(&mut r[i..], q[i], b);
    }
    (q, trimmed(&r, l))
}

/// The polynomial a + b c.
fn plus_product(a: &[u32], b: &[u32], c: &[u32]) -> Vec<u64> {
    let mut sums = padded(a, b.len() + c.len() - 1);
    b.iter()
        .enumerate()
        .for_each(|(i, &term)| add_multiple(&mut sums[i..], term, c));
    sums
}

/// Adds c times a polynomial. The bound at the top of this file rules out wrapping.
fn add_multiple(sums: &mut [u64], c: u32, polynomial: &[u32]) {
    for (sum, &term) in sums.iter_mut().zip(polynomial) {
        *sum = sum.wrapping_add(u64::from(c) * u64::from(term));
    }
}

/// A polynomial as at least `length` sums. With threads, `vec![0; length]` is slower.
fn padded(polynomial: &[u32], length: usize) -> Vec<u64> {
    let mut sums = Vec::with_capacity(length.max(polynomial.len()));
    sums.extend(polynomial.iter().map(|&c| u64::from(c)));
    sums.resize(length.max(polynomial.len()), 0);
    sums
}

/// A polynomial mod l, without its leading zeros.
fn trimmed(sums: &[u64], l: u32) -> Vec<u32> {
    let length = sums
        .iter()
        .rposition(|&sum| residue(sum, l) != 0)
        .map_or(0, |top| top + 1);
    sums[..length].iter().map(|&sum| residue(sum, l)).collect()
}
