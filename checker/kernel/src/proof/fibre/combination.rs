//! An endomorphism that is an integer combination of automorphisms.
//!
//! Automorphisms act faithfully on `E[p]`, so the order of a matrix tells the trace of its
//! automorphism as an integer. That gives the exact trace and degree of any combination. With at
//! most 12 coefficients below 2^15, no sum is past 2^40.

use crate::arith::Matrix;
use crate::error::Result;
use crate::proof::cm_points::reduced_abs_d;
use crate::value::CmName;

/// Checks that x, the sum of the c_i g_i, generates the order of the point mod l, and that no larger
/// order of its field consists of endomorphisms. Gives the matrix of x.
pub(super) fn check(
    p: u32,
    l: u32,
    point: CmName,
    automorphisms: &[Matrix],
    coefficients: &[i16],
) -> Result<Matrix> {
    let has_length = coefficients.len() == automorphisms.len();
    ensure!(
        has_length,
        Reduction,
        "there is not one coefficient for each automorphism"
    );
    let terms = || {
        coefficients
            .iter()
            .map(|&c| i64::from(c))
            .zip(automorphisms.iter().copied())
    };
    let trace_with = |h: Matrix| -> i64 { terms().map(|(c, g)| c * trace(p, g.times(h))).sum() };

    // The dual of an automorphism is its adjugate, and x times its dual has trace 2 deg x.
    let t = trace_with(Matrix::scalar(p, 1));
    let twice_degree: i64 = terms().map(|(c, g)| c * trace_with(g.adjugate())).sum();
    let d = reduced_abs_d(point.abs_d, l);
    ensure!(
        2 * twice_degree - t * t == i64::from(d),
        Reduction,
        "the combination does not have discriminant -{d}"
    );
    // So x is (t + sqrt -d)/2, the usual generator of the order.
    ensure!(
        t == 0 || t == 1,
        Reduction,
        "the combination does not have trace 0 or 1"
    );

    // If (x - m)/f were an endomorphism, f would divide the trace of (x - m)g for every g.
    for f in [2, 3] {
        let divides_conductor = reduced_abs_d(d, f) != d;
        let f = i64::from(f);
        let is_divisible = |m: i64| {
            automorphisms
                .iter()
                .all(|&g| (trace_with(g) - m * trace(p, g)) % f == 0)
        };
        let is_optimal = !divides_conductor || !(0..f).any(is_divisible);
        ensure!(
            is_optimal,
            Reduction,
            "the combination may lie in a larger order"
        );
    }
    Ok(terms().fold(Matrix::scalar(p, 0), |sum, (c, g)| sum.plus(g.scaled(c))))
}

/// The trace of the automorphism with this matrix, from its order.
fn trace(p: u32, g: Matrix) -> i64 {
    let one = Matrix::scalar(p, 1);
    let minus_one = Matrix::scalar(p, -1);
    let square = g.times(g);
    if g == one {
        2
    } else if g == minus_one {
        -2
    } else if square == minus_one {
        0
    } else if square.times(g) == one {
        -1
    } else {
        1
    }
}
