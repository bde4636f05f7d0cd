//! Each record of a certificate goes the same way: its limits, the kernel, its rules of form.

use std::cell::RefCell;

use necklace_kernel::{CmCurves, Error, Fact, Facts, Result};

use super::form::{self, increases};
use super::schedule::Schedule;
use super::{cm_fibre, work};
use crate::format::*;
use crate::limits::MAX_L;

/// The `curves` certificate, with the kernel's word that it is right.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct CheckedCurves {
    written: Curves,
    pub(super) checked: CmCurves,
}

impl CheckedCurves {
    pub(super) fn under(&self, point: CmName) -> Option<&CmCurve> {
        self.written
            .curves
            .iter()
            .find(|curve| curve.d.unsigned_abs() == point.abs_d)
    }

    /// The j-invariant under a CM point, modulo a positive l.
    pub(super) fn j_mod(&self, point: CmName, l: u32) -> Option<u32> {
        ((&self.under(point)?.j.0 % l + l) % l).try_into().ok()
    }

    /// Whether l is a prime modulo which two of the j-invariants agree.
    pub(super) fn can_meet_mod(&self, l: u32) -> bool {
        let mut factors = self.written.differences.iter().flat_map(|row| &row.factors);
        factors.any(|&[prime, _]| prime == l)
    }
}

/// Gives the facts that a certificate shows, and the CM curves if it is theirs.
pub(super) fn check(
    certificate: &Certificate,
    curves: Option<&CheckedCurves>,
    schedule: Schedule,
) -> Result<(Vec<Fact>, Option<CheckedCurves>)> {
    let needed = || {
        curves.ok_or_else(|| refuse!(Rejected, Curves, "the archive has no `curves` certificate"))
    };
    let facts = match certificate {
        Certificate::Curves(file) => return Ok((Vec::new(), Some(cm_curves(file, schedule)?))),
        Certificate::Classification(witnesses) => classification(witnesses, schedule)?,
        Certificate::Injectivity(file) => {
            let facts = injectivity(needed()?, file, schedule)?;
            check_alone(certificate, needed()?, &facts)?;
            facts
        }
        Certificate::Comparisons(file) => comparisons(needed()?, file, schedule)?,
        Certificate::Fibres(file) => whole_fibres(needed()?, file, schedule)?,
        Certificate::Counts(file) => counts(file, schedule)?,
        Certificate::Necklaces(file) => necklaces(file, schedule)?,
        Certificate::RationalPoints(file) => bounds(file, schedule)?,
        Certificate::Endomorphisms(witnesses) => endomorphisms(witnesses, schedule)?,
        Certificate::Meetings(file) => {
            check_order(&file.records, |record| record.points, "their divisors")?;
            schedule.map(&file.records, |record| {
                Fact::of_meeting(file.p, record).map_err(|e| e.at_d(&record.points))
            })?
        }
    };
    Ok((facts, None))
}

