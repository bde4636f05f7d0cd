//! The Hecke algebra of X: the characteristic polynomial of T_l in it, and its fields.
//!
//! The algebra has dimension g, and is known by its trace form alone. Multiplying by T_l would
//! need traces of very large index. So T_l is written as a polynomial in one generator T, which is
//! a combination of the first few T_r.

use dashu_int::IBig;

use super::{gram::Gram, hecke::Traces};
use crate::{
    Error, Result,
    arithmetic::algebra::{
        Quotient, Ring, euclid, integers::is_prime, poly, recurrence::minimal_polynomial,
    },
    arithmetic::finite::{Fp, hensel},
    modular::count::OddPrime,
    parallel, progress,
};

/// The most T_r in the generator. Within the limits three suffice.
const MOST_SUMMANDS: usize = 8;

/// Traces of products with a basis T_b, of which the first is T_1.
struct Algebra {
    traces: Traces,
    /// The indices b.
    basis: Vec<u64>,
    /// The traces of T_b T_c, for each b and each c up to b.
    gram: Vec<Vec<i64>>,
    /// The traces of T T_b T_c.
    generator: Vec<Vec<i64>>,
    /// No eigenvalue of T is larger.
    radius: u64,
}

/// An element of the algebra.
struct Operator {
    /// The traces of its products with the T_b.
    traces: Vec<i64>,
    /// No eigenvalue is larger.
    radius: u64,
}

/// The monic characteristic polynomial of T_l, whose degree is the genus.
pub(super) fn characteristic_polynomial(p: OddPrime, l: u64) -> Result<Vec<IBig>> {
    let Some(mut algebra) = Algebra::new(p)? else {
        return Ok(vec![IBig::ONE]);
    };
    let operator = algebra.operator(l);
    Ok(algebra.polynomial(&operator, None))
}

/// A polynomial for each field of which the algebra is the product, by increasing degree.
///
/// They are the factors of the polynomial of T. But the first T_r that generates a field gives it
/// with far smaller coefficients.
pub(super) fn fields(p: OddPrime) -> Result<Vec<Vec<IBig>>> {
    let Some(mut algebra) = Algebra::new(p)? else {
        return Ok(Vec::new());
    };
    let (traces, radius) = (algebra.generator[0].clone(), algebra.radius);
    let whole = algebra.polynomial(&Operator { traces, radius }, None);
    progress::stage("factoring", None);
    let factors = hensel::factor_over_z(&whole, radius, word_fields());

    let operators = Vec::from_iter(first_primes(p).map(|r| algebra.operator(r)));
    let word = word_fields().next().expect("there is a prime");
    let is_separable = |f: &Vec<IBig>| {
        let f = word.big_residues(f);
        euclid::gcd(&word, &f, &poly::derivative(&word, &f)).len() == 1
    };
    let simplest = |factor: Vec<IBig>| {
        let mut others = operators
            .iter()
            .map(|t| algebra.polynomial(t, Some(&factor)));
        others.find(is_separable).unwrap_or(factor.clone())
    };
    let mut fields: Vec<_> = parallel::map(factors, simplest);
    fields.sort_by_key(|f| (f.len(), poly::reversed(f)));
    Ok(fields)
}

fn first_primes(p: OddPrime) -> impl Iterator<Item = u64> {
    let primes = (2..).filter(move |&r| is_prime(r) && r != p.get());
    primes.take(MOST_SUMMANDS)
}

fn word_fields() -> impl Iterator<Item = Fp> {
    let primes = (1 << 29..1 << 30).filter(|&n: &u32| is_prime(n.into()));
    primes.map(Fp::new)
}

