//! The `meetings` certificate: the primes at which two CM divisors meet.
//!
//! See "Meetings" in `trust.md`. The checker finds the primes by the search in `ternary`.

use std::collections::BTreeSet;

use crate::arith::{increases, is_non_square, prime_divisors};
use crate::error::Result;
use crate::format::{DivisorName, Meeting, MeetingClaim, PointName, Records};
use crate::limits::MAX_MEETING_D;
use crate::proof::cm_points;
use crate::proof::ternary::{Condition, Roots, reduced_abs_d};
use crate::schedule::Schedule;

pub(crate) fn check(file: &Records<Meeting>, schedule: Schedule) -> Result<Vec<MeetingClaim>> {
    let p = file.p;
    ensure!(
        !file.records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    let are_ordered = increases(file.records.iter().map(|record| record.points));
    ensure!(
        are_ordered,
        Obligations,
        "the meetings do not increase by their divisors"
    );
    let rational = cm_points::rational(p)?;
    schedule.map(&file.records, |record| {
        check_record(p, &rational, record).map_err(|e| e.at_d(&record.points))?;
        Ok(record.claim(p))
    })
}

impl Meeting {
    /// What this is to show at the level p.
    pub fn claim(&self, p: u32) -> MeetingClaim {
        MeetingClaim {
            p,
            points: self.points,
            primes: self.primes.clone(),
        }
    }
}

fn check_record(p: u32, rational: &[PointName], record: &Meeting) -> Result<()> {
    ensure!(
        increases(record.points),
        Obligations,
        "the two divisors are not different and in order"
    );
    for divisor in record.points {
        let abs_d = divisor.abs_d;
        ensure!(
            abs_d <= MAX_MEETING_D,
            PastLimit: Obligations,
            "-D is past the limit of {MAX_MEETING_D}"
        );
        let exists = if divisor.ramified {
            abs_d == 3 && rational.iter().any(|point| point.ramified)
        } else {
            matches!(abs_d % 4, 0 | 3) && is_non_square(-i64::from(abs_d), p)
        };
        ensure!(exists, Obligations, "{divisor} is not a CM divisor of X");
    }
    let mut primes = candidates(p, record.points);
    primes.retain(|&l| l != p && meet(p, l, record.points));
    let are_listed = primes.iter().eq(&record.primes);
    ensure!(
        are_listed,
        Meeting,
        "the divisors meet at the primes {primes:?}"
    );
    Ok(())
}

fn condition(divisors: [DivisorName; 2]) -> Condition {
    if divisors.iter().any(|divisor| divisor.ramified) {
        Condition::Anticommute
    } else {
        Condition::Commute
    }
}

/// Primes among which are all at which the divisors meet. Unless l divides D1 D2, the norms are |D1|
/// and |D2|, so l divides some (D1 D2 - t^2)/4. For two Heegner divisors, p^2 divides that too.
fn candidates(p: u32, divisors: [DivisorName; 2]) -> BTreeSet<u32> {
    let product = divisors[0].abs_d * divisors[1].abs_d;
    let modulus = match condition(divisors) {
        Condition::Commute => 4 * p * p,
        Condition::Anticommute => 4,
    };
    let mut primes = BTreeSet::from_iter(prime_divisors(product));
    for t in (0..).take_while(|t| t * t < product) {
        if (product - t * t).is_multiple_of(modulus) {
            primes.extend(prime_divisors((product - t * t) / 4));
        }
    }
    primes
}

fn meet(p: u32, l: u32, divisors: [DivisorName; 2]) -> bool {
    let [d, e] = divisors.map(|divisor| reduced_abs_d(divisor.abs_d, l));
    let condition = condition(divisors);
    let have_one_order = condition == Condition::Commute && d == e;
    have_one_order
        || Roots {
            p: p.into(),
            d,
            e,
            condition,
        }
        .exist_mod(l)
}
