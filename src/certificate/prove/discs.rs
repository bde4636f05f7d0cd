//! The certificates of a whole list of points, and of a table of primes.

use necklace_check::{
    format::{Certificate, Records},
    limits::MAX_RECORDS,
};

use super::{classification, count, curves, whole_fibre};
use crate::{
    Error, Fibre, Level, Pearls, Result,
    modular::count::{FieldSize, OddPrime},
    modular::discs::{Discs, Occupancy},
    parallel, progress,
};

/// The fibre above every j, the empty ones too. With the cusps they are all of X(F_q).
pub(crate) fn list(discs: &Discs) -> Result<Vec<Certificate>> {
    let Discs { level, q, .. } = discs;
    if *q > MAX_RECORDS as u64 {
        return Err(Error::PastLimit(format!(
            "q = {q} is past the limit of {MAX_RECORDS} for the certificate of every point"
        )));
    }
    discs.require_room_for_pearls()?;
    let pearls: Result<Vec<Pearls>> = parallel::map(discs.sizes.iter(), |(j, _)| {
        let pearls = Fibre::above(level, *q, &j)?.pearls().clone();
        whole_fibre::require_certifiable(level, &pearls)?;
        Ok(pearls)
    });
    let pearls = pearls?;
    progress::stage("proving", Some(*q));
    let records: Result<Vec<_>> = parallel::map(&pearls, |pearls| {
        whole_fibre::certify(level, pearls).inspect(|_| progress::step())
    });
    let mut records = records?;
    records.sort_by(|a, b| a.j.cmp(&b.j));
    let p = level.p();
    Ok(vec![
        curves::certify(),
        Certificate::Fibres(Records { p, records }),
    ])
}

/// The number of discs for each prime, and the classification, which says where CM points meet.
pub(crate) fn table(level: &Level, rows: &[Occupancy]) -> Result<Vec<Certificate>> {
    let p = level.p();
    let (small, large): (Vec<_>, Vec<_>) = rows.iter().map(|row| row.l).partition(|&l| l < 5);
    for &l in &large {
        count::check_range(OddPrime::new(p.into())?, FieldSize::new(l)?)?;
    }
    let mut certificates = vec![classification::certify()];
    // A count has no certificate at 2 and 3, where the fibres are few.
    for l in small {
        let proofs = list(&Discs::new(level, l)?).map_err(|error| match error {
            Error::PastLimit(cause) => {
                Error::PastLimit(format!("for l = {l}, {cause}; start the table at l = 5"))
            }
            error => error,
        });
        certificates.extend(proofs?);
    }
    if !large.is_empty() {
        let records: Result<_> = parallel::map(large, |l| count::certify(p, l as u32, &[]));
        certificates.push(Certificate::Counts(Records {
            p,
            records: records?,
        }));
    }
    Ok(certificates)
}
