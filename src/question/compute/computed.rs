//! The answer of `compute`.

use std::io::{self, Write};

use super::{
    json,
    listing::{Listings, Requests},
    script, text,
};
use crate::{
    EllipticCurve, Level, NumberField, Point, RationalNecklace, RationalPoint, Result,
    question::Format,
};

/// The rational points of X above the j-invariant of a curve, and the necklaces of that model.
#[derive(Clone, Debug)]
pub struct Computed {
    curve: EllipticCurve,
    discriminant: Option<i64>,
    points: Vec<RationalPoint>,
}

impl Computed {
    /// For a curve, or for the minimal model of a CM point, read over `field`.
    ///
    /// # Errors
    /// As [`rational_points`](crate::rational_points) does, and for a divisor.
    pub fn new(level: &Level, point: &Point, field: &NumberField) -> Result<Self> {
        let curve = point.curve(field)?;
        let points = point.points(level, field)?;
        Ok(Self {
            // Every point lies above the curve's j, and there is at least one.
            discriminant: points[0].cm_discriminant(),
            curve,
            points,
        })
    }

    /// The curve.
    pub fn curve(&self) -> &EllipticCurve {
        &self.curve
    }

    /// The discriminant of the order by which the curve has complex multiplication, if it has.
    pub fn discriminant(&self) -> Option<i64> {
        self.discriminant
    }

    /// The rational points. There is at least one.
    pub fn points(&self) -> &[RationalPoint] {
        &self.points
    }

    /// The necklaces that are rational on the curve itself.
    pub fn necklaces(&self) -> impl Iterator<Item = &RationalNecklace> {
        self.points
            .iter()
            .filter(|point| *point.curve() == self.curve)
            .flat_map(RationalPoint::necklaces)
    }

    /// The answer, on request with the exact `quotients` and `kernels` of the pearls.
    ///
    /// # Errors
    /// For a picture, and if an extra fails its own confirmation.
    pub fn show(&self, format: Format, quotients: bool, kernels: bool) -> Result<String> {
        let listings = || self.listings(format, quotients, kernels);
        let note = format.model_note(self.curve.is_our_model());
        Ok(match format {
            Format::Text | Format::FullText | Format::Json => {
                let mut bytes = Vec::new();
                Self::write_text_or_json(&listings()?, format, &mut bytes)
                    .expect("memory takes any bytes");
                String::from_utf8(bytes).expect("text and JSON are UTF-8")
            }
            Format::Gp => script::gp(&listings()?) + &note,
            Format::Sage => script::sage(&listings()?) + &note,
            Format::Svg | Format::Latex => return format.refuse("a necklace over a number field"),
        })
    }

    /// All that this format prints.
    pub(crate) fn listings(
        &self,
        format: Format,
        quotients: bool,
        kernels: bool,
    ) -> Result<Listings<'_>> {
        let requests = Requests {
            quotients,
            kernels: kernels || matches!(format, Format::Gp | Format::Sage),
            identify: format != Format::Text,
        };
        Listings::new(&self.curve, self.discriminant, &self.points, requests)
    }

    /// Writes the answer piece by piece, with no line feed at its end.
    pub(crate) fn write_text_or_json(
        listings: &Listings,
        format: Format,
        out: impl Write,
    ) -> io::Result<()> {
        match format {
            Format::Json => json::json(listings, out),
            _ => text::text(listings, format == Format::FullText, out),
        }
    }
}
