//! Cyclic orders up to reversal.

/// The p + 1 labels in cyclic order, up to rotation and reflection.
///
/// It is kept starting at 0, in the direction of the lesser neighbour, so that equal necklaces
/// have equal lists.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Necklace(Vec<usize>);

impl Necklace {
    /// `labels` has each of 0, ..., p once.
    pub(crate) fn new(mut labels: Vec<usize>) -> Self {
        let start = labels.iter().position(|&label| label == 0);
        labels.rotate_left(start.expect("every label occurs"));
        if labels[1] > labels[labels.len() - 1] {
            labels[1..].reverse();
        }
        Self(labels)
    }

    pub(crate) fn labels(&self) -> &[usize] {
        &self.0
    }

    /// The image under a permutation of the labels.
    pub(crate) fn image(&self, permutation: &[usize]) -> Self {
        Self::new(self.0.iter().map(|&label| permutation[label]).collect())
    }

    /// The distinct images under a group of permutations that lists the identity first.
    pub(crate) fn orbit(&self, group: &[Vec<usize>]) -> Vec<Self> {
        let mut orbit = vec![self.clone()];
        for image in group[1..].iter().map(|permutation| self.image(permutation)) {
            if !orbit.contains(&image) {
                orbit.push(image);
            }
        }
        orbit
    }

    /// The least of those images.
    pub(crate) fn least(&self, group: &[Vec<usize>]) -> Self {
        group[1..]
            .iter()
            .map(|permutation| self.image(permutation))
            .fold(self.clone(), Ord::min)
    }

    /// Where each pearl goes in `other`, once `labels` has renamed the pearls of this one.
    pub(crate) fn matching(&self, labels: &[usize], other: &Self) -> Matching {
        let mut place = vec![0; self.0.len()];
        for (i, &label) in other.0.iter().enumerate() {
            place[label] = i;
        }
        Matching {
            places: self.0.iter().map(|&label| place[labels[label]]).collect(),
            is_dihedral: self.image(labels) == *other,
        }
    }
}

/// One way to identify the pearls of two necklaces.
#[derive(Clone, Debug)]
pub(crate) struct Matching {
    /// Pearl i of the first is pearl `places[i]` of the second.
    pub(crate) places: Vec<usize>,
    /// Whether that is a rotation or a reflection, so that the necklaces agree.
    pub(crate) is_dihedral: bool,
}

/// The cycles of a permutation through the labels in `starts`, each from the first of those in it.
pub(crate) fn cycles(
    permutation: &[usize],
    starts: impl IntoIterator<Item = usize>,
) -> Vec<Vec<usize>> {
    let mut cycles = Vec::new();
    let mut seen = vec![false; permutation.len()];
    for mut label in starts {
        let mut cycle = Vec::new();
        while !seen[label] {
            seen[label] = true;
            cycle.push(label);
            label = permutation[label];
        }
        cycles.extend((!cycle.is_empty()).then_some(cycle));
    }
    cycles
}

/// The element `offset` places after the k-th, in a cyclic list.
pub(crate) fn around<T>(cycle: &[T], k: usize, offset: isize) -> &T {
    &cycle[(k as isize + offset).rem_euclid(cycle.len() as isize) as usize]
}
