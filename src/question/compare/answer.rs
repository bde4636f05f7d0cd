//! The answer of `compare`.

use serde_json::value::RawValue;

use super::{json, text};
use crate::{
    ClosedPoint, CmDivisor, Comparison, Level, Point, PrimeIdeal, Reduction, Result, compare,
    modular::local::{common_points, point_of_divisor},
    parallel,
    question::{
        Answer, Format, View,
        shared::{
            reading,
            scene::{Scene, divisor},
        },
    },
    reduce,
    report::svg::svg,
};

/// Whether two points or CM divisors meet modulo a prime, and where.
#[derive(Clone, Debug)]
pub struct Compared {
    level: Level,
    l: u32,
    read: String,
    outcome: Outcome,
}

/// What was compared, and what came of it.
#[derive(Clone, Debug)]
enum Outcome {
    /// Two points, which have a common one just when they are equal.
    Points {
        points: Box<[Reduction; 2]>,
        comparison: Box<Comparison>,
        common: Vec<CommonPoint>,
    },
    /// A divisor, and a point or another divisor.
    Divisor { common: Vec<CommonPoint> },
}

impl Outcome {
    fn of_points(points: [Reduction; 2], comparison: Comparison) -> Self {
        let common = comparison.is_equal().then(|| {
            let closed = ClosedPoint {
                point: points[0].clone(),
                degree: points[0].field().degree(),
                multiplicity: 1,
            };
            (closed, 1)
        });
        Self::Points {
            points: Box::new(points),
            comparison: Box::new(comparison),
            common: Vec::from_iter(common),
        }
    }

    fn of_divisor_and_point(divisor: &CmDivisor, point: &Reduction) -> Result<Self> {
        let common = point_of_divisor(point, divisor)?.map(|closed| (closed, 1));
        Ok(Self::Divisor {
            common: Vec::from_iter(common),
        })
    }

    fn of_point_and_divisor(point: &Reduction, divisor: &CmDivisor) -> Result<Self> {
        let common = point_of_divisor(point, divisor)?.map(|closed| {
            let in_divisor = closed.multiplicity;
            let in_point = ClosedPoint {
                multiplicity: 1,
                ..closed
            };
            (in_point, in_divisor)
        });
        Ok(Self::Divisor {
            common: Vec::from_iter(common),
        })
    }
}

/// A closed point that both have, with its multiplicity in the first and then in the second.
type CommonPoint = (ClosedPoint, usize);

impl Compared {
    /// Compares any two, each with its choice of a point as for [`reduce`].
    ///
    /// # Errors
    /// As [`reduce`] and [`reduce_divisor`](crate::reduce_divisor) do.
    pub fn new(
        level: &Level,
        points: &[Point; 2],
        prime: &PrimeIdeal,
        choices: [Option<usize>; 2],
    ) -> Result<Self> {
        let l = prime.l();
        let read = reading::reduced(points, prime);
        let reduced = |i: usize| reduce(level, &points[i], prime, choices[i]);
        let first_divisor = points[0].as_divisor(level, choices[0])?;
        let second_divisor = points[1].as_divisor(level, choices[1])?;
        let outcome = match (first_divisor, second_divisor) {
            (Some(first), Some(second)) => Outcome::Divisor {
                common: common_points(&first, &second, l.into())?,
            },
            (Some(first), None) => Outcome::of_divisor_and_point(&first, &reduced(1)?)?,
            (None, Some(second)) => Outcome::of_point_and_divisor(&reduced(0)?, &second)?,
            (None, None) => {
                let (first, second) = parallel::join(|| reduced(0), || reduced(1));
                let points = [first?, second?];
                let comparison = compare(&points[0], &points[1])?;
                Outcome::of_points(points, comparison)
            }
        };
        Ok(Self {
            level: *level,
            l,
            read,
            outcome,
        })
    }

    /// Compares two points that are already reduced, as [`Reduction::is_same_point`] does.
    ///
    /// # Errors
    /// If they differ in p or l.
    pub fn of_reductions(points: [Reduction; 2]) -> Result<Self> {
        let comparison = points[0].compare_in_closure(&points[1])?;
        let first = points[0].clone();
        Ok(Self::already_reduced(
            &first,
            Outcome::of_points(points, comparison),
        ))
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
        let outcome = if is_first {
            Outcome::of_divisor_and_point(divisor, point)?
        } else {
            Outcome::of_point_and_divisor(point, divisor)?
        };
        Ok(Self::already_reduced(point, outcome))
    }

    /// The answer for results that were given reduced, at the p and l of `point`.
    fn already_reduced(point: &Reduction, outcome: Outcome) -> Self {
        let l = point.field().base().modulus();
        Self {
            level: *point.level(),
            l,
            read: format!("read: results that are already reduced mod {l}"),
            outcome,
        }
    }

    /// Whether they have a point in common. Two points meet when they are equal.
    pub fn meet(&self) -> bool {
        !self.common().is_empty()
    }

    /// The closed points that they share. Two equal points share one over their residue field.
    pub fn common(&self) -> &[CommonPoint] {
        match &self.outcome {
            Outcome::Points { common, .. } | Outcome::Divisor { common } => common,
        }
    }

    /// The two points with the reason for the verdict, unless a class number is above one.
    pub(super) fn points(&self) -> Option<(&[Reduction; 2], &Comparison)> {
        match &self.outcome {
            Outcome::Points {
                points, comparison, ..
            } => Some((points, comparison)),
            Outcome::Divisor { .. } => None,
        }
    }

    /// The answer as text or JSON, or a picture of the two points or else of the common ones.
    ///
    /// # Errors
    /// For any other format.
    pub fn show(&self, format: Format) -> Result<String> {
        match format {
            Format::Text | Format::FullText => Ok(self.text(format == Format::FullText)),
            Format::Json => Ok(json::comparison(
                &self.level,
                self.l,
                self.points(),
                self.common(),
            )),
            Format::Svg => Ok(self.picture()),
            Format::Gp | Format::Sage | Format::Latex => format.refuse("a comparison"),
        }
    }

    fn text(&self, full: bool) -> String {
        match &self.outcome {
            Outcome::Points {
                points, comparison, ..
            } => text::comparison(points, comparison, &self.read),
            Outcome::Divisor { common } => text::meeting(common, &self.read, full),
        }
    }

    fn picture(&self) -> String {
        match &self.outcome {
            Outcome::Points { points, .. } => {
                let scenes = Vec::from_iter(points.iter().filter_map(Scene::of_reduction));
                svg(&divisor::picture(&scenes))
            }
            Outcome::Divisor { common } => {
                let closed = Vec::from_iter(common.iter().map(|(closed, _)| closed.clone()));
                svg(&divisor::picture(&divisor::scenes(&closed)))
            }
        }
    }
}

impl Answer for Compared {
    fn write(&self, view: View) -> Result<String> {
        self.show(view.format)
    }

    /// The two points in full, unless a class number is above one.
    fn parts(&self) -> Result<String> {
        let points = self.points().into_iter().flat_map(|(points, _)| points);
        let mut objects = Vec::new();
        for point in points {
            let object = RawValue::from_string(point.write(Format::Json.into())?);
            objects.push(object.expect("a point is written as JSON"));
        }
        Ok(serde_json::to_string(&objects).expect("it is plain data"))
    }
}
