//! The automorphisms of the curve, and the points of X that its necklaces give.

use alloc::vec::Vec;

use super::necklace;
use super::pearls::Pearls;
use crate::arith::{Element, Matrix, increases};
use crate::error::Result;
use crate::proof::involution::{self, Involution, Orbit};
use crate::witness::{AffineMap, FibreWitness};

/// The listed points above a curve. Two of them are equal exactly when their orbits are.
pub(super) struct Points<'a> {
    pub(super) pearls: &'a Pearls<'a>,
    /// The j-invariant, in the field of the pearls.
    pub(super) j: Element<'a>,
    /// The matrix of each automorphism up to sign.
    pub(super) automorphisms: Vec<Matrix>,
    /// The orbit of each listed necklace under them.
    pub(super) orbits: Vec<Orbit>,
}

impl<'a> Points<'a> {
    pub(super) fn check(pearls: &'a Pearls<'a>, witness: &FibreWitness) -> Result<Self> {
        let p = pearls.p;
        let j = pearls.curve.j().expect("the curve is non-singular");
        let automorphisms = check_automorphisms(pearls, &j, &witness.automorphisms)?;
        let mut orbits = Vec::new();
        for point in &witness.points {
            let turn = necklace::check(p, witness.gamma, point.turn, &point.necklace)?;
            orbits.push(Involution::turned_by(p, turn).orbit(&automorphisms));
        }
        Ok(Self {
            pearls,
            j,
            automorphisms,
            orbits,
        })
    }

    /// Checks that they are the orbits that Frobenius preserves, each once. The curve's field has
    /// this degree over F_l.
    pub(super) fn check_whole(&self, degree: usize) -> Result<()> {
        let frobenius = [self.pearls.frobenius(degree)];
        let mut unlisted =
            involution::stable_orbits(self.pearls.p, &self.automorphisms, &frobenius);
        for orbit in &self.orbits {
            ensure!(
                unlisted.remove(orbit),
                Points,
                "a point is not rational, or is listed twice"
            );
        }
        ensure!(unlisted.is_empty(), Points, "a rational point is left out");
        Ok(())
    }
}

/// The maps differ, so they are all the automorphisms up to sign once they are as many as j and l
/// allow (Silverman, Theorem III.10.1).
fn check_automorphisms(pearls: &Pearls, j: &Element, maps: &[AffineMap]) -> Result<Vec<Matrix>> {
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
    maps.iter().map(|map| pearls.endomorphism(map, 0)).collect()
}
