//! Endomorphisms of the CM curves over Q(sqrt D), found modulo large primes and lifted.

use dashu_int::IBig;
use dashu_ratio::RBig;
use once_cell::race::OnceBox;

use super::{CURVES, CmCurve};
use crate::{
    arithmetic::algebra::{Ring, euclid, integers::is_prime, poly, recurrence},
    arithmetic::finite::{Fp, factor},
    elliptic::curve::isogeny,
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
                kernel: self.kernel(trace, degree),
            };
            Box::new(generators.take(count).map(lift).collect())
        })
    }

    /// Lifts the kernel polynomial by the Chinese remainder theorem, until two more primes change
    /// nothing. By Gauss's lemma, 2n times a coefficient lies in Z + Z sqrt D.
    fn kernel(&self, trace: u32, degree: u32) -> Vec<Quadratic> {
        let mut lifts = vec![[IBig::ZERO; 2]; degree as usize / 2 + 1];
        let mut modulus = IBig::from(1);
        let mut unchanged = 0;
        for l in (3..=Fp::MAX_L).rev().filter(|&l| is_prime(l.into())) {
            let field = Fp::new(l);
            let Some(root) = factor::sqrt(&field, &field.integer(self.d.into())) else {
                continue;
            };
            let invert = |x: u32| field.inverse(&x).expect("l is a new, large prime");
            let [plus, minus] = [root, field.neg(&root)].map(|root| {
                let alpha = field.mul(&field.add(&trace, &root), &invert(2));
                kernel_mod(field, self.model().map(|c| field.integer(c)), alpha, degree)
            });
            let over_root = invert(root);
            let over_modulus = invert(field.big_residue(&modulus));
            unchanged += 1;
            for (lift, (x, y)) in lifts.iter_mut().zip(plus.iter().zip(&minus)) {
                let parts = [field.add(x, y), field.mul(&field.sub(x, y), &over_root)];
                for (lift, part) in lift.iter_mut().zip(parts) {
                    let error = field.sub(&field.mul(&part, &degree), &field.big_residue(lift));
                    let digit = field.centred(field.mul(&error, &over_modulus));
                    if digit != 0 {
                        unchanged = 0;
                        *lift += &modulus * digit;
                    }
                }
            }
            modulus *= l;
            if unchanged == 2 {
                break;
            }
        }
        let rational = |lift| RBig::from_parts(lift, (2 * degree).into());
        lifts.into_iter().map(|pair| pair.map(rational)).collect()
    }
}

/// For l well above the degree. Velu's map leads to the curve (alpha^4 A, alpha^6 B), and the
/// recurrence of its expansion is its denominator.
fn kernel_mod(field: Fp, model @ [a, b]: [u32; 2], alpha: u32, degree: u32) -> Vec<u32> {
    let quotient = [(a, 4), (b, 6)].map(|(c, weight)| field.mul(&c, &field.pow(&alpha, weight)));
    let v = isogeny::expansion(&field, &model, &quotient, 2 * degree as usize);
    let denominator = recurrence::minimal_polynomial(&field, &v[1..]);
    if degree == 2 {
        return denominator;
    }
    // In odd degree it is the square of the kernel polynomial.
    euclid::gcd(
        &field,
        &denominator,
        &poly::derivative(&field, &denominator),
    )
}
