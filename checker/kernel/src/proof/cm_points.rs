//! The rational CM points of X. This is step 2 of `trust.md`.
//!
//! `E[p]` is O/pO, with the basis 1, sqrt D. Up to automorphisms, Galois acts on it through
//! (O/pO)* and conjugation. The rational points above j(D) are the orbits of necklaces under
//! automorphisms that this group preserves.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::involution::{self, Involution};
use crate::arith::{Matrix, is_non_square, pairs};
use crate::claim::FamilyClaim;
use crate::error::Result;
use crate::value::CmName;

/// |D| for the orders of class number one. There are no others (Heegner, Baker and Stark).
pub(crate) const ORDERS: [u32; 13] = [3, 4, 7, 8, 11, 12, 16, 19, 27, 28, 43, 67, 163];

/// The point `-3r`, which X has for p = 5 and 7.
const RAMIFIED: CmName = CmName {
    abs_d: 3,
    ramified: true,
};

fn unramified(abs_d: u32) -> CmName {
    CmName {
        abs_d,
        ramified: false,
    }
}

/// Whether this names a Heegner divisor of X, for the odd prime p: an order in which p is inert.
pub(crate) fn is_heegner(name: CmName, p: u32) -> bool {
    !name.ramified && matches!(name.abs_d % 4, 0 | 3) && is_non_square(-i64::from(name.abs_d), p)
}

/// The rational CM points for the odd prime p, in order.
///
/// For p > 7 they are the Heegner points. For p = 3, X is the line of a cube root of j, and three
/// j-invariants are cubes although 3 is not inert in their orders.
pub(crate) fn rational(p: u32) -> Vec<CmName> {
    let mut points = Vec::from(ORDERS.map(unramified));
    points.retain(|&point| is_heegner(point, p));
    match p {
        3 => points.extend([3, 8, 11].map(unramified)),
        5 | 7 => points.push(RAMIFIED),
        _ => {}
    }
    points.sort();
    points
}

/// Checks the list of the rational CM points for p >= 5, by trying every necklace above each j(D).
/// No number from an archive enters here.
pub(crate) fn confirm(p: u32) -> Result<()> {
    let listed = rational(p);
    for abs_d in ORDERS {
        let order = Order {
            p,
            d: -i64::from(abs_d),
        };
        let sqrt_d = order.multiplication(0, 1);
        let orbit_of = |&point: &CmName| {
            let necklaces = Involution::all(p).into_iter();
            BTreeSet::from_iter(necklaces.filter(|&n| is_necklace_of(point, p, sqrt_d, n)))
        };
        let above = listed.iter().filter(|point| point.abs_d == abs_d);
        let named = BTreeSet::from_iter(above.map(orbit_of));
        let found = involution::stable_orbits(p, &order.automorphisms(), &order.galois_image());
        ensure!(
            found == named,
            Obligations,
            "the rational points above j(-{abs_d}) are not those that have a name"
        );
    }
    Ok(())
}

/// Whether a necklace belongs to a rational CM point, on a curve where `generator` generates its
/// order mod p. The order turns the necklace of a Heegner point, and reflects that of any other.
pub(super) fn is_necklace_of(
    point: CmName,
    p: u32,
    generator: Matrix,
    necklace: Involution,
) -> bool {
    if is_heegner(point, p) {
        necklace.matrix().commutes(generator)
    } else {
        necklace.matrix().anticommutes(generator)
    }
}

/// -D for the order that a curve with CM by the discriminant D has mod l. By Deuring's reduction
/// theorem, the power of l is dropped from the conductor.
pub(super) fn reduced_abs_d(abs_d: u32, l: u32) -> u32 {
    let mut d = abs_d;
    // A discriminant is 0 or 1 mod 4, so its negative is 0 or 3.
    while d.is_multiple_of(l) && (d / l).is_multiple_of(l) && matches!(d / l / l % 4, 0 | 3) {
        d = d / l / l;
    }
    d
}

/// Whether these are Heegner points or divisors with one order mod l. Then they meet mod l, by the
/// lemma under "Where l divides a conductor" in `trust.md`.
pub(crate) fn is_family(l: u32, [first, second]: [CmName; 2]) -> bool {
    let have_one_order = reduced_abs_d(first.abs_d, l) == reduced_abs_d(second.abs_d, l);
    !first.ramified && !second.ramified && have_one_order
}

/// The families of different rational points. For those l divides a conductor, so it is 2 or 3.
pub(crate) fn families() -> Vec<FamilyClaim> {
    let mut rows = Vec::new();
    for l in [2, 3] {
        for [&first, &second] in pairs(&ORDERS) {
            let points = [first, second].map(unramified);
            if is_family(l, points) {
                rows.push(FamilyClaim { l, points });
            }
        }
    }
    rows
}

/// The order O of discriminant D, acting on O/pO.
struct Order {
    p: u32,
    d: i64,
}

impl Order {
    /// The matrix of a + b sqrt D.
    fn multiplication(&self, a: i64, b: i64) -> Matrix {
        Matrix::new(self.p, [[a, b * self.d], [b, a]])
    }

    /// The units of O up to sign, which are the (a + b sqrt D)/2 of norm 1 with b = 0 or 1. Each
    /// matrix is that of twice the unit, since a scalar moves no necklace.
    fn automorphisms(&self) -> Vec<Matrix> {
        let mut units = Vec::new();
        for (a, b) in [(2, 0), (1, 1), (0, 1), (-1, 1)] {
            if a * a - self.d * b * b == 4 {
                units.push(self.multiplication(a, b));
            }
        }
        units
    }

    /// Complex conjugation, and every element of (O/pO)*.
    fn galois_image(&self) -> Vec<Matrix> {
        let mut image = vec![Matrix::new(self.p, [[1, 0], [0, -1]])];
        for a in 0..i64::from(self.p) {
            for b in 0..i64::from(self.p) {
                let element = self.multiplication(a, b);
                if element.determinant() != 0 {
                    image.push(element);
                }
            }
        }
        image
    }
}
