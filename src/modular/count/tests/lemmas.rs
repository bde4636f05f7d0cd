//! The paper's lemmas on the number of rational necklaces, against the necklaces themselves.

use std::collections::BTreeSet;

use proptest::{
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};

use super::primes;
use crate::{
    arithmetic::finite::Fp,
    arithmetic::necklace::{Level, Matrix},
    modular::count::{Census, FieldSize, OddPrime, fibres, frobenius::Frobenius, points_above},
};

/// Each invertible matrix over F_p, and the positions of the necklaces that it fixes.
fn stabilised(p: u32) -> Vec<(Matrix, BTreeSet<usize>)> {
    let necklaces: Vec<_> = Level::new(p.into()).unwrap().necklaces().collect();
    let matrix = |n: u32| {
        Matrix::from_columns(
            Fp::new(p),
            [n % p, n / p % p],
            [n / p / p % p, n / p.pow(3)],
        )
    };
    let fixed = |m: Matrix| {
        let permutation = m.permutation();
        (
            m,
            (0..necklaces.len())
                .filter(|&i| necklaces[i].image(&permutation) == necklaces[i])
                .collect(),
        )
    };
    (0..p.pow(4))
        .map(matrix)
        .filter(|m| m.det() != 0)
        .map(fixed)
        .collect()
}

#[test]
fn over_a_finite_field_the_trace_tells_unless_frobenius_is_a_scalar() {
    for p in [3, 5, 7, 11] {
        for (m, fixed) in stabilised(p) {
            let frobenius = Frobenius {
                q: (m.det() + p * p).into(),
                trace: m.trace().into(),
            };
            let told = frobenius.fixed_necklaces(OddPrime::new(p.into()).unwrap(), m.is_scalar());
            assert_eq!(told, fixed.len() as u64, "{m:?}");
        }
    }
}

#[test]
fn over_any_field_there_are_six_possible_numbers() {
    for p in [5, 7, 11, 13] {
        // What a group fixes is the intersection of what its elements fix.
        let mut sets: BTreeSet<BTreeSet<usize>> =
            stabilised(p).into_iter().map(|(_, set)| set).collect();
        loop {
            let meets = sets
                .iter()
                .flat_map(|a| sets.iter().map(move |b| a & b))
                .collect();
            if std::mem::replace(&mut sets, meets) == sets {
                break;
            }
        }
        let numbers: BTreeSet<u32> = sets.iter().map(|set| set.len() as u32).collect();
        let klein = if p % 4 == 1 { 2 } else { 3 };
        assert_eq!(
            numbers,
            [0, 1, klein, (p - 1) / 2, (p + 3) / 2, p * (p - 1) / 2].into()
        );
    }
}

#[test]
fn the_largest_prime_field() {
    assert_eq!(points_above(13, (1 << 31) - 1, 1728), 6);
}

proptest! {
    #![proptest_config(Config {
        cases: 40,
        rng_seed: RngSeed::Fixed(67),
        failure_persistence: None,
        ..Config::default()
    })]

    /// One route asks class polynomials whether Frobenius is a scalar, and the others ask points.
    #[test]
    fn three_routes_give_the_same_fibres(
        p in select(&[3_u64, 5, 7, 11, 13, 17][..]),
        l in select(primes(19..2500).collect::<Vec<_>>()),
    ) {
        let listed: Vec<u64> = fibres(p, l).unwrap().iter().map(|(_, points)| points).collect();
        let census = Census::new(OddPrime::new(p).unwrap(), FieldSize::new(l).unwrap()).unwrap();
        prop_assert_eq!(&census.fibres, &listed);
        let open = census.witnesses.iter().map(|&(j, ..)| j).take(8);
        for j in open.chain([0, 1, 1728 % l as u32]) {
            prop_assert_eq!(points_above(p as u32, l as u32, j), listed[j as usize]);
        }
    }
}
