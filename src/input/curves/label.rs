//! Labels of curves. No database comes with the library, so only the 13 CM curves have one.

use crate::{
    elliptic::cm,
    input::fault::{Parsed, refuse},
};

/// Whether the text looks like `11a1`, `11.a3`, `2.2.5.1-31.1-a1` or the address of a page.
pub(super) fn is_label(text: &str) -> bool {
    let letters = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let conductor = letters.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let is_code = conductor.len() < letters.len()
        && conductor.starts_with(|c: char| c.is_ascii_digit())
        && conductor
            .chars()
            .all(|c| c.is_ascii_digit() || ".-".contains(c));
    is_code || text.contains("lmfdb.org/")
}

/// The a-invariants.
pub(super) fn curve(at: usize, label: &str) -> Parsed<[i64; 5]> {
    match cm::CURVES
        .iter()
        .find(|curve| curve.label.eq_ignore_ascii_case(label))
    {
        Some(curve) => Ok(curve.a_invariants),
        None => refuse(
            at,
            "only the Cremona labels of the 13 CM curves are known, such as 49a1; \
             paste the a-invariants of the curve, which the LMFDB lists under its equation",
        ),
    }
}
