//! The search for a function on necklaces whose values lie in K at the rational points, and only
//! there.
//!
//! We work to a precision that makes a false value unlikely. The checker's makes it impossible.

use std::collections::BTreeSet;

use dashu_int::{
    IBig,
    ops::{Abs, BitTest},
};
use necklace_check::{
    format::{Integer, LowerBound, PointBounds, Term, Torsion},
    limits::{
        MAX_CHARACTERISTIC, MAX_DIGITS, MAX_LOWER_BOUND_P, MAX_PRECISION_BITS, MAX_PRECISION_WORK,
    },
};

use super::{
    adic::Adic,
    exclusion::Exclusion,
    field::{integers, majorant, radius},
    function, model, pearls,
    recognise::Ideal,
};
use crate::{
    Algebraic, EllipticCurve, Level,
    arithmetic::algebra::{Ring, big::to_bigint, poly},
    arithmetic::necklace::Necklace,
    arithmetic::number_field::DegreeOnePrime,
};

/// To this power of q, the format wants a rational point's value to differ from all others.
const COARSE_PRECISION: usize = 16;
/// A value that is not in K looks as if it were with a chance of about 2^-64. The format derives
/// the precision of an exclusion from the same number.
const SPARE_BITS: usize = 64;

/// What a function is to show.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    /// The number of rational points.
    pub(super) points: usize,
    /// That there are so many.
    pub(super) by_values: bool,
    /// That there are no more.
    pub(super) by_exclusion: bool,
}

pub(super) struct Search<'a> {
    level: &'a Level,
    /// The number of automorphisms up to sign.
    order: usize,
    radius: IBig,
    model: [Algebraic; 2],
    prime: DegreeOnePrime,
    torsion: Torsion,
}

/// G'(theta) W at one necklace of each point above j, in Z/q^k.
struct Evaluation {
    ring: Adic,
    theta: IBig,
    values: Vec<IBig>,
}

impl<'a> Search<'a> {
    /// Each failure is a clause that says why the bounds stay apart.
    pub(super) fn new(level: &'a Level, curve: &EllipticCurve) -> Result<Self, String> {
        let p = level.p();
        if p > MAX_LOWER_BOUND_P {
            return Err(format!(
                "p is past the limit of {MAX_LOWER_BOUND_P} for a function on necklaces"
            ));
        }
        let model = model::small(curve);
        let (prime, torsion) = pearls::split_prime(p, &model).ok_or_else(|| {
            format!("the {p}-torsion splits at no prime of degree one up to {MAX_CHARACTERISTIC}")
        })?;
        Ok(Self {
            level,
            order: curve.model().automorphisms_up_to_sign(),
            radius: radius(curve.field()),
            model,
            prime,
            torsion,
        })
    }

    /// Makes both bounds of the record the number of points. If it fails, the lower one may be.
    pub(super) fn sharpen(&self, record: &mut PointBounds, goal: Goal) -> Result<(), String> {
        for terms in function::candidates(self.order) {
            let bound = self.bound(&terms);
            let mut values = Vec::new();
            if goal.by_values {
                // The values can only raise the precision, so a hopeless search ends at once.
                self.check_precision(&bound, &[])?;
                values = self.rational_values(&terms, &bound);
                if values.len() < goal.points {
                    continue;
                }
                self.check_precision(&bound, &values)?;
                record.least = values.len() as u32;
                record.by_cm = false;
                record.lower = Some(self.witness(&terms, &values));
            }
            if goal.by_exclusion {
                let Some(multiplier) = self.multiplier(&terms, &bound, goal.points)? else {
                    continue;
                };
                record.most = goal.points as u32;
                record.upper = None;
                record.lower = Some(self.witness(&terms, &values));
                record.multiplier = Some(multiplier);
            }
            return Ok(());
        }
        Err("no function that was tried tells the points apart".into())
    }

    fn witness(&self, terms: &[Term], values: &[Vec<IBig>]) -> Box<LowerBound> {
        Box::new(LowerBound {
            model: self.model.each_ref().map(|c| integers(c.numerator())),
            gamma: self.level.gamma(),
            q: self.prime.q(),
            root: self.prime.root,
            torsion: self.torsion.clone(),
            function: terms.to_vec(),
            values: values.iter().map(|w| integers(w)).collect(),
        })
    }

    /// A bound on the conjugates of an element of `Z[theta]`.
    fn size(&self, x: &[IBig]) -> IBig {
        majorant(x, &self.radius)
    }

    /// A bound on the conjugates of W.
    fn bound(&self, terms: &[Term]) -> IBig {
        let sizes = self.model.each_ref().map(|c| self.size(c.numerator()));
        function::bound(self.level.p(), terms, &sizes)
    }

    /// Refuses a witness that would take the checker past its precision.
    fn check_precision(&self, bound: &IBig, values: &[Vec<IBig>]) -> Result<(), String> {
        let field = self.model[0].field();
        let largest = values.iter().map(|w| self.size(w)).max();
        let height = self.size(field.different().numerator()) * bound + largest.unwrap_or_default();
        let p = self.level.p() as usize;
        let degree = field.degree() * p * (p - 1) / 2;
        self.precision(height.bit_len() * degree).map(drop)
    }

