//! High powers of Frobenius in `R[x]/(g)`, by composition (von zur Gathen and Shoup).
//!
//! The map a -> a^(l^k) is known once its values at x and on R are. So it can be applied with no
//! exponent of k bits(l) bits, and composing it with itself doubles k.

use dashu_int::UBig;

use super::{Finite, Fq, Homomorphism, Powers};
use crate::arithmetic::algebra::{Quotient, Ring, poly::Poly};

/// The endomorphism a -> a^(l^k).
pub(crate) struct FrobeniusPower<'a, R: Finite> {
    ring: &'a Quotient<R>,
    k: usize,
    /// The image of the generator of R, which is F_l or a simple extension of it.
    z: R::Element,
    /// The image of x.
    pub(crate) x: Poly<R>,
}

impl<'a, R: Finite> FrobeniusPower<'a, R> {
    /// For k > 0.
    pub(crate) fn new(ring: &'a Quotient<R>, k: usize) -> Self {
        Self::with_norm(ring, k, &ring.one()).0
    }

    /// The endomorphism, and u^(1 + l + ... + l^(k - 1)).
    pub(crate) fn with_norm(ring: &'a Quotient<R>, k: usize, u: &Poly<R>) -> (Self, Poly<R>) {
        let base = ring.base();
        let l = u64::from(ring.characteristic());
        if k == 1 || !pays_to_compose(ring, k / 2) {
            let exponent = UBig::from(l).pow(k);
            let z = base.big_pow(&base.element(&[0, 1][..base.dimension().min(2)]), &exponent);
            let x = ring.big_pow(&ring.generator(), &exponent);
            let norm = ring.big_pow(u, &((exponent - 1_u8) / (l - 1)));
            return (Self { ring, k, z, x }, norm);
        }
        let (half, norm) = Self::with_norm(ring, k / 2, u);
        let [mut x, conjugate] = half.compose([&half.x, &norm]);
        let mut z = half.on_base().apply(&base.coordinates(&half.z));
        let mut norm = ring.mul(&norm, &conjugate);
        if k % 2 == 1 {
            z = base.pow(&z, l);
            x = ring.pow(&x, l);
            norm = ring.mul(u, &ring.pow(&norm, l));
        }
        (Self { ring, k, z, x }, norm)
    }

    pub(crate) fn apply(&self, a: &Poly<R>) -> Poly<R> {
        if *a == self.ring.generator() {
            return self.x.clone();
        }
        if pays_to_compose(self.ring, self.k) {
            let [image] = self.compose([a]);
            return image;
        }
        let exponent = UBig::from(self.ring.characteristic()).pow(self.k);
        self.ring.big_pow(a, &exponent)
    }

    fn on_base(&self) -> Homomorphism<R> {
        let base = self.ring.base();
        Homomorphism::new(base, &self.z, base.dimension())
    }

    /// The images of some elements: their coefficients are conjugated, and x is replaced.
    fn compose<const N: usize>(&self, elements: [&Poly<R>; N]) -> [Poly<R>; N] {
        let base = self.ring.base();
        let terms = elements.iter().map(|a| a.len()).sum();
        let powers = Powers::new(self.ring, &self.x, terms);
        let on_base = self.on_base();
        elements.map(|a| {
            let conjugate = Vec::from_iter(a.iter().map(|c| on_base.apply(&base.coordinates(c))));
            powers.evaluate(&conjugate)
        })
    }
}

impl Homomorphism<Fq> {
    /// The automorphism a -> a^(l^k).
    pub(crate) fn frobenius(field: &Fq, k: usize) -> Self {
        let image = match k % field.degree() {
            0 => field.generator(),
            k => FrobeniusPower::new(field, k).x,
        };
        Self::new(field, &image, field.degree())
    }
}

/// Whether a composition takes less time than the power by l^k. Both are counted in products.
fn pays_to_compose<R: Finite>(ring: &Quotient<R>, k: usize) -> bool {
    let n = ring.degree();
    // The n^2 products in R are quick if that is F_l.
    let combining = if ring.base().dimension() == 1 {
        n / 64
    } else {
        n / 6
    };
    k * ring.characteristic().ilog2() as usize > 2 * n.isqrt() + combining
}
