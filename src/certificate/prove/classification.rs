//! The certificate of every collision of rational CM points, for all primes p >= 5 and l.

use necklace_check::format::{Certificate, FamilyClaim, FibreClaim, TernaryWitness};

use super::shared_fibre::name;
use crate::{
    CmPoint,
    arithmetic::algebra::integers::is_prime,
    elliptic::cm::{CURVES, ternary},
};

/// The commutator bound. A collision mod l has 4 l s^2 <= D1 D2, where s >= p unless p is 5 or 7,
/// so l s^2 is at most this.
const BOUND: u32 = {
    let [.., next, last] = &CURVES;
    (next.d * last.d / 4).unsigned_abs()
};

/// The primes p >= 5 at which that bound leaves room for a collision mod l, or mod a larger prime.
pub(crate) fn open_levels(l: u32) -> impl Iterator<Item = u32> {
    primes(5, (BOUND / l).isqrt())
}

/// A form for each sporadic collision, by increasing p, l and points.
pub(crate) fn certify() -> Certificate {
    let mut witnesses = Vec::new();
    for p in open_levels(2) {
        let pairs = pairs(&CmPoint::on_level(p));
        for l in primes(2, BOUND).filter(|&l| l != p) {
            let sporadic = pairs.iter().filter(|&&pair| !ternary::is_family(l, pair));
            witnesses.extend(sporadic.filter_map(|&pair| witness(p, l, pair)));
        }
    }
    Certificate::Classification(witnesses)
}

/// The families of the classification, which need no witness.
pub(crate) fn families() -> Vec<FamilyClaim> {
    let heegner = CURVES.iter().flat_map(|c| CmPoint::heegner(c.d.into()));
    let pairs = pairs(&Vec::from_iter(heegner));
    let mut families = Vec::new();
    // No conductor has another prime factor.
    for l in [2, 3] {
        let meeting = pairs.iter().filter(|&&pair| ternary::is_family(l, pair));
        let names = meeting.map(|pair| pair.map(name));
        families.extend(names.map(|points| FamilyClaim { l, points }));
    }
    families
}

fn witness(p: u32, l: u32, points: [CmPoint; 2]) -> Option<TernaryWitness> {
    let found = ternary::realise(p, l, points)?;
    let short = |n| i16::try_from(n).expect("no entry is above D1 D2");
    Some(TernaryWitness {
        p,
        l,
        points: points.map(name),
        form: found.form.map(short),
        roots: [[1, 0, 0], found.second_root.map(short)],
    })
}

fn primes(first: u32, last: u32) -> impl Iterator<Item = u32> {
    (first..=last).filter(|&n| is_prime(n.into()))
}

fn pairs(points: &[CmPoint]) -> Vec<[CmPoint; 2]> {
    let with_later = |i: usize| points[i + 1..].iter().map(move |&later| [points[i], later]);
    (0..points.len()).flat_map(with_later).collect()
}

/// Whether these rows have every fibre mod 2 and 3 that the classification by necklaces needs: those
/// with two CM points that are in no family, for each p that the commutator bound leaves open.
pub(crate) fn has_small_fibres(rows: &[FibreClaim]) -> bool {
    for p in open_levels(2) {
        for pair in pairs(&CmPoint::on_level(p)) {
            for l in [2, 3] {
                let [j, other] = pair.map(|point| point.j().rem_euclid(l.into()) as u32);
                let is_needed = j == other && !ternary::is_family(l, pair);
                if is_needed
                    && !rows
                        .iter()
                        .any(|row| row.p == p && row.q == l && row.j == [j])
                {
                    return false;
                }
            }
        }
    }
    true
}
