//! The ways to write an archive.

use std::path::Path;

use necklace_check::{
    Audit,
    format::{Certificate, Encoding},
};

use super::{
    accepted::{Accepted, check},
    companions,
    draft::Draft,
    merge::write_union,
    ownership,
    replacement::Replacement,
    workspace::Workspace,
};
use crate::{
    Result,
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
    add(dir.as_ref(), certificates)
}

/// Refuses, ahead of long work, a `dir` that could not become an archive.
pub(crate) fn require_usable(dir: &Path) -> Result<()> {
    Workspace::claim(dir).map(drop)
}

/// Makes `dir` an archive of `certificates` and of all that it proved before. It keeps its
/// encoding, and a bundle stays one.
pub(super) fn add(dir: &Path, certificates: Vec<Certificate>) -> Result<Audit> {
    let workspace = Workspace::claim(dir)?;
    let target = workspace.target();
    // Even the remains of an archive are audited, so that no claim is dropped in silence.
    let is_new = ownership::holds_only_litter(target);
    let is_bundle = target.join(companions::GUIDE).exists();
    let existing = (!is_new).then(|| check(dir)).transpose()?;

    let names = existing.iter().flat_map(Accepted::certificate_names);
    let encoding = names.filter_map(Encoding::of_certificate).next();
    let claim = (existing.iter()).find_map(|old| old.audit().statement.injectivity.as_ref());
    let all_primes = claim.is_some_and(|claim| claim.all_primes);

    let draft = Draft::new(workspace, encoding.unwrap_or(Encoding::Json), all_primes);
    write_union(&draft, existing.as_slice(), certificates)?;
    if is_bundle {
        draft.add_companions()?;
    }
    draft.publish().map(|(audit, _)| audit)
}
