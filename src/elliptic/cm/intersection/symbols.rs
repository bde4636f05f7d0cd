//! Quadratic symbols at one prime q.

use crate::arithmetic::algebra::integers::legendre;

/// `(v, u)` with n = q^v u and u prime to q, for n other than 0.
pub(super) fn valuation(mut n: i64, q: i64) -> (u32, i64) {
    let mut v = 0;
    while n % q == 0 {
        v += 1;
        n /= q;
    }
    (v, n)
}

/// Whether Hilbert's symbol (a, b) is -1 at q (Serre, *A course in arithmetic*, III.1.2).
pub(super) fn ramifies(a: i64, b: i64, q: i64) -> bool {
    let (i, u) = valuation(a, q);
    let (k, v) = valuation(b, q);
    let i_odd = i % 2 == 1;
    let k_odd = k % 2 == 1;
    let reciprocity = match q {
        2 => u.rem_euclid(4) == 3 && v.rem_euclid(4) == 3,
        _ => i_odd && k_odd && q % 4 == 3,
    };
    reciprocity ^ (k_odd && legendre(u, q) == -1) ^ (i_odd && legendre(v, q) == -1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::algebra::integers::is_prime;

    #[test]
    fn a_definite_algebra_ramifies_at_an_odd_number_of_primes() {
        for (a, b) in (-60..0).flat_map(|a| (-60..0).map(move |b| (a, b))) {
            let primes = (2..60).filter(|&q| is_prime(q as u64) && ramifies(a, b, q));
            assert_eq!(primes.count() % 2, 1, "({a}, {b})");
        }
    }
}
