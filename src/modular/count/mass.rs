//! #X(F_q) as a sum over traces of Frobenius, with no curve in sight.
//!
//! The mass of a set of curves over F_q is the sum of 1/#Aut(E). Here it is counted in 24ths.

use super::{
    FieldSize, OddPrime,
    frobenius::{Frobenius, cusps},
    hurwitz::ClassNumbers,
};
use crate::{Error, Result, arithmetic::algebra::integers::legendre};

/// #X(F_q) for each level. The levels share their class numbers.
pub(crate) fn totals(levels: &[OddPrime], field: FieldSize) -> Result<Vec<u64>> {
    levels.iter().try_for_each(|&p| field.check_prime_to(p))?;
    let q = field.get();
    let ordinary = || {
        let traces = (1..=(4 * q).isqrt()).filter(|a| a % field.characteristic() != 0);
        traces.map(|a| Frobenius { q, trace: a as i64 })
    };

    let mut sizes = vec![4 * field.characteristic()];
    for frobenius in ordinary() {
        if levels
            .iter()
            .any(|&p| frobenius.fixed_necklaces(p, false) > 0)
        {
            sizes.push(frobenius.abs_d());
        }
        sizes.extend(levels.iter().filter_map(|&p| frobenius.scalar_abs_d(p)));
    }
    let class_numbers = ClassNumbers::new(sizes);

    let total = |&p: &OddPrime| {
        let mut sum = supersingular(p, field, &class_numbers);
        for frobenius in ordinary() {
            // The curves of trace a on which the order of discriminant -N acts have mass H(N)/2
            // (Deuring), and so have those of trace -a. If p divides N, only a scalar fixes
            // any necklace.
            let scalar_abs_d = frobenius.scalar_abs_d(p);
            let fixed = frobenius.fixed_necklaces(p, scalar_abs_d.is_some());
            if fixed > 0 {
                sum += fixed * 4 * class_numbers.sixths(scalar_abs_d.unwrap_or(frobenius.abs_d()));
            }
        }
        Ok(whole(sum)? + cusps(p.get(), q))
    };
    levels.iter().map(total).collect()
}

/// Holds a sum over fibres against the sum over traces, which shares none of its curves.
pub(super) fn confirm(p: OddPrime, field: FieldSize, by_fibres: u64) -> Result<()> {
    let by_traces = totals(&[p], field)?[0];
    if by_fibres == by_traces {
        return Ok(());
    }
    let p = p.get();
    let q = field.get();
    Err(Error::Internal(format!(
        "for p = {p} and q = {q} the fibres add up to {by_fibres}, but the traces to {by_traces}"
    )))
}

/// The number of points of X(F_q) on supersingular curves.
pub(super) fn supersingular_points(p: OddPrime, field: FieldSize) -> Result<u64> {
    whole(supersingular(
        p,
        field,
        &ClassNumbers::new(vec![4 * field.characteristic()]),
    ))
}

/// Their number in 24ths, from the masses of Waterhouse and Schoof. This needs H(4l).
fn supersingular(p: OddPrime, field: FieldSize, class_numbers: &ClassNumbers) -> u64 {
    let q = field.get();
    let l = field.characteristic();
    // Each row has |a|, and the mass of the curves of trace a or -a.
    let classes = if field.degree() % 2 == 1 {
        let mut classes = vec![(0, 2 * class_numbers.sixths(4 * l))];
        if l <= 3 {
            classes.push(((l * q).isqrt(), 24 / l));
        }
        classes
    } else {
        let non_split = |d: i64| match (l, d) {
            (2, -4) => 1,
            (2, _) => 2,
            _ => (1 - legendre(d, l as u32)) as u64,
        };
        vec![
            (0, 6 * non_split(-4)),
            (q.isqrt(), 8 * non_split(-3)),
            (2 * q.isqrt(), 2 * (l - 1)),
        ]
    };
    let points = |(a, mass): (u64, u64)| {
        let frobenius = Frobenius { q, trace: a as i64 };
        mass * frobenius.fixed_necklaces(p, frobenius.abs_d() == 0)
    };
    classes.into_iter().map(points).sum()
}

fn whole(twenty_fourths: u64) -> Result<u64> {
    match twenty_fourths % 24 {
        0 => Ok(twenty_fourths / 24),
        _ => Err(Error::Internal(format!(
            "a number of points came out as {twenty_fourths}/24"
        ))),
    }
}
