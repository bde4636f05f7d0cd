//! Elementary number theory on machine words.

use num_integer::Roots;
use num_modular::{ModularPow, ModularSymbols};
use num_prime::nt_funcs::factorize64;
pub(crate) use num_prime::nt_funcs::is_prime64 as is_prime;

/// `(prime, exponent)` by increasing prime, for a positive `n`.
pub(crate) fn factor(n: u64) -> Vec<(u64, u32)> {
    let factors = factorize64(n).into_iter();
    factors
        .map(|(prime, exponent)| (prime, exponent as u32))
        .collect()
}

/// `(l, k)` if `q` is the power l^k of a prime, with k > 0.
pub(crate) fn prime_power(q: u64) -> Option<(u64, u32)> {
    let roots = (1..u64::BITS).map(|k| (q.nth_root(k), k));
    roots
        .take_while(|&(l, _)| l > 1)
        .find(|&(l, k)| l.pow(k) == q && is_prime(l))
}

/// The Legendre symbol of `a` modulo the prime `p`, or for p = 2 Kronecker's.
pub(crate) fn legendre(a: i64, p: impl Into<i64>) -> i32 {
    match p.into() {
        2 => [0, 1, 0, -1, 0, -1, 0, 1][a.rem_euclid(8) as usize],
        p => (a.rem_euclid(p) as u64).jacobi(&(p as u64)).into(),
    }
}

/// Whether `d` is 0 or 1 mod 4, as the discriminant of a quadratic order is.
pub(crate) fn is_discriminant(d: i64) -> bool {
    d.rem_euclid(4) <= 1
}

/// The least primitive root modulo the prime `p`.
pub(crate) fn primitive_root(p: u32) -> u32 {
    let primes = factor(u64::from(p) - 1);
    let generates = |g: &u32| {
        primes
            .iter()
            .all(|&(r, _)| g.powm((p - 1) / r as u32, &p) != 1)
    };
    (1..p).find(generates).expect("F_p^* is cyclic")
}

/// The order of `a`, which is prime to `p`, in F_p^*/{1, -1}.
pub(crate) fn order_up_to_sign(a: i64, p: u32) -> u32 {
    let a = a.rem_euclid(p.into()) as u64;
    let p = u64::from(p);
    let powers = std::iter::successors(Some(a), |&power| Some(power * a % p));
    powers.take_while(|&x| x != 1 && x != p - 1).count() as u32 + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prime_powers_are_recognised() {
        assert_eq!(prime_power(1 << 63), Some((2, 63)));
        assert_eq!(prime_power(117_649), Some((7, 6)));
        assert_eq!([0, 1, 36].map(prime_power), [None; 3]);
    }

    #[test]
    fn the_symbol_agrees_with_eulers_criterion() {
        for p in [3_u32, 5, 7, 101] {
            for a in 0..p {
                let symbol = legendre(i64::from(a) - i64::from(p), p).rem_euclid(p as i32);
                assert_eq!(symbol as u32, a.powm(p / 2, &p));
            }
        }
    }

    #[test]
    fn least_primitive_roots_are_the_tabulated_ones() {
        assert_eq!(
            [2, 3, 7, 23, 41, 191].map(primitive_root),
            [1, 2, 3, 5, 6, 19]
        );
    }
}
