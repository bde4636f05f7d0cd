//! The `classification` certificate: where rational CM points meet, for all primes p >= 5 and l.
//!
//! Write -d and -e for two discriminants, with the power of l dropped from the conductor. By
//! Deuring's theorems and the correspondence of ternary forms with quaternion orders, the points
//! meet mod l exactly when they are Heegner points with d = e, or have a witness (`witness`). The
//! checker finds for itself every case that has one (`search`), and the file must show just those.

mod search;
mod witness;

use crate::error::{Error, Result};
use crate::format::{
    ClassificationClaim, CollisionClaim, FamilyClaim, InjectivityClaim, PointName, SporadicClaim,
    TernaryWitness,
};
use crate::schedule::Schedule;
pub(crate) use search::families;

pub(crate) fn check(records: &[TernaryWitness], schedule: Schedule) -> Result<ClassificationClaim> {
    let sporadic = search::sporadic()?;
    let listed: Vec<SporadicClaim> = records.iter().map(TernaryWitness::claim).collect();
    if let Some(row) = sporadic.iter().find(|row| !listed.contains(row)) {
        return Err(at(
            row,
            refuse!(Rejected, Obligations, "this collision has no witness"),
        ));
    }
    ensure!(
        listed == sporadic,
        Obligations,
        "a witness is for no collision, or is out of place"
    );
    schedule.map(records, |record| {
        witness::check(record).map_err(|e| at(&record.claim(), e))
    })?;
    Ok(ClassificationClaim {
        families: search::families(),
        sporadic,
    })
}

impl TernaryWitness {
    /// The collision that this is to show.
    pub fn claim(&self) -> SporadicClaim {
        SporadicClaim {
            p: self.p,
            l: self.l,
            points: self.points,
        }
    }
}

fn at(row: &SporadicClaim, error: Error) -> Error {
    error.at_p(Some(row.p)).at_l(row.l).at_d(&row.points)
}

/// Whether two rational CM points, in order, meet mod l. Here p >= 5.
pub(crate) fn meet(claim: &ClassificationClaim, p: u32, l: u32, points: [PointName; 2]) -> bool {
    points[0] == points[1]
        || claim.families.contains(&FamilyClaim { l, points })
        || claim.sporadic.contains(&SporadicClaim { p, l, points })
}

/// The primes other than p at which two different rational CM points, in order, meet. Here p >= 5.
pub(crate) fn primes(claim: &ClassificationClaim, p: u32, points: [PointName; 2]) -> Vec<u32> {
    let mut primes = Vec::from_iter(claim.families.iter().map(|row| row.l));
    primes.extend(claim.sporadic.iter().map(|row| row.l));
    primes.sort_unstable();
    primes.dedup();
    primes.retain(|&l| meet(claim, p, l, points));
    primes
}

/// Necklaces and forms are two routes, and must find the same collisions where both speak.
pub(crate) fn check_agreement(
    forms: &ClassificationClaim,
    necklaces: &InjectivityClaim,
) -> Result<()> {
    let mut by_necklaces = Vec::new();
    let ramified = necklaces.ramified_collisions.iter().flatten();
    for &CollisionClaim { p, l, points, .. } in necklaces.collisions.iter().chain(ramified) {
        by_necklaces.push(SporadicClaim { p, l, points });
    }
    by_necklaces.sort();
    let mut by_forms = forms.sporadic.clone();
    by_forms
        .retain(|row| row.l >= 5 && (necklaces.all_primes || necklaces.primes.contains(&row.p)));
    let agree = by_forms == by_necklaces;
    ensure!(
        agree,
        Agreement,
        "necklaces and forms give different collisions"
    );
    Ok(())
}
