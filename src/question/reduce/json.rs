//! The answer of `reduce` for scripts.

use serde::Serialize;

use crate::{
    ClosedPoint, Reduction,
    arithmetic::finite::Finite,
    modular::local::schema::Header,
    question::shared::scene::json::{
        ClosedEntry, Curve, PointEntry, closed_entry, point_entry, write,
    },
};

#[derive(Serialize)]
struct ReductionAnswer {
    #[serde(flatten)]
    header: Header,
    #[serde(flatten)]
    point: Option<PointEntry>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    divisor: Vec<ClosedEntry>,
}

/// A CM point is a `divisor` too, which does not repeat the curve.
pub(super) fn reduction(reduction: &Reduction, divisor: &[ClosedPoint]) -> String {
    write(&ReductionAnswer {
        header: Header::new(reduction.level(), reduction.field().characteristic()),
        point: Some(point_entry(reduction, Curve::Included)),
        divisor: divisor
            .iter()
            .map(|closed| closed_entry(closed, Curve::LeftOut))
            .collect(),
    })
}

/// The divisor has at least one point.
pub(super) fn divisor(points: &[ClosedPoint]) -> String {
    let first = &points[0].point;
    write(&ReductionAnswer {
        header: Header::new(first.level(), first.field().characteristic()),
        point: None,
        divisor: points
            .iter()
            .map(|closed| closed_entry(closed, Curve::Included))
            .collect(),
    })
}
