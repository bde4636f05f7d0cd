//! A coarse ball must hold what a far finer computation gives.

use dashu_int::IBig;

use super::{Ball, Complex, bound::Bound, centres, exp_minus_pi_sqrt, theta};
use crate::arithmetic::algebra::{Ring, Seeded, ring::schoolbook};

/// Compares distances in exact integers.
fn assert_holds(coarse: &Ball, fine: &Ball) {
    let last = coarse.exponent.min(fine.exponent);
    let gap = |x: &IBig, y: &IBig| {
        (x << (coarse.exponent - last) as usize) - (y << (fine.exponent - last) as usize)
    };
    let square = gap(&coarse.re, &fine.re).pow(2) + gap(&coarse.im, &fine.im).pow(2);
    assert!(
        Bound::of(&square, 2 * last) <= coarse.radius * coarse.radius,
        "{coarse:?} {fine:?}"
    );
    assert!(
        coarse.radius() < coarse.size().max(0.0) - 30.0,
        "{coarse:?} is too wide"
    );
}

/// A ball of radius 2^-100, and a point on its edge.
fn pair(seeded: &mut Seeded, real: bool) -> [Ball; 2] {
    let [re, im] =
        [true, !real].map(|on| IBig::from(u32::from(on) * seeded.below(1 << 20)).pow(9) >> 12);
    let edge = IBig::from(2 * i64::from(seeded.below(2)) - 1) << 70;
    let fine = Ball::new(&re + edge, im.clone(), -170, Bound::new(1, -900));
    [Ball::new(re, im, -170, Bound::new(1, -100)), fine]
}

#[test]
fn each_operation_encloses_its_true_result() {
    let mut seeded = Seeded::new(1);
    let operations: [fn(&Ball, &Ball) -> Ball; 7] = [
        |x, y| x + y,
        |x, y| x - &y.times(3),
        |x, y| x * y,
        |x, _| x.divided_by(-7),
        |x, _| (x + &Ball::exact(1)).inverse().unwrap(),
        |x, _| (x + &Ball::exact(1)).root(13, 1.0).unwrap(),
        |x, _| {
            theta::Theta::at(&theta::nome(&x.widened(-800.0)).unwrap())
                .j()
                .unwrap()
        },
    ];
    for round in 0..60 {
        let [x, fine_x] = pair(&mut seeded, round % 2 == 0);
        let [y, fine_y] = pair(&mut seeded, false);
        for operation in operations.iter().filter(|_| x.size() > -20.0) {
            assert_holds(&operation(&x, &y), &operation(&fine_x, &fine_y));
        }
    }
}

#[test]
fn a_packed_product_encloses_the_schoolbook_one() {
    let mut seeded = Seeded::new(2);
    let [f, g] =
        [30, 41].map(|length| Vec::from_iter((0..length).map(|_| pair(&mut seeded, length == 30))));
    let side = |f: &[[Ball; 2]], i: usize| Vec::from_iter(f.iter().map(|pair| pair[i].clone()));
    let packed = Complex.product(&side(&f, 0), &side(&g, 0), 0..70);
    let plain = schoolbook(&Complex, &side(&f, 1), &side(&g, 1), 0..70);
    packed
        .iter()
        .zip(&plain)
        .for_each(|(coarse, fine)| assert_holds(coarse, fine));
}

/// Exact numbers, so that the two products must be equal.
#[test]
fn a_product_of_centres_is_the_schoolbook_one() {
    let mut seeded = Seeded::new(4);
    let mut by_centres = 0;
    for round in 0..300 {
        // Parts of about 100 or 2,500 bits, on either side of the threshold for Karatsuba's method.
        let power = [5, 125][round % 2];
        let mut polynomial = || {
            let is_real = seeded.below(3) == 0;
            let mut f = Vec::new();
            for _ in 0..1 + seeded.below(24) {
                let mut part = || (IBig::from(seeded.below(1 << 21)) - 1_000_000i32).pow(power);
                let re = part();
                let im = if is_real { IBig::ZERO } else { part() };
                f.push(Ball::new(re, im, -20 * power as i64, Bound::ZERO));
            }
            if seeded.below(2) == 0 {
                f.push(Ball::exact(1));
            }
            f
        };
        let f = polynomial();
        let g = polynomial();
        let start = seeded.below(4) as usize;
        let range = start..start + 1 + seeded.below(50) as usize;
        by_centres += usize::from(centres::pay(&f, &g, range.len()));
        let plain = schoolbook(&Complex, &f, &g, range.clone());
        assert_eq!(Complex.product(&f, &g, range), plain, "round {round}");
    }
    assert!(by_centres > 100, "only {by_centres} took the fast path");
}

#[test]
fn the_leading_one_of_a_packed_product_stays_short() {
    let mut seeded = Seeded::new(3);
    let mut monic = Vec::from_iter((0..40).map(|_| pair(&mut seeded, false)[0].clone()));
    monic.push(Ball::exact(1));
    assert_eq!(Complex.product(&monic, &monic, 0..81)[80], Ball::exact(1));
}

#[test]
fn ramanujans_constant_is_no_integer() {
    let constant = exp_minus_pi_sqrt(163, 200.0).unwrap().inverse().unwrap();
    assert_eq!(constant.integer().unwrap(), None);
    let gap = Ball::exact(262_537_412_640_768_744_u64) - constant;
    assert!(gap.is_below(-40) && !gap.is_below(-41));
}
