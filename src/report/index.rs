//! The table that leads from the theorem to every fibre.

use std::collections::{BTreeMap, BTreeSet};

use necklace_check::format::CmFibreRecord;

use super::{
    anchors::{CURVES_ID, fibre_id},
    cm_fibre::has_collision,
    document::{Block, Line, Section, Span, Table, formula, link, prose},
};

/// The most levels in one table.
const MOST_COLUMNS: usize = 13;

/// One cell: l and j, which head its row, its level, and what it holds.
pub(super) type Entry = ([u32; 2], u32, Line);

pub(super) fn entry(p: u32, fibre: &CmFibreRecord) -> Entry {
    let mut cell = formula(fibre.points.len());
    if has_collision(fibre) {
        cell = vec![Span::Strong([cell, prose("*")].concat())];
    }
    let cell = link(fibre_id(p, fibre.l, fibre.j), cell);
    ([fibre.l, fibre.j], p, cell)
}

pub(super) fn section(entries: Vec<Entry>) -> Section {
    let lead = [
        prose("Points can meet only in a fibre that holds two of "),
        link(CURVES_ID.into(), prose("the CM curves")),
        prose(
            ". Each entry is the number of CM points in such a fibre, with a star where two meet, \
             and leads to its witnesses.",
        ),
    ];
    let mut blocks = vec![Block::Paragraph(lead.concat())];
    blocks.extend(grid(&entries));
    Section {
        id: "every-fibre".to_owned(),
        title: prose("Every fibre"),
        blocks,
    }
}

/// Tables with one column for each level.
fn grid(entries: &[Entry]) -> Vec<Block> {
    let levels: BTreeSet<u32> = entries.iter().map(|entry| entry.1).collect();
    let levels = Vec::from_iter(levels);
    let table = |levels: &[u32]| {
        let mut rows: BTreeMap<&[u32; 2], Vec<Line>> = BTreeMap::new();
        for (key, p, cell) in entries {
            if let Ok(column) = levels.binary_search(p) {
                let empty = || vec![Line::new(); levels.len()];
                rows.entry(key).or_insert_with(empty)[column] = cell.clone();
            }
        }
        let rows = rows.into_iter();
        let rows = rows.map(|(key, cells)| key.iter().map(formula).chain(cells).collect());
        let mut table = Table::new(true, &[r"$\ell$", "$j$"], rows);
        table.head.push(formula(format!("p = {}", levels[0])));
        table.head.extend(levels[1..].iter().map(formula));
        Block::Table(table)
    };
    levels.chunks(MOST_COLUMNS).map(table).collect()
}
