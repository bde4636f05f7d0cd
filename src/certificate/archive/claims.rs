//! Puts a statement together from rows, and adds the claims that follow from them.

use necklace_check::format::{CountClaim, FibreClaim, RationalPointsClaim, Statement};

use crate::{certificate::prove::classification, modular::count};

/// With `all_primes`, it claims injectivity for every p if the certificates are enough.
pub(super) fn complete(mut statement: Statement, all_primes: bool) -> Statement {
    let all_primes = all_primes && covers_all_primes(&statement);
    if let Some(claim) = &mut statement.classification {
        claim.families = classification::families();
    }
    if let Some(claim) = &mut statement.injectivity {
        claim.all_primes = all_primes;
    }
    statement.point_lists = point_lists(&statement.fibres);
    if all_primes && classification::has_small_fibres(&statement.fibres) {
        let table = statement.classification.clone();
        statement.classification_by_necklaces = table.or(statement.classification_by_necklaces);
    }
    statement
}

pub(super) fn has_all_primes(statement: &Statement) -> bool {
    let claim = statement.injectivity.as_ref();
    claim.is_some_and(|claim| claim.all_primes)
}

/// The sorted rows of `new`, with those of `old` that they do not supersede.
pub(super) fn carry(mut old: Statement, new: Statement) -> Statement {
    old.rational_points
        .retain(|row| !has_bounds_within(&new.rational_points, row));
    // Of two witnesses of one necklace, the one that was kept may have another d.
    old.necklaces.retain(|row| {
        let mut others = new.necklaces.iter();
        !others.any(|other| (other.p, &other.j, other.gamma) == (row.p, &row.j, row.gamma))
    });
    Statement {
        classification: new.classification.or(old.classification),
        injectivity: new.injectivity.or(old.injectivity),
        classification_by_necklaces: old.classification_by_necklaces,
        counts: union(old.counts, new.counts),
        fibre_counts: union(old.fibre_counts, new.fibre_counts),
        comparisons: union(old.comparisons, new.comparisons),
        necklaces: union(old.necklaces, new.necklaces),
        fibres: union(old.fibres, new.fibres),
        rational_points: union(old.rational_points, new.rational_points),
        meetings: union(old.meetings, new.meetings),
        point_lists: Vec::new(),
        endomorphisms: union(old.endomorphisms, new.endomorphisms),
        named_curves: union(old.named_curves, new.named_curves),
    }
}

/// Whether `whole`, which is in order, has every claim of `part`, perhaps with narrower bounds.
pub(super) fn is_within(part: &Statement, whole: &Statement) -> bool {
    fn has_all<T: Ord>(part: &[T], whole: &[T]) -> bool {
        part.iter().all(|row| whole.binary_search(row).is_ok())
    }
    let has_table = |part: &Option<_>, whole: &Option<_>| part.is_none() || part == whole;
    let has_injectivity = match (&part.injectivity, &whole.injectivity) {
        (Some(part), Some(whole)) => {
            has_all(&part.primes, &whole.primes)
                && (whole.all_primes || !part.all_primes)
                && part
                    .rows()
                    .all(|row| whole.rows().any(|other| other == row))
        }
        (part, _) => part.is_none(),
    };
    let mut bounds = part.rational_points.iter();
    has_injectivity
        && has_table(&part.classification, &whole.classification)
        && has_table(
            &part.classification_by_necklaces,
            &whole.classification_by_necklaces,
        )
        && has_all(&part.counts, &whole.counts)
        && has_all(&part.fibre_counts, &whole.fibre_counts)
        && has_all(&part.comparisons, &whole.comparisons)
        && has_all(&part.necklaces, &whole.necklaces)
        && has_all(&part.fibres, &whole.fibres)
        && bounds.all(|row| has_bounds_within(&whole.rational_points, row))
        && has_all(&part.meetings, &whole.meetings)
        && has_all(&part.point_lists, &whole.point_lists)
        && has_all(&part.endomorphisms, &whole.endomorphisms)
        && has_all(&part.named_curves, &whole.named_curves)
}

fn union<T: Ord>(mut rows: Vec<T>, others: Vec<T>) -> Vec<T> {
    rows.extend(others);
    rows.sort();
    rows.dedup();
    rows
}

/// Whether these sorted rows have bounds for the same p and j that imply those of `row`.
fn has_bounds_within(rows: &[RationalPointsClaim], row: &RationalPointsClaim) -> bool {
    let subject = (row.p, &row.field, &row.j);
    let place = rows.binary_search_by(|other| (other.p, &other.field, &other.j).cmp(&subject));
    place.is_ok_and(|i| row.least <= rows[i].least && rows[i].most <= row.most)
}

/// Whether injectivity, which is about l >= 5, is certified for every p that the commutator bound
/// leaves open.
fn covers_all_primes(statement: &Statement) -> bool {
    let mut open = classification::open_levels(5);
    let claim = statement.injectivity.as_ref();
    claim.is_some_and(|claim| open.all(|p| claim.primes.contains(&p)))
}

/// The fields in which these sorted rows have every j, with their numbers of points.
fn point_lists(fibres: &[FibreClaim]) -> Vec<CountClaim> {
    let mut lists = Vec::new();
    for rows in fibres.chunk_by(|a, b| (a.p, a.q, &a.modulus) == (b.p, b.q, &b.modulus)) {
        let FibreClaim { p, q, .. } = rows[0];
        let by_j = rows.chunk_by(|a, b| a.j == b.j);
        let sizes = Vec::from_iter(by_j.map(|twists| u64::from(twists[0].points)));
        // The rows of an archive that is being extended have not been audited.
        if sizes.len() == q as usize && p > 0 {
            let count = sizes.iter().sum::<u64>() + count::cusps(p.into(), q.into());
            lists.push(CountClaim { p, q, count });
        }
    }
    lists.dedup();
    lists
}
