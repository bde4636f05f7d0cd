//! The theorems on where CM points meet, with their tables.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Formatter};

use super::text::{counted, list, paragraph, wrapped};
use crate::format::*;

/// Two points that meet, after the prime l at which they do.
type Collision = (u32, [CmName; 2]);

/// In the long form, injectivity is stated even where the classification includes it.
pub(super) fn theorems(f: &mut Formatter<'_>, statement: &Statement) -> fmt::Result {
    let by_forms = statement.classification.as_ref();
    let by_necklaces = statement.classification_by_necklaces.as_ref();
    if let Some(claim) = by_forms.or(by_necklaces) {
        paragraph(f, &format!("Theorem. {}", classification(claim)))?;
        let families = Vec::from_iter(claim.families.iter().map(|row| (row.l, row.points)));
        wrapped(f, "  p inert: ", &equations(&families))?;
        by_level(
            f,
            claim
                .sporadic
                .iter()
                .map(|row| (row.p, (row.l, row.points))),
        )?;
        let routes = match (by_forms, by_necklaces) {
            (Some(_), Some(_)) => {
                "The sporadic collisions, and that there are no others, are proved twice: from \
                 ternary forms, and from necklaces. The list of CM points and the families are \
                 proved once."
            }
            (Some(_), None) => "The classification is proved from ternary forms.",
            (None, _) => "The classification is proved from necklaces.",
        };
        wrapped(f, "", routes)?;
    }
    match &statement.injectivity {
        Some(claim) if f.alternate() || by_necklaces.is_none() => injectivity(f, claim),
        _ => Ok(()),
    }
}

pub(super) fn classification(claim: &ClassificationClaim) -> String {
    let families = claim.families.len();
    let sporadic = claim.sporadic.len();
    format!(
        "For every prime p >= 5 and every prime l other than p, the CM points of X(Q) have \
         distinct images in X(F_l), except for exactly {families} families and {sporadic} sporadic \
         collisions. A family holds for every p in which its discriminants are inert, and -3r is \
         the ramified point above j = 0."
    )
}

fn injectivity(f: &mut Formatter<'_>, claim: &InjectivityClaim) -> fmt::Result {
    let levels = match claim.all_primes {
        true => "every prime p >= 5".to_owned(),
        false => format!("p = {}", list(&claim.primes, ", ")),
    };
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
        "Theorem. For {levels} and every prime l >= 5 other than p, the {points} of X(Q) have distinct \
         images in X(F_l), {exceptions}."
    );
    paragraph(f, &text)?;
    let collisions = claim.collisions.iter().chain(ramified);
    if !f.alternate() {
        return by_level(f, collisions.map(|row| (row.p, (row.l, row.points))));
    }
    for CollisionClaim { p, l, j, points } in collisions {
        writeln!(
            f,
            "  p = {p}, l = {l:2}, j = {j:2}:  {}",
            list(points, " and ")
        )?;
    }
    Ok(())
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
        let equations = list(classes.iter().map(|class| list(class, " = ")), ", ");
        format!("{equations} mod {}", collisions[0].0)
    };
    let primes = collisions.chunk_by(|a, b| a.0 == b.0);
    list(primes.map(modulo_one_prime), "; ")
}

/// The classes of points that these collisions at one prime make equal, in order.
fn classes(collisions: &[Collision]) -> Vec<BTreeSet<CmName>> {
    let mut classes: Vec<BTreeSet<CmName>> = Vec::new();
    for (_, pair) in collisions {
        let mut joined = BTreeSet::from(*pair);
        for class in classes.extract_if(.., |class| pair.iter().any(|name| class.contains(name))) {
            joined.extend(class);
        }
        classes.push(joined);
    }
    classes.sort();
    classes
}
