//! The factorisation of each j(D1) - j(D2). At any other prime the two curves stay apart.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::arith::{increases, is_prime, pairs};
use crate::error::Result;
use crate::witness::Curves;

pub(super) fn check(file: &Curves) -> Result<()> {
    let wanted = pairs(&file.curves).map(|[first, second]| [first.d, second.d]);
    let complete = file.differences.iter().map(|entry| entry.d).eq(wanted);
    ensure!(
        complete,
        Factorisation,
        "the differences are not those of the 78 pairs, in order"
    );
    for ([first, second], entry) in pairs(&file.curves).zip(&file.differences) {
        let difference = (&first.j.0 - &second.j.0).abs();
        check_factors(difference, &entry.factors).map_err(|e| e.at_d(&entry.d))?;
    }
    Ok(())
}

fn check_factors(mut rest: BigInt, factors: &[[u32; 2]]) -> Result<()> {
    ensure!(
        !rest.is_zero(),
        Curves,
        "the two curves have the same j-invariant"
    );
    ensure!(
        increases(factors.iter().map(|f| f[0])),
        Factorisation,
        "the primes do not increase"
    );
    for &[l, exponent] in factors {
        ensure!(is_prime(l), Factorisation, "{l} is not a prime");
        ensure!(exponent > 0, Factorisation, "the exponent of {l} is zero");
        // Dividing stops early, where a power with a huge exponent would not.
        for _ in 0..exponent {
            ensure!(
                (&rest % l).is_zero(),
                Factorisation,
                "{l}^{exponent} is not a divisor"
            );
            rest /= l;
        }
    }
    ensure!(
        rest.is_one(),
        Factorisation,
        "the factor {rest} of the difference is left out"
    );
    Ok(())
}
