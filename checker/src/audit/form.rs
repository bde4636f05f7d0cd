//! The rules that `format.md` marks *(form)*, and those on the order of lists. They add nothing to
//! the proof. They remove choices, so that no number can change unnoticed.
//!
//! Each is tested after the kernel has accepted the record, so its numbers are in range.

use necklace_kernel::Result;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::format::*;

/// Whether each entry is less than the next.
pub(super) fn increases<T: Ord>(list: impl IntoIterator<Item = T>) -> bool {
    list.into_iter().is_sorted_by(|a, b| a < b)
}

pub(super) fn check_curve(curve: &CmCurve) -> Result<()> {
    let [a, b] = curve.model.each_ref().map(|c| &c.0);
    let is_special = a.is_zero() || b.is_zero();
    ensure!(
        !is_special || (a + b).is_one(),
        Curves,
        "the model for j = 0 or 1728 is not [0, 1] or [1, 0]"
    );
    Ok(())
}

pub(super) fn check_ternary_form(witness: &TernaryWitness) -> Result<()> {
    let [x, [r, s, last]] = witness.roots.map(|root| root.map(i64::from));
    let is_in_position = x == [1, 0, 0] && last == 0 && 0 <= r && r < s;
    ensure!(
        is_in_position,
        Form,
        "the roots are not (1, 0, 0) and (r, s, 0) with 0 <= r < s"
    );
    let [_, b, c, u, v, w] = witness.form.map(i64::from);
    let product_of_roots = r * (4 * b * c - u * u) + s * (u * v - 2 * c * w);
    let has_signs = u >= 0 && v >= 0 && product_of_roots >= 0;
    ensure!(has_signs, Form, "u, v or G(x, y) is negative");
    Ok(())
}

pub(super) fn check_count(record: &Count) -> Result<()> {
    let are_ordered = increases(record.fibres.iter().map(|&[j, _]| j));
    ensure!(are_ordered, Count, "the fibres do not increase");
    check_scalars(record.q, &record.scalars)
}

pub(super) fn check_bounds(record: &PointBounds) -> Result<()> {
    if let Some(upper) = &record.upper {
        check_scalars(upper.q, &upper.scalars)?;
    }
    if let Some(multiplier) = &record.multiplier {
        ensure!(
            record.lower.is_some() && record.least == record.most,
            Bound,
            "the multiplier does not make the number of points exact"
        );
        ensure!(
            record.field.len() > 2 || multiplier.0.is_one(),
            Bound,
            "over Q the multiplier is 1"
        );
    }
    let Some(LowerBound {
        q,
        torsion,
        function,
        values,
        ..
    }) = record.lower.as_deref()
    else {
        return Ok(());
    };
    let are_ordered = !function.is_empty() && increases(function.iter().map(|term| term.exponents));
    ensure!(
        are_ordered,
        Bound,
        "the function has no term, or its exponents do not increase"
    );
    let has_zero_term = function.iter().any(|term| term.coefficient == 0);
    ensure!(!has_zero_term, Bound, "a term of the function is zero");
    let are_ordered = (!values.is_empty() || record.multiplier.is_some()) && increases(values);
    ensure!(
        are_ordered,
        Bound,
        "there are no values, or they do not increase"
    );
    check_torsion(*q, torsion)
}

pub(super) fn check_endomorphism(witness: &EndomorphismWitness) -> Result<()> {
    let mut content = BigInt::ZERO;
    for Integer(c) in witness.kernel.iter().rev().flatten().flatten() {
        let mut rest = c.abs();
        while !rest.is_zero() {
            (content, rest) = (rest.clone(), content % rest);
        }
    }
    ensure!(
        content.is_one(),
        Endomorphism,
        "the coordinates of the kernel have a common factor"
    );
    let is_zero = |list: &[Integer]| list.iter().all(|c| c.0.is_zero());
    let is_one = |list: &[Integer]| list[0].0.is_one() && is_zero(&list[1..]);
    let [a, b] = &witness.model;
    ensure!(
        !(is_zero(a) || is_zero(b)) || is_one(a) || is_one(b),
        Endomorphism,
        "the model for j = 0 or 1728 is not [0, 1] or [1, 0]"
    );
    Ok(())
}

pub(super) fn check_whole_fibre(record: &FibreWitness) -> Result<()> {
    for modulus in [
        &record.modulus,
        &record.isogeny_modulus,
        &record.torsion.modulus,
    ] {
        check_modulus(modulus)?;
    }
    for point in &record.points {
        check_necklace(&point.necklace)?;
    }
    let are_ordered = increases(record.points.iter().map(|point| &point.necklace));
    ensure!(are_ordered, Points, "the necklaces do not increase");
    let is_supersingular = record.l <= 3 && record.j.iter().all(|&c| c == 0);
    for reduction in &record.cm {
        let by_automorphisms = matches!(reduction.name.abs_d, 3 | 4) || is_supersingular;
        ensure!(
            reduction.combination.is_some() == by_automorphisms,
            Reduction,
            "the witness is not of the kind that this point needs"
        );
    }
    Ok(())
}

pub(super) fn check_necklace(labels: &[u32]) -> Result<()> {
    ensure!(
        labels[0] == 0,
        Necklace,
        "the necklace does not start with 0"
    );
    Ok(())
}

fn check_scalars(q: u32, witnesses: &[ScalarWitness]) -> Result<()> {
    witnesses
        .iter()
        .try_for_each(|witness| check_torsion(q, &witness.torsion))
}

/// Points on w y^2 = x^3 + Ax + B in characteristic l. This fixes w and the sign of the second.
pub(super) fn check_torsion(l: u32, torsion: &Torsion) -> Result<()> {
    check_modulus(&torsion.modulus)?;
    for (i, [_, y]) in torsion.points.iter().enumerate() {
        let has_form = match i {
            0 => y[0] == 1 && y[1..].iter().all(|&c| c == 0),
            _ => *y < Vec::from_iter(y.iter().map(|c| (l - c) % l)),
        };
        ensure!(
            has_form,
            Torsion,
            "the first point must have y = 1, and a second y < -y"
        );
    }
    Ok(())
}

fn check_modulus(modulus: &[u32]) -> Result<()> {
    ensure!(
        modulus.len() > 2 || modulus == [0, 1],
        Field,
        "a modulus of degree 1 must be [0, 1]"
    );
    Ok(())
}
