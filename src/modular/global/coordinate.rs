//! The numbers that can stand for the pearls of a curve over a number field.

use crate::arithmetic::algebra::{Ring, poly};

/// The number that stands for a pearl.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coordinate {
    /// The j-invariant of the quotient by it. Then f is Phi_p(j, x).
    Quotient,
    /// The sum of the roots of its kernel polynomial. It is used when the j-invariants repeat.
    KernelTrace,
    /// e_1 + m e_2 + m^2 e_3 + ..., for the elementary symmetric functions e_i of those roots. It
    /// is used when the traces repeat too, with the least m > 0 that separates the pearls.
    KernelSum(u32),
}

impl Coordinate {
    /// The m of a sum, which is 0 for the trace.
    pub(crate) fn multiplier(self) -> u32 {
        match self {
            Self::KernelSum(m) => m,
            _ => 0,
        }
    }

    /// The trace or the sum, for a kernel polynomial without its leading 1.
    pub(crate) fn of_kernel<R: Ring>(self, ring: &R, kernel: &[R::Element]) -> R::Element {
        let minus_m = ring.integer(-i64::from(self.multiplier()));
        ring.neg(&poly::evaluate(ring, &poly::reversed(kernel), &minus_m))
    }
}
