//! The fast tables against their definitions.

use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed},
};

use super::fields;
use crate::{
    arithmetic::{algebra::Ring, finite::conway},
    modular::count::{FieldSize, hurwitz::ClassNumbers, logarithms::Tables, traces},
};

/// 6 H(n), one reduced form at a time.
fn plain_sixths(n: u64) -> u64 {
    let mut sixths = 0;
    for b in (n % 2..=(n / 3).isqrt()).step_by(2) {
        let ac = (b * b + n) / 4;
        for a in (b.max(1)..=ac.isqrt()).filter(|a| ac.is_multiple_of(*a)) {
            sixths += match (b == 0, b == a, a * a == ac) {
                (true, _, true) => 3,
                (_, true, true) => 2,
                (false, false, false) => 12,
                _ => 6,
            };
        }
    }
    sixths
}

#[test]
fn every_small_class_number() {
    let sizes: Vec<u64> = (3..5000).filter(|n| n % 4 == 0 || n % 4 == 3).collect();
    let table = ClassNumbers::new(sizes.clone());
    for n in sizes {
        assert_eq!(table.sixths(n), plain_sixths(n), "{n}");
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 24,
        rng_seed: RngSeed::Fixed(163),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn scattered_class_numbers(sizes in vec((1..2_000_000_u64, 0..2_u64).prop_map(|(m, e)| 4 * m - e), 1..8)) {
        let table = ClassNumbers::new(sizes.clone());
        for n in sizes {
            prop_assert_eq!(table.sixths(n), plain_sixths(n), "{}", n);
        }
    }
}

#[test]
fn conway_polynomials() {
    let published: [(u32, &[u32]); 12] = [
        (2, &[1, 1]),
        (41, &[35, 1]),
        (2, &[1, 1, 0, 1, 1, 0, 1]),
        (2, &[1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 1]),
        (2, &[1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
        (3, &[1, 2, 0, 1]),
        (3, &[2, 2, 1, 0, 2, 0, 1]),
        (3, &[2, 1, 0, 0, 2, 2, 2, 0, 0, 0, 1]),
        (5, &[2, 4, 4, 0, 1]),
        (7, &[3, 6, 4, 5, 1, 0, 1]),
        (13, &[2, 12, 1]),
        (47, &[5, 45, 1]),
    ];
    for (l, polynomial) in published {
        assert_eq!(
            conway::polynomial(l, polynomial.len() as u32 - 1),
            polynomial
        );
    }
}

/// The trace of y^2 + a1 xy = x^3 + a2 x^2 + a4 x + a6, by trying every x and y.
fn plain_trace(k: &Tables, [a1, a2, a4, a6]: [u32; 4]) -> i32 {
    let cubic = |x| {
        [a2, a4, a6]
            .into_iter()
            .fold(1, |value, c| k.add(&k.mul(&value, &x), &c))
    };
    let above = |x| {
        let right = cubic(x);
        let slope = k.mul(&a1, &x);
        (0..k.size())
            .filter(|y| k.mul(y, &k.add(y, &slope)) == right)
            .count() as i32
    };
    k.size() as i32 - (0..k.size()).map(above).sum::<i32>()
}

#[test]
fn traces_by_convolution() {
    for size in fields(2..82).chain([125, 128].map(|q| FieldSize::new(q).unwrap())) {
        let k = Tables::new(size);
        let traces = traces::by_j(&k);
        for j in (1..k.size()).filter(|&j| j != k.integer(1728)) {
            let rest = k.sub(&k.integer(1728), &j);
            let model = match k.characteristic() {
                2 => [1, 0, 0, k.inverse(&j).unwrap()],
                3 => [0, 1, 0, k.div(&2, &j).unwrap()],
                _ => [
                    0,
                    0,
                    k.terms(&[(3, &[&j, &rest])]),
                    k.terms(&[(2, &[&j, &rest, &rest])]),
                ],
            };
            assert_eq!(
                traces[j as usize],
                [plain_trace(&k, model)],
                "{size:?}, j = {j}"
            );
        }
    }
}
