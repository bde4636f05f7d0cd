//! Columns with an unknown heading. One that holds the curves' field must not be passed over.

use super::{
    entry::FieldText,
    headings::{COEFFICIENTS, INVARIANTS},
    label::FieldLabel,
};
use crate::{NumberField, input::among};

/// Parts of the headings of lists that may end in 1 and are no polynomials.
const OTHER_LISTS: [&str; 7] = ["gen", "point", "tors", "isog", "trace", "tamagawa", "model"];

/// Starts of the headings of fields and polynomials that belong to the curve, and are not its base.
const OTHER_FIELDS: [&str; 3] = ["cm", "endo", "frob"];

pub(super) struct UnknownColumn {
    pub(super) index: usize,
    /// Whether every list so far could be the coefficients of a monic polynomial.
    may_list_polynomials: bool,
    /// Whether its heading is a usual letter for a field, so that any cell but a number may be one.
    is_field_letter: bool,
    /// Whether it has held a field, so that its other cells may be fields that we cannot read.
    has_fields: bool,
}

impl UnknownColumn {
    /// The column with this plain heading, unless it is known to say nothing of the field.
    pub(super) fn new(index: usize, heading: &str) -> Option<Self> {
        let is_harmless = heading.contains("basechange")
            || OTHER_FIELDS.iter().any(|start| heading.starts_with(start))
            || among(INVARIANTS, heading)
            || among(COEFFICIENTS, heading);
        (!is_harmless).then(|| Self {
            index,
            may_list_polynomials: !among("p q", heading)
                && !OTHER_LISTS.iter().any(|part| heading.contains(part)),
            is_field_letter: among("f l", heading),
            has_fields: false,
        })
    }

    /// Whether its next cell may name another field than the `default`.
    pub(super) fn may_name_field(&mut self, cell: &str, default: &NumberField) -> bool {
        let is_other = |field: NumberField| field.degree() > 1 && field != *default;
        let read = || FieldText::new(cell).read(default);
        if let Some((label, _)) = FieldLabel::leading(cell) {
            self.has_fields |= !label.read(default).is_ok_and(|field| field == *default);
        } else if among("Q QQ ℚ", cell) {
            self.has_fields |= default.degree() > 1;
        } else if self.is_field_letter && !cell.chars().all(|c| c.is_ascii_digit()) {
            self.has_fields |= !read().is_ok_and(|field| field == *default);
        } else if cell.starts_with('[') {
            let entries = cell.trim_end_matches([']', ' ']);
            self.may_list_polynomials &= entries.ends_with(",1") || entries.ends_with(", 1");
            self.has_fields |= self.may_list_polynomials && read().is_ok_and(is_other);
        } else if cell.contains(['^', '(', '[', '*', '√']) || !cell.is_ascii() || has_root(cell) {
            self.has_fields |= read().map_or_else(|_| has_root(cell), is_other);
        }
        self.has_fields && !cell.is_empty()
    }
}

/// Whether a text names Q with a root adjoined, as `Qsqrt5` and `Q(phi)` do.
fn has_root(cell: &str) -> bool {
    let is_adjoined = cell.trim_start_matches('Q').starts_with(['(', '[']) && cell.starts_with('Q');
    let names_root = ["sqrt", "√", "zeta", "ζ"].iter().any(|r| cell.contains(r));
    is_adjoined || (cell.contains('Q') && names_root)
}
