//! The audit of an archive, and what it returns.

mod certificate;
mod checked;
mod cm_fibre;
mod fl2;
mod form;
mod schedule;
mod statement;
mod work;

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};
use std::thread::available_parallelism;

use necklace_kernel::{Fact, Facts, Proved, Result};
use serde::Serialize;

use crate::Archive;
use crate::format::{Certificate, Claims, CmName, STATEMENT, Statement, level};
use certificate::CheckedCurves;
pub use checked::Checked;
use schedule::Schedule;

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
    /// What the kernel has found, against which a reader's statement is held.
    #[serde(skip)]
    facts: Arc<Facts>,
    #[serde(skip)]
    curves: Option<CheckedCurves>,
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
        let findings = Mutex::new(Findings::default());
        let check = |curves: Option<&CheckedCurves>, file: usize, name: &str| {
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
            let outcome = certificate::check(&certificate, curves, Schedule { threads, before });
            let (facts, curves) = outcome.map_err(|e| match level(name) {
                Some(p) => e.at_p(p).in_file(name),
                None => e.in_file(name),
            })?;
            findings
                .lock()
                .expect("noting does not panic")
                .note(&certificate, facts);
            Ok(curves)
        };
        // With two small files in hand, no thread waits while the next is decoded.
        let files = Schedule {
            threads: if self.has_large_file {
                1
            } else {
                threads.min(2)
            },
            before: &|_, _| Ok(()),
        };
        // The files with no level come first, since the others rest on the curves.
        let (first, rest) =
            names.split_at(names.partition_point(|(_, name)| level(name).is_none()));
        let curves = files.map(first, |&(file, name)| check(None, file, name))?;
        let curves = curves.into_iter().flatten().next();
        files.map(rest, |&(file, name)| check(curves.as_ref(), file, name))?;

        let findings = findings.into_inner().expect("noting does not panic");
        self.conclude(findings, curves)
            .map_err(|e| e.in_file(STATEMENT))
    }

    /// Has the kernel prove the statement from the facts.
    fn conclude(&self, findings: Findings, curves: Option<CheckedCurves>) -> Result<Audit> {
        let facts = Facts::new(
            curves.as_ref().map(|curves| curves.checked.clone()),
            findings.facts,
        )?;
        let recorded = findings.claims.into_statement();
        work::check_statement(self.statement(), &recorded)?;
        let proved = facts.prove(self.statement())?;
        statement::check_exact(self.statement(), recorded, curves.is_some())?;
        Ok(Audit {
            // Only the kernel can make this value, so no audit comes about without its word.
            statement: Proved::statement(&proved).clone(),
            checked: Checked {
                named_curves: self.statement().named_curves.len(),
                ..findings.checked
            },
            digest: self.digest().into(),
            facts: Arc::new(facts),
            curves,
        })
    }
}

/// What the certificates have given so far.
#[derive(Default)]
struct Findings {
    facts: Vec<Fact>,
    claims: Claims,
    checked: Checked,
}

impl Findings {
    fn note(&mut self, certificate: &Certificate, facts: Vec<Fact>) {
        self.facts.extend(facts);
        self.claims.note(certificate);
        self.checked.count(certificate);
    }
}

impl Audit {
    /// Checks that `own` follows from the archive. It may list rows and points in any order, claim
    /// less, and leave out `ramified_collisions` to speak of Heegner points alone.
    pub fn implies(&self, own: &Statement) -> Result<()> {
        work::check_statement(own, &self.statement)?;
        self.deduces(own)
    }

    /// The j-invariant of a rational CM point mod l, if the archive has the CM curves.
    pub(crate) fn j_mod(&self, point: CmName, l: u32) -> Option<u32> {
        self.curves.as_ref()?.j_mod(point, l)
    }

    /// [`Audit::implies`], for a statement whose size is bounded.
    pub(crate) fn deduces(&self, own: &Statement) -> Result<()> {
        self.facts.prove(own).map(drop).map_err(|mut error| {
            // Whatever the archive lacks for it, only the reader's statement fails.
            error.step = crate::Step::Statement;
            error
        })
    }
}
