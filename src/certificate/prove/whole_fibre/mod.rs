//! The certificate of the fibre of any curve over a finite field.

mod basis;
mod cm;
mod limits;
mod paper;

use necklace_check::format::{AffineMap, FibreWitness, TurnedNecklace};

use self::basis::Basis;
use crate::{
    CmPoint, Level, Pearls, Result,
    arithmetic::algebra::Ring,
    arithmetic::finite::{Finite, Fq},
    arithmetic::necklace::{Matrix, Necklace},
    elliptic::curve::Isomorphism,
    modular::local::combination::Automorphisms,
};

pub(super) use limits::require_certifiable;
pub(crate) use limits::screen;
pub(super) use paper::of_paper;

/// The fibre of the curve of `pearls`, on its own model and with the same labels.
pub(crate) fn certify(level: &Level, pearls: &Pearls) -> Result<FibreWitness> {
    require_certifiable(level, pearls)?;
    let curve = pearls.curve();
    let base = curve.ring();
    let field = pearls.field();
    let basis = Basis::new(level.p(), pearls);

    let maps = pearls.maps().iter().map(|map| affine_map(field, map));
    let mut automorphisms = Vec::from_iter(maps.zip(pearls.automorphisms()));
    automorphisms.sort();
    let permutations = automorphisms.iter().map(|&(_, labels)| labels);
    let mut points = pearls.points(level, true);
    points.sort();

    let fibre = cm::Fibre {
        level,
        pearls,
        basis: &basis,
        automorphisms: Automorphisms::new(level.prime_field(), permutations),
        points: &points,
    };
    let j = curve.j();
    let mut above = CmPoint::on_level(level.p());
    above.retain(|point| base.integer(point.j()) == j);

    let kernel = |h: &Vec<Vec<u32>>| h.iter().map(|c| field.coordinates(c)).collect();
    Ok(FibreWitness {
        verdicts: None,
        l: pearls.l(),
        modulus: base.modulus().to_vec(),
        j: base.coordinates(&j),
        curve: curve.a().each_ref().map(|a| base.coordinates(a)),
        gamma: level.gamma(),
        isogeny_modulus: field.modulus().to_vec(),
        generator: field.coordinates(&pearls.embed(&base.generator())),
        torsion: basis.witness(),
        embedding: basis.field().coordinates(&basis.embed(&field.generator())),
        pearls: pearls.kernels().iter().map(kernel).collect(),
        automorphisms: automorphisms.into_iter().map(|(map, _)| map).collect(),
        points: points.iter().map(|point| with_turn(level, point)).collect(),
        cm: above.into_iter().map(|point| fibre.reduce(point)).collect(),
    })
}

fn affine_map(field: &Fq, map: &Isomorphism<Fq>) -> AffineMap {
    AffineMap {
        scale: field.coordinates(&map.scale),
        shift: field.coordinates(&map.shift),
    }
}

/// The necklace as a certificate has it, with the matrix that turns it.
fn with_turn(level: &Level, necklace: &Necklace) -> TurnedNecklace {
    let turn = level.turn(cartan(level, necklace));
    let labels = necklace.labels().iter();
    TurnedNecklace {
        turn: turn.expect("its Cartan subgroup is not split").rows(),
        necklace: labels.map(|&label| label as u32).collect(),
    }
}

/// A matrix that takes each pearl of the necklace to the next.
fn cartan(level: &Level, necklace: &Necklace) -> Matrix {
    let labels = necklace.labels();
    let [from, to] =
        [0, 1].map(|i| Matrix::through(level.prime_field(), [0, 1, 2].map(|k| labels[i + k])));
    to.mul(from.adjugate())
}
