//! The factors of a monic polynomial modulo the powers of a prime, and from them those over Z.

use dashu_int::{
    IBig,
    ops::{Abs, RemEuclid},
};

use super::{Fp, Fq, factor};
use crate::{
    arithmetic::algebra::{Integers, Ring, euclid, poly},
    progress,
};

/// How many primes compete for the fewest factors.
const PRIMES_TRIED: usize = 40;

/// Monic polynomials whose product is f mod `modulus`, and which are irreducible mod its prime.
pub(crate) struct LocalFactors<'a> {
    f: &'a [IBig],
    pub(crate) base: Fp,
    pub(crate) modulus: IBig,
    /// In increasing order of their residues.
    pub(crate) factors: Vec<Vec<IBig>>,
    /// For each factor, the field that it defines, and there the inverse of the product of the others.
    inverses: Vec<(Fq, Vec<u32>)>,
}

impl<'a> LocalFactors<'a> {
    /// At the one of the first few primes that gives the fewest. The monic f has no repeated factor.
    pub(crate) fn new(f: &'a [IBig], primes: impl Iterator<Item = Fp>) -> Self {
        let factorise = |base: Fp| {
            progress::checkpoint();
            let mut factors = factor::irreducible_factors(&base, &base.big_residues(f));
            factors.sort();
            let degree: usize = factors.iter().map(|g| g.len() - 1).sum();
            (degree == f.len() - 1).then_some((base, factors))
        };
        let mut tried = Vec::new();
        for (base, factors) in primes.filter_map(factorise).take(PRIMES_TRIED) {
            let is_irreducible = factors.len() == 1;
            tried.push((base, factors));
            if is_irreducible {
                break;
            }
        }
        let best = tried.into_iter().min_by_key(|(_, factors)| factors.len());
        let (base, residual) =
            best.expect("the discriminant is less than the product of the primes");
        let inverse = |g: &Vec<u32>| {
            let field = Fq::new(base, g.clone());
            let others = residual.iter().filter(|other| *other != g).cloned();
            let inverse = field.inverse(&field.reduce(poly::product(&base, others)));
            (field, inverse.expect("the factors are coprime"))
        };
        let whole = |g: &Vec<u32>| Vec::from_iter(g.iter().map(|&c| IBig::from(c)));
        Self {
            f,
            base,
            modulus: base.modulus().into(),
            factors: residual.iter().map(whole).collect(),
            inverses: residual.iter().map(inverse).collect(),
        }
    }

    /// Hensel's step to the next power of the prime.
    pub(crate) fn lift(&mut self) {
        progress::checkpoint();
        let Self { base, modulus, .. } = self;
        let product = poly::product(&Integers, self.factors.clone());
        let difference = poly::sub(&Integers, self.f, &product);
        let error = difference
            .iter()
            .map(|c| base.big_residue(&(c / &*modulus)));
        let error = poly::trim(base, error.collect());
        for (factor, (field, inverse)) in self.factors.iter_mut().zip(&self.inverses) {
            let correction = field.mul(&field.reduce(error.clone()), inverse);
            for (c, digit) in factor.iter_mut().zip(correction) {
                *c += &*modulus * digit;
            }
        }
        *modulus *= base.modulus();
    }

    /// The product of the factors with these indices, by its residues of least absolute value.
    pub(crate) fn product(&self, indices: impl Iterator<Item = usize>) -> Vec<IBig> {
        let product = poly::product(&Integers, indices.map(|i| self.factors[i].clone()));
        product.iter().map(|c| self.centred(c)).collect()
    }

    fn centred(&self, c: &IBig) -> IBig {
        let half = &self.modulus >> 1;
        IBig::from((c + &half).rem_euclid(&self.modulus)) - half
    }
}

/// The irreducible factors over Z of a monic f with no repeated factor, whose complex roots are at
/// most `radius`. This is the method of Zassenhaus.
pub(crate) fn factor_over_z(
    f: &[IBig],
    radius: u64,
    primes: impl Iterator<Item = Fp>,
) -> Vec<Vec<IBig>> {
    let mut local = LocalFactors::new(f, primes);
    // Each coefficient of a factor is then its own residue.
    let bound = IBig::from(radius + 1).pow(f.len() - 1);
    while local.modulus <= 2 * &bound {
        local.lift();
    }
    let largest_trace = IBig::from(radius) * f.len();
    let is_factor = |subset: &[usize]| {
        let second = |&i: &usize| &local.factors[i][local.factors[i].len() - 2];
        let trace = local.centred(&subset.iter().map(second).sum());
        trace.abs() <= largest_trace && {
            let [_, remainder] =
                euclid::div_rem(&Integers, f, &local.product(subset.iter().copied()));
            remainder.is_empty()
        }
    };

    let mut left = Vec::from_iter(0..local.factors.len());
    let mut factors = Vec::new();
    let mut size = 1;
    while 2 * size <= left.len() {
        let mut subset = Vec::new();
        if find_subset(&left, size, &mut subset, &is_factor) {
            left.retain(|i| !subset.contains(i));
            factors.push(local.product(subset.into_iter()));
        } else {
            size += 1;
        }
    }
    factors.push(local.product(left.into_iter()));
    factors
}

/// Extends `chosen` by `more` of the candidates so that it passes the test, if that can be done.
fn find_subset(
    candidates: &[usize],
    more: usize,
    chosen: &mut Vec<usize>,
    test: &impl Fn(&[usize]) -> bool,
) -> bool {
    if more == 0 {
        return test(chosen);
    }
    progress::checkpoint();
    for (place, &candidate) in candidates.iter().enumerate() {
        chosen.push(candidate);
        if find_subset(&candidates[place + 1..], more - 1, chosen, test) {
            return true;
        }
        chosen.pop();
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The two quartics are reducible modulo every prime.
    #[test]
    fn a_product_is_taken_apart_again() {
        let factors: [&[i64]; 4] = [
            &[3, 1],
            &[-2, 0, 0, 1],
            &[1, 0, -10, 0, 1],
            &[1, 0, 0, 0, 1],
        ];
        let factors = factors.map(|g| Vec::from_iter(g.iter().map(|&c| IBig::from(c))));
        let f = poly::product(&Integers, factors.clone());
        let mut found = factor_over_z(&f, 4, [101, 103, 107].map(Fp::new).into_iter());
        found.sort_by_key(|g| (g.len(), g.clone()));
        assert_eq!(found, factors);
    }
}
