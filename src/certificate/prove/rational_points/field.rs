//! K as a certificate sees it: the polynomial G of theta, and a bound on its roots.

use dashu_int::{IBig, ops::Abs};
use necklace_check::{
    format::{Integer, Rational},
    limits::{MAX_DIGITS, MAX_FIELD_DIGITS},
};

use crate::{Algebraic, Error, NumberField, Result, arithmetic::algebra::big::to_bigint};

/// The format has room for no more.
const MAX_DEGREE: usize = 12;

pub(super) fn integers(list: &[IBig]) -> Vec<Integer> {
    list.iter().map(|c| Integer(to_bigint(c))).collect()
}

/// The primitive polynomial of the generator, which is theta over its leading coefficient.
pub(crate) fn polynomial(field: &NumberField) -> Result<Vec<Integer>> {
    let n = field.degree();
    let leading = field.leading();
    let coefficient = |i: usize| &field.modulus()[i] / leading.pow(n - 1 - i);
    let coefficients = Vec::from_iter((0..n).map(coefficient).chain([leading.clone()]));
    let is_long = |c: &IBig| c.to_string().len() > MAX_FIELD_DIGITS;
    if n > MAX_DEGREE || coefficients.iter().any(is_long) {
        return Err(Error::PastLimit(format!(
            "the field is past the limits of a certificate: it needs a degree up to {MAX_DEGREE} \
             and coefficients of up to {MAX_FIELD_DIGITS} characters, for example a^2 - 2"
        )));
    }
    Ok(integers(&coefficients))
}

/// The coordinates on the powers of the field's own generator.
pub(crate) fn coordinates(x: &Algebraic) -> Result<Vec<Rational>> {
    let coordinates = Vec::from_iter(x.coefficients().into_iter().map(Rational));
    // A digit holds more than three bits.
    let bits = |c: &Rational| c.0.numer().bits() + c.0.denom().bits();
    if coordinates.iter().any(|c| bits(c) > 3 * MAX_DIGITS as u64) {
        return Err(Error::PastLimit(format!(
            "the curve is past the limits of a certificate: a coordinate may have {} bits",
            3 * MAX_DIGITS
        )));
    }
    Ok(coordinates)
}

/// |f|(r), which bounds f on the disc of radius r.
pub(super) fn majorant(f: &[IBig], r: &IBig) -> IBig {
    f.iter().rev().fold(IBig::ZERO, |sum, c| sum * r + c.abs())
}

/// The format's bound R on the roots of G.
pub(super) fn radius(field: &NumberField) -> IBig {
    let mut radius = IBig::ONE;
    while radius.pow(field.degree()) * 2 <= majorant(field.modulus(), &radius) {
        radius *= 2;
    }
    radius
}
