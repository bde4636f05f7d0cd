//! The rows of `rational_points`, gathered into one table for each field. The verdict and the
//! prover's report both state these.

use std::collections::BTreeMap;

use crate::format::*;

/// All that a statement says of the points over one number field.
#[derive(Clone, Debug)]
pub struct FieldTable<'a> {
    /// The polynomial of the field.
    pub field: &'a [Integer],
    /// Which p are covered, for how many curves. Each curve is counted once.
    pub coverage: Vec<Coverage>,
    /// Every number that may not be zero, and some that are zero.
    pub rows: Vec<TableRow<'a>>,
}

/// The curves and j-invariants that have bounds for exactly these p.
#[derive(Clone, Debug)]
pub struct Coverage {
    /// The primes p.
    pub levels: Vec<u32>,
    /// The number of named curves.
    pub curves: usize,
    /// The number of j-invariants that no named curve has.
    pub invariants: usize,
}

/// One curve, with the p at which it has the same bounds.
#[derive(Clone, Debug)]
pub struct TableRow<'a> {
    /// Its j-invariant.
    pub j: &'a [Rational],
    /// Its label and model, unless the statement has only its j.
    pub curve: Option<&'a NamedCurveClaim>,
    /// The primes p.
    pub levels: Vec<u32>,
    /// The least and the most points above j.
    pub bounds: [u32; 2],
    /// Whether it is proved to have complex multiplication.
    pub has_cm: bool,
    /// The discriminant of an endomorphism that it is proved to have.
    pub d: Option<i32>,
}

impl FieldTable<'_> {
    /// Whether it is about one j and one p, so that a sentence says it better.
    pub fn is_one_row(&self) -> bool {
        matches!(&self.coverage[..], [Coverage { levels, curves: 0, invariants: 1 }] if levels.len() == 1)
    }
}

/// What a statement has on one j.
#[derive(Default)]
struct Invariant<'a> {
    bounds: Vec<&'a RationalPointsClaim>,
    is_named: bool,
    d: Option<i32>,
}

type Invariants<'a> = BTreeMap<&'a [Rational], Invariant<'a>>;

/// A named curve is listed where it may have a point. A bare j is listed throughout, if at most
/// `most_listed` share its primes.
pub fn tables(statement: &Statement, most_listed: usize) -> Vec<FieldTable<'_>> {
    let mut fields = BTreeMap::<&[Integer], (Invariants, Vec<&NamedCurveClaim>)>::new();
    for row in &statement.rational_points {
        let (invariants, _) = fields.entry(&row.field).or_default();
        invariants.entry(&row.j).or_default().bounds.push(row);
    }
    for row in &statement.named_curves {
        if let Some((invariants, curves)) = fields.get_mut(&row.field[..])
            && let Some(invariant) = invariants.get_mut(&row.j[..])
        {
            invariant.is_named = true;
            curves.push(row);
        }
    }
    for row in &statement.endomorphisms {
        if let Some((invariants, _)) = fields.get_mut(&row.field[..])
            && let Some(invariant) = invariants.get_mut(&row.j[..])
        {
            invariant.d = invariant.d.max(Some(row.d));
        }
    }
    let each = fields.into_iter();
    each.map(|(field, (invariants, curves))| table(field, &invariants, &curves, most_listed))
        .collect()
}

fn table<'a>(
    field: &'a [Integer],
    invariants: &Invariants<'a>,
    curves: &[&'a NamedCurveClaim],
    most_listed: usize,
) -> FieldTable<'a> {
    let named = curves.iter().map(|&curve| (&curve.j[..], Some(curve)));
    let unnamed = invariants.iter().filter(|(_, known)| !known.is_named);
    let mut by_levels = BTreeMap::<Vec<u32>, Vec<_>>::new();
    for (j, curve) in named.chain(unnamed.map(|(&j, _)| (j, None))) {
        let levels = invariants[j].bounds.iter().map(|row| row.p).collect();
        by_levels.entry(levels).or_default().push((j, curve));
    }

    let mut coverage = Vec::new();
    let mut rows = Vec::new();
    for (levels, members) in by_levels {
        let curves = members.iter().filter(|(_, curve)| curve.is_some()).count();
        let unnamed = members.len() - curves;
        coverage.push(Coverage {
            levels,
            curves,
            invariants: unnamed,
        });
        for &(j, curve) in &members {
            let Invariant { bounds, d, .. } = &invariants[j];
            let mut by_bounds = BTreeMap::<[u32; 2], Vec<u32>>::new();
            for row in bounds {
                if row.most > 0 || (curve.is_none() && unnamed <= most_listed) {
                    by_bounds
                        .entry([row.least, row.most])
                        .or_default()
                        .push(row.p);
                }
            }
            let has_cm = d.is_some() || bounds.iter().any(|row| row.by_cm);
            rows.extend(
                by_bounds
                    .into_iter()
                    .rev()
                    .map(|(bounds, levels)| TableRow {
                        j,
                        curve,
                        levels,
                        bounds,
                        has_cm,
                        d: *d,
                    }),
            );
        }
    }
    FieldTable {
        field,
        coverage,
        rows,
    }
}
