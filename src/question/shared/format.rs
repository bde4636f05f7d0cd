//! The formats of answers.

use super::reading::OUR_MODEL;
use crate::{Error, Result};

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
