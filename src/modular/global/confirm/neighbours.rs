//! What a reduced turn says about the neighbours of each pearl over a finite field.

use std::collections::HashSet;

use crate::{
    Algebraic,
    arithmetic::algebra::{Ring, poly},
    arithmetic::finite::Fq,
    arithmetic::necklace::{Necklace, around},
    modular::global::express::Turn,
};

/// The coordinate of each pearl, by label, with the sum of its neighbours' coordinates and the
/// square of their difference. Neither needs a square root of d.
pub(crate) struct Neighbours<'a> {
    field: &'a Fq,
    roots: &'a [Vec<u32>],
    sums: Vec<Vec<u32>>,
    /// `None` if the prime divides a denominator, as it may when it divides d.
    squares: Option<Vec<Vec<u32>>>,
}

impl<'a> Neighbours<'a> {
    /// `None` unless the turn reduces, and `roots` are the p + 1 different roots of f.
    pub(crate) fn new(
        turn: &Turn,
        field: &'a Fq,
        residue: impl Fn(&Algebraic) -> Option<Vec<u32>>,
        roots: &'a [Vec<u32>],
    ) -> Option<Self> {
        if roots.iter().collect::<HashSet<_>>().len() < roots.len() {
            return None;
        }
        let reduce = |g: &[Algebraic]| g.iter().map(&residue).collect::<Option<Vec<_>>>();
        let values = |g: &[Vec<u32>]| {
            roots
                .iter()
                .map(|x| poly::evaluate(field, g, x))
                .collect::<Vec<_>>()
        };
        let f = reduce(&turn.polynomial).filter(|f| values(f).iter().all(Vec::is_empty))?;
        let units = field.inverses(&values(&poly::derivative(field, &f)))?;
        let twice = |numerator: &[Algebraic]| -> Option<Vec<_>> {
            let doubled = Vec::from_iter(numerator.iter().map(|c| c.times(2)));
            let values = values(&reduce(&doubled)?).into_iter().zip(&units);
            Some(
                values
                    .map(|(value, unit)| field.mul(&value, unit))
                    .collect(),
            )
        };
        let differences = twice(turn.numerator.radical_part()).zip(residue(&turn.d));
        let squares =
            differences.map(|(x, d)| x.iter().map(|x| field.mul(&field.square(x), &d)).collect());
        Some(Self {
            field,
            roots,
            sums: twice(turn.numerator.rational_part())?,
            squares,
        })
    }

    /// Whether the pearls have these neighbours in the necklace.
    pub(crate) fn fit(&self, necklace: &Necklace) -> bool {
        let field = self.field;
        let labels = necklace.labels();
        labels.iter().enumerate().all(|(k, &label)| {
            let [u, v] = [-1, 1].map(|offset| &self.roots[*around(labels, k, offset)]);
            field.add(u, v) == self.sums[label]
                && self
                    .squares
                    .as_ref()
                    .is_none_or(|all| all[label] == field.square(&field.sub(u, v)))
        })
    }
}
