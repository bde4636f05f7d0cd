//! The headings that we know.

use crate::input::among;

/// The headings of each kind of column as [`plain_heading`] writes them, the best first.
pub(super) const LABELS: &str =
    "label lmfdblabel curvelabel shortlabel cremonalabel clabel name id lmfdb";
pub(super) const A_INVARIANTS: &str = "ainvs ainvariants weierstrasscoefficients";
/// A column with one of these may also hold something else, if another one holds the curve.
pub(super) const CURVES: &str =
    "coefficients coeffs weierstrassequation weierstrassmodel equation model ellipticcurve curve";
pub(super) const COEFFICIENTS: &str = "a1 a2 a3 a4 a6";
pub(super) const INVARIANTS: &str = "jinv jinvariant j";
pub(super) const FIELDS: &str = "fieldpolynomial fieldpoly fieldcoeffs field basefield numberfield \
    nf k basering basefielddefiningpolynomial definingpolynomial definingpoly minimalpolynomial \
    minpoly polynomial poly modulus fieldlabel basefieldlabel numberfieldlabel nflabel";
pub(super) const CONDUCTOR_NORM: &str = "conductornorm";

/// Whether a cell is a heading that we know, a link of the LMFDB, or words such as `2-torsion`.
pub(super) fn is_heading(cell: &str) -> bool {
    let plain = plain_heading(cell);
    let known = [
        LABELS,
        A_INVARIANTS,
        CURVES,
        COEFFICIENTS,
        INVARIANTS,
        FIELDS,
    ];
    let is_text = cell
        .chars()
        .all(|c| c.is_alphanumeric() || " _-.".contains(c));
    let mut words = cell.split(|c: char| !c.is_alphabetic());
    // The name of a generator, such as phi, is shorter.
    let has_word = words.any(|word| word.chars().count() > 3);
    known.iter().any(|names| among(names, &plain)) || is_link(cell) || (is_text && has_word)
}

/// The LMFDB wraps each heading of a CSV file in a link.
pub(super) fn is_link(heading: &str) -> bool {
    heading.starts_with("=HYPERLINK(")
}

/// A heading in lower case, with only its letters and digits.
pub(super) fn plain_heading(heading: &str) -> String {
    let name = match is_link(heading) {
        true => heading.rsplit(',').next().unwrap_or(heading),
        false => heading,
    };
    let characters = name.chars().filter(|c| c.is_alphanumeric());
    characters.flat_map(char::to_lowercase).collect()
}
