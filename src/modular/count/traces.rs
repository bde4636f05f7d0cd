//! The traces of Frobenius of the curves with every j in a small field, all at once.
//!
//! In a family with parameter t the trace is a character sum, and in terms of logarithms that
//! sum is a cyclic convolution. One product of polynomials gives it for every t.

use num_integer::Integer;

use super::logarithms::{Code, Tables};
use crate::arithmetic::{algebra::Ring, finite::Fp};

/// At index j, the traces of curves with invariant j. Up to quadratic twists they are all such
/// curves, each equally often.
///
/// For l >= 5 they are the standard curves of the archive format, with z for g. For l = 2 and 3
/// the list for j = 0 is empty.
pub(super) fn by_j(field: &Tables) -> Vec<Vec<i32>> {
    let mut traces = vec![Vec::new(); field.size() as usize];
    match field.characteristic() {
        2 => characteristic_two(field, &mut traces),
        3 => characteristic_three(field, &mut traces),
        _ => standard_curves(field, &mut traces),
    }
    traces
}

/// y^2 + xy = x^3 + 1/j, whose trace is minus the Kloosterman sum of psi(u) psi(1/(ju)).
fn characteristic_two(field: &Tables, traces: &mut [Vec<i32>]) {
    let psi = |&u: &Code| {
        let conjugates = std::iter::successors(Some(u), |v| Some(field.square(v)));
        let trace = conjugates
            .take(field.modulus().len() - 1)
            .fold(0, |sum, v| sum ^ v);
        1 - 2 * trace as i32
    };
    let values: Vec<i32> = field.units().iter().map(psi).collect();
    for (&t, sum) in field.units().iter().zip(convolution(&values, &values)) {
        let j = field.inverse(&t).expect("t is a unit");
        traces[j as usize].push(-sum);
    }
}

/// y^2 = x^3 + x^2 - 1/j.
fn characteristic_three(field: &Tables, traces: &mut [Vec<i32>]) {
    let terms = (0..field.size()).map(|x| (1, field.mul(&field.square(&x), &field.successor(x))));
    for (&t, sum) in field.units().iter().zip(shifted_sums(field, terms)) {
        let j = field.div(&field.integer(-1), &t).expect("t is a unit");
        traces[j as usize].push(-sum);
    }
}

fn standard_curves(field: &Tables, traces: &mut [Vec<i32>]) {
    let q = field.size();
    let minus_one = field.integer(-1);
    let j_1728 = field.integer(1728);
    // With k = 1728 - j, the standard curve is the twist by 2k/3 of y^2 = x^3 + t(x + 1),
    // where t = 27j/4k.
    let term = |x| {
        let next = field.successor(x);
        let shift = field.div(&field.cube(x), &next).expect("x is not -1");
        (field.character(next), shift)
    };
    let sums = shifted_sums(field, (0..q).filter(|&x| x != minus_one).map(term));
    for j in (1..q).filter(|&j| j != j_1728) {
        let k = field.sub(&j_1728, &j);
        let t = field
            .div(&field.times(&j, 27), &field.times(&k, 4))
            .expect("j is not 1728");
        let sum = field.character(minus_one) + sums[field.log(t)];
        traces[j as usize].push(-field.character(field.times(&k, 6)) * sum);
    }

    let trace = |a: Code, b: Code| {
        let cubic = |x| field.add(&field.add(&field.cube(x), &field.mul(&a, &x)), &b);
        -(0..q).map(|x| field.character(cubic(x))).sum::<i32>()
    };
    let twists = |automorphisms: u32| field.units()[..automorphisms.gcd(&(q - 1)) as usize].iter();
    traces[0] = twists(6).map(|&b| trace(0, b)).collect();
    traces[j_1728 as usize] = twists(4).map(|&a| trace(a, 0)).collect();
}

/// The sum of c chi(t + u) over the terms (c, u), for t = 1, z, z^2, ...
fn shifted_sums(field: &Tables, terms: impl Iterator<Item = (i32, Code)>) -> Vec<i32> {
    let mut weights = vec![0; field.size() as usize];
    terms.for_each(|(c, u)| weights[u as usize] += c);
    // chi(t + u) = chi(u) chi(1 + t/u).
    let powers = field.units().iter();
    let f: Vec<i32> = powers
        .clone()
        .map(|&u| weights[u as usize] * field.character(u))
        .collect();
    let g: Vec<i32> = powers
        .clone()
        .map(|&v| field.character(field.successor(v)))
        .collect();
    powers
        .zip(convolution(&f, &g))
        .map(|(&t, sum)| sum + weights[0] * field.character(t))
        .collect()
}

/// The cyclic convolution of two lists of one length n <= 2^17, with entries from -3 to 3.
fn convolution(f: &[i32], g: &[i32]) -> Vec<i32> {
    let field = Fp::new(Fp::MAX_L);
    let n = f.len();
    let [f, g] = [f, g].map(|f| Vec::from_iter(f.iter().map(|&c| field.integer(c.into()))));
    let product = field.product(&f, &g, 0..2 * n);
    (0..n)
        .map(|i| field.centred(field.add(&product[i], &product[i + n])) as i32)
        .collect()
}
