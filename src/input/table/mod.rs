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
            lines: Lines::new(source)?,
            columns: None,
            is_download: false,
            default,
        };
        let mut above = Vec::new();
        while above.len() < MAX_TITLES
            && let Some(line) = table.lines.next()?
        {
            let text = line.text.as_deref().unwrap_or_default();
            if let Some(columns) = table.header(text)? {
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
        table.lines.give_back(above);
        Ok(table)
    }

    /// The columns, if this line above the first row is a header or leads to one.
    fn header(&mut self, text: &str) -> io::Result<Option<Result<Columns, String>>> {
        if text.contains(LMFDB_LEAD) {
            self.is_download = true;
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

    fn read(&mut self, line: u64, text: String) -> io::Result<Option<Content>> {
        if is_comment(&text) && (self.is_download || self.columns.is_none()) {
            return Ok(None);
        }
        if self.is_download && text.starts_with("columns") {
            let cause = "it is a script; download the search from the LMFDB as text or as CSV";
            return Err(invalid(cause.into()));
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
        let row = whole_row(&mut self.lines, columns, text)?;
        Ok(columns.read(&row))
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

/// The text with the further lines that it takes to close its quotes. If none close them, the
/// row stays as it is, so that one stray quote does not swallow the rows below.
fn whole_row(lines: &mut Lines, columns: &mut Columns, text: String) -> io::Result<String> {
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
        let first_cell = more.split([',', ';', '\t', '|']).next().unwrap_or_default();
        if !first_cell.contains('"') && columns.fit(&more) {
            break;
        }
        row = format!("{row} {more}");
        let Some((_, after)) = single.split_once('"') else {
            continue;
        };
        let ends_the_cell = after.is_empty() || after.starts_with([',', ';', '\t', '|']);
        if !ends_the_cell {
            break;
        }
        if !is_open(&row) {
            return Ok(row);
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
            .any(|lead| text.trim_start().starts_with(lead))
}

fn invalid(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
