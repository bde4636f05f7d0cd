//! The field with l^2 elements, over which the pearls of a supersingular curve are defined.

use super::{Finite, Fp, Fq, conway};
use crate::arithmetic::algebra::Ring;

/// `F_l[theta]/(theta^2 - t theta + n)`. The element `[a, b]` is a + b theta.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fl2 {
    base: Fp,
    t: u32,
    n: u32,
}

impl Fl2 {
    /// The field of the Conway polynomial.
    pub(crate) fn conway(base: Fp) -> Self {
        let f = conway::polynomial(base.modulus(), 2);
        Self {
            base,
            t: base.neg(&f[1]),
            n: f[0],
        }
    }

    /// The field in which theta has trace `t` and norm `n`, if theta generates its units.
    pub(crate) fn primitive(base: Fp, t: u32, n: u32) -> Option<Self> {
        let field = Self { base, t, n };
        conway::is_primitive(&field.to_fq()).then_some(field)
    }

    /// The trace and the norm of theta.
    pub(crate) fn theta(self) -> [u32; 2] {
        [self.t, self.n]
    }

    /// The same field, with the same coordinates.
    pub(crate) fn to_fq(self) -> Fq {
        Fq::new(self.base, vec![self.n, self.base.neg(&self.t), 1])
    }

    pub(crate) fn scale(self, a: &[u32; 2], c: u32) -> [u32; 2] {
        a.map(|a| self.base.mul(&a, &c))
    }

    pub(crate) fn conjugate(self, &[a, b]: &[u32; 2]) -> [u32; 2] {
        let base = self.base;
        [base.add(&a, &base.mul(&b, &self.t)), base.neg(&b)]
    }

    /// The coordinates of c and of c theta: the matrix of multiplication by c.
    #[inline(always)]
    fn columns(self, &[a, b]: &[u32; 2]) -> [[u64; 2]; 2] {
        let [wide_a, wide_b] = [a, b].map(u64::from);
        let shifted = [
            wide_b * u64::from(self.base.modulus() - self.n),
            wide_a + wide_b * u64::from(self.t),
        ];
        [
            [wide_a, wide_b],
            shifted.map(|x| self.base.reduce(x).into()),
        ]
    }

    /// a + cb. Two products and a residue stay below 2^64.
    #[inline(always)]
    fn mul_add(self, a: &[u32; 2], c: &[[u64; 2]; 2], b: &[u32; 2]) -> [u32; 2] {
        let [x, y] = b.map(u64::from);
        [0, 1].map(|i| {
            self.base
                .reduce(u64::from(a[i]) + c[0][i] * x + c[1][i] * y)
        })
    }
}

impl Finite for Fl2 {
    fn prime_field(&self) -> Fp {
        self.base
    }

    fn dimension(&self) -> usize {
        2
    }

    fn element(&self, coordinates: &[u32]) -> [u32; 2] {
        [0, 1].map(|i| coordinates.get(i).copied().unwrap_or(0))
    }

    fn push_coordinates(&self, all: &[[u32; 2]], out: &mut Vec<u32>) {
        out.extend(all.as_flattened());
    }

    fn push_forms(&self, all: &[[u32; 2]], out: &mut Vec<u32>) {
        out.extend(
            all.iter()
                .flat_map(|a| self.columns(a).map(|column| column[1] as u32)),
        );
    }

    fn norm(&self, a: &[u32; 2]) -> u32 {
        self.mul(a, &self.conjugate(a))[0]
    }
}

impl Ring for Fl2 {
    type Element = [u32; 2];

    fn integer(&self, n: i64) -> [u32; 2] {
        [self.base.residue(n), 0]
    }

    fn is_zero(&self, a: &[u32; 2]) -> bool {
        *a == [0, 0]
    }

    fn add(&self, a: &[u32; 2], b: &[u32; 2]) -> [u32; 2] {
        [0, 1].map(|i| self.base.add(&a[i], &b[i]))
    }

    fn sub(&self, a: &[u32; 2], b: &[u32; 2]) -> [u32; 2] {
        [0, 1].map(|i| self.base.sub(&a[i], &b[i]))
    }

    fn mul(&self, a: &[u32; 2], b: &[u32; 2]) -> [u32; 2] {
        self.mul_add(&[0, 0], &self.columns(a), b)
    }

    fn inverse(&self, a: &[u32; 2]) -> Option<[u32; 2]> {
        Some(self.scale(&self.conjugate(a), self.base.inverse(&self.norm(a))?))
    }

    /// The three coefficients of the sum, as a polynomial in theta, are reduced once.
    fn dot(&self, a: &[[u32; 2]], b: &[[u32; 2]]) -> [u32; 2] {
        let mut sums = [0_u128; 3];
        for (a, b) in a.iter().zip(b) {
            let [a0, a1] = a.map(u64::from);
            let [b0, b1] = b.map(u64::from);
            for (sum, term) in sums.iter_mut().zip([a0 * b0, a0 * b1 + a1 * b0, a1 * b1]) {
                *sum += u128::from(term);
            }
        }
        let [c0, c1, c2] = sums.map(|sum| match u64::try_from(sum) {
            Ok(sum) => self.base.reduce(sum),
            Err(_) => (sum % u128::from(self.base.modulus())) as u32,
        });
        let square = [self.base.neg(&self.n), self.t];
        self.add(&[c0, c1], &self.scale(&square, c2))
    }

    fn add_multiple(&self, a: &mut [[u32; 2]], c: &[u32; 2], b: &[[u32; 2]]) {
        let columns = self.columns(c);
        for (a, b) in a.iter_mut().zip(b) {
            *a = self.mul_add(a, &columns, b);
        }
    }
}
