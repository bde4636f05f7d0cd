//! The claims of an accepted statement on one screen.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Formatter};

use super::layout::{counted, list, paragraph, wrapped};
use super::{full, rows};
use crate::format::*;

/// A kind of claim with more rows than this is only counted.
const MAX_ROWS_SHOWN: usize = 3;

/// Two points that meet, after the prime l at which they do.
type Collision = (u32, [CmName; 2]);

pub(super) fn claims(f: &mut Formatter<'_>, statement: &Statement) -> fmt::Result {
    if let Some(claim) = rows::classification(statement) {
        classification(f, claim)?;
        wrapped(f, "", rows::routes(statement))?;
        // A classification by necklaces includes the injectivity claim.
        if let (Some(claim), None) = (
            &statement.injectivity,
            &statement.classification_by_necklaces,
        ) {
            let levels = full::levels(claim);
            wrapped(
                f,
                "",
                &format!("{levels}, necklaces prove the case l >= 5 again."),
            )?;
        }
    } else if let Some(claim) = &statement.injectivity {
        injectivity(f, claim)?;
    }
    let others = other_claims(statement);
    if !others.is_empty() {
        writeln!(f, "\nProved:")?;
    }
    others.iter().try_for_each(|text| wrapped(f, "  - ", text))
}

fn classification(f: &mut Formatter<'_>, claim: &ClassificationClaim) -> fmt::Result {
    paragraph(f, &full::classification_theorem(claim))?;
    let families = Vec::from_iter(claim.families.iter().map(|row| (row.l, row.points)));
    wrapped(f, "  p inert: ", &equations(&families))?;
    by_level(
        f,
        claim
            .sporadic
            .iter()
            .map(|row| (row.p, (row.l, row.points))),
    )
}

fn injectivity(f: &mut Formatter<'_>, claim: &InjectivityClaim) -> fmt::Result {
    let points = match claim.ramified_collisions {
        Some(_) => "CM points",
        None => "Heegner points",
    };
    let ramified = claim.ramified_collisions.as_deref().unwrap_or_default();
    let mut exceptions = match claim.collisions.len() {
        0 if ramified.is_empty() => "with no exception".to_owned(),
        n => format!(
            "except for exactly {} of Heegner points",
            counted(n, "collision")
        ),
    };
    if !ramified.is_empty() {
        exceptions += &format!(
            " and {} with -3r, the ramified point above j = 0",
            ramified.len()
        );
    }
    let text = format!(
        "Theorem. {} and every prime l >= 5 other than p, the {points} of X(Q) have distinct \
         images in X(F_l), {exceptions}.",
        full::levels(claim)
    );
    paragraph(f, &text)?;
    let collisions = claim.collisions.iter().chain(ramified);
    by_level(f, collisions.map(|row| (row.p, (row.l, row.points))))
}

/// One paragraph for each level p.
fn by_level(f: &mut Formatter<'_>, rows: impl Iterator<Item = (u32, Collision)>) -> fmt::Result {
    let mut levels: BTreeMap<u32, Vec<Collision>> = BTreeMap::new();
    for (p, collision) in rows {
        levels.entry(p).or_default().push(collision);
    }
    for (p, mut collisions) in levels {
        collisions.sort();
        let lead = format!("  {:9}", format!("p = {p}:"));
        wrapped(f, &lead, &equations(&collisions))?;
    }
    Ok(())
}

/// Collisions that are sorted by l, as in `-7 = -163, -43 = -67 mod 7; -12 = -163 mod 17`.
fn equations(collisions: &[Collision]) -> String {
    let modulo_one_prime = |collisions: &[Collision]| {
        let classes = classes(collisions);
        let equations = list(classes.iter().map(|class| rows::equation(class)));
        format!("{equations} mod {}", collisions[0].0)
    };
    let primes = collisions.chunk_by(|a, b| a.0 == b.0);
    Vec::from_iter(primes.map(modulo_one_prime)).join("; ")
}

/// The classes of points that these collisions at one prime make equal, in order.
fn classes(collisions: &[Collision]) -> Vec<Vec<CmName>> {
    let mut classes: Vec<BTreeSet<CmName>> = Vec::new();
    for (_, pair) in collisions {
        let mut joined = BTreeSet::from(*pair);
        for class in classes.extract_if(.., |class| pair.iter().any(|name| class.contains(name))) {
            joined.extend(class);
        }
        classes.push(joined);
    }
    classes.sort();
    classes.into_iter().map(Vec::from_iter).collect()
}

/// The rows of each other kind of claim, or their number if they are many.
fn other_claims(statement: &Statement) -> Vec<String> {
    let count = |CountClaim { p, q, count }: &_| format!("p = {p}: #X(F_{q}) = {count}");
    let fibre_count = |FibreCountClaim { p, q, j, count }: &_| {
        format!("p = {p}: the number of points of X(F_{q}) above j = {j} is {count}")
    };
    let comparison = |row: &ComparisonClaim| {
        let ComparisonClaim { p, l, .. } = row;
        let [a, b] = row.points;
        let verdict = if row.equal { "equal" } else { "distinct" };
        format!("p = {p}: the CM points {a} and {b} are {verdict} mod {l}")
    };
    let necklace = |NecklaceClaim { p, j, .. }: &_| {
        format!(
            "p = {p}: a curve over Q with j = {} has exactly one rational necklace",
            j.0
        )
    };
    let meeting = |row: &_| rows::meeting(row) + " (exponents are not certified)";
    let mut bounds = "bounds on the points above j over a number field".to_owned();
    let is_open = |row: &&RationalPointsClaim| row.least < row.most;
    match statement.rational_points.iter().filter(is_open).count() {
        0 => bounds += ", which agree",
        open => bounds += &format!("; in {open} of these the bounds differ"),
    }
    let meetings = "the primes at which two CM divisors meet (exponents are not certified)";
    [
        few(
            &statement.counts,
            count,
            "the number #X(F_q), cusps included",
        ),
        few(
            &statement.fibre_counts,
            fibre_count,
            "the number of points of X(F_q) above j",
        ),
        few(
            &statement.comparisons,
            comparison,
            "whether two CM points are equal mod l",
        ),
        few(
            &statement.necklaces,
            necklace,
            "the only rational necklace of a curve over Q",
        ),
        few(
            &statement.fibres,
            rows::fibre,
            "the pearls and points of a curve over a finite field",
        ),
        few(
            &statement.point_lists,
            rows::point_list,
            "a complete list of the points of X(F_q)",
        ),
        few(&statement.rational_points, rows::rational_points, &bounds),
        few(&statement.meetings, meeting, meetings),
    ]
    .concat()
}

fn few<T>(rows: &[T], phrase: impl Fn(&T) -> String, subject: &str) -> Vec<String> {
    if rows.len() > MAX_ROWS_SHOWN {
        return vec![format!("{} cases of {subject}", rows.len())];
    }
    rows.iter().map(phrase).collect()
}
