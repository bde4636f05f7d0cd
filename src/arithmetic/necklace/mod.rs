//! Necklaces as cyclic orders on P^1(F_p), with no curve in sight.
//!
//! The label i < p is the line through the column (i, 1), and the label p the one through (1, 0).

mod cycle;
mod level;
mod matrix;

pub(crate) use cycle::{Matching, Necklace, around, cycles};
pub use level::Level;
pub(crate) use matrix::Matrix;
