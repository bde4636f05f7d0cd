//! Rows with no header: Cremona's `allcurves`, `ecnf-data`, or one pasted curve on each line.

use super::{
    Content,
    columns::unquoted,
    entry::{CurveText, Entry, FieldLabel, FieldText},
};
use crate::{NumberField, input};

/// The label and the curve of a line, in whichever of these layouts it has.
pub(super) fn read(text: &str) -> Content {
    if let Some((label, entry)) = ecnf(text).or_else(|| labelled(text)) {
        return (Some(label), Ok(entry));
    }
    if !may_be_a_curve(text) && input::point(text, &NumberField::rationals()).is_err() {
        let cause = "this is no curve. If it is a title, put # before it. If it is a header, call \
            the column of curves 'ainvs' or 'j'";
        return (None, Err(cause.into()));
    }
    // A line may be an entry of a list in a script.
    let text = unquoted(text.trim_end_matches([',', '\\', ' ', '\t']));
    let entry = Entry {
        curve: CurveText::new(text),
        field: None,
    };
    (None, Ok(entry))
}

/// Whether a line starts with a number or has the marks of a curve, as a title seldom does.
pub(super) fn may_be_a_curve(text: &str) -> bool {
    let text = unquoted(text).to_lowercase();
    let is_equation =
        text.contains(['=', '^', '\u{b2}']) && text.contains('x') && text.contains('y');
    let starts = ["j:", "j=", "j =", "cm:", "elliptic curve defined"];
    is_equation
        || text.starts_with(|c: char| c.is_ascii_digit() || c == '-')
        || starts.iter().any(|start| text.starts_with(start))
        || [
            "[",
            "ellipticcurve",
            "elliptic_curve",
            "ellinit",
            "ellfromj",
        ]
        .iter()
        .any(|mark| text.contains(mark))
}

/// The field, the conductor, the class, the number, the conductor's ideal and its norm, and then
/// the a-invariants, in one column or in five.
fn ecnf(text: &str) -> Option<(String, Entry)> {
    let field = FieldLabel::new(text.split_whitespace().next()?)?;
    let words = Vec::from_iter(text.split_whitespace());
    let curve = match words.get(6)? {
        joined if joined.contains(';') => CurveText::new(unquoted(joined)),
        _ => CurveText::new(&words.get(6..11)?.join(";")),
    };
    let label = format!("{}-{}-{}{}", words[0], words[1], words[2], words[3]);
    let field = Some(FieldText::Label(field));
    Some((label, Entry { curve, field }))
}

/// A list after one word, or after a conductor, a class and a number. Only the second, which is
/// Cremona's layout, may have further columns.
fn labelled(text: &str) -> Option<(String, Entry)> {
    let is_separator = |c: char| c.is_whitespace() || ",;|\"".contains(c);
    let (before, rest) = text.split_at(text.find('[')?);
    if !before.ends_with(is_separator) {
        return None;
    }
    let is_number = |word: &str| word.bytes().all(|c| c.is_ascii_digit());
    let is_label = |word: &str| {
        word.starts_with(char::is_alphanumeric)
            && word
                .chars()
                .all(|c| c.is_alphanumeric() || "._-".contains(c))
    };
    let words = Vec::from_iter(before.split(is_separator).filter(|word| !word.is_empty()));
    let (label, list) = match words[..] {
        [conductor, class, number]
            if is_number(conductor) && is_label(class) && is_number(number) =>
        {
            (words.concat(), &rest[..=rest.find(']')?])
        }
        [label] if is_label(label) => (label.to_owned(), rest.trim_end_matches(is_separator)),
        _ => return None,
    };
    let entry = Entry {
        curve: CurveText::new(list),
        field: FieldText::of_curve_label(&label),
    };
    Some((label, entry))
}
