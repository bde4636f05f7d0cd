//! One fibre: which of some CM points with the same j mod l are the same point of X(F_l).
//!
//! These are steps 4 to 6 of `trust.md`.

pub(crate) mod automorphisms;
mod necklace;
mod pairs;
mod pearls;
mod reduction;
mod setting;
mod velu;

use crate::arith::{Field, PointCounter, Tower, divide, j_invariant, modulo, order_up_to_sign};
use crate::error::Result;
use crate::format::{Fibre, PointName, ReducedPoint};
use crate::proof::{curves::CmCurves, gamma, torsion::Basis};
use setting::Setting;

/// Checks a fibre, so that two of its points meet exactly when their pair has a `collision`.
///
/// The caller has derived that l >= 5 is a prime other than p, and that `names` are rational CM
/// points of two or more discriminants with invariant j mod l. So l divides a difference of two of
/// the 13 invariants, and is below 1000. The arithmetic would stop at 2^20.
pub(crate) fn check(curves: &CmCurves, p: u32, names: &[PointName], fibre: &Fibre) -> Result<()> {
    let are_listed = fibre.points.iter().map(|point| &point.name).eq(names);
    ensure!(
        are_listed,
        Obligations,
        "the points are not the CM points of the fibre, in order"
    );
    check_model(fibre)?;
    check_gamma(p, fibre)?;

    let Some(small) = Field::quadratic(fibre.l, fibre.theta) else {
        return Err(refuse!(
            Rejected,
            Field,
            "theta's polynomial is not irreducible mod l"
        ));
    };
    // Frobenius squared is -l, so F_{l^(2k)} holds every x-coordinate of `E[p]` when l^k is 1 or -1
    // mod p.
    let degree = 2 * order_up_to_sign(fibre.l, p);
    let large = Field::new(fibre.l, &fibre.torsion.modulus, degree)?;
    let tower = Tower::new(&small, &large, &fibre.embedding)?;
    let basis = Basis::check(p, &large, fibre.model, &fibre.torsion)?;
    let units = automorphisms::units(&small, fibre.model);
    let setting = Setting {
        p,
        fibre,
        tower,
        basis,
        units,
    };

    let pearls = pearls::check(&setting)?;
    for point in &fibre.points {
        check_point(&setting, curves, point).map_err(|e| e.at_d(&[point.name]))?;
    }
    pairs::check(fibre, &automorphisms::on_pearls(&setting.units, &pearls))
}

/// The curve has invariant j and trace 0. The check of the pearls rests on that trace.
fn check_model(fibre: &Fibre) -> Result<()> {
    let Fibre { l, j, model, .. } = *fibre;
    ensure!(
        model.iter().all(|&c| c < l),
        Model,
        "the model is not reduced mod l"
    );
    ensure!(
        j_invariant(model, l) == Some(j),
        Model,
        "the model is singular or has another j"
    );
    let trace = PointCounter::new(l).trace(model);
    let is_supersingular = trace == 0 && fibre.trace == 0;
    ensure!(
        is_supersingular,
        Model,
        "the trace must be 0, and counting gives {trace}"
    );
    Ok(())
}

/// Checks that gamma, of trace t and norm n, is a generator, and that xi = t^2/(t^2 - n). This xi
/// is the cross-ratio of any four consecutive pearls of a necklace.
fn check_gamma(p: u32, fibre: &Fibre) -> Result<()> {
    gamma::check(p, fibre.gamma)?;
    let [t, n] = fibre.gamma.map(i64::from);
    let xi = divide(modulo(t * t, p), modulo(t * t - n, p), p);
    ensure!(fibre.xi == xi, Gamma, "xi is not t^2/(t^2 - n) = {xi}");
    Ok(())
}

/// The listed necklace is that of the CM point.
fn check_point(setting: &Setting, curves: &CmCurves, point: &ReducedPoint) -> Result<()> {
    let psi = reduction::check(setting, curves.under(point.name), point)?;
    necklace::check(setting, psi, point)
}
