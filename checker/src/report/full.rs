//! The claims of an accepted statement at length, for `--full`.

use std::fmt::{self, Formatter};

use super::layout::{counted, list, paragraph, table, wrapped};
use super::rows;
use crate::format::*;

const MAX_FIBRES_SHOWN: usize = 100;
const AGREEMENT: &str = "The first theorem is proved from ternary forms and the second from \
    necklaces. The two routes agree wherever both speak.";
const FIBRES: &str = "Theorem. X(F_q) has these numbers of points above the j of these curves \
    [a1, a2, a3, a4, a6]. The points and the pearls are those in the certificates. Two CM points \
    are joined by = exactly when they reduce to the same point.";
const POINT_LISTS: &str = "Theorem. Over these fields, no j is missing from that list.";
const RATIONAL_POINTS: &str = "Theorem. The points of X over these number fields are as follows.";
const MEETINGS: &str = "Theorem. These CM divisors meet mod l, for l other than p, exactly at the \
    primes listed. The exponents of their intersection numbers are not certified.";

pub(super) fn claims(f: &mut Formatter<'_>, statement: &Statement) -> fmt::Result {
    if let Some(claim) = rows::classification(statement) {
        classification(f, claim)?;
    }
    statement
        .injectivity
        .iter()
        .try_for_each(|claim| injectivity(f, claim))?;
    if statement.classification.is_some() && statement.injectivity.is_some() {
        paragraph(f, AGREEMENT)?;
    }
    if statement.classification_by_necklaces.is_some() {
        paragraph(f, rows::routes(statement))?;
    }
    if !statement.counts.is_empty() {
        writeln!(
            f,
            "\nTheorem. The numbers of points #X(F_q), cusps included, are:"
        )?;
        let rows = statement
            .counts
            .iter()
            .map(|row| (format!("p = {}", row.p), row.q, row.count));
        table(f, 10, "q:#X(F_q)", rows.collect())?;
    }
    let lead = "\nTheorem. The numbers #X_j of points of X(F_q) above j are";
    match &statement.fibre_counts[..] {
        [] => {}
        rows if rows.len() > MAX_FIBRES_SHOWN => {
            writeln!(
                f,
                "{lead} as the statement lists,\nfor {} fibres.",
                rows.len()
            )?;
        }
        rows => {
            writeln!(f, "{lead}:")?;
            let row = |&FibreCountClaim { p, q, j, count }| (format!("p = {p}, q = {q}"), j, count);
            table(f, 20, "j:#X_j", rows.iter().map(row).collect())?;
        }
    }
    for &ComparisonClaim {
        p,
        l,
        points: [a, b],
        equal,
    } in &statement.comparisons
    {
        let verdict = if equal { "equal" } else { "distinct" };
        writeln!(
            f,
            "\nTheorem. For p = {p}, the CM points {a} and {b} are {verdict} mod {l}."
        )?;
    }
    for NecklaceClaim {
        p,
        j: Rational(j),
        gamma: [t, n],
        d: Integer(d),
    } in &statement.necklaces
    {
        let text = format!(
            "Theorem. For p = {p}, a curve over Q with j = {j} has exactly one rational necklace: \
             the one in the certificate, for gamma of trace {t} and norm {n}. Galois acts on it \
             by all rotations and reflections, and by the rotations over Q(sqrt({d}))."
        );
        paragraph(f, &text)?;
    }
    let fibres = statement.fibres.iter().map(rows::fibre);
    listed(f, FIBRES, fibres.collect())?;
    let lists = statement.point_lists.iter().map(rows::point_list);
    listed(f, POINT_LISTS, lists.collect())?;
    let bounds = statement.rational_points.iter().map(rows::rational_points);
    listed(f, RATIONAL_POINTS, bounds.collect())?;
    let meetings = statement.meetings.iter().map(rows::meeting);
    listed(f, MEETINGS, meetings.collect())
}

/// A theorem with its rows, unless there is none.
fn listed(f: &mut Formatter<'_>, theorem: &str, rows: Vec<String>) -> fmt::Result {
    if !rows.is_empty() {
        paragraph(f, theorem)?;
    }
    rows.iter().try_for_each(|row| wrapped(f, "  - ", row))
}

fn classification(f: &mut Formatter<'_>, claim: &ClassificationClaim) -> fmt::Result {
    paragraph(f, &classification_theorem(claim))?;
    for FamilyClaim {
        l,
        points: [first, second],
    } in &claim.families
    {
        writeln!(f, "  p inert, l = {l:2}:  {first} and {second}")?;
    }
    for SporadicClaim {
        p,
        l,
        points: [first, second],
    } in &claim.sporadic
    {
        writeln!(f, "  p = {p}, l = {l:2}:  {first} and {second}")?;
    }
    Ok(())
}

pub(super) fn classification_theorem(claim: &ClassificationClaim) -> String {
    let families = claim.families.len();
    let sporadic = claim.sporadic.len();
    format!(
        "Theorem. For every prime p >= 5 and every prime l other than p, the CM points of X(Q) have \
         distinct images in X(F_l), except for exactly {families} families and {sporadic} sporadic \
         collisions. A family holds for every p in which its discriminants are inert, and -3r is \
         the ramified point above j = 0."
    )
}

/// The levels that the claim covers, as the opening of a sentence.
pub(super) fn levels(claim: &InjectivityClaim) -> String {
    let primes = list(claim.primes.iter());
    match (claim.all_primes, claim.primes.len()) {
        (true, _) => "For every prime p >= 5".to_owned(),
        (false, 1) => format!("For p = {primes}"),
        (false, _) => format!("For each of p = {primes}"),
    }
}

fn injectivity(f: &mut Formatter<'_>, claim: &InjectivityClaim) -> fmt::Result {
    let levels = levels(claim);
    let text = format!(
        "Theorem. {levels} and every prime l >= 5 other than p, the Heegner points of X(Q) have \
         distinct images in X(F_l){}",
        exceptions(&claim.collisions)
    );
    paragraph(f, &text)?;
    collisions(f, &claim.collisions)?;
    // Naming a level that has no certificate would claim too much.
    let small: Vec<String> = claim
        .primes
        .iter()
        .filter(|&&p| p <= 7)
        .map(u32::to_string)
        .collect();
    match &claim.ramified_collisions {
        Some(rows) if !small.is_empty() => {
            let text = format!(
                "The only other rational CM point is the ramified point -3r above j = 0, for \
                 p = {}. For the same p and l it meets no Heegner point{}",
                small.join(" and "),
                exceptions(rows)
            );
            paragraph(f, &text)?;
            collisions(f, rows)?;
        }
        Some(_) => writeln!(f, "X(Q) has no other CM point.")?,
        None => {}
    }
    if claim.all_primes {
        let primes = list(claim.primes.iter());
        let rest = "the commutator sieve settles the rest";
        paragraph(f, &format!("Certificates settle p = {primes}; {rest}."))?;
    }
    Ok(())
}

fn exceptions(rows: &[CollisionClaim]) -> String {
    match rows.len() {
        0 => ", with no exception.".to_owned(),
        n => format!(", except for exactly {}:", counted(n, "collision")),
    }
}

fn collisions(f: &mut Formatter<'_>, rows: &[CollisionClaim]) -> fmt::Result {
    for CollisionClaim {
        p,
        l,
        j,
        points: [first, second],
    } in rows
    {
        writeln!(f, "  p = {p}, l = {l:2}, j = {j:2}:  {first} and {second}")?;
    }
    Ok(())
}
