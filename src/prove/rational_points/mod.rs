//! The certificate of bounds on the number of points of X(K) above one j.

use necklace_check::format::PointBounds;

use crate::{EllipticCurve, Level, Result};

pub(crate) struct Bounds {
    pub(crate) record: PointBounds,
    /// Why the bounds differ, if they do.
    pub(crate) gap: Option<String>,
}

pub(crate) fn certify(level: &Level, curve: &EllipticCurve, points: usize) -> Result<Bounds> {
    todo!("{level:?} {curve:?} {points}")
}
