//! Screens the necklaces of the complex tori for those that may be rational.

use std::sync::Arc;

use super::{
    ComplexNecklace, Strand, Tori,
    matching::{Choices, Key, matches},
};
use crate::{
    Algebraic, Coordinate, EllipticCurve, Error, Level, Result,
    arithmetic::complex::{Approximate, Ball},
    arithmetic::necklace::{Necklace, around},
    elliptic::curve::Detail,
    progress,
};

/// So many combinations of necklaces with equal keys are cheaper to try than to tell apart.
const MOST_TIES: usize = 8;
/// The most sums in a key.
const MOST_WEIGHTS: usize = 4;

/// The sum of t^(weight - 1) t' over all neighbours' traces t and t', in both orders. It is an
/// algebraic integer, and x -> cx multiplies it by c^weight. The traces are far smaller than the
/// j-invariants, so this takes little precision.
fn neighbour_sum(strand: &Strand, weight: u32) -> Approximate<Ball> {
    let t = strand.traces()?;
    Ok((0..t.len())
        .map(|k| t[k].pow(weight - 1) * (around(&t, k, -1) + around(&t, k, 1)))
        .sum())
}

/// Candidates among which is every rational necklace, in an order that no twist changes.
pub(crate) fn necklaces(tori: &Arc<Tori>, level: &Level) -> Result<Vec<ComplexNecklace>> {
    // Automorphisms move a sum of this weight, which so tells the necklaces of an orbit apart.
    let weight = if tori.automorphisms.len() == 2 { 3 } else { 2 };
    candidates(tori, &Vec::from_iter(level.necklaces()), weight)
}

/// At j = 0 and 1728: candidates among which is one necklace of every rational orbit.
pub(crate) fn orbits(tori: &Arc<Tori>, level: &Level) -> Result<Vec<ComplexNecklace>> {
    let least = level
        .necklaces()
        .filter(|necklace| *necklace == necklace.least(&tori.automorphisms));
    candidates(
        tori,
        &Vec::from_iter(least),
        tori.automorphisms.len() as u32,
    )
}

/// Those for which the sum of this weight lies in K.
fn candidates(
    tori: &Arc<Tori>,
    necklaces: &[Necklace],
    weight: u32,
) -> Result<Vec<ComplexNecklace>> {
    let order = tori.automorphisms.len() as u32;
    // Necklaces that share a key at each place would match in every combination. Sums of further
    // weights tell them apart, and lie in K for the same reason.
    let step = if weight.is_multiple_of(order) {
        order
    } else {
        1
    };
    let mut weights = vec![weight];
    let places = loop {
        let choices = |all: &[Strand]| {
            all.iter()
                .map(|strand| choices(strand, necklaces, &weights))
                .collect()
        };
        let places: Vec<Choices> = tori.by_label().approximate(Detail::Kernels, choices)?;
        let ties = places.iter().map(Choices::most_tied);
        if ties.fold(1, usize::saturating_mul) <= MOST_TIES || weights.len() == MOST_WEIGHTS {
            break places;
        }
        weights.push(weight + step * weights.len() as u32);
    };
    let mut found = Vec::new();
    for indices in matches(&places)? {
        let orders = indices
            .iter()
            .map(|&i| necklaces[i].labels().to_vec())
            .collect();
        let necklace = ComplexNecklace {
            tori: Arc::clone(tori),
            orders,
        };
        found.extend(
            necklace
                .integer(|strand| neighbour_sum(strand, weight))?
                .map(|sum| (sum, necklace)),
        );
    }
    match tori.model.b.inverse().filter(|_| !tori.model.a.is_zero()) {
        Some(unit) => found
            .sort_by_cached_key(|(sum, _)| ((&tori.model.a * &unit).pow(2) * sum).coefficients()),
        None => found.sort_by_cached_key(|(_, x)| {
            (
                x.cm().map_or(2, |cm| u8::from(!cm.is_heegner())),
                x.orbits(),
            )
        }),
    }
    Ok(found.into_iter().map(|(_, necklace)| necklace).collect())
}

fn choices(strand: &Strand, necklaces: &[Necklace], weights: &[u32]) -> Approximate<Choices> {
    let traces = strand.traces()?;
    let multiplier = strand.at.weight(0);
    let row = |t: &Ball| {
        progress::checkpoint();
        let powers: Ball = weights.iter().map(|weight| t.pow(weight - 1)).sum();
        let weighted = powers * &multiplier;
        traces
            .iter()
            .map(|other| Key::new(&(&weighted * other)))
            .collect()
    };
    let edges: Vec<Vec<Key>> = traces.iter().map(row).collect::<Approximate<_>>()?;
    let key = |necklace: &Necklace| {
        let neighbours = necklace
            .labels()
            .iter()
            .zip(necklace.labels().iter().cycle().skip(1));
        neighbours.fold(Key::default(), |key, (&a, &b)| {
            key.plus(edges[a][b]).plus(edges[b][a])
        })
    };
    Ok(Choices::new(strand.at, necklaces.iter().map(key)))
}

/// A twist on which some necklace of this orbit is rational, if the orbit is rational and
/// automorphisms move the necklace (Hilbert's theorem 90).
///
/// Let u be the number of automorphisms up to sign, and W a sum of weight -1 mod u that is not
/// zero. Galois acts on W as it does on the orbit, and the twist by x -> Wx undoes that.
pub(crate) fn twist(orbit: &ComplexNecklace) -> Result<Option<EllipticCurve>> {
    let tori = &orbit.tori;
    let u = orbit.tori.automorphisms.len() as u32;
    if orbit
        .orbits()
        .iter()
        .any(|necklace| necklace.orbit(&tori.automorphisms).len() == 1)
    {
        return Ok(None);
    }
    for weight in (2..2 * tori.p + 2).filter(|weight| (weight + 1) % u == 0) {
        match orbit.integer(|strand| Ok(neighbour_sum(strand, weight)?.pow(u)))? {
            None => return Ok(None),
            Some(power) if power.is_zero() => {}
            Some(power) => {
                let zero = power.field().integer(0);
                let hint = power.content();
                let twisted = |c: &Algebraic| {
                    if c.is_zero() {
                        c.clone()
                    } else {
                        (c * &power).without_powers(u as usize, hint.clone())
                    }
                };
                let [a, b] = [&tori.model.a, &tori.model.b].map(twisted);
                return EllipticCurve::new([zero.clone(), zero.clone(), zero, a, b]).map(Some);
            }
        }
    }
    Err(Error::Internal(
        "no sum over neighbours tells the necklaces of an orbit apart".into(),
    ))
}

/// The first combination of the kernel polynomial's coefficients that differs on all pearls.
pub(crate) fn kernel_coordinate(tori: &Arc<Tori>) -> Result<Coordinate> {
    // Two pearls share at most p/2 of the sums.
    for coordinate in [Coordinate::KernelTrace]
        .into_iter()
        .chain((1..tori.p.pow(3)).map(Coordinate::KernelSum))
    {
        let names = tori
            .by_label()
            .approximate(Detail::Kernels, |all| all[0].names(coordinate))?;
        if (0..names.len()).all(|i| {
            names[..i]
                .iter()
                .all(|other| !(other - &names[i]).may_be_zero())
        }) {
            return Ok(coordinate);
        }
    }
    Err(Error::Internal(
        "no coordinate tells the pearls apart".into(),
    ))
}
