//! Jacobi's theta constants, as series in the nome q = exp(pi i tau).

use std::f64::consts::TAU;

use super::{Approximate, Ball, Complex, Imprecise};
use crate::arithmetic::algebra::{Ring, integers::primitive_root};

/// The even and the odd terms of the sum of q^(n^2) over all integers n.
#[derive(Debug)]
pub(crate) struct Theta {
    even: Ball,
    odd: Ball,
    /// q d/dq of the whole sum, if it was asked for.
    derivative: Option<Ball>,
}

/// The terms 2 q^(n^2) for n = 1, 2, ..., as far as they matter beside the first. The last is
/// widened to cover the rest of the series and of its derivative.
fn terms(q: &Ball) -> Vec<Ball> {
    let floor = q.radius();
    let square = q * q;
    let mut term = q.times(2);
    let mut step = &square * q;
    let mut terms = Vec::new();
    // Once a step is below 1/8, a term exceeds all that follow it together.
    while term.size() > floor || !step.is_below(-3) {
        let next = &term * &step;
        terms.push(term);
        term = next.widened(floor - 8.0);
        step = step * &square;
    }
    let cover = term.disc().times(2);
    terms.extend([cover.clone(), cover]);
    terms
}

/// Each term with its n^2.
fn with_exponents(terms: &[Ball]) -> impl Iterator<Item = (usize, &Ball)> {
    terms
        .iter()
        .enumerate()
        .map(|(i, term)| ((i + 1).pow(2), term))
}

/// The p-th roots of unity zeta^k, for k = 1, g, g^2, ... up to sign, where g is a primitive root.
#[derive(Default)]
struct Unity {
    exponents: Vec<usize>,
    /// The real parts, and the imaginary ones.
    parts: [Vec<Ball>; 2],
}

impl Unity {
    fn new(p: u32, bits: f64) -> Approximate<Self> {
        let g = primitive_root(p) as usize;
        let n = p as usize;
        let mut powers = vec![
            Ball::exact(1),
            Ball::exact(1).rounded(bits).root(p, TAU / f64::from(p))?,
        ];
        for k in 2..n {
            powers.push(match n - k {
                opposite if opposite < k => powers[opposite].conjugate(),
                _ => &powers[k / 2] * &powers[k - k / 2],
            });
        }
        let exponents =
            Vec::from_iter(std::iter::successors(Some(1), |k| Some(k * g % n)).take(n / 2));
        let parts = [Ball::real_part, Ball::imaginary_part]
            .map(|part| exponents.iter().map(|&k| part(&powers[k])).collect());
        Ok(Self { exponents, parts })
    }

    /// The sums of `terms`, each times zeta^(ke) for its exponent e, for k = 0, ..., p - 1. In
    /// terms of the logarithms of k and e, they are convolutions (Rader).
    fn twisted_sums(&self, terms: impl Iterator<Item = (usize, Ball)>) -> Vec<Ball> {
        let half = self.exponents.len();
        let p = 2 * self.exponents.len() + 1;
        let mut classes = vec![Ball::exact(0); p];
        terms.for_each(|(e, term)| classes[e % p] = term + &classes[e % p]);
        let [cosines, sines] = [(0, 1), (1, -1)].map(|(part, sign)| {
            let folded = self
                .exponents
                .iter()
                .rev()
                .map(|&e| classes[p - e].times(sign) + &classes[e]);
            let product = Complex.product(&Vec::from_iter(folded), &self.parts[part], 0..2 * half);
            let wrapped = |i: usize| {
                product[..i]
                    .last()
                    .map_or(Ball::exact(0), |x| x.times(sign))
            };
            Vec::from_iter((0..half).map(|i| wrapped(i) + &product[half - 1 + i]))
        });
        let mut sums = vec![classes.iter().cloned().sum::<Ball>(); p];
        for ((&k, cosine), sine) in self.exponents.iter().zip(cosines).zip(sines) {
            let even = cosine + &classes[0];
            let odd = sine.times_i();
            (sums[k], sums[p - k]) = (&even + &odd, even - odd);
        }
        sums
    }
}

