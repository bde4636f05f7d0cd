//! Weierstrass equations and their invariants (Silverman, The arithmetic of elliptic curves, III.1).

use crate::arithmetic::algebra::{Ring, poly::Poly};

/// The non-singular curve y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a4 x + a6.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Curve<R: Ring> {
    pub(super) ring: R,
    pub(super) a: [R::Element; 5],
}

impl<R: Ring> Curve<R> {
    /// The curve `[a1, a2, a3, a4, a6]` over a field, unless it is singular.
    pub(crate) fn new(ring: R, a: [R::Element; 5]) -> Option<Self> {
        Some(Self { ring, a }).filter(|curve| !curve.ring.is_zero(&curve.discriminant()))
    }

    /// y^2 = x^3 + Ax + B, unless it is singular.
    pub(crate) fn short(ring: R, [a, b]: [R::Element; 2]) -> Option<Self> {
        let zero = ring.zero();
        Self::new(ring, [zero.clone(), zero.clone(), zero, a, b])
    }

    /// A curve with this invariant, over a field. From characteristic 5 on, it is the first
    /// standard curve of the archive format.
    pub(crate) fn from_j(ring: R, j: &R::Element) -> Self {
        let zero = || ring.zero();
        let one = || ring.one();
        let k = ring.sub(&ring.integer(1728), j);
        // In characteristic 2 and 3, 1728 is 0 and so k is -j.
        let a = if ring.is_zero(&ring.integer(2)) {
            match ring.inverse(&k) {
                // j = 0: y^2 + y = x^3.
                None => [zero(), zero(), one(), zero(), zero()],
                // y^2 + xy = x^3 + 1/k.
                Some(inverse) => [one(), zero(), zero(), zero(), inverse],
            }
        } else if ring.is_zero(&ring.integer(3)) {
            match ring.inverse(&k) {
                // j = 0: y^2 = x^3 + x.
                None => [zero(), zero(), zero(), one(), zero()],
                // y^2 = x^3 + x^2 + 1/k.
                Some(inverse) => [zero(), one(), zero(), zero(), inverse],
            }
        } else if ring.is_zero(j) {
            // y^2 = x^3 + 1.
            [zero(), zero(), zero(), zero(), one()]
        } else if ring.is_zero(&k) {
            // j = 1728: y^2 = x^3 + x.
            [zero(), zero(), zero(), one(), zero()]
        } else {
            // y^2 = x^3 + 3jk x + 2jk^2.
            let a4 = ring.terms(&[(3, &[j, &k])]);
            let a6 = ring.terms(&[(2, &[j, &k, &k])]);
            [zero(), zero(), zero(), a4, a6]
        };
        Self { ring, a }
    }

    /// The same equation over a larger ring.
    pub(crate) fn extend<S: Ring>(
        &self,
        ring: S,
        embed: impl Fn(&R::Element) -> S::Element,
    ) -> Curve<S> {
        Curve {
            ring,
            a: self.a.each_ref().map(embed),
        }
    }

    pub(crate) fn ring(&self) -> &R {
        &self.ring
    }

    /// `[a1, a2, a3, a4, a6]`.
    pub(crate) fn a(&self) -> &[R::Element; 5] {
        &self.a
    }

    /// `[a4, a6]`, which are A and B on a short model.
    pub(crate) fn ab(&self) -> [R::Element; 2] {
        [self.a[3].clone(), self.a[4].clone()]
    }

    /// `[b2, b4, b6, b8]`. They determine all that concerns x alone.
    pub(crate) fn b(&self) -> [R::Element; 4] {
        let ring = &self.ring;
        let [a1, a2, a3, a4, a6] = &self.a;
        let b2 = ring.terms(&[(1, &[a1, a1]), (4, &[a2])]);
        let b4 = ring.terms(&[(2, &[a4]), (1, &[a1, a3])]);
        let b6 = ring.terms(&[(1, &[a3, a3]), (4, &[a6])]);
        let b8 = ring.terms(&[
            (1, &[&b2, a6]),
            (-1, &[a1, a3, a4]),
            (1, &[a2, a3, a3]),
            (-1, &[a4, a4]),
        ]);
        [b2, b4, b6, b8]
    }

    /// `[c4, c6]`.
    pub(crate) fn c(&self) -> [R::Element; 2] {
        let ring = &self.ring;
        let [b2, b4, b6, _] = &self.b();
        [
            ring.terms(&[(1, &[b2, b2]), (-24, &[b4])]),
            ring.terms(&[(-1, &[b2, b2, b2]), (36, &[b2, b4]), (-216, &[b6])]),
        ]
    }

    pub(crate) fn discriminant(&self) -> R::Element {
        let [b2, b4, b6, b8] = &self.b();
        self.ring.terms(&[
            (-1, &[b2, b2, b8]),
            (-8, &[b4, b4, b4]),
            (-27, &[b6, b6]),
            (9, &[b2, b4, b6]),
        ])
    }

    pub(crate) fn j(&self) -> R::Element {
        let cube = self.ring.pow(&self.c()[0], 3);
        self.ring
            .div(&cube, &self.discriminant())
            .expect("the curve is not singular")
    }

    /// (2y + a1 x + a3)^2, as a polynomial in x. In characteristic 2 it has leading zeros.
    pub(crate) fn two_division(&self) -> Poly<R> {
        let [b2, b4, b6, _] = self.b();
        vec![b6, self.ring.times(&b4, 2), b2, self.ring.integer(4)]
    }

    /// Where 6 is a unit: the short model, and the s for which its abscissa is x + s.
    pub(crate) fn shortened(&self) -> (Self, R::Element) {
        let ring = &self.ring;
        let [c4, c6] = self.c();
        let a = [
            ring.zero(),
            ring.zero(),
            ring.zero(),
            ring.divided_by(&c4, -48),
            ring.divided_by(&c6, -864),
        ];
        (
            Self {
                ring: ring.clone(),
                a,
            },
            ring.divided_by(&self.b()[0], 12),
        )
    }

    /// Where 6 is a unit: whether j is 0 or 1728.
    pub(crate) fn has_extra_automorphisms(&self) -> bool {
        self.automorphisms_up_to_sign() > 1
    }

    /// Where 6 is a unit: the order of Aut(E)/{1, -1} over the algebraic closure.
    pub(crate) fn automorphisms_up_to_sign(&self) -> usize {
        match self.c().map(|c| self.ring.is_zero(&c)) {
            [true, _] => 3,
            [_, true] => 2,
            _ => 1,
        }
    }
}
