//! The commutator sieve, which extends the theorem to every p. The manual's `trust.md` has the proof.
//!
//! If the Heegner points D1 and D2 meet mod l, then l p^2 divides a positive (D1 D2 - t^2)/4: it
//! is the degree of a commutator, which is not zero by Deuring's reduction theorem.

use crate::arith::is_prime;
use crate::error::Result;
use crate::format::CollisionClaim;
use crate::proof::curves::LARGEST_PRODUCT;

/// Every t >= 0 for which (D1 D2 - t^2)/4 is a positive multiple of l p^2. With p <= 2^9,
/// 4 l p^2 is below 2^52.
pub(crate) fn solutions(p: u32, l: u32, [d1, d2]: [u8; 2]) -> impl Iterator<Item = u64> {
    let (product, step) = (
        u64::from(d1) * u64::from(d2),
        4 * u64::from(l) * u64::from(p * p),
    );
    (0..)
        .take_while(move |t| t * t < product)
        .filter(move |t| (product - t * t) % step == 0)
}

/// The sieve and the geometry are two routes, and must agree on a collision of Heegner points.
pub(crate) fn check_collision(&CollisionClaim { p, l, j, points }: &CollisionClaim) -> Result<()> {
    let ramified = points.iter().any(|point| point.ramified);
    if ramified
        || solutions(p, l, points.map(|point| point.abs_d))
            .next()
            .is_some()
    {
        return Ok(());
    }
    Err(
        refuse!(Rejected, Sieve, "the sieve excludes this collision")
            .at_l(l)
            .at_j(j)
            .at_d(&points),
    )
}

/// Checks that every p that the bound 5 p^2 <= D1 D2/4 leaves open has a certificate.
pub(crate) fn check_all_primes(certified: &[u32]) -> Result<()> {
    for p in (5..)
        .take_while(|p| 4 * 5 * p * p <= LARGEST_PRODUCT)
        .filter(|&p| is_prime(p))
    {
        let is_certified = certified.contains(&p);
        ensure!(
            is_certified,
            Sieve,
            "`all_primes` needs p = {p}, which has no certificate"
        );
    }
    Ok(())
}
