//! The factors of G modulo a prime power, which show that it has none over Z.

use dashu_int::{IBig, ops::Abs};
use necklace_check::{
    format::LocalFactors,
    limits::{MAX_CHARACTERISTIC, MAX_FACTOR_BITS},
};

use super::{
    adic::Adic,
    field::{integers, radius},
};
use crate::{
    Error, NumberField, Result,
    arithmetic::algebra::{Integers, Ring, integers::is_prime, poly},
    arithmetic::finite::{Fp, Fq, factor},
    progress,
};

/// How many primes compete for the fewest factors.
const PRIMES_TRIED: usize = 40;

pub(super) fn certify(field: &NumberField) -> Result<Option<LocalFactors>> {
    let n = field.degree();
    if n == 1 {
        return Ok(None);
    }
    let (base, residual) = fewest_factors(field);
    let q = base.modulus();
    let bound = (radius(field) + IBig::ONE).pow(n);
    let whole = |f: &Vec<u32>| Vec::from_iter(f.iter().map(|&c| IBig::from(c)));
    let mut factors = Vec::from_iter(residual.iter().map(whole));
    let most = MAX_FACTOR_BITS / u64::from(q.ilog2() + 1);
    for exponent in 1..=most as u32 {
        progress::checkpoint();
        let ring = Adic::new(q, exponent as usize);
        if products_are_large(&ring, &factors, &bound) {
            return Ok(Some(LocalFactors {
                q,
                exponent,
                factors: factors.iter().map(|f| integers(f)).collect(),
            }));
        }
        lift(field, base, &residual, ring.modulus(), &mut factors);
    }
    Err(Error::PastLimit(format!(
        "the field is past the limits of a certificate: {MAX_FACTOR_BITS} bits do not show that \
         its polynomial is irreducible; give one with smaller coefficients"
    )))
}

/// A prime at which G has no repeated factor, and its factors there in increasing order.
fn fewest_factors(field: &NumberField) -> (Fp, Vec<Vec<u32>>) {
    let factorise = |base: Fp| {
        let mut factors = factor::irreducible_factors(&base, &base.big_residues(field.modulus()));
        factors.sort();
        let degree: usize = factors.iter().map(|f| f.len() - 1).sum();
        (degree == field.degree()).then_some((base, factors))
    };
    let primes = (5..=MAX_CHARACTERISTIC).filter(|&q| is_prime(q.into()));
    let mut tried = Vec::new();
    for (base, factors) in primes.map(Fp::new).filter_map(factorise).take(PRIMES_TRIED) {
        if factors.len() == 1 {
            return (base, factors);
        }
        tried.push((base, factors));
    }
    let best = tried.into_iter().min_by_key(|(_, factors)| factors.len());
    best.expect("the discriminant is less than the product of these primes")
}

/// Whether every product of some but not all factors has a coefficient above the bound.
fn products_are_large(ring: &Adic, factors: &[Vec<IBig>], bound: &IBig) -> bool {
    // Bit i of a subset says whether it has factor i.
    let all = (1_usize << factors.len()) - 1;
    (1..all).all(|subset| {
        let members = (0..factors.len()).filter(|i| (subset >> i) & 1 == 1);
        let product = poly::product(ring, members.map(|i| factors[i].clone()));
        product.iter().any(|c| ring.centred(c).abs() > *bound)
    })
}

/// Hensel's step, from factors of G mod m to factors mod qm.
fn lift(field: &NumberField, base: Fp, residual: &[Vec<u32>], m: &IBig, factors: &mut [Vec<IBig>]) {
    let product = poly::product(&Integers, factors.to_vec());
    let difference = poly::sub(&Integers, field.modulus(), &product);
    let error = Vec::from_iter(difference.iter().map(|c| base.big_residue(&(c / m))));
    for (factor, residue) in factors.iter_mut().zip(residual) {
        let ring = Fq::new(base, residue.clone());
        let others = residual.iter().filter(|other| *other != residue).cloned();
        let cofactor = ring.reduce(poly::product(&base, others));
        let correction = ring.div(&ring.reduce(poly::trim(&base, error.clone())), &cofactor);
        let correction = correction.expect("the factors are coprime mod q");
        for (c, digit) in factor.iter_mut().zip(correction) {
            *c += m * digit;
        }
    }
}
