//! The certificates for one pair of CM points.

use necklace_check::{
    format::{Certificate, Comparison, Records},
    limits::MAX_P,
};

use super::{
    classification, curves,
    shared_fibre::{SharedFibre, name},
};
use crate::{CmDivisor, CmPoint, Error, Level, Result, modular::local::check_l};

/// All that an archive needs to prove the verdict `equal` on two CM points mod `l`.
/// The checker then confirms that verdict, not a second one reached here.
///
/// From l = 5 on the proof is by necklaces. At 2 and 3 it is the classification.
pub(crate) fn certify(
    level: &Level,
    l: u64,
    mut points: [CmPoint; 2],
    equal: bool,
) -> Result<Vec<Certificate>> {
    let p = level.p();
    let field = match l {
        2 | 3 => require_classified(p, l).map(|()| None)?,
        _ => Some(check_l(level, l)?),
    };
    for point in points {
        let refuse =
            |cause| Error::BadInput(format!("there is no certificate for cm:{point}: {cause}"));
        CmDivisor::of_point(level, point)?
            .require_classical()
            .map_err(refuse)?;
    }
    points.sort();
    let l = l as u32;
    let j = points.map(|point| point.j().rem_euclid(l.into()) as u32);
    let meeting = field.and_then(|field| SharedFibre::new(field, j[0], &points));
    let records = vec![Comparison {
        l,
        points: points.map(name),
        j,
        equal,
        fibre: meeting.map(|meeting| meeting.certify(level)),
    }];
    let comparisons = Certificate::Comparisons(Records { p, records });
    let mut certificates = vec![curves::certify(), comparisons];
    certificates.extend(field.is_none().then(classification::certify));
    Ok(certificates)
}

fn require_classified(p: u32, l: u64) -> Result<()> {
    if p < 5 {
        Err(Error::BadInput(format!(
            "a certificate mod {l} rests on the classification of collisions, which needs p >= 5"
        )))
    } else if p > MAX_P {
        Err(Error::PastLimit(format!(
            "p = {p} is past the limit of {MAX_P} for a certificate"
        )))
    } else {
        Ok(())
    }
}
