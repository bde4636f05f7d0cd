//! Upper bounds on lengths, in integers that are always rounded up.

use std::ops::{Add, Mul};

use dashu_int::{IBig, Word};

/// The number mantissa 2^exponent. Unless it is zero, the mantissa has exactly `BITS` bits, so
/// that the derived order is that of the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Bound {
    exponent: i64,
    mantissa: u64,
}

/// Each operation overshoots by a factor below 1 + 2^(3 - BITS).
const BITS: u32 = 31;

impl Bound {
    pub(super) const ZERO: Self = Self {
        exponent: i64::MIN / 4,
        mantissa: 0,
    };

    /// At least n 2^exponent.
    pub(super) fn new(n: u64, exponent: i64) -> Self {
        let Some(top) = n.checked_ilog2() else {
            return Self::ZERO;
        };
        match (top + 1).checked_sub(BITS) {
            Some(0) => Self {
                exponent,
                mantissa: n,
            },
            Some(excess) => Self::new(((n - 1) >> excess) + 1, exponent + i64::from(excess)),
            None => Self::new(n << (BITS - top - 1), exponent - i64::from(BITS - top - 1)),
        }
    }

    /// At least |n| 2^exponent.
    pub(super) fn of(n: &IBig, exponent: i64) -> Self {
        let word = |w: Word, place: usize| {
            Self::new(w as _, exponent + (place as u32 * Word::BITS) as i64)
        };
        match n.as_sign_words().1 {
            [] => Self::ZERO,
            [only] => word(*only, 0),
            [rest @ .., low, high] => {
                word(*high, rest.len() + 1) + word(*low, rest.len()) + word(1, rest.len())
            }
        }
    }

    /// A number near 2^size. Floating point may choose a length, but never vouches for one.
    pub(super) fn near(size: f64) -> Self {
        match size.is_finite() {
            true => Self::new(1, size.ceil() as i64),
            false => Self::ZERO,
        }
    }

    /// An estimate of the logarithm to base 2.
    pub(super) fn log2(self) -> f64 {
        (self.mantissa as f64).log2() + self.exponent as f64
    }

    /// The logarithm to base 2, rounded down. For zero it is far below any other.
    pub(super) fn top_bit(self) -> i64 {
        self.exponent + i64::from(BITS) - 1
    }

    pub(super) fn shifted(self, by: i64) -> Self {
        Self::new(self.mantissa, self.exponent + by)
    }

    /// At least the quotient by the number that `other` is a tight bound on.
    pub(super) fn divided_by(self, other: Self) -> Self {
        let quotient = (self.mantissa << 32).div_ceil(other.mantissa - (1 << 8));
        Self::new(quotient, self.exponent - other.exponent - 32)
    }

    /// At least the square root of the sum of the squares.
    pub(super) fn hypot(self, other: Self) -> Self {
        let (exponent, [a, b]) = self.aligned(other);
        Self::new(
            if b == 0 {
                a
            } else {
                (a * a + b * b).isqrt() + 1
            },
            exponent,
        )
    }

    /// The greater and the lesser mantissa, for one exponent.
    fn aligned(self, other: Self) -> (i64, [u64; 2]) {
        let high = self.max(other);
        let low = self.min(other);
        let unit = 1 << (high.exponent - low.exponent).min(32);
        (
            high.exponent,
            [high.mantissa, (low.mantissa + unit - 1) >> unit.ilog2()],
        )
    }
}

impl Add for Bound {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (exponent, [a, b]) = self.aligned(other);
        Self::new(a + b, exponent)
    }
}

impl Mul for Bound {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::new(
            self.mantissa * other.mantissa,
            self.exponent + other.exponent,
        )
    }
}
