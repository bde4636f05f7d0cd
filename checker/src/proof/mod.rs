//! All that decides whether a statement is proved. The manual's `trust.md` numbers the steps.
//!
//! Each certificate is checked and yields the claims that it proves. Only at the end are those
//! compared with what the archive claims.

mod classification;
pub(crate) mod cm_points;
mod comparisons;
mod counts;
pub(crate) mod curves;
pub(crate) mod fibre;
mod fibres;
pub(crate) mod gamma;
pub(crate) mod injectivity;
mod involution;
mod meetings;
pub(crate) mod necklaces;
pub(crate) mod own_statement;
pub(crate) mod pearls;
mod point_lists;
mod rational_points;
pub(crate) mod sieve;
mod small_primes;
pub(crate) mod standard;
mod ternary;
pub(crate) mod torsion;

use crate::arith::is_prime;
use crate::error::Result;
use crate::format::{Certificate, Statement};
use crate::limits::MAX_P;
use crate::schedule::Schedule;
use curves::CmCurves;

/// What the certificates read so far prove. Only `conclude` sees what is claimed.
#[derive(Default)]
pub(crate) struct Proof {
    pub(crate) curves: Option<CmCurves>,
    pub(crate) statement: Statement,
}

/// Checks that the *level* p is an odd prime within the limit, on which every bound in p rests.
pub(crate) fn check_level(p: u32) -> Result<()> {
    ensure!(p <= MAX_P, PastLimit: Obligations, "p is past the limit of {MAX_P}");
    ensure!(p != 2 && is_prime(p), Obligations, "p is not an odd prime");
    Ok(())
}

impl Proof {
    /// Checks one certificate, and gives what it adds to this proof.
    pub(crate) fn check(&self, certificate: Certificate, schedule: Schedule) -> Result<Self> {
        if let (_, Some(p)) = certificate.kind() {
            check_level(p)?;
        }
        let mut part = Self::default();
        let proved = &mut part.statement;
        match certificate {
            Certificate::Curves(file) => part.curves = Some(CmCurves::check(file, schedule)?),
            Certificate::Classification(records) => {
                proved.classification = Some(classification::check(&records, schedule)?);
            }
            Certificate::Injectivity(file) => {
                proved.injectivity = Some(injectivity::check(self.curves()?, &file, schedule)?);
            }
            Certificate::Counts(file) => {
                (proved.counts, proved.fibre_counts) = counts::check(&file, schedule)?;
            }
            Certificate::Comparisons(file) => {
                let forms = self.statement.classification.as_ref();
                proved.comparisons = comparisons::check(self.curves()?, forms, &file, schedule)?;
            }
            Certificate::Necklaces(file) => proved.necklaces = necklaces::check(&file, schedule)?,
            Certificate::Fibres(file) => {
                proved.fibres = fibres::check(self.curves()?, &file, schedule)?
            }
            Certificate::RationalPoints(file) => {
                proved.rational_points = rational_points::check(self.curves(), &file, schedule)?;
            }
            Certificate::Meetings(file) => proved.meetings = meetings::check(&file, schedule)?,
        }
        Ok(part)
    }

    fn curves(&self) -> Result<&CmCurves> {
        let missing = || refuse!(Rejected, Curves, "the archive has no `curves` certificate");
        self.curves.as_ref().ok_or_else(missing)
    }

    /// Takes in what one more certificate proves. They come by increasing p, so lists stay in order.
    pub(crate) fn extend(&mut self, other: Self) {
        if other.curves.is_some() {
            self.curves = other.curves;
        }
        let all = &mut self.statement;
        let part = other.statement;
        if part.classification.is_some() {
            all.classification = part.classification;
        }
        if let Some(part) = part.injectivity {
            let claim = all.injectivity.get_or_insert_default();
            claim.primes.extend(part.primes);
            claim.collisions.extend(part.collisions);
            let ramified = claim.ramified_collisions.get_or_insert_default();
            ramified.extend(part.ramified_collisions.unwrap_or_default());
        }
        all.counts.extend(part.counts);
        all.fibre_counts.extend(part.fibre_counts);
        all.comparisons.extend(part.comparisons);
        all.necklaces.extend(part.necklaces);
        all.fibres.extend(part.fibres);
        all.rational_points.extend(part.rational_points);
        all.meetings.extend(part.meetings);
    }

    /// Gives what is proved, if `claimed` is exactly that.
    pub(crate) fn conclude(mut self, claimed: &Statement) -> Result<Statement> {
        let mut proved = std::mem::take(&mut self.statement);
        let wants_all_primes = claimed
            .injectivity
            .as_ref()
            .is_some_and(|claim| claim.all_primes);
        if wants_all_primes && let Some(claim) = &mut proved.injectivity {
            sieve::check_all_primes(&claim.primes)?;
            claim.all_primes = true;
        }
        if let (Some(forms), Some(necklaces)) = (&proved.classification, &proved.injectivity) {
            classification::check_agreement(forms, necklaces)?;
        }
        if claimed.classification_by_necklaces.is_some() {
            let by_necklaces = small_primes::classify(self.curves()?, &proved)?;
            let agree = proved
                .classification
                .as_ref()
                .is_none_or(|forms| *forms == by_necklaces);
            ensure!(
                agree,
                Agreement,
                "necklaces and forms give different classifications"
            );
            proved.classification_by_necklaces = Some(by_necklaces);
        }
        point_lists::check(&claimed.point_lists, &proved.fibres)?;
        proved.point_lists.clone_from(&claimed.point_lists);
        ensure!(
            *claimed != Statement::default(),
            Statement,
            "it claims nothing"
        );
        ensure!(
            *claimed == proved,
            Statement,
            "{}",
            claimed.difference(&proved)
        );
        let needs_curves = proved.injectivity.is_some()
            || !proved.comparisons.is_empty()
            || !proved.fibres.is_empty()
            || proved.rational_points.iter().any(|row| row.by_cm);
        ensure!(
            needs_curves || self.curves.is_none(),
            Statement,
            "no claim needs the CM curves"
        );
        Ok(proved)
    }
}
