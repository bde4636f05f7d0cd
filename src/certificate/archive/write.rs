//! The ways to write an archive.

use std::path::Path;

use necklace_check::{
    Audit,
    format::{Certificate, Encoding, NamedCurveClaim, Statement},
};

use super::{
    accepted::{Opened, check},
    claims, companions,
    draft::Draft,
    merge::{Untouched, write_union},
    ownership,
    replacement::Replacement,
    workspace::Workspace,
};
use crate::{
    Error, Result,
    certificate::prove::{self, Plan},
};

/// Makes `dir` an archive of `plan`, in the place of any that is there. If that one has other
/// claims, it is kept beside `dir`: see [`Replacement`].
///
/// # Errors
/// If `dir` may not be replaced, or cannot be written.
pub fn prove(dir: impl AsRef<Path>, plan: &Plan, encoding: Encoding) -> Result<Audit> {
    Replacement::new(dir).prove(plan, encoding)
}

/// Adds the [table](crate::count::table) of #X(F_q) to the archive `dir`, or to a new one, and with
/// `fibres` the number of points above every j.
///
/// # Errors
/// Unless each q is a prime from 5 on, with p and q within the checker's limits, and as for
/// [`check`] and [`prove()`] on `dir`.
pub fn add_counts(
    dir: impl AsRef<Path>,
    levels: &[u64],
    sizes: &[u64],
    fibres: bool,
) -> Result<Audit> {
    let certificates = prove::count::table(levels, sizes, fibres)?;
    add(dir.as_ref(), certificates, Vec::new())
}

/// Makes `dir` an archive of `certificates`, of `named_curves` and of all that it proved before.
/// It keeps its encoding, and a bundle stays one.
///
/// Only the new archive is audited. It claims all that the old one did, so a fault there shows.
pub(super) fn add(
    dir: &Path,
    certificates: Vec<Certificate>,
    named_curves: Vec<NamedCurveClaim>,
) -> Result<Audit> {
    let workspace = Workspace::claim(dir)?;
    // Even the remains of an archive are opened, so that no claim is dropped in silence.
    let is_new = ownership::holds_only_litter(workspace.target());
    let draft = if is_new {
        let draft = Draft::new(workspace, Encoding::Json, false);
        write_union(&draft, &[], certificates, Untouched::Rewritten)?;
        draft
    } else {
        let old = Opened::new(dir, dir.display().to_string())?;
        extend(workspace, &old, certificates)?
    };
    draft.carry(Statement {
        named_curves,
        ..Statement::default()
    });
    match draft.publish() {
        Ok((audit, _)) => Ok(audit),
        // If the fault is the old archive's, the message should name that.
        Err(error @ (Error::Rejected(_) | Error::BadInput(_))) if !is_new => {
            check(dir).and(Err(error))
        }
        Err(error) => Err(error),
    }
}

fn extend(workspace: Workspace, old: &Opened, certificates: Vec<Certificate>) -> Result<Draft> {
    let is_bundle = workspace.target().join(companions::GUIDE).exists();
    let mut names = old.archive.certificate_names().into_iter();
    let encoding = names.find_map(Encoding::of_certificate);
    let statement = old.archive.statement();

    // Whatever we would word otherwise must be true as it stands, or we would mend it unseen.
    let rows = claims::carry(statement.clone(), Statement::default());
    let rows = claims::complete(rows, claims::has_all_primes(statement));
    if rows != *statement {
        old.audit()?;
    }
    let draft = Draft::extending(workspace, encoding.unwrap_or(Encoding::Json), rows);
    write_union(&draft, &[old], certificates, Untouched::Copied)?;
    if is_bundle {
        draft.add_companions();
    }
    Ok(draft)
}
