//! Torsion points on a curve over F_l, in a field whose degree the caller derives.

use crate::arith::{Curve, Field, Point};
use crate::error::Result;
use crate::format::Torsion;

/// The twist w y^2 = x^3 + ax + b that the witness names, and its N points, which are checked to
/// lie on it. The caller has checked that the model is non-singular. The conditions on y add
/// nothing to the proof: they fix w and the sign of the second point.
pub(crate) fn points<'a, const N: usize>(
    field: &'a Field,
    [a, b]: [u32; 2],
    witness: &Torsion,
) -> Result<(Curve<'a>, [Point<'a>; N])> {
    let w = field.element(&witness.twist)?;
    ensure!(!w.is_zero(), Torsion, "the twist is zero");
    let curve = Curve {
        a: field.integer(a),
        b: field.integer(b),
        w,
    };

    ensure!(
        witness.points.len() == N,
        Torsion,
        "the number of points is not {N}"
    );
    let mut points = [const { None }; N];
    for (i, [x, y]) in witness.points.iter().enumerate() {
        let x = field.element(x)?;
        let y = field.element(y)?;
        let is_on_curve = &curve.w * &y * &y == curve.cubic(&x);
        ensure!(is_on_curve, Torsion, "a point is not on the curve");
        let has_form = match i {
            0 => y == field.integer(1),
            _ => y.residues() < y.times(-1).residues(),
        };
        ensure!(
            has_form,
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
    /// 0, P, ..., (p - 1)P.
    multiples_of_p: Vec<Point<'a>>,
    /// 0, Q, ..., (p - 1)Q.
    multiples_of_q: Vec<Point<'a>>,
}

impl<'a> Basis<'a> {
    pub(crate) fn check(
        p: u32,
        field: &'a Field,
        model: [u32; 2],
        witness: &Torsion,
    ) -> Result<Self> {
        let (curve, [first, second]) = points(field, model, witness)?;
        let multiples_of_p = multiples(p, &curve, &first)?;
        let multiples_of_q = multiples(p, &curve, &second)?;
        ensure!(
            !multiples_of_p.contains(&second),
            Torsion,
            "Q is a multiple of P"
        );
        Ok(Self {
            curve,
            multiples_of_p,
            multiples_of_q,
        })
    }

    /// aP + cQ, for the column (a, c) of residues mod p.
    pub(crate) fn point(&self, [a, c]: [u32; 2]) -> Point<'a> {
        self.curve.add(
            &self.multiples_of_p[a as usize],
            &self.multiples_of_q[c as usize],
        )
    }
}

/// 0, R, ..., (p - 1)R, if pR is the origin.
fn multiples<'a>(p: u32, curve: &Curve<'a>, point: &Point<'a>) -> Result<Vec<Point<'a>>> {
    let mut multiples = Vec::new();
    let mut multiple = None;
    for _ in 0..p {
        let next = curve.add(&multiple, point);
        multiples.push(multiple);
        multiple = next;
    }
    ensure!(
        multiple.is_none(),
        Torsion,
        "a point does not have order {p}"
    );
    Ok(multiples)
}
