//! Numbers of a certificate, and words of the checker, as formulas.

use necklace_check::format::{CmName, Fl2, Quadratic, Rational};
use num_integer::Integer;
use num_traits::One;

use super::{
    document::{Line, Span, formula, joined, prose},
    formula::Formula,
};
use crate::arithmetic::algebra::formula::{write_polynomial, write_residues};

/// The generator of F_{l^2}.
pub(super) const THETA: &str = r"\theta";

/// The name of a CM point.
pub(super) fn point(name: CmName) -> Formula {
    Formula::parse(&typeset_name(name))
}

/// The name of a CM point or divisor in TeX, where the r of `-3r` is no variable.
pub(crate) fn typeset_name(name: impl ToString) -> String {
    let name = name.to_string();
    match name.strip_suffix('r') {
        Some(discriminant) => format!(r"{discriminant}\mathrm{{r}}"),
        None => name,
    }
}

/// Names of CM points, as in `-7, -8 and -163`.
pub(super) fn points(names: &[CmName]) -> Line {
    let name = |&name: &CmName| formula(point(name));
    match names {
        [] => Line::new(),
        [only] => name(only),
        [rest @ .., last] => [
            joined(rest.iter().map(name), ", "),
            prose(" and "),
            name(last),
        ]
        .concat(),
    }
}

/// An element of a finite field, from its coefficients on the powers of `generator`, which is a
/// literal such as [`THETA`]. The constant term comes first.
pub(super) fn element(coefficients: &[u32], generator: &str) -> Formula {
    Formula::polynomial(
        coefficients.iter().map(Formula::from),
        &Formula::parse(generator),
    )
}

/// A polynomial in x, constant term first, whose coefficients are each an [`element`] of a field
/// of any degree.
pub(super) fn polynomial(coefficients: &[impl AsRef<[u32]>], generator: &str) -> Formula {
    let elements = coefficients.iter().map(|c| element(c.as_ref(), generator));
    Formula::polynomial(elements, &Formula::parse("x"))
}

/// A polynomial in x over F_{l^2} as Sage and PARI read it, with t for theta.
pub(super) fn plain_polynomial(coefficients: &[Fl2]) -> String {
    let elements = coefficients.iter().map(|c| write_residues(c, "t"));
    write_polynomial(elements.collect(), "x")
}

/// a + b sqrt(D), over one denominator.
pub(super) fn quadratic(number: &Quadratic) -> Formula {
    over_one_denominator(number, r"\sqrt{D}")
}

/// The number with these coordinates on the powers of the literal `generator`.
pub(super) fn over_one_denominator(coordinates: &[Rational], generator: &str) -> Formula {
    let denominators = coordinates.iter().map(|c| c.0.denom().clone());
    let denominator = denominators
        .reduce(|a, b| a.lcm(&b))
        .unwrap_or_else(One::one);
    let numerators = coordinates
        .iter()
        .map(|c| Formula::from(&c.0 * &denominator));
    let sum = Formula::polynomial(numerators, &Formula::parse(generator));
    if denominator.is_one() {
        sum
    } else {
        sum.as_factor() + "/" + denominator
    }
}

/// The checker writes for a terminal. This sets the formulas that it is known to use, and all
/// else stays text.
pub(super) fn typeset(ascii: &str) -> Line {
    let formulas = [
        ("X_ns^+(p)", r"X_{\mathrm{ns}}^{+}(p)"),
        ("Z[1/p]", r"\mathbb{Z}[1/p]"),
        ("zeta_p + 1/zeta_p", r"\zeta_{p} + 1/\zeta_{p}"),
        ("Phi_p(j(E), x)", r"\Phi_{p}(j(E), x)"),
        ("x^2 + ny^2", "x^{2} + ny^{2}"),
        ("(O/pO)*", r"(O/pO)^{\times}"),
        ("(p - 1)/2", "(p - 1)/2"),
        ("E[p]", "E[p]"),
        ("p > 7", "p > 7"),
        ("p + 1", "p + 1"),
    ];
    let split = formulas.into_iter().find_map(|(plain, tex)| {
        let (before, after) = ascii.split_once(plain)?;
        Some([typeset(before), formula(tex), typeset(after)].concat())
    });
    split.unwrap_or_else(|| ascii.split_inclusive(' ').flat_map(word).collect())
}

/// Sets the variable or the negative number with which `text` begins.
fn word(text: &str) -> Line {
    let ends = |&(i, c): &(usize, char)| !(c.is_alphanumeric() || i == 0);
    let end = text.char_indices().find(ends);
    let (head, rest) = text.split_at(end.map_or(text.len(), |(i, _)| i));
    let tex = match head {
        "l" => r"\ell",
        "Q" => r"\mathbb{Q}",
        "D" | "E" | "j" | "p" => head,
        _ if head.parse::<i32>().is_ok_and(i32::is_negative) => head,
        _ => return vec![Span::Text(text.to_owned())],
    };
    vec![
        Span::Formula(Formula::parse(tex)),
        Span::Text(rest.to_owned()),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_polynomial_over_the_quadratic_field_is_written_both_ways() {
        let mut coefficients = vec![[0, 0]; 12];
        coefficients[..3].copy_from_slice(&[[3, 1], [0, 2], [4, 5]]);
        coefficients[11] = [1, 0];
        let plain = plain_polynomial(&coefficients);
        assert_eq!(plain, "x^11 + (5*t + 4)*x^2 + 2*t*x + t + 3");
        assert_eq!(
            polynomial(&coefficients, THETA),
            Formula::parse(r"x^{11} + (5\theta + 4)x^{2} + 2\theta x + \theta + 3")
        );
    }

    #[test]
    fn the_generator_may_have_any_degree() {
        let coefficients = [vec![1, 0, 0, 2], vec![0, 0, 3], vec![], vec![0, 1, 1]];
        assert_eq!(
            polynomial(&coefficients, "z"),
            Formula::parse("(z^{2} + z)x^{3} + 3z^{2}x + 2z^{3} + 1")
        );
    }
}
