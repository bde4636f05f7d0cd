//! Two by two matrices over F_p, and their action on labels.

use crate::arithmetic::{algebra::Ring, finite::Fp};

/// A matrix over F_p. Its columns are the images of the basis P, Q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Matrix {
    field: Fp,
    rows: [[u32; 2]; 2],
}

impl Matrix {
    pub(crate) fn new(field: Fp, rows: [[i64; 2]; 2]) -> Self {
        let rows = rows.map(|row| row.map(|entry| field.residue(entry)));
        Self { field, rows }
    }

    /// The companion matrix of x^2 - trace x + det.
    pub(crate) fn companion(field: Fp, trace: i64, det: u32) -> Self {
        Self::new(field, [[0, -i64::from(det)], [1, trace]])
    }

    pub(crate) fn from_columns(field: Fp, [a, c]: [u32; 2], [b, d]: [u32; 2]) -> Self {
        Self {
            field,
            rows: [[a, b], [c, d]],
        }
    }

    /// A matrix that takes the labels 0, 1 and p to three distinct labels.
    pub(crate) fn through(field: Fp, images: [usize; 3]) -> Self {
        let [zero, one, infinity] = images.map(|label| Self::column(field, label));
        let det = |u, v| Self::from_columns(field, u, v).det();
        let s = det(one, zero);
        let t = det(infinity, one);
        Self::from_columns(
            field,
            infinity.map(|x| field.mul(&x, &s)),
            zero.map(|x| field.mul(&x, &t)),
        )
    }

    /// A matrix that permutes the labels in this way.
    pub(crate) fn of_permutation(field: Fp, images: &[usize]) -> Self {
        Self::through(
            field,
            [images[0], images[1], images[field.modulus() as usize]],
        )
    }

    /// The column that generates the line with this label.
    pub(crate) fn column(field: Fp, label: usize) -> [u32; 2] {
        if label == field.modulus() as usize {
            [1, 0]
        } else {
            [label as u32, 1]
        }
    }

    pub(crate) fn rows(self) -> [[u32; 2]; 2] {
        self.rows
    }

    pub(crate) fn trace(self) -> u32 {
        self.field.add(&self.rows[0][0], &self.rows[1][1])
    }

    pub(crate) fn det(self) -> u32 {
        let field = self.field;
        let [[a, b], [c, d]] = self.rows;
        field.sub(&field.mul(&a, &d), &field.mul(&b, &c))
    }

    /// The discriminant of the characteristic polynomial.
    pub(crate) fn discriminant(self) -> u32 {
        let field = self.field;
        field.sub(&field.square(&self.trace()), &field.times(&self.det(), 4))
    }

    pub(crate) fn is_scalar(self) -> bool {
        matches!(self.rows, [[a, 0], [0, d]] if a == d)
    }

    /// a + bM.
    pub(crate) fn affine(self, a: u32, b: u32) -> Self {
        let field = self.field;
        let mut rows = self.rows.map(|row| row.map(|entry| field.mul(&entry, &b)));
        for (i, row) in rows.iter_mut().enumerate() {
            row[i] = field.add(&row[i], &a);
        }
        Self { field, rows }
    }

    /// Twice the trace-free part.
    pub(crate) fn trace_free(self) -> Self {
        self.affine(self.field.neg(&self.trace()), 2)
    }

    pub(crate) fn mul(self, other: Self) -> Self {
        let [[a, b], [c, d]] = other.rows;
        Self::from_columns(self.field, self.apply([a, c]), self.apply([b, d]))
    }

    /// Whether it normalises the Cartan subgroup of `cartan`, which has trace zero.
    pub(crate) fn normalises(self, cartan: Self) -> bool {
        let left = self.mul(cartan);
        let right = cartan.mul(self);
        left == right || left == right.affine(0, self.field.modulus() - 1)
    }

    /// The inverse, up to a scalar.
    pub(crate) fn adjugate(self) -> Self {
        self.affine(self.trace(), self.field.modulus() - 1)
    }

    fn apply(self, [x, y]: [u32; 2]) -> [u32; 2] {
        let field = self.field;
        self.rows
            .map(|[a, b]| field.add(&field.mul(&a, &x), &field.mul(&b, &y)))
    }

    /// The image of a label under an invertible matrix.
    pub(crate) fn image(self, label: usize) -> usize {
        let [x, y] = self.apply(Self::column(self.field, label));
        self.field.div(&x, &y).unwrap_or(self.field.modulus()) as usize
    }

    /// The images of the label p under the powers of a matrix that permutes the labels in one cycle.
    pub(super) fn cycle(self) -> Vec<usize> {
        let field = self.field;
        let p = self.field.modulus() as usize;
        let columns = std::iter::successors(Some([1, 0]), |&column| Some(self.apply(column)));
        let (xs, ys): (Vec<_>, Vec<_>) = columns.skip(1).take(p).map(|[x, y]| (x, y)).unzip();
        let inverses = field.inverses(&ys).expect("only the label p has y = 0");
        xs.iter()
            .zip(&inverses)
            .map(|(x, y)| field.mul(x, y) as usize)
            .chain([p])
            .collect()
    }

    /// The image of every label.
    pub(crate) fn permutation(self) -> Vec<usize> {
        (0..=self.field.modulus() as usize)
            .map(|label| self.image(label))
            .collect()
    }
}
