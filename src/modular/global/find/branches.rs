//! From a curve at one complex embedding to its torus.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::model::IntegralModel;
use crate::{
    arithmetic::complex::{Approximate, Ball, theta},
    arithmetic::number_field::embedding::Embedding,
    elliptic::curve::{Detail, Torus},
};

/// The choices made on the way from a curve to its nome. Making the same ones at every precision
/// keeps the labels fixed. At j = 0 and 1728 they lead every twist to the same nome.
#[derive(Clone, Debug)]
pub(super) struct Branches {
    square_root: f64,
    cube_root: f64,
    /// The roots e1, e2, e3 of the cubic, among those of Cardano's formula.
    order: [usize; 3],
    nome: f64,
}

/// -B/2 and B^2/4 + A^3/27.
fn resolvent(model: &IntegralModel, at: &Embedding) -> [Ball; 2] {
    [
        at.embed(&model.b.divided_by(-2)),
        at.embed(&model.discriminant().divided_by(-1728)),
    ]
}

/// The roots of x^3 + ax + b, from the cube root u in Cardano's formula.
fn cubic_roots(a: &Ball, u: &Ball) -> Approximate<[Ball; 3]> {
    let v = -(a * &u.inverse()?).divided_by(3);
    let omega = Ball::exact(1).rounded(u.bits()).root(3, TAU / 3.0)?;
    let second = u * &omega + &v * &omega.conjugate();
    let first = u + &v;
    let third = -(&first + &second);
    Ok([first, second, third])
}

/// The nome of the curve whose cubic has these roots.
fn nome([e1, e2, e3]: [&Ball; 3]) -> Approximate<Ball> {
    theta::nome(&((e2 - e3) * (e1 - e3).inverse()?).settled()?)
}

impl Branches {
    pub(super) fn choose(model: &IntegralModel, at: &Embedding) -> Approximate<Self> {
        let [half, discriminant] = resolvent(model, at);
        // The square root on the side of -B/2 cancels nothing.
        let root = discriminant.root(2, half.clone().settled()?.angle())?;
        let cube = half + &root;
        let u = cube.root(3, cube.angle() * 3.0)?;
        let e = cubic_roots(&at.embed(&model.a).settled()?, &u)?;
        // With e2 - e3 the shortest side of the triangle and e1 - e3 the longest, q is least.
        let opposite = |i: &usize| (&e[(i + 1) % 3] - &e[(i + 2) % 3]).size();
        let mut sides = [0, 1, 2];
        if !model.a.is_zero() {
            sides.sort_by(|i, k| opposite(i).total_cmp(&opposite(k)));
        }
        let order = [sides[0], sides[2], sides[1]];
        Ok(Self {
            square_root: root.angle(),
            cube_root: u.angle(),
            order,
            nome: nome(order.map(|i| &e[i]))?.angle(),
        })
    }

    pub(super) fn torus(
        &self,
        model: &IntegralModel,
        at: &Embedding,
        p: u32,
        detail: Detail,
    ) -> Approximate<Torus> {
        let [half, discriminant] = resolvent(model, at);
        let cube = half + discriminant.root(2, self.square_root)?;
        let e = cubic_roots(&at.embed(&model.a), &cube.root(3, self.cube_root)?)?;
        let [e1, e2, e3] = self.order.map(|i| &e[i]);
        // A nome on an axis has a p-th root on an axis, which halves the work.
        let axis = (self.nome / FRAC_PI_2).round() * FRAC_PI_2;
        let angle = axis * f64::from(p) + (self.nome - axis) / f64::from(p);
        Torus::new(&nome([e1, e2, e3])?, angle, &(e1 - e3), p, detail)
    }
}
