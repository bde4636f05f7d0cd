//! The parts that several questions share: a level, points over a number field, and a prime.

use serde::Deserialize;

use crate::{
    Error, Level, NumberField, Point, PrimeIdeal, Result, input, modular::local::check_l,
    question::Caller,
};

/// A level, with the trace and the norm of gamma if they were given.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct LevelName {
    /// The prime p.
    pub p: u64,
    /// `[t, n]`, or `None` for Conway's gamma.
    pub gamma: Option<[i64; 2]>,
}

impl LevelName {
    /// The level.
    ///
    /// # Errors
    /// As [`Level::new`] and [`Level::with_gamma`] do.
    pub fn read(&self) -> Result<Level> {
        let level = Level::new(self.p)?;
        match self.gamma {
            Some([t, n]) => level.with_gamma(t, n),
            None => Ok(level),
        }
    }
}

/// The texts of some points, with their number field.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Points {
    /// Each in a form that [`input::point`] reads.
    pub texts: Vec<String>,
    /// The field, unless it is left to the texts.
    pub field: Option<String>,
    /// For each text that stands for an earlier result, where that was computed.
    #[serde(default)]
    pub homes: Vec<Home>,
    /// Whether to refuse a curve that brings any field but the given one. Otherwise that may be
    /// any field which [`input::point`] admits for it.
    #[serde(default)]
    pub require_same_field: bool,
}

/// The input of an earlier result, which is passed on to another question.
#[derive(Clone, Debug, Deserialize)]
pub struct Home {
    /// That input.
    pub points: Points,
    /// Whether one point was picked by its number, which holds only over the same field.
    pub picks: bool,
}

impl Points {
    /// The one field that is given or that the curves bring, or `None` if nothing names one.
    fn named_field(&self, caller: Caller) -> Result<Option<NumberField>> {
        let given = self.field.as_deref().map(input::field).transpose()?;
        if given.is_some() && !self.require_same_field {
            return Ok(given);
        }
        for home in &self.homes {
            let field = home.points.field(caller)?;
            if field.degree() > 1 {
                return Ok(Some(field));
            }
        }
        let texts = Vec::from_iter(self.texts.iter().map(String::as_str));
        match (given, input::field_of(&texts)?) {
            (Some(given), Some(own)) if given != own => Err(caller.refusal(
                &format!("the curve lies over {own}, but --field gives {given}; leave --field out"),
                &format!("the curve lies over {own}, but the field given is {given}"),
            )),
            (given, own) => Ok(given.or(own)),
        }
    }

    /// The field of the points.
    ///
    /// # Errors
    /// If it is unreadable, or the points do not all lie over it.
    pub fn field(&self, caller: Caller) -> Result<NumberField> {
        let field = self
            .named_field(caller)?
            .unwrap_or_else(NumberField::rationals);
        for home in &self.homes {
            let own = home.points.field(caller)?;
            if own != field && (home.picks || own.degree() > 1) {
                return Err(Error::BadInput(format!(
                    "the result was computed over {own}, but the rest lies over {field}; \
                     compute it over that field"
                )));
            }
        }
        Ok(field)
    }

    pub(crate) fn read<const N: usize>(&self, caller: Caller) -> Result<(NumberField, [Point; N])> {
        let field = self.field(caller)?;
        let points = self.texts.iter().map(|text| input::point(text, &field));
        let mut points: Result<Vec<Point>> = points.collect();
        if self.field.is_none() && field.degree() == 1 {
            let advice = "Over a number field, add it as in --field 'a^2 - 2'";
            points = points.map_err(caller.advise(advice));
        }
        let wrong_number = |_| Error::BadInput(format!("this question takes {N} points"));
        Ok((field, points?.try_into().map_err(wrong_number)?))
    }
}

/// Reads the names of CM divisors, such as `cm:-23`.
pub(crate) fn read_divisors(texts: &[String]) -> Result<Vec<Point>> {
    let rationals = NumberField::rationals();
    texts
        .iter()
        .map(|text| input::point(text, &rationals))
        .collect()
}

/// A prime of a number field.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "PlaceName")]
pub struct Place {
    /// The rational prime below it.
    pub l: Option<u64>,
    /// The ideal, or with `l` its second generator, as [`input::prime`] reads it.
    pub ideal: Option<String>,
}

/// A program names a prime by a number or by a text.
#[derive(Deserialize)]
#[serde(untagged)]
enum PlaceName {
    Rational(u64),
    Ideal(String),
}

impl From<PlaceName> for Place {
    fn from(name: PlaceName) -> Self {
        match name {
            PlaceName::Rational(l) => Self {
                l: Some(l),
                ideal: None,
            },
            PlaceName::Ideal(text) => Self {
                l: None,
                ideal: Some(text),
            },
        }
    }
}

impl Place {
    /// The prime.
    ///
    /// # Errors
    /// If it is missing, unreadable or not prime, or if several lie above `l`.
    pub fn read(&self, field: &NumberField, caller: Caller) -> Result<PrimeIdeal> {
        match (&self.ideal, self.l) {
            (Some(text), l) => input::prime(text, field, l),
            (None, Some(l)) => {
                PrimeIdeal::new(field, l, None).map_err(caller.advise("Give g with --generator"))
            }
            (None, None) => Err(caller.refusal(
                "the prime l is missing; give it as in --l 13",
                "the prime is missing",
            )),
        }
    }

    /// The prime, with the points that are to be reduced at it.
    pub(crate) fn read_with<const N: usize>(
        &self,
        level: &Level,
        points: &Points,
        caller: Caller,
    ) -> Result<(PrimeIdeal, [Point; N])> {
        if let Some(l) = self.l {
            check_l(level, l)?;
        }
        let (field, points) = points.read(caller)?;
        let prime = self.read(&field, caller)?;
        check_l(level, prime.l().into())?;
        Ok((prime, points))
    }
}
