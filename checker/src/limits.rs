//! The limits of this checker. Each is inclusive, and past it the refusal is quick.

pub use necklace_kernel::limits::*;

/// The largest prime of reduction l in a comparison, and the largest field of a whole fibre.
pub const MAX_L: u32 = (1 << 31) - 1;
/// The largest field of a count.
pub const MAX_COUNT_Q: u32 = 20_000;
/// The largest level of a rational necklace.
pub const MAX_NECKLACE_P: u32 = 23;
/// The most characters in the j of a rational necklace.
pub const MAX_J_DIGITS: usize = 400;
/// The largest product of p and the degree over F_l of a field in `fibres`.
pub const MAX_FIBRE_WORK: usize = 10_000;
/// The largest product of the cube of that degree and the bits of l.
pub const MAX_FIELD_WORK: usize = 1 << 30;
/// The most characters in a coefficient of a number field's polynomial.
pub const MAX_FIELD_DIGITS: usize = 100;
/// The largest level at which a function on necklaces may show rational points.
pub const MAX_LOWER_BOUND_P: u32 = 47;
/// The most characters in any number of the `curves` certificate.
pub const MAX_CURVE_DIGITS: usize = 1_000;
/// The most records in one certificate, and the most primes in a reader's statement.
pub const MAX_RECORDS: usize = 2_500;
/// The same for the records of `rational_points` and `meetings`, which are small.
pub const MAX_TABLE_RECORDS: usize = 100_000;
/// The most values in one file, counted as commas in JSON and as 4-byte words in memory otherwise.
pub const MAX_VALUES: usize = 1 << 25;
/// The deepest nesting of lists and objects in JSON.
pub const MAX_NESTING: usize = 16;
/// The most files and folders in an archive.
pub const MAX_FILES: usize = 2_000;
/// The most strings, lists and objects in a statement. Each takes far more memory than bytes.
pub const MAX_ITEMS: usize = 1 << 23;
/// The most bytes in all files together. With the limits on one record, it bounds the work.
pub const MAX_TOTAL_BYTES: u64 = 5 << 30;

/// The largest degree over F_l of a field in a `fibres` certificate of level p.
pub fn max_field_degree(p: u32, l: u32) -> usize {
    let bits = (u32::BITS - l.leading_zeros()) as usize;
    let mut degree = (MAX_FIBRE_WORK / p.max(1) as usize).min(MAX_FINITE_DEGREE);
    while degree.pow(3) > MAX_FIELD_WORK / bits.max(1) {
        degree -= 1;
    }
    degree
}

/// The most bytes that the file with this path may have.
///
/// The binary encoding is denser, so less of it may unfold in memory.
pub fn max_file_size(name: &str) -> u64 {
    let (as_json, in_binary) = match name.split_once('-') {
        Some(("injectivity" | "comparisons", _)) => (128, 48),
        Some(("fibres" | "rational_points", _)) => (16, 6),
        None if name == "statement.json" => (256, 256),
        _ => (8, 3),
    };
    let mebibytes = if name.ends_with(".bin") {
        in_binary
    } else {
        as_json
    };
    mebibytes << 20
}
