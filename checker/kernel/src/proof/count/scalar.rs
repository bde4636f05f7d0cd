//! Whether Frobenius is a scalar on `E[p]`, when its eigenvalue a/2 is double.
//!
//! Let r be least with (a/2)^r = 1 or -1. As r is prime to p, Frobenius is a scalar exactly when
//! its r-th power is, that is, when `E[p]` lies in one of the two quadratic twists over F_{q^r}.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::arith::{Curve, Field, divide, modulo, order_up_to_sign};
use crate::error::Result;
use crate::proof::torsion::{self, Basis, TwistForm};
use crate::witness::ScalarWitness;

/// Checks the answer of the witness, for a curve with trace a and p^2 | a^2 - 4q.
pub(super) fn check(
    p: u32,
    q: u32,
    model: [u32; 2],
    a: i64,
    witness: &ScalarWitness,
) -> Result<()> {
    let eigenvalue = divide(modulo(a, p), 2, p);
    let r = order_up_to_sign(eigenvalue, p);
    let torsion = &witness.torsion;
    let has_degree = torsion.modulus.len() == r as usize + 1;
    ensure!(has_degree, Field, "the modulus is not monic of degree {r}");
    let field = Field::new(q, &torsion.modulus)?;
    let curve = Curve::short(&field, model);
    if witness.scalar {
        Basis::check(p, &curve, torsion, TwistForm::Factor)?;
        return Ok(());
    }

    // Only the twist on which the r-th power of Frobenius has eigenvalue 1 has points of order p.
    // If one point has as its order the whole power of p in the product of the two group orders,
    // the p-primary points form a cyclic group, which cannot contain `E[p]`.
    let mut orders = product_of_orders(q, a, r);
    let (twist, [mut point]) = torsion::points(&curve, torsion, TwistForm::Factor)?;
    while (&orders % p).is_zero() {
        ensure!(
            point.is_some(),
            Scalar,
            "the point does not generate the p-primary points"
        );
        let mut multiple = None;
        for _ in 0..p {
            multiple = twist.add(&multiple, &point);
        }
        point = multiple;
        orders /= p;
    }
    ensure!(
        point.is_none(),
        Scalar,
        "the order of the point is not a power of p"
    );
    Ok(())
}

/// (q^r + 1)^2 - a_r^2, the product of the numbers of points on the two twists over F_{q^r}.
/// The traces of the powers of Frobenius have a_0 = 2, a_1 = a and a_(k+1) = a a_k - q a_(k-1).
fn product_of_orders(q: u32, a: i64, r: u32) -> BigInt {
    let mut previous = BigInt::from(2);
    let mut trace = BigInt::from(a);
    for _ in 1..r {
        let next = &trace * a - previous * q;
        previous = trace;
        trace = next;
    }
    (BigInt::from(q).pow(r) + 1_u32).pow(2) - trace.pow(2)
}
