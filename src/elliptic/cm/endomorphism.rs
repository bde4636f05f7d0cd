//! Endomorphisms of CM curves over K(sqrt D), found modulo large primes and lifted.

use dashu_int::{IBig, ops::BitTest};
use dashu_ratio::RBig;
use once_cell::race::OnceBox;

use super::{CURVES, CmCurve};
use crate::{
    arithmetic::algebra::{Quotient, Ring, integers::is_prime, poly, recurrence},
    arithmetic::finite::{Finite, Fp, factor},
    arithmetic::number_field::{Algebraic, NumberField},
    elliptic::curve::isogeny,
    progress,
};

/// `[a, b]` is a + b sqrt D.
pub(crate) type Quadratic = [RBig; 2];

/// The endomorphism that multiplies the invariant differential by a generator alpha of the order.
#[derive(Debug)]
pub(crate) struct Endomorphism {
    /// The norm of alpha: 1 or a prime.
    pub(crate) degree: u32,
    /// alpha = (trace + sqrt D)/2.
    pub(crate) trace: u32,
    /// The monic kernel polynomial on [`CmCurve::model`].
    pub(crate) kernel: Vec<Quadratic>,
}

impl Endomorphism {
    pub(crate) fn alpha(&self) -> Quadratic {
        [self.trace, 1].map(|n| RBig::from(n) / RBig::from(2))
    }
}

impl CmCurve {
    /// The generators of least degree, as many as it takes for one to be prime to any l >= 5.
    pub(crate) fn endomorphisms(&self) -> &'static [Endomorphism] {
        // No thread waits for another's result, since a fork could leave it waiting for ever.
        static KNOWN: [OnceBox<Vec<Endomorphism>>; CURVES.len()] =
            [const { OnceBox::new() }; CURVES.len()];
        let index = CURVES.partition_point(|curve| curve.d > self.d);
        KNOWN[index].get_or_init(|| {
            let abs_d = self.d.unsigned_abs();
            let traces = (abs_d % 2..).step_by(2);
            let mut generators = traces
                .map(|trace| (trace, (trace * trace + abs_d) / 4))
                .filter(|&(_, degree)| degree == 1 || is_prime(degree.into()))
                .peekable();
            let count = if matches!(generators.peek(), Some((_, ..=3))) {
                1
            } else {
                2
            };
            let lift = |(trace, degree)| Endomorphism {
                degree,
                trace,
                kernel: self.kernel(trace),
            };
            Box::new(generators.take(count).map(lift).collect())
        })
    }

    fn kernel(&self, trace: u32) -> Vec<Quadratic> {
        let model = self.model().map(|c| NumberField::rationals().integer(c));
        let generator = Generator { d: self.d, trace };
        let kernel = generator
            .kernel(&model, usize::MAX)
            .expect("there is no limit");
        let rational = |c: Algebraic| RBig::from(c.numerator()[0].clone()) / c.denominator();
        kernel.into_iter().map(|pair| pair.map(rational)).collect()
    }
}

/// The generator alpha = (trace + sqrt d)/2 of the order of discriminant d.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Generator {
    pub(crate) d: i32,
    pub(crate) trace: u32,
}

impl Generator {
    /// The one with the shortest kernel polynomial. If d is 1 mod 8, every norm is even. Otherwise
    /// one of the two least traces gives an odd norm.
    pub(crate) fn of_order(d: i32) -> Self {
        let least = d.unsigned_abs() % 2;
        let [first, second] = [least, least + 2].map(|trace| Self { d, trace });
        std::cmp::min_by_key(first, second, |alpha| alpha.kernel_degree())
    }

    pub(crate) fn norm(self) -> u32 {
        (self.trace.pow(2) + self.d.unsigned_abs()) / 4
    }

    /// In odd degree the kernel polynomial has one root for two opposite points. In even degree it
    /// has one for each point but the origin.
    pub(crate) fn kernel_degree(self) -> usize {
        let n = self.norm() as usize;
        if n.is_multiple_of(2) { n - 1 } else { n / 2 }
    }

