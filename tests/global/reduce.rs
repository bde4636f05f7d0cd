//! Algorithm 2, against published models of X and against Algorithm 3.

use std::collections::BTreeSet;

use necklaces::{
    Algebraic, CmPoint, EllipticCurve, Error, NumberField, Point, PrimeIdeal, Reduction, compare,
    input, rational_necklaces, reduce, reduce_cm,
};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};

use crate::global::{curve, element, expected::rows, field, level};

fn are_equal(first: &Reduction, second: &Reduction) -> bool {
    compare(first, second).unwrap().is_equal()
}

fn reduce_j(p: &str, j: &str, prime: &PrimeIdeal) -> Reduction {
    let point = Point::Curve(EllipticCurve::from_j(element(j, prime.field())));
    reduce(&level(p.parse().unwrap()), &point, prime, None).unwrap()
}

#[test]
fn every_verdict_over_q_is_right() {
    let rows = rows(include_str!("../expected/compare.tsv"));
    assert_eq!(rows.len(), 74);
    for row in rows {
        let [p, l, first, second, verdict, kind] = row[..] else {
            panic!("{row:?}")
        };
        let prime = PrimeIdeal::new(&NumberField::rationals(), l.parse().unwrap(), None).unwrap();
        let [first, second] = [first, second].map(|j| reduce_j(p, j, &prime));
        assert_eq!(are_equal(&first, &second), verdict == "equal", "{row:?}");
        assert_eq!(first.cusp_value().is_some(), kind == "cusp", "{row:?}");
    }
}

#[test]
fn every_verdict_over_number_fields_is_right() {
    let rows = rows(include_str!("../expected/compare-number-fields.tsv"));
    assert_eq!(rows.len(), 15);
    for row in rows {
        let [p, polynomial, l, generator, first, second, verdict] = row[..] else {
            panic!("{row:?}")
        };
        let field = field(polynomial);
        let prime = PrimeIdeal::new(
            &field,
            l.parse().unwrap(),
            Some(&element(generator, &field)),
        )
        .unwrap();
        let [first, second] = [first, second].map(|j| reduce_j(p, j, &prime));
        assert_eq!(are_equal(&first, &second), verdict == "equal", "{row:?}");
    }
}

/// `RationalNecklace::reduce` knows nothing of complex multiplication.
#[test]
fn algorithms_1_and_2_agree_with_algorithm_3() {
    let rationals = NumberField::rationals();
    let primes: Vec<_> = (5..100)
        .filter_map(|l| PrimeIdeal::new(&rationals, l, None).ok())
        .collect();
    let mut compared = 0;
    for d in [-7, -8, -11, -12, -16, -19, -27, -28, -43, -67, -163_i64] {
        let point = CmPoint::heegner(d).unwrap();
        let curve = EllipticCurve::from_j(rationals.integer(point.j()));
        for p in [3, 5, 7, 11, 13]
            .into_iter()
            .filter(|p| (0..*p).all(|x| (x * x - d) % p != 0))
        {
            let level = level(p as u64);
            let [necklace] = &rational_necklaces(&level, &curve).unwrap()[..] else {
                panic!("{d}, {p}")
            };
            for prime in primes.iter().filter(|prime| prime.l() != level.p()) {
                let expected = reduce_cm(&level, point, prime.l().into()).unwrap();
                assert!(
                    are_equal(&necklace.reduce(prime).unwrap(), &expected),
                    "{d}, {p}, {prime}"
                );
                compared += 1;
            }
        }
    }
    // PARI counts as many triples (D, p, l) with p inert.
    assert_eq!(compared, 733);
}

/// The j-maps of the models P^1 of X for p = 3, 5 and 7, as in bench/models.gp.
fn j_map(p: u64, t: &Algebraic) -> Option<Algebraic> {
    let at = |coefficients: &[i64]| {
        coefficients.iter().fold(t.field().integer(0), |value, &c| {
            value * t + t.field().integer(c)
        })
    };
    Some(match p {
        3 => t.pow(3),
        5 => {
            at(&[1, 1])
                * (at(&[10, 5]) * at(&[2, -3, 3])).pow(3)
                * at(&[1, 1, -1]).inverse()?.pow(5)
        }
        _ => {
            (at(&[4, 0]) * at(&[1, 0, 7]) * at(&[1, -7, 14]) * at(&[5, -14, -7])).pow(3)
                * at(&[1, -7, 7, 7]).inverse()?.pow(7)
        }
    })
}

/// The point with parameter t mod the prime, unless j does not determine it.
fn reduce_parameter(p: u64, t: &Algebraic, prime: &PrimeIdeal) -> Option<Reduction> {
    let j = j_map(p, t).filter(|j| !j.is_zero() && *j != t.field().integer(1728))?;
    match &rational_necklaces(&level(p), &EllipticCurve::from_j(j)).unwrap()[..] {
        [necklace] => Some(necklace.reduce(prime).unwrap()),
        _ => None,
    }
}

