//! The answer of `reduce`.

use super::{json, text};
use crate::{
    ClosedPoint, CmDivisor, Error, Level, Point, PrimeIdeal, Reduction, Result,
    question::{
        Answer, Format, View,
        shared::{
            reading,
            scene::{Scene, divisor, script},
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
    pub(super) fn new(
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
    pub(super) fn point(&self) -> Option<&Reduction> {
        match &self.outcome {
            Outcome::Point(point) => Some(point),
            Outcome::CmPoint(closed) => Some(&closed.point),
            Outcome::Divisor(_) => None,
        }
    }

    /// The closed points of a CM divisor, of any class number. Any other point has none.
    fn divisor(&self) -> &[ClosedPoint] {
        match &self.outcome {
            Outcome::Point(_) => &[],
            Outcome::CmPoint(closed) => std::slice::from_ref(closed),
            Outcome::Divisor(points) => points,
        }
    }
}

impl Answer for Reduced {
    fn write(&self, view: View) -> Result<String> {
        match self.point() {
            Some(point) => write_point(point, self.divisor(), Some(&self.read), view.format),
            None => write_divisor(self.divisor(), &self.read, view.format),
        }
    }

    fn reduced_point(&self) -> Option<&Reduction> {
        self.point()
    }

    fn reduced_divisor(&self) -> Option<CmDivisor> {
        self.divisor().first()?.point.cm()
    }
}

impl Answer for Reduction {
    fn write(&self, view: View) -> Result<String> {
        write_point(self, &[], None, view.format)
    }

    fn reduced_point(&self) -> Option<&Reduction> {
        Some(self)
    }
}

/// A CM point is a `divisor` too.
fn write_point(
    point: &Reduction,
    divisor: &[ClosedPoint],
    read: Option<&str>,
    format: Format,
) -> Result<String> {
    Ok(match format {
        Format::Text => text::reduction(point, read, false),
        Format::FullText => text::reduction(point, read, true),
        Format::Json => json::reduction(point, divisor),
        Format::Gp => script::GP.reduction(point),
        Format::Sage => script::SAGE.reduction(point),
        Format::Svg => {
            let cause = "the point reduces to a cusp, which has no necklace to draw";
            let scene = Scene::of_reduction(point).ok_or(Error::NoSuchObject(cause.into()))?;
            svg(&scene.picture())
        }
        Format::Latex => return format.refuse("a point"),
    })
}

fn write_divisor(points: &[ClosedPoint], read: &str, format: Format) -> Result<String> {
    let scripts = |system: &script::System| {
        let scenes = divisor::scenes(points);
        scenes.iter().map(|scene| system.scene(scene)).collect()
    };
    Ok(match format {
        Format::Text => text::divisor(points, read, false),
        Format::FullText => text::divisor(points, read, true),
        Format::Json => json::divisor(points),
        Format::Gp => scripts(&script::GP),
        Format::Sage => scripts(&script::SAGE),
        Format::Svg => svg(&divisor::picture(&divisor::scenes(points))),
        Format::Latex => return format.refuse("a divisor"),
    })
}
