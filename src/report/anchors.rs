//! The ids of the pages of witnesses, which the claims link to.

use necklace_check::format::CmName;

/// Where a fibre is: p, the size of a prime field, and j.
pub(super) type Place = (u32, u32, u32);

/// The id of the page of the CM curves.
pub(super) const CURVES_ID: &str = "curves";

/// The id of the page of the ternary forms.
pub(super) const FORMS_ID: &str = "forms";

/// The id of the page that explains the tables of a fibre.
pub(super) const LEGEND_ID: &str = "legend";

pub(super) fn fibre_id(p: u32, l: u32, j: u32) -> String {
    format!("p{p}-l{l}-j{j}")
}

pub(super) fn count_id(p: u32, q: u32) -> String {
    format!("count-p{p}-q{q}")
}

pub(super) fn comparison_id(p: u32, l: u32, [first, second]: [CmName; 2]) -> String {
    format!("compare-p{p}-l{l}{first}{second}")
}

/// The id for the record at `place` in its file.
pub(super) fn necklace_id(p: u32, place: usize) -> String {
    format!("necklace-p{p}-{place}")
}