/// A file has records, and they increase by this key.
fn check_order<'a, T, K: Ord>(
    records: &'a [T],
    key: impl Fn(&'a T) -> K,
    name: &str,
) -> Result<()> {
    ensure!(
        !records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    let are_ordered = increases(records.iter().map(key));
    ensure!(
        are_ordered,
        Obligations,
        "the records do not increase by {name}"
    );
    Ok(())
}

fn cm_curves(file: &Curves, schedule: Schedule) -> Result<CheckedCurves> {
    thread_local! {
        /// Most archives have the same curves, and in a small one they are most of the work.
        static LAST: RefCell<Option<CheckedCurves>> = const { RefCell::new(None) };
    }
    (schedule.before)(0, 1)?;
    if let Some(last) = LAST
        .with_borrow(Clone::clone)
        .filter(|last| last.written == *file)
    {
        return Ok(last);
    }
    let each = |check: fn(&CmCurve) -> Result<()>| {
        let mut curves = file.curves.iter();
        curves.try_for_each(|curve| check(curve).map_err(|e| e.at_d(&[curve.d])))
    };
    each(work::check_curve)?;
    let checked = CmCurves::check(file.clone())?;
    each(form::check_curve)?;
    let written = file.clone();
    let curves = CheckedCurves { written, checked };
    LAST.set(Some(curves.clone()));
    Ok(curves)
}

fn classification(witnesses: &[TernaryWitness], schedule: Schedule) -> Result<Vec<Fact>> {
    let fact = Fact::of_forms(witnesses)?;
    schedule.map(witnesses, |row| {
        form::check_ternary_form(row).map_err(|e| e.at_p(row.p).at_l(row.l).at_d(&row.points))
    })?;
    Ok(vec![fact])
}

fn injectivity(
    curves: &CheckedCurves,
    file: &Records<CmFibreRecord>,
    schedule: Schedule,
) -> Result<Vec<Fact>> {
    ensure!(
        file.p >= 5,
        Obligations,
        "injectivity is a claim about p >= 5"
    );
    let are_ordered = increases(file.records.iter().map(|record| (record.l, record.j)));
    ensure!(
        are_ordered,
        Obligations,
        "the records do not increase by l and j"
    );
    schedule.map(&file.records, |record| {
        let names = Vec::from_iter(record.points.iter().map(|point| point.name));
        cm_fibre::check(curves, file.p, record)
            .map_err(|e| e.at_l(record.l).at_j(record.j).at_d(&names))
    })
}

/// A file of `injectivity` has all its fibres itself, and borrows none from another file.
fn check_alone(certificate: &Certificate, curves: &CheckedCurves, facts: &[Fact]) -> Result<()> {
    let mut claims = Claims::default();
    claims.note(certificate);
    let alone = Facts::new(Some(curves.checked.clone()), facts.to_vec())?;
    alone.prove(&claims.into_statement()).map(drop)
}

/// The kernel deduces each verdict later, from the curves, these fibres and the forms.
fn comparisons(
    curves: &CheckedCurves,
    file: &Records<Comparison>,
    schedule: Schedule,
) -> Result<Vec<Fact>> {
    check_order(
        &file.records,
        |record| (record.l, record.points),
        "l and points",
    )?;
    let facts = schedule.map(&file.records, |record| {
        comparison(curves, file.p, record).map_err(|e| e.at_l(record.l).at_d(&record.points))
    })?;
    Ok(facts.into_iter().flatten().collect())
}

fn comparison(curves: &CheckedCurves, p: u32, record: &Comparison) -> Result<Option<Fact>> {
    let Comparison { l, points, .. } = *record;
    ensure!(l <= MAX_L, PastLimit: Obligations, "l is past the limit of {MAX_L}");
    ensure!(
        l > 1 && l != p,
        Obligations,
        "l is not a prime other than p"
    );
    ensure!(
        points[0] <= points[1],
        Obligations,
        "the two points are not in order"
    );
    for (point, j) in points.into_iter().zip(record.j) {
        // For p = 3 the format has only the Heegner points, whose D is 2 mod 3.
        let is_allowed = p > 3 || point.abs_d % 3 == 1;
        let Some(residue) = curves.j_mod(point, l).filter(|_| is_allowed) else {
            return Err(refuse!(
                Rejected,
                Obligations,
                "{point} is not a rational CM point"
            ));
        };
        ensure!(
            residue == j,
            Reduction,
            "the j-invariant of {point} mod l is {residue}"
        );
    }
    let needs_fibre = l >= 5 && points[0].abs_d != points[1].abs_d && record.j[0] == record.j[1];
    let is_theirs = |fibre: &CmFibreRecord| {
        fibre.l == l && fibre.points.iter().map(|point| point.name).eq(points)
    };
    let is_in_place = match &record.fibre {
        Some(fibre) => needs_fibre && is_theirs(fibre),
        None => !needs_fibre,
    };
    ensure!(
        is_in_place,
        Obligations,
        "their fibre is missing, misplaced or not needed"
    );
    let check =
        |fibre: &CmFibreRecord| cm_fibre::check(curves, p, fibre).map_err(|e| e.at_j(fibre.j));
    record.fibre.as_ref().map(check).transpose()
}

fn whole_fibres(
    curves: &CheckedCurves,
    file: &Records<FibreWitness>,
    schedule: Schedule,
) -> Result<Vec<Fact>> {
    check_order(
        &file.records,
        |row| (row.q(), &row.modulus, &row.j, &row.curve),
        "q, modulus, j and curve",
    )?;
    let check = |record: &FibreWitness| {
        work::check_whole_fibre(file.p, record)?;
        let fact = Fact::of_fibre(file.p, record, &curves.checked)?;
        form::check_whole_fibre(record).map(|()| fact)
    };
    schedule.map(&file.records, |record| {
        check(record).map_err(|e| for_j(e, &record.j).at_l(record.l))
    })
}

fn counts(file: &Records<Count>, schedule: Schedule) -> Result<Vec<Fact>> {
    check_order(&file.records, |record| record.q, "q")?;
    file.records.iter().try_for_each(work::check_count)?;
    let check = |record: &Count| {
        let fact = Fact::of_count(file.p, record)?;
        form::check_count(record).map(|()| fact)
    };
    schedule.map(&file.records, |record| {
        check(record).map_err(|e| e.at_q(record.q))
    })
}

fn necklaces(file: &Records<RationalNecklace>, schedule: Schedule) -> Result<Vec<Fact>> {
    file.records
        .iter()
        .try_for_each(|record| work::check_necklace(file.p, record))?;
    check_order(
        &file.records,
        |record| (&record.j, record.gamma),
        "j and gamma",
    )?;
    schedule.map(&file.records, |record| {
        Fact::of_necklace(file.p, record).map_err(|e| for_j(e, [&record.j.0]).at_q(record.q))
    })
}

fn bounds(file: &Records<PointBounds>, schedule: Schedule) -> Result<Vec<Fact>> {
    check_order(
        &file.records,
        |record| (&record.field, &record.j),
        "field and j",
    )?;
    let check = |record: &PointBounds| {
        work::check_bounds(file.p, record)?;
        let fact = Fact::of_bounds(file.p, record)?;
        form::check_bounds(record).map(|()| fact)
    };
    schedule.map(&file.records, |record| {
        check(record).map_err(|e| for_j(e, record.j.iter().map(|c| &c.0)))
    })
}

fn endomorphisms(witnesses: &[EndomorphismWitness], schedule: Schedule) -> Result<Vec<Fact>> {
    check_order(
        witnesses,
        |row| (&row.field, &row.j, row.d),
        "field, j and d",
    )?;
    let check = |witness: &EndomorphismWitness| {
        work::check_field(&witness.field)?;
        let fact = Fact::of_endomorphism(witness)?;
        form::check_endomorphism(witness).map(|()| fact)
    };
    schedule.map(witnesses, |witness| {
        let place = |e| for_j(e, witness.j.iter().map(|c| &c.0)).at_d(&[witness.d]);
        check(witness).map_err(place)
    })
}

/// Names a j-invariant that is no single residue, by the first digits of its coordinates.
fn for_j(mut error: Error, j: impl IntoIterator<Item = impl ToString>) -> Error {
    let coordinates = j
        .into_iter()
        .take(32)
        .map(|c| format!("{:.40}", c.to_string()));
    error.message += &format!(", for j = [{}]", Vec::from_iter(coordinates).join(", "));
    error
}
