//! The `necklaces` certificate: the rational necklace of a curve over Q.
//!
//! The roots of f are the j-invariants of the quotients by the pearls (`polynomial`). The turn
//! is an automorphism of `Q(sqrt d)[x]/(f)` (`turn`), and is the Frobenius of a prime at which
//! Galois acts as gamma does (`frobenius`). The manual's `trust.md` draws the conclusion.

mod frobenius;
mod polynomial;
pub(crate) mod turn;

use num_traits::{Signed, Zero};

use crate::arith::increases;
use crate::error::Result;
use crate::format::{NecklaceClaim, RationalNecklace, Records};
use crate::limits::{MAX_AUXILIARY_Q, MAX_J_DIGITS, MAX_NECKLACE_P};
use crate::proof::gamma;
use crate::schedule::Schedule;

pub(crate) fn check(
    file: &Records<RationalNecklace>,
    schedule: Schedule,
) -> Result<Vec<NecklaceClaim>> {
    let p = file.p;
    check_limits(file)?;
    ensure!(
        !file.records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    let are_ordered = increases(file.records.iter().map(|record| (&record.j, record.gamma)));
    ensure!(
        are_ordered,
        Obligations,
        "the necklaces do not increase by j and gamma"
    );
    schedule.map(&file.records, |record| {
        let RationalNecklace { j, gamma, d, .. } = record;
        if let Err(mut error) = check_record(p, record) {
            error.message += &format!(", for j = {}", j.0);
            return Err(error.at_q(record.q));
        }
        Ok(NecklaceClaim {
            p,
            j: j.clone(),
            gamma: *gamma,
            d: d.clone(),
        })
    })
}

fn check_limits(file: &Records<RationalNecklace>) -> Result<()> {
    ensure!(
        file.p <= MAX_NECKLACE_P,
        PastLimit: Obligations,
        "p is past the limit of {MAX_NECKLACE_P}"
    );
    for record in &file.records {
        let is_short = record.j.0.to_string().len() <= MAX_J_DIGITS;
        ensure!(
            is_short,
            PastLimit: Obligations,
            "j is past the limit of {MAX_J_DIGITS} characters"
        );
        ensure!(
            record.q <= MAX_AUXILIARY_Q,
            PastLimit: Frobenius,
            "q is past the limit of {MAX_AUXILIARY_Q}"
        );
    }
    Ok(())
}

fn check_record(p: u32, record: &RationalNecklace) -> Result<()> {
    let j = &record.j.0;
    let is_special = j.is_zero() || *j == num_bigint::BigInt::from(1728).into();
    ensure!(
        !is_special,
        Obligations,
        "the curve has extra automorphisms"
    );
    gamma::check(p, record.gamma)?;
    ensure!(record.d.0.is_negative(), Turn, "d is not negative");
    ensure!(
        record.turn.len() == p as usize + 1,
        Turn,
        "the turn does not have p + 1 coefficients"
    );
    let f = polynomial::check(p, j, &record.polynomial)?;
    frobenius::check(p, record)?;
    turn::check(&f, record)
}
