//! The claims that say where CM points meet: the classification, injectivity, comparisons and
//! meetings.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

use super::by_necklaces::{Necklaces, Table};
use super::{FALSE, UNPROVED};
use crate::arith::{is_prime, pairs};
use crate::claim::*;
use crate::error::{Error, Result};
use crate::proof::cm_points::{self, ORDERS, is_family};
use crate::value::CmName;

/// The primes at which two divisors meet, by p and their names.
pub(super) type Meetings = BTreeMap<(u32, [CmName; 2]), Vec<u32>>;

/// All that is known of where CM points meet. A table that is not proved holds the reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Collisions {
    necklaces: Necklaces,
    meetings: Meetings,
    /// For every p >= 5 and every l, by forms.
    by_forms: Option<Table>,
    /// The same, by necklaces.
    by_necklaces: Result<Table>,
    /// For every p >= 5 and every l >= 5, by necklaces.
    injectivity: Result<Table>,
}

impl Collisions {
    /// Checks that the routes agree, on each collision of the forms and on each pair in a fibre.
    pub(super) fn new(
        necklaces: Necklaces,
        by_forms: Option<Table>,
        meetings: Meetings,
    ) -> Result<Self> {
        let known = Self {
            by_necklaces: necklaces.classification(),
            injectivity: necklaces.injectivity_for_all_primes(),
            necklaces,
            meetings,
            by_forms,
        };
        for row in known.by_forms.iter().flatten() {
            known.meet(row.p, row.l, row.points)?;
        }
        for fibre in known.necklaces.fibres.values().flatten() {
            for [&first, &second] in pairs(&fibre.classes.concat()) {
                let points = sorted([first, second]);
                let agrees = known.meet(fibre.p, fibre.l, points)? == fibre.meet(points);
                ensure!(
                    agrees,
                    Agreement,
                    "a fibre and another fact give different verdicts"
                );
            }
        }
        Ok(known)
    }

    /// Whether two rational CM points, in order, meet modulo a prime l other than p. Every route
    /// that speaks must say the same.
    fn meet(&self, p: u32, l: u32, points: [CmName; 2]) -> Result<Option<bool>> {
        let by_table = |table: Option<&Table>, least_l: u32| {
            let table = table.filter(|_| p >= 5 && l >= least_l)?;
            let is_sporadic = table.contains(&SporadicClaim { p, l, points });
            Some(points[0] == points[1] || is_family(l, points) || is_sporadic)
        };
        let routes = [
            self.necklaces.meet(p, l, points, true),
            by_table(self.injectivity.as_ref().ok(), 5),
            by_table(self.by_necklaces.as_ref().ok(), 2),
            by_table(self.by_forms.as_ref(), 2),
            self.meetings
                .get(&(p, points))
                .map(|primes| primes.contains(&l)),
        ];
        let mut verdicts = BTreeSet::from_iter(routes.into_iter().flatten());
        if verdicts.len() > 1 {
            let error = refuse!(
                Rejected,
                Agreement,
                "necklaces and forms give different verdicts"
            );
            return Err(error.at_p(p).at_l(l).at_d(&points));
        }
        Ok(verdicts.pop_first())
    }

    /// The sporadic collisions for every p >= 5 and every l, by either route.
    fn classification(&self) -> Option<&Table> {
        self.by_forms.as_ref().or(self.by_necklaces.as_ref().ok())
    }

    pub(super) fn prove_classification(&self, claim: &ClassificationClaim) -> Result<()> {
        let missing = || refuse!(Rejected, Statement, "{UNPROVED}: the classification");
        self.prove_table(claim, self.classification().ok_or_else(missing)?)
    }

    pub(super) fn prove_classification_by_necklaces(
        &self,
        claim: &ClassificationClaim,
    ) -> Result<()> {
        self.prove_table(claim, self.by_necklaces.as_ref().map_err(Error::clone)?)
    }

    fn prove_table(&self, claim: &ClassificationClaim, table: &Table) -> Result<()> {
        let mut unlisted = cm_points::families();
        for &FamilyClaim { l, points } in &claim.families {
            let points = sorted(points);
            check_family(l, points).map_err(|e| e.at_l(l).at_d(&points))?;
            unlisted.retain(|&row| row != FamilyClaim { l, points });
        }
        if let Some(row) = unlisted.first() {
            let error = refuse!(Rejected, Statement, "{FALSE}: it leaves out this family");
            return Err(error.at_l(row.l).at_d(&row.points));
        }
        self.prove_list(claim.sporadic.iter().copied(), table)
    }

    /// A list of collisions claims that each of them happens, and that the table has no other.
    fn prove_list(&self, listed: impl Iterator<Item = SporadicClaim>, table: &Table) -> Result<()> {
        let at =
            |row: &SporadicClaim, error: Error| error.at_p(row.p).at_l(row.l).at_d(&row.points);
        let listed = Table::from_iter(listed.map(|row| SporadicClaim {
            points: sorted(row.points),
            ..row
        }));
        for row in listed.difference(table) {
            let SporadicClaim { p, l, points } = *row;
            let comparison = ComparisonClaim {
                p,
                l,
                points,
                equal: true,
            };
            self.prove_comparison(&comparison).map_err(|e| at(row, e))?;
        }
        match table.difference(&listed).next() {
            Some(row) => Err(at(
                row,
                refuse!(Rejected, Statement, "{FALSE}: it leaves out this collision"),
            )),
            None => Ok(()),
        }
    }

