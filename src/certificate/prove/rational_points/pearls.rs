//! The p-torsion of a curve over the q-adic integers, at a prime where all its abscissae lie there.

use dashu_int::IBig;
use necklace_check::{format::Torsion, limits::MAX_CHARACTERISTIC};

use super::adic::Adic;
use crate::{
    Algebraic,
    arithmetic::{algebra::poly, finite::Fq, number_field::DegreeOnePrime},
    certificate::prove::count::torsion,
    elliptic::curve::{Curve, DivisionPolynomials, Point, Twist, trace},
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

/// The abscissae of each pearl: of iP + Q for the label i < p, and of P for the label p.
pub(super) fn lift(
    p: u32,
    ring: &Adic,
    theta: &IBig,
    model: &[Algebraic; 2],
    basis: &Torsion,
) -> Vec<Vec<IBig>> {
    let ab = (model.each_ref()).map(|c| poly::evaluate(ring, c.numerator(), theta));
    let curve = Curve::short(ring.clone(), ab).expect("the reduction is good");
    let twist = curve.twisted_by(basis.twist[0].into());
    let [first, second] = [0, 1].map(|i| lift_point(p, &twist, &basis.points[i]));
    let multiples = twist.multiples(&first, 0..p);
    let pairs = Vec::from_iter((0..p).map(|i| [&multiples[&i], &second]));
    let mut generators = twist.sums(&pairs);
    generators.push(first);
    let pearl = |generator: &Point<Adic>| {
        let mut multiples = twist.multiples(generator, 1..=p / 2);
        let abscissa = |k| {
            let [x, _] = multiples.remove(&k).flatten().expect("the order is p");
            x
        };
        (1..=p / 2).map(abscissa).collect()
    };
    generators.iter().map(pearl).collect()
}

/// The point of order p above one mod q.
fn lift_point(p: u32, twist: &Twist<Adic>, [x, y]: &[Vec<u32>; 2]) -> Point<Adic> {
    let curve = twist.model();
    let division = |ring: &Adic, x: &IBig| {
        let coarse = curve.extend(ring.clone(), |c| ring.reduce(c.clone()));
        DivisionPolynomials::value(&coarse, p, x)
    };
    let x = twist.ring().root(x[0], &division);
    let cubic = curve.f(&x);
    let equation = |ring: &Adic, y: &IBig| ring.reduce(twist.w() * y * y - &cubic);
    let y = twist.ring().root(y[0], &equation);
    Some([x, y])
}
