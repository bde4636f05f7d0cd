//! The `comparisons` certificate: whether two rational CM points meet mod l.

use crate::arith::{increases, is_prime};
use crate::error::Result;
use crate::format::{ClassificationClaim, Comparison, ComparisonClaim, PointName, Records};
use crate::limits::MAX_L;
use crate::proof::{classification, cm_points, curves::CmCurves, fibre};
use crate::schedule::Schedule;

/// `forms` is the classification, if the archive proves it.
pub(crate) fn check(
    curves: &CmCurves,
    forms: Option<&ClassificationClaim>,
    file: &Records<Comparison>,
    schedule: Schedule,
) -> Result<Vec<ComparisonClaim>> {
    let p = file.p;
    ensure!(
        !file.records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    let are_ordered = increases(file.records.iter().map(|record| (record.l, record.points)));
    ensure!(
        are_ordered,
        Obligations,
        "the comparisons do not increase by l and points"
    );
    let rational = cm_points::rational(p)?;
    // The classification does not speak of p = 3.
    let forms = if p >= 5 { forms } else { None };
    schedule.map(&file.records, |record| {
        let Comparison {
            l, points, equal, ..
        } = *record;
        check_question(p, &rational, forms.is_some(), record)
            .and_then(|()| check_verdict(curves, forms, p, record))
            .map_err(|e| e.at_l(l).at_d(&points))?;
        Ok(ComparisonClaim {
            p,
            l,
            points,
            equal,
        })
    })
}

/// The record asks about two rational CM points, and a prime at which they can be compared.
fn check_question(
    p: u32,
    rational: &[PointName],
    has_forms: bool,
    record: &Comparison,
) -> Result<()> {
    let Comparison { l, points, .. } = *record;
    ensure!(l <= MAX_L, PastLimit: Obligations, "l is past the limit of {MAX_L}");
    ensure!(
        l != p && is_prime(l),
        Obligations,
        "l is not a prime other than p"
    );
    ensure!(
        l >= 5 || has_forms,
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
        points[0] <= points[1],
        Obligations,
        "the two points are not in order"
    );
    Ok(())
}

/// Checks the record's verdict. For l < 5 the classification decides. For l >= 5 a fibre decides if
/// two discriminants have the same j mod l, and otherwise a point meets only itself.
fn check_verdict(
    curves: &CmCurves,
    forms: Option<&ClassificationClaim>,
    p: u32,
    record: &Comparison,
) -> Result<()> {
    let Comparison { l, points, .. } = *record;
    let j = points.map(|point| curves.j_mod(point, l));
    ensure!(record.j == j, Reduction, "the j-invariants mod l are {j:?}");
    let needs_fibre = l >= 5 && points[0].abs_d != points[1].abs_d && j[0] == j[1];
    let is_in_place = match &record.fibre {
        Some(fibre) => needs_fibre && fibre.l == l && fibre.j == j[0],
        None => !needs_fibre,
    };
    ensure!(
        is_in_place,
        Obligations,
        "their fibre is missing, misplaced or not needed"
    );

    let by_forms = forms.map(|forms| classification::meet(forms, p, l, points));
    let equal = if let Some(fibre) = &record.fibre {
        fibre::check(curves, p, &points, fibre).map_err(|e| e.at_j(fibre.j))?;
        fibre.pairs[0].collision.is_some()
    } else if l < 5 {
        by_forms == Some(true)
    } else {
        // `-3` and `-3r` are different orbits on one curve, and reduction adds no automorphism.
        points[0] == points[1]
    };
    let agree = by_forms.is_none_or(|verdict| verdict == equal);
    ensure!(
        agree,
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
