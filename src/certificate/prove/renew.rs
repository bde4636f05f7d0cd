//! Proves again what an archive proves on other models of the CM curves.
//!
//! A fibre's witnesses refer to the models and endomorphisms in `curves`, and an archive has one
//! such file. So archives that chose differently can be merged only with new witnesses.

use necklace_check::format::{Certificate, CmFibreRecord, FibreWitness};

use super::{curves, shared_fibre::SharedFibre, whole_fibre};
use crate::{
    CmPoint, Level, Pearls, Result,
    arithmetic::finite::{Finite, Fp, Fq},
    elliptic::curve::Curve,
    parallel,
};

/// A certificate of the same claims as an accepted one, on this prover's curves.
pub(crate) fn renew(mut certificate: Certificate) -> Result<Certificate> {
    let (p, fibres) = match &mut certificate {
        Certificate::Curves(_) => return Ok(curves::certify()),
        Certificate::Injectivity(file) => (file.p, Vec::from_iter(&mut file.records)),
        Certificate::Comparisons(file) => {
            let fibres = file.records.iter_mut().flat_map(|row| &mut row.fibre);
            (file.p, fibres.collect())
        }
        Certificate::Fibres(file) => {
            let renewed: Result<_> =
                parallel::map(&file.records, |record| renew_curve_fibre(file.p, record));
            file.records = renewed?;
            return Ok(certificate);
        }
        _ => return Ok(certificate),
    };
    let renewed: Result<()> = parallel::map(fibres, |fibre| renew_fibre(p, fibre));
    renewed.map(|()| certificate)
}

fn renew_fibre(p: u32, fibre: &mut CmFibreRecord) -> Result<()> {
    let [t, n] = fibre.gamma.map(i64::from);
    let level = Level::new(p.into())?.with_gamma(t, n)?;
    let names = fibre.points.iter().map(|point| point.name.to_string());
    let points: Vec<CmPoint> = names.map(|name| name.parse()).collect::<Result<_>>()?;
    let meeting = SharedFibre::new(Fp::new(fibre.l), fibre.j, &points);
    *fibre = meeting.expect("the fibre was accepted").certify(&level);
    Ok(())
}

fn renew_curve_fibre(p: u32, record: &FibreWitness) -> Result<FibreWitness> {
    let [t, n] = record.gamma.map(i64::from);
    let level = Level::new(p.into())?.with_gamma(t, n)?;
    let field = Fq::new(Fp::new(record.l), record.modulus.clone());
    let a_invariants = record.curve.each_ref().map(|a| field.element(a));
    let curve = Curve::new(field, a_invariants).expect("the fibre was accepted");
    whole_fibre::certify(&level, &Pearls::new(&level, &curve)?)
}
