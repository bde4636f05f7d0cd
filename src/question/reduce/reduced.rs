//! The answer of `reduce`.

use crate::{
    ClosedPoint, Level, Point, PrimeIdeal, Reduction, Result,
    question::{
        Format,
        shared::{
            reading,
            scene::{divisor, json, script, text},
        },
    },
    reduce, reduce_divisor,
    report::svg::svg,
};

/// A point modulo a prime, or a CM divisor modulo the rational prime below it.
#[derive(Clone, Debug)]
pub struct Reduced {
    read: String,
    outcome: Outcome,
}

/// What the reduction is.
#[derive(Clone, Debug)]
enum Outcome {
    /// A point that is no CM divisor by itself.
    Point(Reduction),
    /// A CM point of class number one, which is both a point and a divisor.
    CmPoint(ClosedPoint),
    /// A CM divisor whose class number is above one.
    Divisor(Vec<ClosedPoint>),
}

impl Reduced {
    /// Reduces any point or divisor.
    ///
    /// # Errors
    /// As [`reduce`] and [`reduce_divisor`] do.
    pub fn new(
        level: &Level,
        point: &Point,
        prime: &PrimeIdeal,
        choice: Option<usize>,
    ) -> Result<Self> {
        let read = reading::reduced(std::slice::from_ref(point), prime);
        let outcome = if let Some(divisor) = point.as_divisor(level, choice)? {
            Outcome::Divisor(reduce_divisor(&divisor, prime.l().into())?)
        } else {
            let point = reduce(level, point, prime, choice)?;
            if point.cm().is_some_and(|cm| cm.degree() == 1) {
                Outcome::CmPoint(ClosedPoint {
                    point,
                    degree: 1,
                    multiplicity: 1,
                })
            } else {
                Outcome::Point(point)
            }
        };
        Ok(Self { read, outcome })
    }

    /// The point, unless the class number of a divisor is above one.
    pub fn point(&self) -> Option<&Reduction> {
        match &self.outcome {
            Outcome::Point(point) => Some(point),
            Outcome::CmPoint(closed) => Some(&closed.point),
            Outcome::Divisor(_) => None,
        }
    }

    /// The closed points of a CM divisor, of any class number. Any other point has none.
    pub fn divisor(&self) -> &[ClosedPoint] {
        match &self.outcome {
            Outcome::Point(_) => &[],
            Outcome::CmPoint(closed) => std::slice::from_ref(closed),
            Outcome::Divisor(points) => points,
        }
    }

    /// The answer, in any format.
    ///
    /// # Errors
    /// For a picture of a cusp.
    pub fn show(&self, format: Format) -> Result<String> {
        match &self.outcome {
            Outcome::Point(point) => self.show_point(point, format),
            Outcome::CmPoint(closed) => self.show_point(&closed.point, format),
            Outcome::Divisor(points) => self.show_divisor(points, format),
        }
    }

    fn show_point(&self, point: &Reduction, format: Format) -> Result<String> {
        match format {
            Format::Text | Format::FullText => Ok(text::reduction(
                point,
                Some(&self.read),
                format == Format::FullText,
            )),
            Format::Json => Ok(json::reduction(point, self.divisor())),
            Format::Gp | Format::Sage | Format::Svg | Format::Latex => point.show(format),
        }
    }

    fn show_divisor(&self, points: &[ClosedPoint], format: Format) -> Result<String> {
        let scripts = |system: &script::System| {
            divisor::scenes(points)
                .iter()
                .map(|scene| system.scene(scene))
                .collect()
        };
        Ok(match format {
            Format::Text | Format::FullText => {
                divisor::text(points, &self.read, format == Format::FullText)
            }
            Format::Json => json::divisor(points),
            Format::Gp => scripts(&script::GP),
            Format::Sage => scripts(&script::SAGE),
            Format::Svg => svg(&divisor::picture(&divisor::scenes(points))),
            Format::Latex => return format.refuse("a divisor"),
        })
    }
}
