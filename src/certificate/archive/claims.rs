//! Reads the statement off the certificates.

use necklace_check::format::{Claims, CountClaim, FibreClaim, Statement};

use crate::{certificate::prove::classification, modular::count};

/// With `all_primes`, it claims injectivity for every p if the certificates are enough.
pub(super) fn statement(claims: Claims, all_primes: bool) -> Statement {
    let mut statement = claims.into_statement();
    let all_primes = all_primes && covers_all_primes(&statement);
    if let Some(claim) = &mut statement.classification {
        claim.families = classification::families();
    }
    if let Some(claim) = &mut statement.injectivity {
        claim.all_primes = all_primes;
    }
    statement.point_lists = point_lists(&statement.fibres);
    if all_primes && classification::has_small_fibres(&statement.fibres) {
        statement.classification_by_necklaces = statement.classification.clone();
    }
    statement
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
        if sizes.len() == q as usize {
            let count = sizes.iter().sum::<u64>() + count::cusps(p.into(), q.into());
            lists.push(CountClaim { p, q, count });
        }
    }
    lists.dedup();
    lists
}
