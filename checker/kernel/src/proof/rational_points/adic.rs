//! The q-adic integers to a finite precision, and the p-torsion of a curve in them.

use alloc::{boxed::Box, vec::Vec};

use num_bigint::BigInt;
use num_traits::Signed;

use crate::arith::{divide, reduce_integer};

/// Z/q^k.
pub(super) struct Ring {
    q: u32,
    modulus: BigInt,
    /// The ring of precision k/2, rounded up, unless k is 1.
    coarser: Option<Box<Ring>>,
}

impl Ring {
    pub(super) fn new(q: u32, k: u32) -> Self {
        let coarser = (k > 1).then(|| Box::new(Self::new(q, k.div_ceil(2))));
        Self {
            q,
            modulus: BigInt::from(q).pow(k),
            coarser,
        }
    }

    /// The residue in 0..q^k.
    pub(super) fn reduce(&self, a: BigInt) -> BigInt {
        let remainder = a % &self.modulus;
        if remainder.is_negative() {
            remainder + &self.modulus
        } else {
            remainder
        }
    }

    /// The least absolute value of an integer with this residue.
    pub(super) fn size(&self, a: BigInt) -> BigInt {
        let residue = self.reduce(a);
        (&self.modulus - &residue).min(residue)
    }

    /// The inverse of a unit. If b is right to half the precision, b (2 - ab) is right to all of it.
    fn inverse(&self, a: &BigInt) -> BigInt {
        let Some(coarser) = &self.coarser else {
            return divide(1, reduce_integer(a, self.q), self.q).into();
        };
        let a = self.reduce(a.clone());
        let b = coarser.inverse(&a);
        self.reduce((2 - a * &b) * b)
    }

    fn divide(&self, a: BigInt, unit: &BigInt) -> BigInt {
        self.reduce(self.reduce(a) * self.inverse(unit))
    }

    /// The root of an analytic function f that is congruent to a simple root mod q, by Newton's
    /// method. With x right mod m, the slope is (f(x + m) - f(x))/m mod q^k/m. That is precise
    /// enough, because m divides f(x).
    pub(super) fn lift(&self, residue: u32, f: &impl Fn(&Ring, &BigInt) -> BigInt) -> BigInt {
        let Some(coarser) = &self.coarser else {
            return residue.into();
        };
        let x = coarser.lift(residue, f);
        let m = &coarser.modulus;
        let value = self.reduce(f(self, &x));
        let slope = self.reduce(f(self, &(&x + m)) - &value) / m;
        self.reduce(x - value * coarser.inverse(&slope))
    }
}

/// The curve y^2 = x^3 + Ax + B with good reduction, of whose points only x is kept. Mod q,
/// each point that is doubled has order p, and no two that are added are equal or opposite. So
/// every denominator is a unit.
pub(super) struct Curve<'a> {
    ring: &'a Ring,
    a: BigInt,
    b: BigInt,
}

impl<'a> Curve<'a> {
    pub(super) fn new(ring: &'a Ring, a: &BigInt, b: &BigInt) -> Self {
        Self {
            ring,
            a: ring.reduce(a.clone()),
            b: ring.reduce(b.clone()),
        }
    }

    /// For each label, the x-coordinates of its pearl. `basis` has x(P), x(Q) and x(P + Q) mod q.
    pub(super) fn pearls(&self, p: u32, basis: [u32; 3]) -> Vec<Vec<BigInt>> {
        let half = p as usize / 2;
        // The defect is x((half + 1)R) - x(half R) = -psi_p/(psi_half psi_(half + 1))^2. It is zero
        // when R has order p. As q is not p, the division polynomial psi_p has simple roots mod q.
        let defect = |ring: &Ring, x: &BigInt| {
            let multiples = Curve::new(ring, &self.a, &self.b).multiples(x, half + 1);
            &multiples[half] - &multiples[half - 1]
        };
        // Reduction is injective on E[p], so these are x(P), x(Q) and x(P + Q) for a basis of it.
        let [first, second, sum] = basis.map(|residue| self.ring.lift(residue, &defect));
        // The generators iP + Q, and last P.
        let mut generators = vec![second, sum];
        for i in 2..p as usize {
            generators.push(self.sum(&generators[i - 1], &first, &generators[i - 2]));
        }
        generators.push(first);
        generators.iter().map(|x| self.multiples(x, half)).collect()
    }

    /// x(R), x(2R), ..., with `count` entries.
    fn multiples(&self, x: &BigInt, count: usize) -> Vec<BigInt> {
        let mut multiples = vec![x.clone()];
        for i in 1..count {
            multiples.push(match i {
                1 => self.double(x),
                _ => self.sum(&multiples[i - 1], x, &multiples[i - 2]),
            });
        }
        multiples
    }

    /// x(2R) = ((x^2 - A)^2 - 8Bx)/(4 (x^3 + Ax + B)).
    fn double(&self, x: &BigInt) -> BigInt {
        let Self { ring, a, b } = self;
        let square = ring.reduce(x * x);
        let cubic = (&square + a) * x + b;
        ring.divide((square - a).pow(2) - 8 * b * x, &(4 * cubic))
    }

    /// x(R + S), from x1 = x(R), x2 = x(S) and x(R - S). The two have the sum
    /// (2 (x1 x2 + A)(x1 + x2) + 4B)/(x1 - x2)^2.
    fn sum(&self, x1: &BigInt, x2: &BigInt, difference: &BigInt) -> BigInt {
        let Self { ring, a, b } = self;
        let numerator = 2 * ring.reduce(x1 * x2 + a) * (x1 + x2) + 4 * b;
        ring.reduce(ring.divide(numerator, &(x1 - x2).pow(2)) - difference)
    }
}
