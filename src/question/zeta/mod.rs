//! `zeta`: the zeta function over a prime field.

mod output;

use std::path::Path;

use serde::Deserialize;

use super::{Answer, Answered, Caller, Format, Outcome, Question, View};
use crate::{Error, Result, modular::count};

/// The genus of X, its L-polynomial over F_l, and the order of its Jacobian there.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Zeta {
    /// The level.
    pub p: u64,
    /// The prime of reduction.
    pub l: u64,
}

impl Question for Zeta {
    type Answer = count::Zeta;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<count::Zeta>>> {
        if cert.is_some() {
            return Err(Error::BadInput("a zeta function has no certificate".into()));
        }
        Ok(Outcome::new(count::zeta(self.p, self.l)?, None))
    }
}

impl Answer for count::Zeta {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text => Ok(output::text(self, false)),
            Format::FullText => Ok(output::text(self, true)),
            Format::Json => Ok(output::json(self)),
            format => format.refuse("a zeta function"),
        }
    }
}
