//! The arithmetic, against laws and against counting.

use num_bigint::BigInt;

use super::*;
use crate::arith::*;
use crate::proof::fibre::verdicts;
use crate::proof::rational_necklace::turn;
use crate::proof::{gamma, standard};

/// Seeded numbers, by splitmix64.
struct Seeded(u64);

impl Seeded {
    fn residue(&mut self, m: u32) -> u32 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        residue(z ^ (z >> 31), m)
    }
}

#[test]
fn primes_are_counted_right() {
    assert_eq!((0..10_000).filter(|&n| is_prime(n)).count(), 1229);
    assert!(is_prime((1 << 31) - 1) && !is_prime(65_521 * 65_521) && !is_prime(u32::MAX));
}

#[test]
fn residues_agree_with_search() {
    for p in [3, 5, 7, 13, 31] {
        for a in 1..p {
            assert_eq!(
                is_non_square(i64::from(a) - i64::from(p), p),
                (0..p).all(|x| x * x % p != a)
            );
            let k = (1..).zip(core::iter::successors(Some(a), |x| Some(x * a % p)));
            assert_eq!(
                order_up_to_sign(a, p),
                { k }.find(|&(_, x)| x == 1 || x == p - 1).unwrap().0
            );
            assert_eq!(divide(2, a, p) * a % p, 2);
        }
        assert!(!is_non_square(0, p));
    }
    let l = (1 << 31) - 1;
    assert_eq!(multiply(l - 1, l - 2, l), 2);
    assert_eq!(reduce_rational(&"-1/2".parse().unwrap(), l), Some(l / 2));
    assert_eq!(reduce_rational(&"1/14".parse().unwrap(), 7), None);
    assert!(increases([1, 2, 3]) && !increases([1, 1]) && !increases([2, 1]));
}

#[test]
fn irreducible_polynomials_are_as_many_as_gauss_says() {
    for (l, n, count) in [
        (5_u32, 1, 5),
        (5, 2, 10),
        (5, 3, 40),
        (5, 4, 150),
        (3, 5, 48),
        (3, 6, 116),
    ] {
        let modulus = |i: u32| {
            (0..n)
                .map(|k| i / l.pow(k) % l)
                .chain([1])
                .collect::<Vec<_>>()
        };
        assert_eq!(
            (0..l.pow(n))
                .filter(|&i| Field::new(l, &modulus(i)).is_ok())
                .count(),
            count
        );
    }
}

#[test]
fn gammas_are_as_many_as_euler_says() {
    for (p, phi) in [(3, 4), (5, 8), (7, 16), (11, 32), (13, 48)] {
        let all = (0..4 * p * p).map(|i| [i / (2 * p), i % (2 * p)]);
        assert_eq!(
            all.filter(|&gamma| gamma::check(p, gamma).is_ok()).count(),
            phi / 2
        );
    }
}

#[test]
fn dense_fields_obey_the_laws() {
    let mut seed = Seeded(1);
    for (l, n) in [(5, 1), (5, 7), (997, 2), (997, 12), (1_048_573, 9)] {
        let mut random = || (0..n).map(|_| seed.residue(l)).collect::<Vec<_>>();
        let field = (0..500)
            .find_map(|_| Field::new(l, &[random(), vec![1]].concat()).ok())
            .unwrap();
        let zero = field.integer(0);
        let one = field.integer(1);
        assert_eq!((zero.inverse(), zero.pow(0_u32)), (None, one.clone()));
        for _ in 0..30 {
            let [a, b, c] = [(); 3].map(|()| field.element(&random()).unwrap());
            assert_eq!((&a + &b) * &c, &a * &c + &b * &c);
            assert_eq!(&a * &b * &c, &c * &b * &a);
            assert_eq!(&a - &b + &b, a);
            assert_eq!(a.times(-2) + &a + &a, zero);
            assert_eq!(a.pow(3_u32), &a * &a * &a);
            assert_eq!((0..n).fold(a.clone(), |x, _| x.pow(l)), a);
            assert!(a.is_zero() || a.inverse().unwrap() * &a == one);
        }
        let unreduced = [vec![l], vec![0; n as usize - 1]].concat();
        for residues in [unreduced, vec![0; n as usize + 1], vec![0; n as usize - 1]] {
            refused(
                field.element(&residues),
                ErrorKind::Rejected,
                Step::Field,
                "residues",
            );
        }
    }
}

