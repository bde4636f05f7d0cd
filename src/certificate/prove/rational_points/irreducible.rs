//! The factors of G modulo a prime power, which show that it has none over Z.

use dashu_int::{IBig, ops::Abs};
use necklace_check::{
    format,
    limits::{MAX_CHARACTERISTIC, MAX_FACTOR_BITS},
};

use super::field::{integers, radius};
use crate::{
    Error, NumberField, Result,
    arithmetic::algebra::integers::is_prime,
    arithmetic::finite::{Fp, hensel::LocalFactors},
};

pub(super) fn certify(field: &NumberField) -> Result<Option<format::LocalFactors>> {
    let n = field.degree();
    if n == 1 {
        return Ok(None);
    }
    let primes = (5..=MAX_CHARACTERISTIC).filter(|&q| is_prime(q.into()));
    let mut local = LocalFactors::new(field.modulus(), primes.map(Fp::new));
    let q = local.base.modulus();
    let bound = (radius(field) + IBig::ONE).pow(n);
    let most = MAX_FACTOR_BITS / u64::from(q.ilog2() + 1);
    for exponent in 1..=most as u32 {
        if products_are_large(&local, &bound) {
            return Ok(Some(format::LocalFactors {
                q,
                exponent,
                factors: local.factors.iter().map(|f| integers(f)).collect(),
            }));
        }
        local.lift();
    }
    Err(Error::PastLimit(format!(
        "the field is past the limits of a certificate: {MAX_FACTOR_BITS} bits do not show that \
         its polynomial is irreducible; give one with smaller coefficients"
    )))
}

/// Whether every product of some but not all factors has a coefficient above the bound.
fn products_are_large(local: &LocalFactors, bound: &IBig) -> bool {
    // Bit i of a subset says whether it has factor i.
    let count = local.factors.len();
    (1..(1_usize << count) - 1).all(|subset| {
        let members = (0..count).filter(|i| (subset >> i) & 1 == 1);
        local.product(members).iter().any(|c| c.abs() > *bound)
    })
}
