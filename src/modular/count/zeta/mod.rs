//! The zeta function of X over a prime field, from the traces of Hecke operators.

mod algebra;
mod gram;
mod hecke;

use dashu_int::IBig;
use num_bigint::BigInt;

use super::{FieldSize, OddPrime, mass::totals};
use crate::{
    Error, Result,
    arithmetic::algebra::{
        Integers,
        big::to_bigint,
        integers::{factor, is_prime},
        poly,
    },
    progress,
};

/// The largest level.
const MAX_P: u64 = 79;
/// The largest prime of reduction.
const MAX_L: u64 = 2_000;
/// Beyond F_(l^2), the counts confirm the polynomial over the fields up to this size.
const LARGEST_COUNTED: u64 = 10_000;
/// The order of the Jacobian is divided by the primes below this.
const TRIAL_DIVISION: u64 = 100_000;

/// The zeta function of X over F_l, which is L(T)/((1 - T)(1 - lT)).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Zeta {
    pub(crate) p: u64,
    pub(crate) l: u64,
    pub(crate) polynomial: Vec<IBig>,
    /// #X(F_(l^k)) from k = 1 on, as far as the polynomial was held to them.
    pub(crate) counts: Vec<u64>,
}

impl Zeta {
    pub(super) fn new(p: u64, l: u64) -> Result<Self> {
        require_within("p", p, MAX_P)?;
        require_within("l", l, MAX_L)?;
        let level = OddPrime::new(p)?;
        if !is_prime(l) {
            return Err(Error::BadInput(format!(
                "l = {l} is not prime; take, for example, p = 13 and l = 5"
            )));
        }
        if l == p {
            return Err(Error::BadInput(format!(
                "l = p = {p}, where X has bad reduction: l must differ from p"
            )));
        }
        progress::stage("computing Hecke traces", None);
        let hecke = algebra::characteristic_polynomial(level, l)?;
        let frobenius = frobenius_polynomial(&hecke, l);
        Ok(Self {
            p,
            l,
            counts: confirm(level, l, &frobenius)?,
            polynomial: poly::reversed(&frobenius),
        })
    }

    /// The genus g of X.
    pub fn genus(&self) -> usize {
        self.polynomial.len() / 2
    }

    /// The 2g + 1 coefficients of L, from the constant term 1 up.
    pub fn polynomial(&self) -> Vec<BigInt> {
        self.polynomial.iter().map(to_bigint).collect()
    }

    /// The number of points of the Jacobian over F_l, which is L(1).
    pub fn jacobian(&self) -> BigInt {
        to_bigint(&self.order())
    }

    pub(crate) fn order(&self) -> IBig {
        self.polynomial.iter().sum()
    }

    /// The prime factors of that number that are cheap to find, and what is left of it.
    pub(crate) fn factors(&self) -> (Vec<(u64, u64)>, IBig) {
        self.factors_up_to(TRIAL_DIVISION)
    }

    /// The same, with at least all the primes up to a bound.
    pub(crate) fn factors_up_to(&self, bound: u64) -> (Vec<(u64, u64)>, IBig) {
        let mut rest = self.order();
        let mut factors = Vec::new();
        // A composite divisor comes too late to divide the rest.
        for divisor in [2].into_iter().chain((3..=bound).step_by(2)) {
            if u64::try_from(&rest).is_ok() {
                break;
            }
            let mut exponent = 0;
            while &rest % (divisor as i64) == 0 {
                rest /= divisor;
                exponent += 1;
            }
            factors.extend((exponent > 0).then_some((divisor, exponent)));
        }
        if let Ok(word) = u64::try_from(&rest) {
            factors.extend(factor(word).into_iter().map(|(q, k)| (q, k.into())));
            rest = IBig::ONE;
        }
        (factors, rest)
    }
}

/// For each simple factor of the Jacobian over Q, a polynomial of its Hecke field, whose degree is
/// its dimension. They come by increasing degree.
pub(crate) fn hecke_fields(p: u64) -> Result<Vec<Vec<IBig>>> {
    require_within("p", p, MAX_P)?;
    let level = OddPrime::new(p)?;
    progress::stage("computing Hecke traces", None);
    algebra::fields(level)
}

fn require_within(name: &str, value: u64, limit: u64) -> Result<()> {
    if value > limit {
        return Err(Error::PastLimit(format!(
            "{name} = {value} is past the limit of {limit} for the zeta function and the Jacobian"
        )));
    }
    Ok(())
}

/// x^g h(x + l/x), for the characteristic polynomial h of T_l (Eichler and Shimura).
fn frobenius_polynomial(hecke: &[IBig], l: u64) -> Vec<IBig> {
    let quadratic = [l.into(), IBig::ZERO, IBig::ONE];
    let mut result = vec![IBig::ONE];
    for (k, coefficient) in hecke.iter().rev().enumerate().skip(1) {
        result = poly::mul(&Integers, &result, &quadratic);
        result[k] += coefficient;
    }
    result
}

/// The numbers of points over the first few fields, if the eigenvalues of Frobenius give them.
fn confirm(p: OddPrime, l: u64, frobenius: &[IBig]) -> Result<Vec<u64>> {
    let degrees = LARGEST_COUNTED.ilog(l).max(2);
    let sums = poly::power_sums(&Integers, frobenius, degrees as usize);
    let mut counts = Vec::new();
    for k in 1..=degrees {
        let q = l.pow(k);
        let count = totals(&[p], FieldSize::new(q)?)?[0];
        let predicted = IBig::from(q + 1) - &sums[k as usize];
        if predicted != count.into() {
            return Err(Error::Internal(format!(
                "the zeta function gives {predicted} points over F_{q}, but there are {count}"
            )));
        }
        counts.push(count);
    }
    Ok(counts)
}
