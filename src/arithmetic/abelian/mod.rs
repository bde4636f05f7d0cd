//! Finite abelian groups that are known only by their law and their order: the subgroup that some
//! elements generate, and the relations among them.

mod logarithm;
mod sylow;
#[cfg(test)]
mod tests;

use std::hash::Hash;

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, UnsignedAbs},
};

use crate::{parallel, progress};
pub(crate) use sylow::{Failure, Sylow};

/// An abelian group whose equal elements are written alike.
pub(crate) trait Group: Sync {
    type Element: Clone + Eq + Hash + Send + Sync;

    fn zero(&self) -> Self::Element;

    /// -(a + b). On a curve it costs half as much as the sum, as the third point on a chord does.
    fn third(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.third(a, &self.zero())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.neg(&self.third(a, b))
    }

    fn times(&self, a: &Self::Element, n: &IBig) -> Self::Element {
        let size = n.unsigned_abs();
        let Some(top) = size.bit_len().checked_sub(1) else {
            return self.zero();
        };
        // Each step changes the sign, so `multiple` is the right one only up to `is_negated`.
        let signed = [a.clone(), self.neg(a)];
        let mut multiple = a.clone();
        let mut is_negated = false;
        for bit in (0..top).rev() {
            progress::checkpoint();
            multiple = self.third(&multiple, &multiple);
            is_negated = !is_negated;
            if size.bit(bit) {
                multiple = self.third(&multiple, &signed[usize::from(is_negated)]);
                is_negated = !is_negated;
            }
        }
        if is_negated == (*n < IBig::ZERO) {
            multiple
        } else {
            self.neg(&multiple)
        }
    }

    /// The sum of the elements times these integers.
    fn combination(&self, elements: &[Self::Element], factors: &[IBig]) -> Self::Element {
        let terms = elements.iter().zip(factors).filter(|(_, n)| !n.is_zero());
        let terms = terms.map(|(a, n)| self.times(a, n));
        terms
            .reduce(|sum, term| self.add(&sum, &term))
            .unwrap_or_else(|| self.zero())
    }
}

/// For each prime power r^e, the r-part of the subgroup that the elements generate. The product of
/// those powers and the cofactor, which is prime to them, must kill the elements.
pub(crate) fn sylow_subgroups<G: Group>(
    group: &G,
    elements: &[G::Element],
    factors: &[(u64, u64)],
    cofactor: &IBig,
) -> Vec<Result<Sylow, Failure>> {
    let parts: Vec<_> = parallel::map(elements, |a| {
        components(group, group.times(a, cofactor), factors)
    });
    progress::stage("taking baby steps and giant steps", None);
    parallel::map(factors.iter().enumerate(), |(i, &(r, e))| {
        let elements = parts.iter().map(|part| part[i].clone()).collect();
        Sylow::new(group, r, e, elements)
    })
}

/// For each prime power, the element times all the others. Halving the list shares the work.
fn components<G: Group>(group: &G, a: G::Element, factors: &[(u64, u64)]) -> Vec<G::Element> {
    if factors.len() <= 1 {
        return vec![a; factors.len()];
    }
    let (first, second) = factors.split_at(factors.len() / 2);
    let mut all = components(group, group.times(&a, &product(second)), first);
    all.extend(components(group, group.times(&a, &product(first)), second));
    all
}

/// The product of some prime powers.
pub(crate) fn product(factors: &[(u64, u64)]) -> IBig {
    let power = |&(r, e): &(u64, u64)| UBig::from(r).pow(e as usize);
    factors.iter().map(power).product::<UBig>().into()
}
