//! Necklaces over number fields, and their reduction.

mod command;
mod compute;
use crate::expected;
mod ideals;
mod reduce;
mod scripts;

use necklaces::{
    Algebraic, EllipticCurve, Level, NumberField, Point, RationalNecklace, Result, input,
    rational_necklaces,
};

fn field(polynomial: &str) -> NumberField {
    input::field(polynomial).unwrap()
}

fn element(text: &str, field: &NumberField) -> Algebraic {
    input::element(text, field).unwrap()
}

fn level(p: u64) -> Level {
    Level::new(p).unwrap()
}

fn curve(text: &str, field: &NumberField) -> EllipticCurve {
    match input::point(text, field).unwrap() {
        Point::Curve(curve) => curve,
        point => panic!("{point:?} is not a curve"),
    }
}

fn necklaces(p: u64, polynomial: &str, text: &str) -> Result<Vec<RationalNecklace>> {
    rational_necklaces(&level(p), &curve(text, &field(polynomial)))
}

fn evaluate(polynomial: &[Algebraic], x: &Algebraic) -> Algebraic {
    let lift = |c: &Algebraic| x.field().rational(&c.to_rational().unwrap());
    polynomial
        .iter()
        .rev()
        .fold(x.field().integer(0), |value, c| value * x + lift(c))
}
