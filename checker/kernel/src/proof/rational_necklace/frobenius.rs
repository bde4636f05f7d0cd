//! The auxiliary prime q: its Frobenius acts on the pearls as gamma does, and is the turn.

use alloc::vec::Vec;

use crate::arith::{Field, PointCounter, modulo, multiply, reduce_integer, reduce_rational};
use crate::error::{Result, Step};
use crate::proof::{check_auxiliary_prime, standard};
use crate::value::Rational;
use crate::witness::RationalNecklace;

/// Checks that the turn reduces mod q to Frobenius, which is a multiple of gamma. The caller has
/// checked the polynomial, and the length of the turn.
pub(super) fn check(p: u32, record: &RationalNecklace) -> Result<()> {
    check_auxiliary_prime(p, record.q, Step::Frobenius)?;
    check_trace(p, record)?;
    check_turn(p, record)
}

/// Checks that a^2/q = t^2/n mod p, where a is the trace of Frobenius of the curve over F_q, and t
/// and n are the trace and norm of gamma. Both a^2 n and t^2 q are below 2^40.
fn check_trace(p: u32, record: &RationalNecklace) -> Result<()> {
    let q = record.q;
    let j = reduce(&record.j, q)?;
    let [model] = standard::curves(j, q)[..] else {
        return Err(refuse!(Rejected, Frobenius, "j is 0 or 1728 mod q"));
    };
    let trace = PointCounter::new(q).trace(model);
    ensure!(
        record.trace == trace,
        Frobenius,
        "counting gives the trace {trace}"
    );
    let a = i64::from(trace);
    let [t, n] = record.gamma.map(i64::from);
    let is_gamma = modulo(a * a * n - t * t * i64::from(q), p) == 0;
    ensure!(
        is_gamma,
        Frobenius,
        "Frobenius is not a multiple of gamma: a^2/q is not t^2/n mod p"
    );
    Ok(())
}

/// In the field `F_q[x]/(f)`, the turn R/f' is x^q, and its conjugate is the inverse map x^(q^p).
fn check_turn(p: u32, record: &RationalNecklace) -> Result<()> {
    let RationalNecklace { q, sqrt_d, .. } = *record;
    let is_root = multiply(sqrt_d, sqrt_d, q) == reduce_integer(&record.d.0, q);
    let splits = 0 < sqrt_d && sqrt_d < q && is_root;
    ensure!(
        splits,
        Frobenius,
        "sqrt_d is not a non-zero square root of d mod q"
    );

    let f = reduce_all(&record.polynomial, q)?;
    // This also checks that f is irreducible mod q.
    let field = Field::new(q, &f)?;
    let x = field.generator();
    let terms = (1..).zip(&f[1..]).map(|(i, &c)| i * u64::from(c));
    let derivative = field.reduce(terms.collect());

    // R = u + v sqrt d.
    let u = field.element(&reduce_all(record.turn.iter().map(|[u, _]| u), q)?)?;
    let v = field.element(&reduce_all(record.turn.iter().map(|[_, v]| v), q)?)?;
    let turns_forwards = &u + v.times(sqrt_d) == x.frobenius(1) * &derivative;
    ensure!(
        turns_forwards,
        Frobenius,
        "the turn does not reduce to Frobenius"
    );
    let turns_backwards = u - v.times(sqrt_d) == x.frobenius(p as usize) * derivative;
    ensure!(
        turns_backwards,
        Frobenius,
        "the conjugate of the turn does not reduce to its inverse"
    );
    Ok(())
}

fn reduce(number: &Rational, q: u32) -> Result<u32> {
    reduce_rational(&number.0, q)
        .ok_or_else(|| refuse!(Rejected, Frobenius, "q divides a denominator"))
}

fn reduce_all<'a>(numbers: impl IntoIterator<Item = &'a Rational>, q: u32) -> Result<Vec<u32>> {
    numbers
        .into_iter()
        .map(|number| reduce(number, q))
        .collect()
}
