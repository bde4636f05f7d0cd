//! Necklaces that come from another system, as lists of kernel polynomials.

use std::sync::Arc;

use super::{Pearls, Reduction, Route, check_l, compare::embedding, fibre};
use crate::{
    Error, Level, Result,
    arithmetic::algebra::{Ring, poly},
    arithmetic::finite::{Fq, factor},
    arithmetic::necklace::Necklace,
};

/// The largest degree of a given field. An isogeny field over F_l has degree at most p + 1.
const MAX_DEGREE: usize = 256;

impl Reduction {
    /// The point of X(F_l) whose necklace on y^2 = x^3 + Ax + B is `kernels`, in that order.
    ///
    /// The kernel polynomials are monic, over any presentation `F_l[z]/(modulus)` of any field
    /// that holds them. They are written as in [`Pearls`].
    ///
    /// # Errors
    /// If the modulus is not monic and irreducible of degree at most 256, if the polynomials are
    /// not the pearls of the curve, if their order is not a necklace for the level's gamma, or if
    /// the point is not rational; and as for [`Fibre::of_curve`](super::Fibre::of_curve).
    pub fn from_kernels(
        level: &Level,
        l: u64,
        model: [i64; 2],
        modulus: &[u32],
        kernels: &[Vec<Vec<u32>>],
    ) -> Result<Self> {
        let base = check_l(level, l)?;

        let modulus = poly::trim(
            &base,
            modulus.iter().map(|&c| base.integer(c.into())).collect(),
        );
        if modulus.len() > MAX_DEGREE + 1 {
            return Err(Error::PastLimit(format!(
                "the degree of the modulus is past the limit of {MAX_DEGREE}"
            )));
        }
        if modulus.last() != Some(&1) || !factor::is_irreducible(&base, &modulus) {
            return Err(Error::BadInput(format!(
                "the modulus is not monic and irreducible mod {l}"
            )));
        }
        let field = Fq::new(base, modulus);
        let pearls = Pearls::new(level, &fibre::short_curve(base, model)?)?;
        let degree = pearls.field().degree();
        if kernels.len() != pearls.kernels().len() || !field.degree().is_multiple_of(degree) {
            return Err(Error::BadInput(format!(
                "this curve has {} pearls, and their field has degree {degree}",
                pearls.kernels().len()
            )));
        }

        let map = embedding(pearls.field(), &field);
        let own: Vec<Vec<_>> = pearls
            .kernels()
            .iter()
            .map(|h| h.iter().map(|c| map.apply(c)).collect())
            .collect();
        let mut labels = Vec::new();
        for (i, h) in kernels.iter().enumerate() {
            let h: Vec<_> = h.iter().map(|c| fibre::element(&field, c)).collect();
            match own.iter().position(|kernel| *kernel == h) {
                Some(label) if !labels.contains(&label) => labels.push(label),
                Some(_) => {
                    return Err(Error::BadInput(format!(
                        "polynomial {i} repeats an earlier one"
                    )));
                }
                None => {
                    return Err(Error::BadInput(format!(
                        "polynomial {i} is not the kernel polynomial of a pearl"
                    )));
                }
            }
        }
        let necklace = Necklace::new(labels);
        if level.rethread(necklace.labels()).as_ref() != Some(&necklace) {
            return Err(Error::BadInput(format!(
                "this order is not a necklace: its cross-ratios are not all {}",
                level.xi()
            )));
        }
        if pearls.least(&necklace.image(pearls.frobenius())) != pearls.least(&necklace) {
            return Err(Error::NoSuchObject(format!(
                "this necklace gives no point of X(F_{l}): Frobenius moves it"
            )));
        }
        Ok(Self::new(*level, Arc::new(pearls), necklace, Route::Local))
    }
}
