//! Integers modulo a prime. Any two `u32` multiply in a `u64`, so nothing here can overflow.

use alloc::vec::{IntoIter, Vec};

use num_bigint::BigInt;
use num_rational::BigRational;

pub(crate) fn is_prime(n: u32) -> bool {
    n >= 2 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

/// The different primes that divide n, in increasing order, for n >= 1.
pub(crate) fn prime_divisors(mut n: u32) -> Vec<u32> {
    let mut primes = Vec::new();
    for candidate in 2..=n.isqrt() {
        if n.is_multiple_of(candidate) {
            primes.push(candidate);
        }
        while n.is_multiple_of(candidate) {
            n /= candidate;
        }
    }
    if n > 1 {
        primes.push(n);
    }
    primes
}

/// The greatest common divisor of two numbers above -2^63.
pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// x mod m, in 0..m.
pub(crate) fn modulo(x: i64, m: u32) -> u32 {
    u32::try_from(x.rem_euclid(m.into())).expect("a residue is below its modulus")
}

/// x mod m, for an unsigned x such as a sum of products of residues.
pub(crate) fn residue(x: u64, m: u32) -> u32 {
    u32::try_from(x % u64::from(m)).expect("a residue is below its modulus")
}

pub(crate) fn multiply(a: u32, b: u32, m: u32) -> u32 {
    residue(u64::from(a) * u64::from(b), m)
}

/// base^exponent mod m, by squaring.
pub(crate) fn power(base: u32, exponent: u32, m: u32) -> u32 {
    let bits = u32::BITS - exponent.leading_zeros();
    let mut result = 1;
    for bit in (0..bits).rev() {
        result = multiply(result, result, m);
        if (exponent >> bit) & 1 == 1 {
            result = multiply(result, base, m);
        }
    }
    result
}

/// a/b mod the prime m, for b prime to m, by Fermat's little theorem.
pub(crate) fn divide(a: u32, b: u32, m: u32) -> u32 {
    multiply(a, power(b, m - 2, m), m)
}

/// Whether a is not a square mod the odd prime p, by Euler's criterion. For a discriminant,
/// whether p is inert.
pub(crate) fn is_non_square(a: i64, p: u32) -> bool {
    power(modulo(a, p), p / 2, p) == p - 1
}

/// The least k > 0 with a^k = 1 or -1 mod the odd prime p, for a prime to p. It divides (p - 1)/2.
pub(crate) fn order_up_to_sign(a: u32, p: u32) -> u32 {
    let is_one_up_to_sign = |&k: &u32| [1, p - 1].contains(&power(a, k, p));
    (1..p).find(is_one_up_to_sign).expect("a is a unit")
}

pub(crate) fn reduce_integer(x: &BigInt, m: u32) -> u32 {
    modulo(
        i64::try_from(x % m).expect("a remainder is below its modulus"),
        m,
    )
}

/// x mod the prime m, unless m divides its denominator.
pub(crate) fn reduce_rational(x: &BigRational, m: u32) -> Option<u32> {
    let denominator = reduce_integer(x.denom(), m);
    (denominator != 0).then(|| divide(reduce_integer(x.numer(), m), denominator, m))
}

/// Whether each entry is less than the next.
pub(crate) fn increases<T: Ord>(list: impl IntoIterator<Item = T>) -> bool {
    list.into_iter().is_sorted_by(|a, b| a < b)
}

/// Every pair of entries, in lexicographic order of their positions.
pub(crate) fn pairs<T>(list: &[T]) -> IntoIter<[&T; 2]> {
    let mut pairs = Vec::new();
    for (i, first) in list.iter().enumerate() {
        for second in &list[i + 1..] {
            pairs.push([first, second]);
        }
    }
    pairs.into_iter()
}
