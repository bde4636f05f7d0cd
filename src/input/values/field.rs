//! The field that a text lies over: a number field or a finite field.

use std::fmt;

use num_rational::BigRational;

use crate::{
    arithmetic::number_field::NumberField,
    input::{
        FiniteField, among,
        fault::{Parsed, refuse},
        index,
    },
};

#[derive(Clone, Debug)]
pub(in crate::input) enum Field {
    Number(NumberField),
    Finite(FiniteField),
}

impl Field {
    pub(in crate::input) fn rationals() -> Self {
        Self::Number(NumberField::rationals())
    }

    pub(in crate::input) fn is_rationals(&self) -> bool {
        self.agrees(&Self::rationals())
    }

    pub(in crate::input) fn degree(&self) -> usize {
        match self {
            Self::Number(field) => field.degree(),
            Self::Finite(field) => field.degree() as usize,
        }
    }

    /// The spellings of the generator. Q has none, unless it was given by a polynomial.
    pub(in crate::input) fn generators(&self) -> Vec<String> {
        let name = match self {
            _ if self.is_rationals() => return Vec::new(),
            Self::Finite(field) => return field.generators.clone(),
            Self::Number(field) => field.variable(),
        };
        let others = match index(name, "zeta z") {
            Some(n) if name.len() > 2 => format!("zeta{n} zeta_{n} z_{n}"),
            _ if among("i I", name) => "i I".into(),
            // The LMFDB calls the generator a in its code, and in two fields otherwise in print.
            _ if name == "a" && self.has_polynomial([1, 0, 1]) => "i".into(),
            _ if name == "a" && self.has_polynomial([-1, -1, 1]) => "phi".into(),
            _ => String::new(),
        };
        let others = others.split_whitespace().filter(|&other| other != name);
        [name].into_iter().chain(others).map(String::from).collect()
    }

    fn has_polynomial(&self, coefficients: [i64; 3]) -> bool {
        let coefficients = coefficients.map(|c| BigRational::from_integer(c.into()));
        matches!(self, Self::Number(field) if field.polynomial() == coefficients)
    }

    /// Whether both are one field with one generator, whatever its name.
    pub(in crate::input) fn agrees(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(k), Self::Number(other)) => k == other,
            (Self::Finite(k), Self::Finite(other)) => {
                k.size() == other.size() && k.root == other.root
            }
            _ => false,
        }
    }

    /// Whether a text over `other` can be read over this field. Any modulus maps to Conway's.
    pub(in crate::input) fn admits(&self, other: &Self) -> bool {
        self.agrees(other)
            || matches!((self, other), (Self::Finite(k), Self::Finite(other)) if k.is_conway() && k.size() == other.size())
    }

    /// Whether `other` is this field, or its prime field.
    pub(in crate::input) fn contains(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Finite(k), Self::Finite(other))
                if other.size() == u64::from(k.characteristic()) =>
            {
                true
            }
            (Self::Number(_), _) if other.is_rationals() => true,
            _ => self.agrees(other),
        }
    }

    pub(in crate::input) fn number(self, at: usize) -> Parsed<NumberField> {
        match self {
            Self::Number(field) => Ok(field),
            Self::Finite(field) => refuse(
                at,
                format!("{field} is a finite field, and a number field is needed here"),
            ),
        }
    }

    pub(in crate::input) fn finite(self, at: usize) -> Parsed<FiniteField> {
        match self {
            Self::Finite(field) => Ok(field),
            Self::Number(field) => refuse(
                at,
                format!("{field} is a number field, and a finite field is needed here"),
            ),
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(field) => field.fmt(f),
            Self::Finite(field) => field.fmt(f),
        }
    }
}
