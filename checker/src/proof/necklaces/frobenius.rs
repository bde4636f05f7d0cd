//! The auxiliary prime q: its Frobenius acts on the pearls as gamma does, and is the turn.

use crate::arith::{
    Field, is_prime, modulo, multiply, reduce_integer, reduce_rational, trace_counter,
};
use crate::error::Result;
use crate::format::{Rational, RationalNecklace};
use crate::proof::standard;

/// The polynomial and the length of the turn have been checked, and q is below 2^20. So a^2 n and t^2 q
/// are below 2^40.
pub(super) fn check(p: u32, record: &RationalNecklace) -> Result<()> {
    let RationalNecklace { q, sqrt_d, .. } = *record;
    let is_allowed = q >= 5 && q != p && is_prime(q);
    ensure!(
        is_allowed,
        Frobenius,
        "q is not a prime of at least 5 other than p"
    );
    let reduce = |number: &Rational| {
        reduce_rational(&number.0, q)
            .ok_or_else(|| refuse!(Rejected, Frobenius, "q divides a denominator"))
    };
    let j = reduce(&record.j)?;
    let [model] = standard::curves(j, q)[..] else {
        return Err(refuse!(Rejected, Frobenius, "j is 0 or 1728 mod q"));
    };
    let trace = trace_counter(q)(model);
    ensure!(
        record.trace == trace,
        Frobenius,
        "counting gives the trace {trace}"
    );
    let (a, [t, n]) = (i64::from(trace), record.gamma.map(i64::from));
    let is_gamma = modulo(a * a * n - t * t * i64::from(q), p) == 0;
    ensure!(
        is_gamma,
        Frobenius,
        "Frobenius is not a multiple of gamma: a^2/q is not t^2/n mod p"
    );

    let splits =
        0 < sqrt_d && sqrt_d < q && multiply(sqrt_d, sqrt_d, q) == reduce_integer(&record.d.0, q);
    ensure!(
        splits,
        Frobenius,
        "sqrt_d is not a non-zero square root of d mod q"
    );
    let f = record
        .polynomial
        .iter()
        .map(reduce)
        .collect::<Result<Vec<u32>>>()?;
    let field = Field::new(q, &f, p + 1)?;
    let slope = field.reduce((1..).zip(&f[1..]).map(|(i, &c)| i * u64::from(c)).collect());
    let part = |i: usize| {
        let residues = record
            .turn
            .iter()
            .map(|c| reduce(&c[i]))
            .collect::<Result<Vec<u32>>>()?;
        field.element(&residues)
    };
    let (rational, irrational) = (part(0)?, part(1)?.times(sqrt_d));
    let frobenius = |k| (0..k).fold(field.generator(), |x, _| x.pow(q));
    let forwards = &rational + &irrational == frobenius(1) * &slope;
    ensure!(forwards, Frobenius, "the turn does not reduce to Frobenius");
    let backwards = rational - irrational == frobenius(p) * slope;
    ensure!(
        backwards,
        Frobenius,
        "the conjugate of the turn does not reduce to its inverse"
    );
    Ok(())
}
