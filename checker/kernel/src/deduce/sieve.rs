//! The commutator sieve, which extends the proof by necklaces to every p. This is step 7 of
//! `trust.md`.
//!
//! If the Heegner points D1 and D2 meet mod l and are no family, then l p^2 divides a positive
//! (D1 D2 - t^2)/4. That is the degree of a commutator.

use alloc::vec::Vec;

use crate::arith::is_prime;
use crate::proof::cm_points::ORDERS;

/// The largest product of two different discriminants.
const LARGEST_PRODUCT: u32 = ORDERS[11] * ORDERS[12];

/// The primes p >= 5 at which two Heegner points can have a commutator other than zero modulo a
/// prime that is at least `least_l`: those with 4 l p^2 <= D1 D2 for the largest product. They
/// include the levels 5 and 7 of `-3r`.
pub(crate) fn open_levels(least_l: u32) -> Vec<u32> {
    let within_bound = (5..).take_while(|p| 4 * least_l * p * p <= LARGEST_PRODUCT);
    within_bound.filter(|&p| is_prime(p)).collect()
}
