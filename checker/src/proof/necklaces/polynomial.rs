//! That f is Phi_p(j, x), from the q-expansion of j and Newton's identities.
//!
//! The sum s_m of the m-th powers of the roots j(p tau) and j((tau + k)/p) is a polynomial in j, so
//! the terms q^-n with n >= 0 of its expansion determine it. If j^m is the sum of c(n) q^-n, those
//! terms are c(n) q^-pn and p c(pn) q^-n. And q^-n + O(q) is the Faber polynomial F_n(j).

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::arith::cleared;
use crate::error::Result;
use crate::format::Rational;

/// Checks the polynomial, and gives it times the (p + 1)-th power of the denominator of j.
pub(super) fn check(p: u32, j: &BigRational, polynomial: &[Rational]) -> Result<Vec<BigInt>> {
    let n = p as usize + 1;
    let is_monic = matches!(polynomial.get(n..), Some([top]) if top.0.is_one());
    ensure!(is_monic, Polynomial, "f is not monic of degree p + 1");
    let scale = j.denom().pow(p + 1);
    let clears = polynomial.iter().all(|c| (&scale % c.0.denom()).is_zero());
    ensure!(
        clears,
        Polynomial,
        "f has a denominator that Phi_p(j, x) cannot have"
    );
    let f: Vec<BigInt> = polynomial.iter().map(|c| cleared(&c.0, &scale)).collect();

    let unit = scale.pow(p);
    let mut sums = Vec::new();
    for (m, sum) in (1..).zip(power_sums(p as usize, j, &unit)) {
        sums.push(sum);
        let terms: BigInt = sums.iter().zip(&f[n - m + 1..]).map(|(s, c)| s * c).sum();
        ensure!(
            (terms + &unit * &f[n - m] * m).is_zero(),
            Polynomial,
            "f is not Phi_p(j, x)"
        );
    }
    Ok(f)
}

/// s_1, ..., s_(p+1), each times `unit`, the p(p + 1)-th power of the denominator of j.
/// Each is computed when it is asked for, so a false f is refused at its first false coefficient.
fn power_sums(p: usize, j: &BigRational, unit: &BigInt) -> impl Iterator<Item = BigInt> {
    let series = expansion(p * (p + 1) + 1);
    let (mut faber, mut power) = (vec![unit.clone()], series[..p + 2].to_vec());
    (1..=p + 1).map(move |m| {
        // The F_n(j) q^n sum to -q j'(q)/(j(q) - j). F_n has degree n, so the division is exact.
        for n in faber.len()..=p * m {
            let terms = series[1..]
                .iter()
                .zip(faber.iter().rev())
                .map(|(c, f)| c * f);
            let rest = terms.sum::<BigInt>() + unit * &series[n] * (n - 1);
            faber.push(&faber[n - 1] / j.denom() * j.numer() - rest);
        }
        // `power` is (qj)^m, so c(n) is its coefficient of q^(m - n).
        let large: BigInt = (0..=m).map(|n| &power[m - n] * &faber[p * n]).sum();
        let small: BigInt = (0..=m / p).map(|n| &power[m - p * n] * &faber[n]).sum();
        power = product(&power, &series);
        large + small * p
    })
}

/// The first coefficients of q j(q), which is E_4^3 over the product of the (1 - q^n)^24.
fn expansion(length: usize) -> Vec<BigInt> {
    let sigma = |n: usize| {
        (1..=n)
            .filter(|&d| n.is_multiple_of(d))
            .map(|d| BigInt::from(d).pow(3))
            .sum::<BigInt>()
    };
    let e4: Vec<BigInt> = [BigInt::one()]
        .into_iter()
        .chain((1..length).map(|n| sigma(n) * 240))
        .collect();
    let mut series = product(&product(&e4, &e4), &e4);
    for n in (1..length).flat_map(|n| [n; 24]) {
        for i in n..length {
            let (before, from) = series.split_at_mut(i);
            from[0] += &before[i - n];
        }
    }
    series
}

/// The product of two power series, to the precision of the first.
fn product(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    (0..a.len())
        .map(|n| (0..=n).map(|i| &a[i] * &b[n - i]).sum())
        .collect()
}
