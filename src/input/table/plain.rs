//! Rows with no header: Cremona's `allcurves`, `ecnf-data`, Sutherland's rows with colons, or one
//! pasted curve on each line.

use super::{
    Content,
    cells::unquoted,
    entry::{CurveText, Entry},
    label::FieldLabel,
    spreadsheet,
};
use crate::{NumberField, input};

/// The label and the curve of a line, in whichever of these layouts it has.
pub(super) fn read(text: &str) -> Content {
    if let Some((label, entry)) = ecnf(text).or_else(|| labelled(text)) {
        return (Some(label), Ok(entry));
    }
    if let Some(content) = colons(text) {
        return content;
    }
    let first = spreadsheet::first_cell(text);
    if let Err(cause) = spreadsheet::intact(first) {
        return (None, Err(cause));
    }
    if !may_be_a_curve(text) && input::point(text, &NumberField::rationals()).is_err() {
        let cause = "this is no curve. If it is a title, put # before it. If it is a header, call \
            the column of curves 'ainvs' or 'j'";
        return (None, Err(cause.into()));
    }
    // A line may be an entry of a list in a script.
    let text = unquoted(text.trim_end_matches([',', '\\', ' ', '\t']));
    (None, Ok(Entry::bare(CurveText::new(text))))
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
        || text.contains('[')
        || has_command(&text)
}

/// Whether a line has a command that makes a curve.
pub(super) fn has_command(text: &str) -> bool {
    let text = text.to_lowercase();
    let commands = ["ellipticcurve", "elliptic_curve", "ellinit", "ellfromj"];
    commands.iter().any(|command| text.contains(command))
}

/// `labels:ainvs:name`, where the labels are those of Galois images, and the name may be left out.
/// The curve's own label may stand in their place.
fn colons(text: &str) -> Option<Content> {
    let mut parts = text.split(':').map(unquoted);
    let (first, list) = (parts.next()?, parts.next()?);
    let rest = Vec::from_iter(parts);
    let is_list = |part: &str| part.starts_with('[') && part.ends_with(']');
    // Before a lone list, a word is the name in `E: [0,1]`, which the pasted forms have.
    let is_lead = is_list(first) || first.starts_with(|c: char| c.is_ascii_digit());
    if !is_list(list) || !(is_lead || ((first.is_empty() || is_label(first)) && !rest.is_empty())) {
        return None;
    }
    let mut names = rest;
    if !is_list_of_images(first) {
        names.insert(0, first);
    }
    names.retain(|name| !name.is_empty());
    if let Some(other) = names.iter().find(|name| !is_label(name)) {
        let cause = format!("'{other:.40}' is no label; the layout is labels:ainvs:name");
        return Some((None, Err(cause)));
    }
    let with_field = names
        .iter()
        .find(|name| FieldLabel::leading(name).is_some());
    let label = with_field.or(names.first()).copied();
    let entry = Entry::labelled(CurveText::new(list), label.unwrap_or_default());
    Some((label.map(str::to_owned), Ok(entry)))
}

/// Whether it is a list such as `[2.3.0.1,5Cs]`, which names neither a field nor a curve.
fn is_list_of_images(text: &str) -> bool {
    let is_image = |entry: &str| {
        is_label(entry) && entry.parse::<u128>().is_err() && FieldLabel::leading(entry).is_none()
    };
    let inside = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|inside| inside.split_terminator(',').map(unquoted).all(is_image))
}

fn is_label(word: &str) -> bool {
    word.starts_with(char::is_alphanumeric)
        && word
            .chars()
            .all(|c| c.is_alphanumeric() || "._-".contains(c))
}

/// The field, the conductor, the class, the number, the conductor's ideal and its norm, and then
/// the a-invariants, in one column or in five.
fn ecnf(text: &str) -> Option<(String, Entry)> {
    FieldLabel::new(text.split_whitespace().next()?)?;
    let words = Vec::from_iter(text.split_whitespace());
    let curve = match words.get(6)? {
        joined if joined.contains(';') => CurveText::new(unquoted(joined)),
        _ => CurveText::new(&words.get(6..11)?.join(";")),
    };
    let label = format!("{}-{}-{}{}", words[0], words[1], words[2], words[3]);
    let entry = Entry::labelled(curve, &label);
    Some((label, entry))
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
    let entry = Entry::labelled(CurveText::new(list), &label);
    Some((label, entry))
}
