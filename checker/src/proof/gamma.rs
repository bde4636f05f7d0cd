//! gamma, the generator of F_{p^2}* that fixes what a necklace is.

use crate::arith::{Field, is_prime};
use crate::error::Result;

/// Checks that a root of x^2 - tx + n generates F_{p^2}*. Then neither t nor t^2 - n is zero.
/// Here p <= 2^9, so p^2 fits in 32 bits.
pub(crate) fn check(p: u32, gamma: [u32; 2]) -> Result<()> {
    let field = Field::quadratic(p, gamma).ok_or_else(|| {
        refuse!(
            Rejected,
            Gamma,
            "gamma's polynomial is not irreducible mod p"
        )
    })?;
    let order = p * p - 1;
    // A prime that divides (p - 1)(p + 1) is below p.
    let mut primes = (2..p).filter(|&r| order.is_multiple_of(r) && is_prime(r));
    let generates = primes.all(|r| field.generator().pow(order / r) != field.integer(1));
    ensure!(
        generates,
        Gamma,
        "gamma does not generate the units of F_(p^2)"
    );
    Ok(())
}