impl Theta {
    /// The values at the nome q, of modulus well below 1.
    pub(crate) fn at(q: &Ball) -> Self {
        Self::at_multiples(q, &Unity::default(), true).swap_remove(0)
    }

    /// The values at Q zeta^k for k = 0, ..., p - 1, where zeta is exp(2 pi i/p).
    pub(crate) fn around(q: &Ball, p: u32, derivative: bool) -> Approximate<Vec<Self>> {
        Ok(Self::at_multiples(
            q,
            &Unity::new(p, q.bits() + 16.0)?,
            derivative,
        ))
    }

    fn at_multiples(q: &Ball, unity: &Unity, derivative: bool) -> Vec<Self> {
        let terms = terms(q);
        let [even, odd] = [0, 1].map(|parity| {
            let chosen = with_exponents(&terms).filter(|(e, _)| e % 2 == parity);
            unity.twisted_sums(chosen.map(|(e, term)| (e, term.clone())))
        });
        let weighted = with_exponents(&terms).map(|(e, term)| (e, term.times(e as i64)));
        let mut derivatives = derivative.then(|| unity.twisted_sums(weighted).into_iter());
        let theta = |(even, odd): (Ball, Ball)| Self {
            even: even + Ball::exact(1),
            odd,
            derivative: derivatives.as_mut().and_then(Iterator::next),
        };
        even.into_iter().zip(odd).map(theta).collect()
    }

    /// The fourth powers of theta_2, theta_3 and theta_4.
    pub(crate) fn fourth_powers(&self) -> [Ball; 3] {
        let squares = self.even.pow(2) + self.odd.pow(2);
        let cross = (&self.even * &self.odd).times(2);
        let second = (&squares * &cross).times(4);
        let fourth = (squares - cross).pow(2);
        let third = &second + &fourth;
        [second, third, fourth]
    }

    /// The j-invariant.
    pub(crate) fn j(&self) -> Approximate<Ball> {
        let [second, third, fourth] = self.fourth_powers();
        let product = second * fourth;
        let e4 = third.pow(2) - &product;
        Ok(((&e4 * &(product * third).inverse()?).pow(2) * e4).times(256))
    }

    /// The Eisenstein series E_2. The derivative must have been asked for.
    pub(crate) fn e2(&self) -> Approximate<Ball> {
        let derivative = self.derivative.as_ref().expect("asked for");
        let [second, _, fourth] = self.fourth_powers();
        Ok(derivative.times(12) * (&self.even + &self.odd).inverse()? + fourth - second)
    }
}

/// The nome at which (theta_2/theta_3)^4 = lambda, for |lambda| <= 1 and Re lambda <= 1/2.
pub(crate) fn nome(lambda: &Ball) -> Approximate<Ball> {
    let one = Ball::exact(1);
    let root = (&one - lambda).root(4, 0.0)?;
    // This is (1 - root)/(1 + root) = odd/even, written without cancellation.
    let ratio = lambda * &((&one + &root.pow(2)) * (&one + &root).pow(2)).inverse()?;
    let wanted = ratio.clone().settled()?.bits();
    // As |q| < 0.066, half the ratio is q to 14 bits; Newton's method doubles that.
    let mut q = ratio.divided_by(2);
    let mut correct = 12.0;
    while correct < wanted {
        correct = (2.0 * correct).min(wanted);
        q = q.with_radius(q.size() - correct - 16.0);
        if !q.is_below(-3) || !ratio.is_below(-2) {
            return Err(Imprecise::UNKNOWN);
        }
        let mut value = -ratio.clone();
        let mut slope = Ball::exact(0);
        for (e, term) in with_exponents(&terms(&q)) {
            let term = if e % 2 == 1 {
                term.clone()
            } else {
                -(term * &ratio)
            };
            slope = slope + term.times(e as i64);
            value = value + term;
        }
        // There odd - ratio even has a derivative near 2, which moves by less than q does. So the
        // zero is within |value| of q, and the mean slope on the way is within |value| of this one.
        let value = value * &q;
        q = &q - &(&value * &(slope + value.disc()).inverse()?);
    }
    Ok(q)
}
