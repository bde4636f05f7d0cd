//! A small element of the same class modulo squares, found without factoring long integers.
//!
//! If the ideal of d is a b^2, then d x^2 is small for a short x in the inverse of b. The norm of b
//! divides the square root of the square part of the norm of d. So x is sought as y/m, for a few
//! divisors m of that root, and d is shortened step by step.

use dashu_int::{
    IBig, UBig,
    ops::{Abs, BitTest, SquareRoot, UnsignedAbs},
};

use super::{Algebraic, embedding::Embedding};
use crate::arithmetic::{
    algebra::{
        big::{coprime_base, exact_root, gcd, without_powers},
        integers, lattice,
    },
    complex::Ball,
};

/// The cost of reducing a lattice grows as the degree^5 times the square of the bits in d. Past
/// this product, squares are no longer cheap to find.
const MAX_WORK: usize = 1 << 32;

/// A basis of a lattice in the field, by coordinates on the powers of theta.
type Lattice = Vec<Vec<IBig>>;

impl Algebraic {
    /// An x for which this algebraic integer times x^2 is again one, and is short. `hint` shares
    /// with its norm the large primes that divide that to an odd power.
    pub(crate) fn shrinking_factor(&self, hint: &IBig) -> Self {
        let field = self.field();
        let mut factor = field.integer(1);
        let mut d = self.clone();
        if field.degree().pow(5).saturating_mul(self.bits().pow(2)) > MAX_WORK {
            return factor;
        }
        while let Some(x) = d.shrinking_step(hint) {
            d = d * x.pow(2);
            factor = factor * x;
        }
        factor
    }

    /// An x for which self x^2 is shorter, if one shows.
    fn shrinking_step(&self, hint: &IBig) -> Option<Self> {
        let best = |lattices: Vec<(Lattice, &IBig)>| {
            lattices
                .into_iter()
                .flat_map(|(basis, m)| self.short_multipliers(basis, m))
                .map(|x| self.with_integral_product(x, hint))
                .min_by_key(|x| (self * &x.pow(2)).length())
                .filter(|x| (self * &x.pow(2)).length() < self.length())
        };
        let denominators = self.denominators(hint);
        // If the primes of b have degree one, its norm removes them all at once.
        let norm_and_one = [denominators.last()?, &IBig::ONE];
        best(Vec::from_iter(norm_and_one.map(|m| (self.cofactors(m), m)))).or_else(|| {
            let others = denominators[1..].iter();
            best(Vec::from_iter(others.map(|m| (self.numerators(m), m))))
        })
    }

    /// The sum of the sizes of the integers that it is written with.
    fn length(&self) -> IBig {
        let sum: IBig = self.numerator().iter().map(|c| c.abs()).sum();
        sum * self.denominator()
    }

    /// The m to try. For m = 1 only squares of units are removed. The next is the product of the
    /// primes whose squares divide the norm, and in each further one their exponents about double.
    fn denominators(&self, hint: &IBig) -> Vec<IBig> {
        let mut root = IBig::ONE;
        let mut radical = IBig::ONE;
        for (factor, exponent) in cheap_factors(self.norm_of_numerator().abs(), hint) {
            if exponent > 1 {
                root *= factor.pow(exponent / 2);
                radical *= factor;
            }
        }
        let next = |m: &IBig| (*m != root).then(|| gcd(&(m * m * &radical), &root));
        std::iter::successors(Some(IBig::ONE), next).collect()
    }

    /// The rational multiple x' of x for which self x'^2 has integer coefficients, with no square
    /// in their content that shows.
    fn with_integral_product(&self, x: Self, hint: &IBig) -> Self {
        let x = x.scaled((self * &x.pow(2)).denominator(), &IBig::ONE);
        let content = (self * &x.pow(2)).content();
        let square = &content / without_powers(content.clone(), 2, hint.clone());
        x.scaled(&IBig::ONE, &square.unsigned_abs().sqrt().into())
    }

    /// The y for which m divides self y.
    fn cofactors(&self, m: &IBig) -> Lattice {
        let mut basis = lattice::standard_basis(self.field().degree());
        self.impose_divisibility(&mut basis, m);
        basis
    }

    /// The y for which m^2 divides self y u, whenever m divides self u.
    ///
    /// Suppose that a prime divides m to the power k, and self to the power v. It can then divide
    /// the denominator of y/m only to the power min(k, v - k), so self (y/m)^2 is integral.
    fn numerators(&self, m: &IBig) -> Lattice {
        let mut basis = self.cofactors(m);
        for u in basis.clone() {
            let product = self * &Self::new(self.field(), u, IBig::ONE);
            product.impose_divisibility(&mut basis, &(m * m));
        }
        basis
    }

