//! Points that show whether Frobenius is a scalar on `E[p]`, when p^2 divides a^2 - 4q.
//!
//! Let r be least with (a/2)^r = 1 or -1 mod p. One quadratic twist over F_{q^r} has all the
//! points of p-power order. They include `E[p]` if Frobenius is a scalar, and else are cyclic.

use dashu_int::{IBig, UBig, ops::UnsignedAbs};

use crate::{
    arithmetic::algebra::{Seeded, integers::order_up_to_sign},
    arithmetic::finite::{Finite, Fp, Fq, factor},
    elliptic::curve::{Curve, Point, Twist},
};

/// Points on a twist over F_{q^r}. The first has y = 1.
pub(crate) struct Witness {
    pub(crate) curve: Twist<Fq>,
    /// A basis of `E[p]`, or else one generator of the points of p-power order.
    pub(crate) points: Vec<[Vec<u32>; 2]>,
}

/// F_{q^r}. Since a/2 is a square root of q mod p, it is the same for every trace a.
pub(super) fn field(p: u32, base: Fp, a: i64) -> Fq {
    factor::extension(
        &base,
        order_up_to_sign(a * i64::from(p / 2 + 1), p) as usize,
    )
}

impl Witness {
    pub(crate) fn find(p: u32, curve: &Curve<Fp>, a: i64, field: &Fq) -> Self {
        let group = Primary::new(p, curve.extend(field.clone(), |c| field.constant(c)), a);
        let mut seeded = Seeded::default();
        let mut largest: Option<Tower> = None;
        loop {
            let drawn = group.draw(&mut seeded);
            if drawn.len() == group.valuation {
                return group.witness(&[&drawn[0]]);
            }
            let Some(known) = largest.take() else {
                largest = Some(drawn);
                continue;
            };
            let [first, second] = if drawn.len() > known.len() {
                [drawn, known]
            } else {
                [known, drawn]
            };
            if let Some(independent) = group.outside(&first, &second) {
                return group.witness(&[&first[first.len() - 1], &independent]);
            }
            largest = Some(first);
        }
    }

    pub(crate) fn is_scalar(&self) -> bool {
        self.points.len() == 2
    }
}

/// The abscissae of P, pP, p^2 P, ..., down to a point of order p.
type Tower = Vec<Vec<u32>>;

/// The group of points of p-power order over F_{q^r}.
struct Primary {
    p: u32,
    curve: Curve<Fq>,
    /// 1 if they lie on the curve, and -1 if on its quadratic twist.
    sign: i32,
    /// That curve has cofactor * p^valuation points.
    cofactor: UBig,
    valuation: usize,
}

impl Primary {
    fn new(p: u32, curve: Curve<Fq>, a: i64) -> Self {
        let field = curve.ring();
        let q = field.prime_field().modulus();
        let next = |[before, last]: [IBig; 2], _| [last.clone(), last * a - before * q];
        let [trace, _] = (0..field.degree()).fold([2.into(), a.into()], next);
        let order = |sign: i32| (IBig::from(field.size()) + 1_u32 - &trace * sign).unsigned_abs();
        let sign = if order(1) % p == 0 { 1 } else { -1 };
        let mut cofactor = order(sign);
        let valuation = cofactor.remove(&p.into()).expect("the order is not zero");
        Self {
            p,
            curve,
            sign,
            cofactor,
            valuation,
        }
    }

    /// A random point other than zero.
    fn draw(&self, seeded: &mut Seeded) -> Tower {
        let field = self.curve.ring();
        loop {
            let x = field.random(seeded);
            if self.curve.character(&x) == self.sign
                && let Some(x) = self.curve.ladder(&x, &self.cofactor)
            {
                return self.tower(x);
            }
        }
    }

    fn tower(&self, x: Vec<u32>) -> Tower {
        let multiples = std::iter::successors(Some(x), |x| self.curve.ladder(x, &self.p.into()));
        let tower: Tower = multiples.take(self.valuation + 1).collect();
        assert!(
            tower.len() <= self.valuation,
            "the trace is that of the curve"
        );
        tower
    }

    /// The abscissa of a point of order p in the span of P and Q but not in that of P, if there
    /// is one. The order of P is no less than that of Q.
    fn outside(&self, first: &Tower, second: &Tower) -> Option<Vec<u32>> {
        let curve = self.curve.through(&first[0]).expect("P has odd order");
        let point = |x: &Vec<u32>| curve.lift(x);
        let bottom = &first[first.len() - 1];
        let line = curve.multiples(&point(bottom), 1..=self.p / 2);
        let mut rest = second.clone();
        loop {
            let last = &rest[rest.len() - 1];
            let is_last = |multiple: &Point<Fq>| multiple.as_ref().is_some_and(|[x, _]| x == last);
            let Some((&k, _)) = line.iter().find(|(_, multiple)| is_last(multiple)) else {
                return rest.pop();
            };
            // With one sign or the other, taking away a multiple of P lowers the order.
            let step = curve.multiple(&point(&first[first.len() - rest.len()]), k);
            let top = point(&rest[0]);
            let lowered = |step: Point<Fq>| Some(self.tower(curve.add(&top, &step)?[0].clone()));
            let [plus, minus] = [curve.neg(&step), step].map(lowered);
            rest = [plus?, minus?].into_iter().min_by_key(Vec::len)?;
        }
    }

    fn witness(&self, abscissae: &[&Vec<u32>]) -> Witness {
        let curve = self.curve.through(abscissae[0]).expect("P has odd order");
        let others = abscissae[1..].iter().map(|x| curve.lift(x));
        let points = [curve.point.clone()]
            .into_iter()
            .chain(others)
            .collect::<Option<_>>();
        Witness {
            points: points.expect("the points lie on one twist"),
            curve,
        }
    }
}
