//! The rows of `rational_points`, gathered into one table for each field. The verdict and the
//! prover's report both state these.

use std::collections::{BTreeMap, BTreeSet};

use crate::format::*;

/// All that a statement says of the curves over one number field.
#[derive(Clone, Debug)]
pub struct FieldTable<'a> {
    /// The polynomial of the field.
    pub field: &'a [Integer],
    /// Each curve is in one of these.
    pub groups: Vec<CurveGroup<'a>>,
    /// The endomorphisms that no row of a group shows.
    pub endomorphisms: Vec<&'a EndomorphismClaim>,
}

/// Some named curves, and some j-invariants that no named curve has.
#[derive(Clone, Debug)]
pub struct CurveGroup<'a> {
    /// The number of named curves.
    pub curves: usize,
    /// The number of other j-invariants.
    pub invariants: usize,
    /// The primes p for which all of them have bounds, if the rows leave out the numbers that are
    /// zero. Otherwise the rows have every bound.
    pub levels: Option<Vec<u32>>,
    /// By curve.
    pub rows: Vec<TableRow<'a>>,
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

impl<'a> FieldTable<'a> {
    /// Its row, if it is about one j and one p, so that a sentence says it better.
    pub fn only_row(&self) -> Option<&TableRow<'a>> {
        let [group] = &self.groups[..] else {
            return None;
        };
        match &group.rows[..] {
            [row] if group.levels.is_none() && row.curve.is_none() && row.levels.len() == 1 => {
                Some(row)
            }
            _ => None,
        }
    }
}

/// What a statement has on one j.
#[derive(Default)]
struct Invariant<'a> {
    bounds: Vec<&'a RationalPointsClaim>,
    is_named: bool,
    d: Option<i32>,
}

/// What a statement has on one field.
#[derive(Default)]
struct Field<'a> {
    invariants: BTreeMap<&'a [Rational], Invariant<'a>>,
    curves: Vec<&'a NamedCurveClaim>,
    endomorphisms: Vec<&'a EndomorphismClaim>,
}

/// A j-invariant, and a curve that has it unless none is named.
type Member<'a> = (&'a [Rational], Option<&'a NamedCurveClaim>);

/// A group of more than `most_listed` lists only what may have a point. So does a table, if all
/// its curves have the same p.
pub fn tables(statement: &Statement, most_listed: usize) -> Vec<FieldTable<'_>> {
    let mut fields = BTreeMap::<&[Integer], Field>::new();
    for row in &statement.rational_points {
        let invariants = &mut fields.entry(&row.field).or_default().invariants;
        invariants.entry(&row.j).or_default().bounds.push(row);
    }
    for row in &statement.named_curves {
        if let Some(field) = fields.get_mut(&row.field[..])
            && let Some(invariant) = field.invariants.get_mut(&row.j[..])
        {
            invariant.is_named = true;
            field.curves.push(row);
        }
    }
    for row in &statement.endomorphisms {
        let field = fields.entry(&row.field).or_default();
        field.endomorphisms.push(row);
        if let Some(invariant) = field.invariants.get_mut(&row.j[..]) {
            invariant.d = invariant.d.max(Some(row.d));
        }
    }
    let mut tables = Vec::new();
    for (field, known) in fields {
        let groups = known.groups(most_listed);
        let rows = groups.iter().flat_map(|group| &group.rows);
        let shown = BTreeSet::from_iter(rows.map(|row| (row.j, row.d)));
        let mut endomorphisms = known.endomorphisms;
        endomorphisms.retain(|row| !shown.contains(&(&row.j[..], Some(row.d))));
        tables.push(FieldTable {
            field,
            groups,
            endomorphisms,
        });
    }
    tables
}

impl<'a> Field<'a> {
    /// A zero may be left out only where the reader can tell that its p is covered. So curves share
    /// a group only if they have the same p, and all the small groups become one that has every row.
    fn groups(&self, most_listed: usize) -> Vec<CurveGroup<'a>> {
        let named = self.curves.iter().map(|&curve| (&curve.j[..], Some(curve)));
        let unnamed = self.invariants.iter().filter(|(_, known)| !known.is_named);
        let mut by_levels = BTreeMap::<(bool, Vec<u32>), Vec<Member>>::new();
        for (j, curve) in named.chain(unnamed.map(|(&j, _)| (j, None))) {
            let levels = self.invariants[j].bounds.iter().map(|row| row.p).collect();
            let members = by_levels.entry((curve.is_none(), levels));
            members.or_default().push((j, curve));
        }
        let mut groups = Vec::new();
        let mut listed = Vec::new();
        for ((is_unnamed, levels), members) in by_levels {
            let is_whole_table = !is_unnamed && members.len() == self.curves.len();
            if is_whole_table || members.len() > most_listed {
                groups.push(self.group(&members, Some(levels)));
            } else {
                listed.extend(members);
            }
        }
        groups.extend((!listed.is_empty()).then(|| self.group(&listed, None)));
        groups
    }

    fn group(&self, members: &[Member<'a>], levels: Option<Vec<u32>>) -> CurveGroup<'a> {
        let mut rows = Vec::new();
        for &(j, curve) in members {
            let Invariant { bounds, d, .. } = &self.invariants[j];
            let mut by_bounds = BTreeMap::<[u32; 2], Vec<u32>>::new();
            for row in bounds.iter().filter(|row| row.most > 0 || levels.is_none()) {
                by_bounds
                    .entry([row.least, row.most])
                    .or_default()
                    .push(row.p);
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
        let curves = members.iter().filter(|(_, curve)| curve.is_some()).count();
        CurveGroup {
            curves,
            invariants: members.len() - curves,
            levels,
            rows,
        }
    }
}
