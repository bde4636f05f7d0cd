//! Finite fields, their tuned arithmetic, Conway polynomials and factoring.

mod algebra;
mod convolution;
pub(crate) mod conway;
mod echelon;
pub(crate) mod factor;
mod fl2;
mod fp;
mod fp_ring;
mod frobenius;
pub(crate) mod hensel;
mod homomorphism;
#[cfg(test)]
mod laws;
mod ntt;
mod powers;
pub(crate) mod standard;
mod subfield;
mod tower;

pub(crate) use algebra::Finite;
pub(crate) use echelon::Echelon;
pub(crate) use fl2::Fl2;
pub(crate) use fp::Fp;
pub(crate) use frobenius::FrobeniusPower;
pub(crate) use homomorphism::Homomorphism;
pub(crate) use ntt::multiply;
pub(crate) use powers::Powers;
pub(crate) use subfield::Subfield;
pub(crate) use tower::Tower;

/// `F_l[z]/(modulus)`, a field when the modulus is irreducible.
pub(crate) type Fq = crate::arithmetic::algebra::Quotient<Fp>;
