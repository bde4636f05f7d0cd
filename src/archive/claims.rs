//! Reads the statement off the certificates.

use necklace_check::format::{
    Certificate, CollisionClaim, ComparisonClaim, CountClaim, Fibre, FibreClaim, FibreCountClaim,
    InjectivityClaim, NecklaceClaim, Records, Statement,
};

use crate::{algebra::integers::is_prime, cm::CURVES, count, prove::classification};

/// What the certificates seen so far claim, whatever the order in which they came.
#[derive(Default)]
pub(super) struct Claims {
    unsorted: Statement,
}

impl Claims {
    pub(super) fn note(&mut self, certificate: &Certificate) {
        let statement = &mut self.unsorted;
        match certificate {
            Certificate::Classification(witnesses) => {
                statement.classification = Some(classification::claim(witnesses));
            }
            Certificate::Injectivity(file) => note_collisions(statement, file),
            &Certificate::Counts(Records { p, ref records }) => {
                for record in records {
                    let q = record.q;
                    let count = record.count;
                    statement.counts.push(CountClaim { p, q, count });
                    let fibres = record.fibres.iter().map(|&[j, count]| {
                        let count = count.into();
                        FibreCountClaim { p, q, j, count }
                    });
                    statement.fibre_counts.extend(fibres);
                }
            }
            &Certificate::Comparisons(Records { p, ref records }) => {
                let rows = records.iter().map(|record| ComparisonClaim {
                    p,
                    l: record.l,
                    points: record.points,
                    equal: record.equal,
                });
                statement.comparisons.extend(rows);
            }
            &Certificate::Necklaces(Records { p, ref records }) => {
                let rows = records.iter().map(|record| NecklaceClaim {
                    p,
                    j: record.j.clone(),
                    gamma: record.gamma,
                    d: record.d.clone(),
                });
                statement.necklaces.extend(rows);
            }
            Certificate::Fibres(file) => {
                let rows = file.records.iter().map(|record| record.claim(file.p));
                statement.fibres.extend(rows);
            }
            Certificate::RationalPoints(file) => {
                let rows = file.records.iter().map(|record| record.claim(file.p));
                statement.rational_points.extend(rows);
            }
            Certificate::Meetings(file) => {
                let rows = file.records.iter().map(|record| record.claim(file.p));
                statement.meetings.extend(rows);
            }
            _ => {}
        }
    }

    pub(super) fn has_classification(&self) -> bool {
        self.unsorted.classification.is_some()
    }

    pub(super) fn need_curves(&self) -> bool {
        let claims = &self.unsorted;
        claims.injectivity.is_some()
            || !claims.comparisons.is_empty()
            || !claims.fibres.is_empty()
            || claims.rational_points.iter().any(|row| row.by_cm)
    }

    /// Whether injectivity is certified for every p that the commutator bound leaves open: a
    /// collision needs l p^2 <= D1 D2/4, with l >= 5.
    fn cover_all_primes(&self) -> bool {
        let [.., next, last] = &CURVES;
        let product = u64::from((next.d * last.d).unsigned_abs());
        let open = (5..).take_while(|&p: &u32| 4 * 5 * u64::from(p).pow(2) <= product);
        let mut open = open.filter(|&p| is_prime(p.into()));
        let claim = self.unsorted.injectivity.as_ref();
        claim.is_some_and(|claim| open.all(|p| claim.primes.contains(&p)))
    }

    /// With `all_primes`, it claims injectivity for every p if the certificates are enough.
    pub(super) fn into_statement(self, all_primes: bool) -> Statement {
        let all_primes = all_primes && self.cover_all_primes();
        let mut statement = self.unsorted;
        if let Some(claim) = &mut statement.injectivity {
            claim.all_primes = all_primes;
            claim.primes.sort();
            claim.collisions.sort();
            claim.ramified_collisions.get_or_insert_default().sort();
        }
        statement.counts.sort();
        statement.fibre_counts.sort();
        statement.comparisons.sort();
        statement.necklaces.sort();
        statement.fibres.sort();
        statement.rational_points.sort();
        statement.meetings.sort();
        statement.point_lists = point_lists(&statement.fibres);
        if all_primes && classification::has_small_fibres(&statement.fibres) {
            statement.classification_by_necklaces = statement.classification.clone();
        }
        statement
    }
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

fn note_collisions(statement: &mut Statement, file: &Records<Fibre>) {
    let claim = statement.injectivity.get_or_insert(InjectivityClaim {
        primes: Vec::new(),
        all_primes: false,
        collisions: Vec::new(),
        ramified_collisions: None,
    });
    claim.primes.push(file.p);
    for fibre in &file.records {
        for pair in fibre.pairs.iter().filter(|pair| pair.collision.is_some()) {
            let rows = if pair.points.iter().any(|name| name.ramified) {
                claim.ramified_collisions.get_or_insert_default()
            } else {
                &mut claim.collisions
            };
            rows.push(CollisionClaim {
                p: file.p,
                l: fibre.l,
                j: fibre.j,
                points: pair.points,
            });
        }
    }
}
