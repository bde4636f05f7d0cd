//! A basis of the group that some elements of r-power order generate.
//!
//! We keep elements whose multiples of order r are independent. Such elements are a basis of what
//! they generate. A new element either joins them, or loses a combination of them and so gets a
//! smaller order, or takes the place of one that has a smaller order than itself.

use dashu_int::IBig;

use super::{Group, logarithm::Table};
use crate::arithmetic::algebra::lattice;

/// The most elements of order r among which a logarithm is sought.
const MOST_SEARCHED: u64 = 1 << 40;

/// The direct sum of cyclic groups whose orders are powers of r.
#[derive(Clone, Debug)]
pub(crate) struct Sylow {
    /// For each cyclic group its order, and the coordinate there of each element that was given.
    pub(crate) summands: Vec<(IBig, Vec<IBig>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    /// The logarithms would take too long.
    TooLarge,
    /// The power of r does not kill an element.
    NotKilled,
}

/// An element, as a part of the given ones.
struct Generator<T> {
    element: T,
    /// Each given element is the sum of the generators times its entry in their `shares`.
    shares: Vec<IBig>,
}

/// A generator of order r^height, with its multiple of order r.
struct Cyclic<T> {
    generator: Generator<T>,
    height: usize,
    socle: T,
}

impl Sylow {
    /// For elements that r^e kills.
    pub(super) fn new<G: Group>(
        group: &G,
        r: u64,
        e: u64,
        elements: Vec<G::Element>,
    ) -> Result<Self, Failure> {
        let power = IBig::from(r).pow(e as usize);
        if elements
            .iter()
            .any(|a| group.times(a, &power) != group.zero())
        {
            return Err(Failure::NotKilled);
        }
        let count = elements.len();
        let mut basis: Vec<Cyclic<G::Element>> = Vec::new();
        let mut table = None;
        let given = elements.into_iter().zip(lattice::standard_basis(count));
        for (place, (element, shares)) in given.enumerate() {
            let mut generator = Generator { element, shares };
            while let Some(mut new) = Cyclic::new(group, r, generator) {
                if r.checked_pow(basis.len() as u32)
                    .is_none_or(|size| size > MOST_SEARCHED)
                {
                    return Err(Failure::TooLarge);
                }
                let socles = || basis.iter().map(|cyclic| cyclic.socle.clone()).collect();
                let known =
                    table.get_or_insert_with(|| Table::new(group, r, socles(), count - place));
                let Some(coordinates) = known.logarithm(&new.socle) else {
                    basis.push(new);
                    table = None;
                    break;
                };
                let used = basis.iter_mut().zip(coordinates).filter(|(_, c)| *c != 0);
                let mut used = Vec::from_iter(used);
                used.sort_by_key(|(cyclic, _)| cyclic.height);
                if used[0].0.height < new.height {
                    std::mem::swap(used[0].0, &mut new);
                    table = None;
                } else {
                    for (cyclic, c) in used {
                        let factor = IBig::from(r).pow(cyclic.height - new.height) * c;
                        new.generator
                            .subtract(group, &factor, &mut cyclic.generator);
                    }
                }
                generator = new.generator;
            }
        }
        let summand =
            |cyclic: Cyclic<_>| (IBig::from(r).pow(cyclic.height), cyclic.generator.shares);
        let summands = basis.into_iter().map(summand).collect();
        Ok(Self { summands })
    }
}

impl<T> Generator<T> {
    /// Takes a multiple of another off this one. The other's shares make up for it.
    fn subtract<G: Group<Element = T>>(&mut self, group: &G, factor: &IBig, other: &mut Self) {
        self.element = group.add(&self.element, &group.times(&other.element, &-factor));
        for (share, own) in other.shares.iter_mut().zip(&self.shares) {
            *share += factor * own;
        }
    }
}

impl<T: Clone + Eq> Cyclic<T> {
    /// There is none for zero.
    fn new<G: Group<Element = T>>(group: &G, r: u64, generator: Generator<T>) -> Option<Self> {
        let zero = group.zero();
        let next = |a: &T| Some(group.times(a, &r.into()));
        let multiples = std::iter::successors(Some(generator.element.clone()), next);
        let (socle, height) = multiples.take_while(|a| *a != zero).zip(1..).last()?;
        Some(Self {
            generator,
            height,
            socle,
        })
    }
}
