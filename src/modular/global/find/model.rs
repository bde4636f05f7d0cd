//! A model whose p-torsion has integral abscissae, once they are multiplied by p.

use dashu_int::IBig;

use crate::{Algebraic, EllipticCurve, arithmetic::algebra::big::gcd};

/// The quadratic twist Y^2 = X^3 + aX + b of a curve, where X = scale x + shift. All four are
/// algebraic integers.
#[derive(Debug)]
pub(crate) struct IntegralModel {
    pub(crate) a: Algebraic,
    pub(crate) b: Algebraic,
    pub(crate) shift: Algebraic,
    pub(crate) scale: IBig,
}

impl IntegralModel {
    pub(super) fn new(curve: &EllipticCurve) -> Self {
        let [a, b, s] = curve.short_form();
        let times = |x: &Algebraic, w: &IBig, weight| x.scaled(&w.pow(weight), &IBig::ONE);
        // The first guess is the least scale for the curve of `from_j`.
        let mut scale = b.denominator() / gcd(a.denominator(), b.denominator());
        for (x, weight) in [(&s, 1), (&a, 2), (&b, 3)] {
            scale *= times(x, &scale, weight).denominator();
        }
        Self {
            a: times(&a, &scale, 2),
            b: times(&b, &scale, 3),
            shift: times(&s, &scale, 1),
            scale,
        }
    }

    pub(crate) fn discriminant(&self) -> Algebraic {
        self.a.pow(3).times(-64) - self.b.pow(2).times(432)
    }
}
