//! The standard curves: the twists over F_q that can act differently on necklaces.

use crate::arith::{is_prime, modulo, multiply, power};

/// `[A, B]` of each standard curve with invariant j over the prime field F_q, for 5 <= q < 2^20.
/// They represent the twists (Silverman, Proposition X.5.4), up to the quadratic one if j is not 0
/// or 1728.
pub(crate) fn curves(j: u32, q: u32) -> Vec<[u32; 2]> {
    let k = modulo(1728 - i64::from(j), q);
    if j == 0 {
        twists(if q % 3 == 1 { 6 } else { 2 }, q)
            .map(|c| [0, c])
            .collect()
    } else if k == 0 {
        twists(if q % 4 == 1 { 4 } else { 2 }, q)
            .map(|c| [c, 0])
            .collect()
    } else {
        let jk = multiply(j, k, q);
        vec![[multiply(3, jk, q), multiply(2 * k, jk, q)]]
    }
}

/// The first n powers of the least primitive root: one for each class mod n-th powers.
fn twists(n: u32, q: u32) -> impl Iterator<Item = u32> {
    let primes: Vec<u32> = (2..q)
        .filter(|&r| (q - 1).is_multiple_of(r) && is_prime(r))
        .collect();
    let root = (2..q).find(|&g| primes.iter().all(|r| power(g, (q - 1) / r, q) != 1));
    (0..n).map(move |i| power(root.expect("q is a prime"), i, q))
}
