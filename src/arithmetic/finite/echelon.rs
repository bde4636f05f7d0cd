//! Gaussian elimination over F_l, one row at a time.

use super::Fp;
use crate::arithmetic::algebra::Ring;

/// Independent rows. Each starts with a 1 at its *pivot*, where all the later rows are zero.
///
/// Only the first `width` entries of a row count. Any others are carried along, and those that
/// are missing are zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Echelon {
    field: Fp,
    width: usize,
    /// Each pivot, with its row from there on.
    rows: Vec<(usize, Vec<u32>)>,
}

impl Echelon {
    pub(crate) fn new(field: Fp, width: usize) -> Self {
        let rows = Vec::new();
        Self { field, width, rows }
    }

    pub(crate) fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Each pivot, with its row from there on.
    pub(crate) fn rows(&self) -> &[(usize, Vec<u32>)] {
        &self.rows
    }

    /// Takes multiples of the rows off a vector, until it is zero at every pivot. It must be as
    /// long as the longest.
    pub(crate) fn reduce(&self, vector: &mut [u32]) {
        for (pivot, row) in &self.rows {
            if vector[*pivot] != 0 {
                let factor = self.field.neg(&vector[*pivot]);
                self.field.add_multiple(&mut vector[*pivot..], &factor, row);
            }
        }
    }

    /// Takes in a vector, and says whether it was independent of the rows.
    pub(crate) fn insert(&mut self, mut vector: Vec<u32>) -> bool {
        self.reduce(&mut vector);
        let Some(pivot) = vector[..self.width].iter().position(|&c| c != 0) else {
            return false;
        };
        let inverse = self.field.inverse(&vector[pivot]).expect("it is not zero");
        self.rows
            .push((pivot, self.field.multiple(&inverse, &vector[pivot..])));
        true
    }

    /// Takes in the rows of another.
    pub(crate) fn extend(&mut self, other: &Self) {
        for (pivot, row) in &other.rows {
            let mut vector = vec![0; pivot + row.len()];
            vector[*pivot..].copy_from_slice(row);
            self.insert(vector);
        }
    }

    /// The reduced echelon form, which depends only on the span of the rows.
    pub(crate) fn normalise(&mut self) {
        self.rows.sort_by_key(|&(pivot, _)| pivot);
        for i in (0..self.rows.len()).rev() {
            let ((start, row), later) = self.rows[i..].split_first_mut().expect("there is row i");
            for (pivot, other) in later {
                let tail = &mut row[*pivot - *start..];
                if tail[0] != 0 {
                    self.field
                        .add_multiple(tail, &self.field.neg(&tail[0]), other);
                }
            }
        }
    }

    /// The columns that are no pivot, in order.
    pub(crate) fn free_columns(&self) -> Vec<usize> {
        let mut is_free = vec![true; self.width];
        self.rows
            .iter()
            .for_each(|&(pivot, _)| is_free[pivot] = false);
        (0..self.width).filter(|&column| is_free[column]).collect()
    }

    /// The vector of the kernel that has these entries in free columns, and zero in the other free
    /// ones. It is zero after the last of those columns, and ends there.
    pub(crate) fn kernel_vector(&self, entries: &[(usize, u32)]) -> Vec<u32> {
        let length = entries.iter().map(|&(column, _)| column + 1).max();
        let mut vector = vec![0; length.unwrap_or(0)];
        entries.iter().for_each(|&(column, c)| vector[column] = c);
        for (pivot, row) in self.rows.iter().rev() {
            if *pivot < vector.len() {
                vector[*pivot] = self.field.neg(&self.field.dot(row, &vector[*pivot..]));
            }
        }
        vector
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::algebra::Seeded;

    #[test]
    fn the_kernel_kills_the_rows_and_the_normal_form_ignores_their_order() {
        let mut seeded = Seeded::new(1);
        for (l, height, width) in [(2, 9, 12), (3, 20, 7), (1009, 30, 45)] {
            let field = Fp::new(l);
            let row = |_| Vec::from_iter((0..width).map(|_| seeded.below(l)));
            let rows = Vec::from_iter((0..height).map(row));
            let [mut first, mut second] = [(); 2].map(|()| Echelon::new(field, width));
            for (row, other) in rows.iter().zip(rows.iter().rev()) {
                first.insert(row.clone());
                second.insert(other.clone());
            }
            for column in first.free_columns() {
                let vector = first.kernel_vector(&[(column, 1)]);
                assert!(vector[column] == 1 && rows.iter().all(|row| field.dot(row, &vector) == 0));
            }
            first.normalise();
            second.normalise();
            assert_eq!(first, second);
            second.extend(&first);
            assert_eq!(first.rank(), second.rank());
        }
    }
}
