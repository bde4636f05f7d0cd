//! Files that are no tables, and are refused whole.

use super::plain;
use crate::input::among;

/// Why the file cannot be read, if this line from its top shows that it is of another kind.
pub(super) fn kind(line: &str) -> Option<&'static str> {
    let line = line.trim();
    let starts = |marks: &[&str]| marks.iter().any(|mark| line.starts_with(mark));
    if line.contains(|c| c <= '\u{8}') || starts(&["%PDF"]) {
        Some(
            "it is no text, or is UTF-16 with no byte-order mark; if it is compressed, pipe it \
             through gunzip, and otherwise save the table as CSV in UTF-8",
        )
    } else if starts(&["{\"", "{ \"", "{'", "[{", "[ {", "[\""]) && !line.contains("]:[")
        || ["{", "["].contains(&line)
    {
        Some("it is JSON or JSON Lines; save the table as CSV, with a column 'ainvs' or 'j'")
    } else if starts(&[
        "<!",
        "<?xml",
        "<html",
        "<table",
        "\\documentclass",
        "{\\rtf",
    ]) {
        Some("it is a web page or a document; save the table as CSV")
    } else if is_statement(line) {
        Some(
            "it is a script; put one curve on each line, or download the search from the LMFDB \
             as text or as CSV",
        )
    } else {
        None
    }
}

/// Whether a line is a statement of a program, and no attempt at a curve.
fn is_statement(line: &str) -> bool {
    if plain::has_command(line) {
        return false;
    }
    let first = line.split([' ', '(']).next().unwrap_or_default();
    let is_call = among("for load print read", first) && line[first.len()..].starts_with('(');
    let is_definition = among("def function", first) && line.contains('(');
    let is_import = among("import from", first) && line.contains("import ");
    if is_call || is_definition || is_import || line.starts_with("load \"") {
        return true;
    }
    let Some((names, value)) = line.split_once('=') else {
        return false;
    };
    let (names, value) = (names.trim_end_matches([':', ' ']), value.trim());
    let is_assignment = names.starts_with(char::is_alphabetic)
        && !names.starts_with(['j', 'J', 'y'])
        && names
            .chars()
            .all(|c| c.is_alphanumeric() || "_.<>, ".contains(c));
    let is_one_list = value.starts_with('[')
        && value.matches('[').count() == 1
        && value.contains(']')
        && !value.contains(['"', '\'']);
    is_assignment && value.contains(['[', '(']) && !is_one_list
}
