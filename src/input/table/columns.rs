//! Tables with a header: which columns hold the label, the field and the curve.

use std::io;

use super::{
    Content,
    cells::{Splitter, unquoted},
    entry::{CurveText, Entry, FieldText},
    headings::{
        A_INVARIANTS, COEFFICIENTS, CONDUCTOR_NORM, CURVES, FIELDS, INVARIANTS, LABELS, is_heading,
        is_link, plain_heading,
    },
    label::{ConductorNorm, FieldLabel},
    lines::Lines,
    spreadsheet::{intact, is_error_value, is_overflow},
    unknown::UnknownColumn,
};
use crate::{NumberField, input::among};

/// The most lines that one row may have, if a cell in quotes holds line breaks.
const MAX_ROW_LINES: usize = 50;

/// Where the curve is.
enum CurveColumns {
    Whole(usize),
    /// a1 to a6, or a4 and a6.
    Coefficients(Vec<usize>),
    Invariant(usize),
}

impl CurveColumns {
    fn all(&self) -> &[usize] {
        match self {
            Self::Whole(column) | Self::Invariant(column) => std::slice::from_ref(column),
            Self::Coefficients(columns) => columns,
        }
    }
}

/// What a header says.
pub(super) struct Columns {
    splitter: Splitter,
    headings: Vec<String>,
    /// The columns that hold a label of the curve. The first is the one that is printed.
    labels: Vec<usize>,
    fields: Vec<usize>,
    curve: CurveColumns,
    conductor_norm: Option<usize>,
    unknown: Vec<UnknownColumn>,
    /// Whether the LMFDB wrote the table.
    is_download: bool,
}

impl Columns {
    /// The columns, if this line is a header that names a column of curves.
    pub(super) fn of_header(text: &str) -> Option<Result<Self, String>> {
        let names_curves = |word: &str| {
            let word = plain_heading(word);
            [A_INVARIANTS, CURVES, INVARIANTS, "a6"]
                .iter()
                .any(|names| among(names, &word))
        };
        let words = || text.split(['\t', ',', ';', '|', ':']);
        let is_number = |word: &str| unquoted(word).parse::<f64>().is_ok();
        let has_list = words().any(|word| unquoted(word).starts_with('['));
        if has_list || !words().any(names_curves) || words().any(is_number) {
            return None;
        }
        let split = |delimiter: u8| {
            let mut splitter = Splitter::new(delimiter);
            let headings = splitter.line(text);
            (splitter, headings)
        };
        let several = b"\t,;|:".iter().find_map(|&delimiter| {
            let (splitter, headings) = split(delimiter);
            // A colon also follows the first word of `j:5` and of `curve: y^2 = x^3 + 1`.
            let has_lists = || {
                headings
                    .iter()
                    .any(|h| among(A_INVARIANTS, &plain_heading(h)))
            };
            let is_header = headings.len() > 1 && (delimiter != b':' || has_lists());
            is_header.then(|| Self::new(splitter, headings))?
        });
        several.or_else(|| {
            let (splitter, headings) = split(b'\t');
            let is_known = |only: &str| is_link(only) || among(INVARIANTS, &plain_heading(only));
            matches!(&headings[..], [only] if is_known(only))
                .then(|| Self::new(splitter, headings))?
        })
    }

    /// Whether this line is the header of a table whose one column holds curves.
    pub(super) fn is_lone_heading(text: &str) -> bool {
        let heading = plain_heading(text);
        among(A_INVARIANTS, &heading) || among(CURVES, &heading)
    }

    /// The columns that a comment lists in a text download of the LMFDB.
    pub(super) fn of_download(list: &str) -> Result<Self, String> {
        let headings = list.split(", ").map(str::to_owned).collect();
        let missing = "the download has no column of curves; select the Weierstrass coefficients";
        let columns = Self::new(Splitter::new(b'\t'), headings).ok_or(missing)??;
        Ok(Self {
            is_download: true,
            ..columns
        })
    }

