//! The p-torsion of a curve over the q-adic integers, at a prime where all its abscissae lie there.

use dashu_int::IBig;
use necklace_check::{format::Torsion, limits::MAX_CHARACTERISTIC};

use super::adic::Adic;
use crate::{
    Algebraic,
    arithmetic::{
        algebra::{Ring, poly},
        finite::Fq,
        number_field::DegreeOnePrime,
    },
    certificate::prove::count::torsion,
    elliptic::curve::{Curve, trace},
    modular::count::Witness,
    progress,
};

/// The first prime at which Frobenius is 1 or -1 on `E[p]`, with a basis on a twist over F_q.
pub(super) fn split_prime(p: u32, [a, b]: &[Algebraic; 2]) -> Option<(DegreeOnePrime, Torsion)> {
    // By the Weil pairing q is 1 mod p.
    let numbers = (1..=MAX_CHARACTERISTIC).step_by(2 * p as usize);
    DegreeOnePrime::among(a.field(), p, numbers).find_map(|prime| {
        progress::checkpoint();
        let curve = Curve::short(prime.base, [prime.reduce(a)?, prime.reduce(b)?])?;
        let trace = trace(&curve);
        let orders = [trace, -trace].map(|t| i64::from(prime.q()) + 1 - t);
        if orders.iter().all(|order| order % i64::from(p * p) != 0) {
            return None;
        }
        let witness = Witness::find(p, &curve, trace, &Fq::new(prime.base, vec![0, 1]));
        witness.is_scalar().then(|| (prime, torsion(&witness)))
    })
}

/// The curve w y^2 = x^3 + Ax + B.
struct Twisted<'a> {
    ring: &'a Adic,
    a: IBig,
    b: IBig,
    w: IBig,
}

type Point = [IBig; 2];

/// The abscissae of each pearl: of iP + Q for the label i < p, and of P for the label p.
pub(super) fn lift(
    p: u32,
    ring: &Adic,
    theta: &IBig,
    model: &[Algebraic; 2],
    basis: &Torsion,
) -> Vec<Vec<IBig>> {
    let [a, b] = (model.each_ref()).map(|c| poly::evaluate(ring, c.numerator(), theta));
    let w = basis.twist[0].into();
    let curve = Twisted { ring, a, b, w };
    let [first, second] = [0, 1].map(|i| curve.lift(p, &basis.points[i]));
    let mut generators = curve.progression(second, &first, p);
    generators.push(first);
    let pearl = |generator: &Point| {
        progress::checkpoint();
        let multiples = curve.progression(generator.clone(), generator, p / 2);
        multiples.into_iter().map(|[x, _]| x).collect()
    };
    generators.iter().map(pearl).collect()
}

impl Twisted<'_> {
    fn cubic(&self, x: &IBig) -> IBig {
        (x * x + &self.a) * x + &self.b
    }

    /// The point of order p above one mod q.
    fn lift(&self, p: u32, [x, y]: &[Vec<u32>; 2]) -> Point {
        let x = (self.ring).root(x[0], &|ring, x| self.division_value(ring, p as usize, x));
        let equation = |ring: &Adic, y: &IBig| ring.reduce(&self.w * y * y - self.cubic(&x));
        let y = self.ring.root(y[0], &equation);
        [x, y]
    }

    /// psi_p(x), by the usual recurrence, with psi_n/2y in the place of psi_n for even n.
    fn division_value(&self, ring: &Adic, p: usize, x: &IBig) -> IBig {
        let Self { a, b, .. } = self;
        let int = IBig::from;
        let third = [-(a * a), b * 12, a * 6, int(0), int(3)];
        let half_fourth = [
            -(a.pow(3) + b * b * int(8)),
            a * b * -4,
            a * a * -5,
            b * 20,
            a * 5,
            int(0),
            int(1),
        ];
        let mut psi = vec![int(0), int(1), int(1)];
        psi.push(poly::evaluate(ring, &third, x));
        psi.push(ring.times(&poly::evaluate(ring, &half_fourth, x), 2));
        // (2y)^4.
        let factor = ring.square(&(self.cubic(x) * 4));
        for n in 5..=p {
            let m = n / 2;
            let value = if n % 2 == 0 {
                (&psi[m + 2] * psi[m - 1].pow(2) - &psi[m - 2] * psi[m + 1].pow(2)) * &psi[m]
            } else {
                let left = &psi[m + 2] * psi[m].pow(3);
                let right = &psi[m - 1] * psi[m + 1].pow(3);
                match m % 2 {
                    0 => left * &factor - right,
                    _ => left - right * &factor,
                }
            };
            psi.push(ring.reduce(value));
        }
        psi.swap_remove(p)
    }

    /// The first `count` of R, R + S, R + 2S, ..., none of which is the origin.
    fn progression(&self, start: Point, step: &Point, count: u32) -> Vec<Point> {
        let mut points = vec![start];
        for i in 1..count as usize {
            points.push(self.add(&points[i - 1], step));
        }
        points
    }

    fn add(&self, [x1, y1]: &Point, [x2, y2]: &Point) -> Point {
        let ring = self.ring;
        let slope = if x1 == x2 {
            ring.div(&(x1 * x1 * 3 + &self.a), &(&self.w * y1 * 2))
        } else {
            ring.div(&(y2 - y1), &ring.sub(x2, x1))
        };
        let slope = slope.expect("points of order p stay different mod q");
        let x = ring.reduce(&self.w * &slope * &slope - x1 - x2);
        let y = ring.reduce(slope * (x1 - &x) - y1);
        [x, y]
    }
}
