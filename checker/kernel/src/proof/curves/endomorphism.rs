//! That a kernel polynomial and a multiplier define an endomorphism, in exact arithmetic.
//!
//! A map of the curve to itself that fixes the origin is an endomorphism (Silverman, Theorem
//! III.4.8), so Velu's formula is not taken on trust. This is step 1 of `trust.md`.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::arith::{Polynomial, common_denominator};
use crate::error::Result;
use crate::limits::MAX_KERNEL_DENOMINATOR_BITS;
use crate::witness::{CmCurve, Endomorphism};

/// Checks that (V/alpha^2, y V'/alpha^3) maps y^2 = F(x) = x^3 + Ax + B to itself, where V is the
/// function of `VeluMap`. The caller has checked that the degree n is at most 64.
pub(super) fn check(curve: &CmCurve, psi: &Endomorphism) -> Result<()> {
    let d = &BigInt::from(curve.d);
    let n = psi.degree;
    let trace = check_multiplier(d, psi)?;
    let twice_alpha = Polynomial::constant(d, [trace, BigInt::one()]);

    let c = check_kernel(psi)?;
    let h = Polynomial::cleared(d, &psi.kernel, &c);
    let [a, b] = curve.model.each_ref().map(|coefficient| &coefficient.0);
    let cubic = Polynomial::integral(d, [b.clone(), a.clone(), BigInt::ZERO, BigInt::one()]);
    let map = VeluMap::new(n, &cubic, &h, &c);

    // F V'^2 = V^3 + alpha^4 A V + alpha^6 B, with both sides multiplied by 64 c^3 h^6.
    // Below, beta is 2 alpha, so `beta2` and `beta4` are 4 alpha^2 and 16 alpha^4.
    let VeluMap { v, g, w } = &map;
    let beta2 = &twice_alpha * &twice_alpha;
    let beta4 = &beta2 * &beta2;
    let left = w * w * cubic.times(64 * c);
    let lower_terms = (v.times(4 * a) + beta2 * g.times(b.clone())) * beta4;
    let right = v * v * v.times(64) + g * g * lower_terms;
    let holds = (left - right).is_zero();
    ensure!(
        holds,
        Endomorphism,
        "Velu's map of degree {n} is not an endomorphism by alpha"
    );
    Ok(())
}

/// Checks that alpha = (t + sqrt D)/2 has the degree as its norm, and gives t. Then t = D mod 2, so
/// alpha generates the order of discriminant D.
fn check_multiplier(d: &BigInt, psi: &Endomorphism) -> Result<BigInt> {
    let n = psi.degree;
    let [t, coefficient] = psi.alpha.each_ref().map(|part| &part.0 * BigInt::from(2));
    let has_form = t.is_integer() && !t.is_negative() && coefficient.is_one();
    ensure!(
        has_form,
        Endomorphism,
        "alpha is not (t + sqrt D)/2 with an integer t >= 0"
    );
    let is_norm = &t * &t - d == BigRational::from(BigInt::from(4 * n));
    ensure!(
        is_norm,
        Endomorphism,
        "the degree {n} is not the norm of alpha"
    );
    Ok(t.to_integer())
}

/// Checks the shape of the kernel polynomial, and gives the common denominator of its coefficients.
fn check_kernel(psi: &Endomorphism) -> Result<BigInt> {
    let n = psi.degree;
    ensure!(
        n == 2 || n % 2 == 1,
        Endomorphism,
        "the degree {n} is neither 2 nor odd"
    );
    let degree = n as usize / 2;
    let is_monic = psi.kernel.len() == degree + 1 && {
        let [a, b] = &psi.kernel[degree];
        a.0.is_one() && b.0.is_zero()
    };
    ensure!(
        is_monic,
        Endomorphism,
        "the kernel polynomial is not monic of degree {degree}"
    );

    let rationals = psi.kernel.iter().flatten().map(|part| &part.0);
    common_denominator(rationals, MAX_KERNEL_DENOMINATOR_BITS).ok_or_else(|| {
        refuse!(
            PastLimit,
            Endomorphism,
            "the kernel's common denominator is past the limit"
        )
    })
}

/// Velu's map and its derivative, as fractions of polynomials over `Z[sqrt D]`.
struct VeluMap<'a> {
    /// V = v/g.
    v: Polynomial<'a>,
    /// g = c h^2.
    g: Polynomial<'a>,
    /// V' = w/(g h).
    w: Polynomial<'a>,
}

impl<'a> VeluMap<'a> {
    /// V = n x - e (s + F' L + 2 F L'), where F is the cubic and L = h'/h. The polynomial h is c
    /// times the kernel polynomial, s is the sum of its roots, and e is 1 for n = 2 and 2
    /// otherwise.
    fn new(n: u32, cubic: &Polynomial<'a>, h: &Polynomial<'a>, c: &BigInt) -> Self {
        let d = h.d;
        let e = if n == 2 { 1 } else { 2 };

        // c (n x - e s). The second coefficient of h from the top is -c s.
        let minus_cs = match &h.coefficients[..] {
            [.., second, _] => Polynomial::constant(d, second.clone()),
            _ => Polynomial::integral(d, []),
        };
        let linear = Polynomial::integral(d, [BigInt::ZERO, c * n]) + minus_cs.times(e);

        // h^2 (F' L + 2 F L') = F' h' h + 2 F (h'' h - h'^2).
        let h1 = h.derivative();
        let h2 = h1.derivative();
        let poles = cubic.derivative() * &h1 * h + (h2 * h - &h1 * &h1).times(2) * cubic;

        let square = h * h;
        let v = linear * &square - poles.times(c * e);
        let w = v.derivative() * h - (&v * h1).times(2);
        Self {
            v,
            g: square.times(c.clone()),
            w,
        }
    }
}
