//! Where rational CM points meet, for all primes p >= 5 and l. This is the proof by forms.
//!
//! By Deuring's theorems and the correspondence of ternary forms with quaternion orders, two points
//! that are no family meet mod l exactly when a form has two roots for them. The kernel finds for
//! itself every case that has one (`ternary`), and the witnesses must show just those (`roots`).

pub(super) mod meeting;
mod roots;
mod ternary;

use alloc::vec::Vec;

use super::cm_points::{self, ORDERS};
use crate::arith::{is_prime, pairs};
use crate::claim::SporadicClaim;
use crate::error::{Error, Result};
use crate::witness::TernaryWitness;

/// Gives every sporadic collision, in order.
pub(super) fn check(witnesses: &[TernaryWitness]) -> Result<Vec<SporadicClaim>> {
    let sporadic = search();
    let claim = |&TernaryWitness { p, l, points, .. }: &_| SporadicClaim { p, l, points };
    let at = |row: SporadicClaim, error: Error| error.at_p(row.p).at_l(row.l).at_d(&row.points);
    let listed = Vec::from_iter(witnesses.iter().map(claim));
    if let Some(&row) = sporadic.iter().find(|row| !listed.contains(row)) {
        let error = refuse!(Rejected, Obligations, "this collision has no witness");
        return Err(at(row, error));
    }
    ensure!(
        listed == sporadic,
        Obligations,
        "a witness is for no collision, or is out of place"
    );
    for witness in witnesses {
        roots::check(witness).map_err(|error| at(claim(witness), error))?;
    }
    Ok(sporadic)
}

/// Tries every case. No number from an archive enters here.
///
/// A collision needs 4 l s^2 <= de, where s >= 1, and s >= p for two Heegner points. That bounds l,
/// and with l >= 2 it bounds p. The levels 5 and 7 of `-3r` are within that bound. Neither bound is
/// taken from the proof by necklaces.
fn search() -> Vec<SporadicClaim> {
    let largest_norm = ORDERS[ORDERS.len() - 1];
    let bound = largest_norm.pow(2) / 4;
    let primes: Vec<u32> = (2..=bound).filter(|&l| is_prime(l)).collect();
    let mut rows = Vec::new();
    for &p in primes.iter().filter(|&&p| p >= 5 && 2 * p * p <= bound) {
        let points = cm_points::rational(p);
        let candidates: Vec<_> = pairs(&points).collect();
        for &l in primes.iter().filter(|&&l| l != p) {
            for &[&first, &second] in &candidates {
                let points = [first, second];
                if ternary::have_roots(p, l, points) && !cm_points::is_family(l, points) {
                    rows.push(SporadicClaim { p, l, points });
                }
            }
        }
    }
    rows
}
