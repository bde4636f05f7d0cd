//! Polynomials in one element of `R[x]/(g)`, by baby steps and giant steps (Brent and Kung, Shoup).

use crate::{
    arithmetic::algebra::{
        Quotient, Ring,
        poly::{self, Poly},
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

    /// The top coefficients of u, us, us^2, ..., of which there are `count`.
    pub(crate) fn top_coefficients(&self, u: &Poly<R>, count: usize) -> Vec<R::Element> {
        let ring = self.ring;
        let mut terms = Vec::new();
        let mut multiple = u.clone();
        while terms.len() < count {
            if !terms.is_empty() {
                multiple = ring.mul(&multiple, &self.giant);
            }
            let form = ring.top_coefficients(&multiple);
            let babies = self.babies.iter().take(count - terms.len());
            terms.extend(babies.map(|baby| ring.base().dot(&form, baby)));
        }
        terms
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
