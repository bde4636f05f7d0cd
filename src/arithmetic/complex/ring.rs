//! Balls as a ring, so that the algorithms for polynomials and curves apply to them.

use std::ops::Range;

use dashu_int::IBig;

use super::{Ball, Complex, bound::Bound, centres};
use crate::{
    arithmetic::algebra::{Ring, poly, ring::schoolbook},
    progress,
};

impl Ring for Complex {
    type Element = Ball;

    fn integer(&self, n: i64) -> Ball {
        Ball::exact(n)
    }

    fn is_zero(&self, a: &Ball) -> bool {
        a.size.max(a.radius) == Bound::ZERO
    }

    fn add(&self, a: &Ball, b: &Ball) -> Ball {
        a + b
    }

    fn sub(&self, a: &Ball, b: &Ball) -> Ball {
        a - b
    }

    fn mul(&self, a: &Ball, b: &Ball) -> Ball {
        a * b
    }

    /// An exact number does not say to what precision its inverse is wanted.
    fn inverse(&self, a: &Ball) -> Option<Ball> {
        match a.radius {
            Bound::ZERO => (*a == self.one()).then(|| self.one()),
            _ => a.inverse().ok(),
        }
    }

    fn times(&self, a: &Ball, n: i64) -> Ball {
        a.times(n)
    }

    fn divided_by(&self, a: &Ball, n: i64) -> Ball {
        a.divided_by(n)
    }

    fn product(&self, a: &[Ball], b: &[Ball], range: Range<usize>) -> Vec<Ball> {
        progress::checkpoint();
        if !centres::pay(a, b, range.len()) {
            return schoolbook(self, a, b, range);
        }
        // A leading 1 would become as long as the other centres, so it is multiplied apart.
        for (f, g) in [(a, b), (b, a)] {
            if let Some(lower) = f.strip_suffix(&[self.one()]) {
                let mut product = self.product(lower, g, range.clone());
                let leading = [(lower.len(), self.one())];
                self.add_sparse_product(&mut product, &leading, g, range.start);
                return product;
            }
        }
        centres::product(a, b, range)
    }
}

impl Ball {
    /// The value here of the polynomial with these integer coefficients.
    pub(crate) fn evaluate(&self, f: &[IBig]) -> Self {
        poly::evaluate(
            &Complex,
            &Vec::from_iter(f.iter().cloned().map(Self::exact)),
            self,
        )
    }
}
