//! Exact values, and the fields that they lie in.

pub(super) mod field;
pub(super) mod finite;
pub(super) mod value;
