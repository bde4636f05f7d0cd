//! That K is a field, by the method of Zassenhaus.
//!
//! Suppose that G is, mod q^e, a product of monic polynomials that are irreducible and different
//! mod q. By Hensel's lemma, a monic factor of G over Z is then the product of some of them mod q^e.
//! Its roots are at most R, so its coefficients are at most (R + 1)^n.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::number_field::NumberField;
use crate::arith::{Field, add_product, increases, is_prime, reduce_integer};
use crate::error::Result;
use crate::limits::{MAX_CHARACTERISTIC, MAX_FACTOR_BITS};
use crate::witness::LocalFactors;

pub(super) fn check(field: &NumberField, witness: Option<&LocalFactors>) -> Result<()> {
    let is_in_place = witness.is_some() == (field.degree() > 1);
    ensure!(
        is_in_place,
        Irreducible,
        "the factors are missing, or are not needed"
    );
    let Some(witness) = witness else {
        return Ok(());
    };
    let modulus = prime_power(witness)?;
    let factors = local_factors(field, witness, &modulus)?;

    let are_few = factors.len() <= field.degree();
    ensure!(
        are_few,
        Irreducible,
        "there are more factors than the degree allows"
    );

    // Bit i of a subset says whether it has factor i. There are at most 12.
    let all = (1_u32 << factors.len()) - 1;
    let product_of = |subset: u32| {
        let mut result = vec![BigInt::one()];
        for (i, factor) in factors.iter().enumerate() {
            if (subset >> i) & 1 == 1 {
                let mut product = Vec::new();
                add_product(&mut product, &result, factor);
                result = centred(&product, &modulus);
            }
        }
        result
    };
    let is_factorisation = product_of(all) == centred(&field.polynomial, &modulus);
    ensure!(
        is_factorisation,
        Irreducible,
        "the product of the factors is not the field's polynomial"
    );
    let bound = field.factor_bound();
    for subset in 1..all {
        let is_too_large = product_of(subset).iter().any(|c| c.abs() > bound);
        ensure!(
            is_too_large,
            Irreducible,
            "a product of factors may divide the field's polynomial over Z"
        );
    }
    Ok(())
}

/// q^e.
fn prime_power(witness: &LocalFactors) -> Result<BigInt> {
    let LocalFactors { q, exponent, .. } = *witness;
    let is_small =
        q <= MAX_CHARACTERISTIC && BigInt::from(q).bits() * u64::from(exponent) <= MAX_FACTOR_BITS;
    ensure!(is_small, PastLimit: Irreducible, "the prime or its power is past the limit");
    ensure!(
        is_prime(q) && exponent > 0,
        Irreducible,
        "the modulus is not a power of a prime"
    );
    Ok(BigInt::from(q).pow(exponent))
}

/// The factors, which are monic and reduced, and mod q are irreducible and different.
fn local_factors(
    field: &NumberField,
    witness: &LocalFactors,
    modulus: &BigInt,
) -> Result<Vec<Vec<BigInt>>> {
    let mut factors = Vec::new();
    let mut residues = Vec::new();
    for written in &witness.factors {
        let factor: Vec<BigInt> = written.iter().map(|c| c.0.clone()).collect();
        let is_monic =
            (2..=field.degree() + 1).contains(&factor.len()) && factor[factor.len() - 1].is_one();
        let is_reduced = factor.iter().all(|c| !c.is_negative() && c < modulus);
        ensure!(
            is_monic && is_reduced,
            Irreducible,
            "a factor is not monic and reduced, of a possible degree"
        );
        let residue: Vec<u32> = factor
            .iter()
            .map(|c| reduce_integer(c, witness.q))
            .collect();
        Field::new(witness.q, &residue)?;
        factors.push(factor);
        residues.push(residue);
    }
    ensure!(
        increases(&residues),
        Irreducible,
        "the factors do not increase mod q"
    );
    Ok(factors)
}

/// The residues of least absolute value.
fn centred(f: &[BigInt], modulus: &BigInt) -> Vec<BigInt> {
    let least = |c: &BigInt| {
        let residue = (c % modulus + modulus) % modulus;
        if &residue * 2 > *modulus {
            residue - modulus
        } else {
            residue
        }
    };
    f.iter().map(least).collect()
}
