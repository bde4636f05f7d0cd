//! The verdict on each pair: whether an automorphism carries one necklace to the other.
//!
//! By the moduli interpretation, that is exactly when the two are one point of X.

use super::automorphisms::Automorphism;
use crate::arith::pairs;
use crate::error::Result;
use crate::format::{Collision, Fibre, ReducedPoint};
use crate::proof::pearls::position;

/// Checks the verdict on each pair of the fibre's points. The caller has checked their necklaces.
pub(super) fn check(fibre: &Fibre, automorphisms: &[Automorphism]) -> Result<()> {
    let wanted = pairs(&fibre.points).map(|[first, second]| [first.name, second.name]);
    let is_complete = fibre.pairs.iter().map(|pair| pair.points).eq(wanted);
    ensure!(
        is_complete,
        Obligations,
        "the pairs are not all pairs of the points, in order"
    );
    for (points, pair) in pairs(&fibre.points).zip(&fibre.pairs) {
        let verdict = match &pair.collision {
            None => check_distinct(automorphisms, points),
            Some(collision) => check_collision(automorphisms, points, collision),
        };
        verdict.map_err(|e| e.at_d(&pair.points))?;
    }
    Ok(())
}

fn check_distinct(automorphisms: &[Automorphism], points: [&ReducedPoint; 2]) -> Result<()> {
    for automorphism in automorphisms {
        let meet = is_dihedral(&permutation(automorphism, points));
        ensure!(
            !meet,
            Pair,
            "the points meet, and the collision is left out"
        );
    }
    Ok(())
}

fn check_collision(
    automorphisms: &[Automorphism],
    points: [&ReducedPoint; 2],
    collision: &Collision,
) -> Result<()> {
    let is_named = |known: &&Automorphism| known.zeta.residues() == collision.automorphism;
    let Some(automorphism) = automorphisms.iter().find(is_named) else {
        return Err(refuse!(
            Rejected,
            Pair,
            "x -> zeta x is not an automorphism of the curve"
        ));
    };
    let carries = permutation(automorphism, points) == collision.permutation;
    ensure!(
        carries,
        Pair,
        "the permutation does not carry one necklace to the other"
    );
    let keeps_order = is_dihedral(&collision.permutation);
    ensure!(
        keeps_order,
        Pair,
        "the permutation is not a rotation or reflection"
    );
    Ok(())
}

/// For each pearl of the first necklace, the place of its image in the second.
fn permutation(automorphism: &Automorphism, [first, second]: [&ReducedPoint; 2]) -> Vec<u32> {
    let mut places = Vec::new();
    for &label in &first.necklace {
        let image = automorphism.matrix.apply(label);
        places.push(position(&second.necklace, &image));
    }
    places
}

/// Whether this permutation of 0..n steps by 1 throughout, or by -1, mod n.
fn is_dihedral(permutation: &[u32]) -> bool {
    let n = permutation.len();
    let steps_by = |step: usize| {
        let is_step = |pair: &[u32]| (pair[0] as usize + step) % n == pair[1] as usize;
        permutation.windows(2).all(is_step)
    };
    steps_by(1) || steps_by(n - 1)
}
