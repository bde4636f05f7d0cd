//! What keeps an answer in text on one screen, unless the `full` text is asked for.

/// The most characters in a formula.
const LONGEST_FORMULA: usize = 160;

/// The formula, or a note of its length.
pub(crate) fn brief(formula: String, full: bool) -> String {
    match formula.len() {
        length if length > LONGEST_FORMULA && !full => {
            format!("({length} characters; --full prints them)")
        }
        _ => formula,
    }
}

/// At most `most` lines of an indented list, and a note of the rest. The lines that are left out
/// are never written.
pub(crate) fn first_lines(
    lines: impl ExactSizeIterator<Item = String>,
    most: usize,
    full: bool,
) -> Vec<String> {
    let length = lines.len();
    if full || length <= most {
        return lines.collect();
    }
    let shown = most - 1;
    let note = format!("  and {} more; --full prints them", length - shown);
    lines.take(shown).chain([note]).collect()
}
