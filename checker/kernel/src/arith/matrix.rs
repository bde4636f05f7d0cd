//! 2 x 2 matrices over F_p, and their action on the labels of P^1(F_p).
//!
//! The *label* k < p names the line through the column (k, 1), and p names the line through (1, 0).

use super::integers::{divide, modulo};

/// A matrix over F_p by rows, with reduced entries. With p < 2^10, products fit with room to spare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Matrix {
    p: u32,
    pub(crate) rows: [[i64; 2]; 2],
}

impl Matrix {
    pub(crate) fn new(p: u32, rows: [[i64; 2]; 2]) -> Self {
        assert!(p < 1 << 10, "the limits keep p small");
        Self {
            p,
            rows: rows.map(|row| row.map(|entry| entry.rem_euclid(p.into()))),
        }
    }

    /// The matrix that a certificate writes, if its entries are reduced.
    pub(crate) fn read(p: u32, rows: [[u32; 2]; 2]) -> Option<Self> {
        let is_reduced = rows.iter().flatten().all(|&entry| entry < p);
        is_reduced.then(|| Self::new(p, rows.map(|row| row.map(i64::from))))
    }

    /// A matrix that takes the labels p, 0 and 1 to these three different labels.
    pub(crate) fn through(p: u32, images: [u32; 3]) -> Self {
        let [first, second, sum] = images.map(|label| column(label, p));
        // By Cramer's rule, s * first + t * second is a multiple of the sum.
        let s = determinant(sum, second);
        let t = determinant(first, sum);
        Self::new(
            p,
            [[s * first[0], t * second[0]], [s * first[1], t * second[1]]],
        )
    }

    pub(crate) fn scalar(p: u32, c: i64) -> Self {
        Self::new(p, [[c, 0], [0, c]])
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        let [[a, b], [c, d]] = self.rows;
        let [[w, x], [y, z]] = other.rows;
        Self::new(self.p, [[a + w, b + x], [c + y, d + z]])
    }

    pub(crate) fn has_two_eigenvalues(self) -> bool {
        self.twice_trace_free().determinant() != 0
    }

    pub(crate) fn commutes(self, other: Self) -> bool {
        self.times(other) == other.times(self)
    }

    pub(crate) fn times(self, other: Self) -> Self {
        let [[a, b], [c, d]] = other.rows;
        Self::new(
            self.p,
            self.rows.map(|[x, y]| [x * a + y * c, x * b + y * d]),
        )
    }

    pub(crate) fn scaled(self, c: i64) -> Self {
        Self::new(self.p, self.rows.map(|row| row.map(|entry| entry * c)))
    }

    pub(crate) fn trace(self) -> u32 {
        modulo(self.rows[0][0] + self.rows[1][1], self.p)
    }

    pub(crate) fn determinant(self) -> u32 {
        let [[a, b], [c, d]] = self.rows;
        modulo(a * d - b * c, self.p)
    }

    /// The inverse times the determinant.
    pub(crate) fn adjugate(self) -> Self {
        let [[a, b], [c, d]] = self.rows;
        Self::new(self.p, [[d, -b], [-c, a]])
    }

    /// Twice the trace-free part.
    pub(crate) fn twice_trace_free(self) -> Self {
        let [[a, b], [c, d]] = self.rows;
        Self::new(self.p, [[a - d, 2 * b], [2 * c, d - a]])
    }

    /// Whether the trace-free parts S and T anticommute. The matrix ST + TS is the scalar tr(ST).
    pub(crate) fn anticommutes(self, other: Self) -> bool {
        self.twice_trace_free()
            .times(other.twice_trace_free())
            .trace()
            == 0
    }

    /// The image of a label under this invertible matrix.
    pub(crate) fn apply(self, label: u32) -> u32 {
        let [x, y] = column(label, self.p);
        let [x, y] = self.rows.map(|[a, b]| modulo(a * x + b * y, self.p));
        if y == 0 { self.p } else { divide(x, y, self.p) }
    }
}

/// A column that spans the line with this label.
pub(crate) fn column(label: u32, p: u32) -> [i64; 2] {
    if label == p {
        [1, 0]
    } else {
        [label.into(), 1]
    }
}

/// The determinant of two columns. For the columns of labels a and b below p, it is a - b.
pub(crate) fn determinant([x1, y1]: [i64; 2], [x2, y2]: [i64; 2]) -> i64 {
    x1 * y2 - x2 * y1
}
