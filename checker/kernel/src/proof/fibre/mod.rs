//! Points of X above one curve over a finite field, and which CM points reduce to them.
//!
//! Every claim that rests on necklaces mod l goes through here. See "Fibres" in `trust.md`.

mod combination;
mod isogeny;
mod kernels;
mod necklace;
mod pearls;
mod points;
mod reduction;
mod velu;
pub(crate) mod verdicts;

use alloc::vec::Vec;

use super::torsion::{Basis, TwistForm};
use super::{CmCurves, gamma};
use crate::arith::{Curve, Field, Tower, is_prime};
use crate::claim::FibreClaim;
use crate::error::Result;
use crate::limits::MAX_CHARACTERISTIC;
use crate::value::CmName;
use crate::witness::FibreWitness;
use pearls::Pearls;
use points::Points;

/// Rational CM points with the same j mod l, grouped by the point that they reduce to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CmClasses {
    pub(crate) p: u32,
    pub(crate) l: u32,
    pub(crate) classes: Vec<Vec<CmName>>,
    /// Whether one of the reductions rests on Deuring's lifting theorem.
    pub(crate) uses_lifting: bool,
}

impl CmClasses {
    /// Whether two points meet, if both are here.
    pub(crate) fn meet(&self, points: [CmName; 2]) -> Option<bool> {
        let class = |point| self.classes.iter().position(|class| class.contains(&point));
        Some(class(points[0])? == class(points[1])?)
    }
}

/// Gives which of the witness's CM points meet, and the whole fibre if the witness has it.
pub(super) fn check(
    curves: &CmCurves,
    p: u32,
    witness: &FibreWitness,
) -> Result<(CmClasses, Option<FibreClaim>)> {
    let l = witness.l;
    ensure!(
        l <= MAX_CHARACTERISTIC,
        PastLimit: Obligations,
        "l is past the limit of {MAX_CHARACTERISTIC}"
    );
    ensure!(
        l != p && is_prime(l),
        Obligations,
        "l is not a prime other than p"
    );
    ensure!(witness.q() < u32::MAX, PastLimit: Obligations, "q is past the limit of 32 bits");
    let is_whole = witness.verdicts.is_none();
    let is_short = l >= 5 && witness.q() == l;
    ensure!(
        is_whole || is_short,
        Obligations,
        "verdicts need a prime field with l >= 5"
    );
    gamma::check(p, witness.gamma)?;

    // The field F_q of the curve lies in the field L of the pearls, and L in that of the basis.
    let base = Field::new(l, &witness.modulus)?;
    let curve = check_curve(&base, witness)?;
    let small = Field::new(l, &witness.isogeny_modulus)?;
    let large = Field::new(l, &witness.torsion.modulus)?;
    let inclusion = Tower::new(&base, &small, &witness.generator)?;
    let tower = Tower::new(&small, &large, &witness.embedding)?;

    let curve = curve.map(|a| inclusion.embed(a));
    let large_curve = curve.map(|a| tower.embed(a));
    let form = if is_whole {
        TwistForm::Delta
    } else {
        TwistForm::Factor
    };
    let basis = Basis::check(p, &large_curve, &witness.torsion, form)?;
    let pearls = Pearls::check(p, tower, curve, basis, &witness.pearls)?;

    let points = Points::check(&pearls, witness)?;
    if is_whole {
        points.check_whole(base.degree())?;
    }
    reduction::check(curves, &points, witness)?;
    if let Some(verdicts) = &witness.verdicts {
        verdicts::check(&points, witness, verdicts)?;
    }

    let classes = CmClasses {
        p,
        l,
        classes: witness.classes(|point| &points.orbits[point]),
        uses_lifting: witness.cm.iter().any(|cm| cm.combination.is_some()),
    };
    Ok((classes, is_whole.then(|| witness.claim(p))))
}

/// The curve over F_q. It is non-singular, and has the j that is recorded.
fn check_curve<'a>(base: &'a Field, witness: &FibreWitness) -> Result<Curve<'a>> {
    let [a1, a2, a3, a4, a6] = witness.curve.each_ref().map(|a| base.element(a));
    let curve = Curve([a1?, a2?, a3?, a4?, a6?]);
    let has_j = curve.j() == Some(base.element(&witness.j)?);
    ensure!(has_j, Model, "the model is singular or has another j");
    Ok(curve)
}
