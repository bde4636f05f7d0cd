//! The function W on necklaces: its q-adic values, and a bound on its complex ones.
//!
//! For a pearl C, t_a(C) is the sum of (px)^a over its x-coordinates, and is an algebraic integer.
//! W adds up terms m t_a(C) t_b(C') t_c(C''), with integers m, over all runs C, C', C'' of three
//! neighbouring pearls, in both directions.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::One;

use super::adic::Ring;
use crate::error::Result;
use crate::limits::MAX_TERM_EXPONENT;
use crate::witness::Term;

/// A function that is constant on each orbit of necklaces under the automorphisms.
pub(super) struct Function<'a> {
    p: u32,
    terms: &'a [Term],
}

/// For each a up to the largest exponent of a function, t_a by label.
pub(super) type PowerSums = Vec<Vec<BigInt>>;

impl<'a> Function<'a> {
    /// The automorphisms multiply x by the roots of unity of this order.
    pub(super) fn new(p: u32, order: u32, terms: &'a [Term]) -> Result<Self> {
        for term in terms {
            let are_small = term.exponents.iter().all(|&a| a <= MAX_TERM_EXPONENT);
            ensure!(
                are_small,
                PastLimit: Bound,
                "an exponent is past the limit of {MAX_TERM_EXPONENT}"
            );
            ensure!(
                weight(term).is_multiple_of(order),
                Bound,
                "automorphisms change a term of the function"
            );
        }
        Ok(Self { p, terms })
    }

    /// A bound on |W| at any necklace of a complex curve with |A| and |B| at most these.
    ///
    /// If |A| <= s^2 and |B| <= s^3, a point of order p has |x| <= (p^2 + 1) s: see `trust.md`.
    pub(super) fn bound(&self, [a, b]: [BigInt; 2]) -> BigInt {
        let p = BigInt::from(self.p);
        // A number is at most 2^m when its predecessor has at most m bits.
        let exponent =
            |size: BigInt, weight: u64| (size.max(BigInt::one()) - 1_u32).bits().div_ceil(weight);
        let s = BigInt::one() << exponent(a, 2).max(exponent(b, 3));
        let coordinate = &p * (&p * &p + 1_u32) * s;
        let mut run = BigInt::ZERO;
        for term in self.terms {
            run += coordinate.pow(weight(term)) * term.coefficient.unsigned_abs();
        }
        // There are 2(p + 1) runs, and each of the three t_a is a sum of (p - 1)/2 powers.
        2 * (&p + 1_u32) * BigInt::from(self.p / 2).pow(3) * run
    }

    /// The power sums that the terms need, from the x-coordinates of each pearl.
    pub(super) fn power_sums(&self, ring: &Ring, pearls: &[Vec<BigInt>]) -> PowerSums {
        let exponents = self.terms.iter().flat_map(|term| term.exponents);
        let largest = exponents.max().unwrap_or(0) as usize;
        let mut sums = vec![vec![BigInt::ZERO; pearls.len()]; largest + 1];
        for (label, pearl) in pearls.iter().enumerate() {
            for x in pearl {
                let px = x * self.p;
                let mut power = BigInt::one();
                sums[0][label] += 1;
                for t_a in &mut sums[1..] {
                    power = ring.reduce(power * &px);
                    t_a[label] += &power;
                }
            }
        }
        sums
    }

    /// W at the necklace with these labels.
    pub(super) fn value(&self, ring: &Ring, sums: &PowerSums, labels: &[u32]) -> BigInt {
        let mut value = BigInt::ZERO;
        for term in self.terms {
            let [ta, tb, tc] = term.exponents.map(|a| &sums[a as usize]);
            for i in 0..labels.len() {
                let [x, y, z] = [0, 1, 2].map(|k| labels[(i + k) % labels.len()] as usize);
                value += (&ta[x] * &tc[z] + &ta[z] * &tc[x]) * &tb[y] * term.coefficient;
            }
        }
        ring.reduce(value)
    }
}

fn weight(term: &Term) -> u32 {
    term.exponents.iter().sum()
}
