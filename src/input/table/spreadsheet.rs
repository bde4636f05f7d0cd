//! What a spreadsheet leaves in a cell in place of a number.

use crate::input::text::glyph;

const MONTHS: &str =
    "january february march april may june july august september october november december";

/// The cell, unless it is an error value, a date, or a number in the brackets that stand for a
/// minus sign in accounts.
pub(super) fn intact(cell: &str) -> Result<&str, String> {
    let bracketed = cell
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    if is_error_value(cell) {
        Err(format!(
            "'{cell:.40}' is a spreadsheet's mark for a value that it lost; restore the value, \
             or if this is a comment, put a space after its first #"
        ))
    } else if is_date(cell.trim_start_matches(['j', ':', '=', ' '])) {
        Err(format!(
            "'{cell:.40}' looks like a date, which a spreadsheet may have made of a fraction; \
             write one integer or fraction, in a cell that is formatted as text"
        ))
    } else if bracketed.is_some_and(|digits| digits.bytes().all(|c| c.is_ascii_digit())) {
        Err(format!(
            "write the number {cell:.40} with a sign, or with no brackets"
        ))
    } else {
        Ok(cell)
    }
}

/// The first cell of a line whose separator is not known.
pub(super) fn first_cell(line: &str) -> &str {
    line.split([',', ';', '\t', '|']).next().unwrap_or(line)
}

/// Whether a cell is the `####` of a column that is too narrow.
pub(super) fn is_overflow(cell: &str) -> bool {
    let cell = cell.trim();
    cell.len() > 1 && cell.chars().all(|c| c == '#')
}

/// Each language has its own names for `#NUM!` and `#N/A`, so they are known by their shape: after
/// the # comes a word that ends in ! or ?, or one word in capitals.
pub(super) fn is_error_value(cell: &str) -> bool {
    let Some(name) = cell.trim().strip_prefix('#') else {
        return false;
    };
    // French puts a space before the last mark.
    let name = name.replace([' ', '\u{a0}', '\u{202f}'], " ");
    let name = name.replace(" !", "!").replace(" ?", "?");
    let word = name.split(' ').next().unwrap_or_default();
    let is_name = word.contains(char::is_alphabetic)
        && word
            .chars()
            .all(|c| c.is_alphanumeric() || "/_.-¡¿!?".contains(c));
    let is_capitals = word == name && !word.contains(char::is_lowercase);
    let is_marked = word.ends_with(['!', '?']) || word.eq_ignore_ascii_case("n/a");
    is_overflow(cell) || (is_name && (is_marked || is_capitals))
}

/// Nobody writes a number as `2024-10` or `10/12/24`, but `10/12` is a fraction.
fn is_date(cell: &str) -> bool {
    // Most cells are integers or lists.
    if cell.starts_with('[') || cell.bytes().all(|c| c.is_ascii_digit()) {
        return false;
    }
    let text = String::from_iter(cell.chars().map(glyph::plain)).replace("//", "/");
    let text = text.trim_end_matches(['.', ',', ';', ' ']).to_lowercase();
    let is_separator = |c: char| "-/. ".contains(c);
    let parts = Vec::from_iter(text.split(is_separator).filter(|part| !part.is_empty()));
    let is_number = |part: &&str| part.len() <= 4 && part.bytes().all(|c| c.is_ascii_digit());
    let is_month = |part: &&str| part.len() >= 3 && MONTHS.split(' ').any(|m| m.starts_with(part));
    let is_long_enough = match parts.len() {
        2 => parts.iter().any(is_month) || (text.contains('-') && !text.contains('/')),
        3 => parts.iter().any(is_month) || text.contains(['-', '/', '.']),
        _ => false,
    };
    is_long_enough
        && !text.starts_with(is_separator)
        && parts.iter().all(|part| is_number(part) || is_month(part))
}
