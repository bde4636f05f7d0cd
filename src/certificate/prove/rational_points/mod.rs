//! The certificates about one j in a number field K: the number of points of X(K) above it, and
//! its complex multiplication.

mod adic;
mod endomorphism;
mod exclusion;
mod field;
mod function;
mod irreducible;
mod model;
mod pearls;
mod recognise;
mod search;
mod upper;

use std::cell::OnceCell;

use necklace_check::{
    format::{
        Certificate, EndomorphismWitness, Integer, LocalFactors, PointBounds, Rational, Records,
    },
    limits::MAX_P,
};

use super::curves;
use crate::{
    EllipticCurve, Error, Level, Result,
    arithmetic::algebra::integers::legendre,
    elliptic::cm::{CmPoint, discriminant_of},
};
pub(crate) use field::{coordinates, polynomial};
use search::{Goal, Search};

pub(crate) struct Bounds {
    pub(crate) record: PointBounds,
    /// Why the bounds differ, if they do.
    pub(crate) gap: Option<String>,
}

/// The j-invariant of a curve, with the witnesses that serve every p.
pub(crate) struct Invariant<'a> {
    curve: &'a EllipticCurve,
    field: Vec<Integer>,
    j: Vec<Rational>,
    irreducible: Option<LocalFactors>,
    /// The witness, or the clause that says why there is none.
    endomorphism: OnceCell<std::result::Result<EndomorphismWitness, String>>,
}

impl<'a> Invariant<'a> {
    pub(crate) fn new(curve: &'a EllipticCurve) -> Result<Self> {
        Ok(Self {
            curve,
            field: polynomial(curve.field())?,
            j: coordinates(curve.j())?,
            irreducible: irreducible::certify(curve.field())?,
            endomorphism: OnceCell::new(),
        })
    }

    /// For a curve whose order has discriminant d.
    pub(crate) fn endomorphism(&self, d: i64) -> std::result::Result<&EndomorphismWitness, &str> {
        let d = i32::try_from(d).expect("the class number is at most 12");
        let witness = self
            .endomorphism
            .get_or_init(|| endomorphism::certify(self, d));
        witness.as_ref().map_err(String::as_str)
    }

    /// The certificates that one record needs, its own included.
    pub(crate) fn certificates(&self, p: u32, record: PointBounds) -> Vec<Certificate> {
        let mut certificates = Vec::new();
        if record.by_cm {
            certificates.push(match self.endomorphism.get() {
                Some(Ok(witness)) => Certificate::Endomorphisms(vec![witness.clone()]),
                _ => curves::certify(),
            });
        }
        let records = vec![record];
        certificates.push(Certificate::RationalPoints(Records { p, records }));
        certificates
    }

    /// Bounds that are as close as we can bring them to the number of points, if that was computed.
    pub(crate) fn bounds(&self, level: &Level, computed: Option<usize>) -> Result<Bounds> {
        let p = level.p();
        if p > MAX_P {
            return Err(Error::PastLimit(format!(
                "p = {p} is past the limits of a certificate: it needs p <= {MAX_P}, for example p = 13"
            )));
        }
        let j = self.curve.j();
        let mut gaps = Vec::new();
        let cm = match computed {
            Some(0) => CmPoint::above(p, j).len(),
            _ => self.cm_points(p, &mut gaps)?,
        };
        let points = computed.unwrap_or(cm);
        let (upper, most) = upper::certify(p, j, points as u32)?;
        if !(cm..=most as usize).contains(&points) {
            return Err(Error::Internal(format!(
                "for p = {p} and j = {j}, the number of points was computed as {points}, but lies \
                 between {cm} and {most}"
            )));
        }
        let mut record = PointBounds {
            field: self.field.clone(),
            j: self.j.clone(),
            least: cm as u32,
            most,
            by_cm: cm > 0,
            irreducible: self.irreducible.clone(),
            upper: Some(upper),
            lower: None,
            multiplier: None,
        };
        let goal = Goal {
            points,
            by_values: cm < points,
            by_exclusion: points < most as usize,
        };
        if goal.by_values || goal.by_exclusion {
            let search = Search::new(level, self.curve);
            gaps.extend(
                search
                    .and_then(|search| search.sharpen(&mut record, goal))
                    .err(),
            );
        }
        let PointBounds { least, most, .. } = record;
        let gap = (least < most).then(|| {
            let causes = gaps.join("; and ");
            format!("the certificate proves only that there are {least} to {most} points: {causes}")
        });
        Ok(Bounds { record, gap })
    }

    /// The number of CM points above j that can be shown. If one cannot, `gaps` is told why.
    fn cm_points(&self, p: u32, gaps: &mut Vec<String>) -> Result<usize> {
        let j = self.curve.j();
        if j.to_rational().is_some() {
            return Ok(CmPoint::above(p, j).len());
        }
        let Some(d) = discriminant_of(j)?.filter(|&d| legendre(d, p) == -1) else {
            return Ok(0);
        };
        let witness = self.endomorphism(d);
        gaps.extend(witness.err().map(String::from));
        Ok(usize::from(witness.is_ok()))
    }
}
