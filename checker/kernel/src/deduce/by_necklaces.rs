//! Which rational CM points meet, from the CM curves and the checked fibres alone. This route uses
//! no ternary form.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

use super::{UNPROVED, sieve};
use crate::arith::pairs;
use crate::claim::SporadicClaim;
use crate::error::Result;
use crate::proof::CmCurves;
use crate::proof::cm_points::{self, is_family};
use crate::proof::fibre::CmClasses;
use crate::value::CmName;

/// Every sporadic collision in some range of p and l.
pub(super) type Table = BTreeSet<SporadicClaim>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Necklaces {
    pub(super) curves: Option<CmCurves>,
    /// By p and l.
    pub(super) fibres: BTreeMap<(u32, u32), Vec<CmClasses>>,
}

impl Necklaces {
    /// Whether two rational CM points meet modulo a prime l other than p, if that is shown. Without
    /// `may_lift`, the verdict does not rest on Deuring's lifting theorem.
    pub(super) fn meet(&self, p: u32, l: u32, points: [CmName; 2], may_lift: bool) -> Option<bool> {
        let curves = self.curves.as_ref()?;
        let [first, second] = points;
        if curves.j_mod(first, l) != curves.j_mod(second, l) {
            return Some(false);
        }
        let fibres = self.fibres.get(&(p, l)).into_iter().flatten();
        let mut usable = fibres.filter(|fibre| may_lift || !fibre.uses_lifting);
        if let Some(verdict) = usable.find_map(|fibre| fibre.meet(points)) {
            return Some(verdict);
        }
        if first == second || is_family(l, points) {
            return Some(true);
        }
        // `-3` and `-3r` are different orbits on one curve, and for l >= 5 reduction adds no
        // automorphism.
        (l >= 5 && first.abs_d == second.abs_d).then_some(false)
    }

    /// The collisions for the prime p >= 5 and every l >= 5. Only the primes that divide a
    /// difference of two j-invariants can have any.
    pub(super) fn injectivity(&self, p: u32) -> Result<Table> {
        let mut table = Table::new();
        for l in self.curves()?.meeting_primes() {
            if l >= 5 && l != p {
                table.extend(self.sporadic(p, l, false)?);
            }
        }
        Ok(table)
    }

    /// The collisions for every p >= 5 and every l >= 5.
    pub(super) fn injectivity_for_all_primes(&self) -> Result<Table> {
        let mut table = Table::new();
        for p in sieve::open_levels(5) {
            let Ok(rows) = self.injectivity(p) else {
                return Err(refuse!(
                    Rejected,
                    Sieve,
                    "{UNPROVED}: `all_primes` needs p = {p}, which has no certificate"
                ));
            };
            table.extend(rows);
        }
        Ok(table)
    }

    /// The sporadic collisions for every p >= 5 and every l.
    pub(super) fn classification(&self) -> Result<Table> {
        let mut table = self.injectivity_for_all_primes()?;
        for p in sieve::open_levels(2) {
            for l in [2, 3] {
                table.extend(self.sporadic(p, l, true)?);
            }
        }
        Ok(table)
    }

    /// The sporadic collisions for one p and l, if every pair of points is decided.
    fn sporadic(&self, p: u32, l: u32, may_lift: bool) -> Result<Table> {
        let mut table = Table::new();
        for [&first, &second] in pairs(&cm_points::rational(p)) {
            let points = [first, second];
            let Some(meet) = self.meet(p, l, points, may_lift) else {
                let j = self.curves()?.j_mod(first, l);
                let error = refuse!(Rejected, Obligations, "{UNPROVED}: this fibre is missing");
                return Err(error.at_p(p).at_l(l).at_j(j).at_d(&points));
            };
            if meet && !is_family(l, points) {
                table.insert(SporadicClaim { p, l, points });
            }
        }
        Ok(table)
    }

    pub(super) fn curves(&self) -> Result<&CmCurves> {
        let missing = || {
            refuse!(
                Rejected,
                Curves,
                "{UNPROVED}: injectivity needs the CM curves"
            )
        };
        self.curves.as_ref().ok_or_else(missing)
    }
}
