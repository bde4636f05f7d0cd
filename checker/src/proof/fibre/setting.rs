//! What the steps on one fibre share: its fields, its basis and the automorphisms of its curve.

use crate::arith::{Element, Field};
use crate::format::{Fibre, Fl2};
use crate::proof::torsion::Basis;

/// A fibre whose curve, fields and basis have been checked.
pub(super) struct Setting<'a> {
    pub(super) p: u32,
    pub(super) fibre: &'a Fibre,
    /// F_{l^2}, with theta as its generator.
    pub(super) small: &'a Field,
    /// The image of theta in the field of the basis.
    pub(super) theta: Element<'a>,
    pub(super) basis: Basis<'a>,
    /// Every u for which (x, y) -> (u^2 x, u^3 y) is an automorphism of the curve.
    pub(super) units: Vec<Element<'a>>,
}

/// The roots of unity of order dividing 6 for j = 0, 4 for j = 1728, and otherwise 2. For l >= 5
/// they are all the automorphisms (Silverman, Theorem III.10.1).
pub(crate) fn units(small: &Field, l: u32, [a, b]: [u32; 2]) -> Vec<Element<'_>> {
    let order = match [a, b] {
        [0, _] => 6,
        [_, 0] => 4,
        _ => 2,
    };
    // The order divides l^2 - 1, so each root is such a power of a non-zero element.
    let l = u64::from(l);
    let elements = (1..l * l).rev().map(|i| small.reduce(vec![i % l, i / l]));
    let mut roots = elements.map(|x| x.pow((l * l - 1) / order));
    let mut units = Vec::new();
    for _ in 0..order {
        units.extend(roots.find(|root| !units.contains(root)));
    }
    units
}

impl<'a> Setting<'a> {
    /// The value at x of a polynomial over F_{l^2}, as two polynomials over F_l.
    ///
    /// Each is summed by Horner's rule in x^s, over blocks of s coefficients.
    pub(super) fn evaluate(&self, polynomial: &[Fl2], x: &Element<'a>) -> Element<'a> {
        let s = (2 * polynomial.len()).isqrt().max(1);
        let mut powers = vec![x.field.integer(1), x.clone()];
        (1..s).for_each(|i| powers.push(&powers[i] * x));
        let [a, b] = [0, 1].map(|part| {
            let block =
                |block: &[Fl2]| Element::combination(block.iter().map(|c| c[part]), &powers);
            let sum = polynomial
                .chunks(s)
                .rev()
                .map(block)
                .reduce(|sum, c| sum * &powers[s] + c);
            sum.unwrap_or_else(|| x.field.integer(0))
        });
        a + b * &self.theta
    }
}

/// The monic polynomial over F_{l^2} whose roots are c times those of the given monic one.
pub(super) fn scale_roots<'a>(polynomial: &[Element<'a>], c: &Element<'a>) -> Vec<Fl2> {
    let mut power = c.field.integer(1);
    let mut scaled = vec![[0, 0]; polynomial.len()];
    for (entry, coefficient) in scaled.iter_mut().zip(polynomial).rev() {
        entry.copy_from_slice((coefficient * &power).residues());
        power = power * c;
    }
    scaled
}
