//! The curves that Algorithm 1 takes.

use crate::{EllipticCurve, Error, Result};

pub(super) const MAX_P: u32 = 199;
const MAX_HEIGHT: usize = 4096;
const MAX_SIZE: u32 = 1 << 22;

/// Refuses whatever is past a limit.
pub(super) fn require_supported(p: u32, curve: &EllipticCurve) -> Result<()> {
    let field = curve.field();
    let j = curve.j();

    // The coefficients of `EllipticCurve::from_j` have about three times the height of j.
    let height = curve
        .a_invariants()
        .iter()
        .map(|a| a.bits() / 4)
        .fold(j.bits(), usize::max);
    let size = field.degree() as u128 * u128::from(p).pow(2) * height as u128;

    let excess = if p > MAX_P {
        format!("p = {p} is past the limit of {MAX_P}")
    } else if height > MAX_HEIGHT {
        format!("the curve has a height of {height} bits, past the limit of {MAX_HEIGHT}")
    } else if size > MAX_SIZE.into() {
        let degree = field.degree();
        format!(
            "degree * p^2 * height is {degree} * {p}^2 * {height}, past the limit of {MAX_SIZE}"
        )
    } else {
        return Ok(());
    };
    Err(Error::PastLimit(format!(
        "{excess} for necklaces over number fields"
    )))
}
