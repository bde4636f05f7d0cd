//! Names and numbers as formulas.

use necklace_check::format::{CmName, Fl2, Quadratic, Rational};
use num_integer::Integer;
use num_traits::One;

use super::{
    document::{Line, formula, joined, prose},
    formula::Formula,
};
use crate::arithmetic::algebra::formula::{write_polynomial, write_residues};

/// The curve with its short name, as prose.
pub(super) const CURVE: &str = r"$X = X_{\mathrm{ns}}^{+}(p)$";

/// The generator of F_{l^2}.
pub(super) const THETA: &str = r"\theta";

/// The name of a CM point or divisor. The r of `-3r` is no variable.
pub(crate) fn point(name: impl ToString) -> Formula {
    let name = name.to_string();
    match name.strip_suffix('r') {
        Some(discriminant) => Formula::parse(discriminant) + r"\mathrm{r}",
        None => Formula::parse(&name),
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
pub(crate) fn element(coefficients: &[u32], generator: &str) -> Formula {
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

/// The product of these powers, with `times` between them. `power` writes an exponent above 1.
pub(crate) fn product(
    factors: &[(u64, u64)],
    times: &str,
    power: fn(u64, u64) -> String,
) -> String {
    let mut text = String::new();
    for &(l, k) in factors.iter().filter(|&&(_, k)| k > 0) {
        if !text.is_empty() {
            text += times;
        }
        text += &if k == 1 { l.to_string() } else { power(l, k) };
    }
    if text.is_empty() { "1".into() } else { text }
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
