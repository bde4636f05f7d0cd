//! The `curves` certificate: which curve has which order, and at which primes two of them meet.
//!
//! Each curve is shown to have an endomorphism that generates the order of discriminant D, so its
//! ring is that order or a larger one. The larger ones are in the list too, and the j-invariants
//! differ, so each ring is exactly the order named.

mod differences;
mod endomorphism;

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::arith::{gcd, reduce_integer};
use crate::error::Result;
use crate::format::{CmCurve, Curves, PointName};
use crate::limits::{MAX_CURVE_DIGITS, MAX_ENDOMORPHISM_DEGREE};
use crate::proof::cm_points::ORDERS;
use crate::schedule::Schedule;

/// A `curves` certificate that has passed every check.
#[derive(Clone)]
pub(crate) struct CmCurves(Curves);

impl CmCurves {
    pub(crate) fn check(file: Curves, schedule: Schedule) -> Result<Self> {
        let wanted = ORDERS.map(|abs_d| -i32::from(abs_d));
        let are_listed = file.curves.iter().map(|curve| curve.d).eq(wanted);
        ensure!(
            are_listed,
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
    pub(crate) fn under(&self, point: PointName) -> &CmCurve {
        let curve = self
            .0
            .curves
            .iter()
            .find(|curve| curve.d == -i32::from(point.abs_d));
        curve.expect("a rational CM point has one of the 13 discriminants")
    }

    /// The j-invariant of a rational CM point, mod l.
    pub(crate) fn j_mod(&self, point: PointName, l: u32) -> u32 {
        reduce_integer(&self.under(point).j.0, l)
    }

    /// Every prime modulo which two of the j-invariants agree.
    pub(crate) fn meeting_primes(&self) -> BTreeSet<u32> {
        let mut primes = BTreeSet::new();
        for difference in &self.0.differences {
            primes.extend(difference.factors.iter().map(|&[prime, _]| prime));
        }
        primes
    }
}

fn check_curve(curve: &CmCurve) -> Result<()> {
    check_lengths(curve)?;
    check_model(curve)?;
    check_degrees(curve)
}

/// Bounds the cost of the exact arithmetic.
fn check_lengths(curve: &CmCurve) -> Result<()> {
    let mut numbers = vec![curve.j.0.to_string()];
    numbers.extend(curve.model.iter().map(|c| c.0.to_string()));
    for psi in &curve.endomorphisms {
        let rationals = psi.kernel.iter().flatten().chain(&psi.alpha);
        numbers.extend(rationals.map(|c| c.0.to_string()));
    }
    let are_short = numbers.iter().all(|text| text.len() <= MAX_CURVE_DIGITS);
    ensure!(
        are_short,
        PastLimit: Curves,
        "a number is past the limit of {MAX_CURVE_DIGITS} characters"
    );
    Ok(())
}

/// y^2 = x^3 + Ax + B is non-singular, and j = 1728 * 4A^3/(4A^3 + 27B^2).
fn check_model(curve: &CmCurve) -> Result<()> {
    let [a, b] = curve.model.each_ref().map(|c| &c.0);
    let discriminant: BigInt = 4 * a.pow(3) + 27 * b.pow(2);
    ensure!(!discriminant.is_zero(), Curves, "the model is singular");
    let has_j = &curve.j.0 * discriminant == 1728 * 4 * a.pow(3);
    ensure!(has_j, Curves, "j is not the invariant of the model");
    if a.is_zero() || b.is_zero() {
        ensure!(
            (a + b).is_one(),
            Curves,
            "the model for j = 0 or 1728 is not [0, 1] or [1, 0]"
        );
    }
    Ok(())
}

/// For every prime l >= 5, one of the endomorphisms has a degree that is prime to l.
fn check_degrees(curve: &CmCurve) -> Result<()> {
    let degrees: Vec<u32> = curve.endomorphisms.iter().map(|psi| psi.degree).collect();
    let are_small = degrees
        .iter()
        .all(|&degree| degree <= MAX_ENDOMORPHISM_DEGREE);
    ensure!(
        are_small,
        PastLimit: Endomorphism,
        "a degree is past the limit of {MAX_ENDOMORPHISM_DEGREE}"
    );
    let covers_every_l = match degrees[..] {
        [only] => only <= 3,
        [first, second] => 3 < first && first < second && gcd(first.into(), second.into()) == 1,
        _ => false,
    };
    ensure!(
        covers_every_l,
        Endomorphism,
        "the degrees are neither one of at most 3, nor two above 3, increasing and coprime"
    );
    Ok(())
}
