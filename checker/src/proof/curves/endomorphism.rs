//! That a kernel polynomial and a multiplier define an endomorphism, in exact arithmetic.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::{Polynomial, cleared, common_denominator};
use crate::error::Result;
use crate::format::{CmCurve, Endomorphism};
use crate::limits::MAX_KERNEL_DENOMINATOR_BITS;

/// A map of the curve to itself that fixes the origin is an endomorphism (Silverman, Theorem
/// III.4.8), so Velu's formula is not taken on trust. The degree n is at most 64.
pub(super) fn check(curve: &CmCurve, psi: &Endomorphism) -> Result<()> {
    let (d, n) = (&BigInt::from(curve.d), psi.degree);
    let [t, half] = psi.alpha.each_ref().map(|c| &c.0 * BigInt::from(2));
    let generates = t.is_integer() && !t.is_negative() && half.is_one();
    ensure!(
        generates,
        Endomorphism,
        "alpha is not (t + sqrt D)/2 with an integer t >= 0"
    );
    // This also gives t = D mod 2, so alpha generates the order of discriminant D.
    let is_norm = &t * &t - d == BigRational::from(BigInt::from(4 * n));
    ensure!(
        is_norm,
        Endomorphism,
        "the degree {n} is not the norm of alpha"
    );
    ensure!(
        n == 2 || n % 2 == 1,
        Endomorphism,
        "the degree {n} is neither 2 nor odd"
    );
    let top = psi.kernel.get(n as usize / 2..);
    let is_monic = matches!(top, Some([[a, b]]) if a.0.is_one() && b.0.is_zero());
    ensure!(
        is_monic,
        Endomorphism,
        "the kernel polynomial is not monic of degree {}",
        n / 2
    );

    let rationals = psi.kernel.iter().flatten().map(|c| &c.0);
    let c = common_denominator(rationals, MAX_KERNEL_DENOMINATOR_BITS).ok_or_else(|| {
        refuse!(
            PastLimit,
            Endomorphism,
            "the kernel's common denominator is past the limit"
        )
    })?;
    let coefficients = psi
        .kernel
        .iter()
        .map(|k| k.each_ref().map(|k| cleared(&k.0, &c)));
    let h = Polynomial {
        d,
        coefficients: coefficients.collect(),
    };
    let twice_alpha = Polynomial {
        d,
        coefficients: vec![[t.to_integer(), 1.into()]],
    };
    let holds = defect(curve, n, &twice_alpha, &h, &c).is_zero();
    ensure!(
        holds,
        Endomorphism,
        "Velu's map of degree {n} is not an endomorphism by alpha"
    );
    Ok(())
}

/// F V'^2 - (V^3 + alpha^4 A V + alpha^6 B), times its denominator 64 c^3 h^6.
///
/// Here h is c times the kernel polynomial, and V = n x - e (s + F' L + 2 F L') with L = h'/h.
fn defect<'a>(
    curve: &CmCurve,
    n: u32,
    twice_alpha: &Polynomial<'a>,
    h: &Polynomial<'a>,
    c: &BigInt,
) -> Polynomial<'a> {
    let ([a, b], d) = (curve.model.each_ref().map(|c| c.0.clone()), h.d);
    let e = if n == 2 { 1 } else { 2 };
    let f = Polynomial::integral(d, [b.clone(), a.clone(), 0.into(), 1.into()]);
    // The second coefficient of h from the top is -cs.
    let second = h
        .coefficients
        .iter()
        .rev()
        .skip(1)
        .take(1)
        .cloned()
        .collect();
    let linear = Polynomial::integral(d, [0.into(), c * n])
        + Polynomial {
            d,
            coefficients: second,
        }
        .times(e);
    let (h1, square) = (h.derivative(), h * h);
    let poles = f.derivative() * &h1 * h + (h1.derivative() * h - &h1 * &h1).times(2) * &f;
    // V = v/g and V' = v1/(g h).
    let (v, g) = (
        linear * &square - poles.times(c * e),
        square.times(c.clone()),
    );
    let v1 = v.derivative() * h - (&v * h1).times(2);
    let beta2 = twice_alpha * twice_alpha;
    let lower = (&v.times(4 * a) + &beta2 * g.times(b)) * (&beta2 * &beta2);
    &v1 * &v1 * f.times(64 * c) - &v * &v * v.times(64) - &g * &g * lower
}
