//! The claims `rational_points` and `meetings`.

use necklace_check::format::{RationalPointsClaim, Statement};

use super::{
    document::{Block, Line, Table, counted, formula, joined, prose},
    formula::Formula,
    notation::{over_one_denominator, point},
};

/// So many primes fit in one row of a table.
const PRIMES_IN_A_ROW: usize = 10;

pub(super) fn rational_points(statement: &Statement) -> Vec<Block> {
    statement.rational_points.iter().map(bounds).collect()
}

fn bounds(claim: &RationalPointsClaim) -> Block {
    let RationalPointsClaim { p, least, most, .. } = claim;
    let mut line = prose(format!(r"The curve $X_{{\mathrm{{ns}}}}^{{+}}({p})$ has "));
    let points = counted(*most as usize, "point");
    line.extend(prose(if least == most {
        format!("exactly {points}")
    } else {
        format!("at least {least} and at most {points}")
    }));
    line.extend(prose(r" over $\mathbb{Q}$"));
    if claim.field.len() > 2 {
        let coefficients = claim.field.iter().map(|c| Formula::from(&c.0));
        let modulus = Formula::polynomial(coefficients, &Formula::parse("x"));
        line.extend(formula(Formula::parse("[x]/(") + modulus + ")"));
    }
    line.extend(prose(" above "));
    line.extend(formula(
        Formula::parse("j = ") + over_one_denominator(&claim.j, "x"),
    ));
    line.extend(prose(if least == most {
        "."
    } else {
        ". The bounds differ, so the exact number is not certified."
    }));
    Block::Theorem(line)
}

pub(super) fn meetings(statement: &Statement) -> Vec<Block> {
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
