//! gamma is a chosen generator of F_{p^2}*, given by its trace t and norm n. In a necklace, a
//! matrix with that trace and determinant takes each pearl to the next.

use crate::arith::{Field, modulo, prime_divisors};
use crate::error::Result;

/// Checks that a root of x^2 - tx + n generates F_{p^2}*. It then has order p + 1 >= 4 modulo F_p*,
/// so neither t nor t^2 - n is zero: those would give the orders 2 and 3. Here p <= 2^9, so p^2
/// fits in 32 bits.
pub(crate) fn check(p: u32, gamma: [u32; 2]) -> Result<()> {
    let [t, n] = gamma;
    let polynomial = [n, modulo(-i64::from(t), p), 1];
    let Some(field) = Field::new(p, &polynomial).ok().filter(|_| t < p) else {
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
