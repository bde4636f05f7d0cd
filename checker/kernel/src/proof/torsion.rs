//! Torsion points on a quadratic twist of a curve, in a field that the caller has checked.

use alloc::vec::Vec;

use crate::arith::{Curve, Element, Point, Twist, divide};
use crate::error::Result;
use crate::witness::Torsion;

/// How the `twist` of a [`Torsion`] gives a twist of the curve y^2 + hy = f.
#[derive(Clone, Copy)]
pub(crate) enum TwistForm {
    /// It is the w of w y^2 = f, where h = 0 and the characteristic is odd.
    Factor,
    /// It is the delta of y^2 + hy = f + delta (h^2 + 4f), in any characteristic.
    Delta,
}

/// The twist of a non-singular curve that a witness gives, and its N points on that twist.
pub(crate) fn points<'a, const N: usize>(
    curve: &Curve<'a>,
    witness: &Torsion,
    form: TwistForm,
) -> Result<(Twist<'a>, [Point<'a>; N])> {
    let field = curve.0[0].field;
    let written = field.element(&witness.twist)?;
    // The curve w y^2 = f is the twist by delta = (w - 1)/4, on which the ordinate is wy.
    let (delta, factor) = match form {
        TwistForm::Delta => (written, field.integer(1)),
        TwistForm::Factor => {
            let quarter = divide(1, 4, field.characteristic());
            ((&written - field.integer(1)).times(quarter), written)
        }
    };
    let Some(twist) = Twist::new(curve, &delta) else {
        return Err(refuse!(Rejected, Torsion, "the twist is zero"));
    };
    let has_number = witness.points.len() == N;
    ensure!(has_number, Torsion, "the number of points is not {N}");
    let mut points = [const { None }; N];
    for (point, [x, y]) in points.iter_mut().zip(&witness.points) {
        let [x, y] = [field.element(x)?, field.element(y)? * &factor];
        ensure!(
            twist.contains(&x, &y),
            Torsion,
            "a point is not on the curve"
        );
        *point = Some([x, y]);
    }
    Ok((twist, points))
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
    /// Checks a witness on a twist of this non-singular curve.
    pub(crate) fn check(
        p: u32,
        curve: &Curve<'a>,
        witness: &Torsion,
        form: TwistForm,
    ) -> Result<Self> {
        let (twist, [first, second]) = points(curve, witness, form)?;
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
