//! Torsion points on a curve over F_l, in a field whose degree the caller derives.

use std::iter::successors;

use crate::arith::{Curve, Field, Point};
use crate::error::Result;
use crate::format::Torsion;

/// The twisted curve of a witness and its N points, which lie on it. The model is non-singular.
pub(crate) fn points<'a, const N: usize>(
    field: &'a Field,
    model: [u32; 2],
    witness: &Torsion,
) -> Result<(Curve<'a>, [Point<'a>; N])> {
    let [a, b] = model.map(|c| field.integer(c));
    let curve = Curve {
        a,
        b,
        w: field.element(&witness.twist)?,
    };
    ensure!(!curve.w.is_zero(), Torsion, "the twist is zero");
    ensure!(
        witness.points.len() == N,
        Torsion,
        "the number of points is not {N}"
    );
    let mut points = [const { None }; N];
    for (i, [x, y]) in witness.points.iter().enumerate() {
        let (x, y) = (field.element(x)?, field.element(y)?);
        ensure!(
            &curve.w * &y * &y == curve.cubic(&x),
            Torsion,
            "a point is not on the curve"
        );
        let plain = if i == 0 {
            y == field.integer(1)
        } else {
            y.residues() < y.times(-1).residues()
        };
        ensure!(
            plain,
            Torsion,
            "the first point must have y = 1, and a second y < -y"
        );
        points[i] = Some([x, y]);
    }
    Ok((curve, points))
}

/// Two independent points P and Q of prime order p.
pub(crate) struct Basis<'a> {
    pub(crate) curve: Curve<'a>,
    /// 0, P, ..., (p - 1)P, and the same for Q.
    multiples: [Vec<Point<'a>>; 2],
}

impl<'a> Basis<'a> {
    pub(crate) fn check(
        p: u32,
        field: &'a Field,
        model: [u32; 2],
        witness: &Torsion,
    ) -> Result<Self> {
        let (curve, generators) = points::<2>(field, model, witness)?;
        let mut multiples = generators.each_ref().map(|point| {
            let next = |sum: &Point<'a>| Some(curve.add(sum, point));
            successors(Some(None), next)
                .take(p as usize + 1)
                .collect::<Vec<_>>()
        });
        for list in &mut multiples {
            ensure!(
                list.pop() == Some(None),
                Torsion,
                "a point does not have order {p}"
            );
        }
        ensure!(
            !multiples[0].contains(&generators[1]),
            Torsion,
            "Q is a multiple of P"
        );
        Ok(Self { curve, multiples })
    }

    /// aP + cQ, for the column (a, c).
    pub(crate) fn point(&self, [a, c]: [u32; 2]) -> Point<'a> {
        self.curve.add(
            &self.multiples[0][a as usize],
            &self.multiples[1][c as usize],
        )
    }
}
