//! Long integers. They are dashu's inside the prover, and num-bigint's in the public API and in
//! certificates.

use dashu_int::{
    IBig, Sign, UBig,
    ops::{Abs, Gcd, NthRoot, UnsignedAbs},
};
use dashu_ratio::RBig;
use num_bigint::BigInt;
use num_rational::BigRational;

use super::Ring;

/// The ring Z.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Integers;

impl Ring for Integers {
    type Element = IBig;

    fn integer(&self, n: i64) -> IBig {
        n.into()
    }

    fn is_zero(&self, a: &IBig) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &IBig, b: &IBig) -> IBig {
        a + b
    }

    fn sub(&self, a: &IBig, b: &IBig) -> IBig {
        a - b
    }

    fn mul(&self, a: &IBig, b: &IBig) -> IBig {
        a * b
    }

    fn inverse(&self, a: &IBig) -> Option<IBig> {
        a.abs().is_one().then(|| a.clone())
    }
}

/// The greatest common divisor, which is zero for two zeros.
pub(crate) fn gcd(a: &IBig, b: &IBig) -> IBig {
    if a.is_zero() && b.is_zero() {
        IBig::ZERO
    } else {
        a.gcd(b).into()
    }
}

pub(crate) fn to_ibig(n: &BigInt) -> IBig {
    let magnitude = IBig::from(UBig::from_le_bytes(&n.magnitude().to_bytes_le()));
    if n.sign() == num_bigint::Sign::Minus {
        -magnitude
    } else {
        magnitude
    }
}

pub(crate) fn to_bigint(n: &IBig) -> BigInt {
    let (sign, magnitude) = n.clone().into_parts();
    let magnitude = BigInt::from_bytes_le(num_bigint::Sign::Plus, &magnitude.to_le_bytes());
    if sign == Sign::Negative {
        -magnitude
    } else {
        magnitude
    }
}

pub(crate) fn to_rational(x: &RBig) -> BigRational {
    BigRational::new_raw(
        to_bigint(x.numerator()),
        to_bigint(x.denominator().as_ibig()),
    )
}

/// The k-th root of n, if that is an integer.
pub(crate) fn exact_root(n: &UBig, k: usize) -> Option<UBig> {
    let root = if n.is_zero() {
        UBig::ZERO
    } else {
        NthRoot::nth_root(n, k)
    };
    (root.pow(k) == *n).then_some(root)
}

/// A positive n divided by the k-th powers that show without factoring it: those of small primes,
/// and those that common divisors with `hint` bring out.
pub(crate) fn without_powers(n: IBig, k: usize, hint: IBig) -> IBig {
    let mut n = n.unsigned_abs();
    let mut core = IBig::ONE;
    let mut remove = |factor: IBig, n: &mut UBig| {
        let factor = factor.unsigned_abs();
        if let Some(times) = n.remove(&factor).filter(|times| times % k != 0)
            && exact_root(&factor, k).is_none()
        {
            core *= factor.pow(times % k);
        }
    };
    (2..1000).for_each(|small| remove(small.into(), &mut n));
    for factor in coprime_base(vec![n.clone().into(), hint.abs().max(IBig::ONE)]) {
        remove(factor, &mut n);
    }
    core
}

/// Pairwise coprime integers above 1, of whose powers each given one is a product.
pub(crate) fn coprime_base(mut pending: Vec<IBig>) -> Vec<IBig> {
    let mut base: Vec<IBig> = Vec::new();
    while let Some(n) = pending.pop() {
        if let Some(i) = base.iter().position(|b| !gcd(b, &n).is_one()) {
            let other = base.swap_remove(i);
            let common = gcd(&other, &n);
            pending.extend([other / &common, n / &common, common]);
        } else if !n.is_one() {
            base.push(n);
        }
    }
    base
}
