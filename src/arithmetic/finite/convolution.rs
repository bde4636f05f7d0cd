//! The inner loops over F_l, where the prover spends its time.
//!
//! Products are summed unreduced in the narrowest word that cannot overflow. The loops are plain
//! Rust over blocks of fixed width, compiled twice so that the vector unit is chosen at run time.

use std::ops::Range;

use super::Fp;
use crate::arithmetic::algebra::{Ring, ring};

/// Defines a function that runs its body with AVX2 where the processor has it.
macro_rules! vectorised {
    ($(#[$doc:meta])* $vis:vis fn $name:ident($($arg:ident: $type:ty),*) $(-> $out:ty)? $body:block) => {
        $(#[$doc])*
        $vis fn $name($($arg: $type),*) $(-> $out)? {
            #[inline(always)]
            fn portable($($arg: $type),*) $(-> $out)? $body

            #[cfg(target_arch = "x86_64")]
            if std::arch::is_x86_feature_detected!("avx2") {
                #[target_feature(enable = "avx2")]
                fn avx2($($arg: $type),*) $(-> $out)? {
                    portable($($arg),*)
                }
                // SAFETY: the one requirement, that the processor has AVX2, was just tested.
                #[allow(unsafe_code)]
                return unsafe { avx2($($arg),*) };
            }
            portable($($arg),*)
        }
    };
}

/// The word that holds a sum of products of residues.
#[derive(Clone, Copy, PartialEq)]
enum Accumulator {
    /// A `u32`, with factors below 2^15.
    Narrow,
    /// A `u64`.
    Wide,
    /// Two `u64`, for the low and the high 16 bits of one factor. Each holds 2^17 products.
    Split,
}

impl Accumulator {
    #[inline(always)]
    fn for_sum(field: Fp, terms: usize) -> Self {
        let bound = u128::from(field.modulus() - 1).pow(2) * terms as u128;
        if bound >> 32 == 0 && field.modulus() >> 15 == 0 {
            Self::Narrow
        } else if bound >> 64 == 0 {
            Self::Wide
        } else {
            Self::Split
        }
    }
}

/// The most terms that a [`Accumulator::Split`] sum takes.
const MOST_TERMS: usize = 1 << 17;
/// The widest block of coefficients that is computed at once.
pub(super) const BLOCK: usize = 32;

#[inline(always)]
fn join(field: Fp, low: u64, high: u64) -> u32 {
    field.add(
        &field.reduce(low),
        &field.reduce(u64::from(field.reduce(high)) << 16),
    )
}

vectorised! {
    pub(super) fn dot(field: Fp, a: &[u32], b: &[u32]) -> u32 {
        let pairs = a.iter().zip(b);
        match Accumulator::for_sum(field, a.len().min(b.len())) {
            Accumulator::Narrow => field.reduce_narrow(pairs.map(|(&a, &b)| narrow(a, b)).sum()),
            Accumulator::Wide => field.reduce(pairs.map(|(&a, &b)| wide(a, b)).sum()),
            Accumulator::Split => {
                let chunks = a.chunks(MOST_TERMS).zip(b.chunks(MOST_TERMS));
                chunks.fold(0, |sum, (a, b)| {
                    let (low, high) = a.iter().zip(b).fold((0, 0), |(low, high), (&a, &b)| {
                        (low + wide(a & 0xffff, b), high + wide(a >> 16, b))
                    });
                    field.add(&sum, &join(field, low, high))
                })
            }
        }
    }
}

vectorised! {
    /// Shoup's method: with c/l known to 32 bits, each quotient is short by at most 1.
    pub(super) fn add_multiple(field: Fp, a: &mut [u32], c: u32, b: &[u32]) {
        let ratio = ((u64::from(c) << 32) / u64::from(field.modulus())) as u32;
        for (a, &b) in a.iter_mut().zip(b) {
            let quotient = (wide(ratio, b) >> 32) as u32;
            let product = c.wrapping_mul(b).wrapping_sub(quotient.wrapping_mul(field.modulus()));
            *a = field.fold(*a + field.fold(product));
        }
    }
}

/// The masks change nothing, and let the compiler use 16-bit multipliers.
#[inline(always)]
fn narrow(a: u32, b: u32) -> u32 {
    (a & 0x7fff).wrapping_mul(b & 0x7fff)
}

#[inline(always)]
fn wide(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

/// Whether [`blockwise`] beats a transform, for a factor of this length.
pub(super) fn is_short(field: Fp, length: usize) -> bool {
    length <= 200 || (length <= 400 && Accumulator::for_sum(field, length) == Accumulator::Narrow)
}

vectorised! {
    /// The sum of the rows times these coefficients. The rows have one length, a multiple of `BLOCK`.
    pub(super) fn combination(field: Fp, coefficients: &[u32], rows: &[Vec<u32>]) -> Vec<u32> {
        let mut out = vec![0; rows[0].len()];
        if Accumulator::for_sum(field, coefficients.len()) != Accumulator::Narrow {
            for (&c, row) in coefficients.iter().zip(rows) {
                add_multiple(field, &mut out, c, row);
            }
            return out;
        }
        for (i, chunk) in out.chunks_exact_mut(BLOCK).enumerate() {
            let mut sums = [0; BLOCK];
            for (&c, row) in coefficients.iter().zip(rows) {
                let window = &row[i * BLOCK..][..BLOCK];
                for lane in 0..BLOCK {
                    sums[lane] += narrow(c, window[lane]);
                }
            }
            chunk.copy_from_slice(&sums.map(|sum| field.reduce_narrow(sum)));
        }
        out
    }
}

vectorised! {
    /// The coefficients of a product whose degrees are in `range`.
    pub(super) fn blockwise(field: Fp, short: &[u32], long: &[u32], range: Range<usize>) -> Vec<u32> {
        let mut room = Room::new();
        let padded = room.pad(long);

        let mut out = Vec::with_capacity(range.len() + BLOCK);
        let accumulator = Accumulator::for_sum(field, short.len());
        while out.len() < range.len() {
            let start = range.start + out.len();
            match accumulator {
                Accumulator::Narrow => {
                    let sums: [u32; BLOCK] = block(short, padded, start, narrow);
                    out.extend(sums.iter().map(|&sum| field.reduce_narrow(sum)));
                }
                Accumulator::Wide => {
                    let sums: [u64; 16] = block(short, padded, start, wide);
                    out.extend(sums.iter().map(|&sum| field.reduce(sum)));
                }
                Accumulator::Split => {
                    let low: [u64; 16] = block(short, padded, start, |a, b| wide(a & 0xffff, b));
                    let high: [u64; 16] = block(short, padded, start, |a, b| wide(a >> 16, b));
                    out.extend(low.iter().zip(high).map(|(&low, high)| join(field, low, high)));
                }
            }
        }
        out.truncate(range.len());
        out
    }
}

vectorised! {
    /// See [`Ring::add_sparse_product`].
    pub(super) fn add_sparse_product(
        field: Fp, sum: &mut [u32], terms: &[(usize, u32)], b: &[u32], start: usize
    ) {
        if Accumulator::for_sum(field, terms.len() + 1) != Accumulator::Narrow {
            return ring::term_by_term(&field, sum, terms, b, start);
        }
        let mut room = Room::new();
        let padded = room.pad(b);
        for (i, chunk) in sum.chunks_mut(BLOCK).enumerate() {
            let mut sums = [0; BLOCK];
            for &(degree, c) in terms {
                let first = (start + (i + 1) * BLOCK).checked_sub(degree);
                if let Some(window) = first.and_then(|first| padded.get(first..first + BLOCK)) {
                    for lane in 0..BLOCK {
                        sums[lane] += narrow(c, window[lane]);
                    }
                }
            }
            for (a, sum) in chunk.iter_mut().zip(sums) {
                *a = field.reduce_narrow(*a + sum);
            }
        }
    }
}

/// Space for a factor with `BLOCK` zeros on either side. Most are short enough for the stack.
struct Room([u32; 4 * BLOCK], Vec<u32>);

impl Room {
    #[inline(always)]
    fn new() -> Self {
        Self([0; 4 * BLOCK], Vec::new())
    }

    #[inline(always)]
    fn pad(&mut self, f: &[u32]) -> &[u32] {
        let length = f.len() + 2 * BLOCK;
        let padded = self.0.get_mut(..length).unwrap_or_else(|| {
            self.1.resize(length, 0);
            &mut self.1
        });
        padded[BLOCK..][..f.len()].copy_from_slice(f);
        padded
    }
}

/// `WIDTH` unreduced coefficients of a product from degree `start`, summed in registers.
/// The second factor has `BLOCK` zeros on either side.
#[inline(always)]
fn block<Sum: Copy + Default + std::ops::AddAssign, const WIDTH: usize>(
    a: &[u32],
    padded: &[u32],
    start: usize,
    multiply: impl Fn(u32, u32) -> Sum,
) -> [Sum; WIDTH] {
    let mut sums = [Sum::default(); WIDTH];
    let first = (start + 1 + 2 * BLOCK).saturating_sub(padded.len());
    for i in first..a.len().min(start + WIDTH) {
        let window = &padded[BLOCK + start - i..][..WIDTH];
        for lane in 0..WIDTH {
            sums[lane] += multiply(a[i], window[lane]);
        }
    }
    sums
}
