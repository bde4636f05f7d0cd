//! Logarithms in a group that a prime r kills, by baby steps and giant steps.

use std::{
    hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash},
    ops::ControlFlow,
};

use dashu_int::IBig;

use super::Group;
use crate::progress;

/// The baby steps in the span of some independent elements of order r.
pub(super) struct Table<'a, G: Group> {
    group: &'a G,
    r: u64,
    basis: Vec<G::Element>,
    /// The baby steps run through the first coordinates, each from 0 to below its entry here.
    babies: Vec<u64>,
    /// A hash of each baby step and of its negative, with the number of that step, in order.
    hashes: Vec<(u64, u64)>,
}

impl<'a, G: Group> Table<'a, G> {
    /// It balances its own size against the giant steps for so many logarithms.
    pub(super) fn new(group: &'a G, r: u64, basis: Vec<G::Element>, uses: usize) -> Self {
        // A baby step costs two operations and serves for two elements. Half the giant steps are
        // taken on average.
        let mut wanted = (r.pow(basis.len() as u32) * uses as u64 / 8).isqrt() + 1;
        let mut babies = Vec::new();
        for _ in &basis {
            babies.push(wanted.min(r));
            if wanted < r {
                break;
            }
            wanted /= r;
        }
        let mut hashes = Vec::new();
        let steps = Vec::from_iter(basis.iter().cloned().zip(babies.iter().copied()));
        let _ = walk(group, group.zero(), &steps, &mut |x, _| {
            let number = hashes.len() as u64 / 2;
            hashes.extend([(hash(x), number), (hash(&group.neg(x)), number)]);
            ControlFlow::<()>::Continue(())
        });
        hashes.sort_unstable();
        Self {
            group,
            r,
            basis,
            babies,
            hashes,
        }
    }

    /// The coordinates of an element, if it lies in the span.
    pub(super) fn logarithm(&self, target: &G::Element) -> Option<Vec<u64>> {
        // With their negatives, b baby steps cover 2b - 1 values of a coordinate.
        let baby = |i: usize| self.babies.get(i).copied().unwrap_or(1);
        let strides = Vec::from_iter((0..self.basis.len()).map(|i| 2 * baby(i) - 1));
        let step = |(a, &stride): (&G::Element, &u64)| {
            (self.group.times(a, &stride.into()), self.r.div_ceil(stride))
        };
        let steps = Vec::from_iter(self.basis.iter().zip(&strides).map(step));
        let found = walk(self.group, target.clone(), &steps, &mut |x, counts| {
            let giant = Vec::from_iter(counts.iter().zip(&strides).map(|(k, stride)| k * stride));
            self.candidates(x, &giant)
                .find(|coordinates| self.element(coordinates) == *target)
                .map_or(ControlFlow::Continue(()), ControlFlow::Break)
        });
        found.break_value()
    }

    /// The coordinates that the target can have, if x is the target plus `giant` up to sign.
    fn candidates(&self, x: &G::Element, giant: &[u64]) -> impl Iterator<Item = Vec<u64>> {
        let (r, hash) = (self.r, hash(x));
        let start = self.hashes.partition_point(|&(other, _)| other < hash);
        let hits = self.hashes[start..]
            .iter()
            .take_while(move |hit| hit.0 == hash);
        hits.flat_map(move |&(_, number)| {
            [1, r - 1].map(|sign| {
                let mut rest = number;
                let mut coordinates = Vec::from_iter(giant.iter().map(|k| r - k % r));
                for (c, size) in coordinates.iter_mut().zip(&self.babies) {
                    *c += sign * (rest % size);
                    rest /= size;
                }
                coordinates.into_iter().map(|c| c % r).collect()
            })
        })
    }

    fn element(&self, coordinates: &[u64]) -> G::Element {
        let factors = Vec::from_iter(coordinates.iter().map(|&c| IBig::from(c)));
        self.group.combination(&self.basis, &factors)
    }
}

/// A match of hashes is always confirmed, so no answer depends on this function.
fn hash(x: &impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(x)
}

/// Visits, up to sign, `start` plus every combination of the steps with coefficients below their
/// counts. The first coefficient runs fastest.
fn walk<G: Group, T>(
    group: &G,
    start: G::Element,
    steps: &[(G::Element, u64)],
    visit: &mut impl FnMut(&G::Element, &[u64]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    let signed = Vec::from_iter(steps.iter().map(|(a, _)| [a.clone(), group.neg(a)]));
    let mut counts = vec![0; steps.len()];
    // Entry i is the element with the present counts from i on and none before, and its sign.
    let mut corners = vec![(start, false); steps.len() + 1];
    loop {
        progress::step();
        visit(&corners[0].0, &counts)?;
        let Some(i) = (0..steps.len()).find(|&i| counts[i] + 1 < steps[i].1) else {
            return ControlFlow::Continue(());
        };
        let (corner, is_negated) = &corners[i];
        let next = (
            group.third(corner, &signed[i][usize::from(*is_negated)]),
            !is_negated,
        );
        counts[..i].fill(0);
        counts[i] += 1;
        corners[..=i].fill(next);
    }
}
