//! The group law. Affine sums come in batches that share one inversion.

use std::collections::{BTreeMap, BTreeSet};

use dashu_int::{UBig, ops::BitTest};

use super::Curve;
use crate::{
    arithmetic::algebra::{Quotient, Ring, poly},
    arithmetic::finite::{Finite, FrobeniusPower, factor},
    progress,
};

/// `[x, y]`, or `None` for the point at infinity.
///
/// Over a product of fields, two points that are added must be equal, or opposite, on every
/// factor or on none.
pub(crate) type Point<R> = Option<[<R as Ring>::Element; 2]>;

/// The quadratic twist of a curve on which a given x is an abscissa, so that no root is taken.
///
/// Write the curve as y^2 + h(x) y = f(x). In odd characteristic the square is completed, and the
/// twist is w y^2 = f(x). In characteristic 2 it is y^2 + h(x) y = f(x) + delta h(x)^2.
#[derive(Clone, Debug)]
pub(crate) struct Twist<R: Ring> {
    /// With the square completed, or with delta added.
    curve: Curve<R>,
    w: R::Element,
    delta: R::Element,
    /// The point above the given x. Its y is 1, or in characteristic 2 it is 0.
    pub(crate) point: Point<R>,
}

impl<R: Finite> Curve<R> {
    /// The twist through x, unless x belongs to a point of order 2.
    pub(crate) fn through(&self, x: &R::Element) -> Option<Twist<R>> {
        let ring = &self.ring;
        let mut curve = self.clone();
        let (w, delta, y) = if ring.characteristic() == 2 {
            let delta = ring.div(&self.f(x), &ring.square(&self.h(x)))?;
            for (i, k) in [(1, 0), (4, 2)] {
                curve.a[i] = ring.add(&self.a[i], &ring.mul(&delta, &ring.square(&self.a[k])));
            }
            (ring.one(), delta, ring.zero())
        } else {
            let [b2, b4, b6, _] = &self.b();
            curve.a = [
                ring.zero(),
                ring.divided_by(b2, 4),
                ring.zero(),
                ring.divided_by(b4, 2),
                ring.divided_by(b6, 4),
            ];
            (
                Some(curve.f(x)).filter(|w| !ring.is_zero(w))?,
                ring.zero(),
                ring.one(),
            )
        };
        Some(Twist {
            curve,
            w,
            delta,
            point: Some([x.clone(), y]),
        })
    }

    /// Over a field: 1 or -1 as x is an abscissa on the curve or only on its twist, and 0 if on both.
    pub(crate) fn character(&self, x: &R::Element) -> i32 {
        let ring = &self.ring;
        let l = self.ring.characteristic();
        if l > 2 {
            let square = poly::evaluate(ring, &self.two_division(), x);
            return crate::arithmetic::algebra::integers::legendre(ring.norm(&square).into(), l);
        }
        let trace = |twist: Twist<R>| ring.binary_trace(&twist.delta, ring.dimension());
        self.through(x)
            .map_or(0, |twist| if ring.is_zero(&trace(twist)) { 1 } else { -1 })
    }
}

impl<R: Ring> Curve<R> {
    /// The twist w y^2 = f(x) of a curve y^2 = f(x). No x is given, so its point is at infinity.
    pub(crate) fn twisted_by(self, w: R::Element) -> Twist<R> {
        Twist {
            delta: self.ring.zero(),
            curve: self,
            w,
            point: None,
        }
    }

    pub(crate) fn h(&self, x: &R::Element) -> R::Element {
        self.ring
            .terms(&[(1, &[&self.a[0], x]), (1, &[&self.a[2]])])
    }

    pub(crate) fn f(&self, x: &R::Element) -> R::Element {
        let [_, a2, _, a4, a6] = self.a.clone();
        poly::evaluate(&self.ring, &[a6, a4, a2, self.ring.one()], x)
    }

