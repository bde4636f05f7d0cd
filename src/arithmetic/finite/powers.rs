//! Polynomials in one element of `R[x]/(g)`, by baby steps and giant steps (Brent and Kung, Shoup).

use super::Finite;
use crate::{
    arithmetic::algebra::{
        Quotient, Ring,
        poly::{self, Poly},
        recurrence,
    },
    progress,
};

/// The first powers of an element s. With these, work on n of its powers takes about 2 sqrt(n)
/// products in the ring.
pub(crate) struct Powers<'a, R: Ring> {
    ring: &'a Quotient<R>,
    /// 1, s, ..., s^(b - 1).
    babies: Vec<Poly<R>>,
    /// s^b.
    giant: Poly<R>,
}

impl<'a, R: Ring> Powers<'a, R> {
    /// It is quickest if about `count` powers are used in all.
    pub(crate) fn new(ring: &'a Quotient<R>, s: &Poly<R>, count: usize) -> Self {
        let mut babies = ring.powers(s, count.isqrt() + 2);
        let giant = babies.pop().expect("there are two at least");
        Self {
            ring,
            babies,
            giant,
        }
    }

    /// u, us^b, us^2b, ..., each computed only once it is asked for.
    fn giant_steps(&self, u: &Poly<R>) -> impl Iterator<Item = Poly<R>> {
        let mut multiple = u.clone();
        (0_usize..).map(move |step| {
            if step > 0 {
                multiple = self.ring.mul(&multiple, &self.giant);
            }
            multiple.clone()
        })
    }

    /// The top coefficients of u, us, us^2, ..., of which there are `count`.
    pub(crate) fn top_coefficients(&self, u: &Poly<R>, count: usize) -> Vec<R::Element> {
        let ring = self.ring;
        let forms = self.giant_steps(u).map(|a| ring.top_coefficients(&a));
        pairings(ring.base(), forms, &self.babies, count)
    }

    /// f(s), for a polynomial f over `R`.
    pub(crate) fn evaluate(&self, f: &[R::Element]) -> Poly<R> {
        let ring = self.ring;
        let base = ring.base();
        let chunks = Vec::from_iter(f.chunks(self.babies.len()));

        // The value at s of each chunk of f, one coefficient of x at a time.
        let mut parts = vec![Vec::new(); chunks.len()];
        for i in 0..ring.degree() {
            progress::checkpoint();
            let coefficient = |baby: &Poly<R>| baby.get(i).cloned().unwrap_or(base.zero());
            let column = Vec::from_iter(self.babies.iter().map(coefficient));
            for (part, chunk) in parts.iter_mut().zip(&chunks) {
                part.push(base.dot(chunk, &column));
            }
        }
        parts.into_iter().rev().fold(ring.zero(), |value, part| {
            ring.add(&ring.mul(&value, &self.giant), &poly::trim(base, part))
        })
    }
}

/// The first `count` values of each linear form in turn on all the vectors.
fn pairings<R: Ring>(
    ring: &R,
    forms: impl Iterator<Item = Vec<R::Element>>,
    vectors: &[Vec<R::Element>],
    count: usize,
) -> Vec<R::Element> {
    let values = forms.flat_map(|form| vectors.iter().map(move |v| ring.dot(&form, v)));
    values.take(count).collect()
}

impl<R: Finite> Quotient<R> {
    /// f(s), for one polynomial f over `R`.
    pub(crate) fn evaluate(&self, f: &[R::Element], s: &Poly<R>) -> Poly<R> {
        Powers::new(self, s, f.len().max(1)).evaluate(f)
    }

    /// A divisor of the minimal polynomial of s over F_l: the recurrence of the last coordinates
    /// of `weight` s^i.
    pub(crate) fn annihilator(&self, s: &Poly<R>, weight: &Poly<R>) -> Vec<u32> {
        let prime_field = self.prime_field();
        let count = 2 * self.dimension();
        let powers = Powers::new(self, s, count);
        let forms = powers.giant_steps(weight).map(|a| self.form(&a));
        let babies = Vec::from_iter(powers.babies.iter().map(|a| self.coordinates(a)));
        recurrence::minimal_polynomial(&prime_field, &pairings(&prime_field, forms, &babies, count))
    }
}
