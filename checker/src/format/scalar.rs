//! The values that the format writes as strings. Each has exactly one spelling.

use std::{cmp::Ordering, fmt};

use num_bigint::BigInt;
use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use super::bounded::past_limit;
use crate::limits::MAX_DIGITS;

/// An integer of any size, written in decimal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Integer(pub BigInt);

/// A rational number, written `n` or `n/d` in lowest terms with `d > 1`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Rational(pub BigRational);

/// By cross-multiplication. `BigRational` recurses once for each partial quotient that two numbers
/// share, which a certificate could use to overflow the stack.
impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        let left = self.0.numer() * other.0.denom();
        let right = other.0.numer() * self.0.denom();
        left.cmp(&right)
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Rational {}

/// The name of a rational CM point: `-67`, or `-3r` for the ramified point above j = 0.
/// Names are ordered by |D|, with `-3` before `-3r`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct PointName {
    /// The absolute value of the discriminant.
    pub abs_d: u8,
    /// Whether the name ends in `r`.
    pub ramified: bool,
}

impl fmt::Display for PointName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "-{}{}", self.abs_d, if self.ramified { "r" } else { "" })
    }
}

/// The name of a CM divisor of any class number: `-23`, or `-3r`. Names are ordered as points are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct DivisorName {
    /// The absolute value of the discriminant.
    pub abs_d: u32,
    /// Whether the name ends in `r`.
    pub ramified: bool,
}

impl fmt::Display for DivisorName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "-{}{}", self.abs_d, if self.ramified { "r" } else { "" })
    }
}

/// Converts a type to and from strings, and refuses every spelling but the one that is written.
macro_rules! spelling {
    ($type:ty, $what:literal, $read:expr, $write:expr) => {
        impl TryFrom<String> for $type {
            type Error = String;
            fn try_from(text: String) -> Result<Self, String> {
                if text.len() > MAX_DIGITS {
                    return Err(past_limit($what, MAX_DIGITS, "characters"));
                }
                let value = $read(text.as_str()).filter(|value| $write(value) == text);
                value.ok_or_else(|| format!("{text:.40} is not {} in reduced form", $what))
            }
        }

        impl From<$type> for String {
            fn from(value: $type) -> Self {
                $write(&value)
            }
        }
    };
}

spelling!(
    Integer,
    "an integer",
    |s: &str| s.parse().ok().map(Self),
    |n: &Integer| n.0.to_string()
);
spelling!(
    Rational,
    "a rational number",
    |s: &str| s.parse().ok().map(Self),
    |r: &Rational| r.0.to_string()
);
spelling!(
    PointName,
    "the name of a CM point",
    point_name,
    PointName::to_string
);

fn point_name(text: &str) -> Option<PointName> {
    let abs_d = text.trim_matches(['-', 'r']).parse().ok()?;
    Some(PointName {
        abs_d,
        ramified: text.ends_with('r'),
    })
}

spelling!(
    DivisorName,
    "the name of a CM divisor",
    divisor_name,
    DivisorName::to_string
);

fn divisor_name(text: &str) -> Option<DivisorName> {
    let abs_d = text.trim_matches(['-', 'r']).parse().ok()?;
    Some(DivisorName {
        abs_d,
        ramified: text.ends_with('r'),
    })
}