    /// The abscissa of nP from that of P, over a field, by Montgomery's ladder: no inversion but
    /// the last, and the same on every twist. It is `None` if nP is at infinity.
    pub(crate) fn ladder(&self, x: &R::Element, n: &UBig) -> Option<R::Element> {
        let ring = &self.ring;
        let [b2, b4, b6, b8] = self.b();
        let top = [b4.clone(), ring.times(&b6, 2), b8];
        let bottom = [b2.clone(), ring.times(&b4, 2), b6.clone()];
        let double = |[x, z]: &[R::Element; 2]| {
            progress::checkpoint();
            let monomials = [ring.square(x), ring.mul(x, z), ring.square(z)];
            let [top, bottom] = [&top, &bottom].map(|b| ring.dot(b, &monomials));
            let [xx, xz, zz] = monomials;
            let firsts = [[xx.clone(), ring.neg(&top)], [ring.times(&xz, 4), bottom]];
            let seconds = [xx, zz];
            firsts.map(|first| ring.dot(&first, &seconds))
        };
        // The formula for x(P + Q) + x(P - Q), which unlike the product also holds at x = 0.
        let add = |[x1, z1]: &[R::Element; 2], [x2, z2]: &[R::Element; 2]| {
            let left = ring.mul(x1, z2);
            let right = ring.mul(x2, z1);
            let xx = ring.mul(x1, x2);
            let zz = ring.mul(z1, z2);
            let sum = ring.add(&left, &right);
            let z = ring.square(&ring.sub(&left, &right));
            let inner = ring.add(&ring.add(&xx, &xx), &ring.mul(&b4, &zz));
            let outer = ring.add(&ring.mul(&b2, &xx), &ring.mul(&b6, &zz));
            [
                ring.dot(&[sum, outer, ring.neg(x)], &[inner, zz, z.clone()]),
                z,
            ]
        };
        let mut pair = [[ring.one(), ring.zero()], [x.clone(), ring.one()]];
        for bit in (0..n.bit_len()).rev().map(|bit| usize::from(n.bit(bit))) {
            pair[1 - bit] = add(&pair[0], &pair[1]);
            pair[bit] = double(&pair[bit]);
        }
        ring.div(&pair[0][0], &pair[0][1])
    }
}

impl<R: Finite> Twist<Quotient<R>> {
    /// The Frobenius of `R` on the untwisted curve, whose ordinate is y sqrt(w), or else y + uh
    /// with u^2 + u = delta.
    pub(super) fn frobenius(&self) -> impl Fn(&Point<Quotient<R>>) -> Point<Quotient<R>> {
        let ring = self.ring();
        let n = ring.base().dimension();
        let l = ring.characteristic();
        // In odd characteristic, the norm is w^((q - 1)/2).
        let power = ring.pow(&self.w, (l / 2).into());
        let (frobenius, norm) = FrobeniusPower::with_norm(ring, n, &power);
        let trace = (l == 2).then(|| ring.binary_trace(&self.delta, n));
        move |point| {
            let [x, y] = point.as_ref()?.each_ref().map(|c| frobenius.apply(c));
            let y = match &trace {
                Some(trace) => ring.add(&y, &ring.mul(trace, &self.curve.h(&x))),
                None => ring.mul(&y, &norm),
            };
            Some([x, y])
        }
    }
}

impl<R: Finite> Twist<R> {
    /// Over a field: the point above x with the lesser ordinate, if there is one.
    pub(crate) fn lift(&self, x: &R::Element) -> Point<R> {
        let ring = self.ring();
        let h = self.curve.h(x);
        let square = ring.div(&self.curve.f(x), &self.w)?;
        let y = match ring.characteristic() {
            2 => factor::roots(ring, &[square, h, ring.one()])
                .into_iter()
                .next(),
            _ => factor::sqrt(ring, &square),
        };
        Some([x.clone(), y?])
    }
}

impl<R: Ring> Twist<R> {
    pub(crate) fn ring(&self) -> &R {
        &self.curve.ring
    }

    /// The equation, but for w.
    pub(crate) fn model(&self) -> &Curve<R> {
        &self.curve
    }

    pub(crate) fn w(&self) -> &R::Element {
        &self.w
    }

    /// It is zero in odd characteristic.
    pub(crate) fn delta(&self) -> &R::Element {
        &self.delta
    }

    pub(crate) fn neg(&self, point: &Point<R>) -> Point<R> {
        let ring = self.ring();
        let [x, y] = point.as_ref()?;
        Some([x.clone(), ring.sub(&ring.neg(y), &self.curve.h(x))])
    }

    pub(crate) fn add(&self, first: &Point<R>, second: &Point<R>) -> Point<R> {
        self.sums(&[[first, second]]).pop()?
    }

    /// The sum of each pair.
    pub(crate) fn sums(&self, pairs: &[[&Point<R>; 2]]) -> Vec<Point<R>> {
        let ring = self.ring();
        self.chords(pairs, |[x1, y1], slope, x| {
            let y = ring.sub(&ring.mul(slope, &ring.sub(x1, &x)), y1);
            let y = ring.sub(&y, &self.curve.h(&x));
            [x, y]
        })
    }

    /// The abscissa of the sum of each pair.
    pub(crate) fn abscissae(&self, pairs: &[[&Point<R>; 2]]) -> Vec<Option<R::Element>> {
        let sums = self.chords(pairs, |_, _, x| [x, self.ring().zero()]);
        sums.into_iter().map(|sum| sum.map(|[x, _]| x)).collect()
    }

