//! Complex numbers of any size, written to eight digits.

use std::f64::consts::LOG10_2;

use crate::{
    Result,
    arithmetic::complex::{Approximate, Ball},
    elliptic::curve::Detail,
    modular::global::find::Oriented,
};

/// A necklace at one complex embedding of K(sqrt d).
pub(crate) struct Decimals {
    /// The generator of K, unless K is Q.
    pub(crate) generator: Option<String>,
    /// sqrt d, unless d is 1.
    pub(crate) sqrt_d: Option<String>,
    /// The j-invariants of the quotients, in order.
    pub(crate) quotients: Vec<String>,
}

impl Decimals {
    pub(crate) fn new(oriented: &Oriented) -> Result<Self> {
        let field = oriented.d.field();
        oriented.necklace.approximate(Detail::Quotients, |strands| {
            let strand = &strands[0];
            let generator = decimal(&strand.at.embed(&field.generator()))?;
            let sqrt_d = decimal(&oriented.sqrt_d(strand)?)?;
            Ok(Self {
                generator: (field.degree() > 1).then_some(generator),
                sqrt_d: (!oriented.is_rational()).then_some(sqrt_d),
                quotients: strand
                    .quotients()?
                    .iter()
                    .map(decimal)
                    .collect::<Approximate<_>>()?,
            })
        })
    }
}

/// `-1.2500000e3 + 4.0000000e-1*I`. A part too small to show beside the other is left out.
fn decimal(z: &Ball) -> Approximate<String> {
    if z.is_below(-128) && z.may_be_zero() {
        return Ok("0".into());
    }
    let z = z.clone().settled()?;
    let [real, imaginary] = [z.real_part(), z.imaginary_part()].map(|part| {
        let is_negative = part.angle() != 0.0;
        (part.size() > z.size() - 30.0).then(|| (is_negative, modulus(part.precise_size())))
    });
    let signed = |(is_negative, digits)| format!("{}{digits}", if is_negative { "-" } else { "" });
    Ok(match (real.map(signed), imaginary) {
        (Some(real), Some((true, digits))) => format!("{real} - {digits}*I"),
        (Some(real), Some((false, digits))) => format!("{real} + {digits}*I"),
        (None, Some(imaginary)) => signed(imaginary) + "*I",
        (real, None) => real.unwrap_or_default(),
    })
}

/// 2^size.
fn modulus(size: f64) -> String {
    let digits = size * LOG10_2;
    // The margin keeps 9.99999999 from being rounded to 10.
    let exponent = (digits + 2.2e-9).floor();
    format!("{:.7}e{exponent}", 10f64.powf(digits - exponent)).replace("e-0", "e0")
}
