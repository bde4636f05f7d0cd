//! The values that a record gives beside its proof: the trace of Frobenius, the cross-ratio, and
//! the verdict on each pair, with the permutation that shows a collision.
//!
//! No fact rests on these checks: `reduction` has already decided which points meet.

use alloc::vec::Vec;

use super::necklace;
use super::pearls::position;
use super::points::Points;
use crate::arith::PointCounter;
use crate::error::Result;
use crate::witness::{FibreWitness, Pair, Verdicts};

/// The caller has checked all the rest of the witness.
pub(super) fn check(points: &Points, witness: &FibreWitness, verdicts: &Verdicts) -> Result<()> {
    let model = points.pearls.curve.short_model().map(|c| c.residues()[0]);
    let trace = PointCounter::new(witness.l).trace(model);
    ensure!(
        verdicts.trace == trace,
        Model,
        "counting gives the trace {trace}"
    );

    let xi = necklace::xi(points.pearls.p, witness.gamma);
    ensure!(verdicts.xi == xi, Gamma, "xi is not t^2/(t^2 - n) = {xi}");
    for pair in &verdicts.pairs {
        check_pair(points, witness, pair).map_err(|e| e.at_d(&pair.points))?;
    }
    Ok(())
}

fn check_pair(points: &Points, witness: &FibreWitness, pair: &Pair) -> Result<()> {
    let reduction = |name| witness.cm.iter().find(|reduction| reduction.name == name);
    let [Some(first), Some(second)] = pair.points.map(reduction) else {
        return Err(refuse!(
            Rejected,
            Obligations,
            "a pair has a point that is not listed"
        ));
    };
    let [first, second] = [first.point as usize, second.point as usize];
    let Some(collision) = &pair.collision else {
        let are_distinct = points.orbits[first] != points.orbits[second];
        ensure!(
            are_distinct,
            Pair,
            "the points meet, and the collision is left out"
        );
        return Ok(());
    };

    let mut automorphisms = witness.automorphisms.iter().zip(&points.automorphisms);
    let Some((_, matrix)) = automorphisms.find(|(map, _)| map.scale == collision.automorphism)
    else {
        return Err(refuse!(
            Rejected,
            Pair,
            "x -> zeta x is not an automorphism of the curve"
        ));
    };
    // For each pearl of the first necklace, the place of its image in the second.
    let [from, to] = [first, second].map(|index| &witness.points[index].necklace);
    let places = from.iter().map(|&label| position(to, &matrix.apply(label)));
    ensure!(
        collision.permutation == Vec::from_iter(places),
        Pair,
        "the permutation does not carry one necklace to the other"
    );
    ensure!(
        is_dihedral(&collision.permutation),
        Pair,
        "the permutation is not a rotation or reflection"
    );
    Ok(())
}

/// Whether this permutation of 0..n steps by 1 throughout, or by -1, mod n.
pub(crate) fn is_dihedral(permutation: &[u32]) -> bool {
    let n = permutation.len();
    let steps_by = |step: usize| {
        let is_step = |pair: &[u32]| (pair[0] as usize + step) % n == pair[1] as usize;
        permutation.windows(2).all(is_step)
    };
    steps_by(1) || steps_by(n - 1)
}