#[test]
fn the_number_of_points_kills_every_point() {
    let field = Field::new(13, &[0, 1]).unwrap();
    // 2 is not a square mod 13, so it gives the other twist.
    for (model, w, sign) in [
        ([1, 4], 1, 1),
        ([1, 1], 1, 1),
        ([1, 1], 2, -1),
        ([1, 0], 2, -1),
    ] {
        // Mod 13, delta = 10 (w - 1) has 1 + 4 delta = w.
        let delta = field.integer(10 * (w - 1));
        let curve = Twist::new(&Curve::short(&field, model), &delta).unwrap();
        let plane = (0..169).map(|i| [field.integer(i / 13), field.integer(i % 13)]);
        let points: Vec<Point> = plane
            .filter(|[x, y]| curve.contains(x, y))
            .map(Some)
            .collect();
        assert_eq!(
            i32::try_from(points.len()),
            Ok(13 - sign * PointCounter::new(13).trace(model))
        );
        for point in &points {
            assert_eq!(
                (0..=points.len()).fold(None, |sum, _| curve.add(&sum, point)),
                None
            );
        }
    }
    assert_eq!(
        [[1, 4], [0, 0], [10, 2]].map(|model| j_invariant(model, 13)),
        [Some(5), None, None]
    );
}

#[test]
fn standard_curves_are_the_twists() {
    // The least primitive roots mod 7, 13 and 41 are 3, 2 and 6.
    assert_eq!(standard::curves(0, 7), [1, 3, 2, 6, 4, 5].map(|b| [0, b]));
    assert_eq!(standard::curves(1728 % 7, 7), [[1, 0], [3, 0]]);
    assert_eq!(
        standard::curves(1728 % 13, 13),
        [1, 2, 4, 8].map(|a| [a, 0])
    );
    assert_eq!(standard::curves(0, 41), [[0, 1], [0, 6]]);
    assert!((0..41).all(|j| j_invariant(standard::curves(j, 41)[0], 41) == Some(j)));
}

#[test]
fn matrices_act_on_labels() {
    let g = Matrix::new(7, [[1, 2], [3, -3]]);
    let h = Matrix::new(7, [[2, 5], [1, 1]]);
    assert_eq!(
        (g.times(h).rows, g.trace(), g.determinant()),
        ([[4, 0], [3, 5]], 5, 5)
    );
    assert_eq!(
        (g.twice_trace_free().rows, g.scaled(3).rows),
        ([[4, 4], [6, 3]], [[3, 6], [2, 5]])
    );
    assert!(g.commutes(g.times(g)) && !g.commutes(h));
    assert!(g.has_two_eigenvalues() && !Matrix::new(7, [[2, 1], [0, 2]]).has_two_eigenvalues());
    assert_eq!(
        [6, 7].map(|d| Matrix::read(7, [[1, 0], [0, d]]).is_some()),
        [true, false]
    );
    assert_eq!([0, 1, 7].map(|label| g.apply(label)), [4, 7, 5]);
    assert!((0..=7).all(|label| g.times(h).apply(label) == g.apply(h.apply(label))));
}

#[test]
fn polynomials_multiply_over_a_quadratic_ring() {
    let ring = Order::quadratic((-7).into());
    let of =
        |list: &[[i32; 2]]| Polynomial::new(&ring, list.iter().map(|c| c.map(|a| vec![a.into()])));
    let product = of(&[[1, 2], [3, 1]]) * of(&[[0, 1], [5, -1]]);
    assert_eq!(
        product.coefficients,
        of(&[[-14, 1], [12, 12], [22, 2]]).coefficients
    );
    assert_eq!(product.at(2).coefficients, of(&[[98, 33]]).coefficients);
    assert!((product.derivative() - of(&[[12, 12], [44, 4]])).is_zero());
    assert!(!of(&[[0, 0], [0, 1]]).is_zero());
    let values = ["1/6", "3", "5/4"].map(|text| text.parse().unwrap());
    assert_eq!(
        [4, 3].map(|bits| common_denominator(&values, bits)),
        [Some(12.into()), None]
    );
}