    /// The power of q that the checker takes for so many bits, unless that is past its limit.
    fn precision(&self, bits: usize) -> Result<usize, String> {
        let bits_of_q = self.prime.q().ilog2() as usize + 1;
        let k = bits.div_ceil(bits_of_q - 1).max(COARSE_PRECISION);
        let bits = (k * bits_of_q) as u64;
        let limit = MAX_PRECISION_BITS.min(MAX_PRECISION_WORK / u64::from(self.level.p()).pow(2));
        if bits > limit {
            return Err(format!(
                "a function on necklaces needs a precision of {bits} bits, past the limit of {limit}"
            ));
        }
        Ok(k)
    }

    fn evaluate(&self, terms: &[Term], k: usize) -> Evaluation {
        let field = self.model[0].field();
        let ring = Adic::new(self.prime.q(), k);
        let g = |ring: &Adic, x: &IBig| poly::evaluate(ring, field.modulus(), x);
        let theta = ring.root(self.prime.root, &g);
        let pearls = pearls::lift(self.level.p(), &ring, &theta, &self.model, &self.torsion);
        let values = function::values(&ring, terms, &pearls, &self.points(&pearls));
        let different = poly::evaluate(&ring, field.different().numerator(), &theta);
        let values = ring.multiple(&different, &values);
        Evaluation {
            ring,
            theta,
            values,
        }
    }

    /// A multiplier that excludes all but so many points, if this function has one.
    fn multiplier(
        &self,
        terms: &[Term],
        bound: &IBig,
        points: usize,
    ) -> Result<Option<Integer>, String> {
        let n = self.model[0].field().degree();
        let largest: IBig = bound * n * (&self.radius + IBig::ONE).pow(n);
        let k = self.precision(n * (largest.bit_len() + SPARE_BITS))?;
        let Evaluation {
            ring,
            theta,
            values,
        } = self.evaluate(terms, k);
        if ring.modulus().bit_len() > 3 * MAX_DIGITS {
            return Err(format!(
                "the multiplier is past the limit of {MAX_DIGITS} digits"
            ));
        }
        let exclusion = Exclusion::new(&ring, &theta, n, &largest);
        let left = values
            .iter()
            .filter(|value| !exclusion.excludes(value))
            .count();
        Ok((left == points).then(|| Integer(to_bigint(&exclusion.multiplier))))
    }

    /// In increasing order, the values of G'(theta) W that lie in `Z[theta]` and belong to just
    /// one point.
    fn rational_values(&self, terms: &[Term], bound: &IBig) -> Vec<Vec<IBig>> {
        let field = self.model[0].field();
        let n = field.degree();
        let q = self.prime.q();
        // By Lagrange, G'(theta) W is the sum over the conjugates of W G(x)/(x - theta).
        let largest: IBig = bound * n * (&self.radius + IBig::ONE).pow(n - 1);
        // Rounding loses up to 2n bits in each coordinate. A vector of the ideal has a norm of at
        // least q^k, so it is long even after allowing for the powers of theta.
        let bits = n * (largest.bit_len() + n * (2 + self.radius.bit_len())) + SPARE_BITS;
        let k = bits.div_ceil(q.ilog2() as usize).max(COARSE_PRECISION);

        let Evaluation {
            ring,
            theta,
            values,
        } = self.evaluate(terms, k);
        let ideal = Ideal::new(&ring, &theta, n);
        let coarse = Adic::new(q, COARSE_PRECISION);
        let residues = Vec::from_iter(values.iter().map(|value| coarse.reduce(value.clone())));
        let mut found = Vec::new();
        for (value, residue) in values.iter().zip(&residues) {
            let w = ideal.shortest(value);
            let is_small = w.iter().all(|c| c.abs() <= largest);
            if is_small && residues.iter().filter(|other| *other == residue).count() == 1 {
                found.push(w);
            }
        }
        found.sort();
        found
    }

    /// One necklace from each orbit under the automorphisms, which multiply x by roots of unity.
    fn points(&self, pearls: &[Vec<IBig>]) -> Vec<Necklace> {
        let base = self.prime.base;
        let reduced = Vec::from_iter(pearls.iter().map(|xs| base.big_residues(xs)));
        let permutation = |zeta: u32| {
            let image = |pearl: &Vec<u32>| {
                let x = base.mul(&zeta, &pearl[0]);
                let label = reduced.iter().position(|other| other.contains(&x));
                label.expect("an automorphism permutes the pearls")
            };
            Vec::from_iter(reduced.iter().map(image))
        };
        let roots = (1..base.modulus()).filter(|zeta| base.pow(zeta, self.order as u64) == 1);
        let group = Vec::from_iter(roots.take(self.order).map(permutation));
        let least = self
            .level
            .necklaces()
            .map(|necklace| necklace.least(&group));
        BTreeSet::from_iter(least).into_iter().collect()
    }
}
