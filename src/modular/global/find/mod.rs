//! Finds the necklaces that can be rational, on the complex tori of a curve. The error bounds are
//! rigorous, so none is missed.

mod branches;
pub(super) mod matching;
mod model;
mod orientation;
pub(super) mod search;
mod tori;

pub(super) use orientation::Oriented;
pub(super) use tori::{ComplexNecklace, Strand, Tori};
