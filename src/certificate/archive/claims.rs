//! Reads the statement off the certificates.

use necklace_check::format::{self, Certificate, CountClaim, FibreClaim, Statement, needs_curves};

use crate::{certificate::prove::classification, modular::count};

/// What the certificates seen so far claim, whatever the order in which they came.
#[derive(Default)]
pub(super) struct Claims(format::Claims);

impl Claims {
    pub(super) fn note(&mut self, certificate: &Certificate) {
        self.0.note(certificate);
    }

    pub(super) fn has_classification(&self) -> bool {
        self.0.unsorted().classification.is_some()
    }

    pub(super) fn need_curves(&self) -> bool {
        needs_curves(self.0.unsorted())
    }

    /// Whether injectivity, which is about l >= 5, is certified for every p that the commutator
    /// bound leaves open.
    fn cover_all_primes(&self) -> bool {
        let mut open = classification::open_levels(5);
        let claim = self.0.unsorted().injectivity.as_ref();
        claim.is_some_and(|claim| open.all(|p| claim.primes.contains(&p)))
    }

    /// With `all_primes`, it claims injectivity for every p if the certificates are enough.
    pub(super) fn into_statement(self, all_primes: bool) -> Statement {
        let all_primes = all_primes && self.cover_all_primes();
        let mut statement = self.0.into_statement();
        if let Some(claim) = &mut statement.classification {
            claim.families = classification::families();
        }
        if let Some(claim) = &mut statement.injectivity {
            claim.all_primes = all_primes;
        }
        statement.point_lists = point_lists(&statement.fibres);
        if all_primes && classification::has_small_fibres(&statement.fibres) {
            statement.classification_by_necklaces = statement.classification.clone();
        }
        statement
    }
}

/// The fields in which these sorted rows have every j, with their numbers of points.
fn point_lists(fibres: &[FibreClaim]) -> Vec<CountClaim> {
    let mut lists = Vec::new();
    for rows in fibres.chunk_by(|a, b| (a.p, a.q, &a.modulus) == (b.p, b.q, &b.modulus)) {
        let FibreClaim { p, q, .. } = rows[0];
        let by_j = rows.chunk_by(|a, b| a.j == b.j);
        let sizes = Vec::from_iter(by_j.map(|twists| u64::from(twists[0].points)));
        if sizes.len() == q as usize {
            let count = sizes.iter().sum::<u64>() + count::cusps(p.into(), q.into());
            lists.push(CountClaim { p, q, count });
        }
    }
    lists.dedup();
    lists
}
