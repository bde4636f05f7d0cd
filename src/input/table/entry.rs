//! The curve and the field of one row, in the forms that tables have beside the pasted ones.

use dashu_int::IBig;

use super::label::{ConductorNorm, FieldLabel};
use crate::{EllipticCurve, Error, NumberField, Point, Result, input};

/// A curve as a row has it.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) curve: CurveText,
    /// The field, if it has a cell or a label of its own.
    pub(crate) field: Option<FieldText>,
    /// What the curve is held against, if the row gives it.
    pub(crate) conductor: Option<ConductorNorm>,
}

#[derive(Clone, Debug)]
pub(crate) enum CurveText {
    /// Any text for [`input::point`].
    Pasted(String),
    /// Each a-invariant as its coordinates on the powers of the generator, with commas between.
    Coordinates(Vec<String>),
    /// The j-invariant, in the same way.
    CoordinatesOfJ(String),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FieldText {
    /// Any text for [`input::field`].
    Pasted(String),
    Label(FieldLabel),
    /// A text, with a label that must fit its field.
    Labelled(String, FieldLabel),
}

impl Entry {
    /// A curve of which the row says no more.
    pub(super) fn bare(curve: CurveText) -> Self {
        Self {
            curve,
            field: None,
            conductor: None,
        }
    }

    /// A curve whose label may name its field and its conductor.
    pub(super) fn labelled(curve: CurveText, label: &str) -> Self {
        Self {
            curve,
            field: FieldLabel::leading(label).map(|(field, _)| FieldText::Label(field)),
            conductor: ConductorNorm::of_label(label),
        }
    }

    /// The curve over this field, if it fits what the row says of it.
    pub(crate) fn read(&self, field: &NumberField) -> Result<EllipticCurve> {
        if self.conductor.is_some() && self.field.is_none() && field.degree() == 1 {
            return Err(Error::BadInput(
                "the label is that of a curve over a number field, which the row does not name; \
                 add a column 'field', or give --field"
                    .into(),
            ));
        }
        let curve = self.curve.read(field)?.curve(field)?;
        if let Some(conductor) = &self.conductor {
            conductor.confirm(&curve)?;
        }
        Ok(curve)
    }

    /// The field that its cell or label names, or else the one in the text of the curve.
    pub(crate) fn own_field(&self) -> Result<Option<OwnField>> {
        Ok(match self.field.clone() {
            Some(text) => Some(OwnField { text, known: None }),
            None => self.curve.own_field()?.map(|field| OwnField {
                text: FieldText::Pasted(field.to_string()),
                known: Some(field),
            }),
        })
    }

    /// Whether the curve can be read, over its own field or else over the `default`.
    pub(super) fn is_readable(&self, default: &NumberField) -> bool {
        let read = |own: Option<OwnField>| match own {
            Some(own) => self.curve.read(&own.read(default)?),
            None => self.curve.read(default),
        };
        self.own_field().and_then(read).is_ok()
    }
}

/// The field of one row. Reading it is slow, so a scan first looks its text up.
pub(crate) struct OwnField {
    pub(crate) text: FieldText,
    known: Option<NumberField>,
}

impl OwnField {
    pub(crate) fn read(&self, default: &NumberField) -> Result<NumberField> {
        self.known
            .clone()
            .map_or_else(|| self.text.read(default), Ok)
    }
}

impl CurveText {
    /// Coordinates are written `1,0;1,1;0,1;0,1;0,0` or `[[1,0],[1,1],[0,1],[0,1],[0,0]]`.
    pub(super) fn new(text: &str) -> Self {
        let is_numeric = |c: char| c.is_ascii_digit() || "-/,;[] ".contains(c);
        let compact = text.replace(", ", ",");
        let nested = compact
            .strip_prefix("[[")
            .and_then(|rest| rest.strip_suffix("]]"));
        let parts: Vec<&str> = match nested {
            Some(inside) => inside.split("],[").collect(),
            None => compact.split(';').collect(),
        };
        let are_plain = parts.iter().all(|part| !part.contains(['[', ']']));
        if parts.len() == 5 && are_plain && text.chars().all(is_numeric) {
            Self::Coordinates(parts.into_iter().map(str::to_owned).collect())
        } else {
            Self::Pasted(text.into())
        }
    }

    pub(super) fn of_invariant(text: &str) -> Self {
        let is_marked = text.starts_with(['j', 'J']);
        Self::Pasted(if is_marked {
            text.into()
        } else {
            format!("j:{text}")
        })
    }

