//! That a kernel polynomial and a multiplier define an endomorphism, in exact arithmetic.
//!
//! A map of the curve to itself that fixes the origin is an endomorphism (Silverman, Theorem
//! III.4.8), so Velu's formula is not taken on trust. This is step 1 of `trust.md`. The identity is
//! checked over `Z[theta][sqrt d]`, so it holds for any complex values of theta and sqrt d.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::arith::Polynomial;
use crate::error::Result;

/// Checks that (V/alpha^2, y V'/alpha^3) maps y^2 = F(x) = x^3 + Ax + B to itself, where V is the
/// function of `VeluMap`, and alpha = (trace + sqrt d)/2 has norm n. The kernel polynomial is h
/// over its leading coefficient. The caller has bounded n.
pub(super) fn check([a, b]: [Polynomial; 2], trace: &BigInt, n: u32, h: &Polynomial) -> Result<()> {
    let ring = h.ring;
    // Then the trace is d mod 2, so alpha generates the order of discriminant d.
    ensure!(
        ring.d.is_negative() && trace * trace - &ring.d == 4 * BigInt::from(n),
        Endomorphism,
        "the degree {n} is not the norm of an imaginary alpha"
    );
    let c = leading_coefficient(n, h)?;
    let x = Polynomial::integral(ring, [0.into(), 1.into()]);
    let cubic = (&x * &x + &a) * &x + &b;
    let map = VeluMap::new(n, &cubic, h, c);

    // Below, beta is 2 alpha, so `beta2` and `beta4` are 4 alpha^2 and 16 alpha^4.
    let beta = Polynomial::new(ring, [[trace.clone(), 1.into()].map(|k| ring.integer(k))]);
    let beta2 = &beta * &beta;
    let beta4 = &beta2 * &beta2;

    // F V'^2 = V^3 + alpha^4 A V + alpha^6 B, with both sides multiplied by 64 c^3 h^6.
    let holds_at = |x: usize| {
        let [v, g, w, cubic] = [&map.v, &map.g, &map.w, &cubic].map(|f| f.at(x));
        let left = &w * &w * cubic.times(64 * c);
        let lower_terms = (&v * a.times(4) + &beta2 * &b * &g) * &beta4;
        let right = &v * &v * v.times(64) + &g * &g * lower_terms;
        (left - right).is_zero()
    };
    // Each side has degree at most 6 deg h + 3, so these values decide. Expanding costs far more.
    let degree = 6 * (h.coefficients.len() - 1) + 3;
    ensure!(
        (0..=degree).all(holds_at),
        Endomorphism,
        "Velu's map of degree {n} is not an endomorphism by alpha"
    );
    Ok(())
}

/// The number of points of the kernel for which each root of h stands. In even degree some points
/// are their own negatives, so there h has a root for every point but the origin.
fn points_per_root(n: u32) -> u32 {
    if n.is_multiple_of(2) { 1 } else { 2 }
}

/// Checks that h has its degree, and a positive rational integer at the top.
fn leading_coefficient<'h>(n: u32, h: &'h Polynomial) -> Result<&'h BigInt> {
    let degree = ((n - 1) / points_per_root(n)) as usize;
    ensure!(
        h.coefficients.len() == degree + 1,
        Endomorphism,
        "the kernel polynomial does not have degree {degree}"
    );
    let [a, b] = &h.coefficients[degree];
    ensure!(
        a[0].is_positive() && a[1..].iter().chain(b).all(Zero::is_zero),
        Endomorphism,
        "the kernel polynomial does not start with a positive integer"
    );
    Ok(&a[0])
}

/// Velu's map and its derivative, as fractions of polynomials.
struct VeluMap<'a> {
    /// V = v/g.
    v: Polynomial<'a>,
    /// g = c h^2.
    g: Polynomial<'a>,
    /// V' = w/(g h).
    w: Polynomial<'a>,
}

impl<'a> VeluMap<'a> {
    /// V = n x - e (s + F' L + 2 F L'), where F is the cubic and L = h'/h. The polynomial h starts
    /// with c, s is the sum of its roots, and e is `points_per_root`. So V is x + O(1) at infinity.
    fn new(n: u32, cubic: &Polynomial<'a>, h: &Polynomial<'a>, c: &BigInt) -> Self {
        let ring = h.ring;
        let e = points_per_root(n);

        // c (n x - e s). The second coefficient of h from the top is -c s.
        let minus_cs = Polynomial::new(ring, h.coefficients.iter().rev().nth(1).cloned());
        let linear = Polynomial::integral(ring, [BigInt::ZERO, c * n]) + minus_cs.times(e);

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
