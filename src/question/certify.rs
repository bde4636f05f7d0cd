//! Adds to an archive the claims that more than one question makes.

use std::path::Path;

use necklace_check::format::{Certificate, Records};

use crate::{Intersection, Level, Pearls, Result, archive, progress, prove};

/// Proves the fibre of the curve that has these pearls.
pub(super) fn fibre(dir: &Path, level: &Level, pearls: &Pearls) -> Result<()> {
    progress::stage("proving", None);
    let records = vec![prove::fibres::certify(level, pearls)?];
    let fibres = Certificate::Fibres(Records {
        p: level.p(),
        records,
    });
    archive::add(dir, vec![prove::curves::certify(), fibres]).map(drop)
}

/// Proves at which primes other than p the divisors meet, but not how deeply.
pub(super) fn meetings(dir: &Path, intersections: &[Intersection]) -> Result<()> {
    archive::add(dir, vec![prove::meetings::certify(intersections)?]).map(drop)
}
