//! The subgroup of J(F_l) that the combinations of degree 0 of some classes generate.

use dashu_int::IBig;
use num_bigint::BigInt;

use super::{DivisorClass, Jacobian, not_killed};
use crate::{
    Result,
    arithmetic::abelian::{self, Failure, Group, Sylow},
    arithmetic::algebra::{big::to_bigint, lattice},
    parallel, progress,
};

/// A subgroup of J(F_l), at the primes that do not divide [`Self::cofactor`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Subgroup {
    /// The orders of its cyclic factors. Each is above 1, and divides the next.
    pub invariants: Vec<BigInt>,
    /// Its index, apart from the primes of the cofactor.
    pub index: BigInt,
    /// A short basis of the integer vectors, with an entry for each class, whose combinations have
    /// degree 0 and are killed by the cofactor.
    pub relations: Vec<Vec<BigInt>>,
    /// The part of the order of J(F_l) that is left out, because its logarithms would take too long.
    pub cofactor: BigInt,
}

impl Jacobian {
    /// The group that the combinations of degree 0 generate, and all the relations.
    ///
    /// # Errors
    /// If a class has another level or another l.
    pub fn subgroup(&self, classes: &[DivisorClass]) -> Result<Subgroup> {
        classes
            .iter()
            .try_for_each(|class| self.require_class(class))?;
        let degrees = Vec::from_iter(classes.iter().map(|class| class.degree.clone()));
        let mut combinations = lattice::kernel(&degrees);
        lattice::reduce(&mut combinations, classes.len());
        let (found, _) = self.factors();
        let small = Vec::from_iter(found.iter().copied().filter(|&(r, _)| r <= Self::MAX_PRIME));
        let parts = self.sylow_subgroups(classes, &combinations, &small)?;

        // Each row is a relation on `combinations`, followed by the same on the classes.
        let count = combinations.len();
        let mut rows = lattice::standard_basis(count);
        for (row, combination) in rows.iter_mut().zip(combinations) {
            row.extend(combination);
        }
        let mut invariants = vec![IBig::ONE; count];
        let mut solved = IBig::ONE;
        for (factor, part) in small.iter().zip(parts) {
            let Some(Sylow { mut summands }) = part else {
                continue;
            };
            solved *= abelian::product(&[*factor]);
            summands.sort();
            for (invariant, (order, form)) in invariants.iter_mut().rev().zip(summands.iter().rev())
            {
                *invariant *= order;
                lattice::impose_congruence(&mut rows, form, order);
                lattice::reduce(&mut rows, count);
            }
        }
        let mut relations = Vec::from_iter(rows.iter().map(|row| row[count..].to_vec()));
        lattice::reduce(&mut relations, classes.len());
        invariants.retain(|invariant| !invariant.is_one());
        Ok(Subgroup {
            index: to_bigint(&(&solved / invariants.iter().product::<IBig>())),
            invariants: invariants.iter().map(to_bigint).collect(),
            relations: relations
                .iter()
                .map(|row| with_positive_lead(row))
                .collect(),
            cofactor: to_bigint(&(self.zeta().order() / solved)),
        })
    }

    /// For each of these prime powers in the order, that part of the group which the combinations
    /// generate, unless its logarithms would take too long.
    pub(super) fn sylow_subgroups(
        &self,
        classes: &[DivisorClass],
        combinations: &[Vec<IBig>],
        factors: &[(u64, u64)],
    ) -> Result<Vec<Option<Sylow>>> {
        progress::stage("multiplying classes", None);
        let (law, order) = (self.law(), self.zeta().order());
        let classes = Vec::from_iter(classes.iter().map(|class| class.class.clone()));
        let elements: Vec<_> = parallel::map(combinations, |row| law.combination(&classes, row));
        // With any prime power, the logarithms confirm that the order kills the elements.
        if factors.is_empty() && elements.iter().any(|a| law.times(a, &order) != law.zero()) {
            return Err(not_killed());
        }
        let cofactor = order / abelian::product(factors);
        let parts = abelian::sylow_subgroups(law, &elements, factors, &cofactor);
        let settle = |part| match part {
            Ok(sylow) => Ok(Some(sylow)),
            Err(Failure::TooLarge) => Ok(None),
            Err(Failure::NotKilled) => Err(not_killed()),
        };
        parts.into_iter().map(settle).collect()
    }
}

fn with_positive_lead(row: &[IBig]) -> Vec<BigInt> {
    let lead = row
        .iter()
        .find(|c| !c.is_zero())
        .expect("a basis vector is not zero");
    row.iter()
        .map(|c| to_bigint(&(c * lead.signum())))
        .collect()
}
