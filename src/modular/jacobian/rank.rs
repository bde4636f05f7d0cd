//! Heegner divisors whose classes are independent in J(Q).
//!
//! Let m be a prime that does not divide the order of J(F_l), for some l other than m and p.
//! Reduction mod l is injective on the m-torsion, so J(Q) has none. Then a relation among classes
//! of J(Q) can be divided by m until it is not zero mod m, and it still holds modulo every l. So
//! classes are independent if the relations of their reductions leave only zero mod m.

use std::ops::Range;

use dashu_int::IBig;

use super::{DivisorClass, Jacobian, require_level};
use crate::{
    CmDivisor, CmPoint, Level, Result,
    arithmetic::algebra::{integers::is_prime, lattice},
    arithmetic::finite::{Echelon, Fp, factor},
    modular::count::{self, Zeta},
    parallel, progress,
};

/// The primes l are taken from here.
const PRIMES_OF_REDUCTION: Range<u64> = 5..2000;
/// The primes m are taken from here.
const MODULI: Range<u64> = 2..200;
/// So many primes m are tried at most.
const MOST_MODULI: usize = 3;
/// So many primes l in a row may add nothing, before the next m is tried.
const PATIENCE: usize = 24;
/// Logarithms are cheap while the power of m in the order is no larger.
const LARGEST_PART: u64 = 1 << 24;
/// The divisors are chosen among the discriminants down to this one.
const LEAST_DISCRIMINANT: i64 = -3000;

/// Independent classes, with the reductions that show it.
#[derive(Debug, Default)]
pub(crate) struct Independence {
    /// A rational point P, and then divisors D. The classes are the D - (deg D) P.
    pub(crate) divisors: Vec<CmDivisor>,
    /// The prime m, and a prime l for which it does not divide the order of J(F_l).
    pub(crate) torsion: Option<[u64; 2]>,
    /// The primes l at which the relations leave only zero mod m.
    pub(crate) primes: Vec<u64>,
}

/// One prime l, with the classes of the candidates once they are needed.
struct Place {
    zeta: Zeta,
    classes: Option<(Jacobian, Vec<DivisorClass>)>,
}

impl Independence {
    /// As many classes as can be found, which is at most the genus.
    pub(crate) fn new(level: &Level) -> Result<Self> {
        require_level(level)?;
        let p = u64::from(level.p());
        let primes = PRIMES_OF_REDUCTION.filter(|&l| l != p && is_prime(l));
        let zetas: Result<Vec<Zeta>> = parallel::map(primes, |l| count::zeta(p, l));
        let place = |zeta| Place {
            zeta,
            classes: None,
        };
        let mut places = Vec::from_iter(zetas?.into_iter().map(place));
        let genus = places[0].zeta.genus();
        let candidates = candidates(level, genus)?;

        let fields = count::hecke_fields(p)?;
        let is_usable = |&m: &u64| is_prime(m) && without_torsion(m, &places).is_some();
        let mut moduli = Vec::from_iter(MODULI.filter(is_usable));
        // Last come the m that may need an l outside our range. The others go by their likely cost.
        moduli.sort_by_cached_key(|&m| {
            let rarity = rarity(m, &fields);
            let useful = places.iter().filter(|place| place.is_useful(m)).count();
            (
                rarity > IBig::from(places.len() / 4),
                rarity * useful.max(1),
            )
        });

        let mut best = Self::default();
        for &m in moduli.iter().take(MOST_MODULI) {
            if best.rank() < genus {
                let found = Self::modulo(m, &candidates, &mut places)?;
                best = std::cmp::max_by_key(found, best, Self::rank);
            }
        }
        Ok(best)
    }

    pub(crate) fn rank(&self) -> usize {
        self.divisors.len().saturating_sub(1)
    }

    /// The most that one prime m shows. It goes through the l, and keeps the relations that hold
    /// modulo all of them so far.
    fn modulo(m: u64, candidates: &[CmDivisor], places: &mut [Place]) -> Result<Self> {
        let genus = places[0].zeta.genus();
        let count = candidates.len() - 1;
        let mut relations = lattice::standard_basis(count);
        let mut free = Vec::new();
        let mut primes = Vec::new();
        let (mut needed, mut idle) = (0, 0);
        for place in places.iter_mut().filter(|place| place.is_useful(m)) {
            if free.len() == genus || idle == PATIENCE {
                break;
            }
            idle += 1;
            let summands = place.summands(m, candidates)?;
            primes.extend((!summands.is_empty()).then_some(place.zeta.l));
            for (order, form) in summands {
                lattice::impose_congruence(&mut relations, &form, &order);
                lattice::reduce(&mut relations, count);
            }
            let found = unrelated(m, &relations);
            if found.len() > free.len() {
                free = found;
                (needed, idle) = (primes.len(), 0);
            }
        }
        primes.truncate(needed);
        Ok(Self {
            divisors: [0].iter().chain(&free).map(|&i| candidates[i]).collect(),
            torsion: without_torsion(m, places).map(|l| [m, l]),
            primes,
        })
    }
}

