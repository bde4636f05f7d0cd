//! The rational necklace of a curve over Q.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::value::{Integer, Quadratic, Rational};

/// The rational necklace of a curve over Q whose Galois image is the full normaliser.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RationalNecklace {
    /// The j-invariant.
    pub j: Rational,
    /// Trace and norm of gamma.
    pub gamma: [u32; 2],
    /// The turn is defined over Q(sqrt d).
    pub d: Integer,
    /// f = Phi_p(j, x), whose roots are the j-invariants of the quotients by the pearls.
    pub polynomial: Vec<Rational>,
    /// R, where R(x)/f'(x) takes each root of f to the next.
    pub turn: Vec<Quadratic>,
    /// The auxiliary prime.
    pub q: u32,
    /// The trace of Frobenius of the standard curve mod q.
    pub trace: i32,
    /// The image of sqrt d in F_q under which the turn is Frobenius.
    pub sqrt_d: u32,
}
