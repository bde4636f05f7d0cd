//! The reduction of a CM curve and its endomorphism psi, and the matrix of psi on the basis.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::setting::{Setting, scale_roots};
use crate::arith::{Element, Matrix, Point, multiply, reduce_rational};
use crate::error::Result;
use crate::format::{CmCurve, Fl2, Quadratic, ReducedPoint};

/// Checks how the point reduces, and gives the matrix of psi, which is not a scalar.
pub(super) fn check(setting: &Setting, curve: &CmCurve, point: &ReducedPoint) -> Result<Matrix> {
    let (small, l) = (setting.small, setting.fibre.l);
    let sqrt_d = small.element(&point.sqrt_d)?;
    ensure!(
        &sqrt_d * &sqrt_d == small.integer(curve.d),
        Reduction,
        "sqrt_d is not a root of D"
    );
    let psi = curve.endomorphisms.iter().find(|psi| psi.degree % l != 0);
    let psi = psi
        .filter(|psi| psi.degree == point.degree)
        .ok_or_else(|| {
            refuse!(
                Rejected,
                Reduction,
                "the degree is not the curve's first that is prime to l"
            )
        })?;

    // If l divides D, the twist x -> x/sqrt D divides a number of weight w by (sqrt D)^w.
    let reduce = |[mut a, mut b]: [BigRational; 2], weight: usize| {
        for _ in 0..if sqrt_d.is_zero() { weight } else { 0 } {
            (a, b) = (b, a / BigInt::from(curve.d));
        }
        let parts = reduce_rational(&a, l).zip(reduce_rational(&b, l));
        let value = parts.map(|(a, b)| small.integer(a) + sqrt_d.times(b));
        value.ok_or_else(|| refuse!(Rejected, Reduction, "l divides a denominator"))
    };
    let parts = |number: &Quadratic| number.clone().map(|c| c.0);

    let u = small.element(&point.isomorphism)?;
    let scale = (&u * &u)
        .inverse()
        .ok_or_else(|| refuse!(Rejected, Reduction, "u is zero"))?;
    // With u not zero, this also shows that the reduced curve is non-singular.
    for (i, weight) in [(0, 2_u32), (1, 3)] {
        let reduced = reduce(
            [curve.model[i].0.clone().into(), BigRational::ZERO],
            weight as usize,
        )?;
        let carried = u.pow(2 * weight).times(setting.fibre.model[i]);
        ensure!(
            carried == reduced,
            Reduction,
            "u is not an isomorphism to the reduced CM curve"
        );
    }
    let is_least = setting
        .units
        .iter()
        .all(|unit| u.residues() <= (&u * unit).residues());
    ensure!(is_least, Reduction, "u is not the least isomorphism");

    let weights = (0..psi.kernel.len()).rev();
    let kernel = psi
        .kernel
        .iter()
        .zip(weights)
        .map(|(c, weight)| reduce(parts(c), weight));
    let kernel = scale_roots(&kernel.collect::<Result<Vec<_>>>()?, &scale);
    let alpha = reduce(parts(&psi.alpha), 0)?;

    let matrix = Matrix::read(setting.p, point.matrix)
        .ok_or_else(|| refuse!(Rejected, Reduction, "the matrix is not reduced mod p"))?;
    let is_regular = matrix.trace_free().determinant() != 0;
    ensure!(
        is_regular,
        Reduction,
        "the matrix is a scalar or has a double eigenvalue"
    );
    for (i, generator) in [[1, 0], [0, 1]].into_iter().enumerate() {
        let image = apply(
            setting,
            psi.degree,
            &alpha,
            &kernel,
            setting.basis.point(generator),
        );
        let column = setting.basis.point(point.matrix.map(|row| row[i]));
        let agrees = image.is_some() && image == column;
        ensure!(
            agrees,
            Reduction,
            "the matrix is not that of the reduced endomorphism"
        );
    }
    Ok(matrix)
}

/// Velu's formula:
/// psi(x, y) = (V/alpha^2, y V'/alpha^3), where V = n x - e (s + F' L + 2 F L') and L = h'/h.
fn apply<'a>(
    setting: &Setting<'a>,
    n: u32,
    alpha: &Element,
    h: &[Fl2],
    point: Point<'a>,
) -> Point<'a> {
    let ([x, y], curve, l) = (point?, &setting.basis.curve, setting.fibre.l);
    let embed = |c: &[u32]| x.field.integer(c[0]) + setting.theta.times(c[1]);
    // h and its first three derivatives at x.
    let mut derivative = h.to_vec();
    let [h0, h1, h2, h3] = [(); 4].map(|()| {
        let value = setting.evaluate(&derivative, &x);
        let terms = (0..).zip(&derivative).skip(1);
        derivative = terms.map(|(i, c)| c.map(|c| multiply(i, c, l))).collect();
        value
    });
    let over_h = h0.inverse()?;
    let (l0, q2, q3) = (h1 * &over_h, h2 * &over_h, h3 * &over_h);
    let l1 = &q2 - &l0 * &l0;
    let l2 = q3 - &l0 * (q2 + l1.times(2));
    let (f0, f1, f2) = (curve.cubic(&x), (&x * &x).times(3) + &curve.a, x.times(6));
    let s = embed(h.iter().rev().nth(1).unwrap_or(&[0, 0])).times(-1);
    let e = if n == 2 { 1 } else { 2 };
    let v0 = x.times(n) - (s + &f1 * &l0 + (&f0 * &l1).times(2)).times(e);
    let v1 = x.field.integer(n) - (f2 * l0 + (f1 * l1).times(3) + (f0 * l2).times(2)).times(e);
    let over_alpha = embed(alpha.inverse()?.residues());
    Some([v0 * over_alpha.pow(2_u32), y * v1 * over_alpha.pow(3_u32)])
}
