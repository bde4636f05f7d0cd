//! Finds which choices at the different places are the images of one object over K.
//!
//! Each choice has a key: a weighted value modulo 1, in units of 2^-64. The keys of choices that
//! belong together add up to 0, and the two halves of that sum are made to meet in the middle.

use crate::{
    Error, Result,
    arithmetic::complex::{Approximate, Ball},
    arithmetic::number_field::embedding::Embedding,
    progress,
};

/// The most partial sums in either half.
pub(crate) const MAX_PARTIAL_SUMS: usize = 1 << 22;
/// Covers the rounding of 12 keys of 512 terms each.
const TOLERANCE: u64 = 1 << 14;

/// The real and imaginary part of a weighted value, modulo 1.
#[derive(Clone, Copy, Default)]
pub(crate) struct Key([u64; 2]);

impl Key {
    /// The key of `weighted`, a sum of algebraic integers times [`Embedding::weight`].
    pub(crate) fn new(weighted: &Ball) -> Approximate<Self> {
        Ok(Self([
            weighted.fraction()?,
            weighted.imaginary_part().fraction()?,
        ]))
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self([0, 1].map(|i| self.0[i].wrapping_add(other.0[i])))
    }
}

/// The choices at one place: an index with the real part of its key.
pub(crate) struct Choices(Vec<(usize, u64)>);

impl Choices {
    /// At a real place, only the choices with a real value are kept.
    pub(crate) fn new(at: &Embedding, keys: impl IntoIterator<Item = Key>) -> Self {
        let is_real = |key: &Key| key.0[1].wrapping_add(TOLERANCE) <= 2 * TOLERANCE;
        let kept = keys
            .into_iter()
            .enumerate()
            .filter(|(_, key)| !at.is_real() || is_real(key));
        Self(kept.map(|(index, key)| (index, key.0[0])).collect())
    }

    /// The largest number of choices that have the same key.
    pub(crate) fn most_tied(&self) -> usize {
        // The shift keeps the keys near 0 together.
        let shifted = self.0.iter().map(|(_, key)| key.wrapping_add(TOLERANCE));
        let mut keys = Vec::from_iter(shifted);
        keys.sort_unstable();
        let ties = keys.chunk_by(|a, b| b - a <= TOLERANCE);
        ties.map(<[u64]>::len).max().unwrap_or(0)
    }
}

/// The ways to make one choice at each place so that the keys add up to 0, in increasing order.
/// A true one is never missed; the caller must weed out those that arise by chance.
pub(crate) fn matches(places: &[Choices]) -> Result<Vec<Vec<usize>>> {
    let size = |half: &[Choices]| half.iter().fold(1usize, |n, c| n.saturating_mul(c.0.len()));
    let larger = |&cut: &usize| size(&places[..cut]).max(size(&places[cut..]));
    let cut = (0..places.len())
        .min_by_key(larger)
        .expect("a field has a place");
    if larger(&cut) > MAX_PARTIAL_SUMS {
        return Err(Error::PastLimit(format!(
            "matching the necklaces at the {} infinite places of the field takes more than \
             {MAX_PARTIAL_SUMS} partial sums, which is the limit; use a smaller field or p",
            places.len()
        )));
    }
    let (left, right) = places.split_at(cut);
    let mut sorted: Vec<(u64, usize)> = sums(left).into_iter().zip(0..).collect();
    sorted.sort_unstable();
    let mut found = Vec::new();
    for (i, sum) in sums(right).into_iter().enumerate() {
        if i % 1024 == 0 {
            progress::checkpoint();
        }
        let least = sum.wrapping_add(TOLERANCE).wrapping_neg();
        let (below, above) = sorted.split_at(sorted.partition_point(|entry| entry.0 < least));
        let near = |entry: &&(u64, usize)| entry.0.wrapping_sub(least) <= 2 * TOLERANCE;
        for &(_, k) in above.iter().chain(below).take_while(near) {
            found.push([indices(left, k), indices(right, i)].concat());
        }
    }
    found.sort();
    Ok(found)
}

/// Every sum of one key for each place; the first place varies fastest.
fn sums(places: &[Choices]) -> Vec<u64> {
    places.iter().fold(vec![0], |sums, choices| {
        let shifted = |&(_, key): &(usize, u64)| sums.iter().map(move |s| s.wrapping_add(key));
        choices.0.iter().flat_map(shifted).collect()
    })
}

/// The choices behind the sum at this position.
fn indices(places: &[Choices], mut position: usize) -> Vec<usize> {
    let digit = |choices: &Choices| {
        let index = choices.0[position % choices.0.len()].0;
        position /= choices.0.len();
        index
    };
    places.iter().map(digit).collect()
}
