//! Locates the points of a CM divisor above given curves, by the values of modular forms.
//!
//! The multiplicity of a point is that of its value in the polynomial whose roots are the values
//! of a function at the CM points. The function is j plus a random combination of the forms.

use std::{collections::HashMap, sync::Arc};

use super::{Forms, Pearls, combination::Automorphisms};
use crate::{
    CmDivisor, Error, Result,
    arithmetic::algebra::{Quotient, Ring, Seeded, poly},
    arithmetic::complex::{Ball, Complex},
    arithmetic::finite::{Finite, Fp, Fq, factor},
    arithmetic::necklace::Necklace,
    elliptic::cm::Classes,
    elliptic::curve::{Detail, Torus},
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

/// Finds divisors among the same candidates. The costly values of the forms serve them all.
pub(super) struct Locator<'a> {
    fibres: &'a [Candidates],
    table: Option<Table>,
}

/// Forms that tell apart the points above each curve.
struct Table {
    forms: Forms,
    /// By curve, by point and by form.
    values: Vec<Vec<Vec<Vec<u32>>>>,
}

impl Table {
    fn new(fibres: &[Candidates]) -> Result<Self> {
        let points = Vec::from_iter(fibres.iter().map(|x| (&*x.pearls, &x.necklaces[..])));
        let forms = Forms::separating(&points, 0)?;
        let values = parallel::map(fibres, |fibre| {
            let functions = Vec::from_iter(forms.on_pearls(&fibre.pearls));
            let at = |necklace| functions.iter().map(|form| form(necklace)).collect();
            fibre.necklaces.iter().map(at).collect()
        });
        Ok(Self { forms, values })
    }
}

impl<'a> Locator<'a> {
    pub(super) fn new(fibres: &'a [Candidates]) -> Self {
        Self {
            fibres,
            table: None,
        }
    }

    /// The multiplicity of each point in the divisor, whose order has these ideal `classes`.
    pub(super) fn multiplicities(
        &mut self,
        divisor: &CmDivisor,
        classes: &Classes,
    ) -> Result<Vec<Vec<usize>>> {
        let fibres = self.fibres;
        if fibres.iter().all(|fibre| fibre.necklaces.len() == 1) {
            return Ok(fibres
                .iter()
                .map(|fibre| vec![fibre.multiplicity])
                .collect());
        }
        if let [fibre] = fibres
            && let Some(counts) = fibre.by_automorphisms(divisor)
        {
            return Ok(vec![counts]);
        }
        self.by_forms(divisor, classes)
    }

    /// A point's value under a function is a root at least as often as its multiplicity, and more
    /// often only if another point shares it. So the counts are right once they add up.
    fn by_forms(&mut self, divisor: &CmDivisor, classes: &Classes) -> Result<Vec<Vec<usize>>> {
        let fibres = self.fibres;
        let table = match self.table.take() {
            Some(table) => table,
            None => Table::new(fibres)?,
        };
        let Table { forms, values } = &*self.table.insert(table);

        let base = fibres[0].pearls.field().prime_field();
        let least = Candidates::least_degree(fibres, classes.number(), base);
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
            progress::stage(
                "locating the CM points",
                Some(Candidates::count(fibres) as u64),
            );
            let counts: Vec<_> = parallel::map(fibres.iter().zip(values), |(fibre, values)| {
                function.roots(&fibre.pearls, values, &norm)
            });
            let adds_up = |(fibre, counts): (&Candidates, &Vec<usize>)| {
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
}

impl Candidates {
    /// The multiplicities, if the automorphisms span the curve's endomorphisms of that order. They
    /// do at j = 0 mod 2 and 3, and for D = -3 and -4.
    ///
    /// By Deuring's lifting theorem, equally many CM points reduce to each optimal embedding.
    fn by_automorphisms(&self, divisor: &CmDivisor) -> Option<Vec<usize>> {
        let pearls = &self.pearls;
        let d = divisor.discriminant();
        if !matches!(d, -3 | -4) && (pearls.l() > 3 || !pearls.j().is_empty()) {
            return None;
        }
        let field = divisor.level().prime_field();
        let automorphisms = Automorphisms::new(field, pearls.automorphisms().iter());
        let mut embeddings = HashMap::<Necklace, usize>::new();
        for generator in automorphisms.generators(d, pearls.l().into()) {
            let (_, necklace) = divisor.turn_and_necklace(automorphisms.sum(&generator));
            *embeddings.entry(pearls.least(&necklace)).or_default() += 1;
        }
        let total: usize = embeddings.values().sum();
        let share = |point| {
            embeddings
                .get(point)
                .map_or(0, |n| n * self.multiplicity / total)
        };
        let counts = Vec::from_iter(self.necklaces.iter().map(share));
        assert_eq!(
            counts.iter().sum::<usize>(),
            self.multiplicity,
            "the shares are whole"
        );
        Some(counts)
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
            .map(|coefficient| base.big_residues(coefficient))
            .collect())
    }

    /// How often the value at each point is a root of `norm`, from the `values` of the forms there.
    fn roots(&self, pearls: &Pearls, values: &[Vec<Vec<u32>>], norm: &[Vec<u32>]) -> Vec<usize> {
        let field = pearls.field();
        let j = pearls.extended().j();
        let lift = |f: &[u32]| poly::trim(field, f.iter().map(|c| field.constant(c)).collect());
        let ring = Quotient::new(field.clone(), lift(self.field.modulus()));
        let norm = Vec::from_iter(norm.iter().map(|c| lift(c)));
        let count = |forms: &Vec<Vec<u32>>| {
            progress::step();
            let value = self.value(field, j.clone(), forms.iter().cloned());
            factor::multiplicity(&ring, &norm, &[ring.neg(&value), ring.one()])
        };
        values.iter().map(count).collect()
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Fibre, Level, arithmetic::algebra::integers::legendre};

    #[test]
    fn automorphisms_and_forms_give_the_same_multiplicities() {
        for (p, l) in [(5, 2), (5, 3), (7, 2), (11, 2), (11, 3), (13, 3)] {
            let level = Level::new(p).unwrap();
            let pearls = Arc::new(Fibre::new(&level, l, 0).unwrap().pearls().clone());
            let supersingular = (-130..0).filter(|&d| legendre(d, l as u32) != 1);
            for divisor in supersingular.flat_map(|d| CmDivisor::all(&level, d)) {
                let classes = Classes::of_order(divisor.discriminant());
                if !classes.polynomial().unwrap()[0].is_multiple_of(&l.into()) {
                    // Here l divides the conductor of an order in which it splits.
                    continue;
                }
                let fibre = [Candidates {
                    necklaces: [true, false]
                        .map(|kind| pearls.points(&level, kind))
                        .concat(),
                    pearls: pearls.clone(),
                    multiplicity: classes.number(),
                }];
                let plain = Locator::new(&fibre).by_forms(&divisor, &classes).unwrap();
                assert_eq!(
                    fibre[0].by_automorphisms(&divisor),
                    Some(plain.concat()),
                    "{divisor}"
                );
            }
        }
    }
}
