//! The sections on comparisons and rational necklaces, and on how the archive was checked.

use necklace_check::{
    Audit,
    format::{NecklaceClaim, Statement},
};

use super::{
    anchors::{comparison_id, necklace_id},
    document::{Block, Line, Span, Table, counted, formula, link, plain, prose, series},
    notation::{CURVE, points},
    trusted,
};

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
        Block::Captioned(
            prose("Comparisons of CM points."),
            vec![Table::new(true, &head, rows)],
        ),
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
        (checked.endomorphisms, "endomorphism", ""),
        (checked.named_curves, "model", ""),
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
