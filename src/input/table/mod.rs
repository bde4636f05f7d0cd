//! Tables of curves, row by row, as people and databases save them.

mod columns;
mod entry;
mod lines;
mod plain;

use std::io::{self, Read};

use crate::NumberField;
use columns::{Columns, Splitter};
pub(crate) use entry::{CurveText, Entry, FieldText};
use lines::{Line, Lines};

/// The most lines that may stand above a header.
const MAX_TITLES: usize = 50;
/// The most lines that one row may have, if a cell in quotes holds line breaks.
const MAX_ROW_LINES: usize = 50;
/// In the LMFDB's text downloads, the comment after this one lists the columns.
const LMFDB_LEAD: &str = "in the following data list has the form";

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
}

impl<'a> Table<'a> {
    /// Reads up to the header, or up to the first curve if that comes first.
    pub(crate) fn new(source: Box<dyn Read + Send + 'a>) -> io::Result<Self> {
        let mut table = Self {
            lines: Lines::new(source)?,
            columns: None,
            is_download: false,
        };
        let mut above = Vec::new();
        while above.len() < MAX_TITLES
            && let Some(line) = table.lines.next()?
        {
            let text = line.text.as_deref().unwrap_or_default().trim();
            let header = if text.contains(LMFDB_LEAD) {
                table.is_download = true;
                Some(table.download_columns()?)
            } else {
                Columns::of_header(text.trim_start_matches('#'))
            };
            if let Some(columns) = header {
                let in_line = |cause| invalid(format!("line {}: {cause}", line.number));
                table.columns = Some(columns.map_err(in_line)?);
                return Ok(table);
            }
            if !is_comment(text) && Columns::is_lone_heading(text) {
                return Ok(table);
            }
            let is_curve = is_curve(text);
            above.push(line);
            if is_curve {
                break;
            }
        }
        table.lines.give_back(above);
        Ok(table)
    }

    /// The columns that the next comment lists.
    fn download_columns(&mut self) -> io::Result<Result<Columns, String>> {
        let list = self.lines.next()?.and_then(|line| line.text.ok());
        let list = list.unwrap_or_default();
        let headings = list.split(", ").map(str::to_owned).collect();
        let columns = Columns::new(Splitter::new(b'\t'), headings);
        let missing = "the download has no column of Weierstrass coefficients; select it";
        Ok(columns.unwrap_or_else(|| Err(missing.into())))
    }

    /// Whether the next row may have to be waited for.
    pub(crate) fn would_wait(&self) -> bool {
        self.lines.would_wait()
    }

    /// The next row that is not empty or a comment.
    pub(crate) fn next(&mut self) -> io::Result<Option<Row>> {
        while let Some(Line { number, text }) = self.lines.next()? {
            let content = match text {
                Ok(text) => self.read(text)?,
                Err(cause) => Some((None, Err(cause))),
            };
            if let Some((label, entry)) = content {
                let line = number;
                return Ok(Some(Row { line, label, entry }));
            }
        }
        Ok(None)
    }

    #[expect(clippy::type_complexity, reason = "they are the parts of a row")]
    fn read(
        &mut self,
        text: String,
    ) -> io::Result<Option<(Option<String>, Result<Entry, String>)>> {
        let Some(columns) = &mut self.columns else {
            if is_comment(text.trim()) {
                return Ok(None);
            }
            let (label, entry) = plain::read(text.trim());
            return Ok(Some((label, Ok(entry))));
        };
        if self.is_download && is_comment(text.trim()) {
            return Ok(None);
        }
        if self.is_download && text.starts_with("columns") {
            let cause = "it is a script; download the search from the LMFDB as text or as CSV";
            return Err(invalid(cause.into()));
        }
        Ok(columns.read(&whole_row(&mut self.lines, text)?))
    }
}

/// The text with the further lines that it takes to close its quotes. If none close them, the
/// row stays as it is, so that one stray quote does not swallow the rows below.
fn whole_row(lines: &mut Lines, text: String) -> io::Result<String> {
    let is_open = |text: &str| text.matches('"').count() % 2 == 1;
    if !is_open(&text) {
        return Ok(text);
    }
    let mut row = text.clone();
    let mut taken = Vec::new();
    while taken.len() < MAX_ROW_LINES
        && let Some(line) = lines.next()?
    {
        let more = line.text.clone().unwrap_or_default();
        taken.push(line);
        // Inside a cell a quote is doubled, and the one that closes the cell comes before the next.
        let single = more.replace("\"\"", "");
        row = format!("{row} {more}");
        match single.split_once('"') {
            None => {}
            Some((_, after)) if after.is_empty() || after.starts_with([',', ';', '\t', '|']) => {
                if !is_open(&row) {
                    return Ok(row);
                }
            }
            Some(_) => break,
        }
    }
    lines.give_back(taken);
    Ok(text)
}

/// Whether a line holds nothing but separators, or a comment of Sage, Magma or PARI.
fn is_comment(text: &str) -> bool {
    let is_empty = text
        .chars()
        .all(|c| c.is_whitespace() || ",;|\"".contains(c));
    is_empty
        || ["#", "//", "\\\\"]
            .iter()
            .any(|lead| text.starts_with(lead))
}

/// Whether a line is plainly a row with no header, and so no title.
fn is_curve(text: &str) -> bool {
    let (label, entry) = plain::read(text);
    let field = entry.curve.own_field().ok().flatten();
    let field = field.unwrap_or_else(NumberField::rationals);
    let has_field = label.is_some() && entry.field.is_some();
    !is_comment(text) && (has_field || entry.curve.read(&field).is_ok())
}

fn invalid(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
