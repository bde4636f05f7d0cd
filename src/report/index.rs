//! The table that leads from the theorem to every fibre.

use necklace_check::format::CmFibreRecord;

use super::{
    anchors::{CURVES_ID, fibre_id},
    claims::{Entry, grid},
    cm_fibre::has_collision,
    document::{Block, Section, Span, formula, link, prose},
};

pub(super) fn entry(p: u32, fibre: &CmFibreRecord) -> Entry {
    let mut cell = formula(fibre.points.len());
    if has_collision(fibre) {
        cell = vec![Span::Strong([cell, prose("*")].concat())];
    }
    let cell = link(fibre_id(p, fibre.l, fibre.j), cell);
    (vec![fibre.l, fibre.j], p, cell)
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
    blocks.extend(grid(&[r"$\ell$", "$j$"], entries, 16));
    Section {
        id: "every-fibre".to_owned(),
        title: prose("Every fibre"),
        blocks,
    }
}
