//! The `comparisons` certificate: whether two rational CM points meet mod l.

use crate::arith::{increases, is_prime, reduce_integer};
use crate::error::Result;
use crate::format::{ClassificationClaim, Comparison, ComparisonClaim, PointName, Records};
use crate::limits::MAX_L;
use crate::proof::{classification, cm_points, curves::CmCurves, fibre};
use crate::schedule::Schedule;

pub(crate) fn check(
    curves: &CmCurves,
    forms: Option<&ClassificationClaim>,
    &Records { p, ref records }: &Records<Comparison>,
    schedule: Schedule,
) -> Result<Vec<ComparisonClaim>> {
    ensure!(
        !records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    let ordered = increases(records.iter().map(|record| (record.l, record.points)));
    ensure!(
        ordered,
        Obligations,
        "the comparisons do not increase by l and points"
    );
    let rational = cm_points::rational(p)?;
    schedule.map(
        records,
        |record @ &Comparison {
             l, points, equal, ..
         }| {
            check_record(curves, forms, p, &rational, record)
                .map_err(|e| e.at_l(l).at_d(&points))?;
            Ok(ComparisonClaim {
                p,
                l,
                points,
                equal,
            })
        },
    )
}

fn check_record(
    curves: &CmCurves,
    forms: Option<&ClassificationClaim>,
    p: u32,
    rational: &[PointName],
    record: &Comparison,
) -> Result<()> {
    let Comparison {
        l,
        points: points @ [first, second],
        ..
    } = *record;
    ensure!(l <= MAX_L, PastLimit: Obligations, "l is past the limit of {MAX_L}");
    ensure!(
        l != p && is_prime(l),
        Obligations,
        "l is not a prime other than p"
    );
    let forms = forms.filter(|_| p >= 5);
    ensure!(
        l >= 5 || forms.is_some(),
        Obligations,
        "this l needs p >= 5 and the classification"
    );
    for point in points {
        ensure!(
            rational.contains(&point),
            Obligations,
            "{point} is not a rational CM point"
        );
    }
    ensure!(
        first <= second,
        Obligations,
        "the two points are not in order"
    );
    let j = points.map(|point| reduce_integer(&curves.of(point).j.0, l));
    ensure!(record.j == j, Reduction, "the j-invariants mod l are {j:?}");

    // A fibre is needed when l >= 5 and two discriminants have the same j mod l.
    let needed = (l >= 5 && first.abs_d != second.abs_d && j[0] == j[1]).then_some((l, j[0]));
    let given = record.fibre.as_ref().map(|fibre| (fibre.l, fibre.j));
    ensure!(
        given == needed,
        Obligations,
        "their fibre is missing, misplaced or not needed"
    );
    let by_forms = forms.map(|forms| classification::meet(forms, p, l, points));
    let equal = match (&record.fibre, by_forms) {
        (Some(fibre), _) => {
            fibre::check(curves, p, &points, fibre).map_err(|e| e.at_j(fibre.j))?;
            fibre.pairs[0].collision.is_some()
        }
        (None, Some(equal)) if l < 5 => equal,
        // `-3` and `-3r` are different orbits on one curve, and reduction adds no automorphism.
        (None, _) => first == second,
    };
    ensure!(
        by_forms != Some(!equal),
        Agreement,
        "necklaces and forms give different verdicts"
    );
    ensure!(
        record.equal == equal,
        Pair,
        "the verdict is the opposite of what is proved"
    );
    Ok(())
}
