//! The certificate of a rational necklace over Q.

use necklace_check::{
    format::{self, Certificate, Integer, Rational, Records},
    limits::{MAX_DIGITS, MAX_J_DIGITS, MAX_NECKLACE_P},
};

use crate::{
    Algebraic, EllipticCurve, Error, Level, RationalNecklace, Result,
    arithmetic::finite::Fp,
    elliptic::curve::{Curve, trace},
    rational_necklaces,
};

/// The certificate for the one rational necklace of `curve`.
pub(crate) fn necklace(level: &Level, curve: &EllipticCurve) -> Result<Certificate> {
    require_certifiable(level, curve)?;
    certificate(&rational_necklaces(level, curve)?[0])
}

/// Refuses, before any work is done, what the checker would not read.
pub(crate) fn require_certifiable(level: &Level, curve: &EllipticCurve) -> Result<()> {
    if curve.field().degree() > 1 {
        return Err(Error::BadInput("a certificate needs a curve over Q".into()));
    }
    if curve.model().has_extra_automorphisms() {
        return Err(Error::BadInput(
            "a certificate needs a j other than 0 and 1728".into(),
        ));
    }
    let p = level.p();
    let length = curve.j().to_string().len();
    if p > MAX_NECKLACE_P {
        Err(Error::PastLimit(format!(
            "p = {p} is past the limit of {MAX_NECKLACE_P} for a certificate"
        )))
    } else if length > MAX_J_DIGITS {
        Err(Error::PastLimit(format!(
            "j has {length} characters, past the limit of {MAX_J_DIGITS} for a certificate"
        )))
    } else {
        Ok(())
    }
}

/// The certificate for a necklace whose curve has passed [`require_certifiable`].
pub(crate) fn certificate(necklace: &RationalNecklace) -> Result<Certificate> {
    let p = necklace.level().p();
    let sqrt_d = necklace.frobenius_sqrt_d().ok_or_else(|| {
        Error::BadInput(format!(
            "a certificate needs the Galois image to be the full normaliser, of order {}, and this \
             curve's has order {}",
            2 * (p + 1),
            necklace.field_degree()
        ))
    })?;
    let rational = |x: &Algebraic| Rational(x.to_rational().expect("the field is Q"));
    let j = rational(necklace.curve().j());
    let turn = necklace.turn();
    let field = Fp::new(necklace.auxiliary_prime().q());
    let residue = field.rational_residue(&j.0).expect("the reduction is good");
    let pairs = turn.rational_part().iter().zip(turn.radical_part());
    let record = format::RationalNecklace {
        j,
        gamma: necklace.level().gamma(),
        d: Integer(rational(necklace.d()).0.to_integer()),
        polynomial: necklace.polynomial().iter().map(rational).collect(),
        turn: pairs.map(|(u, v)| [u, v].map(rational)).collect(),
        q: field.modulus(),
        trace: trace(&Curve::from_j(field, &residue)) as i32,
        sqrt_d,
    };
    let mut numbers = record.polynomial.iter().chain(record.turn.iter().flatten());
    if numbers.any(|x| x.0.to_string().len() > MAX_DIGITS) {
        return Err(Error::PastLimit(format!(
            "the certificate would hold a number past the limit of {MAX_DIGITS} characters"
        )));
    }
    Ok(Certificate::Necklaces(Records {
        p,
        records: vec![record],
    }))
}
