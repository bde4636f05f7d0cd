//! The reduction of a CM curve and its endomorphism psi, and the matrix of psi on the basis.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::setting::Setting;
use super::velu::Velu;
use crate::arith::{Element, Matrix, reduce_rational, scale_roots};
use crate::error::Result;
use crate::format::{CmCurve, Endomorphism, Quadratic, Rational, ReducedPoint};

/// Checks how the point reduces, and gives the matrix of psi, which is not a scalar.
pub(super) fn check(setting: &Setting, curve: &CmCurve, point: &ReducedPoint) -> Result<Matrix> {
    let small = setting.tower.small;
    let prime = Prime::new(curve.d, small.element(&point.sqrt_d)?)?;
    let psi = endomorphism(curve, setting.fibre.l);
    let has_degree = psi.degree == point.degree;
    ensure!(
        has_degree,
        Reduction,
        "the degree is not the curve's first that is prime to l"
    );

    let u = small.element(&point.isomorphism)?;
    let Some(pullback) = (&u * &u).inverse() else {
        return Err(refuse!(Rejected, Reduction, "u is zero"));
    };
    check_isomorphism(setting, &prime, curve, &u)?;
    let reduced = prime.endomorphism(psi, &pullback)?;
    check_matrix(setting, &reduced, point.matrix)
}

/// The curve's first endomorphism whose degree is prime to l >= 5.
fn endomorphism(curve: &CmCurve, l: u32) -> &Endomorphism {
    let mut endomorphisms = curve.endomorphisms.iter();
    endomorphisms
        .find(|psi| psi.degree % l != 0)
        .expect("the degrees are small or coprime")
}

/// (x, y) -> (u^2 x, u^3 y) takes the fibre's curve to the reduced CM curve. As u is not zero, this
/// also shows that the reduced curve is non-singular.
fn check_isomorphism(setting: &Setting, prime: &Prime, curve: &CmCurve, u: &Element) -> Result<()> {
    let [a, b] = setting.fibre.model;
    let carried = [u.pow(4_u32).times(a), u.pow(6_u32).times(b)];
    let is_isomorphism = carried == prime.model(curve)?;
    ensure!(
        is_isomorphism,
        Reduction,
        "u is not an isomorphism to the reduced CM curve"
    );
    for unit in &setting.units {
        let other = u * unit;
        ensure!(
            u.residues() <= other.residues(),
            Reduction,
            "u is not the least isomorphism"
        );
    }
    Ok(())
}

/// The columns of the matrix are psi(P) and psi(Q), in terms of P and Q.
fn check_matrix<'a>(setting: &Setting<'a>, psi: &Velu<'a>, rows: [[u32; 2]; 2]) -> Result<Matrix> {
    let Some(matrix) = Matrix::read(setting.p, rows) else {
        return Err(refuse!(
            Rejected,
            Reduction,
            "the matrix is not reduced mod p"
        ));
    };
    let has_two_eigenvalues = matrix.trace_free().determinant() != 0;
    ensure!(
        has_two_eigenvalues,
        Reduction,
        "the matrix is a scalar or has a double eigenvalue"
    );

    let basis = &setting.basis;
    let [[a, b], [c, d]] = rows;
    for (generator, column) in [([1, 0], [a, c]), ([0, 1], [b, d])] {
        let image = psi.apply(&setting.tower, &basis.curve, basis.point(generator));
        let agrees = image.is_some() && image == basis.point(column);
        ensure!(
            agrees,
            Reduction,
            "the matrix is not that of the reduced endomorphism"
        );
    }
    Ok(matrix)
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

    /// The reduced psi, on the curve whose x is `pullback` times that of the reduced curve.
    fn endomorphism(&self, psi: &Endomorphism, pullback: &Element<'a>) -> Result<Velu<'a>> {
        // The coefficient of x^(deg h - i) has weight i.
        let top = psi.kernel.len() - 1;
        let mut kernel = Vec::new();
        for (power, coefficient) in psi.kernel.iter().enumerate() {
            kernel.push(self.reduce(coefficient, top - power)?);
        }
        Ok(Velu {
            degree: psi.degree,
            alpha: self.reduce(&psi.alpha, 0)?,
            kernel: scale_roots(&kernel, pullback),
        })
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
