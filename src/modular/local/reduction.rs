//! A rational point of X over a finite field.

use std::sync::Arc;

use super::Pearls;
use crate::{
    CmDivisor, Level,
    arithmetic::{finite::Fq, necklace::Necklace},
};

/// A point of X over a finite field: a necklace on a curve, up to automorphisms, or a cusp.
///
/// The same point can be written on different curves and fields, so test equality with
/// [`compare`](super::compare).
#[derive(Clone, Debug)]
pub struct Reduction {
    level: Level,
    place: Place,
    cm: Option<CmDivisor>,
}

#[derive(Clone, Debug)]
pub(crate) enum Place {
    /// The cusp named by zeta + 1/zeta, for a p-th root of unity zeta.
    Cusp { field: Fq, value: Vec<u32> },
    Curve {
        pearls: Arc<Pearls>,
        necklace: Necklace,
        route: Route,
    },
}

/// How the pearls were put in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Route {
    /// By a reduced endomorphism (Algorithm 3).
    Endomorphism,
    /// By the reduced j-invariants of the quotients (Algorithm 2).
    Invariants,
    /// By modular forms in the kernel polynomials (Algorithm 2).
    Kernels,
    /// By modular forms at the points of a CM divisor.
    Divisor,
    /// Over the finite field itself.
    Local,
}

impl Reduction {
    /// Frobenius preserves the orbit of `necklace` under the automorphisms.
    pub(crate) fn new(level: Level, pearls: Arc<Pearls>, necklace: Necklace, route: Route) -> Self {
        let place = Place::Curve {
            pearls,
            necklace,
            route,
        };
        Self {
            level,
            place,
            cm: None,
        }
    }

    /// The cusp at which (j_{k-1} + j_{k+1})^2/(j_{k-1} j_{k+1}) - 2 has this value, when j_k has
    /// the largest pole.
    pub(crate) fn cusp(level: Level, field: Fq, value: Vec<u32>) -> Self {
        let place = Place::Cusp { field, value };
        Self {
            level,
            place,
            cm: None,
        }
    }

    /// The same point, known to be the reduction of a point of this divisor.
    pub(crate) fn with_cm_divisor(self, cm: Option<CmDivisor>) -> Self {
        Self { cm, ..self }
    }

    /// The CM divisor of the point that was reduced, if it has one.
    pub fn cm(&self) -> Option<CmDivisor> {
        self.cm
    }

    /// The level, whose gamma orders the pearls.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// The pearls of the curve, or `None` at a cusp.
    pub fn pearls(&self) -> Option<&Pearls> {
        match &self.place {
            Place::Curve { pearls, .. } => Some(pearls),
            Place::Cusp { .. } => None,
        }
    }

    /// The necklaces of the point, each as the labels of its pearls in order. There is one, or at
    /// j = 0 and 1728 an orbit under the automorphisms. A cusp has none.
    pub fn necklaces(&self) -> Vec<Vec<usize>> {
        let Place::Curve {
            pearls, necklace, ..
        } = &self.place
        else {
            return Vec::new();
        };
        let orbit = necklace.orbit(pearls.automorphisms());
        orbit
            .iter()
            .map(|necklace| necklace.labels().to_vec())
            .collect()
    }

    /// At a cusp, the value zeta + 1/zeta that names it, for a p-th root of unity zeta. It is a
    /// polynomial over F_l in the generator of the residue field, and depends on gamma.
    pub fn cusp_value(&self) -> Option<&[u32]> {
        match &self.place {
            Place::Cusp { value, .. } => Some(value),
            Place::Curve { .. } => None,
        }
    }

    /// The field over which the point is rational.
    pub(crate) fn field(&self) -> &Fq {
        match &self.place {
            Place::Cusp { field, .. } => field,
            Place::Curve { pearls, .. } => pearls.curve().ring(),
        }
    }

    pub(crate) fn place(&self) -> &Place {
        &self.place
    }
}
