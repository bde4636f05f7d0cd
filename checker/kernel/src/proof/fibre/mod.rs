//! Points of X above one curve over a finite field, and which CM points reduce to them.
//!
//! Every claim that rests on necklaces mod l goes through here. See "Fibres" in `trust.md`.

mod combination;
mod isogeny;
mod kernels;
mod necklace;
mod pairs;
mod pearls;
mod points;
mod reduction;
mod velu;

use alloc::vec::Vec;

use super::torsion::Basis;
use super::{CmCurves, gamma};
use crate::arith::{Curve, Field, PointCounter, Tower, is_prime};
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
    check_gamma(p, witness)?;

    // The field F_q of the curve lies in the field L of the pearls, and L in that of the basis.
    let base = Field::new(l, &witness.modulus)?;
    let degree = u32::try_from(base.degree()).expect("the degree of a field is small");
    let Some(q) = l.checked_pow(degree) else {
        return Err(refuse!(
            PastLimit,
            Obligations,
            "q is past the limit of 32 bits"
        ));
    };
    let curve = check_curve(&base, witness)?;
    let small = Field::new(l, &witness.isogeny_modulus)?;
    let large = Field::new(l, &witness.torsion.modulus)?;
    let inclusion = Tower::new(&base, &small, &witness.generator)?;
    let tower = Tower::new(&small, &large, &witness.embedding)?;

    let curve = curve.map(|a| inclusion.embed(a));
    let large_curve = curve.map(|a| tower.embed(a));
    let basis = Basis::check(p, &large_curve, &witness.torsion, witness.twist_form)?;
    let pearls = Pearls::check(p, tower, curve, basis, &witness.pearls)?;

    let points = Points::check(&pearls, witness)?;
    if witness.is_whole {
        points.check_whole(base.degree())?;
    }
    let classes = reduction::check(curves, &points, witness)?;
    for pair in &witness.pairs {
        pairs::check(&points, witness, pair).map_err(|e| e.at_d(&pair.points))?;
    }

    let whole = witness.is_whole.then(|| FibreClaim {
        p,
        q,
        modulus: witness.modulus.clone(),
        j: witness.j.clone(),
        curve: witness.curve.clone(),
        points: u32::try_from(points.orbits.len()).expect("there are fewer than p^2"),
        cm: classes.classes.clone(),
    });
    Ok((classes, whole))
}

/// Checks that gamma, of trace t and norm n, is a generator, and that xi = t^2/(t^2 - n). This xi
/// is the cross-ratio of any four consecutive pearls of a necklace.
fn check_gamma(p: u32, witness: &FibreWitness) -> Result<()> {
    gamma::check(p, witness.gamma)?;
    let xi = necklace::xi(p, witness.gamma);
    let has_xi = witness.xi.is_none_or(|recorded| recorded == xi);
    ensure!(has_xi, Gamma, "xi is not t^2/(t^2 - n) = {xi}");
    Ok(())
}

/// The curve over F_q. It is non-singular, and has the j and the trace that are recorded.
fn check_curve<'a>(base: &'a Field, witness: &FibreWitness) -> Result<Curve<'a>> {
    let [a1, a2, a3, a4, a6] = witness.curve.each_ref().map(|a| base.element(a));
    let curve = Curve([a1?, a2?, a3?, a4?, a6?]);
    let has_j = curve.j() == Some(base.element(&witness.j)?);
    ensure!(has_j, Model, "the model is singular or has another j");
    if let Some(recorded) = witness.trace {
        let l = witness.l;
        let can_count = l >= 5 && base.degree() == 1;
        ensure!(can_count, Model, "a trace needs a prime field with l >= 5");
        let trace = PointCounter::new(l).trace(curve.short_model().map(|c| c.residues()[0]));
        ensure!(recorded == trace, Model, "counting gives the trace {trace}");
    }
    Ok(curve)
}
