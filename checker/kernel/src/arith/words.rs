//! Polynomials over F_l in machine words, from which `field` builds its arithmetic.
//!
//! A polynomial is the list of its coefficients, constant term first. In a list of `u32` they are
//! reduced mod l. In a list of `u64` they are *sums*: sums of products that wait to be reduced,
//! since reducing costs more than multiplying. Each product is below l^2 < 2^40, and with degrees
//! below 2^10 no sum has 2^12 terms. So no sum reaches 2^52.

use alloc::vec::Vec;

use super::integers::{divide, multiply, residue};

/// A polynomial as at least `length` sums.
pub(super) fn to_sums(polynomial: &[u32], length: usize) -> Vec<u64> {
    let length = length.max(polynomial.len());
    let mut sums = Vec::with_capacity(length);
    sums.extend(polynomial.iter().map(|&c| u64::from(c)));
    sums.resize(length, 0);
    sums
}

/// The polynomial mod l with these sums as coefficients, without its leading zeros.
pub(super) fn from_sums(sums: &[u64], l: u32) -> Vec<u32> {
    let mut polynomial: Vec<u32> = sums.iter().map(|&sum| residue(sum, l)).collect();
    while polynomial.last() == Some(&0) {
        polynomial.pop();
    }
    polynomial
}

/// Adds c times a polynomial to the sums.
pub(super) fn add_multiple(sums: &mut [u64], c: u32, polynomial: &[u32]) {
    for (sum, &term) in sums.iter_mut().zip(polynomial) {
        // The bound above rules out wrapping. A test for it would stop this loop from vectorising.
        *sum = sum.wrapping_add(u64::from(c) * u64::from(term));
    }
}

/// The polynomial a + b c, where b and c are not empty.
pub(super) fn plus_product(a: &[u32], b: &[u32], c: &[u32]) -> Vec<u64> {
    let mut sums = to_sums(a, b.len() + c.len() - 1);
    for (i, &term) in b.iter().enumerate() {
        // Many coefficients of a curve are zero, or lie in F_l.
        if term != 0 {
            add_multiple(&mut sums[i..], term, c);
        }
    }
    sums
}

/// The s with s f = 1 modulo the modulus, by Euclid's algorithm, or `None` if the two share a
/// factor. The modulus is monic, and has a larger degree than f.
pub(super) fn inverse(f: &[u32], modulus: &[u32], l: u32) -> Option<Vec<u64>> {
    // Throughout, remainder = cofactor * f, and likewise for the earlier pair.
    let mut earlier_remainder = modulus.to_vec();
    let mut earlier_cofactor = Vec::new();
    let mut remainder = from_sums(&to_sums(f, 0), l);
    let mut cofactor = vec![1];
    while remainder.len() > 1 {
        let (multiplier, next_remainder) = long_division(&earlier_remainder, &remainder, l);
        let next_cofactor = from_sums(&plus_product(&earlier_cofactor, &multiplier, &cofactor), l);
        earlier_remainder = remainder;
        earlier_cofactor = cofactor;
        remainder = next_remainder;
        cofactor = next_cofactor;
    }
    // The last remainder is a constant, and it is zero if there is a common factor.
    let constant = *remainder.first()?;
    Some(plus_product(&[], &[divide(1, constant, l)], &cofactor))
}

/// The m and r for which r = a + m b has lower degree than b. Here b has no leading zero, and no
/// larger degree than a.
fn long_division(a: &[u32], b: &[u32], l: u32) -> (Vec<u32>, Vec<u32>) {
    let degree = b.len() - 1;
    let minus_inverse = divide(l - 1, b[degree], l);
    let mut multiplier = vec![0; a.len() - degree];
    let mut remainder = to_sums(a, 0);
    for i in (0..multiplier.len()).rev() {
        multiplier[i] = multiply(residue(remainder[i + degree], l), minus_inverse, l);
        add_multiple(&mut remainder[i..], multiplier[i], b);
    }
    (multiplier, from_sums(&remainder[..degree], l))
}
