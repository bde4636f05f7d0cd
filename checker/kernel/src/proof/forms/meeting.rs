//! The primes at which two CM divisors meet. See "Meetings" in `trust.md`.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::ternary::have_roots;
use crate::arith::{increases, prime_divisors};
use crate::claim::MeetingClaim;
use crate::error::Result;
use crate::limits::MAX_MEETING_D;
use crate::proof::cm_points::{self, is_family, is_heegner};
use crate::value::CmName;
use crate::witness::Meeting;

pub(crate) fn check(p: u32, witness: &Meeting) -> Result<MeetingClaim> {
    let points = witness.points;
    ensure!(
        increases(points),
        Obligations,
        "the two divisors are not different and in order"
    );
    for divisor in points {
        ensure!(
            divisor.abs_d <= MAX_MEETING_D,
            PastLimit: Obligations,
            "-D is past the limit of {MAX_MEETING_D}"
        );
        let is_ramified_point = divisor.ramified && cm_points::rational(p).contains(&divisor);
        let exists = is_heegner(divisor, p) || is_ramified_point;
        ensure!(exists, Obligations, "{divisor} is not a CM divisor of X");
    }
    let mut primes = Vec::from_iter(candidates(p, points));
    primes.retain(|&l| l != p && (is_family(l, points) || have_roots(p, l, points)));
    ensure!(
        primes == witness.primes,
        Meeting,
        "the divisors meet at the primes {primes:?}"
    );
    Ok(MeetingClaim { p, points, primes })
}

/// Primes among which are all at which the divisors meet. Unless l divides D1 D2, the norms are |D1|
/// and |D2|, so l divides some (D1 D2 - t^2)/4. For two Heegner divisors, p^2 divides that too.
fn candidates(p: u32, divisors: [CmName; 2]) -> BTreeSet<u32> {
    let product = divisors[0].abs_d * divisors[1].abs_d;
    let has_ramified_point = divisors.iter().any(|divisor| divisor.ramified);
    let modulus = if has_ramified_point { 4 } else { 4 * p * p };
    let mut primes = BTreeSet::from_iter(prime_divisors(product));
    for t in (0..).take_while(|t| t * t < product) {
        if (product - t * t).is_multiple_of(modulus) {
            primes.extend(prime_divisors((product - t * t) / 4));
        }
    }
    primes
}
