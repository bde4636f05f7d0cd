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
    while let rows = next_batch()?
        && !rows.is_empty()
    {
        let curves: Vec<_> = parallel::map(&rows, |row| scanner.named(row));
        for (row, curve) in rows.iter().zip(curves) {
            // A row that cannot be named is reported when its turn comes.
            let Some(curve) = curve else { continue };
            let is_named = room.has(|old| &old.named_curves, |other| other.cmp(&curve));
            let mut cost = if is_named { 0 } else { Room::cost(&curve) };
            let mut bounds = RationalPointsClaim {
                p: 0,
                field: curve.field,
                j: curve.j,
                least: 0,
                most: 0,
                by_cm: false,
            };
            if subjects.insert(serde_json::to_vec(&bounds).expect("a row is plain data")) {
                let is_new = |&p: &u32| {
                    let subject = (p, &bounds.field, &bounds.j);
                    let compare =
                        |row: &RationalPointsClaim| (row.p, &row.field, &row.j).cmp(&subject);
                    !room.has(|old| &old.rational_points, compare)
                };
                let new = Vec::from_iter(scanner.levels().filter(is_new));
                bounds.p = new.last().copied().unwrap_or_default();
                cost += Room::cost(&bounds) * new.len() as u64;
            }
            room.take(cost, || {
                format!(
                    "the rows before line {} fit, so divide the table or the primes among several \
                     archives",
                    row.line
                )
            })?;
        }
        batches.push(rows);
    }
    let mut batches = batches.into_iter();
    Ok(Box::new(move || Ok(batches.next().unwrap_or_default())))
}
