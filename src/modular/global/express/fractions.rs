//! Interpolation at the pearls, by adding up partial fractions.

use crate::arithmetic::{
    algebra::{Ring, poly},
    complex::{Ball, Complex},
};

/// The product f of the x - r_k without its leading 1, then for each column c the numerator of
/// the sum of the c_k/(x - r_k): all their coefficients in one list.
pub(crate) fn partial_fractions(roots: &[Ball], columns: &[Vec<Ball>]) -> Vec<Ball> {
    let leaf = |k: usize| Fractions {
        denominator: vec![-roots[k].clone(), Ball::exact(1)],
        numerators: columns
            .iter()
            .map(|column| vec![column[k].clone()])
            .collect(),
    };
    // At a real place conjugation is a reflection. Joining mirror images first makes the rest real.
    let n = roots.len();
    let mirror = (0..n)
        .find(|&k| (&roots[k] - &roots[0].conjugate()).may_be_zero())
        .unwrap_or(0);
    let pairs = (0..n)
        .map(|k| (k, (n + mirror - k) % n))
        .filter(|(k, image)| k <= image);
    let leaves = pairs.map(|(k, image)| {
        if k == image {
            leaf(k)
        } else {
            leaf(k).plus(leaf(image))
        }
    });
    let mut sum = poly::balanced(leaves.collect(), Fractions::plus).expect("p + 1 roots");
    sum.denominator.pop();
    let numerators = sum.numerators.into_iter().flatten();
    sum.denominator.into_iter().chain(numerators).collect()
}

/// Rational functions with a common denominator.
struct Fractions {
    denominator: Vec<Ball>,
    numerators: Vec<Vec<Ball>>,
}

impl Fractions {
    fn plus(self, other: Self) -> Self {
        let numerator = |(x, y): (&Vec<Ball>, &Vec<Ball>)| {
            let length = x.len() + other.denominator.len() - 1;
            let [x, y] = [(x, &other), (y, &self)]
                .map(|(f, part)| Complex.product(f, &part.denominator, 0..length));
            x.into_iter().zip(y).map(|(x, y)| x + y).collect()
        };
        Self {
            numerators: self
                .numerators
                .iter()
                .zip(&other.numerators)
                .map(numerator)
                .collect(),
            denominator: poly::mul(&Complex, &self.denominator, &other.denominator),
        }
    }
}
