//! That each pearl is the kernel polynomial of the subgroup with its label.
//!
//! The trace is 0, so Frobenius squared is -l, and x(R)^(l^2) = x(lR). A polynomial over F_{l^2}
//! that vanishes at x(R) therefore vanishes at x(lR). So one multiple cR for each coset of
//! <-1, l> in F_p* gives all (p - 1)/2 roots, and a monic polynomial of that degree has no others.

use super::setting::Setting;
use crate::arith::{column, modulo, multiply, power};
use crate::error::Result;

pub(super) fn check(setting: &Setting) -> Result<()> {
    let (p, l, pearls) = (setting.p, setting.fibre.l, &setting.fibre.pearls);
    ensure!(
        pearls.len() == p as usize + 1,
        Pearls,
        "there are not p + 1 pearls"
    );
    // The least member of each coset.
    let subgroup: Vec<u32> = (0..p)
        .map(|k| power(l, k, p))
        .flat_map(|u| [u, p - u])
        .collect();
    let is_least = |&c: &u32| subgroup.iter().all(|&u| multiply(c, u, p) >= c);
    let cosets: Vec<u32> = (1..p).filter(is_least).collect();
    for (label, pearl) in (0..).zip(pearls) {
        let is_monic = pearl.get(p as usize / 2..) == Some(&[[1, 0]]);
        ensure!(
            is_monic,
            Pearls,
            "pearl {label} is not monic of degree (p - 1)/2"
        );
        ensure!(
            pearl.iter().flatten().all(|&c| c < l),
            Pearls,
            "pearl {label} is not reduced"
        );
        for &c in &cosets {
            let point = setting
                .basis
                .point(column(label, p).map(|v| modulo(v * i64::from(c), p)));
            let is_root = point.is_some_and(|[x, _]| setting.evaluate(pearl, &x).is_zero());
            ensure!(
                is_root,
                Pearls,
                "pearl {label} is not the kernel polynomial of its subgroup"
            );
        }
    }
    Ok(())
}
