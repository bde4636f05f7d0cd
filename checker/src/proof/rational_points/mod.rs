//! The `rational_points` certificate: bounds on the number of points of X(K) above one j.
//!
//! See "Points over a number field" in `trust.md`.

mod adic;
mod function;
mod irreducible;
mod lower;
mod number_field;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::arith::increases;
use crate::error::Result;
use crate::format::{PointBounds, PointName, RationalPointsClaim, Records, UpperBound};
use crate::limits::MAX_COUNT_Q;
use crate::proof::counts::fibre::FibreCounter;
use crate::proof::{cm_points, curves::CmCurves};
use crate::schedule::Schedule;
use number_field::{Number, NumberField};

/// `curves` is needed only by a record with `by_cm`.
pub(crate) fn check(
    curves: Result<&CmCurves>,
    file: &Records<PointBounds>,
    schedule: Schedule,
) -> Result<Vec<RationalPointsClaim>> {
    let p = file.p;
    ensure!(
        !file.records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    let are_ordered = increases(file.records.iter().map(|record| (&record.field, &record.j)));
    ensure!(
        are_ordered,
        Obligations,
        "the records do not increase by field and j"
    );
    let rational = cm_points::all_rational(p)?;
    schedule.map(&file.records, |record| {
        check_record(&curves, p, &rational, record).map_err(|mut error| {
            let j: Vec<String> = record
                .j
                .iter()
                .map(|c| format!("{:.40}", c.0.to_string()))
                .collect();
            error.message += &format!(", for j = [{}]", j.join(", "));
            error
        })?;
        Ok(record.claim(p))
    })
}

fn check_record(
    curves: &Result<&CmCurves>,
    p: u32,
    rational: &[PointName],
    record: &PointBounds,
) -> Result<()> {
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
        (None, true) => cm_points_above(curves.clone()?, rational, &j)?,
        (Some(lower), false) => lower::check(p, &field, &j, lower).map_err(|e| e.at_q(lower.q))?,
        (Some(_), true) => return Err(refuse!(Rejected, Bound, "there are two lower bounds")),
    };
    ensure!(
        record.least as usize == least,
        Bound,
        "the witness shows {least} points"
    );
    Ok(())
}

/// The number of points above the reduction of j. Points above j stay different there, because the
/// reduced curve has the same p-torsion and no further automorphism.
fn fibre_size(p: u32, field: &NumberField, j: &Number, upper: &UpperBound) -> Result<u32> {
    let q = upper.q;
    ensure!(q <= MAX_COUNT_Q, PastLimit: Bound, "q is past the limit of {MAX_COUNT_Q}");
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
fn cm_points_above(curves: &CmCurves, rational: &[PointName], j: &Number) -> Result<usize> {
    let is_above = |&&point: &&PointName| j.equals(&curves.under(point).j.0);
    let number = rational.iter().filter(is_above).count();
    ensure!(
        !number.is_zero(),
        Bound,
        "no rational CM point lies above j"
    );
    Ok(number)
}

impl PointBounds {
    /// What this is to show at the level p.
    pub fn claim(&self, p: u32) -> RationalPointsClaim {
        RationalPointsClaim {
            p,
            field: self.field.clone(),
            j: self.j.clone(),
            least: self.least,
            most: self.most,
            by_cm: self.by_cm,
        }
    }
}
