//! The answer of `reduce`.

use super::Format;
use crate::{
    ClosedPoint, Level, Point, PrimeIdeal, Reduction, Result, reduce, reduce_divisor,
    render::{
        local::{divisor, json, script, text},
        reading,
        svg::svg,
    },
};

/// A point modulo a prime, or a CM divisor modulo the rational prime below it.
#[derive(Clone, Debug)]
pub struct Reduced {
    read: String,
    point: Option<Reduction>,
    divisor: Vec<ClosedPoint>,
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
        if let Some(divisor) = point.as_divisor(level, choice)? {
            return Ok(Self {
                read,
                point: None,
                divisor: reduce_divisor(&divisor, prime.l().into())?,
            });
        }
        let point = reduce(level, point, prime, choice)?;
        let is_divisor = point.cm().is_some_and(|cm| cm.degree() == 1);
        let divisor = Vec::from_iter(is_divisor.then(|| ClosedPoint {
            point: point.clone(),
            degree: 1,
            multiplicity: 1,
        }));
        Ok(Self {
            read,
            point: Some(point),
            divisor,
        })
    }

    /// The point, unless the class number of a divisor is above one.
    pub fn point(&self) -> Option<&Reduction> {
        self.point.as_ref()
    }

    /// The closed points of a CM divisor, of any class number. Any other point has none.
    pub fn divisor(&self) -> &[ClosedPoint] {
        &self.divisor
    }

    /// The answer, in any format.
    ///
    /// # Errors
    /// For a picture of a cusp.
    pub fn show(&self, format: Format) -> Result<String> {
        let full = format == Format::FullText;
        let scenes = || divisor::scenes(&self.divisor);
        Ok(match (&self.point, format) {
            (Some(point), Format::Text | Format::FullText) => {
                text::reduction(point, Some(&self.read), full)
            }
            (Some(point), Format::Json) => json::reduction(point, &self.divisor),
            (Some(point), _) => point.show(format)?,
            (None, Format::Text | Format::FullText) => {
                divisor::text(&self.divisor, &self.read, full)
            }
            (None, Format::Json) => json::divisor(&self.divisor),
            (None, Format::Gp) => scenes()
                .iter()
                .map(|scene| script::GP.scene(scene))
                .collect(),
            (None, Format::Sage) => scenes()
                .iter()
                .map(|scene| script::SAGE.scene(scene))
                .collect(),
            (None, Format::Latex) => return format.refuse("a divisor"),
            (None, Format::Svg) => svg(&divisor::picture(&scenes())),
        })
    }
}
