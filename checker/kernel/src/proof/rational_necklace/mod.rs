//! The rational necklace of a curve over Q.
//!
//! The roots of f are the j-invariants of the quotients by the pearls (`polynomial`). The turn
//! is an automorphism of `Q(sqrt d)[x]/(f)` (`turn`), and is the Frobenius of a prime at which
//! Galois acts as gamma does (`frobenius`). The manual's `trust.md` draws the conclusion.

mod frobenius;
mod polynomial;
pub(crate) mod turn;

use num_traits::{Signed, Zero};

use super::gamma;
use crate::claim::NecklaceClaim;
use crate::error::Result;
use crate::witness::RationalNecklace;

pub(super) fn check(p: u32, record: &RationalNecklace) -> Result<NecklaceClaim> {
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
    turn::check(&f, record)?;
    Ok(NecklaceClaim {
        p,
        j: record.j.clone(),
        gamma: record.gamma,
        d: record.d.clone(),
    })
}
