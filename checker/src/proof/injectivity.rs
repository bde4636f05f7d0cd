//! The `injectivity` certificate of one p. The checker derives the fibres, and the file has no say.

use std::collections::BTreeMap;

use crate::error::Result;
use crate::format::{CollisionClaim, Fibre, InjectivityClaim, PointName, Records};
use crate::proof::{cm_points, curves::CmCurves, fibre, sieve};
use crate::schedule::Schedule;

/// The rational CM points of each fibre (l, j).
type Obligations = BTreeMap<(u32, u32), Vec<PointName>>;

/// Checks the file, and gives every collision of rational CM points for its p, in order.
pub(crate) fn check(
    curves: &CmCurves,
    file: &Records<Fibre>,
    schedule: Schedule,
) -> Result<InjectivityClaim> {
    let p = file.p;
    ensure!(p >= 5, Obligations, "injectivity is a claim about p >= 5");
    let fibres = obligations(curves, p)?;
    check_coverage(&fibres, &file.records)?;
    schedule.map(&file.records, |record| {
        let names = &fibres[&(record.l, record.j)];
        fibre::check(curves, p, names, record)
            .map_err(|e| e.at_l(record.l).at_j(record.j).at_d(names))
    })?;
    claim(file)
}

/// The fibres that hold points of two discriminants. This is step 3 of `trust.md`.
fn obligations(curves: &CmCurves, p: u32) -> Result<Obligations> {
    let points = cm_points::rational(p)?;
    let mut fibres = Obligations::new();
    for l in curves.meeting_primes() {
        if l < 5 || l == p {
            continue;
        }
        for &point in &points {
            fibres
                .entry((l, curves.j_mod(point, l)))
                .or_default()
                .push(point);
        }
    }
    fibres.retain(|_, names| names.iter().any(|name| name.abs_d != names[0].abs_d));
    Ok(fibres)
}

/// The records are those fibres, in order, and no others.
fn check_coverage(fibres: &Obligations, records: &[Fibre]) -> Result<()> {
    for (i, (&(l, j), names)) in fibres.iter().enumerate() {
        let is_in_place = records
            .get(i)
            .is_some_and(|record| record.l == l && record.j == j);
        if !is_in_place {
            let error = refuse!(
                Rejected,
                Obligations,
                "this fibre is missing, or out of place"
            );
            return Err(error.at_l(l).at_j(j).at_d(names));
        }
    }
    ensure!(
        records.len() == fibres.len(),
        Obligations,
        "no obligation needs the last fibre"
    );
    Ok(())
}

/// Reads the collisions off the checked records.
fn claim(file: &Records<Fibre>) -> Result<InjectivityClaim> {
    let mut collisions = Vec::new();
    let mut ramified_collisions = Vec::new();
    for fibre in &file.records {
        for pair in fibre.pairs.iter().filter(|pair| pair.collision.is_some()) {
            let row = CollisionClaim {
                p: file.p,
                l: fibre.l,
                j: fibre.j,
                points: pair.points,
            };
            sieve::check_collision(&row)?;
            if pair.points.iter().any(|point| point.ramified) {
                ramified_collisions.push(row);
            } else {
                collisions.push(row);
            }
        }
    }
    Ok(InjectivityClaim {
        primes: vec![file.p],
        all_primes: false,
        collisions,
        ramified_collisions: Some(ramified_collisions),
    })
}
