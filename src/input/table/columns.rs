//! Tables with a header: which columns hold the label, the field and the curve.

use std::io::{Cursor, SeekFrom};

use super::{
    Content,
    entry::{CurveText, Entry, FieldText},
};
use crate::{NumberField, input::among};

/// The headings of each kind of column as [`plain_heading`] writes them, the best first.
const LABELS: &str = "label lmfdblabel curvelabel cremonalabel clabel name id lmfdb";
const A_INVARIANTS: &str = "ainvs ainvariants weierstrasscoefficients";
/// A column with one of these may also hold something else, if another one holds the curve.
const CURVES: &str =
    "coefficients coeffs weierstrassequation weierstrassmodel equation model ellipticcurve curve";
const COEFFICIENTS: &str = "a1 a2 a3 a4 a6";
const INVARIANTS: &str = "jinv jinvariant j";
const FIELDS: &str = "fieldpolynomial fieldpoly fieldcoeffs field basefield numberfield nf k \
    basering definingpolynomial definingpoly minimalpolynomial minpoly polynomial poly modulus \
    fieldlabel basefieldlabel";

/// Splits lines into cells.
pub(super) struct Splitter {
    delimiter: u8,
    reader: csv::Reader<Cursor<Vec<u8>>>,
}

impl Splitter {
    pub(super) fn new(delimiter: u8) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true);
        Self {
            delimiter,
            reader: builder.from_reader(Cursor::default()),
        }
    }

    /// The cells, without their quotes and the space around them.
    pub(super) fn cells(&mut self, text: &str) -> Vec<String> {
        // A reader is costly to make, so one is rewound for each line.
        *self.reader.get_mut() = Cursor::new(text.as_bytes().to_vec());
        let mut record = csv::StringRecord::new();
        let rewound = self
            .reader
            .seek_raw(SeekFrom::Start(0), csv::Position::new());
        let read = rewound.and_then(|()| self.reader.read_record(&mut record));
        read.expect("the line is text in memory");
        record
            .iter()
            .map(|cell| unquoted(cell).to_owned())
            .collect()
    }

    /// Mends a list whose commas split it, because it had no quotes.
    fn join_lists(&self, cells: Vec<String>) -> Vec<String> {
        let is_open = |cell: &str| cell.matches('[').count() > cell.matches(']').count();
        let mut joined: Vec<String> = Vec::new();
        let mut last_is_open = false;
        for cell in cells {
            match joined.last_mut() {
                Some(last) if last_is_open && last.len() < 1 << 16 => {
                    last.push(self.delimiter.into());
                    last.push_str(&cell);
                }
                _ => joined.push(cell),
            }
            last_is_open = joined.last().is_some_and(|last| is_open(last));
        }
        for cell in &mut joined {
            *cell = unquoted(cell).to_owned();
        }
        joined
    }
}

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
        let words = || text.split(['\t', ',', ';', '|']);
        let is_number = |word: &str| unquoted(word).parse::<f64>().is_ok();
        let has_list = words().any(|word| unquoted(word).starts_with('['));
        if has_list || !words().any(names_curves) || words().any(is_number) {
            return None;
        }
        let split = |delimiter: u8| {
            let mut splitter = Splitter::new(delimiter);
            let headings = splitter.cells(text);
            (splitter, headings)
        };
        let several = b"\t,;|".iter().find_map(|&delimiter| {
            let (splitter, headings) = split(delimiter);
            (headings.len() > 1).then(|| Self::new(splitter, headings))?
        });
        several.or_else(|| {
            let (splitter, headings) = split(b'\t');
            let is_lone_j =
                matches!(&headings[..], [only] if among(INVARIANTS, &plain_heading(only)));
            is_lone_j.then(|| Self::new(splitter, headings))?
        })
    }

    /// Whether this line is the header of a table whose one column holds curves.
    pub(super) fn is_lone_heading(text: &str) -> bool {
        let heading = plain_heading(text);
        among(A_INVARIANTS, &heading) || among(CURVES, &heading)
    }

    /// The columns with these headings, if one of them holds curves.
    pub(super) fn new(splitter: Splitter, headings: Vec<String>) -> Option<Result<Self, String>> {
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
        Some(Ok(Self {
            splitter,
            headings,
            labels,
            fields,
            curve,
        }))
    }

    /// Whether the line has one cell for each heading.
    pub(super) fn fit(&mut self, text: &str) -> bool {
        let cells = self.splitter.cells(text);
        self.splitter.join_lists(cells).len() == self.headings.len()
    }

    /// Whether a line that could be a new header is a row of this table, such as one with the label
    /// J. It is `None` if that cannot be told. A wrong guess would misread every later row.
    pub(super) fn has_row(&mut self, text: &str, default: &NumberField) -> Option<bool> {
        let cells = self.cells(text);
        let cell = cells.get(self.curve.all()[0]);
        let Some(cell) = cell.filter(|_| !self.is_too_wide(&cells)) else {
            return Some(false);
        };
        if self
            .entry(&cells)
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

    /// The cells of a row. If there are too many, a list may have been split at its commas.
    fn cells(&mut self, text: &str) -> Vec<String> {
        let cells = self.splitter.cells(text);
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

    /// The label and the curve of a row, unless it is empty or a comment.
    pub(super) fn read(&mut self, text: &str) -> Option<Content> {
        let cells = self.cells(text);
        // A label may start with #, as in #1.
        let is_comment = text.strip_prefix('#').is_some_and(|rest| {
            cells.len() == 1 || rest.starts_with(|c: char| c.is_whitespace() || c == '#')
        });
        if is_comment || cells.iter().all(String::is_empty) {
            return None;
        }
        let label = self.labels.first().and_then(|&i| cells.get(i));
        let label = label.filter(|label| !label.is_empty()).cloned();
        Some((label, self.entry(&cells)))
    }

    fn entry(&self, cells: &[String]) -> Result<Entry, String> {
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
            text => Ok(text),
        };
        let curve = match &self.curve {
            CurveColumns::Whole(i) => CurveText::new(filled(*i)?),
            CurveColumns::Invariant(i) => CurveText::of_invariant(signed(filled(*i)?)?),
            CurveColumns::Coefficients(columns) => {
                let entries: Vec<&str> =
                    Result::from_iter(columns.iter().map(|&i| signed(filled(i)?)))?;
                if let Some(entry) = entries.iter().find(|entry| entry.contains(',')) {
                    return Err(format!("the coefficient '{entry:.40}' has a comma"));
                }
                CurveText::Pasted(format!("[{}]", entries.join(",")))
            }
        };
        let named: Vec<&str> = Result::from_iter(self.fields.iter().map(|&i| cell(i)))?;
        let named = named
            .into_iter()
            .filter(|text| !text.is_empty())
            .map(FieldText::new);
        let (labels, mut pasted): (Vec<_>, Vec<_>) =
            named.partition(|field| matches!(field, FieldText::Label(_)));
        pasted.dedup();
        if pasted.len() > 1 {
            return Err("two columns give different fields; keep one of them".into());
        }
        let field = match (pasted.pop(), labels.into_iter().next()) {
            (Some(FieldText::Pasted(text)), Some(FieldText::Label(label))) => {
                Some(FieldText::Labelled(text, label))
            }
            (pasted, label) => pasted.or(label),
        };
        let field = match field {
            None => self.field_of_labels(cells)?,
            named => named,
        };
        Ok(Entry { curve, field })
    }

    /// The field that the labels of a curve name, as 2.2.5.1-121.1-a2 does.
    fn field_of_labels(&self, cells: &[String]) -> Result<Option<FieldText>, String> {
        let labels = self.labels.iter().filter_map(|&i| cells.get(i));
        let mut fields = Vec::from_iter(labels.filter_map(|cell| FieldText::of_curve_label(cell)));
        fields.dedup();
        if fields.len() > 1 {
            return Err("two labels name different fields; add a column 'field'".into());
        }
        // Under an unknown heading, a label may name this curve's field, or another curve's.
        let is_doubtful = |(cell, heading): &(&String, &String)| {
            cell.contains('-')
                && FieldText::of_curve_label(cell).is_some()
                && !plain_heading(heading).contains("basechange")
        };
        if fields.is_empty()
            && let Some((_, heading)) = cells.iter().zip(&self.headings).find(is_doubtful)
        {
            return Err(format!(
                "the cell under '{heading:.40}' may name the curve's field; if it does, call that \
                 column 'label', and otherwise add a column 'field'"
            ));
        }
        Ok(fields.pop())
    }
}

