//! Prime fields of word size.

use dashu_int::IBig;

use crate::{
    Error, Result,
    arithmetic::algebra::{Ring, integers::is_prime},
};

/// F_l for a prime l < 2^31, so that a sum of two residues fits in a `u32` and a sum of four
/// products in a `u64`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fp {
    l: u32,
    /// floor((2^64 - 1)/l), for Barrett's reduction.
    reciprocal: u64,
}

impl Fp {
    pub(crate) const MAX_L: u32 = (1 << 31) - 1;

    /// The caller has made sure that `l` is a prime, at most [`Self::MAX_L`].
    pub(crate) fn new(l: u32) -> Self {
        assert!((2..=Self::MAX_L).contains(&l), "{l} is not of word size");
        let reciprocal = u64::MAX / u64::from(l);
        Self { l, reciprocal }
    }

    /// F_l, if `l` is a prime of word size.
    pub(crate) fn checked(l: u64) -> Result<Self> {
        let refusal = |cause| format!("l = {l} {cause}; take, for example, l = 13");
        match u32::try_from(l) {
            _ if !is_prime(l) => Err(Error::BadInput(refusal("is not prime"))),
            Ok(l @ ..=Self::MAX_L) => Ok(Self::new(l)),
            _ => Err(Error::PastLimit(refusal("is past the limit of 2^31"))),
        }
    }

    pub(crate) fn modulus(self) -> u32 {
        self.l
    }

    /// x mod l. The estimated quotient is short by at most 1.
    #[inline(always)]
    pub(crate) fn reduce(self, x: u64) -> u32 {
        let quotient = ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64;
        self.fold((x - quotient * u64::from(self.l)) as u32)
    }

    /// x mod l for any `u32`, in operations that vectorise.
    #[inline(always)]
    pub(super) fn reduce_narrow(self, x: u32) -> u32 {
        let quotient = ((u64::from(x) * (self.reciprocal >> 32)) >> 32) as u32;
        self.fold(x.wrapping_sub(quotient.wrapping_mul(self.l)))
    }

    /// x mod l for x < 2l.
    #[inline(always)]
    pub(super) fn fold(self, x: u32) -> u32 {
        x.min(x.wrapping_sub(self.l))
    }

    pub(crate) fn residue(self, n: i64) -> u32 {
        let residue = self.reduce(n.unsigned_abs());
        if n < 0 { self.neg(&residue) } else { residue }
    }

    /// The integer of least absolute value with this residue.
    pub(crate) fn centred(self, a: u32) -> i64 {
        i64::from(a) - i64::from(if a > self.l / 2 { self.l } else { 0 })
    }

    pub(crate) fn big_residue(self, n: &IBig) -> u32 {
        self.residue(n % i64::from(self.l))
    }

    pub(crate) fn big_residues(self, list: &[IBig]) -> Vec<u32> {
        list.iter().map(|n| self.big_residue(n)).collect()
    }

    /// The residue of a rational number, unless l divides its denominator.
    pub(crate) fn rational_residue(self, x: &num_rational::BigRational) -> Option<u32> {
        let [top, bottom] = [x.numer(), x.denom()]
            .map(|n| self.big_residue(&crate::arithmetic::algebra::big::to_ibig(n)));
        self.div(&top, &bottom)
    }
}
