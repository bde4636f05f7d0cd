//! Hurwitz class numbers of many discriminants at once, by counting reduced forms.
//!
//! Let N = 4m - e and B = 2k + e with e = 0 or 1. The form (A, B, C) has discriminant -N exactly
//! when AC = m + n(k), where n(k) = k^2 + ek. So for one A, a table of how often -n(k) takes each
//! value mod A serves every N. All the N below 4q that a count needs cost O(q) steps together.
//! Nothing rests on a hypothesis or on floating point.

use std::mem::replace;

use rayon::prelude::*;

use crate::progress::{self, Watcher};

/// The values of A in one parallel job.
const BATCH: usize = 512;

/// The Hurwitz class numbers of some discriminants.
pub(super) struct ClassNumbers {
    /// Each N with 6 H(N), in increasing order.
    sixths: Vec<(u64, u32)>,
}

impl ClassNumbers {
    /// For positive integers N below 2^38 that are 0 or 3 mod 4, in any order.
    pub(super) fn new(mut sizes: Vec<u64>) -> Self {
        sizes.sort_unstable();
        sizes.dedup();
        let mut sixths = Vec::with_capacity(sizes.len());
        for e in [0, 1] {
            let ms: Vec<u64> = sizes
                .iter()
                .filter(|&n| n % 2 == e)
                .map(|n| n.div_ceil(4))
                .collect();
            sixths.extend(ms.iter().map(|m| 4 * m - e).zip(sieve(&ms, e)));
        }
        sixths.sort_unstable();
        Self { sixths }
    }

    /// 6 H(N), for one of the N given.
    pub(super) fn sixths(&self, n: u64) -> u64 {
        let index = self.sixths.binary_search_by_key(&n, |&(n, _)| n);
        self.sixths[index.expect("N was among those given")]
            .1
            .into()
    }
}

/// 6 H(4m - e) for increasing m.
fn sieve(ms: &[u64], e: u64) -> Vec<u32> {
    let largest = ms.last().map_or(0, |m| ((4 * m - e) / 3).isqrt() as usize);
    let zeros = || vec![0; ms.len()];
    let watcher = Watcher::current();
    let batch = |start: usize| {
        watcher.run(progress::checkpoint);
        let mut sixths = zeros();
        let mut table = Vec::new();
        for a in start..=largest.min(start + BATCH - 1) {
            add_forms(a as u64, e, ms, &mut sixths, &mut table);
        }
        sixths
    };
    if largest <= BATCH {
        return batch(1);
    }
    let add = |mut sum: Vec<u32>, more: Vec<u32>| {
        sum.iter_mut()
            .zip(more)
            .for_each(|(sum, more)| *sum += more);
        sum
    };
    let starts = (1..largest + 1).into_par_iter().step_by(BATCH);
    crate::parallel::pooled(|| starts.map(batch).reduce(zeros, add))
}

/// Adds 6 for each reduced form with first coefficient A, or less if it has more automorphisms.
fn add_forms(a: u64, e: u64, ms: &[u64], sixths: &mut [u32], table: &mut Vec<u16>) {
    let modulus = Modulus::new(a);
    // A congruence B^2 = D mod 4A has at most 4 sqrt(A) < 2^12 solutions in -A < B <= A.
    table.clear();
    table.resize(a as usize, 0);
    let table = &mut table[..];

    // As m grows, each k enters the table once it gives C > A. The next to enter is k, which
    // gives C = A at m = threshold. It stands for B and -B, unless B is A or 0.
    let mut k = (a - e) / 2;
    let mut threshold = a * a - k * (k + e);
    let mut forms = if 2 * k + e == a { 1 } else { 2 };
    let first = ms.partition_point(|&m| m < threshold);
    let all = ms.partition_point(|&m| m <= a * a);
    for (&m, sum) in ms[first..all].iter().zip(&mut sixths[first..all]) {
        // This stops by k = 0, where the threshold is A^2.
        while m > threshold {
            table[modulus.residue(threshold)] += replace(&mut forms, 2);
            threshold += 2 * k + e - 1;
            k -= 1;
        }
        *sum += 6 * u32::from(table[modulus.residue(m)]);
        if m == threshold {
            *sum += match 2 * k + e {
                0 => 3,
                b if b == a => 2,
                _ => 6,
            };
        }
    }
    if all == ms.len() {
        return;
    }

    for k in (1..k + 1).rev() {
        table[modulus.residue(threshold)] += replace(&mut forms, 2);
        threshold += 2 * k + e - 1;
    }
    table[0] += if e == 0 { 1 } else { forms };
    for (&m, sum) in ms[all..].iter().zip(&mut sixths[all..]) {
        *sum += 6 * u32::from(table[modulus.residue(m)]);
    }
}

/// Remainders by two multiplications (Lemire, Kaser and Kurz), exact while nA < 2^64.
struct Modulus {
    a: u64,
    /// 2^64/A, rounded up, mod 2^64.
    reciprocal: u64,
}

impl Modulus {
    fn new(a: u64) -> Self {
        Self {
            a,
            reciprocal: (u64::MAX / a).wrapping_add(1),
        }
    }

    fn residue(&self, n: u64) -> usize {
        ((u128::from(self.reciprocal.wrapping_mul(n)) * u128::from(self.a)) >> 64) as usize
    }
}
