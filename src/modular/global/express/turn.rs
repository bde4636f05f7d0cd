//! A rational necklace in exact terms, inside the algebra `K(sqrt d)[x]/(f)`.
//!
//! The roots of f stand for the pearls. A function on pearls is written N(x)/f'(x), because the
//! coefficients of N are then about as small as those of f.

use crate::{Algebraic, Coordinate};

/// A polynomial u + v sqrt d over K(sqrt d).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RelativePolynomial {
    pub(crate) rational: Vec<Algebraic>,
    pub(crate) radical: Vec<Algebraic>,
}

impl RelativePolynomial {
    /// The coefficients of u, constant term first.
    pub fn rational_part(&self) -> &[Algebraic] {
        &self.rational
    }

    /// The coefficients of v, constant term first. They are as many as those of u.
    pub fn radical_part(&self) -> &[Algebraic] {
        &self.radical
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self {
            rational: self.rational.clone(),
            radical: self.radical.iter().map(|c| -c).collect(),
        }
    }
}

/// The pearls as the roots of f, and the map R/f' that takes each to the next.
#[derive(Clone, Debug)]
pub(crate) struct Turn {
    pub(crate) coordinate: Coordinate,
    pub(crate) polynomial: Vec<Algebraic>,
    pub(crate) d: Algebraic,
    pub(crate) numerator: RelativePolynomial,
}
