//! What a row was read as, so that the reader of the answers can check it.

use dashu_int::{IBig, ops::UnsignedAbs};
use serde::Serialize;

use crate::{
    Algebraic, Result,
    elliptic::cm::{CURVES, discriminant_of},
};

#[derive(Serialize)]
pub(crate) struct Reading {
    pub(crate) field: String,
    pub(crate) j: String,
    /// The discriminant of the endomorphism ring over an algebraic closure, if that is not Z.
    pub(crate) cm: Option<i64>,
    /// The a-invariants, as a list.
    pub(crate) curve: String,
}

impl Reading {
    pub(crate) fn new(curve: String, j: &Algebraic) -> Result<Self> {
        let field = j.field().to_string();
        let (constant, rest) = j.numerator().split_first().expect("a positive degree");
        let denominator = j.denominator();
        // A rational j is the common case, and must not slow the screen.
        let (j, cm) = if !rest.iter().all(IBig::is_zero) {
            (j.to_string(), cm_of_irrational(j)?)
        } else if denominator.is_one() {
            let curve = CURVES.iter().find(|cm| IBig::from(cm.j()) == *constant);
            (constant.to_string(), curve.map(|cm| cm.d.into()))
        } else {
            (format!("{constant}/{denominator}"), None)
        };
        Ok(Self {
            field,
            j,
            cm,
            curve,
        })
    }
}

/// A CM j is an algebraic integer, so its denominator divides the polynomial's discriminant.
fn cm_of_irrational(j: &Algebraic) -> Result<Option<i64>> {
    let discriminant = j.field().polynomial_discriminant();
    if (discriminant % j.denominator().unsigned_abs()).is_zero() {
        discriminant_of(j)
    } else {
        Ok(None)
    }
}
