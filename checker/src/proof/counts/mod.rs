//! The `counts` certificate: #X(F_q) for prime q, fibre by fibre.

pub(crate) mod fibre;
mod scalar;

use crate::arith::{increases, multiply};
use crate::error::Result;
use crate::format::{Count, CountClaim, FibreCountClaim, Records};
use crate::limits::MAX_COUNT_Q;
use crate::schedule::Schedule;
use fibre::FibreCounter;

pub(crate) fn check(
    file: &Records<Count>,
    schedule: Schedule,
) -> Result<(Vec<CountClaim>, Vec<FibreCountClaim>)> {
    let p = file.p;
    let records = &file.records;
    ensure!(
        !records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    ensure!(
        increases(records.iter().map(|record| record.q)),
        Obligations,
        "q does not increase"
    );
    let are_small = records.iter().all(|record| record.q <= MAX_COUNT_Q);
    ensure!(are_small, PastLimit: Obligations, "q is past the limit of {MAX_COUNT_Q}");
    schedule.map(records, |record| {
        check_record(p, record).map_err(|e| e.at_q(record.q))
    })?;

    let mut counts = Vec::new();
    let mut fibre_counts = Vec::new();
    for record in records {
        let q = record.q;
        counts.push(CountClaim {
            p,
            q,
            count: record.count,
        });
        for &[j, size] in &record.fibres {
            fibre_counts.push(FibreCountClaim {
                p,
                q,
                j,
                count: size.into(),
            });
        }
    }
    Ok((counts, fibre_counts))
}

fn check_record(p: u32, record: &Count) -> Result<()> {
    let q = record.q;
    let mut counter = FibreCounter::new(p, q, &record.scalars)?;
    let is_complete = record.traces.len() == q as usize;
    ensure!(
        is_complete,
        Traces,
        "there is not one list of traces for each j"
    );
    let mut sizes = Vec::new();
    for (j, traces) in (0..).zip(&record.traces) {
        sizes.push(counter.size(j, traces).map_err(|e| e.at_j(j))?);
    }
    counter.finish()?;

    let are_ordered = increases(record.fibres.iter().map(|&[j, _]| j));
    ensure!(are_ordered, Count, "the fibres do not increase");
    for &[j, size] in &record.fibres {
        ensure!(
            sizes.get(j as usize) == Some(&size),
            Count,
            "#X_j is not {size} for j = {j}"
        );
    }
    let affine: u64 = sizes.into_iter().map(u64::from).sum();
    let count = affine + u64::from(cusps(p, q));
    ensure!(
        record.count == count,
        Count,
        "the number of points is {count}"
    );
    Ok(())
}

/// The number of cusps over F_q. Galois permutes the (p - 1)/2 cusps as it does the conjugates of
/// zeta_p + 1/zeta_p (Serre), so they are rational exactly when q = 1 or -1 mod p.
pub(crate) fn cusps(p: u32, q: u32) -> u32 {
    if multiply(q, q, p) == 1 {
        (p - 1) / 2
    } else {
        0
    }
}
