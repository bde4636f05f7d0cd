//! The cusps over a finite field.

use super::{Reduction, fibre::field};
use crate::{
    Level, Result,
    arithmetic::algebra::{Ring, poly},
    arithmetic::finite::{Finite, factor},
};

/// The cusps of X(F_q). They are named by the roots of the polynomial of zeta + 1/zeta, where
/// zeta is a primitive p-th root of unity. All of these lie in F_q, or none does.
pub(crate) fn cusps(level: &Level, q: u64) -> Result<Vec<Reduction>> {
    let field = field(level, q)?;
    // With x = zeta + 1/zeta, the k-th polynomial is the sum of zeta^i for -k <= i <= k.
    let x = [field.zero(), field.one()];
    let mut previous = vec![field.one()];
    let mut sum = vec![field.one(), field.one()];
    for _ in 1..level.p() / 2 {
        let next = poly::sub(&field, &poly::mul(&field, &x, &sum), &previous);
        previous = std::mem::replace(&mut sum, next);
    }
    let mut values = factor::roots(&field, &sum);
    values.sort_by_key(|value| poly::reversed(&field.coordinates(value)));
    let cusp = |value| Reduction::cusp(*level, field.clone(), value);
    Ok(values.into_iter().map(cusp).collect())
}
