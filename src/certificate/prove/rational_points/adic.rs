//! The q-adic integers to a finite precision.

use dashu_int::{
    IBig,
    ops::{ExtendedGcd, RemEuclid},
};

use crate::arithmetic::algebra::Ring;

/// Z/q^k, whose elements are the residues in 0..q^k.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Adic {
    q: u32,
    k: usize,
    modulus: IBig,
}

impl Adic {
    pub(super) fn new(q: u32, k: usize) -> Self {
        let modulus = IBig::from(q).pow(k);
        Self { q, k, modulus }
    }

    pub(super) fn modulus(&self) -> &IBig {
        &self.modulus
    }

    pub(super) fn reduce(&self, a: IBig) -> IBig {
        a.rem_euclid(&self.modulus).into()
    }

    /// The integer of least absolute value with this residue.
    pub(super) fn centred(&self, a: &IBig) -> IBig {
        let half = &self.modulus >> 1;
        self.reduce(a + &half) - half
    }

    /// The root of a polynomial function above a simple root mod q, by Newton's method.
    pub(super) fn root(&self, residue: u32, f: &impl Fn(&Self, &IBig) -> IBig) -> IBig {
        if self.k == 1 {
            return residue.into();
        }
        let coarse = Self::new(self.q, self.k.div_ceil(2));
        let x = coarse.root(residue, f);
        let step = &coarse.modulus;
        let value = f(self, &x);
        // A difference quotient is the derivative, to as many digits as the correction has.
        let slope = self.sub(&f(self, &(&x + step)), &value) / step;
        let correction = coarse.div(&(value / step), &slope);
        self.reduce(x - step * correction.expect("the root is simple"))
    }
}

impl Ring for Adic {
    type Element = IBig;

    fn integer(&self, n: i64) -> IBig {
        self.reduce(n.into())
    }

    fn is_zero(&self, a: &IBig) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &IBig, b: &IBig) -> IBig {
        self.reduce(a + b)
    }

    fn sub(&self, a: &IBig, b: &IBig) -> IBig {
        self.reduce(a - b)
    }

    fn mul(&self, a: &IBig, b: &IBig) -> IBig {
        self.reduce(a * b)
    }

    /// The residue of a negative n would be as long as the modulus.
    fn times(&self, a: &IBig, n: i64) -> IBig {
        self.reduce(a * n)
    }

    fn inverse(&self, a: &IBig) -> Option<IBig> {
        let (gcd, inverse, _) = a.gcd_ext(&self.modulus);
        gcd.is_one().then(|| self.reduce(inverse))
    }
}
