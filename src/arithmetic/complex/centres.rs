//! Products of polynomials of balls, whose centres are multiplied exactly, as polynomials over Z.

use std::ops::Range;

use dashu_int::{IBig, UBig, Word, ops::BitTest};

use super::{Ball, ball::shifted, bound::Bound};
use crate::arithmetic::finite::multiply;

/// Up to this many terms, Kronecker's substitution does not beat the product term by term.
const FEW_TERMS: usize = 16;

/// Karatsuba's method does, once the coefficients have this many bits.
const MANY_BITS: usize = 2048;

/// Whether [`product`] gives `wanted` coefficients of ab faster than the product term by term.
/// It writes all the centres with one exponent, which makes them too long if they differ in size
/// by much more than their precision.
pub(super) fn pay(a: &[Ball], b: &[Ball], wanted: usize) -> bool {
    let all = || a.iter().chain(b);
    let bits = all().fold(64, |bits, c| bits.max(c.size.top_bit() - c.exponent));
    let top = all().fold(0, |top, c| top.max(c.size.top_bit()));
    let terms = a.len().min(b.len()).min(wanted);
    let by_kronecker = terms as i64 * bits >= FEW_TERMS as i64 * (bits + top);
    let by_karatsuba = terms > 1 && bits >= MANY_BITS as i64 && 4 * top <= bits;
    by_kronecker || by_karatsuba
}

/// The coefficients of ab whose degrees are in `range`.
pub(super) fn product(a: &[Ball], b: &[Ball], range: Range<usize>) -> Vec<Ball> {
    let first = Centres::new(a);
    let second = Centres::new(b);
    let times = |f: &[IBig], g: &[IBig]| integer_product(f, g, range.clone());
    let reals = times(&first.re, &second.re);
    let imaginaries = times(&first.im, &second.im);
    let mixed = if is_zero(&first.im) || is_zero(&second.im) {
        sum(&times(&first.re, &second.im), &times(&first.im, &second.re))
    } else {
        // Three products serve for four.
        let all = times(&sum(&first.re, &first.im), &sum(&second.re, &second.im));
        difference(all, &sum(&reals, &imaginaries))
    };
    let parts = difference(reals, &imaginaries).into_iter().zip(mixed);
    let coefficient = |(k, (re, im)): (usize, (IBig, IBig))| {
        let terms = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
        let radius = terms.fold(Bound::ZERO, |sum, i| sum + a[i].product_radius(&b[k - i]));
        Ball::new(re, im, first.exponent + second.exponent, radius)
    };
    range.zip(parts).map(coefficient).collect()
}

/// The polynomial (re + i im) 2^exponent.
struct Centres {
    re: Vec<IBig>,
    im: Vec<IBig>,
    exponent: i64,
}

impl Centres {
    fn new(f: &[Ball]) -> Self {
        let exponent = f.iter().fold(0, |least, c| c.exponent.min(least));
        let part = |of: fn(&Ball) -> &IBig| {
            Vec::from_iter(f.iter().map(|c| shifted(of(c), c.exponent - exponent)))
        };
        Self {
            re: part(|c| &c.re),
            im: part(|c| &c.im),
            exponent,
        }
    }
}

fn is_zero(f: &[IBig]) -> bool {
    f.iter().all(IBig::is_zero)
}

/// f + g, where g is no longer than f.
fn sum(f: &[IBig], g: &[IBig]) -> Vec<IBig> {
    let mut sum = f.to_vec();
    add(&mut sum, g);
    sum
}

/// Adds g to f, over the shorter of the two.
fn add(f: &mut [IBig], g: &[IBig]) {
    f.iter_mut().zip(g).for_each(|(a, b)| *a += b);
}

/// f - g, where g is no longer than f.
fn difference(mut f: Vec<IBig>, g: &[IBig]) -> Vec<IBig> {
    f.iter_mut().zip(g).for_each(|(a, b)| *a -= b);
    f
}

/// The coefficients of ab whose degrees are in `range`.
fn integer_product(a: &[IBig], b: &[IBig], range: Range<usize>) -> Vec<IBig> {
    if is_zero(a) || is_zero(b) {
        return vec![IBig::ZERO; range.len()];
    }
    let bits = a.iter().chain(b).map(BitTest::bit_len).max().unwrap_or(0);
    if a.len().min(b.len()) > FEW_TERMS || bits < MANY_BITS {
        return kronecker(a, b, range);
    }
    let mut product = karatsuba(a, b);
    product.resize(range.end, IBig::ZERO);
    product.split_off(range.start)
}

/// Karatsuba's method: with y = x^half, the product (a0 + a1 y)(b0 + b1 y) needs only a0 b0, a1 b1
/// and (a0 + a1)(b0 + b1).
fn karatsuba(a: &[IBig], b: &[IBig]) -> Vec<IBig> {
    if a.len() < b.len() {
        return karatsuba(b, a);
    }
    if let [c] = b {
        return a.iter().map(|a| a * c).collect();
    }
    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    let mut product = vec![IBig::ZERO; a.len() + b.len() - 1];
    if b.len() <= half {
        add(&mut product, &karatsuba(a0, b));
        add(&mut product[half..], &karatsuba(a1, b));
        return product;
    }
    let (b0, b1) = b.split_at(half);
    let low = karatsuba(a0, b0);
    let high = karatsuba(a1, b1);
    let middle = difference(karatsuba(&sum(a0, a1), &sum(b0, b1)), &sum(&low, &high));
    add(&mut product, &low);
    add(&mut product[half..], &middle);
    add(&mut product[2 * half..], &high);
    product
}

/// Kronecker's substitution: the polynomials are the digits of two integers.
fn kronecker(a: &[IBig], b: &[IBig], range: Range<usize>) -> Vec<IBig> {
    let bits: usize = [a, b]
        .iter()
        .filter_map(|f| f.iter().map(BitTest::bit_len).max())
        .sum();
    let words = (bits + a.len().ilog2() as usize + 4).div_ceil(Word::BITS as usize);
    // With half the base added, every digit is positive.
    let half = IBig::ONE << (words * Word::BITS as usize - 1);
    let halves = |length| IBig::from(UBig::from_words(&half.as_sign_words().1.repeat(length)));
    let pack = |f: &[IBig]| {
        let digits = Vec::from_iter(f.iter().map(|c| (c + &half).as_sign_words().1.to_vec()));
        UBig::from_words(&digits.concat()) - halves(f.len())
    };
    let product = multiply(&pack(a), &pack(b)) + halves(range.end.max(a.len() + b.len()));
    let digits = product
        .as_sign_words()
        .1
        .chunks(words)
        .skip(range.start)
        .take(range.len());
    digits
        .map(|digit| UBig::from_words(digit) - &half)
        .collect()
}
