//! Minimal polynomials over a subfield, without changing the presentation of the larger ring.

use super::Finite;
use crate::arithmetic::algebra::{Ring, poly::Poly, recurrence};

/// A field L = F_l(s) inside a ring A.
///
/// The last coordinate of A lifts to one L-linear form from A to L, and its pairing is perfect.
/// So if u generates A over L, the values of that form on 1, u, u^2, ... have the same minimal
/// polynomial as u. A value is made from the last coordinates of u, su, s^2 u, ....
pub(crate) struct Subfield<'a, A: Finite, L: Finite> {
    ring: &'a A,
    field: &'a L,
    modulus: &'a [u32],
    /// 1, s, s^2, ...
    powers: Vec<A::Element>,
    /// Their linear forms.
    forms: Vec<Vec<u32>>,
}

impl<'a, A: Finite, L: Finite> Subfield<'a, A, L> {
    /// `s` is a root in `ring` of `modulus`, which defines the coordinates of `field`.
    pub(crate) fn new(ring: &'a A, field: &'a L, modulus: &'a [u32], s: &A::Element) -> Self {
        let powers = ring.powers(s, modulus.len() - 1);
        let forms = powers.iter().map(|power| ring.form(power)).collect();
        Self {
            ring,
            field,
            modulus,
            powers,
            forms,
        }
    }

    /// The form at the element with these coordinates.
    fn project(&self, forms: &[Vec<u32>], u: &[u32], scratch: &mut Vec<u32>) -> L::Element {
        let base = self.ring.prime_field();
        scratch.clear();
        scratch.extend(forms.iter().map(|form| base.dot(form, u)));
        lift(self.field, self.modulus, scratch)
    }

    /// An element of the ring that lies in the subfield, in the subfield's coordinates.
    pub(crate) fn retract(&self, a: &A::Element) -> L::Element {
        let ring = self.ring;
        let last = ring.element(&[vec![0; ring.dimension() - 1], vec![1]].concat());
        let [multiple, last] = [ring.mul(a, &last), last]
            .map(|u| self.project(&self.forms, &ring.coordinates(&u), &mut Vec::new()));
        let ratio = self.field.div(&multiple, &last);
        ratio.expect("the form is not zero where the last coordinate is not")
    }

    /// The minimal polynomial over the subfield of a `u` that generates the ring over it.
    pub(crate) fn minimal_polynomial(&self, u: &A::Element) -> Poly<L> {
        let ring = self.ring;
        let r = self.modulus.len() - 1;
        let count = 2 * ring.dimension() / r;
        // Powers of u take baby and giant steps. One costs a product, the other about 4r/3.
        let step = count.div_ceil(count.div_ceil((4 * r * count / 3).isqrt().clamp(1, count)));
        let mut terms = Vec::new();
        let mut scratch = Vec::new();
        let mut kept = Vec::new();
        let mut power = ring.one();
        for i in 1..=step {
            let coordinates = ring.coordinates(&power);
            terms.push(self.project(&self.forms, &coordinates, &mut scratch));
            kept.extend((step < count).then_some(coordinates));
            if i < count {
                power = ring.mul(&power, u);
            }
        }
        let mut shifted: Option<Vec<_>> = None;
        while terms.len() < count {
            let next = ring.multiple(&power, shifted.as_ref().unwrap_or(&self.powers));
            let forms = Vec::from_iter(next.iter().map(|a| ring.form(a)));
            terms.extend(kept.iter().map(|u| self.project(&forms, u, &mut scratch)));
            shifted = Some(next);
        }
        recurrence::minimal_polynomial(self.field, &terms[..count])
    }
}

/// The value at u of the L-linear form, from the last coordinates of u, su, s^2 u, .... The list
/// serves as scratch space.
pub(super) fn lift<L: Finite>(field: &L, modulus: &[u32], values: &mut Vec<u32>) -> L::Element {
    let base = field.prime_field();
    // The coefficients of modulus(x)/(x - s) are the basis that is dual to the powers of s.
    let last = values.len();
    for i in 1..modulus.len() {
        values.push(base.dot(&modulus[i..], &values[..last]));
    }
    field.element(&values[last..])
}
