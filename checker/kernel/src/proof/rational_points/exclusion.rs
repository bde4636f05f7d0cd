//! That the other points above j are not rational.
//!
//! If a necklace N gives a rational point, then G'(theta) W(N) is a sum of c_i theta^i with integers
//! |c_i| <= C. Let u_i be congruent to lambda theta^i mod q^k. Then lambda G'(theta) W(N) is congruent
//! to the sum of the c_i u_i, which is at most C times the sum of the |u_i|. This holds for any
//! lambda and k. They only decide how many necklaces fail it.

use alloc::collections::BTreeSet;

use num_bigint::BigInt;

use super::setting::Setting;
use crate::error::Result;
use crate::proof::involution::Involution;

/// With so many bits to spare, a good multiplier all but surely excludes each irrational value.
const SPARE_BITS: u64 = 64;

/// Gives the number of points that are not excluded.
pub(super) fn check(setting: &Setting, multiplier: &BigInt) -> Result<u32> {
    let n = setting.field.degree();
    // By Lagrange, the c_i are the coefficients of the trace of W(N) G(x)/(x - theta).
    let coordinate_bound = setting.bound() * n * setting.field.factor_bound();
    let k = setting.precision(n as u64 * (coordinate_bound.bits() + SPARE_BITS))?;
    let at = setting.evaluation(k);
    let ring = &at.ring;
    ensure!(
        ring.reduce(multiplier.clone()) == *multiplier,
        Bound,
        "the multiplier is not a residue mod q^{k}"
    );

    let mut threshold = BigInt::ZERO;
    let mut u = multiplier.clone();
    for _ in 0..n {
        threshold += &coordinate_bound * ring.size(u.clone());
        u = ring.reduce(u * &at.theta);
    }
    let automorphisms = setting.automorphisms(&at);
    let mut points = BTreeSet::new();
    for necklace in Involution::all(setting.p) {
        if ring.size(multiplier * setting.value(&at, necklace)) <= threshold {
            points.insert(necklace.orbit(&automorphisms));
        }
    }
    Ok(u32::try_from(points.len()).expect("there are fewer than p^2 necklaces"))
}
