//! Minimal polynomials over a subfield, without changing the presentation of the larger ring.

use super::Finite;
use crate::algebra::{Ring, poly::Poly, recurrence};

/// A field L = F_l(s) inside a ring A.
///
/// The last coordinate of A lifts to one L-linear form from A to L, and its pairing is perfect.
/// So if u generates A over L, the values of that form on 1, u, u^2, ... have the same minimal
/// polynomial as u. A value is made from the last coordinates of u, su, s^2 u, ..., which are
/// found by baby steps and giant steps.
pub(crate) struct Subfield<'a, A: Finite, L: Finite> {
    ring: &'a A,
    field: &'a L,
    modulus: &'a [u32],
    /// 1, s, ..., s^(b-1).
    babies: Vec<A::Element>,
    /// 1, s^b, s^2b, ...
    giants: Vec<A::Element>,
    /// The linear forms of `giants`.
    forms: Vec<Vec<u32>>,
}

impl<'a, A: Finite, L: Finite> Subfield<'a, A, L> {
    /// `s` is a root in `ring` of `modulus`, which defines the coordinates of `field`.
    /// Baby steps pay only if every element that is asked about is `short`, and so cheap to
    /// multiply by.
    pub(crate) fn new(
        ring: &'a A,
        field: &'a L,
        modulus: &'a [u32],
        s: &A::Element,
        short: bool,
    ) -> Self {
        let r = modulus.len() - 1;
        let b = if short { (r / 2).isqrt().max(1) } else { 1 };
        let mut babies = ring.powers(s, b + 1);
        let giants = ring.powers(&babies.remove(b), r.div_ceil(b));
        let forms = giants.iter().map(|giant| ring.form(giant)).collect();
        Self {
            ring,
            field,
            modulus,
            babies,
            giants,
            forms,
        }
    }

    /// The form at u, from the coordinates of u times each baby step.
    fn project(&self, forms: &[Vec<u32>], u: &[Vec<u32>], scratch: &mut Vec<u32>) -> L::Element {
        let base = self.ring.prime_field();
        scratch.clear();
        for form in forms {
            scratch.extend(u.iter().map(|u| base.dot(form, u)));
        }
        // The coefficients of modulus(x)/(x - s) are the basis that is dual to the powers of s.
        let last = scratch.len();
        for i in 1..self.modulus.len() {
            scratch.push(base.dot(&self.modulus[i..], &scratch[..last]));
        }
        self.field.element(&scratch[last..])
    }

    /// An element of the ring that lies in the subfield, in the subfield's coordinates.
    pub(crate) fn retract(&self, a: &A::Element) -> L::Element {
        let ring = self.ring;
        let last = ring.element(&[vec![0; ring.dimension() - 1], vec![1]].concat());
        let [multiple, last] = [ring.mul(a, &last), last].map(|u| {
            let u = self
                .babies
                .iter()
                .map(|baby| ring.coordinates(&ring.mul(baby, &u)));
            self.project(&self.forms, &Vec::from_iter(u), &mut Vec::new())
        });
        let ratio = self.field.div(&multiple, &last);
        ratio.expect("the form is not zero where the last coordinate is not")
    }

    /// The minimal polynomial over the subfield of a `u` that generates the ring over it.
    pub(crate) fn minimal_polynomial(&self, u: &A::Element) -> Poly<L> {
        let ring = self.ring;
        let r = self.modulus.len() - 1;
        let count = 2 * ring.dimension() / r;
        // Powers of u take baby and giant steps too. One costs a product, the other about 4r/3.
        let step = match self.babies.len() {
            1 => count.div_ceil(count.div_ceil((4 * r * count / 3).isqrt().clamp(1, count))),
            _ => count,
        };
        let mut terms = Vec::new();
        let mut scratch = Vec::new();
        let mut kept = Vec::new();
        let mut powers = self.babies.clone();
        for i in 1..=step {
            let coordinates = Vec::from_iter(powers.iter().map(|a| ring.coordinates(a)));
            terms.push(self.project(&self.forms, &coordinates, &mut scratch));
            kept.extend((step < count).then_some(coordinates));
            if i < count {
                powers.iter_mut().for_each(|a| *a = ring.mul(a, u));
            }
        }
        let mut shifted = self.giants.clone();
        while terms.len() < count {
            shifted = ring.multiple(&powers[0], &shifted);
            let forms = Vec::from_iter(shifted.iter().map(|a| ring.form(a)));
            terms.extend(kept.iter().map(|u| self.project(&forms, u, &mut scratch)));
        }
        recurrence::minimal_polynomial(self.field, &terms[..count])
    }
}
