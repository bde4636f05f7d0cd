//! What the steps on one fibre share.

use crate::arith::{Element, Tower};
use crate::format::Fibre;
use crate::proof::torsion::Basis;

/// A fibre whose curve, fields and basis have been checked.
pub(super) struct Setting<'a> {
    pub(super) p: u32,
    pub(super) fibre: &'a Fibre,
    /// F_{l^2}, which holds the pearls, inside the field of the basis.
    pub(super) tower: Tower<'a>,
    pub(super) basis: Basis<'a>,
    /// Every u in F_{l^2} for which (x, y) -> (u^2 x, u^3 y) is an automorphism of the curve.
    pub(super) units: Vec<Element<'a>>,
}
