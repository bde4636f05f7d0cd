//! The limits that bound the work on one record, or on a statement. They are tested
//! before the kernel starts.

use std::collections::BTreeSet;

use necklace_kernel::Result;

use crate::format::*;
use crate::limits::*;

pub(super) fn check_curve(curve: &CmCurve) -> Result<()> {
    let mut numbers = vec![curve.j.0.to_string()];
    numbers.extend(curve.model.iter().map(|c| c.0.to_string()));
    for psi in &curve.endomorphisms {
        let rationals = psi.kernel.iter().flatten().chain(&psi.alpha);
        numbers.extend(rationals.map(|c| c.0.to_string()));
    }
    let are_short = numbers.iter().all(|text| text.len() <= MAX_CURVE_DIGITS);
    ensure!(are_short, PastLimit: Curves, "a number is past the limit of {MAX_CURVE_DIGITS} characters");
    Ok(())
}

pub(super) fn check_count(record: &Count) -> Result<()> {
    ensure!(record.q <= MAX_COUNT_Q, PastLimit: Obligations, "q is past the limit of {MAX_COUNT_Q}");
    Ok(())
}

pub(super) fn check_necklace(p: u32, record: &RationalNecklace) -> Result<()> {
    ensure!(p <= MAX_NECKLACE_P, PastLimit: Obligations, "p is past the limit of {MAX_NECKLACE_P}");
    let is_short = record.j.0.to_string().len() <= MAX_J_DIGITS;
    ensure!(is_short, PastLimit: Obligations, "j is past the limit of {MAX_J_DIGITS} characters");
    Ok(())
}

pub(super) fn check_whole_fibre(p: u32, record: &FibreWitness) -> Result<()> {
    ensure!(record.q() <= MAX_L, PastLimit: Obligations, "q is past the limit of {MAX_L}");
    let limit = max_field_degree(p, record.l);
    for modulus in [
        &record.modulus,
        &record.isogeny_modulus,
        &record.torsion.modulus,
    ] {
        let degree = modulus.len().saturating_sub(1);
        ensure!(degree <= limit, PastLimit: Field, "a field of degree {degree} is past the limit of {limit}");
    }
    Ok(())
}

pub(super) fn check_field(polynomial: &[Integer]) -> Result<()> {
    let are_short = polynomial
        .iter()
        .all(|c| c.0.to_string().len() <= MAX_FIELD_DIGITS);
    ensure!(
        are_short,
        PastLimit: Irreducible,
        "a coefficient of the field is past the limit of {MAX_FIELD_DIGITS} characters"
    );
    Ok(())
}

pub(super) fn check_bounds(p: u32, record: &PointBounds) -> Result<()> {
    check_field(&record.field)?;
    let is_small = record.upper.iter().all(|upper| upper.q <= MAX_COUNT_Q);
    ensure!(is_small, PastLimit: Bound, "q is past the limit of {MAX_COUNT_Q}");
    let is_small = record.lower.is_none() || p <= MAX_LOWER_BOUND_P;
    ensure!(is_small, PastLimit: Bound, "p is past the limit of {MAX_LOWER_BOUND_P}");
    Ok(())
}

/// Each prime that a statement names, and that no record has, must be tested.
pub(super) fn check_statement(claimed: &Statement, recorded: &Statement) -> Result<()> {
    let primes = claimed
        .injectivity
        .as_ref()
        .map_or(0, |claim| claim.primes.len());
    ensure!(
        primes <= MAX_RECORDS,
        PastLimit: Statement,
        "`primes` is past the limit of {MAX_RECORDS} entries; claim `all_primes` instead"
    );
    let tables = [
        &claimed.classification,
        &claimed.classification_by_necklaces,
    ]
    .into_iter()
    .flatten();
    let mut collisions: usize = tables
        .map(|table| table.families.len() + table.sporadic.len())
        .sum();
    collisions += claimed
        .injectivity
        .iter()
        .flat_map(InjectivityClaim::rows)
        .count();
    ensure!(collisions <= MAX_RECORDS, PastLimit: Statement, "the collisions are past the limit of {MAX_RECORDS}");
    let questions = |statement: &Statement| {
        let question = |row: &ComparisonClaim| (row.p, row.l, BTreeSet::from(row.points));
        BTreeSet::from_iter(statement.comparisons.iter().map(question))
    };
    let stated = questions(claimed)
        .intersection(&questions(recorded))
        .count();
    ensure!(
        claimed.comparisons.len() - stated <= MAX_RECORDS,
        PastLimit: Statement,
        "the comparisons to deduce are past the limit of {MAX_RECORDS}"
    );
    let stated = BTreeSet::from_iter(&recorded.meetings);
    let new = claimed.meetings.iter().filter(|row| !stated.contains(row));
    ensure!(
        new.count() <= MAX_RECORDS,
        PastLimit: Statement,
        "the meetings to deduce are past the limit of {MAX_RECORDS}"
    );
    Ok(())
}
