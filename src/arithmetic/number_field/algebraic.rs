//! Exact arithmetic with the elements of a number field.

use std::{
    fmt,
    ops::{Add, Mul, Neg, Sub},
};

use dashu_int::{IBig, ops::BitTest};
use num_bigint::BigInt;
use num_rational::BigRational;

use super::NumberField;
use crate::arithmetic::algebra::{
    Integers, Ring,
    big::{gcd, to_bigint, to_ibig, without_powers},
    formula::write_polynomial,
    poly,
};

/// An element of a [`NumberField`].
///
/// The operators `+`, `-` and `*` take values or references, and panic on elements of
/// different fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Algebraic {
    field: NumberField,
    /// One coefficient for each of 1, theta, ..., theta^(n-1).
    numerator: Vec<IBig>,
    /// Positive, and prime to the content of the numerator.
    denominator: IBig,
}

impl Algebraic {
    /// A polynomial in theta of any degree, over an integer that is not zero.
    pub(crate) fn new(
        field: &NumberField,
        mut numerator: Vec<IBig>,
        mut denominator: IBig,
    ) -> Self {
        let n = field.degree();
        while numerator.len() > n {
            let top = numerator.pop().expect("longer than n");
            let start = numerator.len() - n;
            for (c, g) in numerator[start..].iter_mut().zip(field.modulus()) {
                *c -= &top * g;
            }
        }
        numerator.resize(n, IBig::ZERO);
        if !denominator.is_one() {
            let content = numerator
                .iter()
                .fold(denominator.clone(), |d, c| gcd(&d, c));
            let content = content * denominator.signum();
            numerator.iter_mut().for_each(|c| *c /= &content);
            denominator /= content;
        }
        Self {
            field: field.clone(),
            numerator,
            denominator,
        }
    }

    /// The field that it lies in.
    pub fn field(&self) -> &NumberField {
        &self.field
    }

    /// Whether it is zero.
    pub fn is_zero(&self) -> bool {
        self.numerator.iter().all(IBig::is_zero)
    }

    /// Its coefficients on 1, a, ..., a^(n-1).
    pub fn coefficients(&self) -> Vec<BigRational> {
        let coefficient = |(i, c): (usize, &IBig)| {
            let c = c * self.field.leading().pow(i);
            let common = gcd(&c, &self.denominator);
            BigRational::new_raw(
                to_bigint(&(c / &common)),
                to_bigint(&(&self.denominator / common)),
            )
        };
        self.numerator.iter().enumerate().map(coefficient).collect()
    }

    /// Its value, if it lies in Q.
    pub fn to_rational(&self) -> Option<BigRational> {
        let is_rational = self.numerator[1..].iter().all(IBig::is_zero);
        is_rational.then(|| self.coefficients().swap_remove(0))
    }

    /// The bits in the longest integer that it is stored with: a measure of its height.
    pub fn bits(&self) -> usize {
        self.numerator
            .iter()
            .map(BitTest::bit_len)
            .fold(self.denominator.bit_len(), usize::max)
    }

    /// Its inverse, or `None` for zero.
    pub fn inverse(&self) -> Option<Self> {
        let (adjugate, constant) = self.adjugate();
        (!constant.is_zero()).then(|| adjugate.scaled(&self.denominator, &constant))
    }

    /// The norm of its numerator, up to sign.
    pub(crate) fn norm_of_numerator(&self) -> IBig {
        self.adjugate().1
    }

    /// An element whose product with the numerator is an integer, and that integer, by the
    /// recurrence of Faddeev and LeVerrier.
    fn adjugate(&self) -> (Self, IBig) {
        let field = &self.field;
        let numerator = Self::new(field, self.numerator.clone(), IBig::ONE);
        let mut adjugate = field.integer(1);
        for k in 1..field.degree() {
            let product = &numerator * &adjugate;
            let trace: IBig = product
                .numerator
                .iter()
                .zip(field.traces())
                .map(|(c, t)| c * t)
                .sum();
            adjugate = product - field.whole(trace / k);
        }
        let constant = (numerator * &adjugate).numerator.swap_remove(0);
        (adjugate, constant)
    }

    /// Its n-th power.
    pub fn pow(&self, n: u32) -> Self {
        self.field.pow(self, n.into())
    }

    /// Its product with the fraction top/bottom.
    pub(crate) fn scaled(&self, top: &IBig, bottom: &IBig) -> Self {
        let numerator = self.numerator.iter().map(|c| c * top).collect();
        Self::new(&self.field, numerator, &self.denominator * bottom)
    }

