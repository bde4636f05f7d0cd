//! Torsion points on a quadratic twist of a curve, in a field that the caller has checked.

use crate::arith::{Curve, Element, Field, Point, Twist, divide};
use crate::error::Result;
use crate::format::Torsion;

/// The twist of a non-singular curve by delta, and N points of it.
pub(crate) fn points<'a, const N: usize>(
    curve: &Curve<'a>,
    delta: &Element<'a>,
    coordinates: Vec<[Element<'a>; 2]>,
) -> Result<(Twist<'a>, [Point<'a>; N])> {
    let Some(twist) = Twist::new(curve, delta) else {
        return Err(refuse!(Rejected, Torsion, "the twist is zero"));
    };
    let Ok(points) = <[_; N]>::try_from(coordinates) else {
        return Err(refuse!(
            Rejected,
            Torsion,
            "the number of points is not {N}"
        ));
    };
    for [x, y] in &points {
        ensure!(twist.contains(x, y), Torsion, "a point is not on the curve");
    }
    Ok((twist, points.map(Some)))
}

/// The points of a witness, as elements of the field.
pub(crate) fn coordinates<'a>(
    field: &'a Field,
    witness: &Torsion,
) -> Result<Vec<[Element<'a>; 2]>> {
    let point = |[x, y]: &[Vec<u32>; 2]| Ok([field.element(x)?, field.element(y)?]);
    witness.points.iter().map(point).collect()
}

/// The same for a witness on w y^2 = x^3 + Ax + B, with l >= 5. That curve is the twist by
/// delta = (w - 1)/4, on which the ordinate is wy.
pub(crate) fn short_points<'a, const N: usize>(
    field: &'a Field,
    model: [u32; 2],
    witness: &Torsion,
) -> Result<(Twist<'a>, [Point<'a>; N])> {
    let w = field.element(&witness.twist)?;
    let delta = (&w - field.integer(1)).times(divide(1, 4, field.characteristic()));
    let written = coordinates(field, witness)?;
    let scaled = written.iter().map(|[x, y]| [x.clone(), y * &w]).collect();
    let checked = points(&Curve::short(field, model), &delta, scaled)?;

    // This adds nothing to the proof. It fixes w and the sign of the second point.
    for (i, [_, y]) in written.iter().enumerate() {
        let has_form = match i {
            0 => *y == field.integer(1),
            _ => y.residues() < y.times(-1).residues(),
        };
        ensure!(
            has_form,
            Torsion,
            "the first point must have y = 1, and a second y < -y"
        );
    }
    Ok(checked)
}

/// Two independent points P and Q of prime order p.
pub(crate) struct Basis<'a> {
    pub(crate) twist: Twist<'a>,
    /// 0, P, ..., (p - 1)P.
    multiples_of_p: Vec<Point<'a>>,
    /// 0, Q, ..., (p - 1)Q.
    multiples_of_q: Vec<Point<'a>>,
}

impl<'a> Basis<'a> {
    /// Checks two points that lie on the twist.
    pub(crate) fn new(p: u32, twist: Twist<'a>, [first, second]: [Point<'a>; 2]) -> Result<Self> {
        let multiples_of_p = multiples(p, &twist, &first)?;
        let multiples_of_q = multiples(p, &twist, &second)?;
        ensure!(
            !multiples_of_p.contains(&second),
            Torsion,
            "Q is a multiple of P"
        );
        Ok(Self {
            twist,
            multiples_of_p,
            multiples_of_q,
        })
    }

    /// Checks a witness on y^2 = x^3 + Ax + B, as [`short_points`] reads it.
    pub(crate) fn check(
        p: u32,
        field: &'a Field,
        model: [u32; 2],
        witness: &Torsion,
    ) -> Result<Self> {
        let (twist, points) = short_points(field, model, witness)?;
        Self::new(p, twist, points)
    }

    /// aP + cQ, for the column (a, c) of residues mod p.
    pub(crate) fn point(&self, [a, c]: [u32; 2]) -> Point<'a> {
        self.twist.add(
            &self.multiples_of_p[a as usize],
            &self.multiples_of_q[c as usize],
        )
    }

    /// Its x-coordinate, for a column that is not zero.
    pub(crate) fn abscissa(&self, column: [u32; 2]) -> Element<'a> {
        let [x, _] = self.point(column).expect("P and Q are independent");
        x
    }
}

/// 0, R, ..., (p - 1)R, if pR is the origin.
fn multiples<'a>(p: u32, twist: &Twist<'a>, point: &Point<'a>) -> Result<Vec<Point<'a>>> {
    let mut multiples = Vec::new();
    let mut multiple = None;
    for _ in 0..p {
        let next = twist.add(&multiple, point);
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
