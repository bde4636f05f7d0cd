//! The rational CM points of X. This is step 2 of `trust.md`.
//!
//! `E[p]` is O/pO, with the basis 1, sqrt D. Up to automorphisms, Galois acts on it through
//! (O/pO)* and conjugation. The rational points above j(D) are the orbits of necklaces under
//! automorphisms that this group preserves.

use std::collections::BTreeSet;

use crate::arith::{Matrix, is_non_square};
use crate::error::Result;
use crate::format::PointName;
use crate::proof::involution::{self, Involution};

/// |D| for the orders of class number one. There are no others (Heegner, Baker and Stark).
pub(crate) const ORDERS: [u8; 13] = [3, 4, 7, 8, 11, 12, 16, 19, 27, 28, 43, 67, 163];

/// The rational CM points for the odd prime p, in order. For p = 3, only the Heegner points.
///
/// For p > 7 they are the Heegner points, and the list of orders is complete by the theorem of
/// Heegner, Baker and Stark.
pub(crate) fn rational(p: u32) -> Result<Vec<PointName>> {
    let mut points = Vec::new();
    for abs_d in ORDERS {
        if p == 5 || p == 7 {
            points.extend(above(p, abs_d)?);
        } else if is_non_square(-i64::from(abs_d), p) {
            points.push(PointName {
                abs_d,
                ramified: false,
            });
        }
    }
    Ok(points)
}

/// The same, with the other CM points that X has for p = 3. There X is the line of a cube root of
/// j, and three j-invariants are cubes although 3 is not inert in their orders.
pub(crate) fn all_rational(p: u32) -> Result<Vec<PointName>> {
    let mut points = rational(p)?;
    if p == 3 {
        points.extend([3, 8, 11].map(|abs_d| PointName {
            abs_d,
            ramified: false,
        }));
        points.sort();
    }
    Ok(points)
}

/// The rational points above j(D), found by trying every necklace. No number from an archive but p
/// enters here.
pub(crate) fn above(p: u32, abs_d: u8) -> Result<Vec<PointName>> {
    let order = Order {
        p,
        d: -i64::from(abs_d),
    };
    let sqrt_d = order.multiplication(0, 1);
    let turned = |necklace: &Involution| necklace.matrix() == sqrt_d;
    let reflected = |necklace: &Involution| necklace.matrix().anticommutes(sqrt_d);
    let all_reflected: BTreeSet<_> = Involution::all(p).into_iter().filter(reflected).collect();

    let mut points = Vec::new();
    for orbit in involution::stable_orbits(p, &order.automorphisms(), &order.galois_image()) {
        let is_heegner = orbit.iter().all(turned);
        let ramified = abs_d == 3 && orbit == all_reflected;
        ensure!(
            is_heegner || ramified,
            Obligations,
            "a rational point above j(-{abs_d}) has no name"
        );
        points.push(PointName { abs_d, ramified });
    }
    points.sort();
    Ok(points)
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
