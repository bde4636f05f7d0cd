//! From a number field to the complex numbers, and back.

use dashu_int::IBig;

use super::{Algebraic, NumberField};
use crate::arithmetic::complex::{Approximate, Ball, roots};

/// A real embedding, or one of a conjugate pair, at some precision.
#[derive(Debug)]
pub(crate) struct Embedding {
    theta: Ball,
    bits: f64,
    /// The coefficients of g/(x - theta), doubled for a conjugate pair.
    dual: Vec<Ball>,
}

impl Embedding {
    pub(crate) fn new(field: &NumberField, place: usize, bits: f64) -> Self {
        let theta = roots::refine(field.modulus(), &field.places()[place], bits);
        let copies = if theta.is_real() { 1 } else { 2 };
        let coefficient = |i| theta.evaluate(&field.modulus()[i..]).times(copies);
        let dual = (1..=field.degree()).map(coefficient).collect();
        Self { theta, bits, dual }
    }

    pub(crate) fn is_real(&self) -> bool {
        self.theta.is_real()
    }

    /// The image of x. It is exact only if x is zero.
    pub(crate) fn embed(&self, x: &Algebraic) -> Ball {
        let value = self.theta.evaluate(x.numerator()).rounded(self.bits);
        if x.denominator().is_one() {
            value
        } else {
            value.divided_by(x.denominator().clone())
        }
    }

    /// A weight w such that, for an algebraic integer x, the real parts of w x add up over the
    /// embeddings to an integer. The multipliers are arbitrary: with them numbers that are not
    /// the images of one x have no reason to do so.
    pub(crate) fn weight(&self, seed: u64) -> Ball {
        let multiplier = |i: u64| ((seed + i).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 44 | 1) as i64;
        let terms = self.dual.iter().zip(1..);
        terms.map(|(c, i)| c.times(multiplier(i * i))).sum()
    }
}

/// The elements x_i with the images `values[place][i]` for which `scales[i]` x_i is an algebraic
/// integer, or `None` if there are none.
pub(crate) fn recognise(
    field: &NumberField,
    embeddings: &[&Embedding],
    values: &[Vec<Ball>],
    scales: &[IBig],
) -> Approximate<Option<Vec<Algebraic>>> {
    // By Lagrange's formula these sums are the coefficients of x g'(theta), which is in Z[theta].
    let places = || embeddings.iter().zip(values);
    let coefficient = |i: usize, k: usize| {
        let sum: Ball = places()
            .map(|(at, x)| (&x[i] * &at.dual[k]).real_part())
            .sum();
        sum * Ball::exact(scales[i].clone())
    };
    let n = field.degree();
    let balls = Vec::from_iter((0..scales.len() * n).map(|i| coefficient(i / n, i % n)));
    let is_real = places().all(|(at, x)| !at.is_real() || x.iter().all(Ball::may_be_real));
    let Some(numerators) = Ball::integers(&balls)?.filter(|_| is_real) else {
        return Ok(None);
    };
    let unit = field.different().inverse().expect("no repeated root");
    let element = |(numerator, scale): (&[IBig], _)| {
        (Algebraic::new(field, numerator.to_vec(), IBig::ONE) * &unit).scaled(&IBig::ONE, scale)
    };
    Ok(Some(
        numerators.chunks(n).zip(scales).map(element).collect(),
    ))
}
