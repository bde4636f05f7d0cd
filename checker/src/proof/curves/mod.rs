//! The `curves` certificate: which curve has which order, and at which primes two of them meet.
//!
//! Each curve is shown to have an endomorphism that generates the order of discriminant D, so its
//! ring is that order or a larger one. The larger ones are in the list too, and the j-invariants
//! differ, so each ring is exactly the order named.

mod differences;
mod endomorphism;

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::arith::gcd;
use crate::error::Result;
use crate::format::{CmCurve, Curves, PointName};
use crate::limits::{MAX_CURVE_DIGITS, MAX_ENDOMORPHISM_DEGREE};
use crate::schedule::Schedule;

/// |D| for the orders of class number one. There are no others (Heegner, Baker and Stark).
pub(crate) const ORDERS: [u8; 13] = [3, 4, 7, 8, 11, 12, 16, 19, 27, 28, 43, 67, 163];
/// The largest product of two different discriminants.
pub(crate) const LARGEST_PRODUCT: u32 = ORDERS[11] as u32 * ORDERS[12] as u32;

/// A `curves` certificate that has passed every check.
#[derive(Clone)]
pub(crate) struct CmCurves(Curves);

impl CmCurves {
    pub(crate) fn check(file: Curves, schedule: Schedule) -> Result<Self> {
        let listed = file
            .curves
            .iter()
            .map(|curve| curve.d)
            .eq(ORDERS.map(|d| -i32::from(d)));
        ensure!(
            listed,
            Curves,
            "the curves are not those of the 13 discriminants, in order"
        );
        let mut maps = Vec::new();
        for curve in &file.curves {
            check_curve(curve).map_err(|e| e.at_d(&[curve.d]))?;
            maps.extend(curve.endomorphisms.iter().map(|psi| (curve, psi)));
        }
        schedule.map(&maps, |(curve, psi)| {
            endomorphism::check(curve, psi).map_err(|e| e.at_d(&[curve.d]))
        })?;
        differences::check(&file)?;
        Ok(Self(file))
    }

    /// The curve under a rational CM point.
    pub(crate) fn of(&self, point: PointName) -> &CmCurve {
        let curve = self
            .0
            .curves
            .iter()
            .find(|curve| curve.d == -i32::from(point.abs_d));
        curve.expect("a rational CM point has one of the 13 discriminants")
    }

    /// Every prime modulo which two of the j-invariants agree.
    pub(crate) fn meeting_primes(&self) -> BTreeSet<u32> {
        self.0
            .differences
            .iter()
            .flat_map(|entry| &entry.factors)
            .map(|&[l, _]| l)
            .collect()
    }
}

fn check_curve(curve: &CmCurve) -> Result<()> {
    let (j, [a, b]) = (&curve.j.0, curve.model.each_ref().map(|c| &c.0));
    let kernels = curve
        .endomorphisms
        .iter()
        .flat_map(|psi| psi.kernel.iter().chain([&psi.alpha]));
    let rationals = kernels.flatten().map(|c| c.0.to_string());
    let mut numbers = rationals.chain([j, a, b].map(BigInt::to_string));
    ensure!(numbers.all(|text| text.len() <= MAX_CURVE_DIGITS), PastLimit: Curves,
        "a number is past the limit of {MAX_CURVE_DIGITS} characters");

    let discriminant: BigInt = 4 * a.pow(3) + 27 * b.pow(2);
    ensure!(!discriminant.is_zero(), Curves, "the model is singular");
    ensure!(
        j * discriminant == 6912 * a.pow(3),
        Curves,
        "j is not the invariant of the model"
    );
    let is_plain = !(a * b).is_zero() || a + b == 1.into();
    ensure!(
        is_plain,
        Curves,
        "the model for j = 0 or 1728 is not [0, 1] or [1, 0]"
    );

    let largest = curve.endomorphisms.iter().map(|psi| psi.degree).max();
    ensure!(largest <= Some(MAX_ENDOMORPHISM_DEGREE), PastLimit: Endomorphism,
        "a degree is past the limit of {MAX_ENDOMORPHISM_DEGREE}");
    let covers_every_l = match &curve.endomorphisms[..] {
        [only] => only.degree <= 3,
        [a, b] => 3 < a.degree && a.degree < b.degree && gcd(a.degree.into(), b.degree.into()) == 1,
        _ => false,
    };
    let wanted = "one of at most 3, nor two above 3, increasing and coprime";
    ensure!(
        covers_every_l,
        Endomorphism,
        "the degrees are neither {wanted}"
    );
    Ok(())
}
