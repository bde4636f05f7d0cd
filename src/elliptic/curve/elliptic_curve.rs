//! Elliptic curves over number fields, as the library offers them.

use std::fmt;

use super::Curve;
use crate::{
    Error, Result,
    arithmetic::number_field::{Algebraic, NumberField},
};

/// A non-singular Weierstrass equation over a number field.
#[derive(Clone, Debug)]
pub struct EllipticCurve {
    model: Box<Curve<NumberField>>,
    j: Algebraic,
    is_our_model: bool,
}

/// Curves are equal if their equations are, whoever chose them.
impl PartialEq for EllipticCurve {
    fn eq(&self, other: &Self) -> bool {
        self.model == other.model
    }
}

impl Eq for EllipticCurve {}

impl EllipticCurve {
    /// The curve y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a4 x + a6, from `[a1, a2, a3, a4, a6]`.
    ///
    /// # Errors
    /// If it is singular, or the coefficients lie in different fields.
    pub fn new(a_invariants: [Algebraic; 5]) -> Result<Self> {
        let field = a_invariants[0].field().clone();
        if a_invariants.iter().any(|a| *a.field() != field) {
            return Err(Error::BadInput(
                "the coefficients of the curve lie in different fields".into(),
            ));
        }
        let model = Curve::new(field, a_invariants).ok_or_else(|| {
            Error::BadInput(
                "the curve is singular: its discriminant is 0; an elliptic curve is, \
                 for example, [0,0,1,-1,0]"
                    .into(),
            )
        })?;
        Ok(Self {
            j: model.j(),
            model: Box::new(model),
            is_our_model: false,
        })
    }

    /// The curve y^2 = x^3 + 3j(1728 - j)x + 2j(1728 - j)^2, whose invariant is j.
    /// For j = 0 it is y^2 = x^3 + 1, and for j = 1728 it is y^2 = x^3 + x.
    pub fn from_j(j: Algebraic) -> Self {
        Self {
            model: Box::new(Curve::from_j(j.field().clone(), &j)),
            j,
            is_our_model: true,
        }
    }

    /// Whether only j was given, so that the equation is our choice among the twists.
    pub(crate) fn is_our_model(&self) -> bool {
        self.is_our_model
    }

    /// The field of definition.
    pub fn field(&self) -> &NumberField {
        self.j.field()
    }

    /// `[a1, a2, a3, a4, a6]`.
    pub fn a_invariants(&self) -> &[Algebraic; 5] {
        self.model.a()
    }

    /// The j-invariant.
    pub fn j(&self) -> &Algebraic {
        &self.j
    }

    pub(crate) fn model(&self) -> &Curve<NumberField> {
        &self.model
    }

    /// `[A, B, s]`, where X = x + s takes the curve to Y^2 = X^3 + AX + B.
    pub(crate) fn short_form(&self) -> [Algebraic; 3] {
        let (short, shift) = self.model.shortened();
        let [a, b] = short.ab();
        [a, b, shift]
    }
}

/// The list of a-invariants: `[0, 0, 1, -1, 0]`.
impl fmt::Display for EllipticCurve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a1, a2, a3, a4, a6] = self.a_invariants();
        write!(f, "[{a1}, {a2}, {a3}, {a4}, {a6}]")
    }
}
