//! The certificate of the 13 CM curves.

use necklace_check::format::{self, Certificate, Integer, Rational};

use crate::{
    arithmetic::algebra::{big::to_rational, integers::factor},
    elliptic::cm::{
        CURVES, CmCurve,
        endomorphism::{Endomorphism, Quadratic},
    },
};

pub(crate) fn certify() -> Certificate {
    let mut differences = Vec::new();
    for (i, first) in CURVES.iter().enumerate() {
        differences.extend(CURVES[i + 1..].iter().map(|second| format::Difference {
            d: [first.d, second.d],
            factors: difference(first, second),
        }));
    }
    let curves = CURVES.iter().map(curve).collect();
    Certificate::Curves(format::Curves {
        curves,
        differences,
    })
}

/// `[prime, exponent]` in the difference of the j-invariants of two distinct curves.
/// The primes are small, by the theorem of Gross and Zagier.
pub(super) fn difference(first: &CmCurve, second: &CmCurve) -> Vec<[u32; 2]> {
    let factors = factor(first.j().abs_diff(second.j())).into_iter();
    factors
        .map(|(prime, exponent)| [prime as u32, exponent])
        .collect()
}

fn curve(cm: &CmCurve) -> format::CmCurve {
    let quadratic = |x: &Quadratic| x.each_ref().map(|c| Rational(to_rational(c)));
    let endomorphism = |psi: &Endomorphism| format::Endomorphism {
        degree: psi.degree,
        alpha: quadratic(&psi.alpha()),
        kernel: psi.kernel.iter().map(quadratic).collect(),
    };
    format::CmCurve {
        d: cm.d,
        j: Integer(cm.j().into()),
        model: cm.model().map(|c| Integer(c.into())),
        endomorphisms: cm.endomorphisms().iter().map(endomorphism).collect(),
    }
}
