//! The standard curves: the twists over F_q that can act differently on necklaces.

use alloc::vec::Vec;

use crate::arith::{modulo, multiply, power, prime_divisors};

/// `[A, B]` of each standard curve with invariant j over the prime field F_q, for 5 <= q < 2^20.
/// They represent the twists (Silverman, Proposition X.5.4), up to the quadratic one if j is not 0
/// or 1728.
pub(crate) fn curves(j: u32, q: u32) -> Vec<[u32; 2]> {
    let k = modulo(1728 - i64::from(j), q);
    if j == 0 {
        let twists = if q % 3 == 1 { 6 } else { 2 };
        let g = primitive_root(q);
        (0..twists).map(|i| [0, power(g, i, q)]).collect()
    } else if k == 0 {
        let twists = if q % 4 == 1 { 4 } else { 2 };
        let g = primitive_root(q);
        (0..twists).map(|i| [power(g, i, q), 0]).collect()
    } else {
        // A = 3jk and B = 2jk^2.
        let jk = multiply(j, k, q);
        vec![[multiply(3, jk, q), multiply(2 * k, jk, q)]]
    }
}

/// The least generator of F_q*.
fn primitive_root(q: u32) -> u32 {
    let primes = prime_divisors(q - 1);
    let generates = |&g: &u32| primes.iter().all(|r| power(g, (q - 1) / r, q) != 1);
    (2..q).find(generates).expect("q is an odd prime")
}
