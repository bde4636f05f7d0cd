//! The turn modulo a prime, and the tests that it must pass there.

use super::GoodPrime;
use crate::{
    Error, RelativePolynomial, Result,
    arithmetic::algebra::{Ring, poly},
    arithmetic::finite::{Fq, Homomorphism, factor},
    modular::global::express::Turn,
};

pub(crate) fn require(holds: bool, what: &str, prime: &GoodPrime) -> Result<()> {
    let q = prime.field().modulus();
    holds
        .then_some(())
        .ok_or_else(|| Error::Internal(format!("{what} is not confirmed mod {q}")))
}

/// The algebra `F_q[x]/(f)`, at a prime where f keeps its roots apart and d is a non-zero square.
pub(crate) struct Residual {
    pub(crate) prime: GoodPrime,
    pub(crate) ring: Fq,
    /// 1/f'(x).
    unit: Vec<u32>,
    sqrt_d: u32,
    /// The turn, and its conjugate.
    turns: [Vec<u32>; 2],
}

impl Residual {
    pub(crate) fn new(turn: &Turn, prime: GoodPrime) -> Option<Self> {
        let field = prime.field();
        let sqrt_d = factor::sqrt(&field, &prime.reduce(&turn.d)?).filter(|&root| root != 0)?;
        let ring = Fq::new(field, prime.reduce_all(&turn.polynomial)?);
        let unit = ring.inverse(&poly::derivative(&field, ring.modulus()))?;
        let mut residual = Self {
            prime,
            ring,
            unit,
            sqrt_d,
            turns: Default::default(),
        };
        let conjugate = turn.numerator.conjugate();
        residual.turns = [
            residual.function(&turn.numerator)?,
            residual.function(&conjugate)?,
        ];
        Some(residual)
    }

    pub(crate) fn polynomial(&self, polynomial: &RelativePolynomial) -> Option<Vec<u32>> {
        let mut sum = self.prime.reduce_all(polynomial.rational_part())?;
        let radical = self.prime.reduce_all(polynomial.radical_part())?;
        self.prime
            .field()
            .add_multiple(&mut sum, &self.sqrt_d, &radical);
        Some(poly::trim(&self.prime.field(), sum))
    }

    /// N(x)/f'(x).
    pub(crate) fn function(&self, numerator: &RelativePolynomial) -> Option<Vec<u32>> {
        Some(self.ring.mul(&self.polynomial(numerator)?, &self.unit))
    }

    pub(crate) fn turn(&self) -> Homomorphism<Fq> {
        Homomorphism::new(&self.ring, &self.turns[0], self.ring.degree() + 1)
    }

    /// The turn is an automorphism that runs through the roots in one cycle, and its conjugate
    /// runs backwards.
    pub(crate) fn confirm_cycle(&self) -> Result<()> {
        let ring = &self.ring;
        let turn = self.turn();
        require(
            turn.apply(ring.modulus()).is_empty(),
            "that the turn permutes the pearls",
            &self.prime,
        )?;
        let x = ring.generator();
        let mut image = x.clone();
        let mut differences = ring.one();
        for _ in 1..ring.degree() {
            image = turn.apply(&image);
            differences = ring.mul(&differences, &ring.sub(&image, &x));
        }
        require(
            ring.inverse(&differences).is_some(),
            "that the turn is one cycle",
            &self.prime,
        )?;
        require(
            image == self.turns[1],
            "that Galois reverses the turn",
            &self.prime,
        )
    }

    /// The order of Frobenius on the roots. As d is a square here, it is a rotation.
    pub(crate) fn frobenius_order(&self) -> usize {
        let x = self.ring.generator();
        let frobenius = Homomorphism::frobenius(&self.ring, 1);
        let next = |y: &Vec<u32>| Some(frobenius.apply(y)).filter(|y| *y != x);
        std::iter::successors(Some(x.clone()), next).count()
    }

    /// The square root of d under which the turn is Frobenius.
    pub(crate) fn confirm_frobenius(&self) -> Result<u32> {
        let field = self.prime.field();
        let power = self
            .ring
            .pow(&self.ring.generator(), field.modulus().into());
        require(
            self.turns.contains(&power),
            "that the turn is Frobenius",
            &self.prime,
        )?;
        Ok(if power == self.turns[0] {
            self.sqrt_d
        } else {
            field.neg(&self.sqrt_d)
        })
    }
}
