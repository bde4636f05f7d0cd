//! Which claims follow from the facts. An archive's statement and a reader's are judged alike.
//!
//! A claim that does not follow is either false, if the facts show the opposite, or just not proved
//! here. A refusal says which, or else names the rule by which the claim has no meaning.

mod by_necklaces;
mod collisions;
mod number_fields;
mod points;
pub(crate) mod sieve;

use crate::claim::Statement;
use crate::error::Result;
use crate::proof::{CmCurves, Fact, Shown, cm_points};
use by_necklaces::{Necklaces, Table};
use collisions::{Collisions, Meetings};
use number_fields::KnownInvariants;
use points::KnownPoints;

/// How a refusal starts if the facts show the opposite of a claim.
pub const FALSE: &str = "the claim is false";
/// How it starts if they do not decide the claim.
pub const UNPROVED: &str = "not proved here";

/// All that some witnesses have shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Facts {
    collisions: Collisions,
    points: KnownPoints,
    invariants: KnownInvariants,
}

/// A statement whose every claim is proved. Only [`Facts::prove`] makes one.
#[derive(Debug)]
pub struct Proved<'a>(&'a Statement);

impl<'a> Proved<'a> {
    /// What is proved.
    pub fn statement(&self) -> &'a Statement {
        self.0
    }
}

impl Facts {
    /// Gathers facts, in any order. Two routes to one verdict must agree.
    pub fn new(curves: Option<CmCurves>, facts: impl IntoIterator<Item = Fact>) -> Result<Self> {
        // Every fact about CM points rests on their list, which for these p is not trusted.
        cm_points::confirm(5)?;
        cm_points::confirm(7)?;

        let mut invariants = KnownInvariants::new(curves.clone());
        let mut necklaces = Necklaces {
            curves,
            ..Necklaces::default()
        };
        let mut by_forms = None;
        let mut meetings = Meetings::new();
        let mut points = KnownPoints::default();
        for Fact(shown) in facts {
            match shown {
                Shown::Forms(sporadic) => by_forms = Some(Table::from_iter(sporadic)),
                Shown::Meeting(row) => {
                    meetings.insert((row.p, row.points), row.primes);
                }
                Shown::Fibre(cm, whole) => {
                    necklaces.fibres.entry((cm.p, cm.l)).or_default().push(cm);
                    if let Some(row) = whole {
                        points.add_fibre(*row);
                    }
                }
                Shown::Count(count, fibres) => points.add_count(count, fibres),
                Shown::Necklace(row) => points.add_necklace(row),
                Shown::Bounds(row) => invariants.add_bounds(row),
                Shown::Endomorphism(row) => invariants.add_endomorphism(row),
            }
        }
        let collisions = Collisions::new(necklaces, by_forms, meetings)?;
        Ok(Self {
            collisions,
            points,
            invariants,
        })
    }

    /// Proves every claim of the statement, or refuses the first that does not follow. Rows, and
    /// the points in a row, may come in any order.
    pub fn prove<'a>(&self, statement: &'a Statement) -> Result<Proved<'a>> {
        ensure!(
            *statement != Statement::default(),
            Statement,
            "it claims nothing"
        );
        // With no `..` here, the compiler sees to it that no kind of claim is passed over.
        let Statement {
            classification,
            injectivity,
            counts,
            fibre_counts,
            comparisons,
            necklaces,
            classification_by_necklaces,
            fibres,
            rational_points,
            meetings,
            point_lists,
            endomorphisms,
            named_curves,
        } = statement;
        let Self {
            collisions,
            points,
            invariants,
        } = self;

        if let Some(claim) = classification {
            collisions.prove_classification(claim)?;
        }
        if let Some(claim) = injectivity {
            collisions.prove_injectivity(claim)?;
        }
        if let Some(claim) = classification_by_necklaces {
            collisions.prove_classification_by_necklaces(claim)?;
        }
        for row in comparisons {
            let outcome = collisions.prove_comparison(row);
            outcome.map_err(|e| e.at_p(row.p).at_l(row.l).at_d(&row.points))?;
        }
        for row in meetings {
            let outcome = collisions.prove_meeting(row);
            outcome.map_err(|e| e.at_p(row.p).at_d(&row.points))?;
        }
        for row in counts {
            points
                .prove_count(row)
                .map_err(|e| e.at_p(row.p).at_q(row.q))?;
        }
        for row in point_lists {
            let outcome = points.prove_point_list(row);
            outcome.map_err(|e| e.at_p(row.p).at_q(row.q))?;
        }
        for row in fibre_counts {
            let outcome = points.prove_fibre_count(row);
            outcome.map_err(|e| e.at_p(row.p).at_q(row.q).at_j(row.j))?;
        }
        for row in fibres {
            points
                .prove_fibre(row)
                .map_err(|e| e.at_p(row.p).at_q(row.q))?;
        }
        for row in necklaces {
            points.prove_necklace(row).map_err(|e| e.at_p(row.p))?;
        }
        for row in rational_points {
            invariants.prove_bounds(row).map_err(|e| e.at_p(row.p))?;
        }
        for row in endomorphisms {
            invariants.prove_endomorphism(row)?;
        }
        for row in named_curves {
            invariants.prove_named_curve(row)?;
        }
        Ok(Proved(statement))
    }
}
