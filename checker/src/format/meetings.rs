//! The primes at which two CM divisors meet.

use serde::{Deserialize, Serialize};

use super::DivisorName;

/// The two divisors of X_ns^+(p) meet mod l, for l other than p, exactly at these primes.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MeetingClaim {
    /// The level.
    pub p: u32,
    /// The two divisors, in order.
    pub points: [DivisorName; 2],
    /// The primes, in increasing order.
    pub primes: Vec<u32>,
}

/// The same without the level. It needs no witness, since the checker searches for itself.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Meeting {
    /// The two divisors, in order.
    pub points: [DivisorName; 2],
    /// The primes, in increasing order.
    pub primes: Vec<u32>,
}
