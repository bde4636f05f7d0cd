//! An accepted statement in words.

use std::fmt::{self, Formatter};

use crate::folder::Audit;
use crate::format::*;

const WIDTH: usize = 88;
const MAX_FIBRES_SHOWN: usize = 100;
const AGREEMENT: &str = "The first theorem is proved from ternary forms and the second from \
    necklaces. The two routes agree wherever both speak.";

impl fmt::Display for Audit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "Accepted. Below, X is the modular curve X_ns^+(p).")?;
        claims(f, &self.statement)?;
        writeln!(f, "\nTaken on trust:")?;
        for theorem in self.statement.trusted() {
            let text = format!(
                "{}. {} [{}]",
                theorem.name, theorem.statement, theorem.source
            );
            wrapped(f, "  - ", &text)?;
        }
        let checked = &self.checked;
        let tally = [
            (checked.certificates, "certificate", ""),
            (checked.forms, "ternary form", ""),
            (checked.fibres, "fibre", ""),
            (checked.pairs, "pair", " of Heegner points"),
            (checked.ramified_pairs, "pair", " with -3r"),
            (checked.counts, "count", ""),
            (checked.comparisons, "comparison", ""),
            (checked.necklaces, "rational necklace", ""),
        ];
        let tally = tally.iter().filter(|row| row.0 > 0);
        let tally = list(tally.map(|(n, noun, rest)| counted(*n, noun) + rest));
        paragraph(f, &format!("Checked: {tally}."))?;
        writeln!(
            f,
            "Archive digest (SHA-256 of SHA256SUMS):\n  {}",
            self.digest
        )
    }
}

fn claims(f: &mut Formatter<'_>, statement: &Statement) -> fmt::Result {
    statement
        .classification
        .iter()
        .try_for_each(|claim| classification(f, claim))?;
    statement
        .injectivity
        .iter()
        .try_for_each(|claim| injectivity(f, claim))?;
    if statement.classification.is_some() && statement.injectivity.is_some() {
        paragraph(f, AGREEMENT)?;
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
    Ok(())
}

fn classification(f: &mut Formatter<'_>, claim: &ClassificationClaim) -> fmt::Result {
    let families = claim.families.len();
    let sporadic = claim.sporadic.len();
    let text = format!(
        "Theorem. For every prime p >= 5 and every prime l other than p, the CM points of X(Q) have \
         distinct images in X(F_l), except for exactly {families} families and {sporadic} sporadic \
         collisions. A family holds for every p in which its discriminants are inert, and -3r is \
         the ramified point above j = 0."
    );
    paragraph(f, &text)?;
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

fn injectivity(f: &mut Formatter<'_>, claim: &InjectivityClaim) -> fmt::Result {
    let primes = list(claim.primes.iter());
    let levels = match (claim.all_primes, claim.primes.len()) {
        (true, _) => "For every prime p >= 5".to_owned(),
        (false, 1) => format!("For p = {primes}"),
        (false, _) => format!("For each of p = {primes}"),
    };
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

/// A label, and one entry `key:count` of its paragraph.
type Entry = (String, u32, u64);

/// One paragraph for each label, with the entries indented under their heading.
fn table(f: &mut Formatter<'_>, indent: usize, heading: &str, rows: Vec<Entry>) -> fmt::Result {
    writeln!(f, "{:indent$}{heading}", "")?;
    for rows in rows.chunk_by(|a, b| a.0 == b.0) {
        let entries: Vec<_> = rows
            .iter()
            .map(|(_, key, count)| format!("{key}:{count}"))
            .collect();
        wrapped(
            f,
            &format!("  {:1$} ", rows[0].0, indent - 3),
            &entries.join(" "),
        )?;
    }
    Ok(())
}

fn counted(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

fn list(items: impl Iterator<Item = impl ToString>) -> String {
    items
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

fn paragraph(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    writeln!(f)?;
    wrapped(f, "", text)
}

/// Writes `text` after `lead`, with further lines indented to match.
fn wrapped(f: &mut Formatter<'_>, lead: &str, text: &str) -> fmt::Result {
    let mut line = lead.to_owned();
    for word in text.split(' ') {
        if line.len() > lead.len() && line.len() + word.len() > WIDTH {
            writeln!(f, "{}", line.trim_end())?;
            line = " ".repeat(lead.len());
        }
        line = line + word + " ";
    }
    writeln!(f, "{}", line.trim_end())
}
