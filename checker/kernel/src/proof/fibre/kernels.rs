//! That each pearl is the kernel polynomial of the subgroup with its label.
//!
//! The polynomials lie over a field L. Its Frobenius is found to act on `E[p]` as a scalar g, up
//! to sign, so a polynomial over L that vanishes at x(R) vanishes at x(gR). Hence one multiple cR
//! for each coset of <-1, g> in F_p* gives all (p - 1)/2 roots, and a monic polynomial of that
//! degree has no others.

use alloc::vec::Vec;

use super::pearls::Kernel;
use crate::arith::{Tower, column, modulo, multiply};
use crate::error::Result;
use crate::proof::torsion::Basis;

/// Gives the kernel polynomials, by label.
pub(super) fn check<'a>(
    p: u32,
    tower: &Tower<'a>,
    basis: &Basis<'a>,
    written: &[Vec<Vec<u32>>],
) -> Result<Vec<Kernel<'a>>> {
    ensure!(
        written.len() == p as usize + 1,
        Pearls,
        "there are not p + 1 pearls"
    );
    let Some(g) = frobenius_scalar(p, tower, basis) else {
        return Err(refuse!(
            Rejected,
            Pearls,
            "the field of theta does not hold the pearls"
        ));
    };
    let multipliers = coset_representatives(g, p);
    let degree = p as usize / 2;
    let mut kernels = Vec::new();
    for (label, pearl) in (0..).zip(written) {
        let coefficients = pearl.iter().map(|c| tower.small.element(c));
        let Ok(kernel) = coefficients.collect::<Result<Kernel>>() else {
            return Err(refuse!(Rejected, Pearls, "pearl {label} is not reduced"));
        };
        let is_monic = kernel.len() == degree + 1 && kernel[degree] == tower.small.integer(1);
        ensure!(
            is_monic,
            Pearls,
            "pearl {label} is not monic of degree (p - 1)/2"
        );
        for &c in &multipliers {
            let multiple = column(label, p).map(|entry| modulo(entry * i64::from(c), p));
            let is_root = tower.evaluate(&kernel, &basis.abscissa(multiple)).is_zero();
            ensure!(
                is_root,
                Pearls,
                "pearl {label} is not the kernel polynomial of its subgroup"
            );
        }
        kernels.push(kernel);
    }
    Ok(kernels)
}

/// The g for which the Frobenius of L takes x(R) to x(gR) for R = P, Q and P + Q. A linear map that
/// is g or -g on each of those three is g throughout, or -g throughout.
fn frobenius_scalar(p: u32, tower: &Tower, basis: &Basis) -> Option<u32> {
    let image = |column| {
        basis
            .abscissa(column)
            .frobenius(tower.small.degree())
            .residues()
            .to_vec()
    };
    let images = [[1, 0], [0, 1], [1, 1]].map(|column| (column, image(column)));
    (1..=p / 2).find(|&g| {
        images
            .iter()
            .all(|([a, c], image)| basis.abscissa([a * g, c * g]).residues() == image)
    })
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
