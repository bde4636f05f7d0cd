//! Polynomials over `Z[theta][sqrt d]`, for identities that must hold exactly.
//!
//! A polynomial over Z, and an element of `Z[theta]`, is a list of integers, constant term first.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use crate::value::Quadratic;

/// The ring `Z[theta][sqrt d]`, which need not be a domain.
#[derive(Debug)]
pub(crate) struct Order {
    /// The monic polynomial of theta, which is not constant.
    pub(crate) modulus: Vec<BigInt>,
    pub(crate) d: BigInt,
}

impl Order {
    /// `Z[sqrt d]`.
    pub(crate) fn quadratic(d: BigInt) -> Self {
        let modulus = vec![0.into(), 1.into()];
        Self { modulus, d }
    }

    /// A rational integer, as an element of `Z[theta]`.
    pub(crate) fn integer(&self, a: BigInt) -> Vec<BigInt> {
        let mut coordinates = vec![a];
        coordinates.resize(self.modulus.len() - 1, BigInt::ZERO);
        coordinates
    }

    fn zero(&self) -> Coefficient {
        [BigInt::ZERO; 2].map(|a| self.integer(a))
    }
}

/// `[a, b]` is a + b sqrt d. Each has one coordinate for each power of theta below its degree.
pub(crate) type Coefficient = [Vec<BigInt>; 2];

/// It may have leading zeros.
#[derive(Clone, Debug)]
pub(crate) struct Polynomial<'a> {
    pub(crate) ring: &'a Order,
    pub(crate) coefficients: Vec<Coefficient>,
}

operators!(Polynomial<'a>);

impl<'a> Polynomial<'a> {
    pub(crate) fn new(ring: &'a Order, list: impl IntoIterator<Item = Coefficient>) -> Self {
        let coefficients = list.into_iter().collect();
        Self { ring, coefficients }
    }

    /// The polynomial with these elements of `Z[theta]` as coefficients.
    pub(crate) fn real(ring: &'a Order, list: impl IntoIterator<Item = Vec<BigInt>>) -> Self {
        let without_root = |a| [a, ring.integer(BigInt::ZERO)];
        Self::new(ring, list.into_iter().map(without_root))
    }

    /// The polynomial with these rational integers as coefficients.
    pub(crate) fn integral(ring: &'a Order, integers: impl IntoIterator<Item = BigInt>) -> Self {
        Self::real(ring, integers.into_iter().map(|a| ring.integer(a)))
    }

    /// c times a polynomial over Q(sqrt d), where c is a multiple of every denominator.
    pub(crate) fn cleared(ring: &'a Order, f: &[Quadratic], c: &BigInt) -> Self {
        let clear = |pair: &Quadratic| pair.each_ref().map(|x| ring.integer(cleared(&x.0, c)));
        Self::new(ring, f.iter().map(clear))
    }

    /// Every coordinate of every coefficient.
    pub(crate) fn integers(&self) -> impl Iterator<Item = &BigInt> {
        self.coefficients.iter().flatten().flatten()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.integers().all(Zero::is_zero)
    }

    pub(crate) fn times(&self, c: impl Into<BigInt>) -> Self {
        let c = c.into();
        Self::new(self.ring, self.coefficients.iter().map(|a| scaled(a, &c)))
    }

    pub(crate) fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Self::new(self.ring, terms.map(|(i, a)| scaled(a, &i.into())))
    }

    /// The value at an integer, as a constant polynomial.
    pub(crate) fn at(&self, x: usize) -> Self {
        let mut value = self.ring.zero();
        for coefficient in self.coefficients.iter().rev() {
            for (sum, a) in value.iter_mut().flatten().zip(coefficient.iter().flatten()) {
                *sum *= x;
                *sum += a;
            }
        }
        Self::new(self.ring, [value])
    }

    fn sum(&self, other: &Self) -> Self {
        let length = self.coefficients.len().max(other.coefficients.len());
        let mut coefficients = self.coefficients.clone();
        coefficients.resize_with(length, || self.ring.zero());
        let sums = coefficients.iter_mut().flatten().flatten();
        for (sum, a) in sums.zip(other.integers()) {
            *sum += a;
        }
        Self::new(self.ring, coefficients)
    }

    fn difference(&self, other: &Self) -> Self {
        self + other.times(-1)
    }

    fn product(&self, other: &Self) -> Self {
        let Order { modulus, d } = self.ring;
        let length = (self.coefficients.len() + other.coefficients.len()).saturating_sub(1);
        let mut sums = vec![self.ring.zero(); length];
        for (i, [a, b]) in self.coefficients.iter().enumerate() {
            let bd = Vec::from_iter(b.iter().map(|c| c * d));
            for ([first, second], [x, y]) in sums[i..].iter_mut().zip(&other.coefficients) {
                add_product(first, a, x);
                add_product(first, &bd, y);
                add_product(second, a, y);
                add_product(second, b, x);
            }
        }
        let reduce = |sum: Coefficient| sum.map(|f| remainder(f, modulus));
        Self::new(self.ring, sums.into_iter().map(reduce))
    }
}

fn scaled(coefficient: &Coefficient, c: &BigInt) -> Coefficient {
    let scale = |a: &Vec<BigInt>| a.iter().map(|x| x * c).collect();
    coefficient.each_ref().map(scale)
}

/// Adds to `sum` the product of two polynomials over Z that are not empty.
pub(crate) fn add_product(sum: &mut Vec<BigInt>, f: &[BigInt], g: &[BigInt]) {
    sum.resize(sum.len().max(f.len() + g.len() - 1), BigInt::ZERO);
    for (i, a) in f.iter().enumerate() {
        for (k, b) in g.iter().enumerate() {
            sum[i + k] += a * b;
        }
    }
}

/// f modulo a monic polynomial over Z.
fn remainder(mut f: Vec<BigInt>, modulus: &[BigInt]) -> Vec<BigInt> {
    let degree = modulus.len() - 1;
    while f.len() > degree {
        let top = f.pop().expect("it is not empty");
        let start = f.len() - degree;
        for (entry, coefficient) in f[start..].iter_mut().zip(modulus) {
            *entry -= &top * coefficient;
        }
    }
    f
}

/// The least common denominator, unless it has more than `bits` bits.
pub(crate) fn common_denominator<'a>(
    values: impl IntoIterator<Item = &'a BigRational>,
    bits: u64,
) -> Option<BigInt> {
    let mut common = BigInt::from(1);
    for value in values {
        // In lowest terms, this fraction has as its denominator the factor that is still missing.
        let fraction = BigRational::new(&common % value.denom(), value.denom().clone());
        common *= fraction.denom();
        if common.bits() > bits {
            return None;
        }
    }
    Some(common)
}

/// c times the value, where c is a multiple of its denominator.
pub(crate) fn cleared(value: &BigRational, c: &BigInt) -> BigInt {
    c / value.denom() * value.numer()
}