    /// The columns with these headings, if one of them holds curves.
    fn new(splitter: Splitter, headings: Vec<String>) -> Option<Result<Self, String>> {
        let plain = Vec::from_iter(headings.iter().map(|heading| plain_heading(heading)));
        let find = |names: &str| {
            let position = |name| plain.iter().position(|heading| heading == name);
            names.split(' ').find_map(position)
        };
        let all = |names: &str| Option::<Vec<usize>>::from_iter(names.split(' ').map(find));
        let short = all("a4 a6").filter(|_| find("a1 a2 a3").is_none());
        let separate = all(COEFFICIENTS).or(short);
        // With a5 among them, they may be the coefficients of a modular form.
        let curve = match (find(A_INVARIANTS), separate, find("a5"), find(CURVES)) {
            (Some(column), ..) => CurveColumns::Whole(column),
            (None, Some(columns), None, _) => CurveColumns::Coefficients(columns),
            (None, _, _, Some(column)) => CurveColumns::Whole(column),
            (None, Some(_), Some(i), None) if find(INVARIANTS).is_none() => {
                return Some(Err(format!(
                    "a curve has no coefficient a5; if a4 and a6 are the curve's, rename '{:.40}'",
                    headings[i]
                )));
            }
            (None, _, _, None) => CurveColumns::Invariant(find(INVARIANTS)?),
        };
        let mut labels = Vec::new();
        for name in LABELS.split(' ').chain(["curve"]) {
            let is_label = |i: &usize| plain[*i] == name && !curve.all().contains(i);
            labels.extend((0..plain.len()).filter(is_label));
        }
        let fields = Vec::from_iter(FIELDS.split(' ').filter_map(find));

        let used = [curve.all(), &fields].concat();
        let is_repeated = |&&i: &&usize| plain[i + 1..].contains(&plain[i]);
        if let Some(&i) = used.iter().find(is_repeated) {
            return Some(Err(format!("two columns are called '{}'", headings[i])));
        }
        // A field that was passed over would give answers over Q with no sign of it.
        let unknown_field = plain
            .iter()
            .position(|heading| heading.contains("field") || heading.contains("poly"));
        if let Some(i) = unknown_field.filter(|_| fields.is_empty()) {
            return Some(Err(format!(
                "the column '{:.40}' may hold the curve's field; if it does, call it 'field', and \
                 otherwise give it a name without 'field' or 'poly'",
                headings[i]
            )));
        }
        let others = (0..plain.len()).filter(|i| !used.contains(i));
        Some(Ok(Self {
            conductor_norm: find(CONDUCTOR_NORM),
            unknown: Vec::from_iter(others.filter_map(|i| UnknownColumn::new(i, &plain[i]))),
            is_download: headings.iter().any(|heading| is_link(heading)),
            splitter,
            headings,
            labels,
            fields,
            curve,
        }))
    }

    /// Whether the line has one cell for each heading.
    pub(super) fn fit(&mut self, text: &str) -> bool {
        let cells = self.splitter.line(text);
        self.splitter.join_lists(cells).len() == self.headings.len()
    }

    /// Whether a line that could be a new header is a row of this table, such as one with the label
    /// J. It is `None` if that cannot be told. A wrong guess would misread every later row.
    pub(super) fn has_row(&mut self, text: &str, default: &NumberField) -> Option<bool> {
        let cells = self.splitter.line(text);
        let cells = self.mended(cells);
        let cell = cells.get(self.curve.all()[0]);
        let Some(cell) = cell.filter(|_| !self.is_too_wide(&cells)) else {
            return Some(false);
        };
        if self
            .entry(&cells, default)
            .is_ok_and(|entry| entry.is_readable(default))
        {
            return Some(true);
        }
        let is_repeated = !cell.is_empty() && self.headings.contains(cell);
        let has_other_separator = cells.len() == 1;
        if is_heading(cell) || is_repeated || has_other_separator {
            return Some(false);
        }
        // No heading is a number or an equation, so that is a bad row.
        let is_number = !cell.is_empty() && !cell.contains(char::is_alphabetic);
        (is_number || cell.contains(['=', ':'])).then_some(true)
    }