    /// Adds each pair. `finish` gets the first point, the slope and the abscissa of the sum.
    fn chords(
        &self,
        pairs: &[[&Point<R>; 2]],
        finish: impl Fn(&[R::Element; 2], &R::Element, R::Element) -> [R::Element; 2],
    ) -> Vec<Point<R>> {
        progress::checkpoint();
        let ring = self.ring();
        let [a1, a2, _, a4, _] = &self.curve.a;
        let mut sums = vec![None; pairs.len()];
        let mut lines = Vec::new();
        let mut runs = Vec::new();
        for (i, pair) in pairs.iter().enumerate() {
            match pair {
                [None, other] | [other, None] => sums[i].clone_from(other),
                [Some(first @ [x1, y1]), Some([x2, y2])] if x1 != x2 => {
                    lines.push((i, first, x2, ring.sub(y2, y1)));
                    runs.push(ring.sub(x2, x1));
                }
                [Some(first @ [x, y]), second] if self.neg(second) != *pair[0] => {
                    lines.push((
                        i,
                        first,
                        x,
                        ring.terms(&[(3, &[x, x]), (2, &[a2, x]), (1, &[a4]), (-1, &[a1, y])]),
                    ));
                    runs.push(ring.add(&ring.terms(&[(2, &[&self.w, y])]), &self.curve.h(x)));
                }
                _ => {}
            }
        }
        let inverses = ring.inverses(&runs).expect("no line is vertical");
        for ((i, first, x2, rise), inverse) in lines.into_iter().zip(inverses) {
            let slope = ring.mul(&rise, &inverse);
            let sum = ring.mul(&slope, &ring.add(&ring.mul(&self.w, &slope), a1));
            sums[i] = Some(finish(
                first,
                &slope,
                ring.sub(&sum, &ring.add(&ring.add(&first[0], x2), a2)),
            ));
        }
        sums
    }

    /// The multiples of a point by `scalars`, and by the numbers on the way to them.
    /// There is one inversion for each bit of the largest.
    pub(crate) fn multiples(
        &self,
        point: &Point<R>,
        scalars: impl IntoIterator<Item = u32>,
    ) -> BTreeMap<u32, Point<R>> {
        let parts = |n: u32| [1 << (n - 1).ilog2(), n - (1 << (n - 1).ilog2())];
        let mut pending = Vec::from_iter(scalars);
        let mut needed = BTreeSet::new();
        while let Some(n) = pending.pop() {
            if n > 1 && needed.insert(n) {
                pending.extend(parts(n));
            }
        }
        let mut table = BTreeMap::from([(0, None), (1, point.clone())]);
        let needed = Vec::from_iter(needed);
        for round in needed.chunk_by(|&m, &n| parts(m)[0] == parts(n)[0]) {
            let pairs = Vec::from_iter(round.iter().map(|&n| parts(n).map(|k| &table[&k])));
            let sums = self.sums(&pairs);
            table.extend(round.iter().copied().zip(sums));
        }
        table
    }

    pub(crate) fn multiple(&self, point: &Point<R>, n: u32) -> Point<R> {
        self.multiples(point, [n]).remove(&n)?
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        arithmetic::{algebra::Seeded, finite::conway},
        elliptic::curve::DivisionPolynomials,
    };

    #[test]
    fn ladder_tables_and_division_polynomials_agree_with_repeated_addition() {
        let mut seeded = Seeded::new(1);
        for (l, n) in [(2, 7), (3, 4), (101, 1)].repeat(4) {
            let field = conway::field(l, n);
            let [x, a @ ..] = [(); 6].map(|()| field.random(&mut seeded));
            let Some(curve) = Curve::new(field.clone(), a) else {
                continue;
            };
            let Some(twist) = curve.through(&x) else {
                continue;
            };
            let table = twist.multiples(&twist.point, 0..130);
            let division = DivisionPolynomials::new(&curve, 23);
            for p in [3, 5, 23] {
                let value = poly::evaluate(&field, &division.polynomial(p as usize), &x);
                assert_eq!(DivisionPolynomials::value(&curve, p, &x), value);
            }
            let mut sum = None;
            for n in 0..130_u32 {
                assert_eq!(table[&n], sum);
                let abscissa = sum.clone().map(|[x, _]| x);
                assert_eq!(curve.ladder(&x, &n.into()), abscissa);
                if (1..=11).contains(&n) {
                    let [top, bottom] = division
                        .multiplication(n as usize)
                        .map(|f| poly::evaluate(&field, &f, &x));
                    assert_eq!(field.div(&top, &bottom), abscissa);
                }
                sum = twist.add(&sum, &twist.point);
            }
        }
    }
}
