//! The certificates of a whole table.

use std::collections::{BTreeMap, BTreeSet};

use necklace_check::format::{
    Certificate, Integer, PointBounds, Rational, RationalPointsClaim, Records,
};

use crate::{Error, Result, certificate::prove::curves};

/// The most records of one level, and of all levels. Over Q they fit in the checker's limits on
/// one file and on the statement.
const MAX_OF_A_LEVEL: usize = 30_000;
const MAX_IN_ALL: usize = 250_000;

/// A field and a j-invariant in it.
type Subject = (Vec<Integer>, Vec<Rational>);

/// One record for each level, field and j. Twists share it.
#[derive(Default)]
pub(crate) struct Proofs {
    levels: BTreeMap<u32, BTreeMap<Subject, PointBounds>>,
    /// The lines of the table, by the level and subject at which their bounds differ.
    open: BTreeMap<(u32, Subject), Vec<u64>>,
}

impl Proofs {
    pub(crate) fn insert(&mut self, line: u64, p: u32, record: PointBounds) -> Result<()> {
        let subject = (record.field.clone(), record.j.clone());
        if record.least < record.most {
            self.open
                .entry((p, subject.clone()))
                .or_default()
                .push(line);
        }
        let records = self.levels.entry(p).or_default();
        records.insert(subject, record);
        let of_level = records.len();
        if of_level > MAX_OF_A_LEVEL
            || self.levels.values().map(BTreeMap::len).sum::<usize>() > MAX_IN_ALL
        {
            return Err(Error::PastLimit(format!(
                "the table is past the limit of {MAX_OF_A_LEVEL} curves, or {MAX_IN_ALL} answers, \
                 for one archive; certify it in parts"
            )));
        }
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.levels.is_empty()
    }

    /// The lines whose number of points these accepted claims leave open.
    pub(crate) fn unproved_lines(&self, claims: &[RationalPointsClaim]) -> BTreeSet<u64> {
        let open = claims.iter().filter(|row| row.least < row.most);
        let lines =
            open.filter_map(|row| self.open.get(&(row.p, (row.field.clone(), row.j.clone()))));
        lines.flatten().copied().collect()
    }

    pub(crate) fn take_certificates(&mut self) -> Vec<Certificate> {
        let mut records = self.levels.values().flat_map(BTreeMap::values);
        let needs_curves = records.any(|record| record.by_cm);
        let mut certificates = Vec::from_iter(needs_curves.then(curves::certify));
        for (p, records) in std::mem::take(&mut self.levels) {
            let records = records.into_values().collect();
            certificates.push(Certificate::RationalPoints(Records { p, records }));
        }
        certificates
    }
}
