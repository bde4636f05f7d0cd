//! Whether a statement has room for more rows. Certificates are divided into parts as they grow, so
//! the statement is the first thing in an archive to reach its limit.

use std::{cmp::Ordering, path::Path};

use necklace_check::{
    format::{STATEMENT, Statement},
    limits::{MAX_ITEMS, max_file_size},
};
use serde::Serialize;

use super::{accepted::Opened, ownership, workspace::Workspace};
use crate::{Error, Result};

/// What the layout of a statement adds to the compact JSON of a row, at most.
const LAYOUT_BYTES: u64 = 24;
/// Kept free for rows that cannot be foreseen, such as those of endomorphisms.
const RESERVE: u64 = 1 << 20;

/// What is left of the checker's two limits on a statement, in bytes.
pub(crate) struct Room {
    free: u64,
    old: Option<Opened>,
}

impl Room {
    /// Also refuses, ahead of long work, a `dir` that could not become an archive or is damaged.
    pub(crate) fn of(dir: &Path) -> Result<Self> {
        let workspace = Workspace::claim(dir)?;
        let mut free = max_file_size(STATEMENT) - RESERVE;
        let mut old = None;
        if !ownership::holds_only_litter(workspace.target()) {
            let opened = Opened::new(dir, dir.display().to_string())?;
            free = free.saturating_sub(weight(&opened.bytes(STATEMENT)?));
            old = Some(opened);
        }
        Ok(Self { free, old })
    }

    /// Whether one sorted list of the statement has a row that compares as equal, and so needs no room.
    pub(crate) fn has<T>(
        &self,
        list: impl Fn(&Statement) -> &[T],
        compare: impl Fn(&T) -> Ordering,
    ) -> bool {
        let rows = self.old.as_ref().map(|old| list(old.archive.statement()));
        rows.is_some_and(|rows| rows.binary_search_by(compare).is_ok())
    }

    /// What a row would take.
    pub(crate) fn cost(row: &impl Serialize) -> u64 {
        weight(&serde_json::to_vec(row).expect("a row is plain data")) + LAYOUT_BYTES
    }

    /// Sets that much aside, or else refuses with this advice.
    pub(crate) fn take(&mut self, cost: u64, advice: impl FnOnce() -> String) -> Result<()> {
        self.free = self.free.checked_sub(cost).ok_or_else(|| {
            Error::PastLimit(format!(
                "the statement of the archive would be past the limit of {} MiB, or of {MAX_ITEMS} \
                 strings and lists; {}",
                max_file_size(STATEMENT) >> 20,
                advice()
            ))
        })?;
        Ok(())
    }
}

/// The larger share of the two limits that this JSON takes, as a number of bytes.
fn weight(json: &[u8]) -> u64 {
    let count = |wanted: &[u8]| json.iter().filter(|byte| wanted.contains(byte)).count() as u64;
    let items = count(b"[{") + count(b"\"") / 2;
    (json.len() as u64).max(items * (max_file_size(STATEMENT) / MAX_ITEMS as u64))
}
