//! A CM curve mod l with one endomorphism, which Velu's formula applies to points.

use dashu_ratio::RBig;

use super::{CmCurve, endomorphism::Quadratic};
use crate::{
    arithmetic::algebra::{Ring, big::to_rational, poly},
    arithmetic::finite::{Finite, Fl2, Fp, Fq, Homomorphism, factor},
    elliptic::curve::{Curve, Point},
};

/// A generator psi of a CM order, reduced mod l and carried to a given short model over F_l.
pub(crate) struct ReducedEndomorphism {
    /// The image of sqrt D, which fixes the reduction.
    pub(crate) sqrt_d: [u32; 2],
    /// The least u for which (x, y) -> (u^2 x, u^3 y) takes the given curve to the reduced one.
    /// Only an ordinary curve with j = 0 or 1728 can lack it; there psi is an automorphism, and
    /// has the same formula on every twist.
    pub(crate) isomorphism: Option<[u32; 2]>,
    /// The degree of psi, which is prime to l.
    pub(crate) degree: u32,
    field: Fl2,
    alpha: [u32; 2],
    kernel: Vec<[u32; 2]>,
}

impl ReducedEndomorphism {
    /// `curve` has the j-invariant of `cm` mod l.
    pub(crate) fn new(cm: &CmCurve, curve: &Curve<Fp>, field: Fl2) -> Self {
        let base = field.prime_field();
        let l = field.prime_field().modulus();
        let sqrt_d = factor::sqrt(&field, &field.integer(cm.d.into())).expect("D lies in F_l");
        // Where l divides D, the twist by sqrt D has good reduction. It divides a number of
        // weight w by (sqrt D)^w.
        let bad = base.integer(cm.d.into()) == 0;
        let reduce = |x: &Quadratic, weight: usize| {
            let divide = |[a, b]: Quadratic, _| [b, a / RBig::from(cm.d)];
            let twisted = (0..if bad { weight } else { 0 }).fold(x.clone(), divide);
            let [a, b] = twisted.map(|c| {
                base.rational_residue(&to_rational(&c))
                    .expect("it is integral at l")
            });
            field.add(&[a, 0], &field.scale(&sqrt_d, b))
        };
        let [a, b] = cm.model().map(|n| [RBig::from(n), RBig::ZERO]);
        let reduced =
            Curve::short(field, [reduce(&a, 2), reduce(&b, 3)]).expect("the reduction is good");
        let isomorphisms = curve.extend(field, |&c| [c, 0]).isomorphisms(&reduced);
        let isomorphism = isomorphisms
            .iter()
            .filter_map(|map| factor::sqrt(&field, &map.scale))
            .min();

        let mut generators = cm.endomorphisms().iter();
        let psi = generators
            .find(|psi| psi.degree != l)
            .expect("the degrees are coprime");
        let weights = (0..psi.kernel.len()).rev();
        let kernel: Vec<_> = psi
            .kernel
            .iter()
            .zip(weights)
            .map(|(c, w)| reduce(c, w))
            .collect();
        let back = isomorphism.and_then(|u| field.inverse(&field.square(&u)));
        Self {
            sqrt_d,
            isomorphism,
            degree: psi.degree,
            field,
            alpha: reduce(&psi.alpha(), 0),
            kernel: poly::scale_roots(&field, &kernel, &back.unwrap_or(field.one())),
        }
    }

    /// The trace of psi, as an integer.
    pub(crate) fn trace(&self, cm: &CmCurve) -> i64 {
        (4 * i64::from(self.degree) + i64::from(cm.d)).isqrt()
    }

    /// psi(P) for a point outside the kernel. `theta` is the image of F_{l^2}'s generator in the
    /// curve's ring; on an ordinary curve it is not used.
    pub(crate) fn apply(
        &self,
        curve: &Curve<Fq>,
        theta: &Vec<u32>,
        point: &Point<Fq>,
    ) -> Point<Fq> {
        let ring = curve.ring();
        let field = &self.field;
        let [x, y] = point.as_ref()?;
        let at_x = Homomorphism::new(ring, x, self.kernel.len());
        let value = |f: &[[u32; 2]]| {
            let [a, b] = [0, 1].map(|i| at_x.apply(&Vec::from_iter(f.iter().map(|c| c[i]))));
            ring.add(&a, &ring.mul(&b, theta))
        };
        let over_h = ring.inverse(&value(&self.kernel))?;
        let mut h = self.kernel.clone();
        let [h1, h2, h3] = [(); 3].map(|()| {
            h = poly::derivative(field, &h);
            ring.mul(&value(&h), &over_h)
        });
        // L = h'/h and its first two derivatives.
        let l1 = ring.sub(&h2, &ring.square(&h1));
        let l2 = ring.sub(&h3, &ring.mul(&h1, &ring.add(&h2, &ring.times(&l1, 2))));
        let twice_f = ring.times(&curve.f(x), 2);
        let f1 = ring.add(&ring.times(&ring.square(x), 3), &curve.a()[3]);

        let n = i64::from(self.degree);
        let e = if self.degree == 2 { 1 } else { 2 };
        let minus_s = value(&Vec::from_iter(self.kernel.iter().rev().nth(1).copied()));
        let terms = ring.add(&ring.mul(&f1, &h1), &ring.mul(&twice_f, &l1));
        let v = ring.sub(
            &ring.times(x, n),
            &ring.times(&ring.sub(&terms, &minus_s), e),
        );
        let terms = ring.dot(
            &[ring.times(x, 6), ring.times(&f1, 3), twice_f],
            &[h1, l1, l2],
        );
        let v1 = ring.sub(&ring.integer(n), &ring.times(&terms, e));

        let over_alpha = field.inverse(&self.alpha)?;
        let [second, third] = [2, 3].map(|k| value(&[field.pow(&over_alpha, k)]));
        Some([ring.mul(&v, &second), ring.mul(&ring.mul(y, &v1), &third)])
    }
}
