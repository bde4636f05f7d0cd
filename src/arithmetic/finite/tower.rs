//! Minimal polynomials over a large subfield, by presenting the ring over it.

use std::cell::OnceCell;

use super::{Finite, Powers, subfield::lift};
use crate::{
    arithmetic::algebra::{
        Quotient, Ring,
        poly::{self, Poly},
        recurrence,
    },
    progress,
};

/// The ring A = `R[x]/(g)` as `L[x]/(h)`, for a field L = F_l(s) between R and A.
///
/// It uses the same L-linear form as [`Subfield`](super::Subfield), but only on the elements
/// u x^j. Multiplying by x just shifts a linear form, so these take about 2 sqrt(r) products in A
/// where that takes r, the degree of L. The sum of their values over x^(j + 1) is uN/h, for one N.
pub(crate) struct Tower<'a, R: Finite, L: Finite> {
    projection: Projection<'a, R, L>,
    /// The values of the form on 1, x, x^2, ....
    values: Vec<L::Element>,
    over_field: Quotient<L>,
    /// 1/N.
    unit: OnceCell<Poly<L>>,
}

/// The L-linear form, by baby steps and giant steps in the powers of s.
struct Projection<'a, R: Finite, L: Finite> {
    ring: &'a Quotient<R>,
    field: &'a L,
    modulus: &'a [u32],
    /// 1, s, ..., s^(b - 1).
    babies: Vec<Poly<R>>,
    /// The linear forms of 1, s^b, s^2b, ..., long enough to be shifted.
    forms: Vec<Vec<u32>>,
}

impl<'a, R: Finite, L: Finite> Projection<'a, R, L> {
    /// It serves the x^j with j below `count`.
    fn new(
        ring: &'a Quotient<R>,
        field: &'a L,
        modulus: &'a [u32],
        s: &Poly<R>,
        count: usize,
    ) -> Self {
        let base = ring.base();
        let r = modulus.len() - 1;
        let n = ring.degree();
        let mut babies = ring.powers(s, r.isqrt() + 1);
        let step = babies.pop().expect("there are two at least");
        // The top coefficients of a, ax, ax^2, ... are those of a/g as a series in 1/x.
        let reciprocal = poly::series_quotient(
            base,
            &[base.one()],
            &poly::reversed(ring.modulus()),
            n + count,
        );
        let mut forms = Vec::new();
        let mut giant = ring.one();
        for i in 0..r.div_ceil(babies.len()) {
            if i > 0 {
                giant = ring.mul(&giant, &step);
            }
            let mut padded = giant.clone();
            padded.resize(n, base.zero());
            let series = base.product(&poly::reversed(&padded), &reciprocal, 0..n + count);
            let mut form = Vec::new();
            base.push_forms(&series, &mut form);
            forms.push(form);
        }
        Self {
            ring,
            field,
            modulus,
            babies,
            forms,
        }
    }

    /// The values at u, ux, ..., of which there are `count`.
    fn values(&self, u: &Poly<R>, count: usize) -> Vec<L::Element> {
        let ring = self.ring;
        let prime_field = ring.prime_field();
        let shift = ring.base().dimension();
        let multiple = |baby| ring.coordinates(&ring.mul(baby, u));
        let multiples = Vec::from_iter(self.babies.iter().map(multiple));
        let mut lists = vec![Vec::new(); count];
        for form in &self.forms {
            for multiple in &multiples {
                progress::checkpoint();
                for (j, list) in lists.iter_mut().enumerate() {
                    list.push(prime_field.dot(&form[j * shift..], multiple));
                }
            }
        }
        let value = |mut list| lift(self.field, self.modulus, &mut list);
        lists.into_iter().map(value).collect()
    }
}

impl<'a, R: Finite, L: Finite> Tower<'a, R, L> {
    /// `s` is a root in `ring` of `modulus`, which defines the coordinates of `field`.
    pub(crate) fn new(
        ring: &'a Quotient<R>,
        field: &'a L,
        modulus: &'a [u32],
        s: &Poly<R>,
    ) -> Self {
        let count = 2 * ring.dimension() / (modulus.len() - 1);
        let projection = Projection::new(ring, field, modulus, s, count);
        let values = projection.values(&ring.one(), count);
        let h = recurrence::minimal_polynomial(field, &values);
        Self {
            projection,
            values,
            over_field: Quotient::new(field.clone(), h),
            unit: OnceCell::new(),
        }
    }

    /// An element of the ring that lies in the subfield, in the subfield's coordinates.
    pub(crate) fn retract(&self, a: &Poly<R>) -> L::Element {
        let field = self.projection.field;
        let j = self.values.iter().position(|value| !field.is_zero(value));
        let j = j.expect("the form is not zero");
        let ratio = field.div(&self.projection.values(a, j + 1)[j], &self.values[j]);
        ratio.expect("that value is not zero")
    }

    /// The minimal polynomial over the subfield of a `u` that generates the ring over it.
    pub(crate) fn minimal_polynomial(&self, u: &Poly<R>) -> Poly<L> {
        let ring = &self.over_field;
        if *u == self.projection.ring.generator() {
            return ring.modulus().to_vec();
        }
        let count = 2 * ring.degree();
        let powers = Powers::new(ring, &self.convert(u), count);
        recurrence::minimal_polynomial(ring.base(), &powers.top_coefficients(&ring.one(), count))
    }

    /// The same element, as a polynomial in x over the subfield.
    fn convert(&self, u: &Poly<R>) -> Poly<L> {
        let ring = &self.over_field;
        let k = ring.degree();
        let invert = || {
            ring.inverse(&ring.with_top_coefficients(&self.values))
                .expect("the pairing is perfect")
        };
        ring.mul(
            &ring.with_top_coefficients(&self.projection.values(u, k)),
            self.unit.get_or_init(invert),
        )
    }
}
