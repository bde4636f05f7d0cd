//! `fibre` against PARI's tables, and against `count`, which computes no pearl.

use std::collections::BTreeMap;

use necklaces::{CmPoint, Fibre, Level, compare, count, reduce_cm};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};
use rayon::prelude::*;

use crate::cli::{classes, json, list, table, typed};

pub(crate) fn primes(range: std::ops::Range<u64>) -> Vec<u64> {
    let is_prime = |&n: &u64| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
    range.filter(is_prime).collect()
}

fn counted(p: u64, l: u64) -> Vec<usize> {
    let fibres = count::fibres(p, l).unwrap();
    fibres.iter().map(|(_, points)| points as usize).collect()
}

#[test]
fn every_expected_fibre_comes_out_of_the_command() {
    let files = ["fibres.tsv", "fibres-with-ramified-points.tsv"];
    // The second table replaces the rows of the first that hold the ramified point.
    let rows = files.into_iter().flat_map(table);
    let rows = BTreeMap::from_iter(rows.map(|[p, l, j, size, cm]| ([p, l, j], [size, cm])));
    assert!(rows.len() >= 423);
    rows.par_iter().for_each(|([p, l, j], expected)| {
        let fibre = json(&format!("fibre --p {p} --l {l} --j {j}"));
        let cm = classes(list(&fibre["points"]).iter().map(|x| typed(&x["cm"])));
        assert_eq!(&[fibre["count"].to_string(), cm], expected, "{p} {l} {j}");
    });
}

#[test]
fn products_do_not_overflow_at_the_largest_l() {
    let fibre = json("fibre --p 13 --l 2147483647 --j 1728");
    assert_eq!(list(&fibre["pearls"]).len(), 14);
    assert_eq!(fibre["isogeny_field"]["degree"], 2);
    assert_eq!(fibre["count"], 6);
}

#[test]
fn pearls_need_a_smaller_field_than_the_torsion() {
    let fibre = json("fibre --p 13 --l 101 --curve [1,1]");
    assert_eq!(fibre["count"], 1);
    let degree: u32 = typed(&fibre["isogeny_field"]["degree"]);
    assert!(degree > 1 && 14 % degree == 0);
}

#[test]
fn a_pearl_may_be_a_binomial() {
    let fibre = Fibre::of_curve(&Level::new(7).unwrap(), 67, [0, 11]).unwrap();
    let binomial = vec![vec![65], vec![], vec![], vec![1]];
    assert!(fibre.pearls().kernels().contains(&binomial));
}

#[test]
fn a_long_model_and_its_j_give_the_same_fibre() {
    let [model, j] = ["--curve [0,-1,1,-7,10]", "--j -32768"]
        .map(|above| json(&format!("fibre --p 7 --ell 13 {above}")));
    assert_eq!(model["j"], 5);
    assert_eq!([&model["j"], &model["count"]], [&j["j"], &j["count"]]);
}

/// These meet every kind of Frobenius, scalars included, and have l < 4p.
#[test]
fn all_small_fibres_have_the_size_that_count_gives() {
    for p in [3, 5, 7] {
        let level = Level::new(p).unwrap();
        for l in primes(5..72).into_iter().filter(|&l| l != p) {
            let size = |j| Fibre::new(&level, l, j).unwrap().points().len();
            let built = Vec::from_iter((0..l as i64).map(size));
            assert_eq!(built, counted(p, l), "p = {p}, l = {l}");
        }
    }
}

const DISCRIMINANTS: [i64; 13] = [-3, -4, -7, -8, -11, -12, -16, -19, -27, -28, -43, -67, -163];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn random_fibres_have_the_size_that_count_gives(
        p in select(primes(3..24)),
        l in select(primes(5..3000)),
        j in prop_oneof![1 => Just(0_u64), 1 => Just(1728), 6 => 0..3000_u64],
    ) {
        prop_assume!(p != l);
        let fibre = Fibre::new(&Level::new(p).unwrap(), l, j as i64).unwrap();
        prop_assert_eq!(fibre.points().len(), counted(p, l)[(j % l) as usize]);
        let necklaces = fibre.points().iter().map(|x| x.point.necklaces());
        let total: usize = necklaces.chain(fibre.other_points()).map(|orbit| orbit.len()).sum();
        prop_assert_eq!(total as u64, p * (p - 1) / 2);
    }

    /// The fibre is on a random twist, so the two routes have different pearls.
    #[test]
    fn a_cm_point_reduces_to_one_rational_point_of_its_fibre(
        p in select(primes(3..18)),
        l in select(primes(5..200)),
        d in select(&DISCRIMINANTS[..]),
        twist in 1..200_i64,
    ) {
        let level = Level::new(p).unwrap();
let cm = CmPoint::heegner(d).unwrap();
        let reduced = reduce_cm(&level, cm, l);
let modulus = l as i64;
        prop_assume!(reduced.is_ok() && twist % modulus != 0);
        let j = cm.j().rem_euclid(modulus);
        let k = (1728 - j) * twist % modulus;
        let model = match (j, k) {
            (0, _) => [0, twist],
            (_, 0) => [twist, 0],
            _ => [3 * j * k * twist, 2 * j * k * k * twist],
        };
        let fibre = Fibre::of_curve(&level, l, model).unwrap();
        let equal = |x: &_| compare(reduced.as_ref().unwrap(), x).unwrap().is_equal();
        let found = Vec::from_iter(fibre.points().iter().filter(|x| equal(&x.point)));
        prop_assert_eq!(found.len(), 1);
        prop_assert!(found[0].cm.contains(&cm));
    }
}

#[test]
fn a_picture_replaces_its_file_as_an_ordinary_one() {
    let dir = tempfile::tempdir().unwrap();
    let path = dir.path().join("f.svg");
    std::fs::write(&path, "old").unwrap();
    let ordinary = path.metadata().unwrap().permissions();
    crate::cli::answer_in(dir.path(), "fibre --p 5 --l 13 --j 5 --svg f.svg");
    assert!(std::fs::read_to_string(&path).unwrap().contains("<svg"));
    assert_eq!(path.metadata().unwrap().permissions(), ordinary);
    assert_eq!(dir.path().read_dir().unwrap().count(), 1);
}
