//! The automorphisms of a fibre's curve, and how they permute the pearls.

use super::pearls::Pearl;
use crate::arith::{Element, Field, scale_roots};

/// An automorphism x -> zeta x, and the label to which it takes each label.
pub(super) struct Automorphism<'a> {
    pub(super) zeta: Element<'a>,
    pub(super) labels: Vec<u32>,
}

/// The u in F_{l^2} for which (x, y) -> (u^2 x, u^3 y) maps y^2 = x^3 + Ax + B to itself. For
/// l >= 5 these are all its automorphisms (Silverman, Theorem III.10.1).
pub(crate) fn units(small: &Field, [a, b]: [u32; 2]) -> Vec<Element<'_>> {
    let order: u32 = match (a, b) {
        (0, _) => 6,
        (_, 0) => 4,
        _ => 2,
    };
    // The order divides l^2 - 1, so the roots of unity are the powers x^((l^2 - 1)/order).
    let l = u64::from(small.characteristic());
    let exponent = (l * l - 1) / u64::from(order);
    let mut units = Vec::new();
    for i in (1..l * l).rev() {
        let root = small.reduce(vec![i % l, i / l]).pow(exponent);
        if !units.contains(&root) {
            units.push(root);
        }
        if units.len() == order as usize {
            break;
        }
    }
    units
}

/// The automorphisms up to sign. Each multiplies the roots of a kernel polynomial by zeta = u^2.
pub(super) fn on_pearls<'a>(units: &[Element<'a>], pearls: &[Pearl<'a>]) -> Vec<Automorphism<'a>> {
    let mut automorphisms: Vec<Automorphism> = Vec::new();
    for unit in units {
        let zeta = unit * unit;
        if automorphisms.iter().any(|known| known.zeta == zeta) {
            continue;
        }
        let image = |pearl: &Pearl<'a>| position(pearls, &scale_roots(pearl, &zeta));
        let labels = pearls.iter().map(image).collect();
        automorphisms.push(Automorphism { zeta, labels });
    }
    automorphisms
}

/// Where a pearl, or a label, stands in a checked list of them all.
pub(super) fn position<T: PartialEq>(list: &[T], entry: &T) -> u32 {
    let index = list.iter().position(|known| known == entry);
    u32::try_from(index.expect("the list has them all")).expect("it has p + 1 entries")
}
