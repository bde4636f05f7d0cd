//! Tables with a header: which columns hold the label, the field and the curve.

use std::io::{Cursor, SeekFrom};

use super::{
    Content,
    entry::{CurveText, Entry, FieldText},
};
use crate::input::among;

/// The headings of each kind of column as [`plain_heading`] writes them, the best first.
const LABELS: &str = "label lmfdblabel curvelabel cremonalabel clabel name id lmfdb";
const A_INVARIANTS: &str = "ainvs ainvariants weierstrasscoefficients";
/// A column with one of these may also hold something else, if another one holds the curve.
const CURVES: &str =
    "coefficients coeffs weierstrassequation weierstrassmodel equation model ellipticcurve curve";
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
    label: Option<usize>,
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
        b"\t,;|".iter().find_map(|&delimiter| {
            let mut splitter = Splitter::new(delimiter);
            let headings = splitter.cells(text);
            let is_split = headings.len() > 1 || among(INVARIANTS, &plain_heading(text));
            is_split.then(|| Self::new(splitter, headings))?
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
        let separate = all("a1 a2 a3 a4 a6").or(short);
        // With a5 among them, they may be the coefficients of a modular form.
        let curve = match (find(A_INVARIANTS), separate, find("a5"), find(CURVES)) {
            (Some(column), ..) => CurveColumns::Whole(column),
            (None, Some(columns), None, _) => CurveColumns::Coefficients(columns),
            (None, _, _, Some(column)) => CurveColumns::Whole(column),
            (None, Some(_), Some(i), None) => {
                return Some(Err(format!(
                    "a curve has no coefficient a5; if a4 and a6 are the curve's, rename '{:.40}'",
                    headings[i]
                )));
            }
            (None, None, _, None) => CurveColumns::Invariant(find(INVARIANTS)?),
        };
        let spare = find("curve").filter(|column| !curve.all().contains(column));
        let label = find(LABELS).or(spare);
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
            label,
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
    /// J. A row has a formula where the curve stands, and a header has a word or a link.
    pub(super) fn has_row(&mut self, text: &str) -> bool {
        let cells = self.splitter.cells(text);
        cells.get(self.curve.all()[0]).is_some_and(|cell| {
            let has_sign = cell.contains(['=', ':', '+', '*', '/', '^']);
            // A hyphen is a minus sign unless a word follows it, as in 2-torsion.
            let has_minus = cell
                .split('-')
                .skip(1)
                .any(|rest| rest.chars().take_while(|c| c.is_alphabetic()).count() < 2);
            cell == "a" || ((has_sign || has_minus) && !cell.contains("=HYPERLINK("))
        })
    }

    /// The label and the curve of a row, unless it is empty or a comment.
    pub(super) fn read(&mut self, text: &str) -> Option<Content> {
        let mut cells = self.splitter.cells(text);
        let width = self.headings.len();
        if cells.len() > width {
            cells = self.splitter.join_lists(cells);
        }
        // A label may start with #, as in #1.
        let is_comment = text.strip_prefix('#').is_some_and(|rest| {
            cells.len() == 1 || rest.starts_with(|c: char| c.is_whitespace() || c == '#')
        });
        if is_comment || cells.iter().all(String::is_empty) {
            return None;
        }
        let label = self.label.and_then(|i| cells.get(i));
        let label = label.filter(|label| !label.is_empty()).cloned();
        let entry = self.entry(&cells, label.as_deref());
        Some((label, entry))
    }

    fn entry(&self, cells: &[String], label: Option<&str>) -> Result<Entry, String> {
        let width = self.headings.len();
        let ragged = || format!("the row has {} cells, and the header {width}", cells.len());
        if cells.iter().skip(width).any(|cell| !cell.is_empty()) {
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
        let field = field.or_else(|| label.and_then(FieldText::of_curve_label));
        // Under an unknown heading, a label may name this curve's field, or another curve's.
        let names_a_field =
            |cell: &String| cell.contains('-') && FieldText::of_curve_label(cell).is_some();
        if field.is_none()
            && self.label.is_none()
            && let Some(i) = cells.iter().position(names_a_field)
        {
            return Err(format!(
                "the cell under '{:.40}' may name the curve's field; if it does, call that column \
                 'label', and otherwise add a column 'field'",
                self.headings[i]
            ));
        }
        Ok(Entry { curve, field })
    }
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
