//! The one transcendental number that is needed: exp(-pi sqrt n).

use dashu_int::IBig;

use super::{Approximate, Ball};

/// exp(-pi sqrt n), to about this many bits.
pub(crate) fn exp_minus_pi_sqrt(n: u64, bits: f64) -> Approximate<Ball> {
    let bits = bits + 64.0;
    Ok(exponential(
        &-(pi(bits) * Ball::exact(n).rounded(bits).root(2, 0.0)?),
    ))
}

/// Machin's formula.
fn pi(bits: f64) -> Ball {
    let arc_cotangent = |m: i64| {
        let mut sum = Ball::exact(0);
        let mut power = Ball::exact(1).rounded(bits).divided_by(m);
        let mut k = 1;
        while power.size() > -bits {
            sum = sum + power.divided_by(k);
            power = -power.widened(-bits).divided_by(m * m);
            k += 2;
        }
        // The series alternates, so the rest is below its first term.
        sum + power.disc()
    };
    arc_cotangent(5).times(16) - arc_cotangent(239).times(4)
}

/// exp(x) for a ball that is not exact, from Taylor's series at x/2^k.
fn exponential(x: &Ball) -> Ball {
    let halvings =
        (0..).find(|&k| x.is_below(k)).unwrap_or(0) as usize + x.bits().sqrt() as usize + 1;
    let x = x.divided_by(IBig::ONE << halvings).rounded(x.bits());
    let floor = x.radius();
    let mut sum = Ball::exact(1);
    let mut term = x.clone();
    let mut k = 1;
    while term.size() > floor {
        sum = sum + &term;
        k += 1;
        term = (term * &x).divided_by(k).widened(floor - 8.0);
    }
    // As |x| < 1/2, the rest is below twice its first term.
    (0..halvings).fold(sum + term.disc().times(2), |power, _| power.pow(2))
}
