//! What one question added to an archive.

use std::{collections::BTreeSet, path::Path};

use necklace_check::format::{Certificate, Claims, NamedCurveClaim, Statement};

use super::{claims::complete, write::add};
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
        Self::with_names(dir, certificates, Vec::new())
    }

    /// The same for a table, whose curves the archive is to name.
    pub(crate) fn with_names(
        dir: &Path,
        certificates: Vec<Certificate>,
        named_curves: Vec<NamedCurveClaim>,
    ) -> Result<Self> {
        let mut asked = Claims::default();
        for certificate in &certificates {
            asked.note(certificate);
        }
        let mut claims = complete(asked.into_statement(), false);
        claims.named_curves.clone_from(&named_curves);
        let audit = add(dir, certificates, named_curves)?;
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
        settle(
            &mut claims.endomorphisms,
            accepted.endomorphisms,
            Clone::clone,
        );
        settle(
            &mut claims.named_curves,
            accepted.named_curves,
            Clone::clone,
        );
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Error, Level, certificate::prove};

    fn compare(p: u64, l: u64, names: [&str; 2], equal: bool) -> Result<()> {
        let root = tempfile::tempdir().unwrap();
        let points = names.map(|name| name.parse().unwrap());
        let added = prove::comparison::certify(&Level::new(p)?, l, points, equal)
            .and_then(|certificates| Addition::make(&root.path().join("certs"), certificates));
        assert!(added.is_ok() || root.path().read_dir().unwrap().next().is_none());
        added.map(drop)
    }

    #[test]
    fn a_false_verdict_is_never_added() {
        for (l, names, equal) in [
            (2, ["-28", "-7"], true),
            (2, ["-3r", "-8"], true),
            (2, ["-3", "-3r"], false),
            (2, ["-8", "-8"], true),
            (3, ["-7", "-8"], false),
            (3, ["-7", "-28"], false),
            (3, ["-43", "-67"], true),
            (7, ["-7", "-163"], true),
        ] {
            let opposite = compare(5, l, names, !equal);
            assert!(matches!(opposite, Err(Error::Rejected(_))), "{names:?}");
        }
    }

    #[test]
    fn comparisons_at_2_and_3_stay_within_the_classification() {
        // No pearl is computed, so p is held to the checker's limit alone.
        compare(509, 3, ["-3", "-27"], true).unwrap();
        let large = compare(521, 2, ["-3", "-12"], true);
        assert!(matches!(large, Err(Error::PastLimit(_))));
        let three = compare(3, 2, ["-4", "-16"], true);
        assert!(matches!(three, Err(Error::BadInput(cause)) if cause.contains("p >= 5")));
        let split = compare(5, 2, ["-4", "-16"], true);
        assert!(matches!(split, Err(Error::NoSuchObject(_))));
    }
}