/// With theta^2 = theta + 1, (theta + sqrt(-7) x)^2 = theta + 1 + 2 theta sqrt(-7) x - 7 x^2.
#[test]
fn polynomials_multiply_over_a_relative_ring() {
    let modulus = [-1, -1, 1].map(BigInt::from).to_vec();
    let ring = Order {
        modulus,
        d: (-7).into(),
    };
    let of = |list: &[[[i32; 2]; 2]]| {
        let coordinates = |a: [i32; 2]| a.map(BigInt::from).to_vec();
        Polynomial::new(&ring, list.iter().map(|c| c.map(coordinates)))
    };
    let f = of(&[[[0, 1], [0, 0]], [[0, 0], [1, 0]]]);
    let square = of(&[[[1, 1], [0, 0]], [[0, 0], [0, 2]], [[-7, 0], [0, 0]]]);
    assert_eq!((&f * &f).coefficients, square.coefficients);
    assert_eq!(
        square.at(2).coefficients,
        of(&[[[-27, 1], [0, 4]]]).coefficients
    );
}

#[test]
fn residues_are_right_up_to_the_ends_of_their_type() {
    let l = 4_294_967_291;
    assert_eq!([multiply(l - 1, l - 2, l), divide(2, l - 1, l)], [2, l - 2]);
    assert_eq!([gcd(-12, 18), gcd(0, -5), gcd(0, 0)], [6, 5, 0]);
}

#[test]
fn a_bound_stops_the_arithmetic_in_every_build() {
    let stops = |work: fn()| {
        let payload = std::panic::catch_unwind(work).unwrap_err();
        assert!(
            payload
                .downcast_ref::<&str>()
                .unwrap()
                .starts_with("the limits keep")
        );
    };
    for field in [Field::new(1 << 20, &[0, 1]), Field::new(5, &[1; 1025])] {
        refused(field, ErrorKind::PastLimit, Step::Field, "past the limit");
    }
    stops(|| drop(PointCounter::new(1 << 20)));
    stops(|| _ = Matrix::new(1 << 10, [[0; 2]; 2]));
}

#[test]
fn values_decide_whether_a_polynomial_divides() {
    // f = x^2 + 1, and W has degree at most 5. One of its two parts is a multiple of f.
    for part in 0..2 {
        let divides = |w: &dyn Fn(i64) -> i64| {
            let values = (0..=5).map(|x| {
                let mut parts = [w(x), x * (x * x + 1)].map(BigInt::from);
                parts.swap(0, part);
                (BigInt::from(x * x + 1), parts)
            });
            turn::divides(values, 2)
        };
        assert!(divides(&|x| (x * x + 1) * (2 * x * x * x - 7)));
        // Every f(x) divides this constant, and f does not.
        assert!(!divides(&|_| 10 * 17 * 13));
        // Rounded down, these quotients would be constant.
        assert!(!divides(&|x| 9 * (x * x + 1) + x));
        // Each value counts, and so does the degree.
        assert!((0..=5).all(|wrong| !divides(&|x| (x * x + 1) * i64::from(x == wrong))));
        assert!(!divides(&|x| (x * x + 1) * x.pow(4)));
    }
}

#[test]
fn no_value_is_computed_after_the_first_remainder() {
    // W = 2 + 2 sqrt d is a multiple of x^2 + 1 at 0 and 1, and not at 2.
    let mut values = (0..=5).map(|x| (BigInt::from(x * x + 1), [2, 2].map(BigInt::from)));
    assert!(!turn::divides(&mut values, 2));
    assert_eq!(values.count(), 3);
}

#[test]
fn the_dihedral_group_of_a_pentagon_has_ten_elements() {
    let digits = |n: u32| [0, 1, 2, 3, 4].map(|i| n / 5_u32.pow(i) % 5);
    let lists = (0..5_u32.pow(5)).map(digits);
    assert_eq!(lists.filter(|list| verdicts::is_dihedral(list)).count(), 10);
}
