//! The checker's limits on a fibre, tested before any work is spent on its certificate.

use necklace_check::limits::{MAX_CHARACTERISTIC, MAX_L, MAX_P, max_field_degree};

use crate::{
    Error, Level, Pearls, Result,
    arithmetic::algebra::Ring,
    arithmetic::finite::{Finite, Fq},
    arithmetic::necklace::Matrix,
    elliptic::curve::{Curve, trace},
};

/// Refuses at once what the trace of Frobenius shows to be past the limits, since the pearls of
/// such a curve can take many seconds.
pub(crate) fn screen(level: &Level, curve: &Curve<Fq>) -> Result<()> {
    require_small_field(level, curve)?;
    let frobenius = companion(level, curve);
    if frobenius.discriminant() == 0 {
        // Only the pearls tell whether it is a scalar.
        return Ok(());
    }
    require_small_torsion(level, curve, frobenius)
}

pub(crate) fn require_certifiable(level: &Level, pearls: &Pearls) -> Result<()> {
    let curve = pearls.curve();
    require_small_field(level, curve)?;
    let mut frobenius = companion(level, curve);
    if pearls.field().degree() == curve.ring().degree() {
        // It fixes every pearl, so it is the scalar that is half its trace.
        let half_trace = level.prime_field().divided_by(&frobenius.trace(), 2);
        frobenius = frobenius.affine(half_trace, 0);
    }
    require_small_torsion(level, curve, frobenius)
}

fn past(what: &str, limit: usize) -> Result<()> {
    Err(Error::PastLimit(format!(
        "{what} is past the limit of {limit} for the certificate of a fibre"
    )))
}

fn require_small_field(level: &Level, curve: &Curve<Fq>) -> Result<()> {
    let p = level.p();
    let l = curve.ring().characteristic();
    let q = curve.ring().size();
    if p > MAX_P {
        return past(&format!("p = {p}"), MAX_P as usize);
    }
    if l > MAX_CHARACTERISTIC {
        return past(&format!("l = {l}"), MAX_CHARACTERISTIC as usize);
    }
    if q > MAX_L.into() {
        return past(&format!("q = {q}"), MAX_L as usize);
    }
    Ok(())
}

/// The matrix of Frobenius on the p-torsion in some basis, unless that is a scalar.
fn companion(level: &Level, curve: &Curve<Fq>) -> Matrix {
    let field = level.prime_field();
    let q = field.big_residue(&curve.ring().size().into());
    Matrix::companion(field, trace(curve), q)
}

/// The abscissae of the p-torsion are fixed by the powers of Frobenius that are 1 or -1.
fn require_small_torsion(level: &Level, curve: &Curve<Fq>, frobenius: Matrix) -> Result<()> {
    let powers = std::iter::successors(Some(frobenius), |power| Some(power.mul(frobenius)));
    let moves_abscissae = |power: &Matrix| !power.is_scalar() || power.det() != 1;
    let degree = curve.ring().degree() * (1 + powers.take_while(moves_abscissae).count());
    let p = level.p();
    let limit = max_field_degree(p, curve.ring().characteristic());
    if degree > limit {
        let what = format!("the degree {degree} of the field of the {p}-torsion");
        return past(&what, limit);
    }
    Ok(())
}
