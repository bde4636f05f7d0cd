//! The working precision rises until a question is decided.

use crate::{Error, Result, progress};

/// The working precision fell short, by about this many bits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Imprecise(pub(super) f64);

impl Imprecise {
    /// By how many is not known.
    pub(crate) const UNKNOWN: Self = Self(0.0);
}

/// The result of a computation with balls.
pub(crate) type Approximate<T> = std::result::Result<T, Imprecise>;

/// No input within the limits needs this many bits.
const MAX_PRECISION: f64 = 4e6;

/// Runs `attempt` at rising precision until it is enough.
pub(crate) fn refine<T>(mut bits: f64, attempt: impl Fn(f64) -> Approximate<T>) -> Result<T> {
    while bits < MAX_PRECISION {
        progress::checkpoint();
        match attempt(bits) {
            Ok(result) => return Ok(result),
            Err(Imprecise(missing)) if missing > 0.0 => bits += missing.ceil() + 16.0,
            Err(_) => bits *= 2.0,
        }
    }
    Err(Error::PastLimit(format!(
        "the computation needs more than {MAX_PRECISION} bits of precision"
    )))
}
