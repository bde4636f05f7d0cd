//! #X(F_q) for a prime q, fibre by fibre.

pub(super) mod burnside;
mod scalar;

use alloc::vec::Vec;

use crate::arith::multiply;
use crate::claim::{CountClaim, FibreCountClaim};
use crate::error::Result;
use crate::witness::Count;
use burnside::FibreCounter;

/// Gives the number of points, and the sizes of the fibres that the record singles out.
pub(super) fn check(p: u32, record: &Count) -> Result<(CountClaim, Vec<FibreCountClaim>)> {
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

    let mut fibre_counts = Vec::new();
    for &[j, size] in &record.fibres {
        ensure!(
            sizes.get(j as usize) == Some(&size),
            Count,
            "#X_j is not {size} for j = {j}"
        );
        let count = size.into();
        fibre_counts.push(FibreCountClaim { p, q, j, count });
    }
    let affine: u64 = sizes.into_iter().map(u64::from).sum();
    let count = affine + u64::from(cusps(p, q));
    ensure!(
        record.count == count,
        Count,
        "the number of points is {count}"
    );
    Ok((CountClaim { p, q, count }, fibre_counts))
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
