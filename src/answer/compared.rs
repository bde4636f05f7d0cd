//! The answer of `compare`.

use super::Format;
use crate::{
    ClosedPoint, CmDivisor, Comparison, Level, Point, PrimeIdeal, Reduction, Result, compare,
    local::{common_points, point_of_divisor},
    parallel, reduce,
    render::{
        local::{Scene, divisor, json, verdict},
        reading,
        svg::svg,
    },
};

/// Whether two points or CM divisors meet modulo a prime, and where.
#[derive(Clone, Debug)]
pub struct Compared {
    level: Level,
    l: u32,
    read: String,
    points: Option<([Reduction; 2], Comparison)>,
    common: Vec<CommonPoint>,
}

/// A closed point that both have, with its multiplicity in the first and then in the second.
pub type CommonPoint = (ClosedPoint, usize);

impl Compared {
    /// Compares any two, each with its choice of a point as for [`reduce`].
    ///
    /// # Errors
    /// As [`Reduced::new`](super::Reduced::new) does.
    pub fn new(
        level: &Level,
        points: &[Point; 2],
        prime: &PrimeIdeal,
        choices: [Option<usize>; 2],
    ) -> Result<Self> {
        let l = prime.l();
        let read = reading::reduced(points, prime);
        let reduced = |i: usize| reduce(level, &points[i], prime, choices[i]);
        let with_point = |i: usize, divisor: CmDivisor| point_of_divisor(&reduced(i)?, &divisor);
        let [first, second] = [0, 1].map(|i| points[i].as_divisor(level, choices[i]));
        let (points, common) = match (first?, second?) {
            (Some(first), Some(second)) => (None, common_points(&first, &second, l.into())?),
            (Some(first), None) => (
                None,
                Vec::from_iter(with_point(1, first)?.map(|closed| (closed, 1))),
            ),
            (None, Some(second)) => {
                let swap = |closed: ClosedPoint| {
                    (
                        ClosedPoint {
                            multiplicity: 1,
                            ..closed.clone()
                        },
                        closed.multiplicity,
                    )
                };
                (None, Vec::from_iter(with_point(0, second)?.map(swap)))
            }
            (None, None) => {
                let (first, second) = parallel::join(|| reduced(0), || reduced(1));
                let points = [first?, second?];
                let comparison = compare(&points[0], &points[1])?;
                let point = points[0].clone();
                let closed = ClosedPoint {
                    degree: point.field().degree(),
                    point,
                    multiplicity: 1,
                };
                let common = Vec::from_iter(comparison.is_equal().then_some((closed, 1)));
                (Some((points, comparison)), common)
            }
        };
        Ok(Self {
            level: *level,
            l,
            read,
            points,
            common,
        })
    }

    /// Compares two points that are already reduced, as [`Reduction::is_same_point`] does.
    ///
    /// # Errors
    /// If they differ in p or l, or are conjugate over fields with no standard isomorphism.
    pub fn of_reductions(points: [Reduction; 2]) -> Result<Self> {
        let comparison = points[0].compare_in_closure(&points[1])?;
        let closed = ClosedPoint {
            point: points[0].clone(),
            degree: points[0].field().degree(),
            multiplicity: 1,
        };
        let common = Vec::from_iter(comparison.is_equal().then_some((closed, 1)));
        let compared = Self::at(&points[0], common);
        Ok(Self {
            points: Some((points, comparison)),
            ..compared
        })
    }

    /// Compares a reduced point with a divisor, which comes first in the answer if `is_first`.
    ///
    /// # Errors
    /// If they differ in p, and as [`reduce_divisor`](crate::reduce_divisor) does.
    pub fn with_divisor(point: &Reduction, divisor: &CmDivisor, is_first: bool) -> Result<Self> {
        if point.level().p() != divisor.level().p() {
            let cause = "the point and the divisor differ in p";
            return Err(crate::Error::BadInput(cause.into()));
        }
        let common = point_of_divisor(point, divisor)?.map(|mut closed| {
            if is_first {
                return (closed, 1);
            }
            let multiplicity = std::mem::replace(&mut closed.multiplicity, 1);
            (closed, multiplicity)
        });
        Ok(Self::at(point, Vec::from_iter(common)))
    }

    fn at(point: &Reduction, common: Vec<CommonPoint>) -> Self {
        let l = point.field().base().modulus();
        Self {
            level: *point.level(),
            l,
            read: format!("read: results that are already reduced mod {l}"),
            points: None,
            common,
        }
    }

    /// Whether they have a point in common. Two points meet when they are equal.
    pub fn meet(&self) -> bool {
        !self.common.is_empty()
    }

    /// The closed points that they share. Two equal points share one over their residue field.
    pub fn common(&self) -> &[CommonPoint] {
        &self.common
    }

    /// The two points with the reason for the verdict, unless a class number is above one.
    pub fn points(&self) -> Option<(&[Reduction; 2], &Comparison)> {
        self.points
            .as_ref()
            .map(|(points, comparison)| (points, comparison))
    }

    /// The answer as text or JSON, or a picture of the two points or else of the common ones.
    ///
    /// # Errors
    /// For any other format.
    pub fn show(&self, format: Format) -> Result<String> {
        let closed = Vec::from_iter(self.common.iter().map(|(closed, _)| closed.clone()));
        Ok(match (self.points(), format) {
            (Some((points, comparison)), Format::Text | Format::FullText) => {
                verdict::comparison(points, comparison, &self.read)
            }
            (None, Format::Text | Format::FullText) => divisor::meeting(&self.common, &self.read),
            (points, Format::Json) => json::comparison(&self.level, self.l, points, &self.common),
            (Some((points, _)), Format::Svg) => svg(&divisor::picture(&Vec::from_iter(
                points.iter().filter_map(Scene::of_reduction),
            ))),
            (None, Format::Svg) => svg(&divisor::picture(&divisor::scenes(&closed))),
            _ => return format.refuse("a comparison"),
        })
    }
}
