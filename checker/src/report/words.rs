//! The verdict on an accepted archive: a summary, or with `{:#}` the long form.

use std::fmt::{self, Formatter};

use super::layout::{counted, list, paragraph, wrapped};
use super::{full, summary};
use crate::{Audit, Checked};

impl fmt::Display for Audit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "Accepted. Below, X is the modular curve X_ns^+(p).")?;
        let trusted = self.trusted();
        let checked = format!("Checked: {}.", tally(&self.checked));
        if f.alternate() {
            full::claims(f, &self.statement)?;
            writeln!(f, "\nTaken on trust:")?;
            for theorem in trusted {
                let text = format!(
                    "{}. {} [{}]",
                    theorem.name, theorem.statement, theorem.source
                );
                wrapped(f, "  - ", &text)?;
            }
            paragraph(f, &checked)?;
        } else {
            summary::claims(f, &self.statement)?;
            let names = Vec::from_iter(trusted.iter().map(|theorem| theorem.name));
            paragraph(f, &format!("Taken on trust: {}.", names.join("; ")))?;
            wrapped(
                f,
                "",
                &format!("{checked} For details, run necklace-check with --full."),
            )?;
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
    ];
    let tally = tally.iter().filter(|row| row.0 > 0);
    list(tally.map(|(n, noun, rest)| counted(*n, noun) + rest))
}
