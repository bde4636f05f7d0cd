//! The answers of the commands, for programs that show them to people or scripts.
//!
//! ```
//! use necklaces::{Level, NumberField, Point, PrimeIdeal, answer::{Compared, Format}};
//!
//! let points = [Point::of_discriminant(-23)?, Point::of_discriminant(-7)?];
//! let prime = PrimeIdeal::new(&NumberField::rationals(), 2, None)?;
//! let answer = Compared::new(&Level::new(5)?, &points, &prime, [None; 2])?;
//! assert!(answer.show(Format::Text)?.starts_with("disjoint"));
//! # Ok::<(), necklaces::Error>(())
//! ```

use super::{
    reading::OUR_MODEL,
    scene::{Scene, json, script, text},
};
use crate::{
    Error, Fibre, RationalNecklace, Reduction, Result,
    report::{picture::Picture, svg::svg},
};

/// How an answer is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For reading, with long formulas left out.
    Text,
    /// For reading, with every formula.
    FullText,
    /// One JSON object.
    Json,
    /// A PARI/GP script that defines the answer and tests it.
    Gp,
    /// A Sage script that defines the answer and tests it.
    Sage,
    /// A picture of the necklaces.
    Svg,
    /// A formula or a table, to `\input`.
    Latex,
}

impl Format {
    /// The comment that ends a script, if we chose its model.
    pub(crate) fn model_note(self, is_our_model: bool) -> String {
        match self {
            Self::Gp if is_our_model => format!("\\\\ {OUR_MODEL}\n"),
            Self::Sage if is_our_model => format!("# {OUR_MODEL}\n"),
            _ => String::new(),
        }
    }

    pub(crate) fn refuse<T>(self, what: &str) -> Result<T> {
        let name = match self {
            Self::Text | Self::FullText => "text",
            Self::Json => "json",
            Self::Gp => "gp",
            Self::Sage => "sage",
            Self::Svg => "svg",
            Self::Latex => "latex",
        };
        Err(Error::BadInput(format!(
            "{what} cannot be shown in the format {name}"
        )))
    }
}

impl Fibre {
    /// The fibre, in any format but LaTeX, for which it gives its text.
    ///
    /// With `all`, the points that are not rational follow the others.
    pub fn show(&self, format: Format, all: bool) -> String {
        self.show_as_read(format, all, None)
    }

    /// The same, with a line in the text that says what was `read`.
    pub(crate) fn show_as_read(&self, format: Format, all: bool, read: Option<&str>) -> String {
        let scene = Scene::of_fibre(self, all);
        match format {
            Format::Text | Format::FullText | Format::Latex => {
                text::fibre(self, &scene, read, format == Format::FullText)
            }
            Format::Json => json::fibre(self, &scene),
            Format::Gp => script::GP.scene(&scene) + &format.model_note(self.is_our_model()),
            Format::Sage => script::SAGE.scene(&scene) + &format.model_note(self.is_our_model()),
            Format::Svg => svg(&scene.picture()),
        }
    }
}

impl RationalNecklace {
    /// A picture in SVG, in which the turn takes each pearl C_k to the next.
    pub fn svg(&self) -> String {
        let caption = self.cm().map(|cm| cm.to_string()).unwrap_or_default();
        svg(&Picture::in_order(self.level().p() as usize, caption))
    }
}

impl Reduction {
    /// The point, in any format.
    ///
    /// # Errors
    /// For a picture of a cusp.
    pub fn show(&self, format: Format) -> Result<String> {
        Ok(match format {
            Format::Text | Format::FullText => {
                text::reduction(self, None, format == Format::FullText)
            }
            Format::Latex => return format.refuse("a point"),
            Format::Json => json::reduction(self, &[]),
            Format::Gp => script::GP.reduction(self),
            Format::Sage => script::SAGE.reduction(self),
            Format::Svg => {
                let cusp = || {
                    Error::NoSuchObject(
                        "the point reduces to a cusp, which has no necklace to draw".into(),
                    )
                };
                svg(&Scene::of_reduction(self).ok_or_else(cusp)?.picture())
            }
        })
    }
}
