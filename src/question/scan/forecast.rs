//! Whether an archive can hold a table, which is settled before any of it is proved.

use std::collections::HashSet;

use necklace_check::format::RationalPointsClaim;

use super::{Batches, scanner::Scanner};
use crate::{Result, certificate::archive::Room, parallel, progress};

/// Reads the whole table, and gives the same batches again if the statement has room for them.
pub(super) fn within<'a>(
    mut room: Room,
    scanner: &Scanner,
    mut next_batch: Batches<'a>,
) -> Result<Batches<'a>> {
    progress::stage("reading the table", None);
    let mut subjects = HashSet::new();
    let mut batches = Vec::new();
    let last = loop {
        let rows = match next_batch() {
            Ok(rows) if !rows.is_empty() => rows,
            last => break last,
        };
        let curves: Vec<_> = parallel::map(&rows, |row| scanner.named(row));
        for (row, curve) in rows.iter().zip(curves) {
            // A row that cannot be named is reported when its turn comes.
            let Some(curve) = curve else { continue };
            let mut cost = Room::cost(&curve);
            let bounds = RationalPointsClaim {
                p: scanner.largest_level(),
                field: curve.field,
                j: curve.j,
                least: 0,
                most: 0,
                by_cm: false,
            };
            if subjects.insert(serde_json::to_vec(&bounds).expect("a row is plain data")) {
                cost += Room::cost(&bounds) * scanner.levels() as u64;
            }
            room.take(cost, || {
                format!(
                    "the rows before line {} fit, so divide the table or the primes among several \
                     archives",
                    row.line
                )
            })?;
        }
        batches.push(Ok(rows));
    };
    batches.push(last);
    let mut batches = batches.into_iter();
    Ok(Box::new(move || batches.next().unwrap_or(Ok(Vec::new()))))
}
