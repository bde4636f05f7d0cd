//! Maps out of `F_l[z]`: embeddings of fields, and Frobenius.

use super::{Finite, convolution};

/// The map that sends z to a given element of `R`, on polynomials of bounded degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Homomorphism<R: Finite> {
    target: R,
    /// The coordinates of the images of 1, z, z^2, ..., padded to whole blocks.
    powers: Vec<Vec<u32>>,
}

impl<R: Finite> Homomorphism<R> {
    /// z -> `image`, on polynomials with at most `length` coefficients.
    pub(crate) fn new(target: &R, image: &R::Element, length: usize) -> Self {
        let padded = |a| {
            let mut row = target.coordinates(&a);
            row.resize(row.len().next_multiple_of(convolution::BLOCK), 0);
            row
        };
        Self {
            target: target.clone(),
            powers: target
                .powers(image, length)
                .into_iter()
                .map(padded)
                .collect(),
        }
    }

    pub(crate) fn target(&self) -> &R {
        &self.target
    }

    pub(crate) fn apply(&self, f: &[u32]) -> R::Element {
        assert!(f.len() <= self.powers.len());
        let sum = convolution::combination(self.target.prime_field(), f, &self.powers);
        self.target.element(&sum[..self.target.dimension()])
    }
}
