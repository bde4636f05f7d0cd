//! A model over `Z[theta]` of small height. The checker's precision grows with that height.

use dashu_int::{IBig, ops::UnsignedAbs};

use crate::{
    Algebraic, EllipticCurve,
    arithmetic::algebra::{
        big::{coprime_base, exact_root},
        integers::is_prime,
    },
};

/// `[A, B]` of a twist of the curve.
pub(super) fn small(curve: &EllipticCurve) -> [Algebraic; 2] {
    let [a, b, _] = curve.short_form();
    if a.is_zero() || b.is_zero() {
        return [a, b].map(|c| c.field().integer(i32::from(!c.is_zero())));
    }
    let mut numbers = vec![a.content(), b.content()];
    numbers.extend([a.denominator().clone(), b.denominator().clone()]);
    numbers.extend((2..100).filter(|&l| is_prime(l)).map(IBig::from));

    // The twist by top/bottom multiplies A by its square, and B by its cube.
    let mut top = IBig::ONE;
    let mut bottom = IBig::ONE;
    for factor in coprime_base(numbers).into_iter().map(without_exponent) {
        let excess = valuation(&a, &factor).div_euclid(2);
        let excess = excess.min(valuation(&b, &factor).div_euclid(3));
        if excess < 0 {
            top *= factor.pow(excess.unsigned_abs());
        } else {
            bottom *= factor.pow(excess.unsigned_abs());
        }
    }
    [(a, 2), (b, 3)].map(|(c, weight)| c.scaled(&top.pow(weight), &bottom.pow(weight)))
}

/// The root of a square or cube. They hide in j and j - 1728, which are c4^3 and c6^2 over Delta.
fn without_exponent(mut n: IBig) -> IBig {
    for k in [2, 3] {
        while n > IBig::ONE
            && let Some(root) = exact_root(&(&n).unsigned_abs(), k)
        {
            n = root.into();
        }
    }
    n
}

fn valuation(x: &Algebraic, factor: &IBig) -> isize {
    let times = |n: &IBig| n.unsigned_abs().remove(&factor.unsigned_abs()).unwrap_or(0) as isize;
    times(&x.content()) - times(x.denominator())
}