/// Primes that split, stay inert, ramify, divide the index of `Z[a]` or the leading coefficient.
const PRIMES: [(&str, u64, &str); 14] = [
    ("a", 5, "0"),
    ("a", 7, "0"),
    ("a", 11, "0"),
    ("a", 13, "0"),
    ("a", 19, "0"),
    ("a^2 + 1", 13, "a + 5"),
    ("a^2 + 1", 11, "11"),
    ("a^2 - 2", 5, "5"),
    ("a^2 - 11", 11, "a"),
    ("a^2 - 5*11^2", 11, "a/11 + 4"),
    ("a^2 - 2*13^4", 13, "13"),
    ("13*a^2 + a + 1", 13, "13*a"),
    ("a^3 - a - 1", 11, "a^2 - 5*a + 2"),
    ("a^3 - 13", 13, "a"),
];

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(5), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    /// The parameters t + c, for c in F_l, are l different points mod the prime; they meet every
    /// kind of reduction. Moving a parameter within its residue class moves no point.
    #[test]
    fn points_meet_exactly_when_their_parameters_do(
        p in prop::sample::select(vec![3_u64, 5, 7]),
        (polynomial, l, generator) in prop::sample::select(PRIMES.to_vec()),
        slope in 0..3_i64,
        steps in prop::collection::vec([-2..3_i64, 1..3], 19),
    ) {
        prop_assume!(l != p);
        let field = field(polynomial);
        let generator = element(generator, &field);
        let prime = PrimeIdeal::new(&field, l, Some(&generator)).unwrap();
        let integer = |n| field.integer(n);
        let start = field.generator() * integer(if polynomial.starts_with("13") { 13 * slope } else { slope });
        let mut points = Vec::new();
        for (c, [m, n]) in (0..l as i64).zip(steps) {
            let t = &start + &integer(c);
            let moved = &t + &(&generator * &integer(m)) + integer(n * l as i64) * element("1/2", &field);
            points.extend([t, moved].iter().filter_map(|t| Some((c, reduce_parameter(p, t, &prime)?))));
        }
        prop_assert!(points.len() >= l as usize);
        for (i, (c, first)) in points.iter().enumerate() {
            for (d, second) in &points[..i] {
                prop_assert_eq!(are_equal(first, second), c == d, "{} and {}", c, d);
            }
        }
    }
}

/// Mod 13 the three cusps for p = 7 are the roots 3, 4 and 0 of the denominator of the j-map.
#[test]
fn each_cusp_has_its_own_name() {
    let rationals = NumberField::rationals();
    let prime = PrimeIdeal::new(&rationals, 13, None).unwrap();
    let points = (13..26).filter_map(|t| reduce_parameter(7, &rationals.integer(t), &prime));
    let names: BTreeSet<Vec<u32>> = points
        .filter_map(|x| x.cusp_value().map(<[u32]>::to_vec))
        .collect();
    // The roots of x^3 + x^2 - 2x - 1, the minimal polynomial of 2 cos(2 pi/7).
    assert_eq!(names, [vec![7], vec![8], vec![10]].into());
}

#[test]
fn the_point_does_not_depend_on_gamma() {
    let rationals = NumberField::rationals();
    let levels = [level(7), level(7).with_gamma(2, 3).unwrap()];
    for (t, l) in (14..27)
        .map(|t| (t, 13))
        .chain([(3, 11), (4, 11), (2, 2_147_483_647)])
    {
        let point = Point::Curve(EllipticCurve::from_j(
            j_map(7, &rationals.integer(t)).unwrap(),
        ));
        let prime = PrimeIdeal::new(&rationals, l, None).unwrap();
        let [first, second] = levels.map(|level| reduce(&level, &point, &prime, None).unwrap());
        assert!(are_equal(&first, &second), "t = {t} mod {l}");
    }
}

/// The curve has additive reduction at 3 and 5, and multiplicative reduction at 31.
#[test]
fn a_curve_with_two_necklaces_needs_a_choice() {
    let rationals = NumberField::rationals();
    let point = Point::Curve(curve("[0,0,1,-71250,-7272344]", &rationals));
    let at = |l, choice| {
        reduce(
            &level(5),
            &point,
            &PrimeIdeal::new(&rationals, l, None).unwrap(),
            choice,
        )
    };
    for choice in [None, Some(0), Some(3)] {
        assert!(matches!(at(7, choice), Err(Error::BadInput(why)) if why.contains("from 1 to 2")));
    }
    for l in [13, 17, 101] {
        assert!(
            !are_equal(&at(l, Some(1)).unwrap(), &at(l, Some(2)).unwrap()),
            "{l}"
        );
    }
}

