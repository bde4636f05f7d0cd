//! `jacobian`: the group that CM divisors generate mod l, the simple factors, and the rank.

mod factors;
mod relations;

use std::path::Path;

use crate::{Error, Result};
pub use factors::JacobianFactors;
pub use relations::Relations;

fn refuse_certificate(cert: Option<&Path>) -> Result<()> {
    match cert {
        Some(_) => Err(Error::BadInput(
            "an answer on the Jacobian has no certificate".into(),
        )),
        None => Ok(()),
    }
}

/// A combination of divisors, as in `2 [-7] - [-8] - [-11]`.
fn combination(coefficients: &[String], names: &[String]) -> String {
    let mut text = String::new();
    for (c, name) in coefficients.iter().zip(names).filter(|(c, _)| *c != "0") {
        let (sign, size) = match c.strip_prefix('-') {
            Some(size) => (" - ", size),
            None => (" + ", c.as_str()),
        };
        text += match (text.is_empty(), sign) {
            (true, " + ") => "",
            (true, _) => "-",
            (false, sign) => sign,
        };
        if size != "1" {
            text += &format!("{size} ");
        }
        text += &format!("[{name}]");
    }
    text
}

fn strings<T: ToString>(values: &[T]) -> Vec<String> {
    values.iter().map(ToString::to_string).collect()
}
