//! Complex balls with rigorous radii, theta series, and roots of polynomials.

mod ball;
mod bound;
mod centres;
mod exponential;
mod precision;
mod ring;
pub(crate) mod roots;
#[cfg(test)]
mod tests;
pub(crate) mod theta;

pub(crate) use ball::{Ball, Complex};
pub(crate) use exponential::exp_minus_pi_sqrt;
pub(crate) use precision::{Approximate, Imprecise, refine};
