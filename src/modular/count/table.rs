//! Tables of #X(F_q).

use std::collections::BTreeSet;

use super::{
    mass::totals,
    parameters::{FieldSize, OddPrime},
};
use crate::{Error, Result, parallel, progress};

/// The most entries in a table.
const MAX_ENTRIES: usize = 100_000;
/// The largest sum of q over the fields of a table. The time is proportional to it.
const MAX_WORK: u64 = 100_000_000_000;

/// One entry of a [`table`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Entry {
    /// The level.
    pub p: u64,
    /// The size of the field.
    pub q: u64,
    /// #X(F_q), cusps included.
    pub count: u64,
}

/// #X(F_q) by increasing p in `levels` and then q in `sizes`, but for q a power of p.
///
/// The levels share their class numbers, so a column costs little more than one entry.
///
/// # Errors
/// As for [`points`](super::points), if no entry is left, or past 10^5 entries or a sum of 10^11
/// over `sizes`.
pub fn table(levels: &[u64], sizes: &[u64]) -> Result<Vec<Entry>> {
    let pairs = pairs(levels, sizes)?;
    let columns = Vec::from_iter(pairs.chunk_by(|a, b| a.1 == b.1));
    progress::stage("counting", Some(columns.len() as u64));
    let columns = parallel::map::<_, _, Result<Vec<_>>>(columns, |column| {
        let levels = Vec::from_iter(column.iter().map(|pair| pair.0));
        totals(&levels, column[0].1).inspect(|_| progress::step())
    })?;
    let entry = |(&(p, field), count): (&(OddPrime, FieldSize), u64)| Entry {
        p: p.get(),
        q: field.get(),
        count,
    };
    let mut entries = Vec::from_iter(pairs.iter().zip(columns.concat()).map(entry));
    entries.sort_by_key(|entry| entry.p);
    Ok(entries)
}

/// The levels and fields of a table's entries, by increasing q and then p. There is at least one.
pub(crate) fn pairs(levels: &[u64], sizes: &[u64]) -> Result<Vec<(OddPrime, FieldSize)>> {
    let [levels, sizes] = [levels, sizes].map(|list| BTreeSet::from_iter(list.iter().copied()));
    if levels.len().saturating_mul(sizes.len()) > MAX_ENTRIES {
        return Err(Error::PastLimit(format!(
            "the table is past the limit of {MAX_ENTRIES} entries; ask for it in parts"
        )));
    }
    let levels: Vec<_> = Result::from_iter(levels.into_iter().map(OddPrime::new))?;
    let fields: Vec<_> = Result::from_iter(sizes.iter().copied().map(FieldSize::new))?;
    check_work(sizes.iter().sum())?;
    let (Some(&p), Some(field)) = (levels.first(), fields.first()) else {
        return Err(Error::BadInput("a table needs a level and a field".into()));
    };
    let mut pairs = Vec::new();
    for &field in &fields {
        let good = levels.iter().filter(|&&p| field.is_prime_to(p));
        pairs.extend(good.map(|&p| (p, field)));
    }
    if pairs.is_empty() {
        field.check_prime_to(p)?;
    }
    Ok(pairs)
}

/// Refuses a table whose fields have this many elements in all.
pub(crate) fn check_work(elements: u64) -> Result<()> {
    if elements > MAX_WORK {
        return Err(Error::PastLimit(format!(
            "the sizes of the fields add up past the limit of {MAX_WORK}; ask for the table in parts"
        )));
    }
    Ok(())
}
