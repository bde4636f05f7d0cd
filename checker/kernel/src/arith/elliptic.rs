//! Elliptic curves over any finite field, and the group law on their quadratic twists.

use super::field::{Element, Field};
use super::integers::divide;

/// An affine point, or `None` for the origin.
pub(crate) type Point<'a> = Option<[Element<'a>; 2]>;

/// The curve y^2 + h(x) y = f(x), where h = a1 x + a3 and f = x^3 + a2 x^2 + a4 x + a6, as
/// `[a1, a2, a3, a4, a6]`. The formulas are those of Silverman, III.1.
#[derive(Clone)]
pub(crate) struct Curve<'a>(pub(crate) [Element<'a>; 5]);

impl<'a> Curve<'a> {
    /// y^2 = x^3 + Ax + B, for A and B in the prime field.
    pub(crate) fn short(field: &'a Field, [a, b]: [u32; 2]) -> Self {
        Self([0, 0, 0, a, b].map(|c| field.integer(c)))
    }

    /// The curve whose coefficients are the images of these.
    pub(crate) fn map<'b>(&self, image: impl Fn(&Element<'a>) -> Element<'b>) -> Curve<'b> {
        Curve(self.0.each_ref().map(image))
    }

    /// `[b2, b4, b6, b8]`. They determine all that concerns x alone.
    pub(crate) fn b(&self) -> [Element<'a>; 4] {
        let [a1, a2, a3, a4, a6] = &self.0;
        let b2 = a1 * a1 + a2.times(4);
        let b4 = a1 * a3 + a4.times(2);
        let b6 = a3 * a3 + a6.times(4);
        let b8 = &b2 * a6 - a1 * a3 * a4 + a2 * a3 * a3 - a4 * a4;
        [b2, b4, b6, b8]
    }

    /// `[c4, c6]`.
    fn c(&self) -> [Element<'a>; 2] {
        let [b2, b4, b6, _] = &self.b();
        let c4 = b2 * b2 - b4.times(24);
        let c6 = (b2 * b4).times(36) - b2 * b2 * b2 - b6.times(216);
        [c4, c6]
    }

    /// `[A, B]` of the short model, which are -c4/48 and -c6/864. The characteristic is at least 5.
    pub(crate) fn short_model(&self) -> [Element<'a>; 2] {
        let [c4, c6] = self.c();
        let l = c4.field.characteristic();
        [
            c4.times(divide(l - 1, 48, l)),
            c6.times(divide(l - 1, 864, l)),
        ]
    }

    /// The j-invariant, unless the curve is singular.
    pub(crate) fn j(&self) -> Option<Element<'a>> {
        let [b2, b4, b6, b8] = &self.b();
        let [c4, _] = self.c();
        let discriminant =
            (b2 * b4 * b6).times(9) - b2 * b2 * b8 - (b4 * b4 * b4).times(8) - (b6 * b6).times(27);
        Some(c4.pow(3_u32) * discriminant.inverse()?)
    }
}

/// The curve y^2 + hy = f + delta (h^2 + 4f). It is the twist of y^2 + hy = f by 1 + 4 delta, or in
/// characteristic 2 by a root of u^2 + u = delta, and its points have the same x-coordinates.
pub(crate) struct Twist<'a> {
    a1: Element<'a>,
    a3: Element<'a>,
    /// The right-hand side, constant term first.
    cubic: [Element<'a>; 4],
    /// The inverse of its leading coefficient.
    over_leading: Element<'a>,
}

impl<'a> Twist<'a> {
    /// The twist of a non-singular curve, unless 1 + 4 delta is zero.
    pub(crate) fn new(curve: &Curve<'a>, delta: &Element<'a>) -> Option<Self> {
        let [a1, a2, a3, a4, a6] = &curve.0;
        // h^2 + 4f = 4x^3 + b2 x^2 + 2 b4 x + b6.
        let [b2, b4, b6, _] = curve.b();
        let leading = delta.field.integer(1) + delta.times(4);
        Some(Self {
            a1: a1.clone(),
            a3: a3.clone(),
            over_leading: leading.inverse()?,
            cubic: [
                a6 + b6 * delta,
                a4 + b4.times(2) * delta,
                a2 + b2 * delta,
                leading,
            ],
        })
    }

    pub(crate) fn h(&self, x: &Element<'a>) -> Element<'a> {
        &self.a1 * x + &self.a3
    }

    pub(crate) fn contains(&self, x: &Element<'a>, y: &Element<'a>) -> bool {
        let [c0, c1, c2, c3] = &self.cubic;
        (y + self.h(x)) * y == ((c3 * x + c2) * x + c1) * x + c0
    }

    /// The sum of two points of the curve, by the chord and tangent.
    pub(crate) fn add(&self, first: &Point<'a>, second: &Point<'a>) -> Point<'a> {
        let Some([x1, y1]) = first else {
            return second.clone();
        };
        let Some([x2, y2]) = second else {
            return first.clone();
        };
        let [_, c1, c2, c3] = &self.cubic;
        let (rise, run) = if x1 == x2 {
            let derivative = ((c3 * x1).times(3) + c2.times(2)) * x1 + c1;
            (derivative - &self.a1 * y1, y1 + y2 + self.h(x1))
        } else {
            (y2 - y1, x2 - x1)
        };
        // The line is vertical, and the run has no inverse, exactly when the sum is the origin.
        let slope = rise * run.inverse()?;
        let x = ((&slope + &self.a1) * &slope - c2) * &self.over_leading - x1 - x2;
        let y = slope * (x1 - &x) - y1 - self.h(&x);
        Some([x, y])
    }
}
