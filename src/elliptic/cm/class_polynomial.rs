//! The ideal classes of an imaginary quadratic order, and polynomials whose roots they index.

use std::f64::consts::PI;

use dashu_int::IBig;
use num_integer::Integer;

use crate::{
    Error, Result,
    arithmetic::algebra::{Quotient, Ring, integers::is_discriminant, poly},
    arithmetic::complex::{Approximate, Ball, Complex, exp_minus_pi_sqrt, refine, theta::Theta},
    arithmetic::number_field::{Algebraic, embedding::Embedding},
    parallel, progress,
};

/// The forms (A, B, C) of one negative discriminant with 0 <= B <= A <= C. Each stands for the
/// lattice with tau = (B + sqrt D)/2A, and for its complex conjugate.
pub(crate) struct Classes {
    abs_d: u64,
    forms: Vec<[u64; 3]>,
}

/// Whether (A, -B, C) is in the same class, so that j is real.
fn is_ambiguous(&[a, b, c]: &[u64; 3]) -> bool {
    b == 0 || b == a || a == c
}

impl Classes {
    /// Those of all the orders that contain the one of discriminant -`abs_d`.
    pub(crate) fn containing(abs_d: u64) -> Self {
        let pairs =
            (1..=(abs_d / 3).isqrt()).flat_map(|a| (abs_d % 2..=a).step_by(2).map(move |b| (a, b)));
        let forms = pairs.map(|(a, b)| [a, b, (b * b + abs_d) / (4 * a)]);
        let forms = forms
            .filter(|&[a, b, c]| a <= c && 4 * a * c == b * b + abs_d)
            .collect();
        Self { abs_d, forms }
    }

    /// Those of the order of discriminant `d` itself.
    pub(crate) fn of_order(d: i64) -> Self {
        let mut classes = Self::containing(d.unsigned_abs());
        classes.forms.retain(|[a, b, c]| a.gcd(b).gcd(c) == 1);
        classes
    }

    /// The class number.
    pub(crate) fn number(&self) -> usize {
        self.forms
            .iter()
            .map(|form| if is_ambiguous(form) { 1 } else { 2 })
            .sum()
    }

    /// The monic polynomial whose roots are their j-invariants: Hilbert's, for one order.
    pub(crate) fn polynomial(&self) -> Result<Vec<IBig>> {
        let polynomial = self.norm(&[0, 1], |q, _| Ok(vec![Theta::at(q).j()?]))?;
        Ok(polynomial.iter().map(|c| c.iter().sum()).collect())
    }

    /// The product of the x - `value`, over `Z[y]/(modulus)`. The value of a class comes from its
    /// nome and the argument of that. Its coefficients on 1, y, ... are modular functions over Q
    /// that are integral over `Z[j]`, so that the rounding is sure (Shimura's reciprocity law).
    pub(crate) fn norm(
        &self,
        modulus: &[u32],
        value: impl Fn(&Ball, f64) -> Approximate<Vec<Ball>> + Sync,
    ) -> Result<Vec<Vec<IBig>>> {
        let ring = Quotient::new(Complex, modulus.iter().map(|&c| Ball::exact(c)).collect());
        let coefficients = refine(160.0, |bits| {
            progress::stage("evaluating at the CM points", Some(self.forms.len() as u64));
            let scale = exp_minus_pi_sqrt(self.abs_d, bits)?;
            let factor = |form @ &[a, b, _]: &[u64; 3]| {
                let angle = PI * b as f64 / (2 * a) as f64;
                let nome = scale
                    .times(if b % 2 == 0 { 1 } else { -1 })
                    .root(2 * a as u32, angle)?;
                let root = value(&nome.rounded(bits), angle)?;
                let [x, y] = [Ball::real_part, Ball::imaginary_part]
                    .map(|part| Vec::from_iter(root.iter().map(part)));
                progress::step();
                Ok(match is_ambiguous(form) {
                    true => vec![ring.neg(&x), ring.one()],
                    false => vec![
                        ring.add(&ring.square(&x), &ring.square(&y)),
                        ring.times(&x, -2),
                        ring.one(),
                    ],
                })
            };
            let product = poly::product(
                &ring,
                parallel::map::<_, _, Approximate<Vec<_>>>(&self.forms, factor)?,
            );
            Ball::integers(product.iter().flatten())?;
            product
                .iter()
                .map(Ball::integers)
                .collect::<Approximate<Option<_>>>()
        })?;
        coefficients.ok_or_else(|| {
            Error::Internal(format!(
                "a class polynomial of -{} is not integral",
                self.abs_d
            ))
        })
    }
}

/// The discriminant of the order by which curves with this j have complex multiplication, if any.
///
/// The largest conjugate of j is within 2079 of exp(pi sqrt|D|) (Bilu, Masser and Zannier). That
/// leaves few D, and Hilbert's class polynomial decides.
pub(crate) fn discriminant_of(j: &Algebraic) -> Result<Option<i64>> {
    /// Every order whose class number is the degree of a field within the limits is below this.
    const LARGEST: f64 = 1e5;
    let field = j.field();
    let size = refine(64.0, |bits| {
        let conjugates =
            (0..field.places().len()).map(|place| Embedding::new(field, place, bits).embed(j));
        let mut large = conjugates.filter(|z| !z.is_below(0));
        large.try_fold(0.0, |size, z| Ok(z.settled()?.size().max(size)))
    })?;
    let estimate = (size * std::f64::consts::LN_2 / PI)
        .powi(2)
        .round()
        .min(LARGEST) as i64;
    for d in [-estimate, -3, -4, -7, -8] {
        let is_possible = d < 0 && is_discriminant(d) && (d == -estimate || estimate < 11);
        let classes = is_possible.then(|| Classes::of_order(d));
        if let Some(classes) =
            classes.filter(|classes| field.degree().is_multiple_of(classes.number()))
        {
            let polynomial =
                Vec::from_iter(classes.polynomial()?.into_iter().map(|c| field.whole(c)));
            if poly::evaluate(field, &polynomial, j).is_zero() {
                return Ok(Some(d));
            }
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn class_numbers_are_the_tabulated_ones() {
        let d = [-3, -4, -12, -15, -23, -28, -47, -56, -99, -163, -824];
        assert_eq!(
            d.map(|d| Classes::of_order(d).number()),
            [1, 1, 1, 2, 3, 1, 5, 4, 2, 1, 20]
        );
    }

    /// The values are PARI's `polclass`.
    #[test]
    fn small_discriminants() {
        let cases: [(u64, &[i64]); 6] = [
            (3, &[0, 1]),
            (4, &[-1728, 1]),
            (12, &[0, -54000, 1]),
            (15, &[-121287375, 191025, 1]),
            (23, &[12771880859375, -5151296875, 3491750, 1]),
            (163, &[262537412640768000, 1]),
        ];
        for (n, expected) in cases {
            let expected: Vec<IBig> = expected.iter().map(|&c| c.into()).collect();
            assert_eq!(
                Classes::containing(n).polynomial().unwrap(),
                expected,
                "{n}"
            );
        }
    }
}
