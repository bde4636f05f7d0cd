//! The certificate of a number of points.

use necklace_check::{format, limits};

use crate::{
    Error, Result,
    count::{Census, FieldSize, OddPrime, Witness},
    finite::Finite,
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
