//! One fibre: which of some CM points with the same j mod l are the same point of X(F_l).

mod necklace;
mod pairs;
mod pearls;
mod reduction;
pub(crate) mod setting;

use crate::arith::{Field, divide, j_invariant, modulo, order_up_to_sign, trace_counter};
use crate::error::Result;
use crate::format::{Fibre, PointName};
use crate::proof::{curves::CmCurves, gamma, torsion::Basis};
use setting::{Setting, units};

/// Checks a fibre, so that two of its points meet exactly when their pair has a `collision`.
///
/// The caller has derived that l >= 5 is a prime other than p, and that `names` are rational CM
/// points of two or more discriminants with invariant j mod l. So l divides a difference of two of
/// the 13 invariants, and is below 1000. The arithmetic would stop at 2^20.
pub(crate) fn check(curves: &CmCurves, p: u32, names: &[PointName], fibre: &Fibre) -> Result<()> {
    let Fibre { l, j, model, .. } = *fibre;
    let listed = fibre.points.iter().map(|point| &point.name).eq(names);
    ensure!(
        listed,
        Obligations,
        "the points are not the CM points of the fibre, in order"
    );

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
    // The trace is 0 on every fibre. The pearls rest on that, so it is counted.
    let trace = trace_counter(l)(model);
    let is_supersingular = trace == 0 && fibre.trace == 0;
    ensure!(
        is_supersingular,
        Model,
        "the trace must be 0, and counting gives {trace}"
    );

    gamma::check(p, fibre.gamma)?;
    let [t, n] = fibre.gamma.map(i64::from);
    let xi = divide(modulo(t * t, p), modulo(t * t - n, p), p);
    ensure!(fibre.xi == xi, Gamma, "xi is not t^2/(t^2 - n) = {xi}");

    let small = &Field::quadratic(l, fibre.theta).ok_or_else(|| {
        refuse!(
            Rejected,
            Field,
            "theta's polynomial is not irreducible mod l"
        )
    })?;
    let large = &Field::new(l, &fibre.torsion.modulus, 2 * order_up_to_sign(l, p))?;
    let (theta, [t, n]) = (large.element(&fibre.embedding)?, fibre.theta);
    let is_root = (&theta * &theta - theta.times(t) + large.integer(n)).is_zero();
    ensure!(
        is_root,
        Field,
        "the embedding is not a root of theta's polynomial"
    );

    let basis = Basis::check(p, large, model, &fibre.torsion)?;
    let setting = Setting {
        p,
        fibre,
        small,
        theta,
        basis,
        units: units(small, l, model),
    };
    pearls::check(&setting)?;
    for point in &fibre.points {
        let psi = reduction::check(&setting, curves.of(point.name), point);
        psi.and_then(|psi| necklace::check(&setting, psi, point))
            .map_err(|e| e.at_d(&[point.name]))?;
    }
    pairs::check(&setting)
}
