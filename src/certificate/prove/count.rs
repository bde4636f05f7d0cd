//! The certificate of a number of points.

use necklace_check::{
    format::{self, Certificate, Records},
    limits,
};

use crate::{
    Error, Result,
    arithmetic::finite::Finite,
    modular::count::{self, Census, FieldSize, OddPrime, Witness},
    parallel, progress,
};

/// Refuses a count that the format or the checker cannot take.
pub(crate) fn check_range(p: OddPrime, field: FieldSize) -> Result<()> {
    field.check_prime_to(p)?;
    let p = p.get();
    let q = field.get();
    let max_p = limits::MAX_P;
    let max_q = limits::MAX_COUNT_Q;
    if q < 5 || !field.is_prime() || q > max_q.into() || p > max_p.into() {
        return Err(Error::PastLimit(format!(
            "p = {p} and q = {q} are past the limits of a certificate: it needs p <= {max_p} and \
             a prime q from 5 to {max_q}, for example p = 13 and q = 47"
        )));
    }
    Ok(())
}

/// Proves #X(F_q), and #X_j for the residues j in `fibres`.
pub(crate) fn certify(p: u32, q: u32, fibres: &[u32]) -> Result<format::Count> {
    let level = OddPrime::new(p.into())?;
    let field = FieldSize::new(q.into())?;
    check_range(level, field)?;
    let census = Census::new(level, field)?;
    // A fibre has at most p(p - 1)/2 points.
    let mut fibres: Vec<_> = fibres
        .iter()
        .map(|&j| [j, census.fibres[j as usize] as u32])
        .collect();
    fibres.sort_unstable();
    fibres.dedup();
    Ok(format::Count {
        q,
        count: census.total,
        fibres,
        traces: census.traces,
        scalars: census.witnesses.iter().map(record).collect(),
    })
}

pub(super) fn record((j, index, witness): &(u32, usize, Witness)) -> format::ScalarWitness {
    format::ScalarWitness {
        j: *j,
        index: *index as u32,
        scalar: witness.is_scalar(),
        torsion: torsion(witness),
    }
}

pub(super) fn torsion(witness: &Witness) -> format::Torsion {
    let field = witness.curve.ring();
    let point = |point: &[Vec<u32>; 2]| point.each_ref().map(|c| field.coordinates(c));
    format::Torsion {
        modulus: field.modulus().to_vec(),
        twist: field.coordinates(witness.curve.w()),
        points: witness.points.iter().map(point).collect(),
    }
}

/// The certificates of a table of counts, with the number above every j if `fibres`.
pub(crate) fn table(levels: &[u64], sizes: &[u64], fibres: bool) -> Result<Vec<Certificate>> {
    let mut pairs = count::pairs(levels, sizes)?;
    pairs.sort_by_key(|(p, _)| p.get());
    for &(p, field) in &pairs {
        check_range(p, field)?;
    }
    progress::stage("proving", Some(pairs.len() as u64));
    let record = |&(p, field): &(OddPrime, FieldSize)| {
        let q = field.get() as u32;
        let fibres = Vec::from_iter(0..if fibres { q } else { 0 });
        certify(p.word(), q, &fibres).inspect(|_| progress::step())
    };
    let mut certificates = Vec::new();
    for row in pairs.chunk_by(|a, b| a.0 == b.0) {
        let records: Result<_> = parallel::map(row, record);
        let p = row[0].0.word();
        let records = records?;
        certificates.push(Certificate::Counts(Records { p, records }));
    }
    Ok(certificates)
}
