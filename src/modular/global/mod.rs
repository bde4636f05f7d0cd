//! X over number fields: rational necklaces and points (Algorithm 1), and their reduction
//! (Algorithm 2).
//!
//! Complex balls `find` every necklace that can be rational. We `express` each in exact terms, and
//! `confirm` that modulo primes.

mod confirm;
mod coordinate;
mod express;
mod find;
mod limits;
mod orbits;
mod point;
mod rational;
mod reduce;

pub use confirm::Frobenius;
pub(crate) use confirm::rules_out;
pub use coordinate::Coordinate;
pub(crate) use express::Decimals;
pub use express::RelativePolynomial;
pub use orbits::{RationalPoint, rational_points};
pub use point::Point;
pub(crate) use rational::obstruction;
pub use rational::{RationalNecklace, rational_necklaces};
pub use reduce::reduce;
