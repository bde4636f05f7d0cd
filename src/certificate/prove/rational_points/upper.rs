//! The upper bound: the smallest fibre above a reduction of j.

use necklace_check::{format::UpperBound, limits::MAX_COUNT_Q};

use crate::{
    Algebraic, Error, Result,
    arithmetic::number_field::DegreeOnePrime,
    certificate::prove::count::record,
    modular::count::{OddPrime, SingleFibre},
    progress,
};

/// Some Galois images have no element that fixes only the rational points, so the search must end.
/// Only ordinary fibres count. With CM by D, all primes below about |D|/4 can be supersingular.
const ORDINARY_FIBRES: usize = 60;

/// The witness and the size of its fibre. No fibre can be smaller than `points`.
pub(super) fn certify(p: u32, j: &Algebraic, points: u32) -> Result<(UpperBound, u32)> {
    let level = OddPrime::new(p.into())?;
    let field = j.field();
    let ordinary_values = [0, 1728].into_iter().filter(|&c| field.integer(c) != *j);
    let avoided: Vec<u32> = ordinary_values.collect();
    let reduce = |prime: DegreeOnePrime| {
        let residue = prime.reduce(j)?;
        let has_new_automorphism = avoided.iter().any(|c| c % prime.q() == residue);
        (!has_new_automorphism).then_some((prime, residue))
    };
    let reductions = DegreeOnePrime::among(field, p, 5..=MAX_COUNT_Q).filter_map(reduce);

    let mut fibres = Vec::new();
    let mut seen = Vec::new();
    let mut ordinary = 0;
    for (prime, residue) in reductions {
        progress::checkpoint();
        // If j lies in a subfield, several primes above q give the same fibre.
        if seen.contains(&(prime.q(), residue)) {
            continue;
        }
        seen.push((prime.q(), residue));
        let fibre = SingleFibre::new(level, prime.base, residue);
        let is_sharp = fibre.size <= points.into();
        ordinary += usize::from(fibre.traces.iter().any(|&trace| trace != 0));
        fibres.push((prime, fibre));
        if is_sharp || ordinary == ORDINARY_FIBRES {
            break;
        }
    }
    let Some((prime, fibre)) = fibres.into_iter().min_by_key(|(_, fibre)| fibre.size) else {
        return Err(Error::PastLimit(format!(
            "j is past the limits of a certificate: it has good reduction at no prime of degree \
             one up to {MAX_COUNT_Q}"
        )));
    };
    let witness = UpperBound {
        q: prime.q(),
        root: prime.root,
        traces: fibre.traces,
        scalars: fibre.witnesses.iter().map(record).collect(),
    };
    // A fibre has at most p(p - 1)/2 points.
    Ok((witness, fibre.size as u32))
}
