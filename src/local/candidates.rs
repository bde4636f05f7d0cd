//! Locates the points of a CM divisor above given curves, by the values of modular forms.
//!
//! The multiplicity of a point is that of its value in the polynomial whose roots are the values
//! of a function at the CM points. The function is j plus a random combination of the forms.

use std::sync::Arc;

use super::{Forms, Pearls};
use crate::{
    CmDivisor, Error, Result,
    algebra::{Quotient, Ring, Seeded, poly},
    cm::Classes,
    complex::{Ball, Complex},
    curve::{Detail, Torus},
    finite::{Finite, Fp, Fq, factor},
    necklace::Necklace,
    parallel, progress,
};

/// How many functions are tried, each over a larger field than the last.
const ATTEMPTS: usize = 32;

/// Points above one curve, among which are all that the divisor has there.
pub(super) struct Candidates {
    pub(super) pearls: Arc<Pearls>,
    pub(super) necklaces: Vec<Necklace>,
    /// That of j in the class polynomial.
    pub(super) multiplicity: usize,
}

impl Candidates {
    /// Forms that tell apart the points above each curve.
    pub(super) fn forms(fibres: &[Self]) -> Result<Forms> {
        let points = Vec::from_iter(fibres.iter().map(|x| (&*x.pearls, &x.necklaces[..])));
        Forms::separating(&points, 0)
    }

    /// The multiplicity of each point in the divisor, given [`Self::forms`] and the ideal `classes`
    /// of the divisor's order.
    ///
    /// A point's value under a function is a root at least that often, and more often only if
    /// another point shares it. So the counts are right once they add up.
    pub(super) fn multiplicities(
        fibres: &[Self],
        forms: &Forms,
        divisor: &CmDivisor,
        classes: &Classes,
    ) -> Result<Vec<Vec<usize>>> {
        if fibres.iter().all(|fibre| fibre.necklaces.len() == 1) {
            return Ok(fibres
                .iter()
                .map(|fibre| vec![fibre.multiplicity])
                .collect());
        }

        let base = fibres[0].pearls.field().prime_field();
        let least = Self::least_degree(fibres, classes.number(), base);
        let mut seeded = Seeded::default();
        for degree in least..least + ATTEMPTS {
            let field = factor::extension(&base, degree);
            let weights = Vec::from_iter(forms.powers().map(|_| field.random(&mut seeded)));
            let function = Function {
                forms,
                field,
                weights,
            };
            let norm = function.norm(divisor, classes)?;
            progress::stage("locating the CM points", Some(Self::count(fibres) as u64));
            let counts: Vec<_> = parallel::map(fibres, |fibre| function.roots(fibre, &norm));
            let adds_up = |(fibre, counts): (&Self, &Vec<usize>)| {
                counts.iter().sum::<usize>() == fibre.multiplicity
            };
            if fibres.iter().zip(&counts).all(adds_up) {
                return Ok(counts);
            }
        }
        Err(Error::Internal(format!(
            "the points of the divisor {divisor} do not add up mod {}",
            base.modulus()
        )))
    }

    /// The number of points above all the curves.
    fn count(fibres: &[Self]) -> usize {
        fibres.iter().map(|fibre| fibre.necklaces.len()).sum()
    }

    /// The degree of a field that is large enough for few pairs of points to share a value.
    fn least_degree(fibres: &[Self], class_number: usize, base: Fp) -> usize {
        // These count the pairs of a candidate and a point of the divisor.
        let all_pairs = Self::count(fibres) * class_number;
        let pairs_on_one_curve: usize = fibres
            .iter()
            .map(|fibre| fibre.necklaces.len() * fibre.multiplicity.min(fibre.necklaces.len()))
            .sum();
        let size = 4 * pairs_on_one_curve.max(all_pairs.isqrt());
        size.ilog(base.modulus() as usize) as usize + 1
    }
}

/// The function on X that is j plus the forms times their weights.
struct Function<'a> {
    forms: &'a Forms,
    /// The field of the weights, which are polynomials in its generator y.
    field: Fq,
    weights: Vec<Vec<u32>>,
}

impl Function<'_> {
    /// The polynomial over `self.field` whose roots are the values at the points of the divisor.
    fn norm(&self, divisor: &CmDivisor, classes: &Classes) -> Result<Vec<Vec<u32>>> {
        let p = divisor.level().p();
        let norm = classes.norm(self.field.modulus(), |q, angle| {
            let torus = Torus::new(q, angle / f64::from(p), &Ball::exact(1), p, Detail::Kernels)?;
            let values = self
                .forms
                .on_torus(&torus, divisor.necklace_on(&torus).labels())?;
            let unit = torus.discriminant().inverse()?;
            let values = values
                .into_iter()
                .zip(self.forms.powers())
                .map(|(value, m)| value * unit.pow(m));
            Ok(self.value(&Complex, torus.own.j()?, values))
        })?;
        let base = self.field.prime_field();
        Ok(norm
            .iter()
            .map(|coefficient| coefficient.iter().map(|c| base.big_residue(c)).collect())
            .collect())
    }

    /// How often the value at each point of the fibre is a root of `norm`.
    fn roots(&self, fibre: &Candidates, norm: &[Vec<u32>]) -> Vec<usize> {
        let field = fibre.pearls.field();
        let j = fibre.pearls.extended().j();
        let lift = |f: &[u32]| poly::trim(field, f.iter().map(|c| field.constant(c)).collect());
        let ring = Quotient::new(field.clone(), lift(self.field.modulus()));
        let norm = Vec::from_iter(norm.iter().map(|c| lift(c)));
        let forms = Vec::from_iter(self.forms.on_pearls(&fibre.pearls));
        let count = |necklace| {
            progress::step();
            let value = self.value(field, j.clone(), forms.iter().map(|form| form(necklace)));
            factor::multiplicity(&ring, &norm, &[ring.neg(&value), ring.one()])
        };
        fibre.necklaces.iter().map(count).collect()
    }

    /// The value, as a polynomial in y, at a point with this j and these `values` of the forms.
    fn value<R: Ring>(
        &self,
        ring: &R,
        j: R::Element,
        values: impl Iterator<Item = R::Element>,
    ) -> Vec<R::Element> {
        let mut sum = poly::trim(ring, vec![j]);
        for (value, weight) in values.zip(&self.weights) {
            let term = Vec::from_iter(weight.iter().map(|&c| ring.times(&value, c.into())));
            sum = poly::add(ring, &sum, &term);
        }
        sum
    }
}