    /// The monic kernel polynomial on a short model over `Z[theta]`, whose order must hold alpha.
    /// `[a, b]` is a + b sqrt d. There is none if a coordinate needs more than `most_bits`.
    ///
    /// We lift by the Chinese remainder theorem, until two more primes change nothing. By Gauss's
    /// lemma n^2 times a coefficient is integral, so `scale` takes a and b into `Z[theta]`.
    pub(crate) fn kernel(
        self,
        model: &[Algebraic; 2],
        mut most_bits: usize,
    ) -> Option<Vec<[Algebraic; 2]>> {
        let field = model[0].field();
        let scale = field
            .different()
            .times(2 * i64::from(self.norm()).pow(2) * i64::from(self.d));
        let mut lifts = vec![IBig::ZERO; 2 * field.degree() * (self.kernel_degree() + 1)];
        let mut modulus = IBig::from(1);
        let mut unchanged = 0;
        let mut primes = (3..=Fp::MAX_L).rev().filter(|&l| is_prime(l.into()));
        while unchanged < 2 {
            progress::checkpoint();
            if modulus.bit_len() > most_bits {
                return None;
            }
            let base = Fp::new(primes.next()?);
            let Some(root) = factor::sqrt(&base, &base.integer(self.d.into())) else {
                continue;
            };
            // Over Q, words are many times as fast as polynomials of degree 0.
            let residues = if field.degree() == 1 {
                self.residues(&base, root, model, &scale)
            } else {
                let algebra = Quotient::new(base, base.big_residues(field.modulus()));
                self.residues(&algebra, root, model, &scale)
            };
            let over_modulus = base.inverse(&base.big_residue(&modulus));
            let over_modulus = over_modulus.expect("the prime is new");
            let Some(residues) = residues else {
                // This is as rare as a zero of a random residue, unless it happens at every prime.
                most_bits = most_bits.saturating_sub(1 << 10);
                continue;
            };
            unchanged += 1;
            for (lift, residue) in lifts.iter_mut().zip(residues) {
                let error = base.sub(&residue, &base.big_residue(lift));
                let digit = base.centred(base.mul(&error, &over_modulus));
                if digit != 0 {
                    unchanged = 0;
                    *lift += &modulus * digit;
                }
            }
            modulus *= base.modulus();
        }
        let over_scale = scale.inverse().expect("K is a field");
        let number = |lift: &[IBig]| Algebraic::new(field, lift.to_vec(), IBig::ONE) * &over_scale;
        let pairs = lifts.chunks(2 * field.degree());
        let pairs = pairs.map(|pair| pair.split_at(field.degree()));
        Some(pairs.map(|(a, b)| [number(a), number(b)]).collect())
    }

    /// The coordinates of `scale` times a and b, for each coefficient in turn, in `Z[theta]`/l.
    fn residues<R: Finite>(
        self,
        ring: &R,
        sqrt_d: u32,
        model: &[Algebraic; 2],
        scale: &Algebraic,
    ) -> Option<Vec<u32>> {
        let base = ring.prime_field();
        let reduce = |x: &Algebraic| ring.element(&base.big_residues(x.numerator()));
        let model = model.each_ref().map(reduce);
        let root = ring.integer(sqrt_d.into());
        let [plus, minus] = [&root, &ring.neg(&root)].map(|root| {
            let alpha = ring.divided_by(&ring.add(&ring.integer(self.trace.into()), root), 2);
            kernel_mod(ring, &model, &alpha, self.norm() as usize)
        });
        let for_a = ring.divided_by(&reduce(scale), 2);
        let for_b = ring.div(&for_a, &root)?;
        let mut residues = Vec::new();
        for (x, y) in plus?.iter().zip(&minus?) {
            residues.extend(ring.coordinates(&ring.mul(&ring.add(x, y), &for_a)));
            residues.extend(ring.coordinates(&ring.mul(&ring.sub(x, y), &for_b)));
        }
        Some(residues)
    }
}

/// For l well above the degree n. Velu's map leads to the curve (alpha^4 A, alpha^6 B), and the
/// recurrence of its expansion is its denominator.
fn kernel_mod<R: Ring>(
    ring: &R,
    model @ [a, b]: &[R::Element; 2],
    alpha: &R::Element,
    n: usize,
) -> Option<Vec<R::Element>> {
    let quotient = [(a, 4), (b, 6)].map(|(c, weight)| ring.mul(c, &ring.pow(alpha, weight)));
    let v = isogeny::expansion(ring, model, &quotient, 2 * n);
    let denominator = recurrence::common_minimal_polynomial(ring, &v[1..])?;
    if denominator.len() != n {
        return None;
    }
    if n.is_multiple_of(2) {
        return Some(denominator);
    }
    // In odd degree it is the square of the kernel polynomial, which follows from the top down.
    let mut root = vec![ring.one()];
    for k in 1..=n / 2 {
        let known = &ring.product(&root, &root, k..k + 1)[0];
        root.push(ring.divided_by(&ring.sub(&denominator[n - 1 - k], known), 2));
    }
    Some(poly::reversed(&root))
}
