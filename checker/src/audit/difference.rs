//! Words for how two statements differ. Nothing here can lead to acceptance.

use std::collections::BTreeSet;

use crate::format::{Statement, encode_statement};

/// How the claimed statement differs from the one that the certificates prove.
pub(super) fn difference(claimed: &Statement, proved: &Statement) -> String {
    let claimed = rows(claimed);
    let proved = rows(proved);
    match (
        claimed.difference(&proved).next(),
        proved.difference(&claimed).next(),
    ) {
        (Some(row), _) => format!("the certificates do not prove {row}"),
        (_, Some(row)) => format!("it leaves out {row}"),
        _ => "its rows are repeated or out of order".into(),
    }
}

/// Each single claim in words. The canonical file has a line for each key and for each row.
fn rows(statement: &Statement) -> BTreeSet<String> {
    let mut rows = BTreeSet::new();
    let mut list = "";
    // The two classifications have lists of the same names.
    let mut route = "";
    let text = String::from_utf8_lossy(&encode_statement(statement)).replace(",\n", "\n");
    for line in text.lines().map(str::trim) {
        match line.split('"').collect::<Vec<_>>()[..] {
            ["", "classification_by_necklaces", _] => {
                list = "classification_by_necklaces";
                route = " of `classification_by_necklaces`";
            }
            ["}"] => route = "",
            ["", key, ": [" | ": []" | ": {"] => list = key,
            ["", key, values] => {
                let values = values.trim_matches([':', ' ', '[', ']']).split(',');
                rows.extend(values.map(|value| format!("{value} under `{key}`")));
            }
            ["{", _, ..] => drop(rows.insert(format!("{line} under `{list}`{route}"))),
            _ => continue,
        }
        rows.insert(format!("the claim `{list}`"));
    }
    rows
}
