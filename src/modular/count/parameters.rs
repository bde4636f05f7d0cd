//! The level and the size of the field, checked once.

use super::{MAX_P, MAX_Q};
use crate::{
    Error, Result,
    arithmetic::algebra::integers::{is_prime, prime_power},
};

const EXAMPLE: &str = "take, for example, q = 47 or q = 2^10";

/// An odd prime p up to [`MAX_P`]. Unlike a `Level` it has no gamma, which a count never needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OddPrime(u64);

impl OddPrime {
    pub(crate) fn new(p: u64) -> Result<Self> {
        if p > MAX_P {
            return Err(Error::PastLimit(format!(
                "p = {p} is past the limit of {MAX_P} for a count; take, for example, p = 13"
            )));
        }
        if p == 2 || !is_prime(p) {
            return Err(Error::BadInput(format!(
                "p = {p} is not an odd prime; take, for example, p = 13"
            )));
        }
        Ok(Self(p))
    }

    pub(crate) fn get(self) -> u64 {
        self.0
    }

    pub(crate) fn word(self) -> u32 {
        self.0 as u32
    }
}

/// A prime power q = l^n up to [`MAX_Q`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct FieldSize {
    q: u64,
    l: u64,
    n: u32,
}

impl FieldSize {
    pub(crate) fn new(q: u64) -> Result<Self> {
        Self::check_limit(q)?;
        match prime_power(q) {
            Some((l, n)) => Ok(Self { q, l, n }),
            None => Err(Error::BadInput(format!(
                "q = {q} is not a prime power; {EXAMPLE}"
            ))),
        }
    }

    pub(crate) fn check_limit(q: u64) -> Result<()> {
        if q > MAX_Q {
            return Err(Error::PastLimit(format!(
                "q = {q} is past the limit of {MAX_Q}; {EXAMPLE}"
            )));
        }
        Ok(())
    }

    pub(crate) fn get(self) -> u64 {
        self.q
    }

    pub(crate) fn is_prime(self) -> bool {
        self.n == 1
    }

    pub(crate) fn is_prime_to(self, p: OddPrime) -> bool {
        self.l != p.0
    }

    pub(super) fn characteristic(self) -> u64 {
        self.l
    }

    pub(super) fn degree(self) -> u32 {
        self.n
    }

    /// Refuses the one characteristic in which X has bad reduction.
    pub(crate) fn check_prime_to(self, p: OddPrime) -> Result<()> {
        if self.is_prime_to(p) {
            return Ok(());
        }
        let p = p.0;
        let q = self.q;
        let example = if p == 47 { 43 } else { 47 };
        Err(Error::BadInput(format!(
            "q = {q} is a power of p = {p}, where X has bad reduction; \
             take q prime to p, for example q = {example}"
        )))
    }
}
