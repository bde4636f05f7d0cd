//! A record of `injectivity` or `comparisons`: its rules of form, and its translation into the
//! kernel's witness of a fibre.

use necklace_kernel::{Fact, Result};

use super::certificate::CheckedCurves;
use super::fl2::QuadraticRing;
use super::form;
use crate::format::*;
use crate::limits::MAX_P;

pub(super) fn check(curves: &CheckedCurves, p: u32, record: &CmFibreRecord) -> Result<Fact> {
    check_shape(curves, p, record)?;
    let ring = QuadraticRing {
        l: record.l,
        theta: record.theta,
    };
    let units = ring.units(record.model);
    let fact = Fact::of_fibre(p, &witness(&ring, &units, record), &curves.checked)?;

    form::check_torsion(record.l, &record.torsion)?;
    for point in &record.points {
        check_degree(curves, record.l, point)
            .and_then(|()| check_point(p, &ring, &units, point))
            .map_err(|e| e.at_d(&[point.name]))?;
    }
    let mut pairs = Vec::new();
    for (i, first) in record.points.iter().enumerate() {
        pairs.extend(
            record.points[i + 1..]
                .iter()
                .map(|second| [first.name, second.name]),
        );
    }
    let is_complete = record.pairs.iter().map(|pair| pair.points).eq(pairs);
    ensure!(
        is_complete,
        Obligations,
        "the pairs are not all pairs of the points, in order"
    );
    Ok(fact)
}

/// What must hold before the record can be rewritten. It also bounds the work, since l < 1000.
fn check_shape(curves: &CheckedCurves, p: u32, record: &CmFibreRecord) -> Result<()> {
    let CmFibreRecord { l, points, .. } = record;
    let l = *l;
    let has_two_orders = points
        .iter()
        .any(|point| point.name.abs_d != points[0].name.abs_d);
    let is_needed = l >= 5 && l != p && curves.can_meet_mod(l) && has_two_orders;
    ensure!(is_needed, Obligations, "no obligation needs this fibre");

    let is_reduced = |pair: [u32; 2]| pair.iter().all(|&c| c < l);
    ensure!(
        is_reduced(record.model),
        Model,
        "the model is not reduced mod l"
    );
    let are_reduced =
        is_reduced(record.theta) && points.iter().all(|point| is_reduced(point.isomorphism));
    ensure!(
        are_reduced,
        Field,
        "theta or an isomorphism is not 2 residues mod {l}"
    );

    // The curve is supersingular, so Frobenius squared is -l. Then F_{l^(2k)} holds every
    // x-coordinate of `E[p]` when l^k is 1 or -1 mod p.
    let powers = std::iter::successors(Some(l % p), |power| Some(power * l % p));
    let k = 1 + powers
        .take_while(|&power| power != 1 && power != p - 1)
        .count();
    let has_degree = record.torsion.modulus.len() == 2 * k + 1;
    ensure!(
        has_degree,
        Field,
        "the modulus is not monic of degree {}",
        2 * k
    );
    Ok(())
}

/// The curve lies over F_l, and its pearls over F_{l^2}. Each CM point brings its own necklace.
fn witness(ring: &QuadraticRing, units: &[Fl2], record: &CmFibreRecord) -> FibreWitness {
    let [a, b] = record.model;
    let mut automorphisms = Vec::from_iter(units.iter().map(|&u| AffineMap {
        scale: ring.multiply(u, u).into(),
        shift: vec![0, 0],
    }));
    automorphisms.sort();
    automorphisms.dedup();
    // A pearl that is far too long is still too long when it is cut, and takes less memory.
    let pearl = |pearl: &Vec<Fl2>| pearl.iter().take(MAX_P as usize).map(Vec::from).collect();
    let necklace = |point: &ReducedPoint| TurnedNecklace {
        turn: point.turn,
        necklace: point.necklace.clone(),
    };
    let reduction = |(index, point): (u32, &ReducedPoint)| CmReduction {
        name: point.name,
        point: index,
        combination: None,
        frobenius: None,
        isogeny: Some(ReducedIsogeny {
            sqrt_d: point.sqrt_d.into(),
            scale: ring.multiply(point.isomorphism, point.isomorphism).into(),
            matrix: point.matrix,
        }),
    };
    FibreWitness {
        l: record.l,
        modulus: vec![0, 1],
        j: vec![record.j],
        curve: [0, 0, 0, a, b].map(|c| vec![c]),
        gamma: record.gamma,
        isogeny_modulus: ring.modulus(),
        generator: vec![0, 0],
        torsion: record.torsion.clone(),
        embedding: record.embedding.clone(),
        pearls: record.pearls.iter().map(pearl).collect(),
        automorphisms,
        points: record.points.iter().map(necklace).collect(),
        cm: (0..).zip(&record.points).map(reduction).collect(),
        verdicts: Some(Verdicts {
            trace: record.trace,
            xi: record.xi,
            pairs: record.pairs.clone(),
        }),
    }
}

fn check_degree(curves: &CheckedCurves, l: u32, point: &ReducedPoint) -> Result<()> {
    let endomorphisms = curves
        .under(point.name)
        .map_or(&[][..], |curve| &curve.endomorphisms);
    let mut degrees = endomorphisms.iter().map(|psi| psi.degree);
    let has_degree = degrees.find(|degree| degree % l != 0) == Some(point.degree);
    ensure!(
        has_degree,
        Reduction,
        "the degree is not the curve's first that is prime to l"
    );
    Ok(())
}

/// The kernel knows u and the necklace only up to automorphisms. These rules fix them.
fn check_point(p: u32, ring: &QuadraticRing, units: &[Fl2], point: &ReducedPoint) -> Result<()> {
    let u = point.isomorphism;
    let is_least = units.iter().all(|&unit| u <= ring.multiply(u, unit));
    ensure!(is_least, Reduction, "u is not the least isomorphism");
    form::check_necklace(&point.necklace)?;

    let product = |[top, bottom]: Matrix, [[a, b], [c, d]]: Matrix| {
        [top, bottom].map(|[x, y]| [(x * a + y * c) % p, (x * b + y * d) % p])
    };
    let commute = product(point.turn, point.matrix) == product(point.matrix, point.turn);
    ensure!(
        commute || point.name.ramified,
        Necklace,
        "the turn is not a + b psi"
    );
    Ok(())
}
