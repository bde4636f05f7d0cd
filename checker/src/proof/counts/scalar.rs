//! Whether Frobenius is a scalar on `E[p]`, when its eigenvalue a/2 is double.
//!
//! Let r be least with (a/2)^r = 1 or -1. As r is prime to p, Frobenius is a scalar exactly when
//! its r-th power is, that is, when `E[p]` lies in one of the two quadratic twists over F_{q^r}.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::arith::{Field, divide, modulo, order_up_to_sign};
use crate::error::Result;
use crate::format::ScalarWitness;
use crate::proof::torsion::{self, Basis};

/// Checks the witness for a curve with trace a and p^2 | a^2 - 4q, and gives its answer.
pub(super) fn check(
    p: u32,
    q: u32,
    model: [u32; 2],
    a: i64,
    witness: &ScalarWitness,
) -> Result<bool> {
    let r = order_up_to_sign(divide(modulo(a, p), 2, p), p);
    let (modulus, torsion) = (&witness.torsion.modulus, &witness.torsion);
    let field = Field::new(q, modulus, r)?;
    ensure!(
        r > 1 || modulus[0] == 0,
        Field,
        "a modulus of degree 1 must be [0, 1]"
    );
    if witness.scalar {
        return Basis::check(p, &field, model, torsion).map(|_| true);
    }
    // The traces of the powers of Frobenius, and the product of the orders of the two twists.
    let next = |[before, last]: [BigInt; 2], _| [last.clone(), last * a - before * q];
    let [trace, _] = (0..r).fold([2.into(), a.into()], next);
    let mut orders = (BigInt::from(q).pow(r) + 1_u32).pow(2) - trace.pow(2);
    // If one point has the whole power of p in that product as its order, no twist holds E[p].
    let (curve, [mut point]) = torsion::points(&field, model, torsion)?;
    while (&orders % p).is_zero() {
        ensure!(
            point.is_some(),
            Scalar,
            "the point does not generate the p-primary points"
        );
        point = (0..p).fold(None, |sum, _| curve.add(&sum, &point));
        orders /= p;
    }
    ensure!(
        point.is_none(),
        Scalar,
        "the order of the point is not a power of p"
    );
    Ok(false)
}
