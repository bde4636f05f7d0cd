//! Bounds on the number of points of X(K) above one j.
//!
//! See "Points over a number field" in `trust.md`.

mod adic;
pub(crate) mod curve;
mod exclusion;
mod function;
mod irreducible;
mod lower;
mod number_field;
mod setting;

use num_bigint::BigInt;

use super::count::burnside::FibreCounter;
use crate::claim::RationalPointsClaim;
use crate::error::Result;
use crate::witness::{PointBounds, UpperBound};
use number_field::{Number, NumberField};
use setting::Setting;

pub(super) fn check(p: u32, record: &PointBounds) -> Result<RationalPointsClaim> {
    let field = NumberField::new(&record.field)?;
    irreducible::check(&field, record.irreducible.as_ref())?;
    let j = field.number(&record.j)?;

    let mut least = 0;
    let mut not_excluded = None;
    if let Some(witness) = &record.lower {
        let at_q = |error: crate::Error| error.at_q(witness.q);
        let setting = Setting::new(p, &field, &j, witness).map_err(at_q)?;
        least = lower::check(&setting).map_err(at_q)?;
        if let Some(multiplier) = &record.multiplier {
            not_excluded = Some(exclusion::check(&setting, &multiplier.0).map_err(at_q)?);
        }
    }
    let most = match (&record.upper, not_excluded) {
        (Some(upper), None) => fibre_size(p, &field, &j, upper).map_err(|e| e.at_q(upper.q))?,
        (None, Some(points)) => points,
        _ => {
            return Err(refuse!(
                Rejected,
                Bound,
                "there is not exactly one upper bound"
            ));
        }
    };
    ensure!(record.most == most, Bound, "the upper bound is {most}");
    // The CM points are counted when the claim is deduced.
    ensure!(
        !record.by_cm || least == 0,
        Bound,
        "there are two lower bounds"
    );
    ensure!(
        record.by_cm || record.least == least,
        Bound,
        "the witness shows {least} points"
    );
    Ok(RationalPointsClaim {
        p,
        field: record.field.clone(),
        j: record.j.clone(),
        least,
        most,
        by_cm: false,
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
