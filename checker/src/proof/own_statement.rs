//! Whether a reader's own statement follows from the one that is proved.
//!
//! A claim that does not follow is either false, if the archive proves the opposite, or just not
//! proved here. A refusal says which.

use std::collections::{BTreeMap, BTreeSet, btree_map::Entry};

use serde::Serialize;

use crate::arith::is_prime;
use crate::error::Result;
use crate::format::{CollisionClaim, ComparisonClaim, InjectivityClaim, PointName, Statement};
use crate::limits::MAX_RECORDS;
use crate::proof::{classification, cm_points};

const FALSE: &str = "the claim is false:";
const UNPROVED: &str = "not proved here: the archive does not prove";

pub(crate) fn check(own: &Statement, proved: &Statement) -> Result<()> {
    ensure!(*own != Statement::default(), Statement, "it claims nothing");
    if let Some(mut own) = own.classification.clone() {
        let missing = || refuse!(Rejected, Statement, "{UNPROVED} the classification");
        let proved = proved.classification.as_ref().ok_or_else(missing)?;
        own.families.iter_mut().for_each(|row| row.points.sort());
        own.sporadic.iter_mut().for_each(|row| row.points.sort());
        same_collisions(&own.families, &proved.families)?;
        same_collisions(&own.sporadic, &proved.sporadic)?;
    }
    if let Some(claim) = &own.injectivity {
        let missing = || refuse!(Rejected, Statement, "{UNPROVED} injectivity");
        injectivity(claim, proved.injectivity.as_ref().ok_or_else(missing)?)?;
    }
    values(&own.counts, &proved.counts, |row| (row.p, row.q))?;
    values(&own.fibre_counts, &proved.fibre_counts, |row| {
        (row.p, row.q, row.j)
    })?;
    comparisons(&own.comparisons, proved)?;
    // Another d can name the same field, so a row that differs need not be false.
    values(&own.necklaces, &proved.necklaces, Clone::clone)
}

/// Each row must be the proved one with its `question`, which has only one answer.
fn values<T: Eq + Serialize, Q: Ord>(
    rows: &[T],
    proved: &[T],
    question: impl Fn(&T) -> Q,
) -> Result<()> {
    let answers: BTreeMap<Q, &T> = proved.iter().map(|row| (question(row), row)).collect();
    for row in rows {
        let unproved = || refuse!(Rejected, Statement, "{UNPROVED} {}", text(row));
        let answer = *answers.get(&question(row)).ok_or_else(unproved)?;
        ensure!(
            row == answer,
            Statement,
            "{FALSE} the archive proves {}",
            text(answer)
        );
    }
    Ok(())
}

fn injectivity(own: &InjectivityClaim, proved: &InjectivityClaim) -> Result<()> {
    ensure!(
        own.all_primes || !own.primes.is_empty(),
        Statement,
        "injectivity is claimed for no p"
    );
    ensure!(
        proved.all_primes || !own.all_primes,
        Statement,
        "{UNPROVED} `all_primes`"
    );
    ensure!(own.primes.len() <= MAX_RECORDS, PastLimit: Statement,
        "`primes` is past the limit of {MAX_RECORDS} entries; claim `all_primes` instead");
    let primes: BTreeSet<u32> = own.primes.iter().copied().collect();
    for &p in &primes {
        ensure!(
            covers(proved, p),
            Statement,
            "{UNPROVED} injectivity for p = {p}"
        );
    }
    let complete = |listed: &[CollisionClaim], all: &[CollisionClaim]| {
        let mut listed = listed.to_vec();
        listed.iter_mut().for_each(|row| row.points.sort());
        let mut all = all.to_vec();
        all.retain(|row| own.all_primes || primes.contains(&row.p));
        same_collisions(&listed, &all)
    };
    complete(&own.collisions, &proved.collisions)?;
    let ramified = proved.ramified_collisions.as_deref().unwrap_or_default();
    own.ramified_collisions
        .iter()
        .try_for_each(|listed| complete(listed, ramified))
}

fn covers(claim: &InjectivityClaim, p: u32) -> bool {
    claim.primes.contains(&p) || claim.all_primes && p >= 5 && is_prime(p)
}

/// A list of collisions claims that there are no others, so it must have them all.
fn same_collisions<T: Ord + Serialize>(listed: &[T], all: &[T]) -> Result<()> {
    let listed: BTreeSet<&T> = listed.iter().collect();
    let all: BTreeSet<&T> = all.iter().collect();
    for row in &listed {
        let is_collision = all.contains(row);
        ensure!(
            is_collision,
            Statement,
            "{FALSE} its primes have no collision {}",
            text(row)
        );
    }
    for row in &all {
        let is_listed = listed.contains(row);
        ensure!(
            is_listed,
            Statement,
            "{FALSE} it leaves out the collision {}",
            text(row)
        );
    }
    Ok(())
}

/// A comparison is decided by a row of the archive, or by one of its two theorems.
fn comparisons(rows: &[ComparisonClaim], proved: &Statement) -> Result<()> {
    let stated: BTreeMap<_, bool> = proved
        .comparisons
        .iter()
        .map(|row| ((row.p, row.l, row.points), row.equal))
        .collect();
    let mut rational = BTreeMap::new();
    let mut deduced = 0;
    for &ComparisonClaim {
        p,
        l,
        mut points,
        equal,
    } in rows
    {
        points.sort();
        let [first, second] = points;
        let subject = format!("{first} and {second} mod {l} for p = {p}");
        let verdict = match stated.get(&(p, l, points)) {
            Some(&verdict) => verdict,
            None => {
                deduced += 1;
                ensure!(deduced <= MAX_RECORDS, PastLimit: Statement,
                    "the comparisons to deduce are past the limit of {MAX_RECORDS}");
                let unproved = || refuse!(Rejected, Statement, "{UNPROVED} a verdict on {subject}");
                let verdict = by_theorem(proved, p, l, points).ok_or_else(unproved)?;
                let known = match rational.entry(p) {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(cm_points::rational(p)?),
                };
                for point in points {
                    ensure!(
                        known.contains(&point),
                        Statement,
                        "{FALSE} {point} is not a rational CM point for p = {p}"
                    );
                }
                verdict
            }
        };
        let word = if verdict { "equal" } else { "distinct" };
        ensure!(equal == verdict, Statement, "{FALSE} {subject} are {word}");
    }
    Ok(())
}

/// Whether two rational CM points, in order, meet mod l, if a proved theorem speaks of p and l.
fn by_theorem(proved: &Statement, p: u32, l: u32, points: [PointName; 2]) -> Option<bool> {
    if p < 5 || l == p || !is_prime(p) || !is_prime(l) {
        return None;
    }
    if let Some(claim) = &proved.classification {
        return Some(classification::meet(claim, p, l, points));
    }
    let claim = proved
        .injectivity
        .as_ref()
        .filter(|claim| l >= 5 && covers(claim, p))?;
    let mut collisions = claim
        .collisions
        .iter()
        .chain(claim.ramified_collisions.iter().flatten());
    Some(
        points[0] == points[1]
            || collisions.any(|row| (row.p, row.l, row.points) == (p, l, points)),
    )
}

fn text(row: &impl Serialize) -> String {
    serde_json::to_string(row).unwrap_or_default()
}
