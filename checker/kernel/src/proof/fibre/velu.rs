//! An endomorphism over a finite field, applied to a point by Velu's formula.

use alloc::vec::Vec;

use crate::arith::{Element, Point, Tower, derivative};

/// The endomorphism psi of y^2 = F(x) with this degree n, multiplier alpha and kernel polynomial h.
/// Its numbers lie in the small field of a tower, and alpha is not zero.
pub(super) struct Velu<'a> {
    /// `[A, B]` of F = x^3 + Ax + B.
    pub(super) model: [Element<'a>; 2],
    pub(super) degree: u32,
    pub(super) alpha: Element<'a>,
    pub(super) kernel: Vec<Element<'a>>,
}

impl<'a> Velu<'a> {
    /// psi(x, y) = (V/alpha^2, y V'/alpha^3), where
    ///
    /// ```text
    /// V  = n x - e (s + F' L + 2 F L'),
    /// V' = n   - e (F'' L + 3 F' L' + 2 F L'').
    /// ```
    ///
    /// Here L = h'/h, s is the sum of the roots of h, and e is 1 for n = 2 and 2 otherwise.
    pub(super) fn apply(&self, tower: &Tower<'a>, point: Point<'a>) -> Point<'a> {
        let [x, y] = point?;
        let [l0, l1, l2] = self.logarithmic_derivatives(tower, &x)?;
        let [a, b] = self.model.each_ref().map(|c| tower.embed(c));
        let f0 = (&x * &x + &a) * &x + b;
        let f1 = (&x * &x).times(3) + a;
        let f2 = x.times(6);

        let n = self.degree;
        let e = if n == 2 { 1 } else { 2 };
        let s = match &self.kernel[..] {
            [.., second, _] => tower.embed(second).times(-1),
            _ => tower.large.integer(0),
        };
        let v0 = x.times(n) - (s + &f1 * &l0 + (&f0 * &l1).times(2)).times(e);
        let v1 =
            tower.large.integer(n) - (f2 * l0 + (f1 * l1).times(3) + (f0 * l2).times(2)).times(e);

        let over_alpha = tower.embed(&self.alpha.inverse()?);
        Some([v0 * over_alpha.pow(2_u32), y * v1 * over_alpha.pow(3_u32)])
    }

    /// L, L' and L'' at x, or `None` if h(x) = 0, so that the point lies in the kernel.
    fn logarithmic_derivatives(
        &self,
        tower: &Tower<'a>,
        x: &Element<'a>,
    ) -> Option<[Element<'a>; 3]> {
        let first = derivative(&self.kernel);
        let second = derivative(&first);
        let third = derivative(&second);
        let over_h = tower.evaluate(&self.kernel, x).inverse()?;
        let [h1, h2, h3] = [first, second, third].map(|f| tower.evaluate(&f, x) * &over_h);

        // With hk for the k-th derivative of h over h: L' = h2 - L^2, and L'' = h3 - L (h2 + 2 L').
        let l0 = h1;
        let l1 = &h2 - &l0 * &l0;
        let l2 = h3 - &l0 * (h2 + l1.times(2));
        Some([l0, l1, l2])
    }
}
