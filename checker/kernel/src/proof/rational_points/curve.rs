//! Curves over K: that a model has an invariant j, and that it has an endomorphism.

use alloc::vec::Vec;

use num_bigint::BigInt;

use super::irreducible;
use super::number_field::{Number, NumberField};
use crate::arith::Polynomial;
use crate::claim::{EndomorphismClaim, NamedCurveClaim};
use crate::error::Result;
use crate::limits::{MAX_DEGREE_OVER_K, MAX_MODEL_DENOMINATOR_BITS};
use crate::proof::endomorphism;
use crate::value::Integer;
use crate::witness::EndomorphismWitness;

/// Checks the model of a row. The caller knows that its K is a field.
pub(crate) fn check_named(claim: &NamedCurveClaim) -> Result<()> {
    let field = NumberField::new(&claim.field)?;
    let j = field.number(&claim.j)?;
    let numbers = claim.model.iter().map(|a| field.number(&a.0));
    let numbers = numbers.collect::<Result<Vec<_>>>()?;
    // The model with the coefficients u^i a_i is isomorphic, and integral for this u.
    let u: BigInt = numbers.iter().map(|a| &a.denominator).product();
    ensure!(
        u.bits() <= MAX_MODEL_DENOMINATOR_BITS,
        PastLimit: Model,
        "the denominators are past the limit of {MAX_MODEL_DENOMINATOR_BITS} bits"
    );
    let integral = |(place, i): (usize, u32)| {
        let factor = u.pow(i) / &numbers[place].denominator;
        Vec::from_iter(numbers[place].numerator.iter().map(|c| c * &factor))
    };
    let model = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 6)].map(integral);
    check_invariant(&field, &j, model)
}

/// `[A, B]` in `Z[theta]`, for an elliptic curve y^2 = x^3 + Ax + B with invariant j.
pub(super) fn short_model(
    field: &NumberField,
    j: &Number,
    [a, b]: &[Vec<Integer>; 2],
) -> Result<[Vec<BigInt>; 2]> {
    let [a, b] = [field.integer(a)?, field.integer(b)?];
    let zero = || vec![BigInt::ZERO; field.degree()];
    check_invariant(field, j, [zero(), zero(), zero(), a.clone(), b.clone()])?;
    Ok([a, b])
}

/// The discriminant is (c4^3 - c6^2)/1728, and j is c4^3 over it (Silverman, III.1).
fn check_invariant(field: &NumberField, j: &Number, model: [Vec<BigInt>; 5]) -> Result<()> {
    // Everything lies in Z[theta], so any d will do.
    let ring = field.order(0);
    let [a1, a2, a3, a4, a6] = model.map(|a| Polynomial::real(&ring, [a]));
    let b2 = &a1 * &a1 + a2.times(4);
    let b4 = &a1 * &a3 + a4.times(2);
    let b6 = &a3 * &a3 + a6.times(4);
    let c4 = &b2 * &b2 - b4.times(24);
    let c6 = (&b2 * b4).times(36) - &b2 * &b2 * &b2 - b6.times(216);
    let cube = &c4 * &c4 * &c4;
    let discriminant = &cube - &c6 * &c6;
    ensure!(!discriminant.is_zero(), Model, "the model is singular");
    let left = discriminant * Polynomial::real(&ring, [j.numerator.clone()]);
    let has_j = (left - cube.times(1728 * &j.denominator)).is_zero();
    ensure!(has_j, Model, "j is not the invariant of the model");
    Ok(())
}

/// Checks that a curve over K with this j has an endomorphism of discriminant d.
pub(crate) fn check_endomorphism(witness: &EndomorphismWitness) -> Result<EndomorphismClaim> {
    ensure!(
        witness.degree <= MAX_DEGREE_OVER_K,
        PastLimit: Endomorphism,
        "the degree is past the limit of {MAX_DEGREE_OVER_K}"
    );
    let field = NumberField::new(&witness.field)?;
    irreducible::check(&field, witness.irreducible.as_ref())?;
    let j = field.number(&witness.j)?;
    let ring = field.order(witness.d);
    let model = short_model(&field, &j, &witness.model)?.map(|c| Polynomial::real(&ring, [c]));
    let mut kernel = Vec::new();
    for [a, b] in &witness.kernel {
        kernel.push([field.integer(a)?, field.integer(b)?]);
    }
    let h = Polynomial::new(&ring, kernel);
    endomorphism::check(model, &witness.trace.into(), witness.degree, &h)?;
    Ok(EndomorphismClaim {
        field: witness.field.clone(),
        j: witness.j.clone(),
        d: witness.d,
    })
}
