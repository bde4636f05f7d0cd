//! The numbers and names in claims and witnesses. One that is written as a string has exactly one
//! spelling.

use alloc::{string::String, string::ToString, vec::Vec};
use core::{cmp::Ordering, fmt, marker::PhantomData};

use num_bigint::BigInt;
use num_rational::BigRational;
use serde::{Deserialize, Deserializer, Serialize, de};

use crate::limits::{MAX_DIGITS, MAX_MEETING_D};

/// `[a, b]` is a + b sqrt(D) in a quadratic field.
pub type Quadratic = [Rational; 2];
/// A matrix over F_p by rows. Its columns are the images of the basis P, Q.
pub type Matrix = [[u32; 2]; 2];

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
        if self.0.denom() == other.0.denom() {
            return self.0.numer().cmp(other.0.numer());
        }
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

/// The name of a rational CM point or of a CM divisor: `-67`, `-23`, or `-3r` for the ramified
/// point above j = 0. Names are ordered by |D|, with `-3` before `-3r`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct CmName {
    /// The absolute value of the discriminant.
    pub abs_d: u32,
    /// Whether the name ends in `r`.
    pub ramified: bool,
}

impl fmt::Display for CmName {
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
                    return Err(format!("{PAST_LIMIT} {MAX_DIGITS} characters"));
                }
                let value = $read(text.as_str()).filter(|value| $write(value) == text);
                value.ok_or_else(|| {
                    format!("the string {text:.40} is not {} in reduced form", $what)
                })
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
spelling!(CmName, "the name of a CM point", cm_name, CmName::to_string);

fn cm_name(text: &str) -> Option<CmName> {
    let abs_d = text.trim_matches(['-', 'r']).parse().ok()?;
    (abs_d <= MAX_MEETING_D).then_some(CmName {
        abs_d,
        ramified: text.ends_with('r'),
    })
}

/// How the message starts when a limit stops a decoder. serde's errors carry only words.
pub const PAST_LIMIT: &str = "a value is past the limit of";

/// Reads a list of at most `N` entries. An entry that holds lists takes far more memory than
/// bytes, so the size of a large file does not bound these well enough.
pub fn at_most<'de, const N: usize, T: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    struct List<T>(usize, PhantomData<T>);
    impl<'de, T: Deserialize<'de>> de::Visitor<'de> for List<T> {
        type Value = Vec<T>;
        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a list")
        }
        fn visit_seq<A: de::SeqAccess<'de>>(self, mut seq: A) -> Result<Vec<T>, A::Error> {
            let mut list = Vec::new();
            while let Some(entry) = seq.next_element()? {
                if list.len() == self.0 {
                    return Err(de::Error::custom(format!(
                        "{PAST_LIMIT} {} entries",
                        self.0
                    )));
                }
                list.push(entry);
            }
            Ok(list)
        }
    }
    deserializer.deserialize_seq(List(N, PhantomData))
}
