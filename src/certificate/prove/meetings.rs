//! The certificate of the primes at which CM divisors meet.

use necklace_check::{
    format::{Certificate, CmName, Meeting, Records},
    limits::{MAX_MEETING_D, MAX_P, MAX_TABLE_RECORDS},
};

use crate::{CmDivisor, Error, Intersection, Result};

/// Refuses, before any work is done, a divisor that the checker would not take.
pub(crate) fn require_certifiable(divisor: &CmDivisor) -> Result<()> {
    let p = divisor.level().p();
    let excess = if p > MAX_P {
        format!("p = {p} is past the limit of {MAX_P}")
    } else if divisor.discriminant().unsigned_abs() > MAX_MEETING_D.into() {
        format!("the discriminant {divisor} is past the limit of -{MAX_MEETING_D}")
    } else {
        return Ok(());
    };
    Err(Error::PastLimit(format!("{excess} for a certificate")))
}

/// Claims the primes of some intersection numbers of one level. The checker finds them again by a
/// search that shares nothing with the formula.
pub(crate) fn certify(intersections: &[Intersection]) -> Result<Certificate> {
    let Some(first) = intersections.first() else {
        return Err(Error::BadInput(
            "there are no two divisors, so there is nothing to certify".into(),
        ));
    };
    if intersections.len() > MAX_TABLE_RECORDS {
        return Err(Error::PastLimit(format!(
            "the table is past the limit of {MAX_TABLE_RECORDS} pairs for a certificate"
        )));
    }
    let p = first.divisors()[0].level().p();
    let mut records = Vec::new();
    for intersection in intersections {
        intersection
            .divisors()
            .iter()
            .try_for_each(require_certifiable)?;
        let mut points = intersection.divisors().map(|divisor| CmName {
            abs_d: divisor.discriminant().unsigned_abs() as u32,
            ramified: divisor.is_ramified(),
        });
        points.sort();
        let primes = intersection.factors().iter().map(|&(l, _)| l as u32);
        records.push(Meeting {
            points,
            primes: primes.filter(|&l| l != p).collect(),
        });
    }
    records.sort_by_key(|record| record.points);
    Ok(Certificate::Meetings(Records { p, records }))
}
