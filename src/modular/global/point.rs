//! The ways to name a point of X over a number field.

use std::fmt;

use super::{RationalPoint, limits::require_supported, rational_points};
use crate::{CmDivisor, CmPoint, EllipticCurve, Error, Level, NumberField, Result, elliptic::cm};

/// A point of X_ns^+(p) over a number field, named without reference to p.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Point {
    /// A rational CM point.
    Cm(CmPoint),
    /// A rational point above the j-invariant of this curve.
    Curve(EllipticCurve),
    /// The Heegner divisor of this discriminant, whose class number is above one.
    Divisor(i64),
}

impl Point {
    /// The Heegner point or divisor of discriminant `d`.
    ///
    /// # Errors
    /// If that is no negative discriminant, or is past [`CmDivisor::LIMIT`].
    pub fn of_discriminant(d: i64) -> Result<Self> {
        CmDivisor::require_discriminant(d)?;
        Ok(CmPoint::heegner(d).map_or(Self::Divisor(d), Self::Cm))
    }

    /// The CM divisor that it names. A curve with complex multiplication names the Heegner divisor
    /// of its order, or failing that the one rational CM point above its j.
    ///
    /// # Errors
    /// If it has no complex multiplication, or X has no such divisor.
    pub fn divisor(&self, level: &Level) -> Result<CmDivisor> {
        match self {
            Self::Cm(point) => CmDivisor::of_point(level, *point),
            Self::Divisor(d) => CmDivisor::new(level, *d),
            Self::Curve(curve) => {
                let d = cm::discriminant_of(curve.j())?.ok_or_else(|| {
                    Error::BadInput(format!(
                        "the curve with j = {:.60} has no complex multiplication",
                        curve.j()
                    ))
                })?;
                CmDivisor::all(level, d)
                    .first()
                    .map_or_else(|| CmDivisor::new(level, d), |first| Ok(*first))
            }
        }
    }

    /// The divisor, if it is one of class number above one. There is nothing to choose from.
    pub(crate) fn as_divisor(
        &self,
        level: &Level,
        choice: Option<usize>,
    ) -> Result<Option<CmDivisor>> {
        match self {
            Self::Divisor(d) => {
                pick(&[CmDivisor::new(level, *d)?], choice).map(|divisor| Some(*divisor))
            }
            _ => Ok(None),
        }
    }

    /// Its curve; for a CM point, the minimal model over Q, read over `field`.
    pub(crate) fn curve(&self, field: &NumberField) -> Result<EllipticCurve> {
        match self {
            Self::Curve(curve) => Ok(curve.clone()),
            Self::Cm(point) => {
                EllipticCurve::new(point.curve().a_invariants.map(|a| field.integer(a)))
            }
            Self::Divisor(d) => Err(Error::BadInput(format!(
                "the class number of {d} is above one, so it names a divisor and no single curve; give \
                 a curve over its class field"
            ))),
        }
    }

    /// The rational CM point that it means, if it means one. Over Q these are all the points above
    /// their j, for `choice` to pick from. Without a choice, a curve stands for its Heegner point.
    pub(crate) fn cm(&self, level: &Level, choice: Option<usize>) -> Result<Option<CmPoint>> {
        let curve = match self {
            Self::Cm(point) => return pick(&[*point], choice).map(|point| Some(*point)),
            Self::Curve(curve) => curve,
            Self::Divisor(_) => return Ok(None),
        };
        let points = CmPoint::above(level.p(), curve.j());
        let is_rational = curve.field().degree() == 1;
        Ok(match (points.first(), choice) {
            (Some(_), Some(_)) if is_rational => Some(*pick(&points, choice)?),
            (Some(&first), None)
                if is_rational || CmDivisor::of_point(level, first)?.is_heegner() =>
            {
                Some(first)
            }
            _ => None,
        })
    }

    /// The rational points above its j. A CM curve that has none is told why in its own terms.
    pub(crate) fn points(&self, level: &Level, field: &NumberField) -> Result<Vec<RationalPoint>> {
        let curve = self.curve(field)?;
        require_supported(level.p(), &curve)?;
        if let Self::Cm(point) = self {
            point.require_on(level.p())?;
        }
        rational_points(level, &curve).map_err(|error| match (error, self.divisor(level)) {
            (Error::NoSuchObject(reason), Err(Error::NoSuchObject(cause))) => Error::NoSuchObject(
                format!("{reason}. It has complex multiplication, and {cause}"),
            ),
            (error, _) => error,
        })
    }
}

/// The entry with this number, counted from 1. A list of one needs no choice.
pub(super) fn pick<T>(points: &[T], choice: Option<usize>) -> Result<&T> {
    let message = match (points.len(), choice) {
        (1, None) => return Ok(&points[0]),
        (n, Some(k)) if (1..=n).contains(&k) => return Ok(&points[k - 1]),
        (1, Some(k)) => format!("there is no necklace {k}: the point has just one, number 1"),
        (n, _) => {
            format!(
                "{n} rational points lie above the curve's j; pick one by its number, from 1 to {n}"
            )
        }
    };
    Err(Error::BadInput(message))
}

/// `cm:-67`, or the list of a-invariants.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cm(point) => write!(f, "cm:{point}"),
            Self::Curve(curve) => curve.fmt(f),
            Self::Divisor(d) => write!(f, "cm:{d}"),
        }
    }
}

impl From<CmPoint> for Point {
    fn from(point: CmPoint) -> Self {
        Self::Cm(point)
    }
}

impl From<EllipticCurve> for Point {
    fn from(curve: EllipticCurve) -> Self {
        Self::Curve(curve)
    }
}
