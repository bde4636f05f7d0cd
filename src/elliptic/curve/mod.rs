//! Elliptic curves over any ring: models, isomorphisms, isogenies, torsion, and complex tori.

mod division;
mod elliptic_curve;
mod group;
pub(crate) mod isogeny;
mod isomorphism;
mod model;
mod torsion;
mod torus;
mod trace;

pub(crate) use division::DivisionPolynomials;
pub use elliptic_curve::EllipticCurve;
pub(crate) use group::{Point, Twist};
pub(crate) use isomorphism::Isomorphism;
pub(crate) use model::Curve;
pub(crate) use torsion::{IsogenyField, Torsion};
pub(crate) use torus::{Detail, Lattice, Torus};
pub(crate) use trace::{supersingular_trace, trace};
