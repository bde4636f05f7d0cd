//! Whether a reader's own statement follows from the one that is proved.
//!
//! A claim that does not follow is either false, if the archive proves the opposite, or just not
//! proved here. A refusal says which.

use std::collections::{BTreeMap, BTreeSet, btree_map::Entry};

use serde::Serialize;

use crate::arith::{is_prime, pairs};
use crate::error::Result;
use crate::format::{
    ClassificationClaim, CollisionClaim, ComparisonClaim, DivisorName, FibreClaim,
    InjectivityClaim, MeetingClaim, PointName, RationalPointsClaim, Statement,
};
use crate::limits::MAX_RECORDS;
use crate::proof::classification;
use crate::proof::cm_points::{self, ORDERS};

const FALSE: &str = "the claim is false:";
const UNPROVED: &str = "not proved here: the archive does not prove";

pub(crate) fn check(own: &Statement, proved: &Statement) -> Result<()> {
    ensure!(*own != Statement::default(), Statement, "it claims nothing");
    if let Some(claim) = &own.classification {
        check_classification(claim, proved.any_classification())?;
    }
    if let Some(claim) = &own.classification_by_necklaces {
        check_classification(claim, proved.classification_by_necklaces.as_ref())?;
    }
    if let Some(claim) = &own.injectivity {
        let missing = || refuse!(Rejected, Statement, "{UNPROVED} injectivity");
        check_injectivity(claim, proved.injectivity.as_ref().ok_or_else(missing)?)?;
    }
    let counts = [&proved.counts[..], &proved.point_lists].concat();
    check_rows(&own.counts, &counts, |row| (row.p, row.q))?;
    check_rows(&own.point_lists, &proved.point_lists, |row| (row.p, row.q))?;
    check_rows(&own.fibre_counts, &proved.fibre_counts, |row| {
        (row.p, row.q, row.j)
    })?;
    check_comparisons(&own.comparisons, proved)?;
    check_fibres(&own.fibres, &proved.fibres)?;
    check_bounds(&own.rational_points, &proved.rational_points)?;
    check_meetings(&own.meetings, proved)?;
    // Another d can name the same field, so a row that differs need not be false.
    check_rows(&own.necklaces, &proved.necklaces, Clone::clone)
}

fn check_classification(
    own: &ClassificationClaim,
    proved: Option<&ClassificationClaim>,
) -> Result<()> {
    let Some(proved) = proved else {
        return Err(refuse!(
            Rejected,
            Statement,
            "{UNPROVED} the classification"
        ));
    };
    let mut own = own.clone();
    own.families.iter_mut().for_each(|row| row.points.sort());
    own.sporadic.iter_mut().for_each(|row| row.points.sort());
    same_collisions(&own.families, &proved.families)?;
    same_collisions(&own.sporadic, &proved.sporadic)
}

fn check_fibres(rows: &[FibreClaim], proved: &[FibreClaim]) -> Result<()> {
    let mut rows = rows.to_vec();
    for row in &mut rows {
        row.cm.iter_mut().for_each(|group| group.sort());
        row.cm.sort();
    }
    check_rows(&rows, proved, |row| {
        (row.p, row.q, row.modulus.clone(), row.curve.clone())
    })
}

/// A row is decided by the archive's own, or for two rational CM points by the classification.
fn check_meetings(rows: &[MeetingClaim], proved: &Statement) -> Result<()> {
    let mut rows = rows.to_vec();
    for row in &mut rows {
        row.points.sort();
        row.primes.sort_unstable();
    }
    let mut answers = proved.meetings.clone();
    if let Some(claim) = proved.any_classification() {
        let mut rational = RationalPoints::default();
        let stated = BTreeSet::from_iter(&proved.meetings);
        let wanted = Vec::from_iter(rows.iter().filter(|row| !stated.contains(row)));
        ensure!(
            wanted.len() <= MAX_RECORDS,
            PastLimit: Statement,
            "the meetings to deduce are past the limit of {MAX_RECORDS}"
        );
        for row in wanted {
            if row.p < 5 || !is_prime(row.p) {
                continue;
            }
            for [&first, &second] in pairs(rational.of_level(row.p)?) {
                if row.points == [first, second].map(divisor) {
                    let primes = classification::primes(claim, row.p, [first, second]);
                    answers.push(MeetingClaim { primes, ..*row });
                }
            }
        }
    }
    check_rows(&rows, &answers, |row| (row.p, row.points))
}

fn divisor(point: PointName) -> DivisorName {
    DivisorName {
        abs_d: point.abs_d.into(),
        ramified: point.ramified,
    }
}

/// Wider bounds follow. Narrower ones are false only if they leave out every possible number.
fn check_bounds(rows: &[RationalPointsClaim], proved: &[RationalPointsClaim]) -> Result<()> {
    let answers: BTreeMap<_, _> = proved
        .iter()
        .map(|row| ((row.p, &row.field, &row.j), row))
        .collect();
    for row in rows {
        let Some(&answer) = answers.get(&(row.p, &row.field, &row.j)) else {
            return Err(refuse!(Rejected, Statement, "{UNPROVED} {}", text(row)));
        };
        let overlap = row.least.max(answer.least) <= row.most.min(answer.most);
        ensure!(
            overlap,
            Statement,
            "{FALSE} the archive proves {}",
            text(answer)
        );
        let are_wider = row.least <= answer.least && answer.most <= row.most;
        let has_its_reason = !row.by_cm || (answer.by_cm && row.least == answer.least);
        ensure!(
            are_wider && has_its_reason,
            Statement,
            "{UNPROVED} {}",
            text(row)
        );
    }
    Ok(())
}

