//! The certified collisions, found again on published models of X, with no necklace involved.
//!
//! The j-maps are from Zywina, arXiv:1508.07660, as in `bench/models.gp`.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::cli::{fibre::primes, list, read_json, repository, typed};

const CM: [(&str, i64); 13] = [
    ("-3", 0),
    ("-4", 1728),
    ("-7", -3375),
    ("-8", 8000),
    ("-11", -32768),
    ("-12", 54000),
    ("-16", 287_496),
    ("-19", -884_736),
    ("-27", -12_288_000),
    ("-28", 16_581_375),
    ("-43", -884_736_000),
    ("-67", -147_197_952_000),
    ("-163", -262_537_412_640_768_000),
];

type Collision = (u64, BTreeSet<String>);

fn certified(p: u64) -> BTreeSet<Collision> {
    let claim = &read_json(&repository("certs/statement.json"))["injectivity"];
    let rows = ["collisions", "ramified_collisions"].map(|key| list(&claim[key]));
    let here = rows.into_iter().flatten().filter(|row| row["p"] == p);
    here.map(|row| (typed(&row["l"]), typed(&row["points"])))
        .collect()
}

/// A j-map on P^1: a constant times powers of binary forms, whose leading terms come first.
struct JMap<'a>(i64, &'a [(&'a [i64], i32)]);

impl JMap<'_> {
    /// The name of (n : d), if it is a CM point.
    fn name(&self, [n, d]: [i64; 2]) -> Option<&'static str> {
        let mut top = BigInt::from(self.0);
        let mut bottom = BigInt::one();
        let mut order = 0;
        for &(form, exponent) in self.1 {
            let terms = form.iter().zip(0..);
            let value = terms.fold(0, |sum, (c, i)| sum * n + c * d.pow(i));
            let side = if exponent > 0 { &mut top } else { &mut bottom };
            *side *= BigInt::from(value).pow(exponent.unsigned_abs());
            order += if value == 0 { exponent } else { 0 };
        }
        let (name, j) = CM.into_iter().find(|(_, j)| top == &bottom * j)?;
        Some(if j == 0 && order == 3 { "-3r" } else { name })
    }

    /// How many CM points there are, and where they meet: (n : d) and (n' : d') do so just at the
    /// primes that divide nd' - n'd.
    fn collisions(&self, p: u64) -> (usize, BTreeSet<Collision>) {
        let box_ = (-40..=40).flat_map(|n| (1..=40).map(move |d| [n, d]));
        let parameters = box_.filter(|[n, d]| n.gcd(d) == 1).chain([[1, 0]]);
        let points = Vec::from_iter(parameters.filter_map(|t| Some((self.name(t)?, t))));
        let mut found = BTreeSet::new();
        for (i, (first, [n, d])) in points.iter().enumerate() {
            for (second, [m, e]) in &points[..i] {
                let gap = (n * e - m * d).unsigned_abs();
                let common = primes(5..gap + 1).into_iter();
                for l in common.filter(|&l| l != p && gap.is_multiple_of(l)) {
                    found.insert((l, [first, second].map(|name| name.to_string()).into()));
                }
            }
        }
        (points.len(), found)
    }
}

#[test]
fn the_line_of_level_5_has_eight_collisions() {
    let factors = &[
        (&[1, 1][..], 1),
        (&[2, 1], 3),
        (&[2, -3, 3], 3),
        (&[1, 1, -1], -5),
    ];
    assert_eq!(JMap(125, factors).collisions(5), (10, certified(5)));
    assert_eq!(certified(5).len(), 8);
}

#[test]
fn the_line_of_level_7_has_three_collisions() {
    let factors = &[
        (&[1, 0][..], 3),
        (&[1, 0, 7], 3),
        (&[1, -7, 14], 3),
        (&[5, -14, -7], 3),
        (&[1, -7, 7, 7], -7),
    ];
    assert_eq!(JMap(64, factors).collisions(7), (8, certified(7)));
    assert_eq!(certified(7).len(), 3);
}

fn rational(n: i64) -> BigRational {
    BigRational::from_integer(n.into())
}

/// P, 2P, ... for P = (4, 5) on y^2 + y = x^3 - x^2 - 7x + 10, which is X for p = 11.
fn multiples(count: usize) -> Vec<[BigRational; 2]> {
    let next = |[x, y]: &[BigRational; 2]| {
        let slope = match x - rational(4) {
            run if run.is_zero() => rational(3),
            run => (y - rational(5)) / run,
        };
        let sum = &slope * &slope - x - rational(3);
        let ordinate = slope * (x - &sum) - y - rational(1);
        Some([sum, ordinate])
    };
    let all = std::iter::successors(Some([4, 5].map(rational)), next);
    all.take(count).collect()
}

fn j_of([x, y]: &[BigRational; 2]) -> BigRational {
    let at_x = |f: &[i64]| f.iter().fold(rational(0), |sum, &c| sum * x + rational(c));
    let linear = |slope: &[i64], rest: &[i64]| at_x(slope) * y + at_x(rest);
    let top = at_x(&[1, 3, -6])
        * linear(&[11, 0, -55], &[2, 23, -72, -28, 127])
        * linear(&[6], &[11, -19])
        * linear(&[22, -44], &[5, 17, -112, 120]);
    top.pow(3) / (linear(&[11], &[2, 17, -34]).pow(2) * linear(&[1, -4], &[-5, 9]).pow(11))
}

#[test]
fn the_elliptic_curve_of_level_11_has_no_collision() {
    let multiples = multiples(24);
    // The formula for j is 0/0 at some of the points, so they are identified mod l, where
    // (n + l + 1)P = nP.
    let points = ["-27", "-16", "-12", "-67", "-4", "-3", "-163"];
    for (name, n) in points.into_iter().zip(-2_i64..) {
        let (_, j) = CM.into_iter().find(|cm| cm.0 == name).unwrap();
        for l in [13_i64, 17, 19] {
            let error = j_of(&multiples[(n + l) as usize]) - rational(j);
            assert!((error.numer() % l).is_zero(), "{name} mod {l}");
        }
    }
    // Two of them meet mod l just when l divides the denominator of their difference.
    for [x, _] in &multiples[..6] {
        assert!((BigInt::from(6).pow(20) % x.denom()).is_zero());
    }
    assert_eq!(certified(11), BTreeSet::new());
}
