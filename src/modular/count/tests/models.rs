//! Counts against models of X (Zywina, arXiv:1508.07660), with no necklace involved.

use super::fields;
use crate::{
    arithmetic::algebra::Ring,
    modular::count::{
        FieldSize, fibres,
        logarithms::{Code, Tables},
        points,
    },
};

/// Polynomials, constant term first, with their exponents.
type Factors = &'static [(&'static [i64], usize)];

/// The numerator and denominator of j on the projective line. They have one degree.
const J_MAPS: [(u64, [Factors; 2]); 3] = [
    (3, [&[(&[0, 1], 3)], &[(&[1, 0], 3)]]),
    (
        5,
        [
            &[(&[5], 3), (&[1, 1], 1), (&[1, 2], 3), (&[3, -3, 2], 3)],
            &[(&[-1, 1, 1], 5)],
        ],
    ),
    (
        7,
        [
            &[
                (&[0, 4], 3),
                (&[7, 0, 1], 3),
                (&[14, -7, 1], 3),
                (&[-7, -14, 5], 3),
            ],
            &[(&[7, 7, -7, 1], 7)],
        ],
    ),
];

/// The value at t, or the leading coefficient at infinity.
fn value(k: &Tables, factors: Factors, t: Option<Code>) -> Code {
    factors.iter().fold(1, |product, &(polynomial, exponent)| {
        let step = |value, &c| k.add(&k.mul(&value, &t.unwrap_or(0)), &k.integer(c));
        let terms = if t.is_some() { polynomial.len() } else { 1 };
        let factor = polynomial.iter().rev().take(terms).fold(0, step);
        k.mul(&product, &k.pow(&factor, exponent as u64))
    })
}

#[test]
fn fibres_are_those_of_the_j_maps() {
    let larger = [729, 961, 1024, 2187, 2197, 2401, 3125, 4096, 10_007, 14_641];
    for size in fields(2..400).chain(larger.map(|q| FieldSize::new(q).unwrap())) {
        let k = Tables::new(size);
        let q = size.get();
        let l = size.characteristic();
        // The model for p = 7 has bad reduction at 2.
        for (p, [top, bottom]) in J_MAPS
            .into_iter()
            .filter(|&(p, _)| p != l && (p, l) != (7, 2))
        {
            let mut expected = vec![0; q as usize];
            let mut cusps = 0;
            for t in (0..k.size()).map(Some).chain([None]) {
                match k.div(&value(&k, top, t), &value(&k, bottom, t)) {
                    None => cusps += 1,
                    Some(j) => expected[j as usize] += 1,
                }
            }
            let fibres = fibres(p, q).unwrap();
            let sizes: Vec<u64> = fibres.iter().map(|(_, points)| points).collect();
            assert!(
                (sizes, fibres.cusps()) == (expected, cusps),
                "p = {p}, q = {q}"
            );
        }
    }
}

/// Powers of 2, 3 and other primes, of odd and even degree, and large primes.
const LARGE: [u64; 9] = [
    1 << 21,
    1 << 22,
    1_594_323,
    4_782_969,
    1_953_125,
    823_543,
    1_030_301,
    1_018_081,
    3_000_017,
];

#[test]
fn genus_zero_has_q_plus_one_points() {
    for size in fields(2..3000).chain(LARGE.map(|q| FieldSize::new(q).unwrap())) {
        for p in [3, 5, 7]
            .into_iter()
            .filter(|&p| p != size.characteristic())
        {
            assert_eq!(
                points(p, size.get()).unwrap(),
                size.get() + 1,
                "p = {p}, {size:?}"
            );
        }
    }
}

/// For p = 11, X is y^2 + y = x^3 - x^2 - 7x + 10.
#[test]
fn level_eleven_is_an_elliptic_curve() {
    let sizes = fields(2..300).chain(LARGE[..8].iter().map(|&q| FieldSize::new(q).unwrap()));
    for size in sizes.filter(|size| size.characteristic() != 11) {
        let l = size.characteristic() as i64;
        let is_point = |x: i64, y: i64| (y * y + y - (x * x * x - x * x - 7 * x + 10)) % l == 0;
        let a = l - (0..l * l).filter(|i| is_point(i / l, i % l)).count() as i64;
        let (_, trace) = (1..size.degree()).fold((2, a), |(u, v), _| (v, a * v - l * u));
        assert_eq!(
            points(11, size.get()).unwrap() as i64,
            size.get() as i64 + 1 - trace,
            "{size:?}"
        );
    }
}