/// Its j has the two parameters -7/2 and 13/14, which meet mod 31 alone among these primes.
#[test]
fn each_of_two_necklaces_follows_one_parameter() {
    let rationals = NumberField::rationals();
    let curve = curve("[0,0,1,-71250,-7272344]", &rationals);
    let necklaces = rational_necklaces(&level(5), &curve).unwrap();
    let mut owners = BTreeSet::new();
    for l in [7, 11, 13, 17, 19, 23, 29, 31, 37] {
        let prime = PrimeIdeal::new(&rationals, l, None).unwrap();
        let points = Vec::from_iter(necklaces.iter().map(|n| n.reduce(&prime).unwrap()));
        let met = ["-7/2", "13/14"].map(|t| {
            let near = element(&format!("{t} + {l}"), &rationals);
            let near = reduce_parameter(5, &near, &prime).unwrap();
            [0, 1].map(|k| are_equal(&points[k], &near))
        });
        match l {
            31 => assert_eq!(met, [[true; 2]; 2]),
            _ => drop(owners.insert(met)),
        }
    }
    let [first, second] = [[true, false], [false, true]];
    assert!(owners == [[first, second]].into() || owners == [[second, first]].into());
}

/// A CM point is reduced over F_l, and the other point over the residue field.
#[test]
fn cm_points_meet_the_points_with_their_parameter() {
    let rows = [
        (5, "cm:-3", "-1"),
        (5, "cm:-3r", "-1/2"),
        (5, "cm:-7", "0"),
        (5, "cm:-27", "1/2"),
        (7, "cm:-3r", "0"),
        (7, "cm:-4", "3"),
        (7, "cm:-67", "2"),
    ];
    let field = field("a^2 + 1");
    for (l, generator) in [(11, "11"), (13, "a + 5")] {
        let prime = PrimeIdeal::new(&field, l, Some(&element(generator, &field))).unwrap();
        for (p, _, t) in rows {
            let near = element(t, &field) + field.generator() * prime.generator();
            let near = reduce_parameter(p, &near, &prime).unwrap();
            for (_, name, parameter) in rows.into_iter().filter(|row| row.0 == p) {
                let point = input::point(name, &field).unwrap();
                let cm = reduce(&level(p), &point, &prime, None).unwrap();
                assert_eq!(are_equal(&cm, &near), parameter == t, "{name}, {t}, {l}");
            }
        }
    }
}

/// Twists by 7 and by 1/7 have additive reduction there, and are the same point.
#[test]
fn additive_reduction_is_twisted_away() {
    let rationals = NumberField::rationals();
    let prime = PrimeIdeal::new(&rationals, 7, None).unwrap();
    let points = ["[-3,6]", "[-3*7^2,6*7^3]", "[-3/7^2,6/7^3]", "j:-216"].map(|text| {
        reduce(
            &level(3),
            &Point::Curve(curve(text, &rationals)),
            &prime,
            None,
        )
        .unwrap()
    });
    assert!(points.iter().all(|point| are_equal(point, &points[0])));
}

/// 3 splits for j = 8000 = 20^3, whose quotients repeat, so only kernels can carry its necklace.
#[test]
fn a_cm_curve_with_split_p_takes_the_general_route() {
    let rationals = NumberField::rationals();
    for l in [5, 7, 11, 13, 19] {
        let prime = PrimeIdeal::new(&rationals, l, None).unwrap();
        let point = reduce_j("3", "8000", &prime);
        for t in 21..=20 + l {
            let other = reduce_j("3", &format!("{t}^3"), &prime);
            assert_eq!(are_equal(&point, &other), t == 20 + l, "{t} mod {l}");
        }
    }
}

/// X has one cusp for p = 3, where zeta + 1/zeta = -1.
#[test]
fn a_pole_may_be_as_deep_as_the_height_allows() {
    let prime = PrimeIdeal::new(&NumberField::rationals(), 5, None).unwrap();
    let point = reduce_j("3", "1/5^1740", &prime);
    assert_eq!(point.cusp_value(), Some(&[4][..]));
}

#[test]
fn the_prime_must_fit_the_point() {
    let point = Point::Curve(curve("[-3,6]", &NumberField::rationals()));
    let refusal = |p, polynomial, l| {
        let prime = PrimeIdeal::new(&field(polynomial), l, None).unwrap();
        reduce(&level(p), &point, &prime, None)
            .unwrap_err()
            .to_string()
    };
    assert!(refusal(3, "a^2 + 1", 7).contains("the prime is one of Q[a]/(a^2 + 1)"));
    assert!(refusal(7, "a", 7).contains("l = p"));
}
