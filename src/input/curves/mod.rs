//! Reads curves and points.

mod curve;
mod label;
pub(super) mod point;
mod system;
