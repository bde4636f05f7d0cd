//! The automorphisms of a fibre's curve, and how they permute the pearls.

use crate::arith::{Element, Field, Matrix};
use crate::proof::pearls::{Map, Pearls};

/// An automorphism x -> zeta x, with its matrix.
pub(super) struct Automorphism<'a> {
    pub(super) zeta: Element<'a>,
    pub(super) matrix: Matrix,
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
    // The first l of these lie in F_l, where they may all give 1, so start from the other end.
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

/// The automorphisms up to sign. Each multiplies x by zeta = u^2.
pub(super) fn on_pearls<'a>(units: &[Element<'a>], pearls: &Pearls<'a>) -> Vec<Automorphism<'a>> {
    let mut automorphisms: Vec<Automorphism> = Vec::new();
    for unit in units {
        let zeta = unit * unit;
        if automorphisms.iter().all(|known| known.zeta != zeta) {
            let map = Map {
                scale: zeta.clone(),
                shift: zeta.field.integer(0),
                k: 0,
            };
            let matrix = pearls.matrix(&map).expect("a unit gives an automorphism");
            automorphisms.push(Automorphism { zeta, matrix });
        }
    }
    automorphisms
}
