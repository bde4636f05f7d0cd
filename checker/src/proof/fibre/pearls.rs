//! That each pearl is the kernel polynomial of the subgroup with its label.
//!
//! The trace is 0, so Frobenius squared is -l, and x(R)^(l^2) = x(lR). A polynomial over F_{l^2}
//! that vanishes at x(R) therefore vanishes at x(lR). So one multiple cR for each coset of
//! <-1, l> in F_p* gives all (p - 1)/2 roots, and a monic polynomial of that degree has no others.

use super::setting::Setting;
use crate::arith::{Element, column, modulo, multiply};
use crate::error::Result;

/// A monic kernel polynomial, constant term first.
pub(super) type Pearl<'a> = Vec<Element<'a>>;

/// Gives the pearls, by label.
pub(super) fn check<'a>(setting: &Setting<'a>) -> Result<Vec<Pearl<'a>>> {
    let Setting { p, fibre, .. } = *setting;
    ensure!(
        fibre.pearls.len() == p as usize + 1,
        Pearls,
        "there are not p + 1 pearls"
    );
    let multipliers = coset_representatives(fibre.l, p);
    let degree = p as usize / 2;
    let mut pearls = Vec::new();
    for (label, written) in (0..).zip(&fibre.pearls) {
        let is_monic = written.len() == degree + 1 && written[degree] == [1, 0];
        ensure!(
            is_monic,
            Pearls,
            "pearl {label} is not monic of degree (p - 1)/2"
        );
        let coefficients = written.iter().map(|c| setting.tower.small.element(c));
        let Ok(pearl) = coefficients.collect::<Result<Pearl>>() else {
            return Err(refuse!(Rejected, Pearls, "pearl {label} is not reduced"));
        };
        for &c in &multipliers {
            let multiple = column(label, p).map(|entry| modulo(entry * i64::from(c), p));
            let [x, _] = setting
                .basis
                .point(multiple)
                .expect("P and Q are independent");
            let is_root = setting.tower.evaluate(&pearl, &x).is_zero();
            ensure!(
                is_root,
                Pearls,
                "pearl {label} is not the kernel polynomial of its subgroup"
            );
        }
        pearls.push(pearl);
    }
    Ok(pearls)
}

/// The least member of each coset in F_p* of the subgroup that -1 and the unit g generate.
fn coset_representatives(g: u32, p: u32) -> Vec<u32> {
    let mut is_covered = vec![false; p as usize];
    let mut representatives = Vec::new();
    for c in 1..p {
        if !is_covered[c as usize] {
            representatives.push(c);
        }
        let mut member = c;
        while !is_covered[member as usize] {
            is_covered[member as usize] = true;
            is_covered[(p - member) as usize] = true;
            member = multiply(member, g, p);
        }
    }
    representatives
}
