//! One fibre: which of some CM points with the same j mod l are the same point of X(F_l).
//!
//! These are steps 4 to 6 of `trust.md`.

pub(crate) mod automorphisms;
mod pairs;

use crate::arith::{Curve, Element, Field, PointCounter, Tower, j_invariant, order_up_to_sign};
use crate::error::Result;
use crate::format::{CmCurve, Fibre, PointName, ReducedPoint};
use crate::proof::pearls::{Pearls, necklace, reduction};
use crate::proof::{curves::CmCurves, gamma, torsion::Basis};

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
    let curve = Curve::short(&small, fibre.model);
    let pearls = Pearls::check(p, tower, curve, basis, &fibre.pearls)?;

    let units = automorphisms::units(&small, fibre.model);
    for point in &fibre.points {
        check_point(
            &pearls,
            &units,
            curves.under(point.name),
            fibre.gamma,
            point,
        )
        .map_err(|e| e.at_d(&[point.name]))?;
    }
    pairs::check(fibre, &automorphisms::on_pearls(&units, &pearls))
}

/// The curve has invariant j and trace 0.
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
    let xi = necklace::xi(p, fibre.gamma);
    ensure!(fibre.xi == xi, Gamma, "xi is not t^2/(t^2 - n) = {xi}");
    Ok(())
}

/// The listed necklace is that of the CM point.
fn check_point<'a>(
    pearls: &Pearls<'a>,
    units: &[Element<'a>],
    curve: &CmCurve,
    gamma: [u32; 2],
    point: &ReducedPoint,
) -> Result<()> {
    let small = pearls.tower.small;
    let u = small.element(&point.isomorphism)?;
    let sqrt_d = small.element(&point.sqrt_d)?;
    let psi = reduction::check(pearls, curve, sqrt_d, &(&u * &u), point.matrix)?;
    let has_degree = reduction::endomorphism(curve, small.characteristic()).degree == point.degree;
    ensure!(
        has_degree,
        Reduction,
        "the degree is not the curve's first that is prime to l"
    );
    // This adds nothing to the proof. It fixes u among its multiples by automorphisms.
    for unit in units {
        let other = &u * unit;
        ensure!(
            u.residues() <= other.residues(),
            Reduction,
            "u is not the least isomorphism"
        );
    }

    let turn = necklace::check(pearls.p, gamma, point.turn, &point.necklace)?;
    if point.name.ramified {
        ensure!(
            turn.anticommutes(psi),
            Necklace,
            "sqrt(-3) is not a reflection of the necklace"
        );
    } else {
        // Only the matrices a + b psi commute with psi, since it is not a scalar.
        ensure!(turn.commutes(psi), Necklace, "the turn is not a + b psi");
    }
    Ok(())
}
