//! That x -> R/f' takes roots of f to roots of f, in exact arithmetic over Q(sqrt d).
//!
//! With n = deg f, that says that f divides W = f'^n f(R/f'), which has degree at most n(n - 1).
//! W is costly to expand, so only its values at 0, 1, ..., n(n - 1) are computed.

use std::mem::take;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::arith::{Polynomial, cleared, common_denominator};
use crate::error::Result;
use crate::format::RationalNecklace;
use crate::limits::MAX_TURN_DENOMINATOR_BITS;

/// Here `f` is an integral multiple of the record's polynomial, which is irreducible.
pub(super) fn check(f: &[BigInt], record: &RationalNecklace) -> Result<()> {
    let d = &record.d.0;
    let rationals = record
        .turn
        .iter()
        .flatten()
        .chain(&record.polynomial)
        .map(|c| &c.0);
    let c = common_denominator(rationals, MAX_TURN_DENOMINATOR_BITS).ok_or_else(|| {
        refuse!(
            PastLimit,
            Turn,
            "the turn's common denominator is past the limit"
        )
    })?;
    let turn = record
        .turn
        .iter()
        .map(|r| r.each_ref().map(|r| cleared(&r.0, &c)));
    let numerator = Polynomial {
        d,
        coefficients: turn.collect(),
    };
    let scaled = record.polynomial.iter().map(|k| cleared(&k.0, &c));
    let denominator = Polynomial::integral(d, scaled).derivative();

    // The true R is the sum of j_(k+1) f/(x - j_k), so it has at most about twice the digits of f.
    // Without this limit a false turn could cost far more than the true one.
    let limit = 3 * f.iter().map(BigInt::bits).fold(0, u64::max);
    let numbers = numerator.coefficients.iter().flatten().chain([d, &c]);
    ensure!(numbers.map(BigInt::bits).all(|bits| bits <= limit), PastLimit: Turn,
        "d or the turn is past the limit of {limit} bits for this polynomial");

    let n = f.len() - 1;
    let values = (0..=n * (n - 1)).map(|x| {
        let (u, v) = (numerator.at(x), denominator.at(x));
        // v^n f(u/v), by Horner's rule.
        let (mut value, mut power) = (
            Polynomial::integral(d, []),
            Polynomial::integral(d, [1.into()]),
        );
        for coefficient in f.iter().rev() {
            (value, power) = (value * &u + power.times(coefficient.clone()), power * &v);
        }
        (
            f.iter().rev().fold(BigInt::ZERO, |sum, c| sum * x + c),
            value.coefficients.swap_remove(0),
        )
    });
    ensure!(divides(values, n * (n - 2)), Turn, "f(R/f') is not 0 mod f");
    Ok(())
}

/// Whether W = f Q with Q over `Z[sqrt d]` and of at most this degree, from f and the two parts of
/// W at 0, 1, ..., deg f Q. Here f is rational and has no integer root.
///
/// By Newton's interpolation formula, the quotients are the values of a Q of that degree exactly
/// when their differences of the next order vanish. Then W - f Q has more roots than its degree.
/// For the true R the quotients are integers by Gauss's lemma, since the content of f divides W.
/// So the first remainder refuses a false R, and its other values are never computed.
pub(crate) fn divides(values: impl Iterator<Item = (BigInt, [BigInt; 2])>, degree: usize) -> bool {
    let exact = |(f, w): (BigInt, [BigInt; 2])| {
        Some(w.each_ref().map(|w| w / &f)).filter(|q| q.each_ref().map(|q| q * &f) == w)
    };
    let Some(mut row) = values.map(exact).collect::<Option<Vec<_>>>() else {
        return false;
    };
    for _ in 0..=degree {
        // In place, since allocating each difference would cost more than the subtraction.
        for i in 1..row.len() {
            row[i - 1] = [0, 1].map(|part| take(&mut row[i - 1][part]) - &row[i][part]);
        }
        row.pop();
    }
    row.iter().flatten().all(Zero::is_zero)
}
