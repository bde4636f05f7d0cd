//! The rational points of X above a j-invariant, which are orbits of necklaces under automorphisms.

use super::{
    find::{Tori, search},
    limits::require_supported,
    rational::{obstruction, start_search},
};
use crate::{EllipticCurve, Error, Level, RationalNecklace, Result, rational_necklaces};

/// A point of X(K), shown on a curve over K on which its necklaces are rational.
#[derive(Clone, Debug)]
pub struct RationalPoint(Vec<RationalNecklace>);

impl RationalPoint {
    /// The curve that was asked about if it has such a necklace, and otherwise a twist of it.
    pub fn curve(&self) -> &EllipticCurve {
        self.0[0].curve()
    }

    /// The necklaces of the point that are rational on that curve. There is at least one.
    pub fn necklaces(&self) -> &[RationalNecklace] {
        &self.0
    }

    /// The discriminant of the order by which its curve has complex multiplication, if it has.
    pub(crate) fn cm_discriminant(&self) -> Option<i64> {
        self.0[0].complex().tori.discriminant
    }
}

/// Every point of X over the curve's field that lies above its j-invariant.
///
/// Unless j is 0 or 1728, they are its [`rational_necklaces`]. Their order does not depend on the
/// twist.
///
/// ```
/// use necklaces::{EllipticCurve, Level, NumberField, rational_points};
///
/// let curve = EllipticCurve::from_j(NumberField::rationals().integer(0));
/// let points = rational_points(&Level::new(5)?, &curve)?;
/// assert_eq!(Vec::from_iter(points.iter().map(|point| *point.curve() == curve)), [true, false]);
/// # Ok::<(), necklaces::Error>(())
/// ```
///
/// # Errors
/// As for [`rational_necklaces`]: the list is never empty.
pub fn rational_points(level: &Level, curve: &EllipticCurve) -> Result<Vec<RationalPoint>> {
    if curve.model().has_extra_automorphisms() {
        return rational_orbits(level, curve);
    }
    let necklaces = rational_necklaces(level, curve)?;
    Ok(necklaces
        .into_iter()
        .map(|necklace| RationalPoint(vec![necklace]))
        .collect())
}

/// The points above j = 0 or 1728, where a point may have its rational necklaces on a twist.
fn rational_orbits(level: &Level, curve: &EllipticCurve) -> Result<Vec<RationalPoint>> {
    require_supported(level.p(), curve)?;
    let (tori, own) = if obstruction(curve, level.p()).is_some() {
        (Tori::new(level, curve)?, Vec::new())
    } else {
        let tori = start_search(level, curve)?;
        let own = RationalNecklace::all(level, &tori, |_| true)?;
        (tori, own)
    };
    let mut points = Vec::new();
    for candidate in search::orbits(&tori, level)? {
        let orbits = candidate.orbits();
        let mut necklaces = Vec::from_iter(
            own.iter()
                .filter(|x| x.complex().orbits() == orbits)
                .cloned(),
        );
        if necklaces.is_empty()
            && let Some(twist) = search::twist(&candidate)?
        {
            let twisted_tori = start_search(level, &twist)?;
            necklaces = RationalNecklace::all(level, &twisted_tori, |x| x.orbits() == orbits)?;
        }
        points.extend((!necklaces.is_empty()).then_some(RationalPoint(necklaces)));
    }
    if points.is_empty() {
        return Err(Error::NoSuchObject(format!(
            "no twist of the curve has a rational necklace over {} for p = {}: no orbit of necklaces \
             has its invariants in that field",
            curve.field(),
            level.p()
        )));
    }
    Ok(points)
}
