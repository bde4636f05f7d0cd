//! Bounds on the number of points of X(K) above one j.
//!
//! See "Points over a number field" in `trust.md`.

mod adic;
mod function;
mod irreducible;
mod lower;
mod number_field;

use num_bigint::BigInt;

use super::count::burnside::FibreCounter;
use super::{CmCurves, cm_points};
use crate::claim::RationalPointsClaim;
use crate::error::Result;
use crate::witness::{PointBounds, UpperBound};
use number_field::{Number, NumberField};

pub(super) fn check(
    curves: Option<&CmCurves>,
    p: u32,
    record: &PointBounds,
) -> Result<RationalPointsClaim> {
    let field = NumberField::new(&record.field)?;
    irreducible::check(&field, record.irreducible.as_ref())?;
    let j = field.number(&record.j)?;

    let most = fibre_size(p, &field, &j, &record.upper).map_err(|e| e.at_q(record.upper.q))?;
    ensure!(
        record.most == most,
        Bound,
        "the reduced fibre has {most} points"
    );

    let least = match (&record.lower, record.by_cm) {
        (None, false) => 0,
        (None, true) => cm_points_above(curves, p, &j)?,
        (Some(lower), false) => lower::check(p, &field, &j, lower).map_err(|e| e.at_q(lower.q))?,
        (Some(_), true) => return Err(refuse!(Rejected, Bound, "there are two lower bounds")),
    };
    ensure!(
        record.least as usize == least,
        Bound,
        "the witness shows {least} points"
    );
    Ok(RationalPointsClaim {
        p,
        field: record.field.clone(),
        j: record.j.clone(),
        least: record.least,
        most,
        by_cm: record.by_cm,
    })
}

/// The number of points above the reduction of j. Points above j stay different there, because the
/// reduced curve has the same p-torsion and no further automorphism.
fn fibre_size(p: u32, field: &NumberField, j: &Number, upper: &UpperBound) -> Result<u32> {
    let q = upper.q;
    let prime = field.prime(p, q, upper.root)?;
    let Some(residue) = prime.reduce(j) else {
        return Err(refuse!(Rejected, Bound, "q divides a denominator of j"));
    };
    for special in [0, 1728] {
        let is_new = residue == special % q && !j.equals(&BigInt::from(special));
        ensure!(!is_new, Bound, "j is {special} only mod q");
    }
    let mut counter = FibreCounter::new(p, q, &upper.scalars)?;
    let size = counter.size(residue, &upper.traces)?;
    counter.finish()?;
    Ok(size)
}

/// The number of rational CM points above j, which must not be zero.
fn cm_points_above(curves: Option<&CmCurves>, p: u32, j: &Number) -> Result<usize> {
    let Some(curves) = curves else {
        return Err(refuse!(
            Rejected,
            Curves,
            "the archive has no `curves` certificate"
        ));
    };
    let mut above = cm_points::rational(p);
    above.retain(|&point| j.equals(&curves.under(point).j.0));
    ensure!(
        !above.is_empty(),
        Bound,
        "no rational CM point lies above j"
    );
    Ok(above.len())
}