/// Each row must be the proved one with its `question`, which has only one answer.
fn check_rows<T: Eq + Serialize, Q: Ord>(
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

fn check_injectivity(own: &InjectivityClaim, proved: &InjectivityClaim) -> Result<()> {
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
    ensure!(
        own.primes.len() <= MAX_RECORDS,
        PastLimit: Statement,
        "`primes` is past the limit of {MAX_RECORDS} entries; claim `all_primes` instead"
    );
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

/// A comparison is decided by a row of the archive, or is deduced from its other claims.
fn check_comparisons(rows: &[ComparisonClaim], proved: &Statement) -> Result<()> {
    let mut stated = BTreeMap::new();
    for row in &proved.comparisons {
        stated.insert((row.p, row.l, row.points), row.equal);
    }
    let mut deductions = Deductions {
        proved,
        rational: RationalPoints::default(),
        count: 0,
    };
    for row in rows {
        let ComparisonClaim {
            p,
            l,
            mut points,
            equal,
        } = *row;
        points.sort();
        let verdict = match stated.get(&(p, l, points)) {
            Some(&verdict) => verdict,
            None => deductions.verdict(p, l, points)?,
        };
        let word = if verdict { "equal" } else { "distinct" };
        ensure!(
            equal == verdict,
            Statement,
            "{FALSE} {} are {word}",
            subject(p, l, points)
        );
    }
    Ok(())
}

fn subject(p: u32, l: u32, [first, second]: [PointName; 2]) -> String {
    format!("{first} and {second} mod {l} for p = {p}")
}

/// The rational CM points of each level that has come up.
#[derive(Default)]
struct RationalPoints(BTreeMap<u32, Vec<PointName>>);

impl RationalPoints {
    fn of_level(&mut self, p: u32) -> Result<&[PointName]> {
        Ok(match self.0.entry(p) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(cm_points::all_rational(p)?),
        })
    }
}

/// Reads verdicts off the proved claims, up to a limit on their number.
struct Deductions<'a> {
    proved: &'a Statement,
    rational: RationalPoints,
    count: usize,
}

impl Deductions<'_> {
    fn verdict(&mut self, p: u32, l: u32, points: [PointName; 2]) -> Result<bool> {
        self.count += 1;
        let is_within_limit = self.count <= MAX_RECORDS;
        ensure!(
            is_within_limit,
            PastLimit: Statement,
            "the comparisons to deduce are past the limit of {MAX_RECORDS}"
        );
        let have_class_number_one = points.iter().all(|point| ORDERS.contains(&point.abs_d));
        ensure!(
            have_class_number_one,
            Statement,
            "{UNPROVED} a comparison of divisors; claim where they meet under `meetings`"
        );
        let verdict = by_theorem(self.proved, p, l, points)
            .or_else(|| by_meeting(&self.proved.meetings, p, l, points))
            .or_else(|| by_fibre(&self.proved.fibres, p, l, points));
        let Some(verdict) = verdict else {
            let subject = subject(p, l, points);
            return Err(refuse!(
                Rejected,
                Statement,
                "{UNPROVED} a verdict on {subject}"
            ));
        };
        let rational = self.rational.of_level(p)?;
        for point in points {
            let exists = rational.contains(&point);
            ensure!(
                exists,
                Statement,
                "{FALSE} {point} is not a rational CM point for p = {p}"
            );
        }
        Ok(verdict)
    }
}

/// Whether two rational CM points, in order, meet mod l, if a proved theorem speaks of p and l.
fn by_theorem(proved: &Statement, p: u32, l: u32, points: [PointName; 2]) -> Option<bool> {
    if p < 5 || l == p || !is_prime(p) || !is_prime(l) {
        return None;
    }
    if let Some(claim) = proved.any_classification() {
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

/// The same, if the primes at which they meet are proved.
fn by_meeting(rows: &[MeetingClaim], p: u32, l: u32, points: [PointName; 2]) -> Option<bool> {
    let is_theirs = |row: &&MeetingClaim| row.p == p && row.points == points.map(divisor);
    let row = rows.iter().find(is_theirs)?;
    (l != p && is_prime(l)).then(|| row.primes.contains(&l))
}

/// The same, if a fibre mod l holds one of them. It lists all the CM points above its j.
fn by_fibre(rows: &[FibreClaim], p: u32, l: u32, points: [PointName; 2]) -> Option<bool> {
    if !is_prime(l) {
        return None;
    }
    let fibres = rows.iter().filter(|row| row.p == p && row.q % l == 0);
    let group = fibres
        .flat_map(|row| &row.cm)
        .find(|group| points.iter().any(|point| group.contains(point)))?;
    Some(points.iter().all(|point| group.contains(point)))
}

fn text(row: &impl Serialize) -> String {
    serde_json::to_string(row).unwrap_or_default()
}
