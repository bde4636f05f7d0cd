//! The classification once more, from necklaces alone. `injectivity` has the primes l >= 5, and
//! `fibres` has 2 and 3. See "The classification by necklaces" in `trust.md`.

use crate::arith::pairs;
use crate::error::Result;
use crate::format::{ClassificationClaim, FamilyClaim, FibreClaim, SporadicClaim, Statement};
use crate::proof::{classification, cm_points, curves::CmCurves, sieve};

/// What the proved claims give, if they cover every case.
pub(crate) fn classify(curves: &CmCurves, proved: &Statement) -> Result<ClassificationClaim> {
    let Some(injectivity) = proved.injectivity.as_ref().filter(|claim| claim.all_primes) else {
        return Err(refuse!(
            Rejected,
            Sieve,
            "the classification by necklaces needs `all_primes`"
        ));
    };
    let ramified = injectivity.ramified_collisions.iter().flatten();
    let mut sporadic = Vec::new();
    for row in injectivity.collisions.iter().chain(ramified) {
        sporadic.push(SporadicClaim {
            p: row.p,
            l: row.l,
            points: row.points,
        });
    }
    let families = classification::families();
    for p in sieve::open_levels(2) {
        let rational = cm_points::rational(p)?;
        for l in [2, 3] {
            for [&first, &second] in pairs(&rational) {
                let j = curves.j_mod(first, l);
                let points = [first, second];
                if curves.j_mod(second, l) != j || families.contains(&FamilyClaim { l, points }) {
                    continue;
                }
                let groups = &fibre(&proved.fibres, p, l, j)?.cm;
                if groups
                    .iter()
                    .any(|group| group.contains(&first) && group.contains(&second))
                {
                    sporadic.push(SporadicClaim { p, l, points });
                }
            }
        }
    }
    sporadic.sort();
    Ok(ClassificationClaim { families, sporadic })
}

fn fibre(fibres: &[FibreClaim], p: u32, l: u32, j: u32) -> Result<&FibreClaim> {
    let found = fibres
        .iter()
        .find(|row| row.p == p && row.q == l && row.j == [j]);
    found.ok_or_else(|| {
        let error = refuse!(
            Rejected,
            Obligations,
            "the classification by necklaces needs this fibre"
        );
        error.at_p(Some(p)).at_l(l).at_j(j)
    })
}
