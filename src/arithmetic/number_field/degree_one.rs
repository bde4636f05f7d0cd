//! The primes of degree one, at which an element reduces to a word.

use dashu_int::IBig;

use super::{Algebraic, NumberField};
use crate::arithmetic::{
    algebra::{Ring, integers::is_prime, poly},
    finite::{Fp, factor},
};

/// A prime of degree one, at which theta is a simple root of its polynomial.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DegreeOnePrime {
    pub(crate) base: Fp,
    /// The residue of theta.
    pub(crate) root: u32,
}

impl DegreeOnePrime {
    /// Those with this residue field.
    pub(crate) fn above(field: &NumberField, base: Fp) -> impl Iterator<Item = Self> + use<> {
        let g = base.big_residues(field.modulus());
        let derivative = poly::derivative(&base, &g);
        let mut roots = factor::roots(&base, &g);
        roots.retain(|root| poly::evaluate(&base, &derivative, root) != 0);
        roots.into_iter().map(move |root| Self { base, root })
    }

    /// Those above the primes among `numbers`, other than 2, 3 and p.
    pub(crate) fn among(
        field: &NumberField,
        p: u32,
        numbers: impl Iterator<Item = u32>,
    ) -> impl Iterator<Item = Self> {
        let primes = numbers.filter(move |&q| q >= 5 && q != p && is_prime(q.into()));
        primes.flat_map(move |q| Self::above(field, Fp::new(q)))
    }

    pub(crate) fn q(self) -> u32 {
        self.base.modulus()
    }

    /// The residue of x, unless q divides its denominator.
    pub(crate) fn reduce(self, x: &Algebraic) -> Option<u32> {
        self.reduce_fraction(x.numerator(), x.denominator())
    }

    /// The same for a polynomial in theta over an integer, which need not be in lowest terms.
    pub(crate) fn reduce_fraction(self, numerator: &[IBig], denominator: &IBig) -> Option<u32> {
        let Self { base, root } = self;
        let top = poly::evaluate(&base, &base.big_residues(numerator), &root);
        base.div(&top, &base.big_residue(denominator))
    }
}
