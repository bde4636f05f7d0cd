//! The rows that an archive's statement has for each record. Nothing is checked here.

use num_traits::Zero;

use super::*;

/// What some certificates claim, whatever the order in which they came.
#[derive(Default)]
pub struct Claims(Statement);

impl Claims {
    /// Adds the rows of one certificate. The families of a classification have no record.
    pub fn note(&mut self, certificate: &Certificate) {
        let statement = &mut self.0;
        match certificate {
            Certificate::Curves(_) => {}
            Certificate::Classification(witnesses) => {
                let row = |&TernaryWitness { p, l, points, .. }: &_| SporadicClaim { p, l, points };
                statement.classification = Some(ClassificationClaim {
                    families: Vec::new(),
                    sporadic: witnesses.iter().map(row).collect(),
                });
            }
            Certificate::Endomorphisms(witnesses) => {
                let rows = witnesses.iter().map(|witness| EndomorphismClaim {
                    field: witness.field.clone(),
                    j: witness.j.clone(),
                    d: witness.d,
                });
                statement.endomorphisms.extend(rows);
            }
            Certificate::Injectivity(file) => {
                note_collisions(statement.injectivity.get_or_insert_default(), file);
            }
            &Certificate::Counts(Records { p, ref records }) => {
                for &Count {
                    q,
                    count,
                    ref fibres,
                    ..
                } in records
                {
                    statement.counts.push(CountClaim { p, q, count });
                    for &[j, size] in fibres {
                        let count = size.into();
                        statement
                            .fibre_counts
                            .push(FibreCountClaim { p, q, j, count });
                    }
                }
            }
            &Certificate::Comparisons(Records { p, ref records }) => {
                for &Comparison {
                    l, points, equal, ..
                } in records
                {
                    statement.comparisons.push(ComparisonClaim {
                        p,
                        l,
                        points,
                        equal,
                    });
                }
            }
            &Certificate::Necklaces(Records { p, ref records }) => {
                statement
                    .necklaces
                    .extend(records.iter().map(|record| NecklaceClaim {
                        p,
                        j: record.j.clone(),
                        gamma: record.gamma,
                        d: record.d.clone(),
                    }));
            }
            &Certificate::Fibres(Records { p, ref records }) => {
                statement
                    .fibres
                    .extend(records.iter().map(|record| record.claim(p)));
            }
            &Certificate::RationalPoints(Records { p, ref records }) => {
                let rows = records.iter().map(|record| RationalPointsClaim {
                    p,
                    field: record.field.clone(),
                    j: record.j.clone(),
                    least: record.least,
                    most: record.most,
                    by_cm: record.by_cm,
                });
                statement.rational_points.extend(rows);
            }
            &Certificate::Meetings(Records { p, ref records }) => {
                statement
                    .meetings
                    .extend(records.iter().map(|record| MeetingClaim {
                        p,
                        points: record.points,
                        primes: record.primes.clone(),
                    }));
            }
        }
    }

    /// The rows, in the order of the format.
    pub fn into_statement(self) -> Statement {
        let mut statement = self.0;
        if let Some(claim) = &mut statement.injectivity {
            claim.primes.sort_unstable();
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
        statement.endomorphisms.sort();
        statement
    }
}

fn note_collisions(claim: &mut InjectivityClaim, file: &Records<CmFibreRecord>) {
    claim.primes.push(file.p);
    for fibre in &file.records {
        for pair in fibre.pairs.iter().filter(|pair| pair.collision.is_some()) {
            let rows = match pair.points.iter().any(|name| name.ramified) {
                true => claim.ramified_collisions.get_or_insert_default(),
                false => &mut claim.collisions,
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

/// Whether an archive with this statement has the `curves` certificate.
pub fn needs_curves(statement: &Statement) -> bool {
    statement.injectivity.is_some()
        || !statement.comparisons.is_empty()
        || !statement.fibres.is_empty()
        || statement
            .rational_points
            .iter()
            .any(counts_rational_cm_points)
}

/// Whether the row's lower bound comes from the 13 curves. Above any other j, a CM point comes from
/// an endomorphism.
pub(crate) fn counts_rational_cm_points(row: &RationalPointsClaim) -> bool {
    row.by_cm && row.j.iter().skip(1).all(|c| c.0.is_zero())
}
