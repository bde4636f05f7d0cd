//! The reduction of a CM curve and its endomorphism psi at l >= 5, and the matrix of psi.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::pearls::Pearls;
use super::velu::Velu;
use crate::arith::{Element, Matrix, Point, divide, reduce_rational, scale_roots};
use crate::error::Result;
use crate::value::{Quadratic, Rational};
use crate::witness::{CmCurve, Endomorphism, ReducedIsogeny};

/// Checks that x -> `scale` x takes the short model of the pearls' curve to the CM curve, reduced
/// at the prime where sqrt D is `sqrt_d`. Then checks the matrix of psi, and gives it. Here psi is
/// the curve's first endomorphism whose degree is prime to l.
pub(super) fn check(pearls: &Pearls, curve: &CmCurve, witness: &ReducedIsogeny) -> Result<Matrix> {
    let field = pearls.tower.small;
    let l = field.characteristic();
    let scale = field.element(&witness.scale)?;
    let prime = Prime::new(curve.d, field.element(&witness.sqrt_d)?)?;
    let Some(pullback) = scale.inverse() else {
        return Err(refuse!(Rejected, Reduction, "u is zero"));
    };
    // An isomorphism also shows that the reduced curve is non-singular.
    let model = pearls.curve.short_model();
    let carried = [scale.pow(2_u32) * &model[0], scale.pow(3_u32) * &model[1]];
    let is_isomorphism = carried == prime.model(curve)?;
    ensure!(
        is_isomorphism,
        Reduction,
        "u is not an isomorphism to the reduced CM curve"
    );

    let psi = curve.endomorphisms.iter().find(|psi| psi.degree % l != 0);
    let psi = psi.expect("the degrees are small or coprime");
    let reduced = Velu {
        model,
        degree: psi.degree,
        alpha: prime.reduce(&psi.alpha, 0)?,
        kernel: scale_roots(&prime.kernel(psi)?, &pullback),
    };
    check_matrix(pearls, &reduced, witness.matrix)
}

/// The columns of the matrix are psi(P) and psi(Q), in terms of P and Q.
fn check_matrix<'a>(pearls: &Pearls<'a>, psi: &Velu<'a>, rows: [[u32; 2]; 2]) -> Result<Matrix> {
    let Some(matrix) = Matrix::read(pearls.p, rows) else {
        return Err(refuse!(
            Rejected,
            Reduction,
            "the matrix is not reduced mod p"
        ));
    };
    ensure!(
        matrix.has_two_eigenvalues(),
        Reduction,
        "the matrix is a scalar or has a double eigenvalue"
    );
    let [[a, b], [c, d]] = rows;
    for (generator, column) in [([1, 0], [a, c]), ([0, 1], [b, d])] {
        let image = psi.apply(&pearls.tower, on_short_model(pearls, generator));
        let agrees = image == on_short_model(pearls, column);
        ensure!(
            agrees,
            Reduction,
            "the matrix is not that of the reduced endomorphism"
        );
    }
    Ok(matrix)
}

/// The point with this column as (x + b2/12, 2y + h(x)). That lies on a twist of the short model,
/// and psi has the same formula on every twist.
fn on_short_model<'a>(pearls: &Pearls<'a>, column: [u32; 2]) -> Point<'a> {
    let [x, y] = pearls.basis.point(column)?;
    let [b2, ..] = pearls.curve.b();
    let shift = b2.times(divide(1, 12, b2.field.characteristic()));
    let ordinate = y.times(2) + pearls.basis.twist.h(&x);
    Some([x + pearls.tower.embed(&shift), ordinate])
}

/// A prime of Q(sqrt D) above l, given by the residue of sqrt D.
struct Prime<'a> {
    d: i32,
    sqrt_d: Element<'a>,
}

impl<'a> Prime<'a> {
    fn new(d: i32, sqrt_d: Element<'a>) -> Result<Self> {
        let is_root = &sqrt_d * &sqrt_d == sqrt_d.field.integer(d);
        ensure!(is_root, Reduction, "sqrt_d is not a root of D");
        Ok(Self { d, sqrt_d })
    }

    /// `[A, B]` of the reduced curve. If x has weight 1, then they have the weights 2 and 3.
    fn model(&self, curve: &CmCurve) -> Result<[Element<'a>; 2]> {
        let [a, b] = curve
            .model
            .each_ref()
            .map(|c| [Rational(c.0.clone().into()), Rational(BigRational::ZERO)]);
        Ok([self.reduce(&a, 2)?, self.reduce(&b, 3)?])
    }

    /// The reduced kernel polynomial. Its coefficient of x^(deg h - i) has weight i.
    fn kernel(&self, psi: &Endomorphism) -> Result<Vec<Element<'a>>> {
        let top = psi.kernel.len() - 1;
        let terms = psi.kernel.iter().enumerate();
        terms
            .map(|(power, coefficient)| self.reduce(coefficient, top - power))
            .collect()
    }

    /// The residue of a number on the CM curve. It has *weight* k if multiplying x by c multiplies
    /// it by c^k.
    fn reduce(&self, number: &Quadratic, weight: usize) -> Result<Element<'a>> {
        let mut number = [number[0].0.clone(), number[1].0.clone()];
        // Where l divides D, the curve has good reduction only after the twist x -> x/sqrt D.
        let l_divides_d = self.sqrt_d.is_zero();
        if l_divides_d {
            for _ in 0..weight {
                number = self.divided_by_sqrt_d(number);
            }
        }
        let field = self.sqrt_d.field;
        match number.map(|part| reduce_rational(&part, field.characteristic())) {
            [Some(a), Some(b)] => Ok(field.integer(a) + self.sqrt_d.times(b)),
            _ => Err(refuse!(Rejected, Reduction, "l divides a denominator")),
        }
    }

    /// (a + b sqrt D)/sqrt D = b + (a/D) sqrt D.
    fn divided_by_sqrt_d(&self, [a, b]: [BigRational; 2]) -> [BigRational; 2] {
        [b, a / BigInt::from(self.d)]
    }
}
