//! The audit of an archive, and what it returns.

use std::ops::ControlFlow;
use std::thread::available_parallelism;

use serde::Serialize;

use super::archive::Archive;
use crate::error::Result;
use crate::format::{Certificate, STATEMENT, Statement, level};
use crate::proof::{Proof, own_statement};
use crate::schedule::Schedule;

/// The outcome of an audit that accepted the archive. Its `Display` is the theorem in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Audit {
    /// What is proved.
    pub statement: Statement,
    /// How much was checked.
    pub checked: Checked,
    /// The digest of the archive.
    pub digest: String,
}

/// How many obligations of each kind an audit discharged.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Checked {
    /// Certificate files.
    pub certificates: usize,
    /// Fibres (p, l, j) of the injectivity claim with two or more Heegner points.
    pub fibres: usize,
    /// Pairs of Heegner points with the same j mod l.
    pub pairs: usize,
    /// Further fibres, in which `-3r` lies beside a single Heegner point.
    pub ramified_fibres: usize,
    /// Pairs of `-3r` and a Heegner point of another discriminant with the same j mod l.
    pub ramified_pairs: usize,
    /// Values of #X(F_q).
    pub counts: usize,
    /// Single comparisons.
    pub comparisons: usize,
    /// Rational necklaces over Q.
    pub necklaces: usize,
    /// Ternary forms, one for each sporadic collision of the classification.
    pub forms: usize,
    /// Fibres with all their rational points.
    pub whole_fibres: usize,
    /// Pairs of bounds on the points above a j-invariant in a number field.
    pub rational_points: usize,
    /// Pairs of CM divisors.
    pub meetings: usize,
}

/// The record that an audit is about to check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The position of its file among [`Archive::certificate_names`], from 0.
    pub file: usize,
    /// The number of those files.
    pub files: usize,
    /// Its position in the file, from 0.
    pub record: usize,
    /// The number of records in the file.
    pub records: usize,
}

impl Archive {
    /// Checks every certificate on `threads` threads (0 for one on each core), and that the
    /// statement is exactly what they prove. The outcome does not depend on `threads`.
    pub fn audit(&self, threads: usize) -> Result<Audit> {
        self.audit_with(threads, |_| ControlFlow::Continue(()))
    }

    /// [`Archive::audit`], with a call of `watch` before each record.
    ///
    /// The calls come from any of the threads, so not always in order. On `Break` the audit ends
    /// with [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled).
    pub fn audit_with(
        &self,
        threads: usize,
        watch: impl Fn(Progress) -> ControlFlow<()> + Sync,
    ) -> Result<Audit> {
        let cores = || available_parallelism().map_or(1, usize::from);
        let threads = if threads == 0 { cores() } else { threads };
        let names: Vec<_> = self.certificate_names().into_iter().enumerate().collect();
        let checked = std::sync::Mutex::new(Checked::default());
        let check = |proof: &Proof, file, name| {
            let before = &|record, records| {
                let answer = watch(Progress {
                    file,
                    files: names.len(),
                    record,
                    records,
                });
                ensure!(answer.is_continue(), Cancelled: Obligations, "the audit was cancelled");
                Ok(())
            };
            let certificate = self.certificate(name)?;
            checked
                .lock()
                .expect("counting does not panic")
                .count(&certificate);
            let part = proof.check(certificate, Schedule { threads, before });
            part.map_err(|e| e.at_p(level(name)).in_file(name))
        };
        // With two small files in hand, no thread waits while the next is decoded.
        let in_hand = if self.has_large_file {
            1
        } else {
            threads.min(2)
        };
        let files = Schedule {
            threads: in_hand,
            before: &|_, _| Ok(()),
        };
        let mut proof = Proof::default();
        // The files with no level come first and alone, since the others rest on them.
        for names in names.chunk_by(|(_, first), _| level(first).is_some()) {
            let parts = files.map(names, |&(file, name)| check(&proof, file, name))?;
            parts.into_iter().for_each(|part| proof.extend(part));
        }
        let statement = proof
            .conclude(self.statement())
            .map_err(|e| e.in_file(STATEMENT))?;
        let checked = checked.into_inner().expect("counting does not panic");
        Ok(Audit {
            statement,
            checked,
            digest: self.digest().into(),
        })
    }
}

impl Audit {
    /// Checks that `own` follows from what is proved. It may list rows and points in any order,
    /// claim less, and leave out `ramified_collisions` to speak of Heegner points alone.
    pub fn implies(&self, own: &Statement) -> Result<()> {
        own_statement::check(own, &self.statement)
    }
}

impl Checked {
    fn count(&mut self, certificate: &Certificate) {
        self.certificates += 1;
        match certificate {
            Certificate::Curves(_) => {}
            Certificate::Fibres(file) => self.whole_fibres += file.records.len(),
            Certificate::RationalPoints(file) => self.rational_points += file.records.len(),
            Certificate::Meetings(file) => self.meetings += file.records.len(),
            Certificate::Classification(records) => self.forms += records.len(),
            Certificate::Counts(file) => self.counts += file.records.len(),
            Certificate::Comparisons(file) => self.comparisons += file.records.len(),
            Certificate::Necklaces(file) => self.necklaces += file.records.len(),
            Certificate::Injectivity(file) => {
                for fibre in &file.records {
                    let pairs = fibre.pairs.iter().map(|pair| pair.points);
                    let pairs = pairs.filter(|[a, b]| a.abs_d != b.abs_d);
                    let heegner = pairs
                        .clone()
                        .filter(|[a, b]| !a.ramified && !b.ramified)
                        .count();
                    self.pairs += heegner;
                    self.ramified_pairs += pairs.count() - heegner;
                    self.fibres += usize::from(heegner > 0);
                    self.ramified_fibres += usize::from(heegner == 0);
                }
            }
        }
    }
}
