//! An endomorphism of a CM curve over K. It gives a point for every p that is inert in its order.

use dashu_int::IBig;
use necklace_check::{format::EndomorphismWitness, limits::MAX_DEGREE_OVER_K};

use super::{Invariant, field::integers, model};
use crate::{Algebraic, arithmetic::algebra::big::gcd, elliptic::cm::endomorphism::Generator};

/// The most bits that the coordinates of a kernel polynomial would have together, if all were as
/// long as the longest. The checker's work grows almost as the square of that.
const MAX_KERNEL_BITS: usize = 1 << 23;
/// The most bits in one coordinate, which keeps it within the format's 20,000 digits.
const MAX_COORDINATE_BITS: usize = 1 << 15;

/// A witness for a generator of the curve's order, or else the clause that says why there is none.
pub(super) fn certify(invariant: &Invariant, d: i32) -> Result<EndomorphismWitness, String> {
    let alpha = Generator::of_order(d);
    let degree = alpha.norm();
    if degree > MAX_DEGREE_OVER_K {
        return Err(format!(
            "its endomorphism has degree {degree}, past the limit of {MAX_DEGREE_OVER_K}"
        ));
    }
    let model = model::small(invariant.curve);
    let coordinates = 2 * invariant.j.len() * (alpha.kernel_degree() + 1);
    let most_bits = MAX_COORDINATE_BITS.min(MAX_KERNEL_BITS / coordinates);
    let kernel = alpha.kernel(&model, most_bits).ok_or_else(|| {
        format!(
            "its endomorphism of degree {degree} has numbers past the limit of {most_bits} bits"
        )
    })?;

    let denominators = kernel.iter().flatten().map(Algebraic::denominator);
    let common = denominators.fold(IBig::ONE, |lcm, next| &lcm / gcd(&lcm, next) * next);
    let cleared = |c: &Algebraic| integers(c.scaled(&common, &IBig::ONE).numerator());
    Ok(EndomorphismWitness {
        field: invariant.field.clone(),
        j: invariant.j.clone(),
        d,
        irreducible: invariant.irreducible.clone(),
        model: model.each_ref().map(|c| integers(c.numerator())),
        trace: alpha.trace,
        degree,
        kernel: kernel
            .iter()
            .map(|pair| pair.each_ref().map(cleared))
            .collect(),
    })
}
