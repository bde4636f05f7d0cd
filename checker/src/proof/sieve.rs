//! The commutator sieve, which extends the theorem to every p. The manual's `trust.md` has the proof.
//!
//! If the Heegner points D1 and D2 meet mod l, then l p^2 divides a positive (D1 D2 - t^2)/4: it
//! is the degree of a commutator, which is not zero by Deuring's reduction theorem.

use crate::arith::is_prime;
use crate::error::Result;
use crate::format::CollisionClaim;
use crate::proof::cm_points::ORDERS;

/// The largest product of two different discriminants.
const LARGEST_PRODUCT: u32 = ORDERS[11] as u32 * ORDERS[12] as u32;

/// Every t >= 0 for which (D1 D2 - t^2)/4 is a positive multiple of l p^2. With p <= 2^9,
/// 4 l p^2 is below 2^52.
pub(crate) fn solutions(p: u32, l: u32, [d1, d2]: [u8; 2]) -> impl Iterator<Item = u64> {
    let product = u64::from(d1) * u64::from(d2);
    let modulus = 4 * u64::from(l) * u64::from(p * p);
    let traces = (0..).take_while(move |t| t * t < product);
    traces.filter(move |t| (product - t * t) % modulus == 0)
}

/// Checks that a collision of Heegner points, which was found by comparing necklaces, has a t as in
/// `solutions`. This is only a guard, and it says nothing of `-3r`.
pub(crate) fn check_collision(collision: &CollisionClaim) -> Result<()> {
    let CollisionClaim { p, l, j, points } = *collision;
    let has_ramified_point = points.iter().any(|point| point.ramified);
    let has_solution = solutions(p, l, points.map(|point| point.abs_d))
        .next()
        .is_some();
    if has_ramified_point || has_solution {
        return Ok(());
    }
    let error = refuse!(Rejected, Sieve, "the sieve excludes this collision");
    Err(error.at_l(l).at_j(j).at_d(&points))
}

/// The primes p >= 5 at which two Heegner points can have a commutator other than zero modulo a
/// prime that is at least `least_l`: those with 4 l p^2 <= D1 D2 for the largest product.
pub(crate) fn open_levels(least_l: u32) -> impl Iterator<Item = u32> {
    let within_bound = (5..).take_while(move |p| 4 * least_l * p * p <= LARGEST_PRODUCT);
    within_bound.filter(|&p| is_prime(p))
}

/// Checks that every p that the bound leaves open for l >= 5 has a certificate.
pub(crate) fn check_all_primes(certified: &[u32]) -> Result<()> {
    for p in open_levels(5) {
        let is_certified = certified.contains(&p);
        ensure!(
            is_certified,
            Sieve,
            "`all_primes` needs p = {p}, which has no certificate"
        );
    }
    Ok(())
}
