//! Subspaces of F_l^n, and the lattices between l Z^n and Z^n that they stand for.

use dashu_int::IBig;

use crate::arithmetic::{algebra::Ring, finite::Fp};

pub(crate) type Vector = Vec<u32>;

/// The i-th standard basis vector.
pub(crate) fn unit_vector(n: usize, i: usize) -> Vector {
    (0..n).map(|k| u32::from(k == i)).collect()
}

/// A subspace in reduced echelon form, so that equal subspaces compare equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Subspace {
    field: Fp,
    /// At index i, the basis vector whose first non-zero entry is a 1 in position i.
    rows: Vec<Option<Vector>>,
}

impl Subspace {
    pub(crate) fn span(field: &Fp, n: usize, vectors: impl IntoIterator<Item = Vector>) -> Self {
        let mut span = Self {
            field: *field,
            rows: vec![None; n],
        };
        for vector in vectors {
            let vector = span.remainder(vector);
            let Some(pivot) = vector.iter().position(|&c| c != 0) else {
                continue;
            };
            let scale = field.inverse(&vector[pivot]).expect("not zero");
            let vector: Vector = vector.iter().map(|c| field.mul(c, &scale)).collect();
            for row in span.rows.iter_mut().flatten() {
                let c = field.neg(&row[pivot]);
                field.add_multiple(row, &c, &vector);
            }
            span.rows[pivot] = Some(vector);
        }
        span
    }

    /// The graph of the map that takes the i-th standard vector to `images[i]`, image first.
    fn graph(field: &Fp, images: &[Vector]) -> Self {
        let n = images.len();
        let pairs = images
            .iter()
            .enumerate()
            .map(|(i, x)| [x.clone(), unit_vector(n, i)].concat());
        Self::span(field, images[0].len() + n, pairs)
    }

    /// The kernel of that map.
    pub(crate) fn kernel(field: &Fp, images: &[Vector]) -> Self {
        let m = images[0].len();
        let rows = Self::graph(field, images).rows.split_off(m);
        Self {
            field: *field,
            rows: rows
                .into_iter()
                .map(|row| Some(row?.split_off(m)))
                .collect(),
        }
    }

    /// A vector that the map takes to `target`, if there is one.
    pub(crate) fn solve(field: &Fp, images: &[Vector], target: Vector) -> Option<Vector> {
        let rest =
            Self::graph(field, images).remainder([&target, &vec![0; images.len()][..]].concat());
        let (error, negated) = rest.split_at(target.len());
        error
            .iter()
            .all(|&c| c == 0)
            .then(|| field.multiple(&field.integer(-1), negated))
    }

    pub(crate) fn basis(&self) -> impl Iterator<Item = &Vector> {
        self.rows.iter().flatten()
    }

    pub(crate) fn dimension(&self) -> usize {
        self.basis().count()
    }

    /// The one vector of the coset that is zero at every pivot.
    pub(crate) fn remainder(&self, mut vector: Vector) -> Vector {
        for (pivot, row) in self.rows.iter().enumerate() {
            if let Some(row) = row {
                let c = self.field.neg(&vector[pivot]);
                self.field.add_multiple(&mut vector, &c, row);
            }
        }
        vector
    }

    /// A basis of the lattice of the integer vectors that reduce into the subspace.
    pub(crate) fn lattice_basis(&self) -> Vec<Vector> {
        let n = self.rows.len();
        let l = self.field.modulus();
        let multiple = |i| unit_vector(n, i).iter().map(|c| c * l).collect();
        (0..n)
            .map(|i| self.rows[i].clone().unwrap_or_else(|| multiple(i)))
            .collect()
    }

    /// The coordinates on that basis of a vector of the lattice.
    pub(crate) fn lattice_coordinates(&self, x: &[IBig]) -> Vec<IBig> {
        let coordinate = |k: usize| {
            if self.rows[k].is_some() {
                return x[k].clone();
            }
            let terms = self
                .rows
                .iter()
                .zip(x)
                .filter_map(|(row, c)| Some(c * row.as_ref()?[k]));
            (&x[k] - terms.sum::<IBig>()) / self.field.modulus()
        };
        (0..x.len()).map(coordinate).collect()
    }
}
