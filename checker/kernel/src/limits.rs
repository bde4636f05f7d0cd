//! The limits that the kernel needs, to bound its words or a cost that only it can work out. Each
//! is inclusive. All other work is for the caller to bound.

/// The largest level p.
pub const MAX_P: u32 = 512;
/// The largest characteristic of a finite field.
pub const MAX_CHARACTERISTIC: u32 = (1 << 20) - 1;
/// The largest degree of a finite field.
pub const MAX_FINITE_DEGREE: usize = (1 << 10) - 1;
/// The largest degree of a number field.
pub const MAX_NUMBER_DEGREE: usize = 12;
/// The largest degree of an endomorphism of one of the 13 CM curves.
pub const MAX_ENDOMORPHISM_DEGREE: u32 = 64;
/// The most bits in the common denominator of its kernel polynomial.
pub const MAX_KERNEL_DENOMINATOR_BITS: u64 = 64;
/// The largest degree of an endomorphism over a number field K.
pub const MAX_DEGREE_OVER_K: u32 = 1 << 10;
/// The most bits in the product of the denominators of a named curve.
pub const MAX_MODEL_DENOMINATOR_BITS: u64 = 1 << 15;
/// The most bits in the common denominator of a rational necklace's polynomial and turn.
pub const MAX_TURN_DENOMINATOR_BITS: u64 = 1 << 15;
/// The most bits in the prime power that shows that a number field's polynomial is irreducible.
pub const MAX_FACTOR_BITS: u64 = 1 << 14;
/// The largest exponent in a function on necklaces.
pub const MAX_TERM_EXPONENT: u32 = 24;
/// The most bits in the prime power to which that function is evaluated.
pub const MAX_PRECISION_BITS: u64 = 1 << 19;
/// The largest product of those bits and p^2.
pub const MAX_PRECISION_WORK: u64 = 1 << 26;
/// The largest |D| of a divisor in a meeting.
pub const MAX_MEETING_D: u32 = 5_000;
/// The most characters that the string of an integer or a rational may have.
pub const MAX_DIGITS: usize = 20_000;

// The bounds on words in `arith` and `proof` are derived from these, so none is raised unawares.
const _: () = assert!(MAX_P <= 1 << 9 && MAX_MEETING_D < 1 << 13);
const _: () = assert!(MAX_CHARACTERISTIC < 1 << 20 && MAX_FINITE_DEGREE < 1 << 10);
