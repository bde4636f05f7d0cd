//! The discriminant of a number field.

use dashu_int::{
    UBig,
    ops::{SquareRoot, UnsignedAbs},
};

use super::{NumberField, order::Order};
use crate::{
    Error, Result,
    arithmetic::{algebra::integers::factor, finite::Fp},
};

impl NumberField {
    /// The absolute value of the discriminant of `Z[theta]`.
    pub(crate) fn polynomial_discriminant(&self) -> UBig {
        self.different().norm_of_numerator().unsigned_abs()
    }

    /// Whether the ring of integers has this positive discriminant, up to sign.
    ///
    /// The discriminant of `Z[theta]` is that of the field times the square of its index. So the
    /// claim fixes the index, which is checked at each prime that could divide it.
    pub(crate) fn has_discriminant(&self, abs_d: &UBig) -> Result<bool> {
        let whole = self.polynomial_discriminant();
        let index = (&whole / abs_d).sqrt();
        if index.pow(2) * abs_d != whole {
            return Ok(false);
        }
        let too_large = || {
            Error::PastLimit(format!(
                "the discriminant of {self} has factors too large to hold it against a label; \
                 PARI's polredbest finds a smaller polynomial"
            ))
        };
        let primes = primes_of(index.clone()).zip(primes_of(abs_d.clone()));
        let (of_index, of_field) = primes.ok_or_else(too_large)?;
        for l in of_index.into_iter().chain(of_field) {
            if (&whole % UBig::from(l).pow(2)).is_zero() {
                let order = Order::maximal_at(self, Fp::checked(l).map_err(|_| too_large())?);
                if index.clone().remove(&l.into()) != Some(order.index_exponent) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

/// The primes that divide a positive n, if trial division leaves no more than a machine word.
fn primes_of(mut n: UBig) -> Option<Vec<u64>> {
    let mut primes = Vec::new();
    for l in 2..1_u64 << 16 {
        if let Ok(rest) = u64::try_from(&n) {
            primes.extend(factor(rest).into_iter().map(|(prime, _)| prime));
            return Some(primes);
        }
        if n.remove(&l.into()) != Some(0) {
            primes.push(l);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use num_rational::BigRational;

    use super::*;

    /// The discriminants are PARI's `nfdisc`.
    #[test]
    fn only_the_discriminant_of_the_field_fits() {
        let cases: [(&[i64], u32); 7] = [
            (&[-5, 0, 1], 5),
            (&[-72, 0, 1], 8),
            (&[-1, 0, 3], 12),
            (&[1, -2, -1, 1], 49),
            (&[-1, -3, 0, 1], 81),
            (&[-8, -2, -1, 1], 503),
            (&[1, 0, -10, 0, 1], 2304),
        ];
        for (polynomial, expected) in cases {
            let coefficients = polynomial
                .iter()
                .map(|&c| BigRational::from_integer(c.into()));
            let field = NumberField::new(coefficients.collect(), "a").unwrap();
            let fitting = (1..10_000_u32).filter(|&d| field.has_discriminant(&d.into()).unwrap());
            assert_eq!(Vec::from_iter(fitting), [expected]);
        }
    }
}
