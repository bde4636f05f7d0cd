//! F_l as a ring: which loop does each operation on slices.

use std::ops::Range;

use super::{Fp, convolution, ntt};
use crate::arithmetic::algebra::{Ring, ring::schoolbook};

impl Ring for Fp {
    type Element = u32;

    const LONG: usize = 1024;

    #[inline(always)]
    fn integer(&self, n: i64) -> u32 {
        self.residue(n)
    }

    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }

    fn one(&self) -> u32 {
        1
    }

    #[inline(always)]
    fn add(&self, a: &u32, b: &u32) -> u32 {
        self.fold(a + b)
    }

    #[inline(always)]
    fn sub(&self, a: &u32, b: &u32) -> u32 {
        self.fold(a + self.modulus() - b)
    }

    #[inline(always)]
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        self.reduce(u64::from(*a) * u64::from(*b))
    }

    fn inverse(&self, a: &u32) -> Option<u32> {
        let mut r = [self.modulus(), *a];
        let mut s = [0_i64, 1];
        while r[1] > 1 {
            s = [s[1], s[0] - i64::from(r[0] / r[1]) * s[1]];
            r = [r[1], r[0] % r[1]];
        }
        (r[1] == 1).then(|| self.residue(s[1]))
    }

    fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        convolution::dot(*self, a, b)
    }

    fn multiple(&self, c: &u32, b: &[u32]) -> Vec<u32> {
        // A copy is much cheaper to allocate than zeros.
        let mut multiple = b.to_vec();
        self.add_multiple(&mut multiple, &self.sub(c, &1), b);
        multiple
    }

    fn add_multiple(&self, a: &mut [u32], c: &u32, b: &[u32]) {
        convolution::add_multiple(*self, a, *c, b);
    }

    fn add_sparse_product(&self, sum: &mut [u32], terms: &[(usize, u32)], b: &[u32], start: usize) {
        convolution::add_sparse_product(*self, sum, terms, b, start);
    }

    fn product(&self, a: &[u32], b: &[u32], range: Range<usize>) -> Vec<u32> {
        let [a, b] = [a, b].map(|f| &f[..f.len().min(range.end)]);
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        match convolution::is_short(*self, short.len()) {
            _ if short.len() * long.len() <= 16 => schoolbook(self, short, long, range),
            true => convolution::blockwise(*self, short, long, range),
            false => ntt::product(*self, short, long, range),
        }
    }
}
