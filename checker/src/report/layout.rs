//! Lists, tables and paragraphs for a terminal.

use std::fmt::{self, Formatter};

const WIDTH: usize = 88;

/// A label, and one entry `key:count` of its paragraph.
pub(super) type Entry = (String, u32, u64);

/// One paragraph for each label, with the entries indented under their heading.
pub(super) fn table(
    f: &mut Formatter<'_>,
    indent: usize,
    heading: &str,
    rows: Vec<Entry>,
) -> fmt::Result {
    writeln!(f, "{:indent$}{heading}", "")?;
    for rows in rows.chunk_by(|a, b| a.0 == b.0) {
        let entries: Vec<_> = rows
            .iter()
            .map(|(_, key, count)| format!("{key}:{count}"))
            .collect();
        wrapped(
            f,
            &format!("  {:1$} ", rows[0].0, indent - 3),
            &entries.join(" "),
        )?;
    }
    Ok(())
}

pub(super) fn counted(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

pub(super) fn list(items: impl Iterator<Item = impl ToString>) -> String {
    items
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

pub(super) fn paragraph(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    writeln!(f)?;
    wrapped(f, "", text)
}

/// Writes `text` after `lead`, with further lines indented to match.
pub(super) fn wrapped(f: &mut Formatter<'_>, lead: &str, text: &str) -> fmt::Result {
    let mut line = lead.to_owned();
    for word in text.split(' ') {
        if line.len() > lead.len() && line.len() + word.len() > WIDTH {
            writeln!(f, "{}", line.trim_end())?;
            line = " ".repeat(lead.len());
        }
        line = line + word + " ";
    }
    writeln!(f, "{}", line.trim_end())
}
