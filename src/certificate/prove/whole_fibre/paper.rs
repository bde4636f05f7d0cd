//! The fibres that are archived with the paper.

use std::collections::BTreeSet;

use necklace_check::format::FibreWitness;

use super::certify;
use crate::{
    CmPoint, Level, Pearls, Result,
    arithmetic::{algebra::Ring, finite::Fp},
    elliptic::cm::{CURVES, ternary},
    elliptic::curve::Curve,
};

/// The paper's examples: p, l, and `[A, B]` of y^2 = x^3 + Ax + B.
const EXAMPLES: [(u32, u32, [u32; 2]); 4] = [
    (5, 7, [1, 0]),
    (5, 11, [0, 1]),
    (5, 13, [1, 4]),
    (7, 13, [1, 4]),
];

/// Those that the classification by necklaces needs at this level, and then the examples. That is
/// by increasing l and j, as the format asks.
pub(crate) fn of_paper(level: &Level) -> Result<Vec<FibreWitness>> {
    let p = level.p();
    let meetings = meetings(p).into_iter();
    let meetings = meetings.map(|(l, j)| Curve::from_j(Fp::new(l), &j));
    let examples = EXAMPLES.into_iter().filter(|example| example.0 == p);
    let examples = examples.filter_map(|(_, l, model)| Curve::short(Fp::new(l), model));
    meetings
        .chain(examples)
        .map(|curve| certify(level, &Pearls::of_curve(level, &curve)))
        .collect()
}

/// Each (l, j) with l = 2 or 3 above which two CM points that are in no family might collide.
fn meetings(p: u32) -> BTreeSet<(u32, u32)> {
    let mut places = BTreeSet::new();
    // A collision has 4 l p^2 <= D1 D2, where l >= 2, unless p is 5 or 7.
    let [.., next, last] = &CURVES;
    if 8 * p * p > (next.d * last.d).unsigned_abs() {
        return places;
    }
    let points = CmPoint::on_level(p);
    for l in [2, 3] {
        let j = |point: CmPoint| Fp::new(l).integer(point.j());
        for (i, &first) in points.iter().enumerate() {
            let meets = |&second: &CmPoint| {
                j(first) == j(second) && !ternary::is_family(l, [first, second])
            };
            if points[i + 1..].iter().any(meets) {
                places.insert((l, j(first)));
            }
        }
    }
    places
}
