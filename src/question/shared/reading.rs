//! What was read, so that nobody takes an answer for that of another question.

use crate::{NumberField, Point, PrimeIdeal};

/// Said of an equation that was made from a j-invariant alone.
pub(crate) const OUR_MODEL: &str = "the model is ours: another system may take a twist of it";

/// A formula of more characters than this is cut.
const LONGEST: usize = 400;

/// `read: cm:-7 and [0, 0, 1, -1, 0] over Q`.
pub(crate) fn points(points: &[Point], field: &NumberField) -> String {
    let names: Vec<String> = points.iter().map(name).collect();
    format!("read: {} over {field}", names.join(" and "))
}

/// The same, with the prime of reduction.
pub(crate) fn reduced(all: &[Point], prime: &PrimeIdeal) -> String {
    format!("{}, at the prime {prime}", points(all, prime.field()))
}

pub(crate) fn name(point: &Point) -> String {
    let name = match point {
        Point::Curve(curve) if curve.is_our_model() => format!("j:{}", curve.j()),
        _ => point.to_string(),
    };
    shortened(&name)
}

/// The formula, cut if it is long.
pub(crate) fn shortened(formula: &str) -> String {
    match formula.len() {
        length if length > LONGEST => format!("{formula:.LONGEST$}... ({length} characters)"),
        _ => formula.into(),
    }
}
