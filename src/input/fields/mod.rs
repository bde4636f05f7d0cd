//! Reads fields, and the statements that define them for a later one.

pub(super) mod constructor;
pub(super) mod definitions;
mod polynomial;
mod script;
