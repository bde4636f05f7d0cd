//! The verdict on an accepted archive: a summary, or with `{:#}` the long form.

use std::fmt::{self, Formatter};

use super::text::{counted, list, paragraph, wrapped};
use super::{collisions, sentences};
use crate::{Audit, Checked, Trusted};

/// In a summary, a kind of claim with more rows than this is only counted, and of a larger
/// table only the curves that may have a point are named.
const MOST_ROWS: usize = 3;

impl fmt::Display for Audit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "Accepted. Below, X is the modular curve X_ns^+(p).")?;
        collisions::theorems(f, &self.statement)?;
        let most_rows = if f.alternate() { usize::MAX } else { MOST_ROWS };
        let rows = sentences::of_rows(&self.statement, most_rows);
        if !rows.is_empty() {
            writeln!(f, "\nProved:")?;
        }
        rows.iter().try_for_each(|row| wrapped(f, "  - ", row))?;

        let checked = format!("Checked: {}.", tally(&self.checked));
        if f.alternate() {
            writeln!(f, "\nTaken on trust:")?;
            for Trusted {
                name,
                statement,
                source,
            } in self.trusted()
            {
                wrapped(f, "  - ", &format!("{name}. {statement} [{source}]"))?;
            }
            paragraph(f, &checked)?;
        } else {
            let names = list(self.trusted().iter().map(|theorem| theorem.name), "; ");
            paragraph(f, &format!("Taken on trust: {names}."))?;
            let advice = "For details, run necklace-check with --full.";
            wrapped(f, "", &format!("{checked} {advice}"))?;
        }
        writeln!(
            f,
            "Archive digest (SHA-256 of SHA256SUMS):\n  {}",
            self.digest
        )
    }
}

fn tally(checked: &Checked) -> String {
    let tally = [
        (checked.certificates, "certificate", ""),
        (checked.forms, "ternary form", ""),
        (checked.fibres, "fibre", ""),
        (checked.pairs, "pair", " of Heegner points"),
        (checked.ramified_pairs, "pair", " with -3r"),
        (checked.counts, "count", ""),
        (checked.comparisons, "comparison", ""),
        (checked.necklaces, "rational necklace", ""),
        (checked.whole_fibres, "whole fibre", ""),
        (checked.rational_points, "pair", " of bounds"),
        (checked.meetings, "pair", " of CM divisors"),
        (checked.endomorphisms, "endomorphism", ""),
        (checked.named_curves, "model", ""),
    ];
    let tally = tally.iter().filter(|row| row.0 > 0);
    list(tally.map(|(n, noun, rest)| counted(*n, noun) + rest), ", ")
}