    /// The LMFDB writes j as `[numerator, denominator]` over Q, and as `1728,0` over other fields.
    pub(super) fn of_lmfdb_invariant(text: &str, has_field: bool) -> Self {
        let is_number = |entry: &str| entry.trim().parse::<IBig>().is_ok();
        let pair = text
            .strip_prefix(['[', '('])
            .and_then(|rest| rest.strip_suffix([']', ')'])?.split_once(','));
        match pair {
            Some((top, bottom)) if !has_field && is_number(top) && is_number(bottom) => {
                Self::Pasted(format!("j:({top})/({bottom})"))
            }
            None if has_field && text.contains(',') => Self::CoordinatesOfJ(text.into()),
            _ => Self::of_invariant(text),
        }
    }

    /// `[a1, a2, a3, a4, a6]`, if the text is plainly a list of two or five integers, alone or
    /// as the one argument of a command that makes a curve.
    pub(crate) fn integers(&self) -> Option<[IBig; 5]> {
        let Self::Pasted(text) = self else {
            return None;
        };
        let argument = |command| text.strip_prefix(command)?.strip_suffix(')');
        let list = argument("EllipticCurve(").or_else(|| argument("ellinit("));
        let inside = list.unwrap_or(text).strip_prefix('[')?.strip_suffix(']')?;
        let integer = |entry: &str| {
            let digits = entry.strip_prefix('-').unwrap_or(entry);
            // A leading zero may follow a comma that marks thousands.
            let is_plain = (1..=200).contains(&digits.len())
                && digits.bytes().all(|c| c.is_ascii_digit())
                && (digits == "0" || !digits.starts_with('0'));
            is_plain.then(|| entry.parse().ok())?
        };
        let entries: Option<Vec<IBig>> = inside.split(',').map(str::trim).map(integer).collect();
        match <[IBig; 2]>::try_from(entries?) {
            Ok([a4, a6]) => Some([IBig::ZERO, IBig::ZERO, IBig::ZERO, a4, a6]),
            Err(entries) => entries.try_into().ok(),
        }
    }

    /// The field other than Q that the text brings, if any.
    fn own_field(&self) -> Result<Option<NumberField>> {
        match self {
            Self::Pasted(text) => input::field_of(&[text]),
            Self::Coordinates(_) | Self::CoordinatesOfJ(_) => Ok(None),
        }
    }

    fn read(&self, field: &NumberField) -> Result<Point> {
        let element = |text: &String| {
            let coordinates = Vec::from_iter(text.split(','));
            if coordinates.len() != field.degree() {
                return Err(Error::BadInput(format!(
                    "the number {text:.40} has {} coordinates, but the field has degree {}",
                    coordinates.len(),
                    field.degree()
                )));
            }
            let mut element = field.integer(0);
            for coordinate in coordinates.iter().rev() {
                element = element * field.generator() + input::element(coordinate, field)?;
            }
            Ok(element)
        };
        match self {
            Self::Pasted(text) => input::point(text, field),
            Self::CoordinatesOfJ(j) => Ok(Point::Curve(EllipticCurve::from_j(element(j)?))),
            Self::Coordinates(a_invariants) => {
                let elements: Vec<_> = Result::from_iter(a_invariants.iter().map(element))?;
                let elements = elements.try_into().expect("there are five");
                EllipticCurve::new(elements).map(Point::Curve)
            }
        }
    }
}

impl FieldText {
    /// A label, a list of coefficients from the constant term up, or a pasted field.
    pub(super) fn new(text: &str) -> Self {
        if let Some(label) = FieldLabel::new(text) {
            return Self::Label(label);
        }
        let inside = text
            .strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'));
        let integer = |entry: &str| entry.trim().parse::<IBig>().ok();
        let list: Option<Vec<IBig>> =
            inside.and_then(|list| list.split(',').map(integer).collect());
        Self::Pasted(match list {
            Some(list) if list.len() == 2 && list[1].is_one() => "Q".into(),
            Some(list) => {
                let terms = list.iter().enumerate().map(|(i, c)| format!("({c})*a^{i}"));
                Vec::from_iter(terms).join(" + ")
            }
            None => text.into(),
        })
    }

    /// The field. A label of degree above 2 does not give its polynomial, and needs the `default`.
    pub(crate) fn read(&self, default: &NumberField) -> Result<NumberField> {
        match self {
            Self::Pasted(text) => input::field(text),
            Self::Label(label) => label.read(default),
            Self::Labelled(text, label) => label.confirm(input::field(text)?),
        }
    }
}