    /// The cells of the row that starts with this line. A stray quote must not swallow the rows
    /// below it, so the row is this line alone unless the further ones plainly belong to it.
    fn cells(&mut self, text: &str, lines: &mut Lines) -> io::Result<Vec<String>> {
        let mut taken = Vec::new();
        let row = self.splitter.row(text, || {
            let line = (taken.len() < MAX_ROW_LINES).then(|| lines.next().transpose())??;
            let text = line.as_ref().ok().and_then(|line| line.text.clone().ok());
            taken.push(line);
            text
        });
        let taken: Vec<_> = io::Result::from_iter(taken)?;
        let mut texts = taken.iter().flat_map(|line| &line.text);
        if let Ok(cells) = row
            && !texts.any(|text| self.stands_alone(text))
        {
            return Ok(self.mended(cells));
        }
        lines.give_back(taken);
        let cells = self.splitter.line(text);
        Ok(self.mended(cells))
    }

    /// Whether a line below an open quote is a row of its own.
    fn stands_alone(&mut self, text: &str) -> bool {
        let cells = self.splitter.line(text);
        let closes = cells.first().is_some_and(|cell| cell.ends_with('"'));
        let curve = self.mended(cells).into_iter().nth(self.curve.all()[0]);
        let has_curve = curve.is_some_and(|cell| {
            let is_number = |c: char| c.is_ascii_digit() || "-/".contains(c);
            cell.starts_with('[') || (!cell.is_empty() && cell.chars().all(is_number))
        });
        !closes && (has_curve || self.fit(text))
    }

    /// If there are too many cells, a list may have been split at its commas.
    fn mended(&self, cells: Vec<String>) -> Vec<String> {
        if cells.len() > self.headings.len() {
            return self.splitter.join_lists(cells);
        }
        cells
    }

    /// Whether a cell beyond the last heading holds something.
    fn is_too_wide(&self, cells: &[String]) -> bool {
        let mut beyond = cells.iter().skip(self.headings.len());
        beyond.any(|cell| !cell.is_empty())
    }

    /// The label and the curve of the row that starts with this line, unless it is empty or a
    /// comment.
    pub(super) fn read(
        &mut self,
        text: &str,
        lines: &mut Lines,
        default: &NumberField,
    ) -> io::Result<Option<Content>> {
        if self.is_comment(text) {
            return Ok(None);
        }
        let cells = self.cells(text, lines)?;
        if cells.iter().all(String::is_empty) {
            return Ok(None);
        }
        let label = self.labels.first().and_then(|&i| cells.get(i));
        let label = label.filter(|label| !label.is_empty()).cloned();
        let entry = self.entry(&cells, default).and_then(|entry| {
            if entry.field.is_none() {
                self.refuse_unknown_field(&cells, default)?;
            }
            Ok(entry)
        });
        Ok(Some((label, entry)))
    }

    /// A row may start with # too, for a label such as #1 or a spreadsheet's error value.
    fn is_comment(&mut self, text: &str) -> bool {
        let Some(rest) = text.strip_prefix('#') else {
            return false;
        };
        let cells = self.splitter.line(text);
        if is_overflow(&cells[0]) {
            return cells.get(self.curve.all()[0]).is_none_or(String::is_empty);
        }
        let is_no_row = cells.len() == 1 && self.headings.len() > 1;
        let is_marked =
            rest.is_empty() || rest.starts_with(|c: char| c.is_whitespace() || c == '#');
        !is_error_value(&cells[0]) && (is_no_row || is_marked)
    }

    /// Under an unknown heading, a field may be this curve's, or another one.
    fn refuse_unknown_field(
        &mut self,
        cells: &[String],
        default: &NumberField,
    ) -> Result<(), String> {
        for column in &mut self.unknown {
            let cell = cells.get(column.index);
            if cell.is_some_and(|cell| column.may_name_field(cell, default)) {
                return Err(format!(
                    "the cell under '{:.40}' may name the curve's field; if it does, call that \
                     column 'field', or 'label' if it labels the curves, and otherwise add a \
                     column 'field'",
                    self.headings[column.index]
                ));
            }
        }
        Ok(())
    }

