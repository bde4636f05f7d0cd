//! The certificate of the fibre of any curve over a finite field.

use necklace_check::format::CurveFibre;

use crate::{Level, Pearls, Result};

pub(crate) fn certify(level: &Level, pearls: &Pearls) -> Result<CurveFibre> {
    todo!("{level:?} {pearls:?}")
}
