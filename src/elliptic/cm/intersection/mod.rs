//! Arithmetic intersection numbers of CM divisors, from quaternion orders alone.
//!
//! Where two divisors meet mod l, one supersingular curve has endomorphisms x and y with squares
//! D1 and D2. With 2t for the trace of xy, their algebra is (D1, -N), where N = (D1 D2 - t^2)/4.
//! The number is a sum over t, as in Gross and Zagier's *On singular moduli*.

mod sieve;
mod symbols;
mod table;
mod weight;

use std::collections::BTreeMap;

use dashu_int::IBig;
use num_bigint::BigInt;
use num_integer::Integer;

use super::{Classes, CmDivisor};
use crate::{
    Error, Result,
    arithmetic::algebra::{
        big::to_bigint,
        integers::{factor, is_discriminant, prime_power},
        poly,
    },
    progress,
};
use sieve::Traces;
pub use table::IntersectionTable;
use weight::Pair;

/// What an intersection number rests on. The checker verifies neither kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// Theorem B of Love, Studnia and Vonk (arXiv:2604.06963), for Heegner divisors of coprime
    /// fundamental discriminants.
    Theorem,
    /// An extension of that formula. It agrees with resultants on models of X_ns^+(p), and has no
    /// published proof.
    Validated,
}

/// The intersection number of two CM divisors: the product of l^m over all primes l, where m is
/// the length of their intersection at l. At p that is taken on the regular model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Intersection {
    divisors: [CmDivisor; 2],
    factors: Vec<(u64, u64)>,
}

impl Intersection {
    /// The two divisors, in the order given.
    pub fn divisors(&self) -> &[CmDivisor; 2] {
        &self.divisors
    }

    /// Each prime at which they meet with its exponent, by increasing prime.
    pub fn factors(&self) -> &[(u64, u64)] {
        &self.factors
    }

    /// The exponent of the prime `l`, which may be p.
    pub fn exponent(&self, l: u64) -> u64 {
        let place = self.factors.binary_search_by_key(&l, |&(prime, _)| prime);
        place.map_or(0, |i| self.factors[i].1)
    }

    /// The number itself. Where it has millions of digits, this costs more than its factors did.
    pub fn number(&self) -> BigInt {
        to_bigint(&self.product())
    }

    pub(crate) fn product(&self) -> IBig {
        let powers = self
            .factors
            .iter()
            .map(|&(l, exponent)| IBig::from(l).pow(exponent as usize));
        let times = |a, b| {
            progress::checkpoint();
            a * b
        };
        poly::balanced(powers.collect(), times).unwrap_or(IBig::ONE)
    }

    /// What the answer rests on.
    pub fn basis(&self) -> Basis {
        let [d1, d2] = self.divisors.map(|divisor| divisor.discriminant());
        let heegner = !self.divisors.iter().any(CmDivisor::is_ramified);
        if heegner && d1.gcd(&d2) == 1 && is_fundamental(d1) && is_fundamental(d2) {
            Basis::Theorem
        } else {
            Basis::Validated
        }
    }
}

/// The intersection number of two CM divisors.
///
/// ```
/// use necklaces::{Basis, CmDivisor, Level, intersect};
///
/// let level = Level::new(3)?;
/// let meeting = intersect(&CmDivisor::new(&level, -4)?, &CmDivisor::new(&level, -43)?)?;
/// assert_eq!(meeting.factors(), [(2, 2), (3, 2)]);
/// assert_eq!((meeting.number(), meeting.basis()), (36.into(), Basis::Theorem));
/// # Ok::<(), necklaces::Error>(())
/// ```
///
/// # Errors
/// If the divisors are the same, or lie on different curves, or if p is not inert for one other
/// than `-3r`.
pub fn intersect(first: &CmDivisor, second: &CmDivisor) -> Result<Intersection> {
    let divisors = [*first, *second];
    divisors.iter().try_for_each(CmDivisor::require_classical)?;
    let [p, other_p] = divisors.map(|divisor| divisor.level().p());
    let d = divisors.map(|divisor| divisor.discriminant());
    if p != other_p {
        return Err(Error::BadInput(format!(
            "the divisors lie on different curves, X_ns^+({p}) and X_ns^+({other_p})"
        )));
    }
    if d[0] == d[1] && first.is_ramified() == second.is_ramified() {
        return Err(Error::BadInput(format!(
            "both divisors are cm:{first}, and a divisor meets itself at every prime; \
             an intersection number needs two different ones"
        )));
    }

    // The traces of two Heegner divisors stand for their negatives too, and those of -3r do not.
    let ramified = divisors.iter().any(CmDivisor::is_ramified);
    let (traces, denominator) = match ramified {
        true => (Traces::anticommuting(d[0] * d[1], p.into()), 4),
        false => (Traces::commuting(d[0] * d[1], p.into()), 2),
    };
    let mut numerators = BTreeMap::<i64, i64>::new();
    traces.factor_each(|t, primes| {
        if let Some((l, twice)) = (Pair { d, t }).twice_length(primes, p.into()) {
            *numerators.entry(l).or_default() += twice * units(first) * units(second);
        }
    });
    if !ramified && let Some((l, points)) = meeting_in_one_field(d) {
        *numerators.entry(l).or_default() += denominator * points;
    }

    let terms = numerators.into_iter().filter(|&(_, n)| n != 0);
    let factors = terms.map(|(l, n)| match n.div_rem(&denominator) {
        (exponent @ 1.., 0) => Ok((l as u64, exponent as u64)),
        _ => Err(Error::Internal(format!(
            "cm:{first} and cm:{second} on X_ns^+({p}) have length {n}/{denominator} at {l}"
        ))),
    });
    let factors = factors.collect::<Result<_>>()?;
    Ok(Intersection { divisors, factors })
}

/// The number of automorphisms, up to sign, that fix a necklace of the divisor.
fn units(divisor: &CmDivisor) -> i64 {
    match divisor.discriminant() {
        -3 if !divisor.is_ramified() => 3,
        -4 => 2,
        _ => 1,
    }
}

/// Reduction drops the power of l from a conductor. So if the conductors of two orders in one
/// field are in the ratio l^k, each point of the larger order meets the other divisor at l, with
/// N = 0. Returns l, and the number of those points.
fn meeting_in_one_field([d1, d2]: [i64; 2]) -> Option<(i64, i64)> {
    let larger_order = d1.max(d2);
    let smaller_order = d1.min(d2);
    let (ratio, rest) = smaller_order.div_rem(&larger_order);
    let (l, k) = prime_power(ratio as u64)?;
    (rest == 0 && k % 2 == 0).then(|| (l as i64, Classes::of_order(larger_order).number() as i64))
}

fn is_fundamental(d: i64) -> bool {
    let mut primes = factor(d.unsigned_abs()).into_iter();
    !primes.any(|(q, k)| k >= 2 && is_discriminant(d / (q * q) as i64))
}
