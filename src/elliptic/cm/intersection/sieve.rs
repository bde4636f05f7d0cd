//! The traces t at which two divisors can meet, and the primes of each N = (D1 D2 - t^2)/4.

use super::symbols::valuation;
use crate::{
    arithmetic::algebra::{Ring, integers::legendre},
    arithmetic::finite::{Fp, factor::sqrt},
    progress,
};

/// The number of traces that are sieved at once.
const BLOCK: usize = if cfg!(test) { 64 } else { 1 << 16 };

/// An arithmetic progression of t, as far as N is positive. Its step has the primes 2 and p.
pub(super) struct Traces {
    /// D1 D2, which is prime to p.
    product: i64,
    p: i64,
    first: i64,
    step: i64,
    count: usize,
    /// No N has two prime factors above this, apart from p.
    bound: i64,
}

impl Traces {
    /// One of t and -t, wherever p^2 divides N: then x and y generate one field mod p.
    pub(super) fn commuting(product: i64, p: i64) -> Self {
        let most = (product - 1).isqrt();
        let step = 2 * p * p;
        let least = (sqrt_mod(product, p) + most) % p - most;
        let mut lifts = (least..=most).step_by(p as usize);
        let first = lifts.find(|t| (product - t) % 2 == 0 && (product - t * t) % step == 0);
        Self::new(product, p, first, step, most / (2 * p))
    }

    /// Every t that p divides: then x and y anticommute mod p.
    pub(super) fn anticommuting(product: i64, p: i64) -> Self {
        let most = (product - 1).isqrt();
        let first = (-most..=most).find(|t| (product - t) % 2 == 0 && t % p == 0);
        Self::new(product, p, first, 2 * p, most / 2)
    }

    fn new(product: i64, p: i64, first: Option<i64>, step: i64, bound: i64) -> Self {
        let count = first.map_or(0, |first| ((product - 1).isqrt() - first) / step + 1);
        Self {
            product,
            p,
            first: first.unwrap_or(0),
            step,
            count: count as usize,
            // `most` is below the square root of the product, by at most one.
            bound: bound + 1,
        }
    }

    /// Calls `visit` with each t and the primes of its N.
    pub(super) fn factor_each(&self, mut visit: impl FnMut(i64, &[i64])) {
        let mut hits = self.first_hits();
        let blocks = self.count.div_ceil(BLOCK) as u64;
        progress::stage("summing local weights", Some(blocks));
        let mut block = vec![Vec::new(); BLOCK.min(self.count)];
        for start in (0..self.count).step_by(BLOCK) {
            let end = self.count.min(start + BLOCK);
            for (q, next) in &mut hits {
                while *next < end {
                    block[*next - start].push(*q);
                    *next += *q as usize;
                }
            }
            for (index, primes) in (start..end).zip(&mut block) {
                let t = self.first + self.step * index as i64;
                self.complete(primes, (self.product - t * t) / 4);
                visit(t, primes);
                primes.clear();
            }
            progress::step();
        }
    }

    /// Each sieving prime q, with the first index of each class of t mod q in which it divides N.
    fn first_hits(&self) -> Vec<(i64, usize)> {
        let primes = odd_primes(self.bound as usize);
        progress::stage("preparing the sieve", Some(primes.len() as u64));
        let mut hits = Vec::new();
        for q in primes {
            progress::step();
            if q == self.p || legendre(self.product, q) == -1 {
                continue;
            }
            let root = sqrt_mod(self.product, q);
            let inverse = i64::from(Fp::new(q as u32).divided_by(&1, self.step));
            let index = |t: i64| ((t - self.first).rem_euclid(q) * inverse % q) as usize;
            hits.push((q, index(root)));
            if root != 0 {
                hits.push((q, index(-root)));
            }
        }
        hits
    }

    /// Adds the primes of `n` that the sieve leaves out: 2, p and a large one.
    fn complete(&self, primes: &mut Vec<i64>, n: i64) {
        primes.extend([2, self.p].into_iter().filter(|q| n % q == 0));
        let rest = primes.iter().fold(n, |n, &q| valuation(n, q).1);
        if rest > 1 {
            primes.push(rest);
        }
    }
}

/// The odd primes up to `bound`, after Eratosthenes.
fn odd_primes(bound: usize) -> Vec<i64> {
    let mut composite = vec![false; bound + 1];
    let mut primes = Vec::new();
    for q in (3..=bound).step_by(2) {
        if !composite[q] {
            primes.push(q as i64);
            for multiple in (q.saturating_mul(q)..=bound).step_by(2 * q) {
                composite[multiple] = true;
            }
        }
    }
    primes
}

/// A root of a square modulo the odd prime q < 2^31.
fn sqrt_mod(a: i64, q: i64) -> i64 {
    let field = Fp::new(q as u32);
    sqrt(&field, &field.integer(a))
        .expect("it is a square")
        .into()
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;
    use crate::arithmetic::algebra::integers::factor;

    /// Each |t| with the primes of its N, in order.
    fn sieved(traces: &Traces) -> Vec<(i64, Vec<i64>)> {
        let mut found = Vec::new();
        traces.factor_each(|t, primes| found.push((t.abs(), primes.to_vec())));
        found.iter_mut().for_each(|(_, primes)| primes.sort());
        found.sort();
        found
    }

    /// The same for the t that `keep` takes, given t and N, by factoring each N alone.
    fn plain(product: i64, keep: impl Fn(i64, i64) -> bool) -> Vec<(i64, Vec<i64>)> {
        let traces = (-product.isqrt()..=product.isqrt()).filter(|t| (product - t * t) % 4 == 0);
        let terms = traces.map(|t| (t, (product - t * t) / 4));
        let primes = |n| Vec::from_iter(factor(n as u64).into_iter().map(|(q, _)| q as i64));
        let kept = terms.filter(|&(t, n)| n > 0 && keep(t, n));
        let mut found = Vec::from_iter(kept.map(|(t, n)| (t.abs(), primes(n))));
        found.sort();
        found
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(13),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn the_sieve_agrees_with_factoring(
            root in 3..3000_i64,
            offset in prop_oneof![Just(0), 0..1000_i64],
            p in prop::sample::select(vec![3, 5, 7, 17, 97, 2_147_483_647]),
        ) {
            let product = root * root + 4 * offset;
            if legendre(product, p) == 1 {
                let expected = plain(product, |t, n| t >= 0 && n % (p * p) == 0);
                prop_assert_eq!(sieved(&Traces::commuting(product, p)), expected);
            }
            if product % p != 0 {
                let expected = plain(product, |t, _| t % p == 0);
                prop_assert_eq!(sieved(&Traces::anticommuting(product, p)), expected);
            }
        }
    }
}
