//! Tables of curves, row by row, as people and databases save them.

mod cells;
mod columns;
mod entry;
mod foreign;
mod headings;
mod label;
mod lines;
mod plain;
mod spreadsheet;
mod unknown;

use std::io::{self, Read};

use crate::{NumberField, input};
use columns::Columns;
pub(crate) use entry::{CurveText, Entry, FieldText};
use lines::{Line, Lines};
use spreadsheet::{first_cell, is_error_value, is_overflow};

/// The most lines that may stand above a header.
const MAX_TITLES: usize = 50;
/// In the LMFDB's text downloads, the comment after this one lists the columns.
const LMFDB_LEAD: &str = "in the following data list has the form";

/// The label of a row, and its curve or why it has none.
type Content = (Option<String>, Result<Entry, String>);

/// One row of a table.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    /// The line on which it starts, counted from 1.
    pub(crate) line: u64,
    pub(crate) label: Option<String>,
    /// Its curve, or why it has none.
    pub(crate) entry: Result<Entry, String>,
}

pub(crate) struct Table<'a> {
    lines: Lines<'a>,
    /// The columns, if there is a header with several.
    columns: Option<Columns>,
    /// Whether it is a text download of the LMFDB, in which no row starts with `#`.
    is_download: bool,
    /// The field of a row that names none.
    default: NumberField,
}

impl<'a> Table<'a> {
    /// Reads up to the header, or up to the first curve if that comes first.
    pub(crate) fn new(source: Box<dyn Read + Send + 'a>, default: NumberField) -> io::Result<Self> {
        let mut table = Self {
            lines: Lines::new(source),
            columns: None,
            is_download: false,
            default,
        };
        let mut above = Vec::new();
        let mut other_kind = None;
        while above.len() < MAX_TITLES
            && let Some(line) = table.lines.next()?
        {
            let text = line.text.as_deref().unwrap_or_default();
            let kind = table.other_kind(text);
            other_kind = other_kind.or(kind);
            if kind.is_none()
                && let Some(columns) = table.header(text)?
            {
                table.take_header(line.number, columns)?;
                return Ok(table);
            }
            if !is_comment(text) && Columns::is_lone_heading(text) {
                return Ok(table);
            }
            let is_curve = !is_comment(text) && plain::may_be_a_curve(text);
            above.push(line);
            if is_curve {
                break;
            }
        }
        if let Some(cause) = other_kind {
            return Err(invalid(cause.into()));
        }
        // Among the comments at the top, a row of # is a rule.
        let has = |line: &Line, test: fn(&str) -> bool| line.text.as_deref().is_ok_and(test);
        let is_remark = |text: &str| text.starts_with('#') && is_comment(text);
        if above.iter().any(|line| has(line, is_remark)) {
            above.retain(|line| !has(line, is_overflow));
        }
        table.lines.give_back(above);
        Ok(table)
    }

    /// Why the file is no table, if this line shows that.
    fn other_kind(&self, text: &str) -> Option<&'static str> {
        let kind = foreign::kind(text).filter(|_| !is_comment(text));
        kind.filter(|_| input::point(text, &self.default).is_err())
    }

    /// The columns, if this line above the first row is a header or leads to one.
    fn header(&mut self, text: &str) -> io::Result<Option<Result<Columns, String>>> {
        if text.contains(LMFDB_LEAD) {
            return self.download_columns().map(Some);
        }
        let Some(comment) = text.strip_prefix('#') else {
            return Ok(Columns::of_header(text));
        };
        // A comment is a header only if the row below it has its columns.
        let Some(Ok(mut columns)) = Columns::of_header(comment) else {
            return Ok(None);
        };
        let below = Vec::from_iter(self.lines.next()?);
        let fits = below
            .iter()
            .flat_map(|line| &line.text)
            .any(|text| columns.fit(text));
        self.lines.give_back(below);
        Ok(fits.then_some(Ok(columns)))
    }

    fn take_header(&mut self, line: u64, columns: Result<Columns, String>) -> io::Result<()> {
        self.columns = Some(columns.map_err(|cause| invalid(format!("line {line}: {cause}")))?);
        Ok(())
    }

    /// The columns that the next comment lists.
    fn download_columns(&mut self) -> io::Result<Result<Columns, String>> {
        self.is_download = true;
        let list = self.lines.next()?.and_then(|line| line.text.ok());
        Ok(Columns::of_download(&list.unwrap_or_default()))
    }

    /// Whether the next row may have to be waited for.
    pub(crate) fn would_wait(&self) -> bool {
        self.lines.would_wait()
    }

    /// The next row that is not empty or a comment.
    pub(crate) fn next(&mut self) -> io::Result<Option<Row>> {
        while let Some(Line { number, text }) = self.lines.next()? {
            let content = match text {
                Ok(text) => self.read(number, text)?,
                Err(cause) => Some((None, Err(cause))),
            };
            if let Some((label, entry)) = content {
                let line = number;
                return Ok(Some(Row { line, label, entry }));
            }
        }
        Ok(None)
    }

    fn read(&mut self, line: u64, mut text: String) -> io::Result<Option<Content>> {
        if text.contains(LMFDB_LEAD) {
            let columns = self.download_columns()?;
            return self.take_header(line, columns).map(|()| None);
        }
        if is_comment(&text) && (self.is_download || self.columns.is_none()) {
            return Ok(None);
        }
        if self.is_download {
            if let Some(cause) = foreign::kind(&text).filter(|_| !text.contains('\t')) {
                return Err(invalid(cause.into()));
            }
            // Its strings have each backslash of LaTeX doubled.
            text = text.replace("\\\\", "\\");
        }
        // Tables that were joined have a header each.
        if !text.starts_with('#')
            && let Some(columns) = Columns::of_header(&text)
            && !self.is_row(line, &text)?
        {
            self.take_header(line, columns)?;
            return Ok(None);
        }
        let Some(columns) = &mut self.columns else {
            let is_heading = Columns::is_lone_heading(&text);
            return Ok((!is_heading).then(|| plain::read(text.trim())));
        };
        columns.read(&text, &mut self.lines, &self.default)
    }

    /// Whether a line that could be a new header is a row of the table above it.
    fn is_row(&mut self, line: u64, text: &str) -> io::Result<bool> {
        let Some(columns) = &mut self.columns else {
            return Ok(false);
        };
        columns.has_row(text, &self.default).ok_or_else(|| {
            invalid(format!(
                "line {line} could be a new header, or a row whose curve cannot be read; give a \
                 second table a file of its own, or mend the row"
            ))
        })
    }
}

/// Whether a line holds nothing but separators, or a comment of Sage, Magma or PARI.
fn is_comment(text: &str) -> bool {
    let is_empty = text
        .chars()
        .all(|c| c.is_whitespace() || ",;|\"".contains(c));
    let mut leads = ["#", "//", "\\\\"].iter();
    let has_lead = leads.any(|lead| text.trim_start().starts_with(lead));
    is_empty || (has_lead && !is_error_value(first_cell(text)))
}

fn invalid(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
