//! The curve that each system makes from a j-invariant. They differ by twists.

use crate::arithmetic::algebra::Ring;

/// Whose rule turns j into an equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum System {
    Sage,
    Pari,
    /// The text names no system, or one whose rule has not been tested.
    Unknown,
}

impl System {
    /// The system that has this function of j, if it is one.
    pub(super) fn of_function(name: &str) -> Option<Self> {
        match name {
            "EllipticCurve_from_j" => Some(Self::Sage),
            "ellfromj" => Some(Self::Pari),
            "EllipticCurveFromjInvariant"
            | "EllipticCurveWithjInvariant"
            | "elliptic_curve_from_j_invariant" => Some(Self::Unknown),
            _ => None,
        }
    }

    /// The a-invariants of its curve, if they are known. `is_rational` says that the system
    /// takes j as an element of Q, and not of the larger field `ring`.
    pub(super) fn model<R: Ring>(
        self,
        ring: &R,
        j: &R::Element,
        is_rational: bool,
    ) -> Option<[R::Element; 5]> {
        let whole = |a: [i64; 5]| Some(a.map(|n| ring.integer(n)));
        let has_characteristic = |l| ring.is_zero(&ring.integer(l));
        let zero = || ring.zero();
        let k = ring.sub(&ring.integer(1728), j);
        if self == Self::Unknown {
            None
        } else if has_characteristic(2) {
            match ring.inverse(j) {
                Some(inverse) => Some([ring.one(), zero(), zero(), zero(), inverse]),
                None => whole([0, 0, 1, 0, 0]),
            }
        } else if has_characteristic(3) {
            if ring.is_zero(j) {
                whole([0, 0, 0, 1, 0])
            } else {
                Some([zero(), j.clone(), zero(), zero(), ring.neg(&ring.mul(j, j))])
            }
        } else if self == Self::Sage && is_rational {
            // Sage takes the twist of least conductor, and breaks ties by a database of curves.
            match (ring.is_zero(j), ring.is_zero(&k)) {
                (true, _) => whole([0, 0, 1, 0, 0]),
                (_, true) => whole([0, 0, 0, -1, 0]),
                _ => None,
            }
        } else if ring.is_zero(j) {
            whole([0, 0, 0, 0, 1])
        } else if ring.is_zero(&k) {
            whole([0, 0, 0, 1, 0])
        } else {
            let sign = if self == Self::Sage { -1 } else { 1 };
            let a4 = ring.terms(&[(3, &[j, &k])]);
            let a6 = ring.terms(&[(2 * sign, &[j, &k, &k])]);
            Some([zero(), zero(), zero(), a4, a6])
        }
    }
}
