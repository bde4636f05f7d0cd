//! Balls as a ring, so that the algorithms for polynomials and curves apply to them.

use std::ops::Range;

use dashu_int::{IBig, UBig, Word, ops::BitTest};

use super::{Ball, Complex, ball::shifted, bound::Bound};
use crate::{
    algebra::{Ring, poly, ring::schoolbook},
    finite::multiply,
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

    /// The centres of long polynomials are multiplied exactly, as polynomials over Z.
    fn product(&self, a: &[Ball], b: &[Ball], range: Range<usize>) -> Vec<Ball> {
        progress::checkpoint();
        // That pays unless the coefficients differ in size by much more than their precision.
        let bits = a
            .iter()
            .chain(b)
            .map(|c| c.size.top_bit() - c.exponent)
            .max()
            .unwrap_or(0)
            .max(64);
        let top = a
            .iter()
            .chain(b)
            .map(|c| c.size.top_bit())
            .max()
            .unwrap_or(0)
            .max(0);
        if a.len().min(b.len()).min(range.len()) as i64 * bits < 14 * (bits + top) {
            return schoolbook(self, a, b, range);
        }
        let [([x, y], first), ([u, v], second)] = [a, b].map(|f| {
            let least = f.iter().fold(0, |least, c| c.exponent.min(least));
            let parts = f.iter().map(|c| {
                (
                    shifted(&c.re, c.exponent - least),
                    shifted(&c.im, c.exponent - least),
                )
            });
            (
                <[Vec<IBig>; 2]>::from(parts.unzip::<_, _, Vec<_>, Vec<_>>()),
                least,
            )
        });
        let times = |f: &[IBig], g: &[IBig]| packed_product(f, g, range.clone());
        let xu = times(&x, &u);
        let yv = times(&y, &v);
        let imaginary = if is_zero(&y) || is_zero(&v) {
            sums(&times(&x, &v), &times(&y, &u))
        } else {
            // Three products serve for four.
            let all = times(&sums(&x, &y), &sums(&u, &v));
            let parts = all.into_iter().zip(sums(&xu, &yv));
            parts.map(|(all, others)| all - others).collect()
        };
        let coefficient = |(n, k): (usize, usize)| {
            let terms = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
            let radius = terms.fold(Bound::ZERO, |sum, i| sum + a[i].product_radius(&b[k - i]));
            Ball::new(
                &xu[n] - &yv[n],
                imaginary[n].clone(),
                first + second,
                radius,
            )
        };
        range.clone().enumerate().map(coefficient).collect()
    }
}

fn is_zero(f: &[IBig]) -> bool {
    f.iter().all(IBig::is_zero)
}

fn sums(f: &[IBig], g: &[IBig]) -> Vec<IBig> {
    f.iter().zip(g).map(|(a, b)| a + b).collect()
}

/// Kronecker's substitution: the polynomials are the digits of two integers.
fn packed_product(a: &[IBig], b: &[IBig], range: Range<usize>) -> Vec<IBig> {
    if is_zero(a) || is_zero(b) {
        return vec![IBig::ZERO; range.len()];
    }
    let bits: usize = [a, b]
        .iter()
        .filter_map(|f| f.iter().map(BitTest::bit_len).max())
        .sum();
    let words = (bits + a.len().ilog2() as usize + 4).div_ceil(Word::BITS as usize);
    // With half the base added, every digit is positive.
    let half = IBig::ONE << (words * Word::BITS as usize - 1);
    let halves = |length| IBig::from(UBig::from_words(&half.as_sign_words().1.repeat(length)));
    let pack = |f: &[IBig]| {
        let digits = Vec::from_iter(f.iter().map(|c| (c + &half).as_sign_words().1.to_vec()));
        UBig::from_words(&digits.concat()) - halves(f.len())
    };
    let product = multiply(&pack(a), &pack(b)) + halves(range.end.max(a.len() + b.len()));
    let digits = product
        .as_sign_words()
        .1
        .chunks(words)
        .skip(range.start)
        .take(range.len());
    digits
        .map(|digit| UBig::from_words(digit) - &half)
        .collect()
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
