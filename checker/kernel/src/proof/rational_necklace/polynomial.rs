//! That f is Phi_p(j, x), from the q-expansion of j and Newton's identities.
//!
//! The sum s_m of the m-th powers of the roots j(p tau) and j((tau + k)/p) is a polynomial in j, so
//! the terms q^-n with n >= 0 of its expansion determine it. If j^m is the sum of c(n) q^-n, those
//! terms are c(n) q^-pn and p c(pn) q^-n. The *Faber polynomial* F_n is the one for which
//! F_n(j) = q^-n + O(q). In this file q is exp(2 pi i tau), and not the auxiliary prime.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::arith::cleared;
use crate::error::Result;
use crate::value::Rational;

/// Checks the polynomial, and gives it times the (p + 1)-th power of the denominator of j.
pub(super) fn check(p: u32, j: &BigRational, polynomial: &[Rational]) -> Result<Vec<BigInt>> {
    let n = p as usize + 1;
    let is_monic = polynomial.len() == n + 1 && polynomial[n].0.is_one();
    ensure!(is_monic, Polynomial, "f is not monic of degree p + 1");
    let scale = j.denom().pow(p + 1);
    let clears = polynomial.iter().all(|c| (&scale % c.0.denom()).is_zero());
    ensure!(
        clears,
        Polynomial,
        "f has a denominator that Phi_p(j, x) cannot have"
    );
    let f: Vec<BigInt> = polynomial.iter().map(|c| cleared(&c.0, &scale)).collect();

    // Newton's identities: m f_(n-m) + s_1 f_(n-m+1) + ... + s_m f_n = 0. Each s_m is computed when
    // it is needed, so a false f is refused at its first false coefficient.
    let unit = scale.pow(p);
    let mut faber = Faber::new(j, &unit, expansion(n * (n - 1) + 1));
    let mut power = vec![BigInt::ZERO; n + 1];
    power[0] = BigInt::one();
    let mut sums = Vec::new();
    for m in 1..=n {
        power = product(&power, &faber.series);
        sums.push(power_sum(p as usize, m, &power, &mut faber));
        let mut total = &unit * &f[n - m] * m;
        for (sum, coefficient) in sums.iter().zip(&f[n - m + 1..]) {
            total += sum * coefficient;
        }
        ensure!(total.is_zero(), Polynomial, "f is not Phi_p(j, x)");
    }
    Ok(f)
}

/// The sum of the c(n) F_(pn)(j) and of the p c(pn) F_n(j), which is s_m, times the unit of `faber`.
/// Here `power` is the series (qj)^m, so c(n) is its coefficient of q^(m - n).
fn power_sum(p: usize, m: usize, power: &[BigInt], faber: &mut Faber) -> BigInt {
    faber.extend_to(p * m);
    let mut sum = BigInt::ZERO;
    for n in 0..=m {
        sum += &power[m - n] * &faber.values[p * n];
    }
    for n in 0..=m / p {
        sum += &power[m - p * n] * &faber.values[n] * p;
    }
    sum
}

/// The values F_0(j), F_1(j), ... of the Faber polynomials, each times `unit`. That is a power
/// of the denominator of j, large enough to make all the values that are asked for integers.
struct Faber<'a> {
    j: &'a BigRational,
    unit: &'a BigInt,
    /// The coefficients a_0 = 1, a_1 = 744, ... of q j(q).
    series: Vec<BigInt>,
    values: Vec<BigInt>,
}

impl<'a> Faber<'a> {
    fn new(j: &'a BigRational, unit: &'a BigInt, series: Vec<BigInt>) -> Self {
        Self {
            j,
            unit,
            series,
            values: vec![unit.clone()],
        }
    }

    /// The F_n(j) q^n sum to -q j'(q)/(j(q) - j), and so
    /// F_n = j F_(n-1) - (a_1 F_(n-1) + ... + a_n F_0) - (n - 1) a_n.
    fn extend_to(&mut self, last: usize) {
        for n in self.values.len()..=last {
            // F_(n-1) has degree n - 1, so the division is exact.
            let mut value = &self.values[n - 1] / self.j.denom() * self.j.numer();
            for i in 1..=n {
                value -= &self.series[i] * &self.values[n - i];
            }
            value -= self.unit * &self.series[n] * (n - 1);
            self.values.push(value);
        }
    }
}

/// The first coefficients of q j(q), which is E_4^3 over the product of the (1 - q^n)^24.
fn expansion(length: usize) -> Vec<BigInt> {
    // E_4 is 1 plus 240 times the sum of d^3 q^n over all divisors d of all n.
    let mut e4 = vec![BigInt::ZERO; length];
    e4[0] = BigInt::one();
    for d in 1..length {
        for n in (d..length).step_by(d) {
            e4[n] += BigInt::from(d).pow(3) * 240;
        }
    }
    let mut series = product(&product(&e4, &e4), &e4);
    for n in 1..length {
        for _ in 0..24 {
            divide_by_one_minus_power(&mut series, n);
        }
    }
    series
}

/// Divides a power series by 1 - q^n.
fn divide_by_one_minus_power(series: &mut [BigInt], n: usize) {
    for i in n..series.len() {
        let (earlier, later) = series.split_at_mut(i);
        later[0] += &earlier[i - n];
    }
}

/// The product of two power series, to the precision of the first.
fn product(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    (0..a.len())
        .map(|n| (0..=n).map(|i| &a[i] * &b[n - i]).sum())
        .collect()
}
