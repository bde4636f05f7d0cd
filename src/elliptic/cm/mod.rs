//! Complex multiplication: imaginary quadratic orders, their curves and endomorphisms.

mod class_polynomial;
mod divisor;
pub(crate) mod endomorphism;
mod intersection;
mod point;
mod reduced;
pub(crate) mod ternary;

pub(crate) use class_polynomial::{Classes, discriminant_of};
pub use divisor::CmDivisor;
pub use intersection::{Basis, Intersection, IntersectionTable, intersect};
pub use point::CmPoint;
pub(crate) use point::{CURVES, CmCurve};
pub(crate) use reduced::ReducedEndomorphism;
