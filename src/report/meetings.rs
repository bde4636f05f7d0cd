//! The claim `meetings`.

use necklace_check::format::Statement;

use super::{
    document::{Block, Line, Table, formula, joined, prose},
    notation::point,
};

/// So many primes fit in one row of a table.
const PRIMES_IN_A_ROW: usize = 10;

pub(super) fn section(statement: &Statement) -> Vec<Block> {
    if statement.meetings.is_empty() {
        return Vec::new();
    }
    let mut rows = Vec::new();
    for claim in &statement.meetings {
        let divisors = joined(claim.points.map(point).map(formula), " and ");
        let mut lines = claim
            .primes
            .chunks(PRIMES_IN_A_ROW)
            .map(|primes| joined(primes.iter().map(formula), ", "));
        let first = lines.next().unwrap_or_else(|| prose("none"));
        rows.push(vec![formula(claim.p), divisors, first]);
        rows.extend(lines.map(|primes| vec![Line::new(), Line::new(), primes]));
    }
    let head = ["$p$", "divisors", r"primes $\ell$"];
    vec![
        Block::Theorem(prose(
            r"These CM divisors of $X_{\mathrm{ns}}^{+}(p)$ meet modulo a prime $\ell$ other than $p$ exactly when $\ell$ is listed.",
        )),
        Block::Captioned(
            prose("The primes at which CM divisors meet."),
            vec![Table::new(false, &head, rows.into_iter())],
        ),
        Block::Paragraph(prose(
            "The exponents of these primes in the intersection numbers are not certified.",
        )),
    ]
}
