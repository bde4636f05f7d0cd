//! That x -> R/f' takes roots of f to roots of f, in exact arithmetic over Q(sqrt d).
//!
//! With n = deg f, that says that f divides W = f'^n f(R/f'), which has degree at most n(n - 1).
//! W is costly to expand, so only its values at 0, 1, ..., n(n - 1) are computed.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::arith::{Order, Polynomial, cleared, common_denominator};
use crate::error::Result;
use crate::limits::MAX_TURN_DENOMINATOR_BITS;
use crate::witness::RationalNecklace;

/// Checks that x -> R/f' takes each root of f to another. Here `f` is an integral multiple of the
/// record's polynomial, and the caller has checked that it is irreducible.
pub(super) fn check(f: &[BigInt], record: &RationalNecklace) -> Result<()> {
    let ring = Order::quadratic(record.d.0.clone());
    let (numerator, denominator) = fraction(&ring, f, record)?;
    let n = f.len() - 1;
    // W = f'^n f(R/f') has degree at most n (n - 1), so these values determine it.
    let values = (0..=n * (n - 1)).map(|x| {
        let mut f_at_x = BigInt::ZERO;
        for coefficient in f.iter().rev() {
            f_at_x = f_at_x * x + coefficient;
        }
        (
            f_at_x,
            homogeneous_value(f, &numerator.at(x), &denominator.at(x)),
        )
    });
    ensure!(divides(values, n), Turn, "f(R/f') is not 0 mod f");
    Ok(())
}

/// R and f' over `Z[sqrt d]`, both multiplied by their common denominator c.
fn fraction<'a>(
    ring: &'a Order,
    f: &[BigInt],
    record: &RationalNecklace,
) -> Result<(Polynomial<'a>, Polynomial<'a>)> {
    let rationals = record.turn.iter().flatten().chain(&record.polynomial);
    let Some(c) = common_denominator(rationals.map(|c| &c.0), MAX_TURN_DENOMINATOR_BITS) else {
        return Err(refuse!(
            PastLimit,
            Turn,
            "the turn's common denominator is past the limit"
        ));
    };
    let numerator = Polynomial::cleared(ring, &record.turn, &c);
    let scaled = record.polynomial.iter().map(|k| cleared(&k.0, &c));
    let denominator = Polynomial::integral(ring, scaled).derivative();

    // If j_0, j_1, ... are the roots of f in the order of the necklace, the true R is the sum of
    // the j_(k+1) f/(x - j_k), so it has at most about twice the digits of f. Without this limit a
    // false turn could cost far more than the true one.
    let limit = 3 * f.iter().map(BigInt::bits).max().unwrap_or(0);
    let numbers = numerator.integers().chain([&ring.d, &c]);
    let are_short = numbers.map(BigInt::bits).all(|bits| bits <= limit);
    ensure!(
        are_short,
        PastLimit: Turn,
        "d or the turn is past the limit of {limit} bits for this polynomial"
    );
    Ok((numerator, denominator))
}

/// v^n f(u/v), by Horner's rule, for constants u and v.
fn homogeneous_value(f: &[BigInt], u: &Polynomial, v: &Polynomial) -> [BigInt; 2] {
    let mut value = Polynomial::integral(u.ring, []);
    let mut power_of_v = Polynomial::integral(u.ring, [1.into()]);
    for coefficient in f.iter().rev() {
        value = value * u + power_of_v.times(coefficient.clone());
        power_of_v = power_of_v * v;
    }
    value.coefficients[0].each_ref().map(|part| part[0].clone())
}

/// Whether W = f Q with Q over `Z[sqrt d]`, from f and the two parts of W at 0, 1, ..., m, where W
/// has degree at most m. Here f is rational of degree n <= m, and has no integer root.
///
/// By Newton's interpolation formula, the quotients are the values of a Q of degree at most m - n
/// exactly when their differences of the next order vanish. Then W - f Q has m + 1 roots, so is 0.
/// For the true R the quotients are integers by Gauss's lemma, since the content of f divides W.
/// So the first remainder refuses a false R, and its other values are never computed.
pub(crate) fn divides(values: impl Iterator<Item = (BigInt, [BigInt; 2])>, n: usize) -> bool {
    let mut rows = [Vec::new(), Vec::new()];
    for (f, parts) in values {
        for (row, w) in rows.iter_mut().zip(parts) {
            let quotient = &w / &f;
            if &quotient * &f != w {
                return false;
            }
            row.push(quotient);
        }
    }
    let m = rows[0].len() - 1;
    rows.into_iter().all(|row| is_polynomial(row, m - n))
}

/// Whether these values at 0, 1, 2, ... are those of a polynomial of at most this degree.
fn is_polynomial(mut values: Vec<BigInt>, degree: usize) -> bool {
    for _ in 0..=degree {
        for i in 1..values.len() {
            let (earlier, later) = values.split_at_mut(i);
            earlier[i - 1] -= &later[0];
        }
        values.pop();
    }
    values.iter().all(Zero::is_zero)
}
