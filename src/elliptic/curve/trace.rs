//! The trace of Frobenius of a curve over a finite field.

use std::collections::HashMap;

use super::Curve;
use crate::arithmetic::{algebra::Seeded, finite::Finite};

/// In larger fields, the orders of points on a curve and on its twist determine the trace (Mestre
/// and Schoof for prime fields; Cremona and Sutherland for all).
const COUNTING_LIMIT: u32 = 229;

/// q + 1 - #E(F_q), for q < 2^31.
pub(crate) fn trace<R: Finite>(curve: &Curve<R>) -> i64 {
    match u32::try_from(curve.ring().size()).expect("the field is small") {
        q @ ..=COUNTING_LIMIT => by_counting(curve, q),
        q => by_orders(curve, q),
    }
}

/// The trace of a supersingular curve over F_{l^2} whose j is not in F_l. Its Frobenius is l or -l,
/// and any point of order above 2 tells which.
pub(crate) fn supersingular_trace<R: Finite>(curve: &Curve<R>) -> i64 {
    let l = curve.ring().characteristic();
    let mut seeded = Seeded::default();
    loop {
        let x = curve.ring().random(&mut seeded);
        let sign = if curve.ladder(&x, &(l - 1).into()).is_none() {
            1
        } else {
            -1
        };
        if let character @ (1 | -1) = curve.character(&x) {
            return 2 * i64::from(l) * i64::from(sign * character);
        }
    }
}

fn elements<R: Finite>(field: &R, q: u32) -> impl Iterator<Item = R::Element> {
    let l = field.characteristic();
    (0..q).map(move |code| {
        field.element(&Vec::from_iter(
            (0..field.dimension() as u32).map(|i| code / l.pow(i) % l),
        ))
    })
}

fn by_counting<R: Finite>(curve: &Curve<R>, q: u32) -> i64 {
    elements(curve.ring(), q)
        .map(|x| -i64::from(curve.character(&x)))
        .sum()
}

/// Baby steps and giant steps through the Hasse interval, until one trace is left.
fn by_orders<R: Finite>(curve: &Curve<R>, q: u32) -> i64 {
    let bound = (4 * i64::from(q)).isqrt();
    let step = (2 * bound).isqrt() as u32 + 1;
    let mut candidates: Option<Vec<i64>> = None;
    let mut seeded = Seeded::default();
    loop {
        let x = curve.ring().random(&mut seeded);
        let (Some(twist), sign) = (curve.through(&x), i64::from(curve.character(&x))) else {
            continue;
        };
        let table = twist.multiples(&twist.point, (0..=step).chain([q + 1 - bound as u32]));
        let mut baby: HashMap<_, Vec<i64>> = HashMap::new();
        for (&i, multiple) in table.range(..step) {
            baby.entry(twist.neg(multiple)).or_default().push(i.into());
        }
        let mut giant = table[&(q + 1 - bound as u32)].clone();
        let mut traces = Vec::new();
        for excess in (-bound..=bound).step_by(step as usize) {
            let excesses = baby.get(&giant).into_iter().flatten().map(|i| excess + i);
            traces.extend(excesses.filter(|&e| e <= bound).map(|e| -sign * e));
            giant = twist.add(&giant, &table[&step]);
        }
        traces.retain(|a| {
            candidates
                .as_ref()
                .is_none_or(|earlier| earlier.contains(a))
        });
        if let [a] = traces[..] {
            return a;
        }
        candidates = Some(traces);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::finite::conway;

    #[test]
    fn orders_agree_with_counting() {
        for (l, n) in [(233, 1), (1009, 1), (2, 8), (2, 9), (3, 5), (3, 6), (17, 2)] {
            let field = conway::field(l, n);
            let q = l.pow(n);
            for j in elements(&field, q).take(20) {
                let curve = Curve::from_j(field.clone(), &j);
                assert_eq!(curve.j(), j);
                assert_eq!(by_orders(&curve, q), by_counting(&curve, q), "{q} {j:?}");
            }
        }
    }
}
