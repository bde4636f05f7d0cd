//! The `counts` certificate: #X(F_q) for prime q, fibre by fibre.

mod scalar;

use crate::arith::{increases, is_non_square, is_prime, multiply, trace_counter};
use crate::error::Result;
use crate::format::{Count, CountClaim, FibreCountClaim, Records, ScalarWitness};
use crate::limits::MAX_COUNT_Q;
use crate::proof::standard;
use crate::schedule::Schedule;

pub(crate) fn check(
    &Records { p, ref records }: &Records<Count>,
    schedule: Schedule,
) -> Result<(Vec<CountClaim>, Vec<FibreCountClaim>)> {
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
    ensure!(records.iter().all(|record| record.q <= MAX_COUNT_Q), PastLimit: Obligations,
        "q is past the limit of {MAX_COUNT_Q}");
    schedule.map(records, |record| {
        check_record(p, record).map_err(|e| e.at_q(record.q))
    })?;
    let (mut counts, mut fibre_counts) = (Vec::new(), Vec::new());
    for &Count {
        q,
        count,
        ref fibres,
        ..
    } in records
    {
        counts.push(CountClaim { p, q, count });
        let claim = |&[j, count]: &[u32; 2]| FibreCountClaim {
            p,
            q,
            j,
            count: count.into(),
        };
        fibre_counts.extend(fibres.iter().map(claim));
    }
    Ok((counts, fibre_counts))
}

fn check_record(p: u32, record: &Count) -> Result<()> {
    let q = record.q;
    let is_allowed = q >= 5 && q != p && is_prime(q);
    ensure!(
        is_allowed,
        Obligations,
        "q is not a prime of at least 5 other than p"
    );
    let is_complete = record.traces.len() == q as usize;
    ensure!(
        is_complete,
        Traces,
        "there is not one list of traces for each j"
    );
    let (count_trace, mut witnesses) = (trace_counter(q), record.scalars.iter());
    let mut sizes = Vec::new();
    for (j, traces) in (0..).zip(&record.traces) {
        let size = fibre_size(p, q, j, traces, &count_trace, &mut witnesses);
        sizes.push(size.map_err(|e| e.at_j(j))?);
    }
    ensure!(
        witnesses.next().is_none(),
        Scalar,
        "there are witnesses that no curve needs"
    );

    ensure!(
        increases(record.fibres.iter().map(|row| row[0])),
        Count,
        "the fibres do not increase"
    );
    for &[j, size] in &record.fibres {
        ensure!(
            sizes.get(j as usize) == Some(&size),
            Count,
            "#X_j is not {size} for j = {j}"
        );
    }
    // Galois permutes the cusps as it does the conjugates of zeta_p + 1/zeta_p (Serre).
    let cusps = if multiply(q, q, p) == 1 { p / 2 } else { 0 };
    let count: u64 = sizes.into_iter().chain([cusps]).map(u64::from).sum();
    ensure!(
        record.count == count,
        Count,
        "the number of points is {count}"
    );
    Ok(())
}

/// #X_j. By Burnside's lemma it is the mean, over the twists, of the rational necklaces, which
/// the paper's Lemma 3 reads off the class of Frobenius. Here p <= 2^9 and |a| < q < 2^15.
fn fibre_size<'a>(
    p: u32,
    q: u32,
    j: u32,
    traces: &[i32],
    count_trace: impl Fn([u32; 2]) -> i32,
    witnesses: &mut impl Iterator<Item = &'a ScalarWitness>,
) -> Result<u32> {
    let models = standard::curves(j, q);
    let counted: Vec<i32> = models.iter().copied().map(count_trace).collect();
    ensure!(
        counted == traces,
        Traces,
        "counting gives the traces {counted:?}"
    );
    let (mut necklaces, mut twists) = (0, 0);
    for (model, a) in models.into_iter().zip(counted) {
        let a = i64::from(a);
        let discriminant = a * a - 4 * i64::from(q);
        // Frobenius can be a scalar c only if (Frobenius - c)/p is an endomorphism.
        let is_scalar = discriminant % i64::from(p * p) == 0 && {
            let witness = witnesses.next().filter(|w| (w.j, w.index) == (j, twists));
            let missing = || {
                refuse!(
                    Rejected,
                    Scalar,
                    "the witness for curve {twists} is missing"
                )
            };
            scalar::check(p, q, model, a, witness.ok_or_else(missing)?)?
        };
        necklaces += match (a % i64::from(p) == 0, is_non_square(discriminant, p)) {
            (true, true) => (p + 3) / 2,
            (true, false) => (p - 1) / 2,
            (false, true) => 1,
            (false, false) if is_scalar => p * (p - 1) / 2,
            (false, false) => 0,
        };
        twists += 1;
    }
    Ok(necklaces / twists)
}