    fn entry(&self, cells: &[String], default: &NumberField) -> Result<Entry, String> {
        let width = self.headings.len();
        let ragged = || format!("the row has {} cells, and the header {width}", cells.len());
        if self.is_too_wide(cells) {
            return Err(ragged());
        }
        let cell = |i: usize| cells.get(i).map(String::as_str).ok_or_else(ragged);
        let filled = |i: usize| match cell(i)? {
            "" => Err(format!(
                "the cell under '{:.40}' is empty",
                self.headings[i]
            )),
            text => intact(text),
        };
        let named: Vec<&str> = Result::from_iter(self.fields.iter().map(|&i| intact(cell(i)?)))?;
        // A download may have the polynomial in x, but its curves call the root a.
        let in_a = |cell: &str| {
            let is_in_x = cell
                .chars()
                .all(|c| c.is_ascii_digit() || "x^*+- ".contains(c));
            match self.is_download && is_in_x {
                true => cell.replace('x', "a"),
                false => cell.to_owned(),
            }
        };
        let named = Vec::from_iter(named.into_iter().map(in_a));
        let labels = || self.labels.iter().filter_map(|&i| cells.get(i));
        // Under an unknown heading a label may be another curve's, but hardly one over another field.
        let others = self.unknown.iter().filter_map(|c| cells.get(c.index));
        let has_field = named.iter().any(|cell| !cell.is_empty());
        let others = others.filter(|cell| has_field && ConductorNorm::of_label(cell).is_some());
        let field = field_of(&named, labels().chain(others))?;
        let is_over_a_field = field.is_some() || default.degree() > 1;
        let in_column = || ConductorNorm::new(cells.get(self.conductor_norm?)?);
        let conductor = labels()
            .find_map(|label| ConductorNorm::of_label(label))
            .or_else(|| in_column().filter(|_| is_over_a_field));
        let curve = match &self.curve {
            CurveColumns::Whole(i) => CurveText::new(filled(*i)?),
            CurveColumns::Invariant(i) if self.is_download && field.is_some() => {
                CurveText::of_lmfdb_invariant(filled(*i)?.trim_matches(['[', ']']), true)
            }
            CurveColumns::Invariant(i) if self.is_download || self.headings[*i] == "jinv" => {
                CurveText::of_lmfdb_invariant(filled(*i)?, is_over_a_field)
            }
            CurveColumns::Invariant(i) => CurveText::of_invariant(filled(*i)?),
            CurveColumns::Coefficients(columns) => {
                let entries: Vec<&str> = Result::from_iter(columns.iter().map(|&i| filled(i)))?;
                if let Some(entry) = entries.iter().find(|entry| entry.contains(',')) {
                    return Err(format!("the coefficient '{entry:.40}' has a comma"));
                }
                CurveText::Pasted(format!("[{}]", entries.join(",")))
            }
        };
        Ok(Entry {
            curve,
            field,
            conductor,
        })
    }
}

/// The one field that the cells of a row's fields and of its labels give, if they give any.
fn field_of<'a>(
    named: &[String],
    curve_labels: impl Iterator<Item = &'a String>,
) -> Result<Option<FieldText>, String> {
    let mut labels = Vec::new();
    let mut pasted = Vec::new();
    for cell in named.iter().filter(|cell| !cell.is_empty()) {
        match FieldText::new(cell) {
            FieldText::Label(label) => labels.push(label),
            FieldText::Pasted(text) | FieldText::Labelled(text, _) => pasted.push(text),
        }
    }
    labels.extend(curve_labels.filter_map(|cell| Some(FieldLabel::leading(cell)?.0)));
    labels.dedup();
    pasted.dedup();
    if labels.len() > 1 || pasted.len() > 1 {
        return Err("two columns give different fields; keep one of them".into());
    }
    Ok(match (pasted.pop(), labels.pop()) {
        (Some(text), Some(label)) => Some(FieldText::Labelled(text, label)),
        (text, label) => text.map(FieldText::Pasted).or(label.map(FieldText::Label)),
    })
}