/// Whether a cell is a heading that we know, a link of the LMFDB, or words such as `2-torsion`.
fn is_heading(cell: &str) -> bool {
    let plain = plain_heading(cell);
    let known = [
        LABELS,
        A_INVARIANTS,
        CURVES,
        COEFFICIENTS,
        INVARIANTS,
        FIELDS,
    ];
    let is_text = cell
        .chars()
        .all(|c| c.is_alphanumeric() || " _-.".contains(c));
    let mut words = cell.split(|c: char| !c.is_alphabetic());
    // The name of a generator, such as phi, is shorter.
    let has_word = words.any(|word| word.chars().count() > 3);
    known.iter().any(|names| among(names, &plain))
        || cell.starts_with("=HYPERLINK(")
        || (is_text && has_word)
}

/// Refuses a number in brackets, since a spreadsheet may write -7 as (7).
fn signed(cell: &str) -> Result<&str, String> {
    let inside = cell
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    match inside {
        Some(digits) if digits.bytes().all(|c| c.is_ascii_digit()) => Err(format!(
            "write the number {cell:.40} with a sign, or with no brackets"
        )),
        _ => Ok(cell),
    }
}

/// A heading in lower case, with only its letters and digits. The LMFDB wraps each in a link.
fn plain_heading(heading: &str) -> String {
    let name = match heading.starts_with("=HYPERLINK(") {
        true => heading.rsplit(',').next().unwrap_or(heading),
        false => heading,
    };
    let characters = name.chars().filter(|c| c.is_alphanumeric());
    characters.flat_map(char::to_lowercase).collect()
}

/// The text without the space and the quotes around it.
pub(super) fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = text
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    inside
        .filter(|inside| !inside.contains('"'))
        .map_or(text, str::trim)
}
