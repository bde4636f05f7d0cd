//! The answer of `compute`.

use std::io::{self, Write};

use super::{
    json,
    listing::{Listings, Requests},
    script, text,
};
use crate::{
    EllipticCurve, Level, NumberField, Point, RationalNecklace, RationalPoint, Result,
    question::{Answer, Format, View},
    report::{picture::Picture, svg::svg},
};

/// The rational points of X above the j-invariant of a curve, and the necklaces of that model.
#[derive(Clone, Debug)]
pub struct Computed {
    pub(super) curve: EllipticCurve,
    /// Of the order by which the curve has complex multiplication, if it has.
    pub(super) discriminant: Option<i64>,
    /// There is at least one.
    pub(super) points: Vec<RationalPoint>,
}

impl Computed {
    /// For a curve, or for the minimal model of a CM point, read over `field`.
    pub(super) fn new(level: &Level, point: &Point, field: &NumberField) -> Result<Self> {
        let curve = point.curve(field)?;
        let points = point.points(level, field)?;
        Ok(Self {
            // Every point lies above the curve's j, and there is at least one.
            discriminant: points[0].cm_discriminant(),
            curve,
            points,
        })
    }

    /// All that this view prints.
    pub(crate) fn listings(&self, view: View) -> Result<Listings<'_>> {
        let requests = Requests {
            quotients: view.quotients,
            kernels: view.kernels || matches!(view.format, Format::Gp | Format::Sage),
            identify: view.format != Format::Text,
        };
        Listings::new(&self.curve, self.discriminant, &self.points, requests)
    }
}

impl Listings<'_> {
    /// Writes the text or the JSON piece by piece, with no line feed at its end.
    pub(crate) fn write(&self, format: Format, out: impl Write) -> io::Result<()> {
        match format {
            Format::Json => json::json(self, out),
            _ => text::text(self, format == Format::FullText, out),
        }
    }
}

impl Answer for Computed {
    fn write(&self, view: View) -> Result<String> {
        let format = view.format;
        let note = format.model_note(self.curve.is_our_model());
        Ok(match format {
            Format::Text | Format::FullText | Format::Json => {
                let mut bytes = Vec::new();
                let written = self.listings(view)?.write(format, &mut bytes);
                written.expect("memory takes any bytes");
                String::from_utf8(bytes).expect("text and JSON are UTF-8")
            }
            Format::Gp => script::gp(&self.listings(view)?) + &note,
            Format::Sage => script::sage(&self.listings(view)?) + &note,
            Format::Svg | Format::Latex => return format.refuse("a necklace over a number field"),
        })
    }

    fn unproved_extras(&self, view: View) -> Option<&'static str> {
        let kernels = view.kernels || matches!(view.format, Format::Gp | Format::Sage);
        match (kernels, view.quotients) {
            (true, true) => Some("The kernel polynomials and the exact quotients are not proved."),
            (true, false) => Some("The kernel polynomials are not proved."),
            (false, true) => Some("The exact j-invariants of the quotients are not proved."),
            (false, false) => None,
        }
    }

    /// For each point, a picture of each of its necklaces.
    fn parts(&self) -> Result<String> {
        let mut pictures = Vec::new();
        for point in &self.points {
            pictures.push(Vec::from_iter(point.necklaces().iter().map(picture)));
        }
        Ok(serde_json::json!(pictures).to_string())
    }
}

/// The SVG in which the turn takes each pearl C_k to the next.
fn picture(necklace: &RationalNecklace) -> String {
    let caption = necklace.cm().map(|cm| cm.to_string()).unwrap_or_default();
    svg(&Picture::in_order(necklace.level().p() as usize, caption))
}
