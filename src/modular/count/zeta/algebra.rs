//! The Hecke algebra of X, and the characteristic polynomial of T_l in it.
//!
//! The algebra has dimension g, and is known by its trace form alone. Multiplying by T_l would
//! need traces of very large index. So T_l is written as a polynomial in one generator T, which is
//! a combination of the first few T_r.

use dashu_int::IBig;

use super::{gram::Gram, hecke::Traces};
use crate::{
    Error, Result,
    arithmetic::algebra::{
        Quotient, Ring, integers::is_prime, poly, recurrence::minimal_polynomial,
    },
    arithmetic::finite::Fp,
    modular::count::OddPrime,
    progress,
};

/// The most T_r in the generator. Within the limits three suffice.
const MOST_SUMMANDS: usize = 8;

/// Traces of products with a basis T_b, of which the first is T_1.
struct Algebra {
    /// The traces of T_b T_c, for each b and each c up to b.
    gram: Vec<Vec<i64>>,
    /// The traces of T T_b T_c.
    generator: Vec<Vec<i64>>,
    /// The traces of T_l T_b.
    target: Vec<i64>,
}

/// The monic characteristic polynomial of T_l, whose degree is the genus.
pub(super) fn characteristic_polynomial(p: OddPrime, l: u64) -> Result<Vec<IBig>> {
    let mut traces = Traces::new(p);
    let genus = traces.of(1) as usize;
    if genus == 0 {
        return Ok(vec![IBig::ONE]);
    }
    let algebra = Algebra::new(p, l, genus, &mut traces)?;

    // No eigenvalue is above 2 sqrt l, which bounds every coefficient.
    let bound = IBig::from((4 * l).isqrt() + 2).pow(genus);
    let mut modulus = IBig::ONE;
    let mut coefficients = vec![IBig::ZERO; genus + 1];
    for field in word_fields() {
        progress::checkpoint();
        let Some(residues) = algebra.polynomial_modulo(field) else {
            continue;
        };
        let inverse = field.inverse(&field.big_residue(&modulus));
        let inverse = inverse.expect("the primes differ");
        for (coefficient, residue) in coefficients.iter_mut().zip(residues) {
            let error = field.sub(&residue, &field.big_residue(coefficient));
            *coefficient += &modulus * field.centred(field.mul(&error, &inverse));
        }
        modulus *= field.modulus();
        if modulus > 2 * &bound {
            break;
        }
    }
    Ok(coefficients)
}

fn word_fields() -> impl Iterator<Item = Fp> {
    let primes = (1 << 29..1 << 30).filter(|&n: &u32| is_prime(n.into()));
    primes.map(Fp::new)
}

impl Algebra {
    fn new(p: OddPrime, l: u64, genus: usize, traces: &mut Traces) -> Result<Self> {
        let field = word_fields().next().expect("there is a prime");
        let indices = || (1..).filter(|n| n % p.get() != 0);
        let fault = |what: &str| Error::Internal(format!("the Hecke algebra has no {what}"));

        let mut basis = Vec::new();
        let mut gram = Vec::new();
        let mut factored = Gram::new(field);
        // Sturm's bound is below p^2.
        let mut candidates = indices().take_while(|&n| n < p.get().pow(2));
        while basis.len() < genus {
            let n = candidates.next().ok_or_else(|| fault("basis"))?;
            let row = Vec::from_iter(basis.iter().chain([&n]).map(|&b| traces.of_product(n, b)));
            if factored.push(&row) {
                basis.push(n);
                gram.push(row);
            }
        }

        let last = basis[genus - 1];
        traces.reserve(l * last);
        let mut algebra = Self {
            gram,
            generator: vec![vec![0; genus]; genus],
            target: basis.iter().map(|&b| traces.of_product(l, b)).collect(),
        };
        for r in indices().filter(|&r| is_prime(r)).take(MOST_SUMMANDS) {
            traces.reserve(r * last * last);
            for (row, &b) in algebra.generator.iter_mut().zip(&basis) {
                for (entry, &c) in row.iter_mut().zip(&basis) {
                    // T becomes 10 T + T_r, so that eigenvalues which differed mostly still do.
                    *entry = 10 * *entry + traces.of_triple(r, b, c);
                }
            }
            if algebra.polynomial_modulo(field).is_some() {
                return Ok(algebra);
            }
        }
        Err(fault("generator"))
    }

    /// The characteristic polynomial of T_l over this field, if T generates the algebra there.
    fn polynomial_modulo(&self, field: Fp) -> Option<Vec<u32>> {
        let genus = self.gram.len();
        let (of_powers, with_target) = self.traces_of_powers(field)?;
        let chi = minimal_polynomial(&field, &of_powers);
        if chi.len() <= genus {
            return None;
        }

        // The sum of tr(T_l T^k)/x^(k + 1) is N/chi, and then T_l = N(T)/chi'(T).
        let numerator = (0..genus).map(|i| field.dot(&chi[i + 1..], &with_target[..genus - i]));
        let numerator = poly::trim(&field, numerator.collect());
        let derivative = poly::derivative(&field, &chi);
        let ring = Quotient::new(field, chi);
        let target = ring.div(&numerator, &derivative)?;

        let trace = |f: &Vec<u32>| field.dot(f, &of_powers[..f.len()]);
        let power_sums = Vec::from_iter(ring.powers(&target, genus + 1).iter().map(trace));
        Some(from_power_sums(field, &power_sums))
    }

    /// The traces of T^k and of T_l T^k for k below 2g, if the basis is one over this field.
    fn traces_of_powers(&self, field: Fp) -> Option<(Vec<u32>, Vec<u32>)> {
        let mut gram = Gram::new(field);
        if !self.gram.iter().all(|row| gram.push(row)) {
            return None;
        }
        let reduce = |row: &Vec<i64>| Vec::from_iter(row.iter().map(|&x| field.residue(x)));
        let generator = Vec::from_iter(self.generator.iter().map(reduce));
        let target = reduce(&self.target);
        let identity = reduce(&self.gram.iter().map(|row| row[0]).collect());

        let mut of_powers = Vec::new();
        let mut with_target = Vec::new();
        let mut power = gram.coordinates(&identity);
        for _ in 0..2 * self.gram.len() {
            of_powers.push(field.dot(&identity, &power));
            with_target.push(field.dot(&target, &power));
            let products = Vec::from_iter(generator.iter().map(|row| field.dot(row, &power)));
            power = gram.coordinates(&products);
        }
        Some((of_powers, with_target))
    }
}

/// The monic polynomial whose roots have these power sums, from the 0th on, by Newton's identities.
fn from_power_sums(field: Fp, sums: &[u32]) -> Vec<u32> {
    let mut coefficients = vec![1];
    for k in 1..sums.len() {
        let sum = field.dot(&coefficients, &poly::reversed(&sums[1..=k]));
        coefficients.push(field.divided_by(&sum, -(k as i64)));
    }
    poly::reversed(&coefficients)
}
