//! Pasted forms against clean ones, refusals with their places, and random texts.

mod forms;
mod pasted;
mod properties;
mod refusals;

use crate::{EllipticCurve, Point, arithmetic::number_field::NumberField};

fn rationals() -> NumberField {
    NumberField::rationals()
}

/// The point of a curve over Q, built without the parser.
fn curve(a_invariants: [i64; 5]) -> Point {
    Point::Curve(EllipticCurve::new(a_invariants.map(|a| rationals().integer(a))).unwrap())
}

/// The field of a polynomial given constant term first, built without the parser.
fn number_field(coefficients: &[i64], variable: &str) -> NumberField {
    let coefficients = coefficients
        .iter()
        .map(|&c| num_bigint::BigInt::from(c).into());
    NumberField::new(coefficients.collect(), variable).unwrap()
}
