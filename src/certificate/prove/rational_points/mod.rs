//! The certificate of bounds on the number of points of X(K) above one j.

mod adic;
mod field;
mod function;
mod irreducible;
mod lower;
mod model;
mod pearls;
mod recognise;
mod upper;

use necklace_check::{
    format::{PointBounds, Rational},
    limits::MAX_P,
};

use crate::{EllipticCurve, Error, Level, Result, elliptic::cm::CmPoint};

pub(crate) struct Bounds {
    pub(crate) record: PointBounds,
    /// Why the bounds differ, if they do.
    pub(crate) gap: Option<String>,
}

/// Bounds that are as close as we can bring them to `points`, the number that was computed.
pub(crate) fn certify(level: &Level, curve: &EllipticCurve, points: usize) -> Result<Bounds> {
    let p = level.p();
    if p > MAX_P {
        return Err(Error::PastLimit(format!(
            "p = {p} is past the limits of a certificate: it needs p <= {MAX_P}, for example p = 13"
        )));
    }
    let j = curve.j();
    let field = field::polynomial(curve.field())?;
    let irreducible = irreducible::certify(curve.field())?;
    let (upper, most) = upper::certify(p, j, points as u32)?;

    let mut gaps = Vec::new();
    let mut least = CmPoint::above(p, j).len();
    let mut lower = None;
    if least < points {
        match lower::certify(level, curve, points) {
            Ok(witness) => {
                least = witness.values.len();
                lower = Some(Box::new(witness));
            }
            Err(reason) => gaps.push(format!("the lower bound is not sharp, because {reason}")),
        }
    }
    if !(least..=most as usize).contains(&points) {
        return Err(Error::Internal(format!(
            "for p = {p} and j = {j}, the number of points was computed as {points}, but lies \
             between {least} and {most}"
        )));
    }
    if most as usize > points {
        gaps.push(format!(
            "the upper bound is not sharp, because the fibre has further points modulo each prime \
             that was tried; the search ends after {} primes of ordinary reduction",
            upper::ORDINARY_FIBRES
        ));
    }
    let gap = (!gaps.is_empty()).then(|| {
        let causes = gaps.join("; ");
        format!("the certificate proves only that there are {least} to {most} points: {causes}")
    });
    Ok(Bounds {
        record: PointBounds {
            field,
            j: j.coefficients().into_iter().map(Rational).collect(),
            least: least as u32,
            most,
            by_cm: least > 0 && lower.is_none(),
            irreducible,
            upper,
            lower,
        },
        gap,
    })
}
