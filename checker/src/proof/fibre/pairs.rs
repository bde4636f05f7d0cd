//! The verdict on each pair: whether an automorphism carries one necklace to the other.

use super::setting::{Setting, scale_roots};
use crate::arith::{Element, pairs};
use crate::error::Result;
use crate::format::{Collision, ReducedPoint};

/// An automorphism x -> zeta x, and the label to which it takes each label.
struct Automorphism<'a> {
    zeta: Element<'a>,
    labels: Vec<u32>,
}

/// By the moduli interpretation, two necklaces on one curve are one point of X exactly when an
/// automorphism carries one to the other (the paper's Algorithm 4).
pub(super) fn check(setting: &Setting) -> Result<()> {
    let fibre = setting.fibre;
    let wanted = pairs(&fibre.points).map(|pair| pair.map(|point| point.name));
    let complete = fibre.pairs.iter().map(|pair| pair.points).eq(wanted);
    ensure!(
        complete,
        Obligations,
        "the pairs are not all pairs of the points, in order"
    );
    let automorphisms = automorphisms(setting)?;
    for (points, pair) in pairs(&fibre.points).zip(&fibre.pairs) {
        verdict(&automorphisms, points, pair.collision.as_ref())
            .map_err(|e| e.at_d(&pair.points))?;
    }
    Ok(())
}

fn automorphisms<'a>(setting: &Setting<'a>) -> Result<Vec<Automorphism<'a>>> {
    let (pearls, small) = (&setting.fibre.pearls, setting.small);
    let mut all = vec![Automorphism {
        zeta: small.integer(1),
        labels: (0..=setting.p).collect(),
    }];
    for zeta in setting.units.iter().map(|unit| unit * unit) {
        if all.iter().all(|known| known.zeta != zeta) {
            let mut labels = Vec::new();
            for pearl in pearls {
                let pearl = pearl
                    .iter()
                    .map(|c| small.element(c))
                    .collect::<Result<Vec<_>>>()?;
                labels.push(position(pearls, &scale_roots(&pearl, &zeta)));
            }
            all.push(Automorphism { zeta, labels });
        }
    }
    Ok(all)
}

fn verdict(
    automorphisms: &[Automorphism],
    [first, second]: [&ReducedPoint; 2],
    collision: Option<&Collision>,
) -> Result<()> {
    let induced = |automorphism: &Automorphism| -> Vec<u32> {
        let images = first
            .necklace
            .iter()
            .map(|&label| automorphism.labels[label as usize]);
        images
            .map(|image| position(&second.necklace, &image))
            .collect()
    };
    let Some(Collision {
        automorphism: zeta,
        permutation,
    }) = collision
    else {
        let meet = automorphisms
            .iter()
            .any(|automorphism| is_dihedral(&induced(automorphism)));
        ensure!(
            !meet,
            Pair,
            "the points meet, and the collision is left out"
        );
        return Ok(());
    };
    let automorphism = automorphisms
        .iter()
        .find(|known| known.zeta.residues() == zeta);
    let automorphism = automorphism.ok_or_else(|| {
        refuse!(
            Rejected,
            Pair,
            "x -> zeta x is not an automorphism of the curve"
        )
    })?;
    let carries = induced(automorphism) == *permutation;
    ensure!(
        carries,
        Pair,
        "the permutation does not carry one necklace to the other"
    );
    ensure!(
        is_dihedral(permutation),
        Pair,
        "the permutation is not a rotation or reflection"
    );
    Ok(())
}

/// Whether this permutation of 0..n steps by 1 throughout, or by -1, mod n.
fn is_dihedral(permutation: &[u32]) -> bool {
    let n = permutation.len();
    let steps_by = |step| {
        permutation
            .windows(2)
            .all(|w| (w[0] as usize + step) % n == w[1] as usize)
    };
    steps_by(1) || steps_by(n - 1)
}

/// Where a pearl, or a label, stands in a checked list of them all.
fn position<T: PartialEq>(list: &[T], entry: &T) -> u32 {
    (0..)
        .zip(list)
        .find(|(_, known)| *known == entry)
        .expect("the list has them all")
        .0
}
