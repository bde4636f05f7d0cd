//! The `fibres` certificate: every rational point above a curve over any finite field.
//!
//! See "Fibres" in `trust.md`.

mod cm;
mod combination;
mod points;

use crate::arith::{Curve, Field, Tower, increases, is_prime};
use crate::error::Result;
use crate::format::{CurveFibre, FibreClaim, PointName, Records};
use crate::limits::{MAX_FIBRE_L, MAX_L, max_field_degree};
use crate::proof::pearls::Pearls;
use crate::proof::torsion::{self, Basis};
use crate::proof::{cm_points, curves::CmCurves, gamma};
use crate::schedule::Schedule;

pub(crate) fn check(
    curves: &CmCurves,
    file: &Records<CurveFibre>,
    schedule: Schedule,
) -> Result<Vec<FibreClaim>> {
    let p = file.p;
    ensure!(
        !file.records.is_empty(),
        Obligations,
        "the certificate has no records"
    );
    let claims: Vec<FibreClaim> = file.records.iter().map(|record| record.claim(p)).collect();
    let are_ordered = increases(
        claims
            .iter()
            .map(|row| (row.q, &row.modulus, &row.j, &row.curve)),
    );
    ensure!(
        are_ordered,
        Obligations,
        "the fibres do not increase by q, modulus, j and curve"
    );
    let rational = cm_points::all_rational(p)?;
    schedule.map(&file.records, |record| {
        check_record(curves, p, &rational, record).map_err(|mut error| {
            error.message += &format!(", for j = {:?}", record.j);
            error.at_l(record.l)
        })
    })?;
    Ok(claims)
}

impl CurveFibre {
    /// What this is to show at the level p. The size of the field must be below 2^32.
    pub fn claim(&self, p: u32) -> FibreClaim {
        let mut groups: Vec<(u32, Vec<PointName>)> = Vec::new();
        for reduction in &self.cm {
            match groups
                .iter_mut()
                .find(|(point, _)| *point == reduction.point)
            {
                Some((_, names)) => names.push(reduction.name),
                None => groups.push((reduction.point, vec![reduction.name])),
            }
        }
        let degree = u32::try_from(self.modulus.len().saturating_sub(1)).unwrap_or(u32::MAX);
        FibreClaim {
            p,
            q: self.l.saturating_pow(degree),
            modulus: self.modulus.clone(),
            j: self.j.clone(),
            curve: self.curve.clone(),
            points: u32::try_from(self.points.len()).unwrap_or(u32::MAX),
            cm: groups.into_iter().map(|(_, names)| names).collect(),
        }
    }
}

fn check_record(
    curves: &CmCurves,
    p: u32,
    rational: &[PointName],
    record: &CurveFibre,
) -> Result<()> {
    let l = record.l;
    ensure!(l <= MAX_FIBRE_L, PastLimit: Obligations, "l is past the limit of {MAX_FIBRE_L}");
    ensure!(
        l != p && is_prime(l),
        Obligations,
        "l is not a prime other than p"
    );
    ensure!(record.claim(p).q <= MAX_L, PastLimit: Obligations, "q is past the limit of {MAX_L}");
    gamma::check(p, record.gamma)?;

    let base = field(p, l, &record.modulus)?;
    let [a1, a2, a3, a4, a6] = record.curve.each_ref().map(|a| base.element(a));
    let curve = Curve([a1?, a2?, a3?, a4?, a6?]);
    let j = base.element(&record.j)?;
    ensure!(
        curve.j().as_ref() == Some(&j),
        Model,
        "the model is singular or has another j"
    );

    let small = field(p, l, &record.isogeny_modulus)?;
    let large = field(p, l, &record.torsion.modulus)?;
    let inclusion = Tower::new(&base, &small, &record.generator)?;
    let curve = curve.map(|a| inclusion.embed(a));
    let tower = Tower::new(&small, &large, &record.embedding)?;
    let (twist, generators) = torsion::points(
        &curve.map(|a| tower.embed(a)),
        &large.element(&record.torsion.twist)?,
        torsion::coordinates(&large, &record.torsion)?,
    )?;
    let basis = Basis::new(p, twist, generators)?;
    let pearls = Pearls::check(p, tower, curve, basis, &record.pearls)?;

    let automorphisms = points::automorphisms(&pearls, &j, &record.automorphisms)?;
    let orbits = points::check(&pearls, &automorphisms, base.degree(), record)?;

    let is_above = |&point: &PointName| base.integer(curves.j_mod(point, l)) == j;
    let above = rational.iter().copied().filter(is_above);
    let are_listed = record.cm.iter().map(|reduction| reduction.name).eq(above);
    ensure!(
        are_listed,
        Obligations,
        "the points are not the CM points of the fibre, in order"
    );
    let fibre = cm::Fibre {
        pearls: &pearls,
        automorphisms: &automorphisms,
        orbits: &orbits,
        has_j_zero: j.is_zero(),
    };
    for reduction in &record.cm {
        fibre
            .check(curves.under(reduction.name), reduction)
            .map_err(|e| e.at_d(&[reduction.name]))?;
    }
    Ok(())
}

/// The field with this modulus, of any degree within the limits.
fn field(p: u32, l: u32, modulus: &[u32]) -> Result<Field> {
    ensure!(modulus.len() >= 2, Field, "a modulus is constant");
    let degree = modulus.len() - 1;
    let limit = max_field_degree(p, l);
    ensure!(
        degree <= limit,
        PastLimit: Field,
        "a field of degree {degree} is past the limit of {limit}"
    );
    ensure!(
        degree > 1 || modulus == [0, 1],
        Field,
        "a modulus of degree 1 must be [0, 1]"
    );
    Field::new(
        l,
        modulus,
        u32::try_from(degree).expect("it is within the limit"),
    )
}
