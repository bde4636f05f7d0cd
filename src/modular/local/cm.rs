//! The reduction of a rational CM point: the paper's Algorithm 3.

use std::sync::Arc;

use super::{Pearls, Reduction, Route, check_l, reduce_divisor};
use crate::{
    CmDivisor, CmPoint, Level, Result,
    arithmetic::algebra::Ring,
    arithmetic::finite::{Fl2, Fp},
    arithmetic::necklace::Matrix,
    elliptic::cm::ReducedEndomorphism,
    elliptic::curve::{Curve, Torsion, trace},
};

/// Reduces a CM point of X modulo `l`, whether the reduction of its curve is ordinary,
/// supersingular or bad.
///
/// # Errors
/// If X has no such point, because p is not inert; or if `l` is not a prime below 2^31 other than
/// p; or if p is above 211.
pub fn reduce_cm(level: &Level, point: CmPoint, l: u64) -> Result<Reduction> {
    let field = check_l(level, l)?;
    let divisor = CmDivisor::of_point(level, point)?;
    // The algorithm needs a short model mod l, and an endomorphism of degree prime to p.
    if l < 5 || divisor.require_classical().is_err() {
        return Ok(reduce_divisor(&divisor, l)?.swap_remove(0).point);
    }
    let curve = Curve::from_j(field, &field.integer(point.j()));
    let trace = trace(&curve);
    let torsion = Torsion::over_prime_field(&curve, level.prime_field(), trace);
    // An ordinary curve's endomorphisms commute, so Frobenius serves unless it is a scalar.
    let generator = match torsion.frobenius {
        frobenius if trace != 0 && !frobenius.is_scalar() => frobenius,
        _ => {
            let psi = ReducedEndomorphism::new(point.curve(), &curve, Fl2::conway(field));
            matrix(level, point, &psi, &torsion)
        }
    };
    let pearls = Arc::new(Pearls::over_prime_field(&curve, &torsion));
    Ok(Reduction::new(
        *level,
        pearls,
        divisor.turn_and_necklace(generator).1,
        Route::Endomorphism,
    )
    .with_cm_divisor(Some(divisor)))
}

/// The matrix of psi in the basis of `torsion`.
pub(crate) fn matrix(
    level: &Level,
    point: CmPoint,
    psi: &ReducedEndomorphism,
    torsion: &Torsion<Fp>,
) -> Matrix {
    let column = |i: usize| {
        torsion.coordinates(&psi.apply(
            torsion.curve.model(),
            &torsion.embedding,
            &torsion.basis[i],
        ))
    };
    let field = level.prime_field();
    let [a, c] = column(0);
    // Unless P is an eigenvector, the trace and the degree give the second column.
    let d = field.sub(&field.integer(psi.trace(point.curve())), &a);
    let b = field.div(
        &field.sub(&field.mul(&a, &d), &field.integer(psi.degree.into())),
        &c,
    );
    Matrix::from_columns(field, [a, c], b.map_or_else(|| column(1), |b| [b, d]))
}
