//! Adds to an archive the claims that more than one question makes.

use std::path::Path;

use necklace_check::format::{Certificate, Records};

use crate::{
    Level, Pearls, Result,
    certificate::{archive::Addition, prove},
    progress,
    question::Certification,
};

/// What every listing of pearls shows beside the claim `fibres`.
pub(crate) const BESIDE_A_FIBRE: &str =
    "The trace of Frobenius and the j-invariants of the quotients are not proved.";

/// Adds the certificates to the archive, and says what the checker accepted of them.
pub(crate) fn add(dir: &Path, certificates: Vec<Certificate>) -> Result<Certification> {
    Ok(Certification::new(dir, &Addition::make(dir, certificates)?))
}

/// Proves the fibre of the curve that has these pearls.
pub(crate) fn fibre(dir: &Path, level: &Level, pearls: &Pearls) -> Result<Certification> {
    progress::stage("proving", None);
    let records = vec![prove::whole_fibre::certify(level, pearls)?];
    let fibres = Certificate::Fibres(Records {
        p: level.p(),
        records,
    });
    let mut certification = add(dir, vec![prove::curves::certify(), fibres])?;
    certification.leave_out(BESIDE_A_FIBRE);
    Ok(certification)
}
