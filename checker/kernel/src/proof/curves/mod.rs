//! The CM curves: which curve has which order, and at which primes two of them meet.
//!
//! Each curve is shown to have an endomorphism that generates the order of discriminant D, so its
//! ring is that order or a larger one. The larger ones are in the list too, and the j-invariants
//! differ, so each ring is exactly the order named.

mod differences;

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::cm_points::ORDERS;
use super::endomorphism;
use crate::arith::{Order, Polynomial, common_denominator, gcd, reduce_integer};
use crate::error::Result;
use crate::limits::{MAX_ENDOMORPHISM_DEGREE, MAX_KERNEL_DENOMINATOR_BITS};
use crate::value::CmName;
use crate::witness::{CmCurve, Curves, Endomorphism};

/// The 13 CM curves, which have passed every check.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CmCurves(Curves);

impl CmCurves {
    /// Checks each curve with its endomorphisms, and the factors of each difference of two j.
    pub fn check(witness: Curves) -> Result<Self> {
        let listed = witness.curves.iter().map(|curve| -i64::from(curve.d));
        ensure!(
            listed.eq(ORDERS.map(i64::from)),
            Curves,
            "the curves are not those of the 13 discriminants, in order"
        );
        for curve in &witness.curves {
            check_curve(curve).map_err(|e| e.at_d(&[curve.d]))?;
        }
        differences::check(&witness)?;
        Ok(Self(witness))
    }

    /// The curve under a rational CM point.
    pub(crate) fn under(&self, point: CmName) -> &CmCurve {
        let index = ORDERS.iter().position(|&abs_d| abs_d == point.abs_d);
        &self.0.curves[index.expect("a rational CM point has one of the 13 discriminants")]
    }

    /// The j-invariant of a rational CM point, mod l.
    pub(crate) fn j_mod(&self, point: CmName, l: u32) -> u32 {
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
    check_model(curve)?;
    check_degrees(curve)?;
    for psi in &curve.endomorphisms {
        check_endomorphism(curve, psi)?;
    }
    Ok(())
}

/// y^2 = x^3 + Ax + B is non-singular, and j = 1728 * 4A^3/(4A^3 + 27B^2).
fn check_model(curve: &CmCurve) -> Result<()> {
    let [a, b] = curve.model.each_ref().map(|c| &c.0);
    let discriminant: BigInt = 4 * a.pow(3) + 27 * b.pow(2);
    ensure!(!discriminant.is_zero(), Curves, "the model is singular");
    let has_j = &curve.j.0 * discriminant == 1728 * 4 * a.pow(3);
    ensure!(has_j, Curves, "j is not the invariant of the model");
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

/// Checks psi in the shape in which fibres reduce it: of degree 2 or odd, with a monic kernel.
fn check_endomorphism(curve: &CmCurve, psi: &Endomorphism) -> Result<()> {
    let n = psi.degree;
    let [t, coefficient] = psi.alpha.each_ref().map(|part| &part.0 * BigInt::from(2));
    ensure!(
        t.is_integer() && !t.is_negative() && coefficient.is_one(),
        Endomorphism,
        "alpha is not (t + sqrt D)/2 with an integer t >= 0"
    );
    ensure!(
        n == 2 || n % 2 == 1,
        Endomorphism,
        "the degree {n} is neither 2 nor odd"
    );
    let is_monic = psi
        .kernel
        .last()
        .is_some_and(|[a, b]| a.0.is_one() && b.0.is_zero());
    ensure!(is_monic, Endomorphism, "the kernel polynomial is not monic");
    let rationals = psi.kernel.iter().flatten().map(|part| &part.0);
    let Some(c) = common_denominator(rationals, MAX_KERNEL_DENOMINATOR_BITS) else {
        return Err(refuse!(
            PastLimit,
            Endomorphism,
            "the kernel's common denominator is past the limit"
        ));
    };

    let ring = Order::quadratic(curve.d.into());
    let model = curve.model.each_ref();
    let model = model.map(|c| Polynomial::integral(&ring, [c.0.clone()]));
    let h = Polynomial::cleared(&ring, &psi.kernel, &c);
    endomorphism::check(model, &t.to_integer(), n, &h)
}
