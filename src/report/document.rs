//! A report, or the answer of a command, before it is typeset. Text is kept apart from markup, so
//! it can never become any.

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
pub(crate) enum Span {
    /// Any text at all.
    Text(String),
    /// Any text, in a typewriter font.
    Code(String),
    Formula(Formula),
    /// A product of powers, of which there can be millions. Unless `tight`, it may break.
    Product {
        factors: Vec<(u64, u64)>,
        tight: bool,
    },
    /// A star that takes no room, so that the entry before it stays in line.
    Star,
    Strong(Line),
    /// Lines one above another, in the cell of a table.
    Stack(Vec<Line>),
    /// A link to the section with this id, where the medium has links.
    Link(String, Line),
}

/// A sentence, a heading or the cell of a table.
pub(crate) type Line = Vec<Span>;

pub(crate) enum Block {
    Paragraph(Line),
    Theorem(Line),
    Corollary(Line),
    List(Vec<Line>),
    Table(Table),
    /// A table that a paper can refer to, under its caption. A wide one comes in several pieces.
    Captioned(Line, Vec<Table>),
    /// A table of any length below its legend. It may run over several pages.
    LongTable(Line, Table),
    /// A table of pairs above its legend. Its first column names the rows.
    Triangle(Line, Table),
    /// Entries of any length below their legend, each a paragraph.
    Entries(Line, Vec<Line>),
    /// A picture under its caption, with the table that explains its names.
    Figure(Line, Picture, Option<Table>),
    /// Raw data under a heading, for a reader to copy.
    Listing(Line, String),
}

pub(crate) struct Table {
    /// Whether the columns are numbers, which are set flush right.
    pub(crate) numeric: bool,
    pub(crate) head: Vec<Line>,
    pub(crate) rows: Vec<Vec<Line>>,
}

pub(super) struct Section {
    /// Letters, digits and hyphens.
    pub(super) id: String,
    pub(super) title: Line,
    pub(super) blocks: Vec<Block>,
}

/// Prose of this crate's own, with formulas between dollar signs and code between backquotes.
pub(crate) fn prose(source: impl AsRef<str>) -> Line {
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

/// Any text at all, as a line.
pub(crate) fn plain(value: impl ToString) -> Line {
    vec![Span::Text(value.to_string())]
}

/// A number, a literal or a [`Formula`], as a line.
pub(crate) fn formula(value: impl Into<Formula>) -> Line {
    vec![Span::Formula(value.into())]
}

/// The lines one after another, with the text `separator` between them.
pub(crate) fn joined(lines: impl IntoIterator<Item = Line>, separator: &str) -> Line {
    Vec::from_iter(lines).join(&Span::Text(separator.to_owned()))
}

/// `line` as a link to the section `id`.
pub(super) fn link(id: String, line: Line) -> Line {
    vec![Span::Link(id, line)]
}

impl Table {
    /// A table whose headings are prose.
    pub(crate) fn new(numeric: bool, head: &[&str], rows: impl Iterator<Item = Vec<Line>>) -> Self {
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
pub(crate) fn counted(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}
