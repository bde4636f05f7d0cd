//! Curves y^2 = x^3 + Ax + B over a prime field of characteristic at least 5.

use alloc::vec::Vec;

use super::integers::{divide, modulo, multiply, power};

/// The j-invariant of y^2 = x^3 + Ax + B over F_l, unless it is singular.
pub(crate) fn j_invariant([a, b]: [u32; 2], l: u32) -> Option<u32> {
    let cube = multiply(4, power(a, 3, l), l);
    let discriminant = modulo(i64::from(cube) + 27 * i64::from(multiply(b, b, l)), l);
    (discriminant != 0).then(|| divide(multiply(1728, cube, l), discriminant, l))
}

/// Counts the points of curves over one prime field F_l.
pub(crate) struct PointCounter {
    l: u32,
    /// At index c, the number of y with y^2 = c.
    square_roots: Vec<i8>,
}

impl PointCounter {
    pub(crate) fn new(l: u32) -> Self {
        assert!(l < 1 << 20, "the limits keep fields small");
        let mut square_roots = vec![0; l as usize];
        for y in 0..l {
            square_roots[multiply(y, y, l) as usize] += 1;
        }
        Self { l, square_roots }
    }

    /// The trace l + 1 - #E(F_l) of y^2 = x^3 + Ax + B.
    pub(crate) fn trace(&self, [a, b]: [u32; 2]) -> i32 {
        let mut trace = 0;
        for x in 0..i64::from(self.l) {
            // With x < 2^20 and a, b < 2^32 the cubic is below 2^61.
            let cubic = modulo((x * x + i64::from(a)) * x + i64::from(b), self.l);
            trace += 1 - i32::from(self.square_roots[cubic as usize]);
        }
        trace
    }
}
