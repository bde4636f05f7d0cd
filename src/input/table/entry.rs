//! The curve and the field of one row, in the forms that tables have beside the pasted ones.

use std::fmt;

use dashu_int::{IBig, UBig, ops::SquareRoot, ops::UnsignedAbs};

use crate::{EllipticCurve, Error, NumberField, Point, Result, input};

/// A curve as a row has it.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) curve: CurveText,
    /// The field, if it has a cell or a label of its own.
    pub(crate) field: Option<FieldText>,
}

#[derive(Clone, Debug)]
pub(crate) enum CurveText {
    /// Any text for [`input::point`].
    Pasted(String),
    /// Each a-invariant as its coordinates on the powers of the generator, with commas between.
    Coordinates(Vec<String>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FieldText {
    /// Any text for [`input::field`].
    Pasted(String),
    Label(FieldLabel),
    /// A text, with a label that must fit its field.
    Labelled(String, FieldLabel),
}

/// The LMFDB's label of a number field, such as 2.2.5.1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FieldLabel {
    degree: usize,
    real_places: usize,
    abs_d: u64,
    index: u64,
}

impl Entry {
    /// Whether the curve can be read, over its own field or else over the `default`.
    pub(super) fn is_readable(&self, default: &NumberField) -> bool {
        let own = match &self.field {
            Some(text) => text.read(default).map(Some),
            None => self.curve.own_field(),
        };
        own.is_ok_and(|own| self.curve.read(own.as_ref().unwrap_or(default)).is_ok())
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
    pub(crate) fn own_field(&self) -> Result<Option<NumberField>> {
        match self {
            Self::Pasted(text) => input::field_of(&[text]),
            Self::Coordinates(_) => Ok(None),
        }
    }

    pub(crate) fn read(&self, field: &NumberField) -> Result<Point> {
        let a_invariants = match self {
            Self::Pasted(text) => return input::point(text, field),
            Self::Coordinates(a_invariants) => a_invariants,
        };
        let element = |text: &String| {
            let coordinates = Vec::from_iter(text.split(','));
            if coordinates.len() != field.degree() {
                return Err(Error::BadInput(format!(
                    "the coefficient {text:.40} has {} coordinates, but the field has degree {}",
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
        let elements: Vec<_> = Result::from_iter(a_invariants.iter().map(element))?;
        let elements = elements.try_into().expect("there are five");
        EllipticCurve::new(elements).map(Point::Curve)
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

    /// The field in the label of a curve, such as 2.2.5.1-31.1-a1, or the label of a field alone.
    pub(super) fn of_curve_label(label: &str) -> Option<Self> {
        FieldLabel::new(label.split('-').next()?).map(Self::Label)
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

impl FieldLabel {
    pub(super) fn new(text: &str) -> Option<Self> {
        let numbers: Option<Vec<u64>> = text.split('.').map(|n| n.parse().ok()).collect();
        let [degree, real_places, abs_d, index] = numbers?.try_into().ok()?;
        Some(Self {
            degree: degree.try_into().ok()?,
            real_places: real_places.try_into().ok()?,
            abs_d,
            index,
        })
    }

    fn read(self, default: &NumberField) -> Result<NumberField> {
        let Self {
            degree,
            real_places,
            abs_d,
            ..
        } = self;
        let d = i128::from(abs_d) * if real_places == 0 { -1 } else { 1 };
        let field = match degree {
            1 => NumberField::rationals(),
            2 if d.rem_euclid(4) == 1 => input::field(&format!("a^2 - a - ({})", (d - 1) / 4))?,
            2 => input::field(&format!("a^2 - ({})", d / 4))?,
            _ if default.degree() > 1 => default.clone(),
            _ => {
                return Err(Error::BadInput(format!(
                    "the label {self} does not give the field's polynomial; give the one that \
                     the LMFDB lists, as in --field 'a^3 - a^2 + 1'"
                )));
            }
        };
        self.confirm(field)
    }

    /// The field, if this can be its label.
    fn confirm(self, field: NumberField) -> Result<NumberField> {
        if !self.fits(&field) {
            return Err(Error::BadInput(format!(
                "the label {self} does not fit the degree, signature or discriminant of {field}"
            )));
        }
        Ok(field)
    }

    /// The discriminant of a polynomial is that of its field times a square.
    fn fits(self, field: &NumberField) -> bool {
        let real_places = field.places().iter().filter(|root| root.is_real()).count();
        let abs_d = field.different().norm_of_numerator().unsigned_abs();
        let product = abs_d * UBig::from(self.abs_d);
        field.degree() == self.degree
            && real_places == self.real_places
            && self.abs_d > 0
            && product.sqrt().pow(2) == product
    }
}

impl fmt::Display for FieldLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            degree,
            real_places,
            abs_d,
            index,
        } = self;
        write!(f, "{degree}.{real_places}.{abs_d}.{index}")
    }
}
