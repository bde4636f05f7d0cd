//! The sections that say what an archive proves, and how that was checked.

use std::collections::{BTreeMap, BTreeSet};

use necklace_check::{
    Audit,
    format::{CollisionClaim, InjectivityClaim, NecklaceClaim, Statement},
};

use super::{
    anchors::{comparison_id, count_id, fibre_id, necklace_id},
    document::{Block, Line, Span, Table, counted, formula, link, plain, prose, series},
    notation::points,
    trusted,
};
use crate::{arithmetic::algebra::integers::legendre, elliptic::cm::CmPoint};

const CURVE: &str = r"$X = X_{\mathrm{ns}}^{+}(p)$";

pub(super) fn injectivity(claim: &InjectivityClaim) -> Vec<Block> {
    let primes = series(claim.primes.iter().map(u32::to_string));
    let levels = match claim.primes[..] {
        _ if claim.all_primes => r"$p \geq 5$ be a prime".to_owned(),
        [p] => format!("$p = {p}$"),
        _ => format!("$p$ be one of {primes}"),
    };
    let mut blocks = vec![Block::Theorem(prose(format!(
        r"Let {levels}, let {CURVE}, and let $\ell \geq 5$ be a prime other than $p$. The Heegner points of $X(\mathbb{{Q}})$ have distinct images in $X(\mathbb{{F}}_{{\ell}})${}",
        exceptions(&claim.collisions)
    )))];
    blocks.extend(collisions(&claim.collisions, "discriminants"));

    match &claim.ramified_collisions {
        Some(rows) if claim.all_primes || claim.primes.iter().any(|&p| p <= 7) => {
            blocks.push(Block::Theorem(prose(format!(
                r"For the same $p$ and $\ell$, the only other CM point of $X(\mathbb{{Q}})$ is the ramified point $-3\mathrm{{r}}$ above $j = 0$, which exists for $p = 5$ and $7$. It meets no Heegner point modulo $\ell${}",
                exceptions(rows)
            ))));
            blocks.extend(collisions(rows, "points"));
        }
        Some(_) => {
            let sentence = r"There is no other CM point in $X(\mathbb{Q})$.";
            blocks.push(Block::Paragraph(prose(sentence)));
        }
        None => {}
    }
    if claim.all_primes {
        blocks.push(Block::Paragraph(prose(format!(
            "Certificates settle $p$ = {primes}. The commutator sieve settles the rest."
        ))));
    }
    blocks
}

fn exceptions(rows: &[CollisionClaim]) -> String {
    match rows.len() {
        0 => ".".to_owned(),
        n => format!(", except for exactly {}.", counted(n, "collision")),
    }
}

fn collisions(rows: &[CollisionClaim], heading: &str) -> Option<Block> {
    let cells = rows.iter().map(|row| {
        let names = link(fibre_id(row.p, row.l, row.j), points(&row.points));
        vec![formula(row.p), formula(row.l), formula(row.j), names]
    });
    let table = Table::new(true, &["$p$", r"$\ell$", "$j$", heading], cells);
    (!rows.is_empty()).then_some(Block::Table(table))
}

/// One cell of a [`grid`]: the numbers that head its row, its level, and what it holds.
pub(super) type Entry = (Vec<u32>, u32, Line);

/// Tables with one column for each level, and at most `columns` of them each.
pub(super) fn grid(head: &[&str], entries: Vec<Entry>, columns: usize) -> Vec<Block> {
    let levels: BTreeSet<u32> = entries.iter().map(|entry| entry.1).collect();
    let levels = Vec::from_iter(levels);
    let table = |levels: &[u32]| {
        let mut rows: BTreeMap<&[u32], Vec<Line>> = BTreeMap::new();
        for (key, p, cell) in &entries {
            if let Ok(column) = levels.binary_search(p) {
                let empty = || vec![Line::new(); levels.len()];
                rows.entry(key).or_insert_with(empty)[column] = cell.clone();
            }
        }
        let rows = rows.into_iter();
        let rows = rows.map(|(key, cells)| key.iter().map(formula).chain(cells).collect());
        let mut table = Table::new(true, head, rows);
        table.head.push(formula(format!("p = {}", levels[0])));
        table.head.extend(levels[1..].iter().map(formula));
        Block::Table(table)
    };
    levels.chunks(columns).map(table).collect()
}

/// How many columns of numbers up to `largest` fit across a page.
fn columns_for(largest: Option<u64>) -> usize {
    78 / (largest.unwrap_or(0).to_string().len().max(4) + 2)
}

pub(super) fn counts(statement: &Statement) -> Vec<Block> {
    let rows = BTreeSet::from_iter(statement.counts.iter().chain(&statement.point_lists));
    let entries = rows.iter().map(|&row| {
        // A number that comes from a list of points has no page of traces.
        let cell = match statement.counts.binary_search(row) {
            Ok(_) => link(count_id(row.p, row.q), formula(row.count)),
            Err(_) => formula(row.count),
        };
        (vec![row.q], row.p, cell)
    });
    let columns = columns_for(rows.iter().map(|row| row.count).max());
    let mut blocks = vec![Block::Theorem(prose(format!(
        r"The number of points of {CURVE} over $\mathbb{{F}}_{{q}}$, cusps included, is as follows."
    )))];
    let levels = Vec::from_iter(BTreeSet::from_iter(rows.iter().map(|row| row.p)));
    let mut tables = grid(&["$q$"], entries.collect(), columns);
    for (block, levels) in tables.iter_mut().zip(levels.chunks(columns)) {
        if let Block::Table(table) = block {
            let numbers = levels.iter().map(|&p| formula(heegner_invariants(p).len()));
            table
                .rows
                .push([prose("$r$")].into_iter().chain(numbers).collect());
        }
    }
    blocks.extend(tables);
    blocks.push(Block::Paragraph(prose(
        r"The last row has the number $r$ of Heegner points of $X(\mathbb{Q})$, which is that of the discriminants of class number one in which $p$ is inert.",
    )));
    blocks
}

