//! To which point of the fibre a rational CM point reduces.

use super::{combination, points};
use crate::arith::{Matrix, is_non_square};
use crate::error::Result;
use crate::format::{CmCurve, CmReduction};
use crate::proof::involution::{Involution, Orbit};
use crate::proof::pearls::{Pearls, reduction};

/// A fibre whose pearls, automorphisms and rational points have been checked.
pub(super) struct Fibre<'a, 'b> {
    pub(super) pearls: &'b Pearls<'a>,
    pub(super) automorphisms: &'b [Matrix],
    pub(super) orbits: &'b [Orbit],
    pub(super) has_j_zero: bool,
}

impl Fibre<'_, '_> {
    /// Checks that the CM point reduces to the point that the witness names. The caller has checked
    /// that the j-invariant of its curve reduces to that of the fibre.
    pub(super) fn check(&self, curve: &CmCurve, witness: &CmReduction) -> Result<()> {
        let generator = self.generator(curve, witness)?;
        let Some(orbit) = self.orbits.get(witness.point as usize) else {
            return Err(refuse!(
                Rejected,
                Reduction,
                "the fibre has no point {}",
                witness.point
            ));
        };
        let p = self.pearls.p;
        if p == 3 && curve.d == -3 {
            // Automorphisms permute all three necklaces, so the fibre has just one point.
            return Ok(());
        }
        let is_heegner = !witness.name.ramified && is_non_square(curve.d.into(), p);
        let is_its_own = |necklace: &Involution| {
            if is_heegner {
                necklace.matrix().commutes(generator)
            } else {
                necklace.matrix().anticommutes(generator)
            }
        };
        ensure!(
            orbit.iter().any(is_its_own),
            Reduction,
            "the CM point reduces to another point"
        );
        Ok(())
    }

    /// The matrix of an endomorphism that generates the reduced order mod p. Its discriminant is
    /// that of the order, up to a square that is prime to p.
    fn generator(&self, curve: &CmCurve, witness: &CmReduction) -> Result<Matrix> {
        let field = self.pearls.tower.small;
        let l = field.characteristic();
        let by_automorphisms = matches!(curve.d, -3 | -4) || (l <= 3 && self.has_j_zero);
        match (&witness.combination, &witness.frobenius, &witness.isogeny) {
            (Some(coefficients), None, None) if by_automorphisms => combination::check(
                self.pearls.p,
                l,
                witness.name,
                self.automorphisms,
                coefficients,
            ),
            // The curve is ordinary, and a map of degree 2 or 3 generates all its endomorphisms.
            (None, Some(map), None) if !by_automorphisms && l <= 3 => {
                points::matrix(self.pearls, map, 1)
            }
            (None, None, Some(isogeny)) if !by_automorphisms && l >= 5 => {
                let sqrt_d = field.element(&isogeny.sqrt_d)?;
                let scale = field.element(&isogeny.scale)?;
                reduction::check(self.pearls, curve, sqrt_d, &scale, isogeny.matrix)
            }
            _ => Err(refuse!(
                Rejected,
                Reduction,
                "the witness is not of the kind that this point needs"
            )),
        }
    }
}
