//! Gram matrices modulo a prime, for finding coordinates from inner products.

use crate::arithmetic::{algebra::Ring, finite::Fp};

/// A symmetric matrix, factored as L D L^t with L unit lower triangular and D diagonal.
pub(super) struct Gram {
    field: Fp,
    /// Each row of L, before the diagonal.
    lower: Vec<Vec<u32>>,
    /// The inverses of the entries of D.
    inverses: Vec<u32>,
}

impl Gram {
    /// The matrix of no vectors.
    pub(super) fn new(field: Fp) -> Self {
        Self {
            field,
            lower: Vec::new(),
            inverses: Vec::new(),
        }
    }

    /// Takes in a vector, by its products with the earlier ones and then with itself. Returns
    /// false, and changes nothing, if that would make the matrix singular.
    pub(super) fn push(&mut self, products: &[i64]) -> bool {
        let field = self.field;
        let mut products = Vec::from_iter(products.iter().map(|&x| field.residue(x)));
        let norm = products.pop().expect("the last is its norm");
        let scaled = self.forwards(&products);
        let row = self.divided(&scaled);
        let Some(inverse) = field.inverse(&field.sub(&norm, &field.dot(&row, &scaled))) else {
            return false;
        };
        self.lower.push(row);
        self.inverses.push(inverse);
        true
    }

    /// The coordinates of the vector that has these products with the basis.
    pub(super) fn coordinates(&self, products: &[u32]) -> Vec<u32> {
        let field = self.field;
        let mut x = self.divided(&self.forwards(products));
        for (i, row) in self.lower.iter().enumerate().rev() {
            let factor = field.neg(&x[i]);
            field.add_multiple(&mut x[..i], &factor, row);
        }
        x
    }

    /// L^-1 b.
    fn forwards(&self, b: &[u32]) -> Vec<u32> {
        let mut y = Vec::with_capacity(b.len());
        for (row, entry) in self.lower.iter().zip(b) {
            y.push(self.field.sub(entry, &self.field.dot(row, &y)));
        }
        y
    }

    /// D^-1 y.
    fn divided(&self, y: &[u32]) -> Vec<u32> {
        let pairs = y.iter().zip(&self.inverses);
        pairs.map(|(a, b)| self.field.mul(a, b)).collect()
    }
}
