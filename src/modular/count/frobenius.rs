//! How many necklaces and cusps Frobenius fixes.

use super::OddPrime;
use crate::arithmetic::algebra::integers::legendre;

/// The Frobenius of a curve over F_q, known by its trace a.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frobenius {
    pub(super) q: u64,
    pub(super) trace: i64,
}

impl Frobenius {
    /// N = 4q - a^2. Frobenius generates the order of discriminant -N, or Z if N is 0.
    pub(super) fn abs_d(self) -> u64 {
        4 * self.q - self.trace.unsigned_abs().pow(2)
    }

    /// N/p^2, if it is an integer. Frobenius is a scalar on `E[p]` exactly when the order of
    /// discriminant -N/p^2 acts on E, so never otherwise.
    pub(super) fn scalar_abs_d(self, p: OddPrime) -> Option<u64> {
        let square = p.get().pow(2);
        self.abs_d()
            .is_multiple_of(square)
            .then(|| self.abs_d() / square)
    }

    /// The number of necklaces that it fixes, by the paper's lemma on finite fields.
    pub(super) fn fixed_necklaces(self, p: OddPrime, is_scalar: bool) -> u64 {
        let delta = legendre(-(self.abs_d() as i64), p.word());
        let p = p.get();
        let is_involution = self.trace.unsigned_abs().is_multiple_of(p);
        match (is_involution, delta) {
            _ if is_scalar => p * (p - 1) / 2,
            (true, 1) => (p - 1) / 2,
            (true, _) => (p + 3) / 2,
            (false, -1) => 1,
            (false, _) => 0,
        }
    }
}

/// The number of cusps over F_q. All are defined over the real subfield of Q(zeta_p).
pub(crate) fn cusps(p: u64, q: u64) -> u64 {
    if q % p == 1 || q % p == p - 1 {
        (p - 1) / 2
    } else {
        0
    }
}
