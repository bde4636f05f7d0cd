//! K as a certificate sees it: the polynomial G of theta, and its primes of degree one.

use dashu_int::{IBig, ops::Abs};
use necklace_check::{format::Integer, limits::MAX_FIELD_DIGITS};

use crate::{
    Algebraic, Error, NumberField, Result,
    arithmetic::{
        algebra::{Ring, big::to_bigint, integers::is_prime, poly},
        finite::{Fp, factor},
    },
};

/// The format has room for no more.
const MAX_DEGREE: usize = 12;

pub(super) fn integers(list: &[IBig]) -> Vec<Integer> {
    list.iter().map(|c| Integer(to_bigint(c))).collect()
}

pub(super) fn residues(base: Fp, list: &[IBig]) -> Vec<u32> {
    list.iter().map(|c| base.big_residue(c)).collect()
}

/// The primitive polynomial of the generator, which is theta over its leading coefficient.
pub(super) fn polynomial(field: &NumberField) -> Result<Vec<Integer>> {
    let n = field.degree();
    let leading = field.leading();
    let coefficient = |i: usize| &field.modulus()[i] / leading.pow(n - 1 - i);
    let coefficients = Vec::from_iter((0..n).map(coefficient).chain([leading.clone()]));
    let is_long = |c: &IBig| c.to_string().len() > MAX_FIELD_DIGITS;
    if n > MAX_DEGREE || coefficients.iter().any(is_long) {
        return Err(Error::PastLimit(format!(
            "the field is past the limits of a certificate: it needs a degree up to {MAX_DEGREE} \
             and coefficients of up to {MAX_FIELD_DIGITS} characters, for example a^2 - 2"
        )));
    }
    Ok(integers(&coefficients))
}

/// |f|(r), which bounds f on the disc of radius r.
pub(super) fn majorant(f: &[IBig], r: &IBig) -> IBig {
    f.iter().rev().fold(IBig::ZERO, |sum, c| sum * r + c.abs())
}

/// The format's bound R on the roots of G.
pub(super) fn radius(field: &NumberField) -> IBig {
    let mut radius = IBig::ONE;
    while radius.pow(field.degree()) * 2 <= majorant(field.modulus(), &radius) {
        radius *= 2;
    }
    radius
}

/// A prime of K of degree one, at which theta is a simple root of G.
#[derive(Clone, Copy)]
pub(super) struct Prime {
    pub(super) base: Fp,
    pub(super) root: u32,
}

impl Prime {
    /// Those above the primes among `numbers`, other than 2, 3 and p.
    pub(super) fn among(
        field: &NumberField,
        p: u32,
        numbers: impl Iterator<Item = u32>,
    ) -> impl Iterator<Item = Self> {
        let primes = numbers.filter(move |&q| q >= 5 && q != p && is_prime(q.into()));
        primes.map(Fp::new).flat_map(move |base| {
            let g = residues(base, field.modulus());
            let derivative = poly::derivative(&base, &g);
            let mut roots = factor::roots(&base, &g);
            roots.retain(|root| poly::evaluate(&base, &derivative, root) != 0);
            roots.into_iter().map(move |root| Self { base, root })
        })
    }

    pub(super) fn q(self) -> u32 {
        self.base.modulus()
    }

    /// The residue of x, unless q divides its denominator.
    pub(super) fn reduce(self, x: &Algebraic) -> Option<u32> {
        let Self { base, root } = self;
        let numerator = poly::evaluate(&base, &residues(base, x.numerator()), &root);
        base.div(&numerator, &base.big_residue(x.denominator()))
    }
}