    /// Keeps the y of a lattice for which m divides y times the numerator of self.
    fn impose_divisibility(&self, basis: &mut Lattice, m: &IBig) {
        let n = self.field().degree();
        let element = |y: Vec<IBig>| Self::new(self.field(), y, IBig::ONE);
        let numerator = element(self.numerator().to_vec());
        let powers = lattice::standard_basis(n).into_iter().map(element);
        let products = Vec::from_iter(powers.map(|power| &numerator * &power));
        for k in 0..n {
            let form = Vec::from_iter(products.iter().map(|x| x.numerator()[k].clone()));
            if basis
                .iter()
                .any(|y| !(lattice::dot(y, &form) % m).is_zero())
            {
                lattice::impose_congruence(basis, &form, m);
                lattice::reduce(basis, n);
            }
        }
    }

    /// A basis of the y/m with y in a lattice, reduced for the sum of |self y^2| over the places.
    fn short_multipliers(&self, mut basis: Lattice, m: &IBig) -> Vec<Self> {
        let field = self.field();
        let n = field.degree();
        let element = |y: &[IBig]| Self::new(field, y.to_vec(), IBig::ONE);
        let Some(coordinates) = self.weighted_places() else {
            return Vec::new();
        };
        for y in &mut basis {
            let image = Vec::from_iter(coordinates.iter().map(|row| lattice::dot(row, y)));
            y.splice(..0, image);
        }
        // The rounded images could be dependent, so the coordinates of y are measured too.
        lattice::reduce(&mut basis, 2 * n);
        Vec::from_iter(basis.iter().map(|y| element(&y[n..]).scaled(&IBig::ONE, m)))
    }

    /// For each real coordinate of the places, its values on the powers of theta, times a
    /// power of 2 that is about a constant times the square root of |self| there.
    fn weighted_places(&self) -> Option<Vec<Vec<IBig>>> {
        let field = self.field();
        let n = field.degree();
        let modulus_bits = field.modulus().iter().map(BitTest::bit_len).max()?;
        let margin = 64 + n * modulus_bits;
        // A conjugate can be as small as the inverse of the product of the others.
        let bits = (n + 1) * (self.bits() + margin) + 2 * margin;
        let places =
            (0..field.places().len()).map(|place| Embedding::new(field, place, bits as f64));
        let places = Vec::from_iter(places.map(|at| (at.embed(self).size() / 2.0, at)));
        let least = places.iter().map(|(size, _)| *size).reduce(f64::min)?;
        let theta = Self::new(field, vec![IBig::ZERO, IBig::ONE], IBig::ONE);
        let mut rows = Vec::new();
        for (size, at) in &places {
            let weight = Ball::exact(IBig::ONE << ((size - least) as usize + margin));
            let powers = Vec::from_iter((0..n as u32).map(|i| at.embed(&theta.pow(i)) * &weight));
            rows.push(Vec::from_iter(powers.iter().map(Ball::rounded_real_part)));
            if !at.is_real() {
                let imaginary = powers.iter().map(Ball::imaginary_part);
                rows.push(Vec::from_iter(imaginary.map(|x| x.rounded_real_part())));
            }
        }
        Some(rows)
    }
}

/// Coprime factors of a positive n, with their exponents. They are prime if they fit in a word.
/// A longer one is split only by small primes, by `hint`, and by taking roots.
fn cheap_factors(n: IBig, hint: &IBig) -> Vec<(IBig, usize)> {
    let mut rest = n.unsigned_abs();
    let mut factors = Vec::new();
    let mut remove = |factor: UBig, rest: &mut UBig| {
        if let Some(exponent @ 1..) = rest.remove(&factor) {
            factors.push((factor.into(), exponent));
        }
    };
    (2..1000_u32).for_each(|small| remove(small.into(), &mut rest));
    for factor in coprime_base(vec![rest.clone().into(), hint.abs().max(IBig::ONE)]) {
        let mut factor = factor.unsigned_abs();
        // On X, the poles of j have order p, and curves without CM are found only for a small p.
        for k in [2, 3, 5, 7, 11, 13] {
            while let Some(root) = exact_root(&factor, k) {
                factor = root;
            }
        }
        match u64::try_from(&factor) {
            Ok(word) => {
                for (prime, _) in integers::factor(word) {
                    remove(prime.into(), &mut rest);
                }
            }
            Err(_) => remove(factor, &mut rest),
        }
    }
    factors
}
