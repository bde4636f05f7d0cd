//! To which point of the fibre each rational CM point reduces.

use alloc::vec::Vec;

use super::points::Points;
use super::{combination, isogeny};
use crate::arith::{Matrix, increases};
use crate::error::Result;
use crate::proof::CmCurves;
use crate::proof::cm_points::{self, is_necklace_of};
use crate::witness::{CmCurve, CmReduction, FibreWitness};

/// Checks that each listed CM point lies above j, and reduces to the point that is named for it.
pub(super) fn check(curves: &CmCurves, points: &Points, witness: &FibreWitness) -> Result<()> {
    let (p, l) = (points.pearls.p, witness.l);
    let mut above = cm_points::rational(p);
    above.retain(|&name| points.j == points.j.field.integer(curves.j_mod(name, l)));
    let names = Vec::from_iter(witness.cm.iter().map(|reduction| reduction.name));
    let are_above = increases(&names) && names.iter().all(|name| above.contains(name));
    ensure!(
        are_above && (names == above || witness.verdicts.is_some()),
        Obligations,
        "the points are not the CM points of the fibre, in order"
    );

    for reduction in &witness.cm {
        let name = reduction.name;
        check_image(points, curves.under(name), reduction).map_err(|e| e.at_d(&[name]))?;
    }
    Ok(())
}

fn check_image(points: &Points, curve: &CmCurve, witness: &CmReduction) -> Result<()> {
    let CmReduction { name, point, .. } = *witness;
    let generator = generator(points, curve, witness)?;
    let Some(orbit) = points.orbits.get(point as usize) else {
        return Err(refuse!(
            Rejected,
            Reduction,
            "the fibre has no point {point}"
        ));
    };
    let p = points.pearls.p;
    // For p = 3, the automorphisms at j = 0 permute all three necklaces, so there is just one point.
    let is_only_point = p == 3 && name.abs_d == 3;
    let is_its_own = |&necklace: &_| is_necklace_of(name, p, generator, necklace);
    ensure!(
        is_only_point || orbit.iter().any(is_its_own),
        Reduction,
        "the CM point reduces to another point"
    );
    Ok(())
}

/// The matrix of an endomorphism that generates the reduced order mod p. Its discriminant is that
/// of the order, up to a square that is prime to p.
fn generator(points: &Points, curve: &CmCurve, witness: &CmReduction) -> Result<Matrix> {
    let pearls = points.pearls;
    let l = points.j.field.characteristic();
    match (&witness.combination, &witness.frobenius, &witness.isogeny) {
        (Some(coefficients), None, None) => combination::check(
            pearls.p,
            l,
            witness.name,
            &points.automorphisms,
            coefficients,
        ),
        // The curve is ordinary, and a map of degree 2 or 3 generates all its endomorphisms.
        (None, Some(map), None) if l <= 3 && !points.j.is_zero() => pearls.endomorphism(map, 1),
        (None, None, Some(isogeny)) if l >= 5 => isogeny::check(pearls, curve, isogeny),
        _ => Err(refuse!(
            Rejected,
            Reduction,
            "the witness is not of the kind that this point needs"
        )),
    }
}
