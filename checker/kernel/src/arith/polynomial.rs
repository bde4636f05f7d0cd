//! Polynomials over `Z[sqrt d]`, for identities that must hold exactly.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use crate::value::Quadratic;

/// A polynomial whose coefficient `[a, b]` is a + b sqrt d. It may have leading zeros.
#[derive(Clone, Debug)]
pub(crate) struct Polynomial<'a> {
    pub(crate) d: &'a BigInt,
    pub(crate) coefficients: Vec<[BigInt; 2]>,
}

operators!(Polynomial<'a>);

impl<'a> Polynomial<'a> {
    /// The polynomial with these rational integers as coefficients.
    pub(crate) fn integral(d: &'a BigInt, integers: impl IntoIterator<Item = BigInt>) -> Self {
        Self {
            d,
            coefficients: integers.into_iter().map(|a| [a, BigInt::ZERO]).collect(),
        }
    }

    /// The constant a + b sqrt d.
    pub(crate) fn constant(d: &'a BigInt, value: [BigInt; 2]) -> Self {
        Self {
            d,
            coefficients: vec![value],
        }
    }

    /// c times a polynomial over Q(sqrt d), where c is a multiple of every denominator.
    pub(crate) fn cleared(d: &'a BigInt, f: &[Quadratic], c: &BigInt) -> Self {
        let clear = |[a, b]: &Quadratic| [cleared(&a.0, c), cleared(&b.0, c)];
        Self {
            d,
            coefficients: f.iter().map(clear).collect(),
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coefficients.iter().flatten().all(Zero::is_zero)
    }

    pub(crate) fn times(&self, c: impl Into<BigInt>) -> Self {
        self * Self::integral(self.d, [c.into()])
    }

    pub(crate) fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Self {
            d: self.d,
            coefficients: terms.map(|(i, [a, b])| [a * i, b * i]).collect(),
        }
    }

    /// The value at an integer, as a constant polynomial.
    pub(crate) fn at(&self, x: usize) -> Self {
        let mut value = [BigInt::ZERO; 2];
        for [a, b] in self.coefficients.iter().rev() {
            value = [&value[0] * x + a, &value[1] * x + b];
        }
        Self::constant(self.d, value)
    }

    fn sum(&self, other: &Self) -> Self {
        let length = self.coefficients.len().max(other.coefficients.len());
        let mut coefficients = self.coefficients.clone();
        coefficients.resize(length, Default::default());
        for (sum, [a, b]) in coefficients.iter_mut().zip(&other.coefficients) {
            sum[0] += a;
            sum[1] += b;
        }
        Self {
            d: self.d,
            coefficients,
        }
    }

    fn difference(&self, other: &Self) -> Self {
        self + other.times(-1)
    }

    fn product(&self, other: &Self) -> Self {
        let length = (self.coefficients.len() + other.coefficients.len()).saturating_sub(1);
        let mut coefficients = vec![[BigInt::ZERO; 2]; length];
        for (i, [a, b]) in self.coefficients.iter().enumerate() {
            let bd = b * self.d;
            for (sum, [x, y]) in coefficients[i..].iter_mut().zip(&other.coefficients) {
                sum[0] += a * x + &bd * y;
                sum[1] += a * y + b * x;
            }
        }
        Self {
            d: self.d,
            coefficients,
        }
    }
}

/// The least common denominator, unless it has more than `bits` bits.
pub(crate) fn common_denominator<'a>(
    values: impl IntoIterator<Item = &'a BigRational>,
    bits: u64,
) -> Option<BigInt> {
    let mut common = BigInt::from(1);
    for value in values {
        // In lowest terms, this fraction has as its denominator the factor that is still missing.
        let fraction = BigRational::new(&common % value.denom(), value.denom().clone());
        common *= fraction.denom();
        if common.bits() > bits {
            return None;
        }
    }
    Some(common)
}

/// c times the value, where c is a multiple of its denominator.
pub(crate) fn cleared(value: &BigRational, c: &BigInt) -> BigInt {
    c / value.denom() * value.numer()
}
