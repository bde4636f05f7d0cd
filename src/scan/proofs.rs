//! The certificates of a whole table.

use std::collections::BTreeMap;

use necklace_check::format::{Certificate, Integer, PointBounds, Rational, Records};

use crate::{Error, Result, prove::curves};

/// The most records of one level, and of all levels. Over Q they fit in the checker's limits on
/// one file and on the statement.
const MAX_OF_A_LEVEL: usize = 30_000;
const MAX_IN_ALL: usize = 250_000;

/// A field and a j-invariant in it.
type Subject = (Vec<Integer>, Vec<Rational>);

/// One record for each level, field and j. Twists share it.
#[derive(Default)]
pub(crate) struct Proofs(BTreeMap<u32, BTreeMap<Subject, PointBounds>>);

impl Proofs {
    pub(crate) fn insert(&mut self, p: u32, record: PointBounds) -> Result<()> {
        let records = self.0.entry(p).or_default();
        records.insert((record.field.clone(), record.j.clone()), record);
        let of_level = records.len();
        if of_level > MAX_OF_A_LEVEL
            || self.0.values().map(BTreeMap::len).sum::<usize>() > MAX_IN_ALL
        {
            return Err(Error::PastLimit(format!(
                "the table is past the limit of {MAX_OF_A_LEVEL} curves, or {MAX_IN_ALL} answers, \
                 for one archive; certify it in parts"
            )));
        }
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn into_certificates(self) -> Vec<Certificate> {
        let mut records = self.0.values().flat_map(BTreeMap::values);
        let needs_curves = records.any(|record| record.by_cm);
        let mut certificates = Vec::from_iter(needs_curves.then(curves::certify));
        for (p, records) in self.0 {
            let records = records.into_values().collect();
            certificates.push(Certificate::RationalPoints(Records { p, records }));
        }
        certificates
    }
}
