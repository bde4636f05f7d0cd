//! A small element of the same class modulo squares, found without factoring.
//!
//! If the ideal of d is a b^2, then d x^2 is small for a short x in the inverse of b. The norm of b
//! is about the square root m of the square part of the norm of d. So x is sought as y/m, among
//! the y for which m divides d y.

use dashu_int::{
    IBig,
    ops::{Abs, BitTest, SquareRoot, UnsignedAbs},
};

use super::{Algebraic, embedding::Embedding};
use crate::{
    algebra::{big::without_powers, lattice},
    complex::Ball,
};

/// The cost of reducing a lattice grows as the degree^5 times the square of the bits in d. Past
/// this product, squares are no longer cheap to find.
const MAX_WORK: usize = 1 << 32;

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
        // With m = 1 only squares of units are removed.
        while let Some(x) = [d.root_of_square_part(hint), IBig::ONE]
            .iter()
            .flat_map(|m| d.short_multipliers(m))
            .map(|x| d.with_integral_product(x, hint))
            .min_by_key(|x| (&d * &x.pow(2)).length())
            .filter(|x| (&d * &x.pow(2)).length() < d.length())
        {
            d = d * x.pow(2);
            factor = factor * x;
        }
        factor
    }

    /// The sum of the sizes of the integers that it is written with.
    fn length(&self) -> IBig {
        let sum: IBig = self.numerator().iter().map(|c| c.abs()).sum();
        sum * self.denominator()
    }

    fn root_of_square_part(&self, hint: &IBig) -> IBig {
        let norm = self.norm_of_numerator().abs();
        let core = without_powers(norm.clone(), 2, hint.clone());
        (norm / core).unsigned_abs().sqrt().into()
    }

    /// The rational multiple x' of x for which self x'^2 has integer coefficients, with no square
    /// in their content that shows.
    fn with_integral_product(&self, x: Self, hint: &IBig) -> Self {
        let x = x.scaled((self * &x.pow(2)).denominator(), &IBig::ONE);
        let content = (self * &x.pow(2)).content();
        let square = &content / without_powers(content.clone(), 2, hint.clone());
        x.scaled(&IBig::ONE, &square.unsigned_abs().sqrt().into())
    }

    /// A basis of the y/m for which m divides self y, reduced for the sum of |self y^2| over the
    /// places.
    fn short_multipliers(&self, m: &IBig) -> Vec<Self> {
        let field = self.field();
        let n = field.degree();
        let unit_vector = |i| Vec::from_iter((0..n).map(|k| IBig::from(k == i)));
        let element = |y: &[IBig]| Self::new(field, y.to_vec(), IBig::ONE);
        let mut basis = Vec::from_iter((0..n).map(unit_vector));
        let numerator = element(self.numerator());
        let products = Vec::from_iter(basis.iter().map(|y| &numerator * &element(y)));
        for k in 0..n {
            let form = Vec::from_iter(products.iter().map(|x| x.numerator()[k].clone()));
            lattice::impose_congruence(&mut basis, &form, m);
            lattice::reduce(&mut basis, n);
        }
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