    pub(super) fn prove_injectivity(&self, claim: &InjectivityClaim) -> Result<()> {
        let curves = self.necklaces.curves()?;
        let mut table = match claim.all_primes {
            true => self.injectivity.clone()?,
            false => Table::new(),
        };
        let has_level = claim.all_primes || !claim.primes.is_empty();
        ensure!(has_level, Statement, "injectivity is claimed for no p");
        for &p in &claim.primes {
            let is_level = p >= 5 && is_prime(p);
            ensure!(
                is_level,
                Statement,
                "injectivity is a claim about primes from 5 on, and not p = {p}"
            );
            match &self.injectivity {
                Ok(all) => table.extend(all.iter().filter(|row| row.p == p)),
                Err(_) => table.extend(self.necklaces.injectivity(p)?),
            }
        }

        if !claim.has_ramified_point() {
            table.retain(|row| row.points.iter().all(|point| !point.ramified));
        }
        let collision = |&CollisionClaim { p, l, points, .. }: &_| SporadicClaim { p, l, points };
        self.prove_list(claim.rows().map(collision), &table)?;
        for &CollisionClaim { p, l, j, points } in claim.rows() {
            let residue = curves.j_mod(points[0], l);
            if j % l != residue {
                let error = refuse!(
                    Rejected,
                    Statement,
                    "{FALSE}: their j-invariant is {residue} mod l"
                );
                return Err(error.at_p(p).at_l(l).at_d(&points));
            }
        }
        Ok(())
    }

    pub(super) fn prove_comparison(&self, claim: &ComparisonClaim) -> Result<()> {
        let ComparisonClaim {
            p,
            l,
            points,
            equal,
        } = *claim;
        let are_primes = p != 2 && l != p && is_prime(p) && is_prime(l);
        ensure!(
            are_primes,
            Statement,
            "p must be an odd prime, and l another prime"
        );
        for point in points {
            ensure!(
                ORDERS.contains(&point.abs_d),
                Statement,
                "{UNPROVED}: a comparison of divisors; claim where they meet under `meetings`"
            );
            let exists = cm_points::rational(p).contains(&point);
            ensure!(
                exists,
                Statement,
                "{point} is not a rational CM point for this p"
            );
        }
        let Some(meet) = self.meet(p, l, sorted(points))? else {
            return Err(refuse!(
                Rejected,
                Statement,
                "{UNPROVED}: a verdict on these points"
            ));
        };
        let verdict = if meet { "equal" } else { "distinct" };
        ensure!(
            equal == meet,
            Statement,
            "{FALSE}: the points are {verdict}"
        );
        Ok(())
    }

    pub(super) fn prove_meeting(&self, claim: &MeetingClaim) -> Result<()> {
        let (p, points) = (claim.p, sorted(claim.points));
        ensure!(
            !claim.primes.contains(&p),
            Statement,
            "`primes` may not have p, of which a meeting says nothing"
        );
        let stated = self.meetings.get(&(p, points)).cloned();
        let Some(primes) = stated.or_else(|| self.classified_primes(p, points)) else {
            return Err(refuse!(
                Rejected,
                Statement,
                "{UNPROVED}: where these divisors meet"
            ));
        };
        let are_listed = BTreeSet::from_iter(&claim.primes) == BTreeSet::from_iter(&primes);
        ensure!(
            are_listed,
            Statement,
            "{FALSE}: they meet at the primes {primes:?}"
        );
        Ok(())
    }

    /// The primes at which two points, in order, meet, if the classification speaks of them.
    fn classified_primes(&self, p: u32, points: [CmName; 2]) -> Option<Vec<u32>> {
        let table = self.classification().filter(|_| p >= 5 && is_prime(p))?;
        pairs(&cm_points::rational(p)).find(|pair| *pair == points.each_ref())?;
        let families = cm_points::families().into_iter();
        let mut primes =
            Vec::from_iter(families.filter(|row| row.points == points).map(|row| row.l));
        let sporadic = table
            .iter()
            .filter(|row| (row.p, row.points) == (p, points));
        primes.extend(sporadic.map(|row| row.l));
        primes.sort_unstable();
        Some(primes)
    }
}

fn sorted([first, second]: [CmName; 2]) -> [CmName; 2] {
    [first.min(second), first.max(second)]
}

/// Past the finitely many sporadic collisions, only the families meet. So any other pair of Heegner
/// points stays apart for some p.
fn check_family(l: u32, points: [CmName; 2]) -> Result<()> {
    let is_heegner = |point: &CmName| !point.ramified && ORDERS.contains(&point.abs_d);
    let is_pair = points[0] != points[1] && points.iter().all(is_heegner) && is_prime(l);
    ensure!(
        is_pair,
        Statement,
        "a family needs a prime l and two different rational Heegner points"
    );
    ensure!(
        is_family(l, points),
        Statement,
        "{FALSE}: they meet for only finitely many p"
    );
    Ok(())
}
