//! Words for how two statements differ. Nothing here can lead to acceptance.

use std::collections::BTreeSet;

use super::Statement;

impl Statement {
    /// How this differs from the statement that the certificates prove.
    pub(crate) fn difference(&self, proved: &Self) -> String {
        let claimed = self.rows();
        let proved = proved.rows();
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
    fn rows(&self) -> BTreeSet<String> {
        let mut rows = BTreeSet::new();
        let mut list = "";
        // The two classifications have lists of the same names.
        let mut route = "";
        let text = String::from_utf8_lossy(&self.encode()).replace(",\n", "\n");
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
}
