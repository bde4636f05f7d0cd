//! The rational CM points of X.
//!
//! A necklace is fixed by one non-split Cartan subgroup, and so by its involution: a trace-free
//! matrix S with -det S a non-square, up to scalars. `E[p]` is O/pO, with the basis 1, sqrt D. Up to
//! automorphisms, Galois acts on it through (O/pO)* and conjugation. The rational points above j(D)
//! are the orbits of necklaces under automorphisms that this group preserves.

use std::collections::BTreeSet;

use crate::arith::{Matrix, divide, is_non_square, modulo};
use crate::error::Result;
use crate::format::PointName;
use crate::proof::curves::ORDERS;

/// The rational CM points for the odd prime p, in order. For p = 3, only the Heegner points.
///
/// For p > 7 they are the Heegner points, by step 2 of `trust.md`, and the list of orders
/// is complete by the theorem of Heegner, Baker and Stark.
pub(crate) fn rational(p: u32) -> Result<Vec<PointName>> {
    if p == 5 || p == 7 {
        let points: Result<Vec<_>> = ORDERS.into_iter().map(|abs_d| above(p, abs_d)).collect();
        return Ok(points?.concat());
    }
    let inert = ORDERS
        .into_iter()
        .filter(|&abs_d| is_non_square(-i64::from(abs_d), p));
    Ok(inert
        .map(|abs_d| PointName {
            abs_d,
            ramified: false,
        })
        .collect())
}

/// The rational points above j(D), found by trying every necklace. No number from an archive but p
/// enters here.
pub(crate) fn above(p: u32, abs_d: u8) -> Result<Vec<PointName>> {
    let d = -i64::from(abs_d);
    let grid = |n: i64| (0..n * n).map(move |i| (i / n, i % n));
    let multiplication = |(a, b): (i64, i64)| Matrix::new(p, [[a, b * d], [b, a]]);
    // The lower left entry of an involution is not zero, so it is scaled to 1.
    let involutions = grid(p.into()).filter(|&(a, b)| is_non_square(a * a + b, p));
    let necklaces: Vec<_> = involutions
        .map(|(a, b)| Matrix::new(p, [[a, b], [1, -a]]))
        .collect();
    let act = |g: Matrix, s: Matrix| {
        let [[a, b], [c, d]] = g.rows;
        let image = g.times(s).times(Matrix::new(p, [[d, -b], [-c, a]]));
        image.scaled(divide(1, modulo(image.rows[1][0], p), p).into())
    };
    // Up to sign, the units of the order are the (a + b sqrt D)/2 of norm 1 with b = 0 or 1.
    let units = [(2, 0), (1, 1), (0, 1), (-1, 1)]
        .into_iter()
        .filter(|(a, b)| a * a - d * b * b == 4);
    let orbit = |s| {
        units
            .clone()
            .map(|unit| act(multiplication(unit), s))
            .collect::<BTreeSet<_>>()
    };
    let cartan = grid(p.into())
        .map(multiplication)
        .filter(|g| g.determinant() != 0);
    let galois: Vec<Matrix> = cartan.chain([Matrix::new(p, [[1, 0], [0, -1]])]).collect();
    let is_rational = |orbit: &BTreeSet<Matrix>| {
        galois
            .iter()
            .all(|&g| orbit.iter().all(|&s| orbit.contains(&act(g, s))))
    };

    let sqrt_d = multiplication((0, 1));
    let reflected = necklaces
        .iter()
        .copied()
        .filter(|s| s.anticommutes(sqrt_d))
        .collect();
    let mut points = BTreeSet::new();
    for orbit in necklaces.iter().map(|&s| orbit(s)).filter(is_rational) {
        let ramified = abs_d == 3 && orbit == reflected;
        let is_known = ramified || orbit == BTreeSet::from([sqrt_d]);
        ensure!(
            is_known,
            Obligations,
            "a rational point above j(-{abs_d}) has no name"
        );
        points.insert(PointName { abs_d, ramified });
    }
    Ok(points.into_iter().collect())
}
