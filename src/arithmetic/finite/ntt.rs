//! Long products over F_l and over Z, by number-theoretic transforms modulo up to three primes.

use std::ops::Range;

use dashu_int::{IBig, UBig, ops::BitTest};
use once_cell::race::OnceBox;
use tfhe_ntt::prime32::Plan;

use super::Fp;
use crate::{arithmetic::algebra::Ring, progress};

/// Each is 1 mod 2^22, and their product exceeds 2^89.
const PRIMES: [u32; 3] = [998_244_353, 985_661_441, 943_718_401];

/// The longest transform has 2^21 terms. The limits on p and q keep products over F_l shorter.
const LEVELS: usize = 22;

fn plan(prime: usize, size: usize) -> &'static Plan {
    // No thread waits for another's plan, since a fork could leave it waiting for ever.
    static PLANS: [[OnceBox<Plan>; LEVELS]; 3] = [const { [const { OnceBox::new() }; LEVELS] }; 3];
    let new = || Plan::try_new(size, PRIMES[prime]).expect("the prime has the roots of unity");
    PLANS[prime][size.ilog2() as usize].get_or_init(|| Box::new(new()))
}

/// Two polynomials with coefficients up to `largest`.
#[derive(Clone, Copy)]
struct Factors<'a> {
    a: &'a [u32],
    b: &'a [u32],
    largest: u32,
}

/// f modulo x^size + 1, for coefficients up to `largest`.
fn wrapped(field: Fp, f: &[u32], largest: u32, size: usize) -> Vec<u32> {
    let mut sum = Vec::with_capacity(size);
    // Residues of a smaller field are reduced already.
    let copied = if largest < field.modulus() {
        size.min(f.len())
    } else {
        0
    };
    sum.extend_from_slice(&f[..copied]);
    sum.resize(size, 0);
    let chunks = f.chunks(size).zip([1, field.neg(&1)].into_iter().cycle());
    for (chunk, sign) in chunks.skip(usize::from(copied > 0)) {
        field.add_multiple(&mut sum, &sign, chunk);
    }
    sum
}

/// The coefficients of ab modulo one of the primes whose degrees are in `range`.
fn residues(prime: usize, Factors { a, b, largest }: Factors, range: Range<usize>) -> Vec<u32> {
    progress::checkpoint();
    let field = Fp::new(PRIMES[prime]);
    let modulo = |size: usize| {
        let plan = plan(prime, size);
        let mut values = wrapped(field, a, largest, size);
        plan.fwd(&mut values);
        let other = if std::ptr::eq(a, b) {
            values.clone()
        } else {
            let mut other = wrapped(field, b, largest, size);
            plan.fwd(&mut other);
            other
        };
        plan.mul_assign_normalize(&mut values, &other);
        plan.inv(&mut values);
        values
    };
    // The terms past `size` wrap around, but land before the range.
    let total = (a.len() + b.len() - 1).max(range.end);
    let size = range.end.max(total - range.start).next_power_of_two();
    let mut product = modulo(if 4 * total > 3 * size { size } else { size / 2 });
    if product.len() < size {
        // Add the multiple t (x^2m + 1) that makes it right modulo x^m + 1, where that is 2t.
        let half = field.divided_by(&1, 2);
        let mut t = field.multiple(&half, &modulo(size / 4));
        let known = wrapped(field, &product, field.modulus() - 1, size / 4);
        field.add_multiple(&mut t, &field.neg(&half), &known);
        field.add_multiple(&mut product, &1, &t);
        product.extend(t);
    }
    product.truncate(range.end);
    product.drain(..range.start);
    product
}

/// Garner's method: coefficients up to `bound` are the sums of these digits times their places.
fn digits(factors: Factors, range: Range<usize>, bound: u128) -> Vec<(u128, Vec<u32>)> {
    let mut digits = Vec::<(u128, Vec<u32>)>::new();
    let mut place = 1;
    while place <= bound.max(1) {
        let prime = Fp::new(PRIMES[digits.len()]);
        let over_place = |n: u128| {
            prime
                .div(&residue(n, prime), &residue(place, prime))
                .expect("the primes differ")
        };
        let mut digit = residues(digits.len(), factors, range.clone());
        if place > 1 {
            digit = prime.multiple(&over_place(1), &digit);
        }
        for (earlier, lower) in &digits {
            prime.add_multiple(&mut digit, &prime.neg(&over_place(*earlier)), lower);
        }
        digits.push((place, digit));
        place *= u128::from(prime.modulus());
    }
    digits
}

fn residue(n: u128, field: Fp) -> u32 {
    (n % u128::from(field.modulus())) as u32
}

/// A bound on the coefficients of the product over Z.
fn bound(Factors { a, b, largest }: Factors) -> u128 {
    let plain = u128::from(largest).pow(2) * a.len().min(b.len()) as u128;
    if plain < PRIMES[0].into() || largest >= 1 << 16 {
        return plain;
    }
    // Cauchy's inequality often saves a prime, above all for a packed factor that is half zeros.
    let squares = |f: &[u32]| f.iter().map(|&c| u64::from(c.wrapping_mul(c))).sum::<u64>();
    plain.min((u128::from(squares(a)) * u128::from(squares(b))).isqrt())
}

/// The coefficients of a product whose degrees are in `range`. No factor reaches past it.
pub(super) fn product(field: Fp, short: &[u32], long: &[u32], range: Range<usize>) -> Vec<u32> {
    let factors = Factors {
        a: short,
        b: long,
        largest: field.modulus() - 1,
    };
    let mut out = vec![0; range.len()];
    for (place, digit) in digits(factors, range, bound(factors)) {
        field.add_multiple(&mut out, &residue(place, field), &digit);
    }
    out
}

/// The product of two integers, as polynomials in 2^32. Below half a million bits dashu's is as
/// fast; `performance.md` says what this saves above that.
pub(crate) fn multiply(a: &IBig, b: &IBig) -> IBig {
    // Past this the tables of the transforms would take too much memory.
    if a.bit_len().min(b.bit_len()) < 1 << 19 || a.bit_len() + b.bit_len() > 31 << 20 {
        return a * b;
    }
    let [x, y] = [a, b].map(|n| {
        let bytes = UBig::from_words(n.as_sign_words().1).to_le_bytes();
        Vec::from_iter(bytes.chunks(4).map(|limb| {
            limb.iter()
                .rev()
                .fold(0, |limb, &byte| limb << 8 | u32::from(byte))
        }))
    });
    let length = x.len() + y.len();
    let digits = digits(
        Factors {
            a: &x,
            b: &y,
            largest: u32::MAX,
        },
        0..length,
        (length as u128) << 64,
    );
    let mut bytes = Vec::with_capacity(4 * length);
    let mut carry = 0;
    for i in 0..length {
        carry += digits
            .iter()
            .map(|(place, digit)| place * u128::from(digit[i]))
            .sum::<u128>();
        bytes.extend((carry as u32).to_le_bytes());
        carry >>= 32;
    }
    IBig::from_parts(a.sign() * b.sign(), UBig::from_le_bytes(&bytes))
}
