//! What one question added to an archive.

use std::{collections::BTreeSet, path::Path};

use necklace_check::format::{Certificate, Claims, Statement};

use super::{claims::statement, write::add};
use crate::Result;

/// The part of an accepted archive that some new certificates are about.
pub(crate) struct Addition {
    /// The digest of the whole archive.
    pub(crate) digest: String,
    /// Rows of the statement that the checker accepted. The certificates only pick them out.
    pub(crate) claims: Statement,
}

impl Addition {
    /// Adds `certificates` to the archive `dir`, or to a new one.
    pub(crate) fn make(dir: &Path, certificates: Vec<Certificate>) -> Result<Self> {
        let mut asked = Claims::default();
        for certificate in &certificates {
            asked.note(certificate);
        }
        let mut claims = statement(asked, false);
        let audit = add(dir, certificates)?;
        let accepted = audit.statement;

        claims.classification = claims.classification.and(accepted.classification);
        claims.injectivity = claims.injectivity.and(accepted.injectivity);
        settle(&mut claims.counts, accepted.counts, Clone::clone);
        settle(
            &mut claims.fibre_counts,
            accepted.fibre_counts,
            Clone::clone,
        );
        settle(&mut claims.comparisons, accepted.comparisons, Clone::clone);
        settle(&mut claims.fibres, accepted.fibres, Clone::clone);
        settle(&mut claims.point_lists, accepted.point_lists, Clone::clone);
        settle(&mut claims.meetings, accepted.meetings, Clone::clone);
        // The archive may have had another d, or better bounds.
        settle(&mut claims.necklaces, accepted.necklaces, |row| {
            (row.p, row.j.clone(), row.gamma)
        });
        settle(
            &mut claims.rational_points,
            accepted.rational_points,
            |row| (row.p, row.field.clone(), row.j.clone()),
        );
        Ok(Self {
            digest: audit.digest,
            claims,
        })
    }
}

/// Replaces `rows` by the accepted rows on the same subjects.
fn settle<T, K: Ord>(rows: &mut Vec<T>, mut accepted: Vec<T>, subject: impl Fn(&T) -> K) {
    let subjects = BTreeSet::from_iter(rows.iter().map(&subject));
    accepted.retain(|row| subjects.contains(&subject(row)));
    *rows = accepted;
}
