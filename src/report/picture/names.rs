//! The names of the pearls, which do not depend on the basis that labels them.

use std::fmt;

/// The name C_index of a pearl, with a bar (in text, a prime) for the second of two conjugates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PearlName {
    pub(crate) index: usize,
    pub(crate) bar: bool,
}

impl fmt::Display for PearlName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let prime = if self.bar { "'" } else { "" };
        f.pad(&format!("C{}{prime}", self.index))
    }
}

/// Names the pearls, by label.
///
/// `kernels[label]` lists the coefficients of a kernel polynomial from the constant term up, each
/// by its coordinates over F_l, and Frobenius takes `label` to `frobenius[label]`. Pearls are
/// sorted by their coefficients, top coordinate first. If Frobenius is an involution, the
/// rational ones come first and conjugates share an index.
pub(crate) fn pearl_names<C: AsRef<[u32]>>(
    kernels: &[Vec<C>],
    frobenius: &[usize],
) -> Vec<PearlName> {
    let mut labels: Vec<usize> = (0..kernels.len()).collect();
    let involution = labels.iter().all(|&i| frobenius[frobenius[i]] == i);
    let paired = |label: usize| involution && frobenius[label] != label;
    let order = |(x, y): (&C, &C)| {
        let x = x.as_ref();
        let y = y.as_ref();
        x.len()
            .cmp(&y.len())
            .then_with(|| x.iter().rev().cmp(y.iter().rev()))
    };
    labels.sort_by(|&a, &b| {
        let mut coefficients = kernels[a].iter().zip(&kernels[b]).map(order);
        paired(a).cmp(&paired(b)).then_with(|| {
            coefficients
                .find(|order| order.is_ne())
                .unwrap_or(a.cmp(&b))
        })
    });

    let mut names = vec![None; kernels.len()];
    let mut index = 0;
    for label in labels {
        if names[label].is_none() {
            names[label] = Some(PearlName { index, bar: false });
            if paired(label) {
                names[frobenius[label]] = Some(PearlName { index, bar: true });
            }
            index += 1;
        }
    }
    names.into_iter().flatten().collect()
}

/// The labels in the order of their names.
pub(crate) fn labels_by_name(names: &[PearlName]) -> Vec<usize> {
    let mut labels = Vec::from_iter(0..names.len());
    labels.sort_by_key(|&label| names[label]);
    labels
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(kernels: &[Vec<[u32; 2]>], frobenius: &[usize]) -> String {
        let names = pearl_names(kernels, frobenius);
        let names: Vec<_> = names.iter().map(PearlName::to_string).collect();
        names.join(" ")
    }

    #[test]
    fn rational_pearls_come_first_and_conjugates_share_an_index() {
        // The paper's C3, C1, C2', C0, C3', C2 on y^2 = x^3 + 1 over F_11.
        let kernels = [
            [[1, 3], [10, 7]],
            [[8, 0], [7, 0]],
            [[3, 1], [2, 6]],
            [[1, 0], [5, 0]],
            [[2, 8], [5, 4]],
            [[7, 10], [4, 5]],
        ]
        .map(Vec::from);
        let names = written(&kernels, &[4, 1, 5, 3, 0, 2]);
        assert_eq!(names, "C3 C1 C2 C0 C3' C2'");
    }

    #[test]
    fn there_are_no_bars_when_frobenius_has_a_longer_cycle() {
        let kernels = [[0, 2], [5, 0], [9, 1], [0, 1]].map(|constant| vec![constant]);
        assert_eq!(written(&kernels, &[2, 1, 3, 0]), "C3 C0 C2 C1");
    }
}
