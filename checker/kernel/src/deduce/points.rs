//! The claims that count or list points: counts, whole fibres and rational necklaces.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

use super::{FALSE, UNPROVED};
use crate::arith::prime_divisors;
use crate::claim::*;
use crate::error::Result;
use crate::proof::count::cusps;

/// The rows that witnesses have shown, each under the question that it answers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct KnownPoints {
    /// By p and q.
    counts: BTreeMap<(u32, u32), u64>,
    /// By p, q and j.
    fibre_counts: BTreeMap<(u32, u32, u32), u64>,
    /// By p and q, then by the modulus of the field, then by j.
    fibres: BTreeMap<(u32, u32), BTreeMap<Vec<u32>, FibresByJ>>,
    necklaces: BTreeSet<NecklaceClaim>,
}

/// For each j, the whole fibres of one or more curves with that invariant.
type FibresByJ = BTreeMap<Vec<u32>, Vec<FibreClaim>>;

impl KnownPoints {
    pub(super) fn add_count(&mut self, count: CountClaim, fibres: Vec<FibreCountClaim>) {
        self.counts.insert((count.p, count.q), count.count);
        for FibreCountClaim { p, q, j, count } in fibres {
            self.fibre_counts.insert((p, q, j), count);
        }
    }

    pub(super) fn add_fibre(&mut self, row: FibreClaim) {
        let fields = self.fibres.entry((row.p, row.q)).or_default();
        let by_j = fields.entry(row.modulus.clone()).or_default();
        by_j.entry(row.j.clone()).or_default().push(row);
    }

    pub(super) fn add_necklace(&mut self, row: NecklaceClaim) {
        self.necklaces.insert(row);
    }

    /// #X(F_q), if there is a whole fibre for every j. A point is a cusp, or lies above some j.
    fn listed_count(&self, p: u32, q: u32) -> Option<u64> {
        let mut fields = self.fibres.get(&(p, q))?.values();
        let by_j = fields.find(|by_j| by_j.len() == q as usize)?;
        let affine: u64 = by_j
            .values()
            .map(|twists| u64::from(twists[0].points))
            .sum();
        Some(affine + u64::from(cusps(p, q)))
    }

    pub(super) fn prove_count(&self, claim: &CountClaim) -> Result<()> {
        let counted = self.counts.get(&(claim.p, claim.q)).copied();
        same_number(
            claim.count,
            counted.or_else(|| self.listed_count(claim.p, claim.q)),
        )
    }

    pub(super) fn prove_point_list(&self, claim: &CountClaim) -> Result<()> {
        let listed = self.listed_count(claim.p, claim.q);
        ensure!(
            listed.is_some(),
            Obligations,
            "{UNPROVED}: some j has no fibre"
        );
        same_number(claim.count, listed)
    }

    pub(super) fn prove_fibre_count(&self, claim: &FibreCountClaim) -> Result<()> {
        let FibreCountClaim { p, q, j, count } = *claim;
        let counted = j
            .checked_rem(q)
            .and_then(|j| self.fibre_counts.get(&(p, q, j)));
        same_number(
            count,
            counted
                .copied()
                .or_else(|| self.listed_fibre_count(p, q, j)),
        )
    }

    /// The number of points in a whole fibre over F_q, above the image of the integer j.
    fn listed_fibre_count(&self, p: u32, q: u32, j: u32) -> Option<u64> {
        let mut fields = self.fibres.get(&(p, q))?.iter();
        let l = prime_divisors(q)[0];
        fields.find_map(|(modulus, by_j)| {
            let mut element = vec![0; modulus.len() - 1];
            element[0] = j % l;
            Some(by_j.get(&element)?[0].points.into())
        })
    }

    pub(super) fn prove_fibre(&self, claim: &FibreClaim) -> Result<()> {
        let Some(known) = self.fibre_of_curve(claim) else {
            return Err(refuse!(
                Rejected,
                Statement,
                "{UNPROVED}: the fibre of this curve"
            ));
        };
        same_number(claim.points.into(), Some(known.points.into()))?;
        let mut classes = claim.cm.clone();
        classes.retain(|class| !class.is_empty());
        classes.iter_mut().for_each(|class| class.sort());
        classes.sort();
        ensure!(
            classes == known.cm,
            Statement,
            "{FALSE}: the CM points are grouped otherwise"
        );
        Ok(())
    }

    /// The known fibre with the level, the field, the j and the curve of this claim.
    fn fibre_of_curve(&self, claim: &FibreClaim) -> Option<&FibreClaim> {
        let by_j = self.fibres.get(&(claim.p, claim.q))?.get(&claim.modulus)?;
        by_j.get(&claim.j)?
            .iter()
            .find(|row| row.curve == claim.curve)
    }

    /// Another d can name the same field, so a row that differs need not be false.
    pub(super) fn prove_necklace(&self, claim: &NecklaceClaim) -> Result<()> {
        let is_known = self.necklaces.contains(claim);
        ensure!(
            is_known,
            Statement,
            "{UNPROVED}: this necklace of j = {}",
            claim.j.0
        );
        Ok(())
    }
}

fn same_number(claimed: u64, known: Option<u64>) -> Result<()> {
    let Some(known) = known else {
        return Err(refuse!(
            Rejected,
            Statement,
            "{UNPROVED}: this number of points"
        ));
    };
    ensure!(
        claimed == known,
        Statement,
        "{FALSE}: the number of points is {known}"
    );
    Ok(())
}
