//! The witnesses for the CM points above one supersingular j.

use std::collections::BTreeSet;

use necklace_check::format::{self, CmName};

use super::curves::difference;
use crate::{
    CmDivisor, CmPoint, Level,
    arithmetic::algebra::Ring,
    arithmetic::finite::{Finite, Fl2, Fp},
    arithmetic::necklace::Necklace,
    elliptic::cm::ReducedEndomorphism,
    elliptic::curve::{Curve, Torsion, trace},
    modular::local::cm,
};

/// CM points of two or more discriminants with the same j mod l, which is then supersingular.
pub(super) struct SharedFibre {
    field: Fp,
    j: u32,
    points: Vec<CmPoint>,
}

impl SharedFibre {
    /// Those of `points`, which are in order, that lie above `j`, if they are a meeting.
    pub(super) fn new(field: Fp, j: u32, points: &[CmPoint]) -> Option<Self> {
        let above = points.iter().filter(|point| field.integer(point.j()) == j);
        let points: Vec<_> = above.copied().collect();
        let mixed = points.first()?.discriminant() != points.last()?.discriminant();
        mixed.then_some(Self { field, j, points })
    }

    /// Every meeting at this level, by increasing (l, j).
    pub(super) fn all(p: u32) -> Vec<Self> {
        let points = CmPoint::on_level(p);
        let mut places = BTreeSet::new();
        for (i, first) in points.iter().enumerate() {
            for second in points[..i].iter().filter(|second| second.j() != first.j()) {
                let primes = difference(first.curve(), second.curve()).into_iter();
                let primes = primes.filter(|&[l, _]| l >= 5 && l != p);
                places.extend(primes.map(|[l, _]| (l, Fp::new(l).integer(first.j()))));
            }
        }
        places
            .into_iter()
            .filter_map(|(l, j)| Self::new(Fp::new(l), j, &points))
            .collect()
    }

    /// Runs Algorithms 3 and 4, and records each step.
    pub(super) fn certify(&self, level: &Level) -> format::CmFibreRecord {
        let curve = Curve::from_j(self.field, &self.j);
        let field = Fl2::conway(self.field);
        let trace = trace(&curve);
        let torsion = Torsion::over_prime_field(&curve, level.prime_field(), trace);
        let (points, necklaces): (Vec<_>, Vec<_>) = self
            .points
            .iter()
            .map(|&point| reduce(level, point, &curve, field, &torsion))
            .unzip();
        let pearls = torsion.kernels(&torsion.subfield(&field), |c| field.conjugate(c));

        let extended = curve.extend(field, |&c| [c, 0]);
        let maps = extended.isomorphisms(&extended).into_iter();
        let automorphisms =
            Vec::from_iter(maps.map(|map| (map.scale, map.labels(&field, &pearls, &pearls))));
        let mut pairs = Vec::new();
        for (i, first) in necklaces.iter().enumerate() {
            for (k, second) in necklaces.iter().enumerate().skip(i + 1) {
                let collision = automorphisms.iter().find_map(|(zeta, labels)| {
                    let matching = first.matching(labels, second);
                    matching.is_dihedral.then(|| format::Collision {
                        automorphism: *zeta,
                        permutation: words(&matching.places),
                    })
                });
                pairs.push(format::Pair {
                    points: [points[i].name, points[k].name],
                    collision,
                });
            }
        }

        let ring = torsion.curve.ring();
        let basis = torsion.basis.iter().flatten();
        format::CmFibreRecord {
            l: self.field.modulus(),
            j: self.j,
            model: curve.ab(),
            trace: trace as i32,
            gamma: level.gamma(),
            xi: level.xi(),
            theta: field.theta(),
            torsion: format::Torsion {
                modulus: ring.modulus().to_vec(),
                twist: ring.coordinates(torsion.curve.w()),
                points: basis
                    .map(|point| point.each_ref().map(|c| ring.coordinates(c)))
                    .collect(),
            },
            embedding: ring.coordinates(&torsion.embedding),
            pearls,
            points,
            pairs,
        }
    }
}

fn reduce(
    level: &Level,
    point: CmPoint,
    curve: &Curve<Fp>,
    field: Fl2,
    torsion: &Torsion<Fp>,
) -> (format::ReducedPoint, Necklace) {
    let psi = ReducedEndomorphism::new(point.curve(), curve, field);
    let matrix = cm::matrix(level, point, &psi, torsion);
    let (turn, necklace) = CmDivisor::of_point(level, point)
        .expect("the point is on X")
        .turn_and_necklace(matrix);
    let record = format::ReducedPoint {
        name: name(point),
        sqrt_d: psi.sqrt_d,
        isomorphism: psi
            .isomorphism
            .expect("supersingular twists agree over F_{l^2}"),
        degree: psi.degree,
        matrix: matrix.rows(),
        turn: turn.rows(),
        necklace: words(necklace.labels()),
    };
    (record, necklace)
}

pub(super) fn name(point: CmPoint) -> CmName {
    CmName {
        abs_d: point.discriminant().unsigned_abs(),
        ramified: point.is_ramified(),
    }
}

fn words(labels: &[usize]) -> Vec<u32> {
    labels.iter().map(|&label| label as u32).collect()
}
