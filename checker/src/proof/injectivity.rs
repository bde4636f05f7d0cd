//! The `injectivity` certificate of one p. The checker derives the fibres, and the file has no say.

use std::collections::BTreeMap;

use crate::arith::reduce_integer;
use crate::error::Result;
use crate::format::{CollisionClaim, Fibre, InjectivityClaim, PointName, Records};
use crate::proof::{cm_points, curves::CmCurves, fibre, sieve};
use crate::schedule::Schedule;

/// Checks the file, and gives every collision of rational CM points for its p, in order.
pub(crate) fn check(
    curves: &CmCurves,
    &Records { p, ref records }: &Records<Fibre>,
    schedule: Schedule,
) -> Result<InjectivityClaim> {
    ensure!(p >= 5, Obligations, "injectivity is a claim about p >= 5");
    let fibres = obligations(curves, p)?;
    for (i, &(l, j)) in fibres.keys().enumerate() {
        if records
            .get(i)
            .is_none_or(|fibre| (fibre.l, fibre.j) != (l, j))
        {
            let error = refuse!(
                Rejected,
                Obligations,
                "this fibre is missing, or out of place"
            );
            return Err(error.at_l(l).at_j(j).at_d(&fibres[&(l, j)]));
        }
    }
    ensure!(
        records.len() == fibres.len(),
        Obligations,
        "no obligation needs the last fibre"
    );
    schedule.map(records, |fibre| {
        let names = &fibres[&(fibre.l, fibre.j)];
        fibre::check(curves, p, names, fibre).map_err(|e| e.at_l(fibre.l).at_j(fibre.j).at_d(names))
    })?;

    let mut collisions = Vec::new();
    for fibre @ &Fibre { l, j, .. } in records {
        let meeting = fibre.pairs.iter().filter(|pair| pair.collision.is_some());
        collisions.extend(meeting.map(|pair| CollisionClaim {
            p,
            l,
            j,
            points: pair.points,
        }));
    }
    collisions.iter().try_for_each(sieve::check_collision)?;
    let is_ramified = |row: &CollisionClaim| row.points.iter().any(|point| point.ramified);
    let (ramified, collisions) = collisions.into_iter().partition(is_ramified);
    let (primes, ramified_collisions) = (vec![p], Some(ramified));
    Ok(InjectivityClaim {
        primes,
        all_primes: false,
        collisions,
        ramified_collisions,
    })
}

/// The rational CM points of each fibre (l, j) that holds points of two discriminants.
fn obligations(curves: &CmCurves, p: u32) -> Result<BTreeMap<(u32, u32), Vec<PointName>>> {
    let points = cm_points::rational(p)?;
    let mut fibres = BTreeMap::<_, Vec<PointName>>::new();
    for l in curves
        .meeting_primes()
        .into_iter()
        .filter(|&l| l >= 5 && l != p)
    {
        for &point in &points {
            fibres
                .entry((l, reduce_integer(&curves.of(point).j.0, l)))
                .or_default()
                .push(point);
        }
    }
    fibres.retain(|_, names| names.iter().any(|name| name.abs_d != names[0].abs_d));
    Ok(fibres)
}
