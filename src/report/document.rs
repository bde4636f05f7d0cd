//! A report before it is typeset. Text is kept apart from markup, so it can never become any.

use super::{formula::Formula, picture::Picture};

/// The text, tables and pictures of an accepted archive.
pub(super) struct Report {
    pub(super) title: String,
    pub(super) digest: String,
    pub(super) sections: Vec<Section>,
    /// The witnesses, one page for each record, which the sections link to.
    pub(super) pages: Vec<Section>,
}

/// A run of one kind of type.
#[derive(Clone)]
pub(super) enum Span {
    /// Any text at all.
    Text(String),
    /// Any text, in a typewriter font.
    Code(String),
    Formula(Formula),
    Strong(Line),
    /// A link to the section with this id, where the medium has links.
    Link(String, Line),
}

/// A sentence, a heading or the cell of a table.
pub(super) type Line = Vec<Span>;

pub(super) enum Block {
    Paragraph(Line),
    Theorem(Line),
    List(Vec<Line>),
    Table(Table),
    /// A picture under its caption, with the table that explains its names.
    Figure(Line, Picture, Option<Table>),
    /// Raw data under a heading, for a reader to copy.
    Listing(Line, String),
}

pub(super) struct Table {
    /// Whether the columns are numbers, which are set flush right.
    pub(super) numeric: bool,
    pub(super) head: Vec<Line>,
    pub(super) rows: Vec<Vec<Line>>,
}

pub(super) struct Section {
    /// Letters, digits and hyphens.
    pub(super) id: String,
    pub(super) title: Line,
    pub(super) blocks: Vec<Block>,
}

/// Prose of this crate's own, with formulas between dollar signs and code between backquotes.
pub(super) fn prose(source: impl AsRef<str>) -> Line {
    let mut line = Line::new();
    for (i, part) in source.as_ref().split('$').enumerate() {
        if i % 2 == 1 {
            line.push(Span::Formula(Formula::parse(part)));
            continue;
        }
        let kinds = [Span::Text, Span::Code].into_iter().cycle();
        let runs = part
            .split('`')
            .zip(kinds)
            .filter(|(run, _)| !run.is_empty());
        line.extend(runs.map(|(run, kind)| kind(run.to_owned())));
    }
    line
}

/// A number, a literal or a [`Formula`], as a line.
pub(super) fn formula(value: impl Into<Formula>) -> Line {
    vec![Span::Formula(value.into())]
}

/// The lines one after another, with the text `separator` between them.
pub(super) fn joined(lines: impl IntoIterator<Item = Line>, separator: &str) -> Line {
    Vec::from_iter(lines).join(&Span::Text(separator.to_owned()))
}

/// `line` as a link to the section `id`.
pub(super) fn link(id: String, line: Line) -> Line {
    vec![Span::Link(id, line)]
}

impl Table {
    /// A table whose headings are prose.
    pub(super) fn new(numeric: bool, head: &[&str], rows: impl Iterator<Item = Vec<Line>>) -> Self {
        Self {
            numeric,
            head: head.iter().map(prose).collect(),
            rows: rows.collect(),
        }
    }
}

/// `a`, `a and b`, `a, b and c`.
pub(super) fn series(items: impl Iterator<Item = String>) -> String {
    match items.collect::<Vec<_>>().split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        None => String::new(),
    }
}

/// `1 fibre`, `2 fibres`.
pub(super) fn counted(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}
