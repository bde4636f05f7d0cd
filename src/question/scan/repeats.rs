//! Reports a fault of the whole table once, and not on each of its rows.

use std::collections::BTreeMap;

use super::scanner::Scanned;

/// A fault is the table's once this many rows that are read together have it, and most of them do.
const LEAST_ROWS: usize = 10;

/// Why a row is bad, apart from the place in its text.
pub(crate) struct Fault {
    line: u64,
    cause: String,
}

impl Fault {
    pub(crate) fn of(row: &Scanned) -> Option<Self> {
        let message = row.findings.as_ref().err()?.lines().next()?;
        let placed = message.split_once(" at character ");
        let cause = placed.and_then(|(_, rest)| rest.split_once(": "));
        Some(Self {
            line: row.line,
            cause: cause.map_or(message, |(_, cause)| cause).to_owned(),
        })
    }
}

/// For each fault of the table, the line that was reported, and how many were then left out.
#[derive(Default)]
pub(crate) struct Repeats(BTreeMap<String, (u64, u64)>);

impl Repeats {
    /// The output of the rows that do not repeat a fault of the table.
    pub(crate) fn thin<T>(&mut self, batch: Vec<(Option<Fault>, T)>) -> Vec<T> {
        let mut counts = BTreeMap::<&str, usize>::new();
        for fault in batch.iter().flat_map(|(fault, _)| fault) {
            *counts.entry(&fault.cause).or_default() += 1;
        }
        let is_common = |&(_, rows): &(&str, usize)| rows >= LEAST_ROWS && 2 * rows > batch.len();
        let common = counts.into_iter().find(is_common);
        let common = common.map(|(cause, _)| cause.to_owned());
        let mut output = Vec::new();
        for (fault, written) in batch {
            if let Some(Fault { line, cause }) = fault {
                if let Some((_, left_out)) = self.0.get_mut(&cause) {
                    *left_out += 1;
                    continue;
                }
                if common.as_ref() == Some(&cause) {
                    self.0.insert(cause, (line, 0));
                }
            }
            output.push(written);
        }
        output
    }

    /// Clauses that account for the rows that were left out.
    pub(crate) fn summary(&self) -> String {
        let clause = |(line, rows): &(u64, u64)| {
            format!("; {rows} of them repeat the fault of line {line}, and are not listed")
        };
        self.0.values().map(clause).collect()
    }
}