    pub(crate) fn times(&self, n: i64) -> Self {
        self.scaled(&n.into(), &IBig::ONE)
    }

    pub(crate) fn divided_by(&self, n: i64) -> Self {
        self.scaled(&IBig::ONE, &n.into())
    }

    /// The greatest common divisor of the coefficients of its numerator.
    pub(crate) fn content(&self) -> IBig {
        self.numerator
            .iter()
            .fold(IBig::ZERO, |content, c| gcd(&content, c))
    }

    /// Its quotient by the k-th powers that show in its content, with or without `hint`.
    pub(crate) fn without_powers(&self, k: usize, hint: IBig) -> Self {
        self.scaled(&without_powers(self.content(), k, hint), &self.content())
    }

    pub(crate) fn numerator(&self) -> &[IBig] {
        &self.numerator
    }

    /// The least positive integer that multiplies it into `Z[theta]`.
    pub(crate) fn denominator(&self) -> &IBig {
        &self.denominator
    }

    fn combine(&self, other: &Self, op: impl Fn(IBig, IBig) -> IBig) -> Self {
        assert!(self.field == other.field, "elements of different fields");
        let terms = self.numerator.iter().zip(&other.numerator);
        let numerator = terms.map(|(a, b)| op(a * &other.denominator, b * &self.denominator));
        Self::new(
            &self.field,
            numerator.collect(),
            &self.denominator * &other.denominator,
        )
    }
}

impl NumberField {
    /// The generator a.
    pub fn generator(&self) -> Algebraic {
        Algebraic::new(self, vec![IBig::ZERO, IBig::ONE], self.leading().clone())
    }

    /// An integer, as an element of this field.
    pub fn integer(&self, n: impl Into<BigInt>) -> Algebraic {
        self.whole(to_ibig(&n.into()))
    }

    /// A rational number, as an element of this field.
    pub fn rational(&self, x: &BigRational) -> Algebraic {
        Algebraic::new(self, vec![to_ibig(x.numer())], to_ibig(x.denom()))
    }

    pub(crate) fn whole(&self, n: IBig) -> Algebraic {
        Algebraic::new(self, vec![n], IBig::ONE)
    }

    /// g'(theta), which multiplies the ring of integers into `Z[theta]`.
    pub(crate) fn different(&self) -> Algebraic {
        Algebraic::new(self, poly::derivative(&Integers, self.modulus()), IBig::ONE)
    }
}

impl Add<&Algebraic> for &Algebraic {
    type Output = Algebraic;
    fn add(self, other: &Algebraic) -> Algebraic {
        self.combine(other, |a, b| a + b)
    }
}

impl Sub<&Algebraic> for &Algebraic {
    type Output = Algebraic;
    fn sub(self, other: &Algebraic) -> Algebraic {
        self.combine(other, |a, b| a - b)
    }
}

impl Mul<&Algebraic> for &Algebraic {
    type Output = Algebraic;
    fn mul(self, other: &Algebraic) -> Algebraic {
        assert!(self.field == other.field, "elements of different fields");
        let product = poly::mul(&Integers, &self.numerator, &other.numerator);
        Algebraic::new(&self.field, product, &self.denominator * &other.denominator)
    }
}

impl Neg for &Algebraic {
    type Output = Algebraic;
    fn neg(self) -> Algebraic {
        self.times(-1)
    }
}

impl Neg for Algebraic {
    type Output = Algebraic;
    fn neg(self) -> Algebraic {
        -&self
    }
}

by_value!(Algebraic: Add add, Sub sub, Mul mul);

/// As PARI and Sage write it: `3/7*a + 1`.
impl fmt::Display for Algebraic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coefficients = self
            .coefficients()
            .iter()
            .map(ToString::to_string)
            .collect();
        f.pad(&write_polynomial(coefficients, self.field.variable()))
    }
}

/// The methods of the elements, for the algorithms that are written over any ring.
impl Ring for NumberField {
    type Element = Algebraic;

    fn integer(&self, n: i64) -> Algebraic {
        self.whole(n.into())
    }

    fn is_zero(&self, a: &Algebraic) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        a + b
    }

    fn sub(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        a - b
    }

    fn mul(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        a * b
    }

    fn inverse(&self, a: &Algebraic) -> Option<Algebraic> {
        a.inverse()
    }
}
