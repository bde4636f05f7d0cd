//! Tables of numbers of points, in total and above each j.

use std::collections::{BTreeMap, BTreeSet};

use necklace_check::format::Statement;

use super::{
    anchors::{Place, count_id},
    collisions::{self, is_of_heegner_points},
    document::{Block, Line, Table, formula, link, prose},
    formula::Atom,
    notation::CURVE,
};
use crate::{arithmetic::algebra::integers::legendre, elliptic::cm::CmPoint};

/// So many digits fit across a page beside p and r, if a gap between columns counts as two.
const WIDTH: usize = 65;

/// #X(F_q), and how it is printed.
pub(crate) struct Cell {
    pub(crate) p: u32,
    pub(crate) q: u64,
    pub(crate) count: u64,
    pub(crate) text: Line,
}

/// A row for each p, with its number of Heegner points, and a column for each q. The caption ends
/// with `remark`, which is prose.
pub(crate) fn table(cells: &[Cell], remark: &str) -> Block {
    let largest = cells.iter().map(|cell| cell.count.max(cell.q)).max();
    let digits = largest.unwrap_or(0).to_string().len().max(3);
    let mut columns: BTreeMap<u64, Vec<&Cell>> = BTreeMap::new();
    for cell in cells {
        columns.entry(cell.q).or_default().push(cell);
    }
    let columns = Vec::from_iter(columns.into_values());
    let caption = format!(
        r"The number of points of {CURVE} over $\mathbb{{F}}_{{q}}$, cusps included, and the number $r$ of Heegner points of $X(\mathbb{{Q}})$.{remark}"
    );
    let pieces = columns.chunks(WIDTH / (digits + 2)).map(piece);
    Block::Captioned(prose(caption), pieces.collect())
}

fn piece(columns: &[Vec<&Cell>]) -> Table {
    let mut rows: BTreeMap<u32, Vec<Line>> = BTreeMap::new();
    for (column, cells) in columns.iter().enumerate() {
        for cell in cells {
            let empty = || vec![Line::new(); columns.len()];
            rows.entry(cell.p).or_insert_with(empty)[column] = cell.text.clone();
        }
    }
    let rows = rows.into_iter().map(|(p, cells)| {
        [
            vec![formula(p), formula(heegner_invariants(p).len())],
            cells,
        ]
        .concat()
    });
    let mut table = Table::new(true, &["$p$", "$r$"], rows);
    table.head.push(formula(format!("q = {}", columns[0][0].q)));
    let sizes = columns[1..].iter().map(|cells| formula(cells[0].q));
    table.head.extend(sizes);
    table
}

/// The claims `counts` and `point_lists`.
pub(super) fn totals(statement: &Statement) -> Vec<Block> {
    let rows = BTreeSet::from_iter(statement.counts.iter().chain(&statement.point_lists));
    if rows.is_empty() {
        return Vec::new();
    }
    let mut collisions = collisions::proved(statement);
    collisions.retain(|row| row.l >= 5 && is_of_heegner_points(row));
    let is_bold = |p, q| collisions.iter().any(|row| (row.p, row.l) == (p, q));
    let cells = rows.iter().map(|&row| {
        let mut text = if is_bold(row.p, row.q) {
            formula(Atom::Bold(row.count.into()))
        } else {
            formula(row.count)
        };
        // A number that comes from a list of points has no page of traces.
        if statement.counts.binary_search(row).is_ok() {
            text = link(count_id(row.p, row.q), text);
        }
        Cell {
            p: row.p,
            q: row.q.into(),
            count: row.count,
            text,
        }
    });
    let remark = if rows.iter().any(|row| is_bold(row.p, row.q)) {
        r" Bold marks a prime $q \geq 5$ modulo which two of those are proved to meet."
    } else {
        ""
    };
    vec![
        Block::Theorem(prose(format!(
            r"The curve {CURVE} has the numbers of points over $\mathbb{{F}}_{{q}}$ that the table below gives."
        ))),
        table(&Vec::from_iter(cells), remark),
    ]
}

/// The claim `fibre_counts`, but for the fibres whose sizes are `stated` with their collisions.
pub(super) fn in_fibres(statement: &Statement, stated: &BTreeSet<Place>) -> Vec<Block> {
    let claims = statement.fibre_counts.iter();
    let claims = claims.filter(|row| !stated.contains(&(row.p, row.q, row.j)));
    let rows = Vec::from_iter(claims.map(|row| {
        vec![
            formula(row.p),
            formula(row.q),
            formula(row.j),
            link(count_id(row.p, row.q), formula(row.count)),
            formula(heegner_points_above((row.p, row.q, row.j))),
        ]
    }));
    if rows.is_empty() {
        return Vec::new();
    }
    let mut caption = String::from(
        r"The sizes of fibres. Of the Heegner points of $X(\mathbb{Q})$, there are $r_{j}$ whose invariant reduces to $j$.",
    );
    if rows.len() < statement.fibre_counts.len() {
        caption += r" The fibres in the table of collisions modulo $\ell \geq 5$ are left out.";
    }
    let head = ["$p$", "$q$", "$j$", "$#X_{j}$", "$r_{j}$"];
    vec![
        Block::Theorem(prose(format!(
            r"Let {CURVE}. The fibre $X_{{j}}$ of $X(\mathbb{{F}}_{{q}})$ above $j$ has the number of points that the table below gives."
        ))),
        Block::Captioned(
            prose(caption),
            vec![Table::new(true, &head, rows.into_iter())],
        ),
    ]
}

/// #X_j, if the archive proves it.
pub(super) fn fibre_size(statement: &Statement, (p, q, j): Place) -> Option<u64> {
    let mut counts = statement.fibre_counts.iter();
    let counted = counts.find(|row| (row.p, row.q, row.j) == (p, q, j));
    let mut fibres = statement.fibres.iter();
    let listed = fibres.find(|row| (row.p, row.q) == (p, q) && row.j == [j]);
    let listed = listed.map(|row| row.points.into());
    counted.map(|row| row.count).or(listed)
}

/// The number r_j of Heegner points of X(Q) that reduce into this fibre.
pub(super) fn heegner_points_above((p, l, j): Place) -> usize {
    let is_above = |invariant: &i64| invariant.rem_euclid(l.into()) == i64::from(j);
    heegner_invariants(p).into_iter().filter(is_above).count()
}

/// The j-invariants of the Heegner points of X(Q).
fn heegner_invariants(p: u32) -> Vec<i64> {
    let is_heegner =
        |point: &CmPoint| !point.is_ramified() && legendre(point.discriminant().into(), p) == -1;
    let points = CmPoint::on_level(p).into_iter().filter(is_heegner);
    points.map(CmPoint::j).collect()
}
