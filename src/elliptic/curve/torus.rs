//! A curve over C as a torus, with its pearls labelled by P^1(F_p).

use std::{
    f64::consts::{LN_2, PI},
    sync::OnceLock,
};

use super::isogeny;
use crate::{
    arithmetic::algebra::Ring,
    arithmetic::complex::{Approximate, Ball, Complex, theta::Theta},
    arithmetic::finite::Fp,
    arithmetic::necklace::Matrix,
    progress,
};

/// What is wanted of each pearl. Kernels cost one more series.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Detail {
    Quotients,
    Kernels,
}

/// A lattice: Z + Z tau, scaled so that e1 - e3 is `scale` theta_3^4.
#[derive(Debug)]
pub(crate) struct Lattice {
    theta: Theta,
    scale: Ball,
    j: OnceLock<Approximate<Ball>>,
    eisenstein_2: OnceLock<Approximate<Ball>>,
}

impl Lattice {
    fn new(theta: Theta, scale: Ball) -> Self {
        let [j, eisenstein_2] = Default::default();
        Self {
            theta,
            scale,
            j,
            eisenstein_2,
        }
    }

    /// The j-invariant.
    pub(crate) fn j(&self) -> Approximate<Ball> {
        progress::checkpoint();
        self.j.get_or_init(|| self.theta.j()).clone()
    }

    /// `[A, B]` of its Weierstrass equation.
    fn equation(&self) -> [Ball; 2] {
        let [second, third, fourth] = self
            .theta
            .fourth_powers()
            .map(|x| (x * &self.scale).divided_by(3));
        let [e1, e2, e3] = [&third + &fourth, &second - &fourth, -(second + third)];
        let product = e1 * e2;
        [&product - &e3.pow(2), -(product * e3)]
    }

    /// The Eisenstein sum of weight 2.
    fn eisenstein_2(&self) -> Approximate<Ball> {
        let sum = || Ok((self.theta.e2()? * &self.scale).divided_by(3));
        self.eisenstein_2.get_or_init(sum).clone()
    }
}

/// The curve y^2 = x^3 + Ax + B as a torus. A pearl is the lattice of the quotient by it.
#[derive(Debug)]
pub(crate) struct Torus {
    /// Label k < p is a lattice with (tau + 2k)/p, and label p the one with p tau. So the basis of
    /// the p-torsion is P = 2/p, Q = tau/p.
    pub(crate) pearls: Vec<Lattice>,
    pub(crate) own: Lattice,
    pub(crate) equation: [Ball; 2],
    /// About the real and the imaginary part of tau.
    tau: [f64; 2],
    /// Whether the quotients k and p - k have conjugate j-invariants.
    is_mirrored: bool,
}

impl Torus {
    /// The torus with the nome q = exp(pi i tau), on which e1 - e3 is `difference`. The real part
    /// of tau/p is about `angle`/pi.
    pub(crate) fn new(
        q: &Ball,
        angle: f64,
        difference: &Ball,
        p: u32,
        detail: Detail,
    ) -> Approximate<Self> {
        let theta = Theta::at(q);
        let root = q.root(p, angle)?;
        let scale = difference * &theta.fourth_powers()[1].inverse()?;
        let lattice = |theta| Lattice::new(theta, scale.clone());
        let thetas = Theta::around(&root, p, detail == Detail::Kernels)?;
        let mut pearls = Vec::from_iter(thetas.into_iter().map(lattice));
        pearls.push(Lattice::new(
            Theta::at(&q.pow(p)),
            scale.times(i64::from(p * p)),
        ));
        let own = lattice(theta);
        Ok(Self {
            pearls,
            equation: own.equation(),
            own,
            is_mirrored: root.is_on_axis(),
            tau: [angle * f64::from(p) / PI, -q.size() * LN_2 / PI],
        })
    }

    /// The matrix of sqrt D, on a torus with complex multiplication by the order of discriminant
    /// D. Then tau is (-B + sqrt D)/2A, for integers that are small enough to be read off.
    pub(crate) fn sqrt_d(&self, level: Fp, d: i64) -> Matrix {
        let twice_a = (-d as f64).sqrt() / self.tau[1];
        let [a, b] = [twice_a / 2.0, -twice_a.round() * self.tau[0]].map(|x| x.round() as i64);
        assert_eq!(
            (d - b * b) % (4 * a),
            0,
            "tau is a root of a form of discriminant D"
        );
        Matrix::new(level, [[b, (d - b * b) / (4 * a)], [4 * a, -b]])
    }

