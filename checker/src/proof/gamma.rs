//! gamma, the generator of F_{p^2}* that fixes what a necklace is.

use crate::arith::{Field, prime_divisors};
use crate::error::Result;

/// Checks that a root of x^2 - tx + n generates F_{p^2}*. Then neither t nor t^2 - n is zero.
/// Here p <= 2^9, so p^2 fits in 32 bits.
pub(crate) fn check(p: u32, gamma: [u32; 2]) -> Result<()> {
    let Some(field) = Field::quadratic(p, gamma) else {
        return Err(refuse!(
            Rejected,
            Gamma,
            "gamma's polynomial is not irreducible mod p"
        ));
    };
    let order = p * p - 1;
    for r in prime_divisors(order) {
        let is_one = field.generator().pow(order / r) == field.integer(1);
        ensure!(
            !is_one,
            Gamma,
            "gamma does not generate the units of F_(p^2)"
        );
    }
    Ok(())
}