impl Algebra {
    /// There is none in genus 0.
    fn new(p: OddPrime) -> Result<Option<Self>> {
        let mut traces = Traces::new(p);
        let genus = traces.of(1) as usize;
        if genus == 0 {
            return Ok(None);
        }
        let field = word_fields().next().expect("there is a prime");
        let fault = |what: &str| Error::Internal(format!("the Hecke algebra has no {what}"));

        let mut basis = Vec::new();
        let mut gram = Vec::new();
        let mut factored = Gram::new(field);
        // Sturm's bound is below p^2.
        let mut candidates = (1..p.get().pow(2)).filter(|n| n % p.get() != 0);
        while basis.len() < genus {
            let n = candidates.next().ok_or_else(|| fault("basis"))?;
            let row = Vec::from_iter(basis.iter().chain([&n]).map(|&b| traces.of_product(n, b)));
            if factored.push(&row) {
                basis.push(n);
                gram.push(row);
            }
        }

        let last = basis[genus - 1];
        let mut algebra = Self {
            traces,
            basis,
            gram,
            generator: vec![vec![0; genus]; genus],
            radius: 0,
        };
        for r in first_primes(p) {
            algebra.traces.reserve(r * last * last);
            for (row, &b) in algebra.generator.iter_mut().zip(&algebra.basis) {
                for (entry, &c) in row.iter_mut().zip(&algebra.basis) {
                    // T becomes 10 T + T_r, so that eigenvalues which differed mostly still do.
                    *entry = 10 * *entry + algebra.traces.of_triple(r, b, c);
                }
            }
            algebra.radius = 10 * algebra.radius + hasse(r);
            if algebra
                .polynomial_modulo(field, &algebra.generator[0], None)
                .is_some()
            {
                return Ok(Some(algebra));
            }
        }
        Err(fault("generator"))
    }

    /// T_l, for a prime l.
    fn operator(&mut self, l: u64) -> Operator {
        self.traces.reserve(l * self.basis[self.basis.len() - 1]);
        Operator {
            traces: self
                .basis
                .iter()
                .map(|&b| self.traces.of_product(l, b))
                .collect(),
            radius: hasse(l),
        }
    }

    /// The characteristic polynomial on the whole algebra, or on the field of one `factor` of the
    /// polynomial of T.
    fn polynomial(&self, operator: &Operator, factor: Option<&[IBig]>) -> Vec<IBig> {
        let degree = factor.map_or(self.basis.len(), |factor| factor.len() - 1);
        let bound = IBig::from(operator.radius + 1).pow(degree);
        let mut modulus = IBig::ONE;
        let mut coefficients = vec![IBig::ZERO; degree + 1];
        for field in word_fields() {
            progress::checkpoint();
            let Some(residues) = self.polynomial_modulo(field, &operator.traces, factor) else {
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
        coefficients
    }

    /// The same over this field, if T generates the algebra there. The operator has these traces.
    fn polynomial_modulo(
        &self,
        field: Fp,
        target: &[i64],
        factor: Option<&[IBig]>,
    ) -> Option<Vec<u32>> {
        let genus = self.gram.len();
        let (of_powers, with_target) = self.traces_of_powers(field, target)?;
        let chi = minimal_polynomial(&field, &of_powers);
        if chi.len() <= genus {
            return None;
        }

        // The sum of tr(T_l T^k)/x^(k + 1) is N/chi, and then T_l = N(T)/chi'(T).
        let numerator = (0..genus).map(|i| field.dot(&chi[i + 1..], &with_target[..genus - i]));
        let numerator = poly::trim(&field, numerator.collect());
        let derivative = poly::derivative(&field, &chi);
        let ring = Quotient::new(
            field,
            factor.map_or(chi, |factor| field.big_residues(factor)),
        );
        let target = ring.div(&ring.reduce(numerator), &ring.reduce(derivative))?;

        let of_powers = poly::power_sums(&field, ring.modulus(), ring.degree());
        let trace = |f: &Vec<u32>| field.dot(f, &of_powers[..f.len()]);
        let power_sums = Vec::from_iter(ring.powers(&target, ring.degree() + 1).iter().map(trace));
        Some(from_power_sums(field, &power_sums))
    }

    /// The traces of T^k and of T_l T^k for k below 2g, if the basis is one over this field.
    fn traces_of_powers(&self, field: Fp, target: &[i64]) -> Option<(Vec<u32>, Vec<u32>)> {
        let mut gram = Gram::new(field);
        if !self.gram.iter().all(|row| gram.push(row)) {
            return None;
        }
        let reduce = |row: &[i64]| Vec::from_iter(row.iter().map(|&x| field.residue(x)));
        let generator = Vec::from_iter(self.generator.iter().map(|row| reduce(row)));
        let target = reduce(target);
        let identity = reduce(&Vec::from_iter(self.gram.iter().map(|row| row[0])));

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

/// An integer above 2 sqrt l, which bounds the eigenvalues of T_l.
fn hasse(l: u64) -> u64 {
    (4 * l).isqrt() + 1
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