    /// The j-invariant of the quotient by a pearl.
    pub(crate) fn quotient(&self, label: usize) -> Approximate<Ball> {
        match self.earlier_mirror(label) {
            Some(mirror) => Ok(self.pearls[mirror].j()?.conjugate()),
            None => self.pearls[label].j(),
        }
    }

    /// A smaller label whose lattice is the conjugate of this one's, up to their common scale.
    fn earlier_mirror(&self, label: usize) -> Option<usize> {
        let mirror = self.pearls.len() - 1 - label;
        (self.is_mirrored && (1..label).contains(&mirror)).then_some(mirror)
    }

    pub(crate) fn discriminant(&self) -> Ball {
        let [a, b] = &self.equation;
        a.pow(3).times(-64) - b.pow(2).times(432)
    }

    /// The sum of the roots of a pearl's kernel polynomial.
    pub(crate) fn trace(&self, pearl: &Lattice) -> Approximate<Ball> {
        let p = self.pearls.len() as i64 - 1;
        Ok((pearl.eisenstein_2()? - self.own.eisenstein_2()?.times(p)).divided_by(2))
    }

    /// The sums of the k-th powers of those roots, for k up to `most` at least. Velu's formula
    /// expresses the expansion of the isogeny in them.
    pub(crate) fn power_sums(&self, pearl: &Lattice, most: usize) -> Approximate<Vec<Ball>> {
        progress::checkpoint();
        let mut sums = vec![Ball::exact(self.pearls.len() / 2 - 1), self.trace(pearl)?];
        if most > 1 {
            let [a, b] = &self.equation;
            let v = isogeny::expansion(&Complex, &self.equation, &pearl.equation(), most);
            for k in 1..most {
                let n = k as i64;
                let lower = Complex.terms(&[
                    (4 * n - 2, &[a, &sums[k - 1]]),
                    (4 * n - 4, &[b, &sums[k.saturating_sub(2)]]),
                ]);
                sums.push((&v[k] - &lower).divided_by(4 * n + 2));
            }
        }
        Ok(sums)
    }

    /// The kernel polynomial of each pearl, by label. Mirror images have conjugate ones if the
    /// scale is real.
    pub(crate) fn kernels(&self) -> Approximate<Vec<Vec<Ball>>> {
        let mut kernels: Vec<Vec<Ball>> = Vec::new();
        for (label, pearl) in self.pearls.iter().enumerate() {
            let kernel = match self.earlier_mirror(label) {
                Some(mirror) if self.own.scale.is_real() => {
                    kernels[mirror].iter().map(Ball::conjugate).collect()
                }
                _ => self.kernel(pearl)?,
            };
            kernels.push(kernel);
        }
        Ok(kernels)
    }

    /// A pearl's kernel polynomial, by Newton's identities.
    fn kernel(&self, pearl: &Lattice) -> Approximate<Vec<Ball>> {
        let degree = self.pearls.len() / 2 - 1;
        let sums = self.power_sums(pearl, degree)?;
        let mut kernel = vec![Ball::exact(1)];
        for k in 1..=degree {
            kernel.insert(0, -Complex.dot(&sums[1..], &kernel).divided_by(k));
        }
        Ok(kernel)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The nome is real or imaginary, and the scale is real or not.
    #[test]
    fn mirrored_kernels_are_those_computed_one_by_one() {
        let p = 7;
        let number = |n: i64| Ball::exact(n).rounded(400.0);
        let i = number(-1).root(2, PI / 2.0).unwrap();
        let real = number(1).divided_by(50);
        for (q, angle) in [(real.clone(), 0.0), (real * &i, f64::from(p) * PI / 2.0)] {
            for (scale, is_real) in [(number(3), true), (number(3) + i.clone(), false)] {
                let difference = scale * &Theta::at(&q).fourth_powers()[1];
                let torus = Torus::new(&q, angle, &difference, p, Detail::Kernels).unwrap();
                assert!(torus.is_mirrored);
                assert_eq!(torus.own.scale.is_real(), is_real);
                for (pearl, fast) in torus.pearls.iter().zip(torus.kernels().unwrap()) {
                    let plain = torus.kernel(pearl).unwrap();
                    assert_eq!(fast.len(), plain.len());
                    for error in fast.iter().zip(&plain).map(|(x, y)| x - y) {
                        assert!(error.may_be_zero() && error.is_below(-100));
                    }
                }
            }
        }
    }
}
