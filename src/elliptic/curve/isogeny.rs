//! From a kernel to its quotient by Velu's formulas, and back by Elkies's method.

use super::Curve;
use crate::arithmetic::algebra::{Ring, poly};

impl<R: Ring> Curve<R> {
    /// The quotient by the subgroup of odd order with this monic kernel polynomial (Velu).
    pub(crate) fn quotient(&self, kernel: &[R::Element]) -> Self {
        let ring = &self.ring;
        let [b2, b4, b6, _] = &self.b();
        let s = poly::power_sums(ring, kernel, 3);
        let t = ring.terms(&[(6, &[&s[2]]), (1, &[b2, &s[1]]), (1, &[b4, &s[0]])]);
        let w = ring.terms(&[
            (10, &[&s[3]]),
            (2, &[b2, &s[2]]),
            (3, &[b4, &s[1]]),
            (1, &[b6, &s[0]]),
        ]);
        let mut a = self.a.clone();
        a[3] = ring.terms(&[(1, &[&a[3]]), (-5, &[&t])]);
        a[4] = ring.terms(&[(1, &[&a[4]]), (-1, &[b2, &t]), (-7, &[&w])]);
        Self {
            ring: ring.clone(),
            a,
        }
    }
}

/// The coefficients v_0 = 0, v_1, ... of Velu's map V = x + v_1/x + v_2/x^2 + ... between two
/// short models, at least `length` of them. The integers up to twice that must be units.
///
/// They follow from F'V' + 2FV'' = 3V^2 + A', where F is the cubic of the first model (Elkies).
pub(crate) fn expansion<R: Ring>(
    ring: &R,
    [a, b]: &[R::Element; 2],
    quotient: &[R::Element; 2],
    length: usize,
) -> Vec<R::Element> {
    let drop = |c, i: usize, n| ring.divided_by(&ring.sub(c, &quotient[i]), n);
    let mut v = vec![ring.zero(), drop(a, 0, 5), drop(b, 1, 7)];
    for i in 3..length {
        let k = i as i64;
        let square = &ring.product(&v, &v, i - 1..i)[0];
        let linear = ring.terms(&[(2 * k - 3, &[a, &v[i - 2]]), (2 * k - 6, &[b, &v[i - 3]])]);
        v.push(ring.divided_by(
            &ring.terms(&[(3, &[square]), (2 - k, &[&linear])]),
            (k - 2) * (2 * k + 3),
        ));
    }
    v
}
