//! Elliptic curves: their models, torsion and tori, and complex multiplication.

pub(crate) mod cm;
pub(crate) mod curve;
