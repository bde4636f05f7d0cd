//! The library's answers, and how Python reads them.

use necklaces::{
    CmDivisor, Error, Fibre, Intersection, IntersectionTable, Reduction, Result,
    answer::{Compared, Computed, Format, Reduced},
    count,
};
use serde_json::{Value, json};

pub(crate) enum Answer {
    /// With whether the points that are not rational are shown too.
    Fibre(Fibre, bool),
    Computed(Computed),
    Reduced(Reduced),
    Point(Reduction),
    Compared(Box<Compared>),
    Intersection(Intersection),
    Table(IntersectionTable),
    Counts(count::Fibres),
    Data(Value),
}

impl Answer {
    /// `kernels` and `quotients` are the costly extras of [`Computed::show`].
    pub(crate) fn show(&self, name: &str, kernels: bool, quotients: bool) -> Result<String> {
        let refuse = || Error::BadInput(format!("this answer has no format '{name}'"));
        let format = match name {
            "text" => Ok(Format::Text),
            "full" => Ok(Format::FullText),
            "json" => Ok(Format::Json),
            "gp" => Ok(Format::Gp),
            "sage" => Ok(Format::Sage),
            "svg" => Ok(Format::Svg),
            _ => Err(refuse()),
        };
        Ok(match (self, name) {
            (Self::Computed(x), "parts") => {
                let points = x.points().iter().map(|point| point.necklaces().iter());
                Value::from_iter(points.map(|all| Value::from_iter(all.map(|x| x.svg()))))
                    .to_string()
            }
            (Self::Compared(x), "parts") => {
                let points = x.points().into_iter().flat_map(|(points, _)| points);
                let points: Result<Vec<_>> = points.map(|x| x.show(Format::Json)).collect();
                format!("[{}]", points?.join(","))
            }
            (Self::Fibre(x, all), _) => x.show(format?, *all),
            (Self::Computed(x), _) => x.show(format?, quotients, kernels)?,
            (Self::Reduced(x), _) => x.show(format?)?,
            (Self::Point(x), _) => x.show(format?)?,
            (Self::Compared(x), _) => x.show(format?)?,
            (Self::Intersection(x), "text") => x.text(),
            (Self::Intersection(x), "json") => x.json(),
            (Self::Intersection(x), "latex") => x.latex(),
            (Self::Table(x), "text") => x.text(),
            (Self::Table(x), "json") => x.json(),
            (Self::Table(x), "latex") => x.latex(),
            (Self::Counts(x), "json") => {
                let fibres = Vec::from_iter(x.iter());
                json!({"modulus": x.modulus(), "cusps": x.cusps(), "count": x.total(), "fibres": fibres})
                    .to_string()
            }
            (Self::Data(x), "json") => x.to_string(),
            _ => return Err(refuse()),
        })
    }

    pub(crate) fn is_same_point(&self, other: &Self) -> bool {
        let points = self.point().zip(other.point());
        points.is_some_and(|(a, b)| a.is_same_point(b))
    }

    /// The CM divisor that was reduced.
    pub(crate) fn divisor(&self) -> Option<CmDivisor> {
        match self {
            Self::Reduced(x) => x.divisor().first()?.point.cm(),
            _ => None,
        }
    }

    pub(crate) fn point(&self) -> Option<&Reduction> {
        match self {
            Self::Reduced(x) => x.point(),
            Self::Point(x) => Some(x),
            _ => None,
        }
    }
}