impl Place {
    /// The exponent of m in the order of J(F_l).
    fn exponent(&self, m: u64) -> u64 {
        let (order, m) = (self.zeta.order(), IBig::from(m));
        (1..).take_while(|&e| (&order % m.pow(e)).is_zero()).count() as u64
    }

    /// Whether m divides the order, and its logarithms are cheap.
    fn is_useful(&self, m: u64) -> bool {
        let part = m.checked_pow(self.exponent(m) as u32);
        part.is_some_and(|part| 1 < part && part <= LARGEST_PART)
    }

    /// Powers of m, each with a linear form that it divides on every relation among the classes
    /// D - (deg D) P.
    fn summands(&mut self, m: u64, candidates: &[CmDivisor]) -> Result<Vec<(IBig, Vec<IBig>)>> {
        let factor = (m, self.exponent(m));
        let (jacobian, classes) = match &mut self.classes {
            Some(known) => known,
            unknown => {
                let jacobian = Jacobian::with_zeta(candidates[0].level(), self.zeta.clone())?;
                let classes = jacobian.classes_of_divisors(candidates)?;
                unknown.insert((jacobian, classes))
            }
        };
        let combination = |i: usize| {
            let mut row = vec![IBig::ZERO; classes.len()];
            (row[0], row[i]) = (-&classes[i].degree, IBig::ONE);
            row
        };
        let combinations = Vec::from_iter((1..classes.len()).map(combination));
        let parts = jacobian.sylow_subgroups(classes, &combinations, &[factor])?;
        let summands = parts.into_iter().flatten().flat_map(|part| part.summands);
        Ok(summands.collect())
    }
}

/// As many candidates as possible, numbered from 1, among which every relation is zero mod m.
fn unrelated(m: u64, relations: &[Vec<IBig>]) -> Vec<usize> {
    let (field, count) = (Fp::new(m as u32), relations.len());
    // With the columns reversed, the candidates of high degree become the pivots.
    let mut span = Echelon::new(field, count);
    for relation in relations {
        let reversed = relation.iter().rev().map(|c| field.big_residue(c));
        span.insert(reversed.collect());
    }
    let is_free = |i: &usize| span.rows().iter().all(|(pivot, _)| pivot + i != count);
    (1..=count).filter(is_free).collect()
}

/// The least l that shows that J(Q) has no m-torsion.
fn without_torsion(m: u64, places: &[Place]) -> Option<u64> {
    let shows = |place: &&Place| place.zeta.l != m && place.exponent(m) == 0;
    places.iter().filter(shows).map(|place| place.zeta.l).min()
}

/// Each power of a prime ideal in m, in each Hecke field, must divide the order of some J(F_l). That
/// happens for about one l in as many as its norm. This estimates the largest of those norms.
fn rarity(m: u64, fields: &[Vec<IBig>]) -> IBig {
    let base = Fp::new(m as u32);
    let mut degree = 1;
    for polynomial in fields.iter().map(|field| base.big_residues(field)) {
        for prime in factor::irreducible_factors(&base, &polynomial) {
            let power = factor::multiplicity(&base, &polynomial, &prime);
            degree = degree.max(power * (prime.len() - 1));
        }
    }
    IBig::from(m).pow(degree)
}

/// A rational point, and then more Heegner divisors than the genus, with the least degrees.
fn candidates(level: &Level, genus: usize) -> Result<Vec<CmDivisor>> {
    progress::stage("choosing divisors", None);
    let first = CmDivisor::of_point(level, CmPoint::on_level(level.p())[0])?;
    let all = (LEAST_DISCRIMINANT..0)
        .rev()
        .flat_map(|d| CmDivisor::new(level, d));
    let mut divisors = Vec::from_iter(all.filter(|divisor| *divisor != first));
    divisors.sort_by_cached_key(CmDivisor::degree);
    divisors.truncate(2 * genus + 4);
    divisors.insert(0, first);
    Ok(divisors)
}