/// The j-invariants of the Heegner points of X(Q).
fn heegner_invariants(p: u32) -> Vec<i64> {
    let is_heegner =
        |point: &CmPoint| !point.is_ramified() && legendre(point.discriminant().into(), p) == -1;
    let points = CmPoint::on_level(p).into_iter().filter(is_heegner);
    points.map(CmPoint::j).collect()
}

pub(super) fn fibre_counts(statement: &Statement) -> Vec<Block> {
    let mut rows = Vec::new();
    for level in statement.fibre_counts.chunk_by(|a, b| a.p == b.p) {
        let invariants = heegner_invariants(level[0].p);
        for row in level {
            let is_above = |j: &&i64| j.rem_euclid(row.q.into()) == i64::from(row.j);
            let above = invariants.iter().filter(is_above).count();
            let count = link(count_id(row.p, row.q), formula(row.count));
            rows.push(vec![
                formula(row.p),
                formula(row.q),
                formula(row.j),
                count,
                formula(above),
            ]);
        }
    }
    let head = ["$p$", "$q$", "$j$", "points", "$r_{j}$"];
    vec![
        Block::Theorem(prose(format!(
            r"The number of points of {CURVE} over $\mathbb{{F}}_{{q}}$ above $j$ is as follows."
        ))),
        Block::Table(Table::new(true, &head, rows.into_iter())),
        Block::Paragraph(prose(
            r"Here $r_{j}$ is the number of Heegner points of $X(\mathbb{Q})$ whose $j$-invariant reduces to $j$.",
        )),
    ]
}

pub(super) fn comparisons(statement: &Statement) -> Vec<Block> {
    let rows = statement.comparisons.iter().map(|row| {
        let names = link(comparison_id(row.p, row.l, row.points), points(&row.points));
        let verdict = prose(if row.equal { "equal" } else { "distinct" });
        vec![formula(row.p), formula(row.l), names, verdict]
    });
    let head = ["$p$", r"$\ell$", "points", "images"];
    vec![
        Block::Theorem(prose(format!(
            r"These CM points of {CURVE} have equal or distinct images in $X(\mathbb{{F}}_{{\ell}})$, as follows."
        ))),
        Block::Table(Table::new(true, &head, rows)),
    ]
}

pub(super) fn necklaces(statement: &Statement) -> Vec<Block> {
    let by_level = statement.necklaces.chunk_by(|a, b| a.p == b.p);
    let rows = by_level.flat_map(|rows| rows.iter().enumerate());
    let theorem = |(place, row): (usize, &NecklaceClaim)| {
        let p = row.p;
        let j = &row.j.0;
        let d = &row.d.0;
        let [t, n] = row.gamma;
        let mut line = prose(format!(
            r"Let $p = {p}$, and let $\gamma$ have trace ${t}$ and norm ${n}$. An elliptic curve over $\mathbb{{Q}}$ with $j = {j}$ has exactly one rational necklace, "
        ));
        line.extend(link(
            necklace_id(p, place),
            prose("the one in the certificate"),
        ));
        line.extend(prose(format!(
            r". Galois acts on it by all rotations and reflections, and by the rotations alone over $\mathbb{{Q}}(\sqrt{{d}})$, where $d = {d}$."
        )));
        Block::Theorem(line)
    };
    rows.map(theorem).collect()
}

pub(super) fn audit(audit: &Audit) -> Vec<Block> {
    let checked = &audit.checked;
    let tally = [
        (checked.forms, "ternary form", ""),
        (checked.fibres, "fibre", ""),
        (checked.pairs, "pair", " of Heegner points"),
        (checked.ramified_pairs, "pair", " with the ramified point"),
        (checked.counts, "count", ""),
        (checked.comparisons, "comparison", ""),
        (checked.necklaces, "rational necklace", ""),
        (checked.whole_fibres, "whole fibre", ""),
        (checked.rational_points, "pair", " of bounds"),
        (checked.meetings, "pair", " of CM divisors"),
    ];
    let tally = tally.into_iter().filter(|row| row.0 > 0);
    let tally = series(tally.map(|(n, noun, rest)| counted(n, noun) + rest));
    let trusted = audit.trusted().into_iter().map(|theorem| {
        let name = Span::Strong(plain(format!("{}.", theorem.name)));
        let source = plain(format!(" ({}.)", theorem.source));
        [vec![name], plain(" "), trusted::statement(&theorem), source].concat()
    });
    vec![
        Block::Paragraph(prose(format!(
            "The program `necklace-check` accepted an archive of {}, in which it checked {tally}. \
             The digest of the archive, which is the SHA-256 of its file `SHA256SUMS`, is",
            counted(checked.certificates, "certificate")
        ))),
        Block::Listing(Line::new(), audit.digest.clone()),
        Block::Paragraph(prose("The proof takes these theorems on trust.")),
        Block::List(trusted.collect()),
    ]
}
