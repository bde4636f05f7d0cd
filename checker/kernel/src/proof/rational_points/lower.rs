//! That some points above j are rational.
//!
//! Let N be a necklace and w an element of `Z[theta]`. Then G'(theta) W(N) - w is an algebraic
//! integer of degree at most n p (p - 1)/2, whose conjugates are at most some H. If q^k divides its
//! image in Z_q, then q^k divides its norm. With q^k above H to that degree, the norm must be zero.
//! So W(N) lies in K, and Galois moves N only among the necklaces with that value. These are one
//! point of X, because `find_necklaces` checks that they are one orbit under the automorphisms.

use alloc::vec::Vec;

use num_bigint::BigInt;

use super::setting::{COARSE_PRECISION, Setting};
use crate::error::Result;
use crate::proof::involution::{Involution, Orbit};

/// Gives the number of points that are shown to be rational.
pub(super) fn check(setting: &Setting) -> Result<u32> {
    let written = setting.witness.values.iter();
    let values = written.map(|w| setting.field.integer(w));
    let values = values.collect::<Result<Vec<_>>>()?;
    if values.is_empty() {
        return Ok(0);
    }
    let precision = precision(setting, &values)?;
    let necklaces = find_necklaces(setting, &values)?;
    let fine = setting.evaluation(precision);
    for (necklace, w) in necklaces.into_iter().zip(&values) {
        ensure!(
            setting.value(&fine, necklace) == fine.embed(w),
            Bound,
            "a value is not that of the function"
        );
    }
    Ok(u32::try_from(values.len()).expect("each has a necklace of its own"))
}

/// A k with q^k > H^(n p (p - 1)/2), where H bounds every conjugate of G'(theta) W(N) - w.
fn precision(setting: &Setting, values: &[Vec<BigInt>]) -> Result<u32> {
    let field = setting.field;
    let value_bound = values.iter().map(|w| field.size(w)).max();
    let height = field.size(&field.different()) * setting.bound() + value_bound.unwrap_or_default();
    // W(N) has at most one conjugate over K for each necklace.
    let p = u64::from(setting.p);
    let degree = field.degree() as u64 * p * (p - 1) / 2;
    setting.precision(height.bits() * degree)
}

/// A necklace for each value. Checks that, to the coarse precision, the necklaces with that value
/// are exactly one orbit under the automorphisms.
fn find_necklaces(setting: &Setting, values: &[Vec<BigInt>]) -> Result<Vec<Involution>> {
    let coarse = setting.evaluation(COARSE_PRECISION);
    let automorphisms = setting.automorphisms(&coarse);
    let mut necklaces: Vec<(Involution, BigInt)> = Vec::new();
    for necklace in Involution::all(setting.p) {
        necklaces.push((necklace, setting.value(&coarse, necklace)));
    }

    let mut found = Vec::new();
    for w in values {
        // Each orbit is taken out once it is used, so no two values can have the same one.
        let residue = coarse.embed(w);
        let matching = necklaces.extract_if(.., |(_, value)| *value == residue);
        let matching: Orbit = matching.map(|(necklace, _)| necklace).collect();
        let Some(&necklace) = matching
            .first()
            .filter(|first| first.orbit(&automorphisms) == matching)
        else {
            return Err(refuse!(
                Rejected,
                Bound,
                "a value is not that of exactly one further point"
            ));
        };
        found.push(necklace);
    }
    Ok(found)
}
