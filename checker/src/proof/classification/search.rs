//! Every case in which two rational CM points meet. No number from an archive enters here.

use crate::arith::{is_prime, pairs};
use crate::error::Result;
use crate::format::{FamilyClaim, PointName, SporadicClaim};
use crate::proof::cm_points::{self, ORDERS};
use crate::proof::ternary::{Condition, Roots, reduced_abs_d};

/// The norm of the point's root on a curve in characteristic l.
pub(super) fn root_norm(point: PointName, l: u32) -> i64 {
    reduced_abs_d(point.abs_d.into(), l)
}

/// The pairs of Heegner points that have one order mod l. Then l divides a conductor, so it is 2
/// or 3.
pub(crate) fn families() -> Vec<FamilyClaim> {
    let heegner = ORDERS.map(|abs_d| PointName {
        abs_d,
        ramified: false,
    });
    let mut rows = Vec::new();
    for l in [2, 3] {
        for [&first, &second] in pairs(&heegner) {
            if root_norm(first, l) == root_norm(second, l) {
                rows.push(FamilyClaim {
                    l,
                    points: [first, second],
                });
            }
        }
    }
    rows
}

/// Every other collision, in order.
///
/// It needs 4 l s^2 <= de, where s >= 1, and s >= p for two Heegner points. That bounds l, and with
/// l >= 2 it bounds p. The levels 5 and 7 of `-3r` are within that bound. Neither bound is taken
/// from the proof by necklaces.
pub(super) fn sporadic() -> Result<Vec<SporadicClaim>> {
    let largest_norm = u32::from(ORDERS[ORDERS.len() - 1]);
    let bound = largest_norm.pow(2) / 4;
    let primes: Vec<u32> = (2..=bound).filter(|&l| is_prime(l)).collect();
    let mut rows = Vec::new();
    for &p in primes.iter().filter(|&&p| p >= 5 && 2 * p * p <= bound) {
        let points = cm_points::rational(p)?;
        let candidates: Vec<_> = pairs(&points).collect();
        for &l in primes.iter().filter(|&&l| l != p) {
            for &[&first, &second] in &candidates {
                let points = [first, second];
                if is_sporadic(p, l, points) {
                    rows.push(SporadicClaim { p, l, points });
                }
            }
        }
    }
    Ok(rows)
}

/// Whether the two points meet mod l, other than as a family.
fn is_sporadic(p: u32, l: u32, points: [PointName; 2]) -> bool {
    let [d, e] = points.map(|point| root_norm(point, l));
    let condition = if points.iter().any(|point| point.ramified) {
        Condition::Anticommute
    } else {
        Condition::Commute
    };
    let is_family = condition == Condition::Commute && d == e;
    !is_family
        && Roots {
            p: p.into(),
            d,
            e,
            condition,
        }
        .exist_mod(l)
}
