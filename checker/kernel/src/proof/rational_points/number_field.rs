//! The algebra K = Q(theta), where theta is a root of the monic integral polynomial G.
//!
//! A polynomial over Z, and an element of `Z[theta]`, is a list of integers, constant term first.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::{Order, cleared, common_denominator, divide, reduce_integer};
use crate::error::{Result, Step};
use crate::limits::{MAX_NUMBER_DEGREE, MAX_PRECISION_BITS};
use crate::proof::check_auxiliary_prime;
use crate::value::{Integer, Rational};

/// K, which is not yet known to be a field.
pub(super) struct NumberField {
    /// theta is this times the generator that the certificate uses.
    leading: BigInt,
    /// G.
    pub(super) polynomial: Vec<BigInt>,
    /// R, which is at least the absolute value of every complex root of G.
    radius: BigInt,
}

/// An element of `Z[theta]` over a positive integer.
pub(super) struct Number {
    pub(super) numerator: Vec<BigInt>,
    pub(super) denominator: BigInt,
}

/// A prime of K with residue field F_q, at which theta is `root`, a simple root of G mod q.
pub(super) struct Prime {
    q: u32,
    root: BigInt,
}

impl NumberField {
    pub(super) fn new(written: &[Integer]) -> Result<Self> {
        ensure!(
            written.len() <= MAX_NUMBER_DEGREE + 1,
            PastLimit: Irreducible,
            "the degree of the field is past the limit of {MAX_NUMBER_DEGREE}"
        );
        let [lower @ .., Integer(leading)] = written else {
            return Err(refuse!(
                Rejected,
                Irreducible,
                "the field has no polynomial"
            ));
        };
        let has_form = !lower.is_empty() && leading.is_positive() && is_primitive(written);
        ensure!(
            has_form,
            Irreducible,
            "the field's polynomial is constant, or not primitive with a positive leading coefficient"
        );

        // G(y) = a^(n-1) field(y/a), where a is the leading coefficient.
        let mut polynomial = vec![BigInt::one()];
        let mut power = BigInt::one();
        for coefficient in lower.iter().rev() {
            polynomial.push(&coefficient.0 * &power);
            power *= leading;
        }
        polynomial.reverse();

        // Where the leading term outweighs all the others together, G has no root (Cauchy).
        // The majorant includes the leading term, hence the factor 2.
        let degree = u32::try_from(lower.len()).expect("the degree is at most 12");
        let mut radius = BigInt::one();
        while 2 * radius.pow(degree) <= majorant(&polynomial, &radius) {
            radius *= 2;
        }
        Ok(Self {
            leading: leading.clone(),
            polynomial,
            radius,
        })
    }

    pub(super) fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    /// The element with these coordinates on the powers of the certificate's generator.
    pub(super) fn number(&self, coordinates: &[Rational]) -> Result<Number> {
        ensure!(
            coordinates.len() == self.degree(),
            Obligations,
            "a number does not have one coordinate for each power of the generator"
        );
        let on_theta: Vec<BigRational> = (0..)
            .zip(coordinates)
            .map(|(i, c)| &c.0 / self.leading.pow(i))
            .collect();
        let Some(denominator) = common_denominator(&on_theta, MAX_PRECISION_BITS) else {
            return Err(refuse!(
                PastLimit,
                Obligations,
                "the common denominator of a number is past the limit"
            ));
        };
        let numerator = on_theta.iter().map(|c| cleared(c, &denominator)).collect();
        Ok(Number {
            numerator,
            denominator,
        })
    }

    /// The element of `Z[theta]` that a certificate writes with these coordinates.
    pub(super) fn integer(&self, coordinates: &[Integer]) -> Result<Vec<BigInt>> {
        ensure!(
            coordinates.len() == self.degree(),
            Bound,
            "an element of Z[theta] has the wrong length"
        );
        Ok(coordinates.iter().map(|c| c.0.clone()).collect())
    }

    /// `Z[theta][sqrt d]`.
    pub(super) fn order(&self, d: i32) -> Order {
        Order {
            modulus: self.polynomial.clone(),
            d: d.into(),
        }
    }

    /// (R + 1)^n, which bounds the coefficients of any monic factor of G over the complex numbers.
    pub(super) fn factor_bound(&self) -> BigInt {
        let degree = u32::try_from(self.degree()).expect("the degree is at most 12");
        (&self.radius + 1_u32).pow(degree)
    }

    /// G'(theta).
    pub(super) fn different(&self) -> Vec<BigInt> {
        self.polynomial
            .iter()
            .enumerate()
            .skip(1)
            .map(|(i, c)| c * i)
            .collect()
    }

    /// A bound on the absolute value of every conjugate of an element of `Z[theta]`.
    pub(super) fn size(&self, a: &[BigInt]) -> BigInt {
        majorant(a, &self.radius)
    }

    /// The prime that a certificate names. By Hensel's lemma it embeds K in Q_q.
    pub(super) fn prime(&self, p: u32, q: u32, root: u32) -> Result<Prime> {
        check_auxiliary_prime(p, q, Step::Bound)?;
        let prime = Prime {
            q,
            root: root.into(),
        };
        let is_simple_root = root < q
            && prime.residue(&self.polynomial) == 0
            && prime.residue(&self.different()) != 0;
        ensure!(
            is_simple_root,
            Bound,
            "the root is not a simple root of the field's polynomial mod q"
        );
        Ok(prime)
    }
}

impl Number {
    pub(super) fn equals(&self, integer: &BigInt) -> bool {
        self.numerator[0] == integer * &self.denominator
            && self.numerator[1..].iter().all(Zero::is_zero)
    }
}

impl Prime {
    /// The residue of an element of `Z[theta]`.
    pub(super) fn residue(&self, a: &[BigInt]) -> u32 {
        reduce_integer(&evaluate(a, &self.root), self.q)
    }

    /// The residue of a number, unless q divides its denominator.
    pub(super) fn reduce(&self, number: &Number) -> Option<u32> {
        let denominator = reduce_integer(&number.denominator, self.q);
        (denominator != 0).then(|| divide(self.residue(&number.numerator), denominator, self.q))
    }
}

/// Whether the coefficients, of which the last is not zero, have no common factor.
fn is_primitive(polynomial: &[Integer]) -> bool {
    let mut divisor = BigInt::ZERO;
    for coefficient in polynomial {
        let mut rest = coefficient.0.abs();
        while !rest.is_zero() {
            (divisor, rest) = (rest.clone(), divisor % rest);
        }
    }
    divisor.is_one()
}

pub(super) fn evaluate(f: &[BigInt], x: &BigInt) -> BigInt {
    f.iter().rev().fold(BigInt::ZERO, |value, c| value * x + c)
}

/// |f|(x), the value of the polynomial whose coefficients are the absolute values of those of f.
fn majorant(f: &[BigInt], x: &BigInt) -> BigInt {
    f.iter()
        .rev()
        .fold(BigInt::ZERO, |value, c| value * x + c.abs())
}
