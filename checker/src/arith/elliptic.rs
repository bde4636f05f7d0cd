//! Elliptic curves over finite fields of characteristic at least 5.

use super::field::Element;
use super::integers::{divide, modulo, multiply, power};

/// An affine point, or `None` for the origin.
pub(crate) type Point<'a> = Option<[Element<'a>; 2]>;

/// The non-singular curve w y^2 = x^3 + ax + b, with w not zero.
pub(crate) struct Curve<'a> {
    pub(crate) a: Element<'a>,
    pub(crate) b: Element<'a>,
    pub(crate) w: Element<'a>,
}

impl<'a> Curve<'a> {
    /// x^3 + ax + b.
    pub(crate) fn cubic(&self, x: &Element<'a>) -> Element<'a> {
        (x * x + &self.a) * x + &self.b
    }

    /// The sum of two points of the curve.
    pub(crate) fn add(&self, first: &Point<'a>, second: &Point<'a>) -> Point<'a> {
        let (Some([x1, y1]), Some([x2, y2])) = (first, second) else {
            return first.as_ref().or(second.as_ref()).cloned();
        };
        // The line is vertical, and there is no inverse, exactly when the sum is the origin.
        let slope = if x1 == x2 {
            ((x1 * x1).times(3) + &self.a) * ((y1 + y2) * &self.w).inverse()?
        } else {
            (y2 - y1) * (x2 - x1).inverse()?
        };
        let x = &slope * &slope * &self.w - x1 - x2;
        let y = slope * (x1 - &x) - y1;
        Some([x, y])
    }
}

/// The j-invariant of y^2 = x^3 + Ax + B over F_l, unless it is singular.
pub(crate) fn j_invariant([a, b]: [u32; 2], l: u32) -> Option<u32> {
    let cube = multiply(4, power(a, 3, l), l);
    let discriminant = modulo(i64::from(cube) + 27 * i64::from(multiply(b, b, l)), l);
    (discriminant != 0).then(|| divide(multiply(1728, cube, l), discriminant, l))
}

/// The function that takes `[A, B]` over F_l to l + 1 - #E(F_l), by counting.
pub(crate) fn trace_counter(l: u32) -> impl Fn([u32; 2]) -> i32 {
    assert!(l < 1 << 20, "the limits keep fields small");
    let mut square_roots = vec![0_i8; l as usize];
    (0..l).for_each(|y| square_roots[multiply(y, y, l) as usize] += 1);
    move |[a, b]| {
        // With x < 2^20 and a, b < 2^32 the cubic is below 2^61.
        let cubic = |x: i64| modulo((x * x + i64::from(a)) * x + i64::from(b), l);
        (0..l.into())
            .map(|x| 1 - i32::from(square_roots[cubic(x) as usize]))
            .sum()
    }
}
