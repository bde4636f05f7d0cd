//! The functions W on necklaces, and the format's bound on their size.

use std::collections::BTreeMap;

use dashu_int::IBig;
use necklace_check::format::Term;

use super::adic::Adic;
use crate::arithmetic::{
    algebra::{Ring, Seeded},
    necklace::{Necklace, around},
};

const SINGLE_TERMS: usize = 4;
const COMBINED_TERMS: [usize; 6] = [3, 4, 8, 12, 20, 32];

/// Functions that `order` automorphisms up to sign preserve, the cheapest to check first.
pub(super) fn candidates(order: usize) -> Vec<Vec<Term>> {
    let mut exponents = Vec::new();
    for weight in (2..=9).filter(|weight| weight % order as u32 == 0) {
        for a in 0..=weight / 2 {
            for b in (0..=weight - 2 * a).rev() {
                let triple = [a, b, weight - a - b];
                // A term that sees just one pearl is the same on every necklace.
                if !triple.contains(&weight) {
                    exponents.push(triple);
                }
            }
        }
    }
    let term = |exponents, coefficient| Term {
        coefficient,
        exponents,
    };
    let singles = exponents.iter().take(SINGLE_TERMS);
    let mut functions = Vec::from_iter(singles.map(|&triple| vec![term(triple, 1)]));
    let mut seeded = Seeded::default();
    for length in COMBINED_TERMS {
        let drawn = |&triple| term(triple, 1 + seeded.below(100) as i32);
        let mut terms = Vec::from_iter(exponents.iter().take(length).map(drawn));
        terms.sort_by_key(|term| term.exponents);
        functions.push(terms);
    }
    functions
}

/// The format's V, where the conjugates of A and B are at most `a` and `b`.
pub(super) fn bound(p: u32, terms: &[Term], [a, b]: &[IBig; 2]) -> IBig {
    let mut s = IBig::ONE;
    while s.pow(2) < *a || s.pow(3) < *b {
        s *= 2;
    }
    let abscissa: IBig = s * (p * (p * p + 1));
    let size = |term: &Term| {
        let weight: u32 = term.exponents.iter().sum();
        abscissa.pow(weight as usize) * term.coefficient.unsigned_abs()
    };
    terms.iter().map(size).sum::<IBig>() * (2 * (p + 1) * (p / 2).pow(3))
}

/// W at each necklace.
pub(super) fn values(
    ring: &Adic,
    terms: &[Term],
    pearls: &[Vec<IBig>],
    necklaces: &[Necklace],
) -> Vec<IBig> {
    let p = pearls.len() - 1;
    let mut power_sums: BTreeMap<u32, Vec<IBig>> = BTreeMap::new();
    for a in terms.iter().flat_map(|term| term.exponents) {
        let power = |x: &IBig| ring.pow(&ring.reduce(x * p), a.into());
        let sum = |pearl: &Vec<IBig>| pearl.iter().map(power).sum();
        let sums = || pearls.iter().map(sum).collect();
        power_sums.entry(a).or_insert_with(sums);
    }
    let value = |necklace: &Necklace| {
        let labels = necklace.labels();
        let mut sum = IBig::ZERO;
        for term in terms {
            let [first, middle, last] = term.exponents.map(|a| &power_sums[&a]);
            for (i, &label) in labels.iter().enumerate() {
                let [before, after] = [-1, 1].map(|offset| *around(labels, i, offset));
                let ends = &first[before] * &last[after] + &first[after] * &last[before];
                sum += ends * &middle[label] * term.coefficient;
            }
        }
        ring.reduce(sum)
    };
    necklaces.iter().map(value).collect()
}
