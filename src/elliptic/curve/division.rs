//! Division polynomials.

use super::Curve;
use crate::arithmetic::algebra::{
    Ring,
    poly::{self, Poly},
};

/// The polynomials f_n in x alone: psi_n for odd n, and psi_n/psi_2 for even n.
pub(crate) struct DivisionPolynomials<R: Ring> {
    ring: R,
    /// psi_2^2.
    square: Poly<R>,
    table: Vec<Poly<R>>,
}

impl<R: Ring> DivisionPolynomials<R> {
    /// Tabulates what f_p, and multiplication by up to p/2, need.
    pub(crate) fn new(curve: &Curve<R>, p: u32) -> Self {
        Self::tabulate(curve, p, |f| f)
    }

    /// f_p(x). The recurrence runs on the values at x, as constant polynomials.
    pub(crate) fn value(curve: &Curve<R>, p: u32, x: &R::Element) -> R::Element {
        let ring = curve.ring();
        let values = Self::tabulate(curve, p, |f| vec![poly::evaluate(ring, &f, x)]);
        values.polynomial(p as usize).pop().unwrap_or(ring.zero())
    }

    /// Starts the recurrence from the images of its first terms under a homomorphism.
    fn tabulate(curve: &Curve<R>, p: u32, image: impl Fn(Poly<R>) -> Poly<R>) -> Self {
        let ring = curve.ring();
        let [b2, b4, b6, b8] = &curve.b();
        let n = |n| ring.integer(n);
        let times = |b, n| ring.times(b, n);
        let f3 = vec![b8.clone(), times(b6, 3), times(b4, 3), b2.clone(), n(3)];
        let [low, next] =
            [[b4, b6], [b2, b4]].map(|[u, v]| ring.terms(&[(1, &[u, b8]), (-1, &[v, b6])]));
        let f4 = vec![
            low,
            next,
            times(b8, 10),
            times(b6, 10),
            times(b4, 5),
            b2.clone(),
            n(2),
        ];
        let mut this = Self {
            ring: ring.clone(),
            square: poly::trim(ring, image(curve.two_division())),
            table: [vec![], vec![n(1)], vec![n(1)], f3, f4]
                .map(|f| poly::trim(ring, image(f)))
                .into(),
        };
        for n in 5..=p as usize / 2 + 2 {
            this.table.push(this.polynomial(n));
        }
        this
    }

    /// f_n, for n up to p.
    pub(crate) fn polynomial(&self, n: usize) -> Poly<R> {
        if let Some(known) = self.table.get(n) {
            return known.clone();
        }
        let f = &self.table;
        let m = n / 2;
        if n.is_multiple_of(2) {
            let left = self.product(&[&f[m + 2], &f[m - 1], &f[m - 1]]);
            let right = self.product(&[&f[m - 2], &f[m + 1], &f[m + 1]]);
            return self.product(&[&f[m], &poly::sub(&self.ring, &left, &right)]);
        }
        let mut sides = [
            self.product(&[&f[m], &f[m], &f[m], &f[m + 2]]),
            self.product(&[&f[m + 1], &f[m + 1], &f[m + 1], &f[m - 1]]),
        ];
        sides[m % 2] = self.product(&[&self.square, &self.square, &sides[m % 2]]);
        poly::sub(&self.ring, &sides[0], &sides[1])
    }

    /// The numerator and the denominator of x(kP) in terms of x(P), for 0 < k < p/2.
    pub(crate) fn multiplication(&self, k: usize) -> [Poly<R>; 2] {
        let ring = &self.ring;
        let f = &self.table;
        let mut parts = [
            self.product(&[&f[k], &f[k]]),
            self.product(&[&f[k - 1], &f[k + 1]]),
        ];
        parts[k % 2] = self.product(&[&self.square, &parts[k % 2]]);
        let [denominator, correction] = parts;
        let shifted = [&[ring.zero()], &denominator[..]].concat();
        [poly::sub(ring, &shifted, &correction), denominator]
    }

    fn product(&self, factors: &[&Poly<R>]) -> Poly<R> {
        poly::product(&self.ring, factors.iter().copied().cloned())
    }
}
