//! A finite field inside a larger one.

use alloc::vec::Vec;

use super::field::{Element, Field};
use crate::error::Result;

/// A small field `F_l(theta)`, with its embedding in a large one.
pub(crate) struct Tower<'a> {
    pub(crate) small: &'a Field,
    pub(crate) large: &'a Field,
    /// The image of theta.
    theta: Element<'a>,
    /// The images of 1, theta, theta^2, ..., as many as the degree of the small field.
    basis: Vec<Element<'a>>,
}

impl<'a> Tower<'a> {
    /// The embedding that takes theta to the element with these residues, if there is one.
    pub(crate) fn new(small: &'a Field, large: &'a Field, image: &[u32]) -> Result<Self> {
        let theta = large.element(image)?;
        let mut basis = powers(&theta, small.degree());
        let value = large.combination(small.modulus().iter().copied(), &basis);
        ensure!(
            value.is_zero(),
            Field,
            "the embedding is not a root of theta's polynomial"
        );
        basis.pop();
        Ok(Self {
            small,
            large,
            theta,
            basis,
        })
    }

    /// The image of an element of the small field.
    pub(crate) fn embed(&self, a: &Element) -> Element<'a> {
        self.large
            .combination(a.residues().iter().copied(), &self.basis)
    }

    /// The value f(x), for f over the small field and x in the large one.
    ///
    /// Write f as the sum of theta^k f_k, with each f_k over F_l. Cut f_k into blocks of s
    /// coefficients. The value of a block is a combination of 1, x, ..., x^(s - 1), which needs no
    /// product in the large field, and Horner's rule in x^s joins the blocks.
    pub(crate) fn evaluate(&self, f: &[Element], x: &Element<'a>) -> Element<'a> {
        let s = (self.small.degree() * f.len())
            .isqrt()
            .clamp(1, f.len().max(1));
        let powers_of_x = powers(x, s);
        let part = |k: usize| {
            let blocks = f.chunks(s).map(|block| {
                let residues = block.iter().map(|c| c.residues()[k]);
                self.large.combination(residues, &powers_of_x)
            });
            horner(blocks, &powers_of_x[s])
        };
        horner((0..self.small.degree()).map(part), &self.theta)
    }
}

/// 1, x, ..., x^last, for last >= 1.
fn powers<'a>(x: &Element<'a>, last: usize) -> Vec<Element<'a>> {
    let mut powers = vec![x.field.integer(1), x.clone()];
    for i in 1..last {
        powers.push(&powers[i] * x);
    }
    powers
}

/// The value at x of the polynomial with these coefficients, constant term first.
fn horner<'a>(
    coefficients: impl DoubleEndedIterator<Item = Element<'a>>,
    x: &Element<'a>,
) -> Element<'a> {
    let mut from_the_top = coefficients.rev();
    let mut value = from_the_top.next().unwrap_or_else(|| x.field.integer(0));
    for c in from_the_top {
        value = value * x + c;
    }
    value
}

/// The monic polynomial whose roots are c times those of the monic f.
pub(crate) fn scale_roots<'a>(f: &[Element<'a>], c: &Element<'a>) -> Vec<Element<'a>> {
    // The coefficient of x^(deg f - i) is multiplied by c^i.
    let mut scaled = f.to_vec();
    let mut power = c.field.integer(1);
    for coefficient in scaled.iter_mut().rev() {
        *coefficient = &*coefficient * &power;
        power = power * c;
    }
    scaled
}

/// The derivative of a polynomial over a finite field.
pub(crate) fn derivative<'a>(f: &[Element<'a>]) -> Vec<Element<'a>> {
    (0_u32..).zip(f).skip(1).map(|(i, c)| c.times(i)).collect()
}

/// f(x - r), whose roots are those of f plus r.
pub(crate) fn shift_roots<'a>(f: &[Element<'a>], r: &Element<'a>) -> Vec<Element<'a>> {
    let mut shifted = f.to_vec();
    if r.is_zero() {
        return shifted;
    }
    // Each pass divides what is left by x + r, and leaves the remainder as the next coefficient.
    for done in 1..f.len() {
        for i in (done..f.len()).rev() {
            shifted[i - 1] = &shifted[i - 1] - r * &shifted[i];
        }
    }
    shifted
}
