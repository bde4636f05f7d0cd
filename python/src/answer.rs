//! How Python reads the library's answers.

use necklaces::{
    Error, Result,
    answer::Format,
    question::{Answer, View},
};

/// An answer that is plain data.
pub(crate) struct Data(pub(crate) serde_json::Value);

impl Answer for Data {
    fn write(&self, _: View) -> Result<String> {
        Ok(self.0.to_string())
    }
}

/// Writes an answer in the format with this name, with the costly extras that are asked for.
pub(crate) fn show(
    answer: &dyn Answer,
    name: &str,
    kernels: bool,
    quotients: bool,
) -> Result<String> {
    let mut view = View::from(match name {
        "parts" => return answer.parts(),
        "certificate" => {
            let certification = answer.certificate(Format::Json.into());
            return Ok(certification.map_or("null".into(), |certification| certification.json()));
        }
        "text" => Format::Text,
        "full" => Format::FullText,
        "json" => Format::Json,
        "gp" => Format::Gp,
        "sage" => Format::Sage,
        "svg" => Format::Svg,
        "latex" => Format::Latex,
        _ => {
            return Err(Error::BadInput(format!(
                "this answer has no format '{name}'"
            )));
        }
    });
    view.kernels = kernels;
    view.quotients = quotients;
    answer.write(view)
}
