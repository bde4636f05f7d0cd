//! A point read back from its own JSON, so that Python can compare one after a pickle.

use std::sync::Arc;

use serde::Deserialize;

use super::{
    Pearls, Reduction, Route, check_l,
    fibre::element,
    schema::{self, CurveEntry, Header, PearlEntry, Presentation, Residue},
};
use crate::{
    Error, Level, Result,
    arithmetic::{finite::Fq, necklace::Necklace},
    elliptic::curve::Curve,
};

/// The keys that decide a point, among those in the JSON of a [`Reduction`].
///
/// Nothing tests that they describe one. For foreign data there is [`Reduction::from_kernels`].
#[derive(Deserialize)]
pub struct SavedPoint {
    #[serde(flatten)]
    header: Header,
    residue_field: Presentation,
    cusp: Option<Residue>,
    #[serde(flatten)]
    curve: Option<CurveEntry>,
    #[serde(default)]
    necklaces: Vec<Vec<usize>>,
}

impl SavedPoint {
    /// The keys of a fibre, a divisor or a comparison that also describe each point in it.
    pub fn keys() -> Vec<String> {
        schema::keys_of_a_point()
    }

    /// The point, which has forgotten how it was found. No torsion is computed.
    ///
    /// # Errors
    /// If it has neither a cusp nor a curve with a necklace.
    pub fn restore(mut self) -> Result<Reduction> {
        let [t, n] = self.header.gamma.map(i64::from);
        let level = Level::new(self.header.p.into())?.with_gamma(t, n)?;
        let base = check_l(&level, self.header.l.into())?;
        let field = Fq::new(base, self.residue_field.modulus);
        if let Some(value) = self.cusp {
            let value = element(&field, value.coordinates());
            return Ok(Reduction::cusp(level, field, value));
        }
        let pearls = self.curve.and_then(|curve| restore_pearls(curve, field));
        let (Some(pearls), Some(labels)) = (pearls, self.necklaces.pop()) else {
            return Err(Error::BadInput("the saved point is damaged".into()));
        };
        let necklace = pearls.least(&Necklace::new(labels));
        Ok(Reduction::new(
            level,
            Arc::new(pearls),
            necklace,
            Route::Local,
        ))
    }
}

fn restore_pearls(entry: CurveEntry, residue_field: Fq) -> Option<Pearls> {
    let field = Fq::new(*residue_field.base(), entry.isogeny_field.modulus);
    let a_invariants = entry
        .a_invariants
        .map(|a| element(&residue_field, a.coordinates()));
    let curve = Curve::new(residue_field, a_invariants)?;
    let kernel = |pearl: &PearlEntry| pearl.kernel.iter().map(|c| element(&field, c)).collect();
    let kernels = entry.pearls.iter().map(kernel).collect();
    let image = element(&field, &entry.embedding);
    Some(Pearls::of_kernels(
        curve,
        field,
        &image,
        entry.frobenius,
        |_| kernels,
    ))
}
