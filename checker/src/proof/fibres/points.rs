//! The automorphisms of the curve, and that the list of its rational points is complete.

use std::collections::BTreeSet;

use crate::arith::{Element, Matrix, increases};
use crate::error::Result;
use crate::format::{AffineMap, CurveFibre};
use crate::proof::involution::{self, Involution, Orbit};
use crate::proof::pearls::{Map, Pearls, necklace};

/// The matrix of x -> scale x^(l^k) + shift, which must be an endomorphism.
pub(super) fn matrix(pearls: &Pearls, map: &AffineMap, k: usize) -> Result<Matrix> {
    let field = pearls.tower.small;
    let map = Map {
        scale: field.element(&map.scale)?,
        shift: field.element(&map.shift)?,
        k,
    };
    pearls.matrix(&map).ok_or_else(|| {
        refuse!(
            Rejected,
            Automorphisms,
            "a map does not take the curve to itself"
        )
    })
}

/// The matrix of each automorphism up to sign. The maps differ, so they are all the automorphisms
/// once they are as many as j and l allow (Silverman, Theorem III.10.1).
pub(super) fn automorphisms(
    pearls: &Pearls,
    j: &Element,
    maps: &[AffineMap],
) -> Result<Vec<Matrix>> {
    let number = match j.field.characteristic() {
        2 if j.is_zero() => 12,
        3 if j.is_zero() => 6,
        _ if j.is_zero() => 3,
        _ if *j == j.field.integer(1728) => 2,
        _ => 1,
    };
    ensure!(
        maps.len() == number,
        Automorphisms,
        "the curve has {number} automorphisms up to sign"
    );
    ensure!(
        increases(maps),
        Automorphisms,
        "the automorphisms do not increase"
    );
    maps.iter().map(|map| matrix(pearls, map, 0)).collect()
}

/// Checks that the listed necklaces are one from each orbit that Frobenius preserves, and gives
/// those orbits. The curve's field has this degree over F_l.
pub(super) fn check(
    pearls: &Pearls,
    automorphisms: &[Matrix],
    degree: usize,
    record: &CurveFibre,
) -> Result<Vec<Orbit>> {
    let p = pearls.p;
    let field = pearls.tower.small;
    let frobenius = Map {
        scale: field.integer(1),
        shift: field.integer(0),
        k: degree,
    };
    let frobenius = pearls
        .matrix(&frobenius)
        .expect("the curve is defined over F_q");
    let mut unlisted: BTreeSet<Orbit> = involution::stable_orbits(p, automorphisms, &[frobenius]);

    let mut orbits = Vec::new();
    for point in &record.points {
        let turn = necklace::check(p, record.gamma, point.turn, &point.necklace)?;
        let orbit = Involution::turned_by(p, turn).orbit(automorphisms);
        ensure!(
            unlisted.remove(&orbit),
            Points,
            "a point is not rational, or is listed twice"
        );
        orbits.push(orbit);
    }
    ensure!(unlisted.is_empty(), Points, "a rational point is left out");
    let are_ordered = increases(record.points.iter().map(|point| &point.necklace));
    ensure!(are_ordered, Points, "the necklaces do not increase");
    Ok(orbits)
}
