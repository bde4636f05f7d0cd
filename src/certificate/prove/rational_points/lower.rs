//! The lower bound: a function on necklaces whose values at the rational points lie in K.
//!
//! We work to a precision that makes a false value unlikely. The checker's makes it impossible.

use std::collections::BTreeSet;

use dashu_int::{
    IBig,
    ops::{Abs, BitTest},
};
use necklace_check::{
    format::{LowerBound, Term, Torsion},
    limits::{MAX_CHARACTERISTIC, MAX_LOWER_BOUND_P, MAX_PRECISION_BITS, MAX_PRECISION_WORK},
};

use super::{
    adic::Adic,
    field::{integers, majorant, radius},
    function, model, pearls,
    recognise::Ideal,
};
use crate::{
    Algebraic, EllipticCurve, Level,
    arithmetic::algebra::{Ring, poly},
    arithmetic::necklace::Necklace,
    arithmetic::number_field::DegreeOnePrime,
};

/// To this power of q, the format wants a rational point's value to differ from all others.
const COARSE_PRECISION: usize = 16;
/// A value that is not in K looks as if it were with a chance of about 2^-64.
const SPARE_BITS: usize = 64;

/// A witness for at least `points` points, or else the clause that says why there is none.
pub(super) fn certify(
    level: &Level,
    curve: &EllipticCurve,
    points: usize,
) -> Result<LowerBound, String> {
    let p = level.p();
    if p > MAX_LOWER_BOUND_P {
        return Err(format!("p is past the limit of {MAX_LOWER_BOUND_P}"));
    }
    let model = model::small(curve);
    let (prime, torsion) = pearls::split_prime(p, &model).ok_or_else(|| {
        format!("the {p}-torsion splits at no prime of degree one up to {MAX_CHARACTERISTIC}")
    })?;
    let search = Search {
        level,
        order: curve.model().automorphisms_up_to_sign(),
        radius: radius(curve.field()),
        model,
        prime,
        torsion,
    };
    for terms in function::candidates(search.order) {
        let bound = search.bound(&terms);
        // The values can only raise the precision, so a hopeless search ends before it starts.
        search.check_precision(&bound, &[])?;
        let values = search.rational_values(&terms, &bound);
        if values.len() >= points {
            search.check_precision(&bound, &values)?;
            return Ok(LowerBound {
                model: search.model.each_ref().map(|c| integers(c.numerator())),
                gamma: level.gamma(),
                q: prime.q(),
                root: prime.root,
                torsion: search.torsion,
                function: terms,
                values: values.iter().map(|w| integers(w)).collect(),
            });
        }
    }
    Err("no function that was tried tells the points apart".into())
}

struct Search<'a> {
    level: &'a Level,
    /// The number of automorphisms up to sign.
    order: usize,
    radius: IBig,
    model: [Algebraic; 2],
    prime: DegreeOnePrime,
    torsion: Torsion,
}

impl Search<'_> {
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
        let p = u64::from(self.level.p());
        let degree = field.degree() as u64 * p * (p - 1) / 2;
        let bits_of_q = u64::from(self.prime.q().ilog2()) + 1;
        let k = (height.bit_len() as u64 * degree).div_ceil(bits_of_q - 1);
        let bits = k.max(COARSE_PRECISION as u64) * bits_of_q;
        let limit = MAX_PRECISION_BITS.min(MAX_PRECISION_WORK / (p * p));
        if bits > limit {
            return Err(format!(
                "it needs a precision of {bits} bits, past the limit of {limit}"
            ));
        }
        Ok(())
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

        let ring = Adic::new(q, k);
        let g = |ring: &Adic, x: &IBig| poly::evaluate(ring, field.modulus(), x);
        let theta = ring.root(self.prime.root, &g);
        let pearls = pearls::lift(self.level.p(), &ring, &theta, &self.model, &self.torsion);
        let values = function::values(&ring, terms, &pearls, &self.points(&pearls));

        let different = poly::evaluate(&ring, field.different().numerator(), &theta);
        let ideal = Ideal::new(&ring, &theta, n);
        let coarse = Adic::new(q, COARSE_PRECISION);
        let residues = Vec::from_iter(values.iter().map(|value| coarse.reduce(value.clone())));
        let mut found = Vec::new();
        for (value, residue) in values.iter().zip(&residues) {
            let w = ideal.shortest(&ring.mul(&different, value));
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
