//! Writes a necklace down, as polynomials over the number field or as decimals.

mod decimal;
mod fractions;
mod functions;
mod turn;

pub(crate) use decimal::Decimals;
pub(super) use functions::Functions;
pub use turn::RelativePolynomial;
pub(super) use turn::Turn;
