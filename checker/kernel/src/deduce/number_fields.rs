//! The claims about one j in a number field: bounds on its points, endomorphisms, and models.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

use num_traits::Zero;

use super::{FALSE, UNPROVED};
use crate::arith::is_non_square;
use crate::claim::*;
use crate::error::Result;
use crate::proof::{CmCurves, cm_points, rational_points::curve};
use crate::value::{Integer, Rational};

/// What witnesses have shown, by the field and then by j. Each of these fields is known to be one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct KnownInvariants {
    fields: BTreeMap<Vec<Integer>, BTreeMap<Vec<Rational>, Invariant>>,
    curves: Option<CmCurves>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Invariant {
    /// The least and the most points, by p.
    bounds: BTreeMap<u32, [u32; 2]>,
    /// Those of endomorphisms.
    discriminants: BTreeSet<i32>,
}

impl KnownInvariants {
    pub(super) fn new(curves: Option<CmCurves>) -> Self {
        let fields = BTreeMap::new();
        Self { fields, curves }
    }

    pub(super) fn add_bounds(&mut self, row: RationalPointsClaim) {
        let known = self.fields.entry(row.field).or_default().entry(row.j);
        known
            .or_default()
            .bounds
            .insert(row.p, [row.least, row.most]);
    }

    pub(super) fn add_endomorphism(&mut self, row: EndomorphismClaim) {
        let known = self.fields.entry(row.field).or_default().entry(row.j);
        known.or_default().discriminants.insert(row.d);
    }

    fn known(&self, field: &[Integer], j: &[Rational]) -> Option<&Invariant> {
        self.fields.get(field)?.get(j)
    }

    /// Wider bounds follow. Narrower ones are false only if they leave out every possible number.
    pub(super) fn prove_bounds(&self, claim: &RationalPointsClaim) -> Result<()> {
        let known = self.known(&claim.field, &claim.j);
        let bounds = known.and_then(|known| known.bounds.get(&claim.p));
        let (Some(known), Some(&[least, most])) = (known, bounds) else {
            return Err(refuse!(
                Rejected,
                Statement,
                "{UNPROVED}: bounds for this field and j"
            ));
        };
        let cm = self.cm_points(claim.p, &claim.j, known);
        let least = least.max(cm);
        let overlap = claim.least.max(least) <= claim.most.min(most);
        ensure!(
            overlap,
            Statement,
            "{FALSE}: there are at least {least} and at most {most} points"
        );
        let are_wider = claim.least <= least && most <= claim.most;
        ensure!(
            are_wider,
            Statement,
            "{UNPROVED}: narrower bounds than {least} to {most}"
        );
        let has_its_reason = !claim.by_cm || (cm > 0 && claim.least == cm);
        ensure!(
            has_its_reason,
            Statement,
            "{UNPROVED}: that the lower bound counts CM points"
        );
        Ok(())
    }

    /// The number of CM points of X(K) that are known above j.
    ///
    /// Galois takes an endomorphism to itself or to its conjugate. So if p is inert in its
    /// discriminant, Galois preserves the necklace that it turns.
    fn cm_points(&self, p: u32, j: &[Rational], known: &Invariant) -> u32 {
        let is_inert = |&d: &i32| is_non_square(d.into(), p);
        let heegner = u32::from(known.discriminants.iter().any(is_inert));
        let is_integer = j[0].0.is_integer() && j[1..].iter().all(|c| c.0.is_zero());
        let Some(curves) = self.curves.as_ref().filter(|_| is_integer) else {
            return heegner;
        };
        let is_above = |&point: &_| u32::from(curves.under(point).j.0 == *j[0].0.numer());
        heegner.max(cm_points::rational(p).iter().map(is_above).sum())
    }

    pub(super) fn prove_endomorphism(&self, claim: &EndomorphismClaim) -> Result<()> {
        let known = self.known(&claim.field, &claim.j);
        ensure!(
            known.is_some_and(|known| known.discriminants.contains(&claim.d)),
            Statement,
            "{UNPROVED}: an endomorphism of discriminant {} for this field and j",
            claim.d
        );
        Ok(())
    }

    /// The row needs no witness, once its K is known to be a field.
    pub(super) fn prove_named_curve(&self, claim: &NamedCurveClaim) -> Result<()> {
        let known = self.known(&claim.field, &claim.j);
        ensure!(
            known.is_some_and(|known| !known.bounds.is_empty()),
            Statement,
            "{UNPROVED}: bounds for the field and j of a named curve"
        );
        curve::check_named(claim).map_err(|mut error| {
            if error.step == crate::Step::Model {
                error.message = format!("{FALSE}: {}", error.message);
            }
            error
        })
    }
}
