//! One set of laws, run on every ring, and each fast path against the plain one.

use dashu_int::{IBig, UBig};

use super::{Finite, Fl2, Fp, FrobeniusPower, Homomorphism, Powers, Subfield, Tower, factor};
use crate::arithmetic::algebra::{Quotient, Ring, Seeded, euclid, poly, recurrence, ring};

/// Primes on both sides of each change of accumulator.
const PRIMES: [u32; 9] = [
    2,
    3,
    13,
    2729,
    32_749,
    32_771,
    65_537,
    268_435_399,
    Fp::MAX_L,
];

fn sample<R: Finite>(ring: &R, length: usize, seeded: &mut Seeded) -> Vec<R::Element> {
    (0..length).map(|_| ring.random(seeded)).collect()
}

fn check_field<R: Finite>(field: &R) {
    let mut seeded = Seeded::new(1);
    for round in 0..12 {
        let [a, b, c] = [(); 3].map(|()| field.random(&mut seeded));
        let ab = field.mul(&a, &b);
        assert_eq!(field.mul(&ab, &c), field.mul(&a, &field.mul(&c, &b)));
        let distributed = field.add(&ab, &field.mul(&a, &c));
        assert_eq!(field.mul(&a, &field.add(&b, &c)), distributed);
        assert_eq!(field.sub(&field.add(&a, &b), &b), a);
        assert_eq!(field.times(&a, -2), field.neg(&field.add(&a, &a)));
        assert_eq!(field.element(&field.coordinates(&a)), a);
        assert_eq!(field.div(&ab, &b), (!field.is_zero(&b)).then(|| a.clone()));
        assert_eq!(field.big_pow(&a, &field.size()), a);
        if field.characteristic() > 2 {
            let root = factor::sqrt(field, &field.square(&a));
            assert_eq!(root, Some(field.neg(&a).min(a.clone())));
        }
        let paired = field
            .prime_field()
            .dot(&field.form(&a), &field.coordinates(&b));
        assert_eq!(Some(&paired), field.coordinates(&ab).last());

        let f = sample(field, round, &mut seeded);
        let g = sample(field, 7, &mut seeded);
        assert_eq!(
            field.product(&f, &g, 2..20),
            ring::schoolbook(field, &f, &g, 2..20)
        );
        let reversed: Vec<_> = g.iter().rev().cloned().collect();
        assert_eq!(
            [field.dot(&f, &g)],
            *ring::schoolbook(field, &f, &reversed, 6..7)
        );
        let mut sum = g.clone();
        field.add_multiple(&mut sum, &c, &g);
        let factor = [field.add(&c, &field.one())];
        assert_eq!(sum, ring::schoolbook(field, &factor, &g, 0..7));
    }
}

#[test]
fn every_field_obeys_the_laws() {
    for l in PRIMES {
        let base = Fp::new(l);
        check_field(&base);
        check_field(&Fl2::conway(base));
        check_field(&Quotient::trivial(base));
        check_field(&factor::extension(&base, 5));
        check_field(&factor::extension(&factor::extension(&base, 2), 2));
    }
}

#[test]
fn residues_agree_with_plain_division() {
    let mut seeded = Seeded::new(2);
    for l in PRIMES {
        let field = Fp::new(l);
        let random = (0..200).map(|_| u64::from(seeded.below(u32::MAX)).pow(2));
        for x in random.chain([0, l.into(), u32::MAX.into(), u64::MAX]) {
            assert_eq!(u64::from(field.reduce(x)), x % u64::from(l));
            assert_eq!(field.reduce_narrow(x as u32), x as u32 % l);
        }
    }
}

#[test]
fn fast_products_agree_with_the_schoolbook() {
    let mut seeded = Seeded::new(3);
    for field in PRIMES.map(Fp::new) {
        for [m, n] in [[1, 1], [4, 5], [33, 31], [64, 257], [161, 700], [600, 577]] {
            // The largest residues come nearest to overflow.
            let largest = [m, n].map(|length| vec![field.modulus() - 1; length]);
            for [a, b] in [[m, n].map(|k| sample(&field, k, &mut seeded)), largest] {
                let start = seeded.below((m + n) as u32) as usize;
                for range in [0..m + n + 40, start..start + m] {
                    let plain = ring::schoolbook(&field, &a, &b, range.clone());
                    assert_eq!(field.product(&a, &b, range), plain);
                }
                let products = a.iter().zip(&b).map(|(a, b)| field.mul(a, b));
                assert_eq!(
                    field.dot(&a, &b),
                    products.fold(0, |s, x| field.add(&s, &x))
                );
            }
        }
    }
}

#[test]
fn reduction_agrees_with_long_division() {
    let mut seeded = Seeded::new(4);
    for field in PRIMES.map(Fp::new) {
        let dense = [1, 2, 17, 46, 70].map(|n| sample(&field, n, &mut seeded));
        // The shape of the fields of supersingular torsion, with the largest coefficients.
        let sparse = [14, 23, 50].map(|k| Vec::from_iter((0..2 * k).map(|i| u32::from(i % k < 3))));
        for mut modulus in dense.into_iter().chain(sparse) {
            let n = modulus.len();
            modulus.push(1);
            let ring = Quotient::new(field, modulus.clone());
            let f = sample(&field, 3 * n + 2, &mut seeded);
            assert_eq!(
                ring.reduce(f.clone()),
                euclid::div_rem(&field, &f, &modulus)[1]
            );
            for [a, b] in [
                [(); 2].map(|()| ring.random(&mut seeded)),
                [(); 2].map(|()| vec![field.modulus() - 1; n]),
            ] {
                let plain = ring::schoolbook(&field, &a, &b, 0..2 * n);
                assert_eq!(
                    ring.mul(&a, &b),
                    euclid::div_rem(&field, &plain, &modulus)[1]
                );
            }
        }
    }
}

#[test]
fn factors_are_the_ones_multiplied() {
    for field in PRIMES.map(Fp::new) {
        let irreducible = |degree| factor::extension(&field, degree).modulus().to_vec();
        let factors = vec![vec![0, 1], vec![1, 1], irreducible(2), irreducible(6)];
        let repeated = [0, 0, 0, 1, 2, 2, 3].iter();
        let f = repeated.fold(vec![field.modulus() - 1], |f, &i| {
            poly::mul(&field, &f, &factors[i])
        });
        assert_eq!(factor::irreducible_factors(&field, &f), factors);
        assert_eq!(factor::roots(&field, &f), [0, field.modulus() - 1]);
        assert!(!factor::is_irreducible(
            &field,
            &poly::mul(&field, &factors[3], &factors[3])
        ));
    }
}

#[test]
fn a_root_is_found_of_every_irreducible_binomial() {
    for (l, n) in [(3, 2), (5, 2), (5, 4), (7, 3), (13, 6), (67, 3)] {
        let base = Fp::new(l);
        let large = factor::extension(&base, 2 * n);
        let binomials = (1..l).map(|c| [vec![c], vec![0; n - 1], vec![1]].concat());
        for f in binomials.filter(|f| factor::is_irreducible(&base, f)) {
            let root = factor::root_in(&large, &f);
            assert_eq!(large.pow(&root, n as u64), large.neg(&vec![f[0]]));
        }
    }
}

#[test]
fn minimal_polynomials_and_norms_are_products_over_conjugates() {
    let mut seeded = Seeded::new(5);
    for base in PRIMES.map(Fp::new) {
        let small = factor::extension(&base, 9);
        let large = factor::extension(&base, 45);
        let s = factor::root_in(&large, small.modulus());
        assert!(large.evaluate(small.modulus(), &s).is_empty());
        let subfield = Subfield::new(&large, &small, small.modulus(), &s);
        let tower = Tower::new(&large, &small, small.modulus(), &s);
        let frobenius = Homomorphism::frobenius(&large, 9);
        let u = large.random(&mut seeded);
        let mut product = vec![large.one()];
        let mut conjugate = u.clone();
        for _ in 0..5 {
            product = poly::mul(&large, &product, &[large.neg(&conjugate), large.one()]);
            conjugate = frobenius.apply(&conjugate);
        }
        let plain: Vec<_> = product.iter().map(|c| subfield.retract(c)).collect();
        assert_eq!(subfield.minimal_polynomial(&u), plain);
        assert_eq!(
            Vec::from_iter(product.iter().map(|c| tower.retract(c))),
            plain
        );
        assert_eq!(tower.minimal_polynomial(&u), plain);
        let x = large.generator();
        assert_eq!(
            tower.minimal_polynomial(&x),
            subfield.minimal_polynomial(&x)
        );
        let exponent = (large.size() - UBig::ONE) / (base.modulus() - 1);
        assert_eq!(
            large.constant(&large.norm(&u)),
            large.big_pow(&u, &exponent)
        );
    }
}

fn check_powers<R: Finite>(base: &R) {
    let mut seeded = Seeded::new(10);
    let modulus = [sample(base, 30, &mut seeded), vec![base.one()]].concat();
    let ring = Quotient::new(base.clone(), modulus);
    let [s, u] = [(); 2].map(|()| ring.random(&mut seeded));
    let powers = Powers::new(&ring, &s, 40);
    let plain = ring.powers(&s, 45);

    let top = |power| ring.mul(&u, power).get(29).cloned();
    let tops = Vec::from_iter(plain.iter().map(|x| top(x).unwrap_or(base.zero())));
    assert_eq!(powers.top_coefficients(&u, 45), tops);
    assert_eq!(ring.with_top_coefficients(&ring.top_coefficients(&u)), u);

    let f = sample(base, 45, &mut seeded);
    let constants = Vec::from_iter(f.iter().map(|c| ring.constant(c)));
    assert_eq!(powers.evaluate(&f), poly::evaluate(&ring, &constants, &s));

    let weighted = ring.powers(&s, 2 * ring.dimension());
    let last = |power| ring.coordinates(&ring.mul(&u, power))[ring.dimension() - 1];
    let terms = Vec::from_iter(weighted.iter().map(last));
    let least = recurrence::minimal_polynomial(&ring.prime_field(), &terms);
    assert_eq!(ring.annihilator(&s, &u), least);

    let g = sample(base, 45, &mut seeded);
    assert_eq!(
        [base.dot(&f, &poly::reversed(&g))],
        *ring::schoolbook(base, &f, &g, 44..45)
    );
}

#[test]
fn baby_steps_and_giant_steps_agree_with_every_power() {
    for base in [2, 73, Fp::MAX_L].map(Fp::new) {
        check_powers(&base);
        check_powers(&factor::extension(&base, 3));
    }
}

fn check_frobenius<R: Finite>(base: &R, k: usize) {
    let mut seeded = Seeded::new(7);
    let ring = Quotient::new(
        base.clone(),
        [sample(base, 7, &mut seeded), vec![base.one()]].concat(),
    );
    let u = ring.random(&mut seeded);
    let (frobenius, norm) = FrobeniusPower::with_norm(&ring, k, &u);
    let l = base.characteristic();
    let exponent = UBig::from(l).pow(k);
    assert_eq!(frobenius.apply(&u), ring.big_pow(&u, &exponent));
    assert_eq!(norm, ring.big_pow(&u, &((exponent - UBig::ONE) / (l - 1))));
}

#[test]
fn frobenius_by_composition_is_a_power() {
    for base in PRIMES.map(Fp::new) {
        for k in [1, 2, 7, 53] {
            check_frobenius(&base, k);
            check_frobenius(&factor::extension(&base, 5), k);
        }
    }
}

#[test]
fn a_large_factor_is_one_of_the_factors() {
    for field in [2, 3, 1009].map(Fp::new) {
        for degrees in [
            &[12, 24][..],
            &[12, 12, 12],
            &[24, 24, 8],
            &[5, 12],
            &[36],
            &[3],
        ] {
            let mut seeded = Seeded::new(8);
            let mut factors = Vec::new();
            for &degree in degrees {
                let monic = || [sample(&field, degree, &mut seeded), vec![1]].concat();
                let is_new =
                    |f: &Vec<u32>| factor::is_irreducible(&field, f) && !factors.contains(f);
                factors.push(std::iter::repeat_with(monic).find(is_new).unwrap());
            }
            let f = poly::product(&field, factors.clone());
            assert!(factors.contains(&factor::large_factor(field, &f, 12).unwrap()));
        }
    }
}

#[test]
fn long_products_over_an_extension_agree_with_the_schoolbook() {
    let mut seeded = Seeded::new(9);
    for (l, n) in [(2, 12), (73, 5), (2003, 2), (Fp::MAX_L, 3)] {
        let field = factor::extension(&Fp::new(l), n);
        let [a, b] = [150, 140].map(|length| sample(&field, length, &mut seeded));
        for other in [&a, &b] {
            let plain = ring::schoolbook(&field, &a, other, 3..310);
            assert_eq!(field.product(&a, other, 3..310), plain);
        }
    }
}

fn check_long_division<R: Finite>(field: &R, length: usize) {
    let mut seeded = Seeded::new(6);
    let mut monic = |length| [sample(field, length, &mut seeded), vec![field.one()]].concat();
    let f = monic(3 * length);
    let g = monic(2 * length);
    let common = monic(length / 2);
    let dividend = poly::add(field, &poly::mul(field, &f, &g), &common);
    assert_eq!(
        euclid::div_rem(field, &dividend, &g),
        [f.clone(), common.clone()]
    );
    // f and fg + 1 are coprime, and the inverse of f is -g.
    let modulus = poly::add(field, &poly::mul(field, &f, &g), &[field.one()]);
    let ring = Quotient::new(field.clone(), modulus.clone());
    assert_eq!(ring.inverse(&f), Some(ring.neg(&g)));
    let inverse = ring.inverse(&ring.square(&f));
    assert_eq!(inverse, Some(ring.square(&g)));
    let multiples = [&modulus, &ring.square(&f)].map(|h| poly::mul(field, h, &common));
    assert_eq!(euclid::gcd(field, &multiples[0], &multiples[1]), common);
}

#[test]
fn long_polynomials_divide_as_short_ones_do() {
    for l in [2, 1009, Fp::MAX_L] {
        check_long_division(&Fp::new(l), 600);
        check_long_division(&factor::extension(&Fp::new(l), 2), 30);
    }
}

#[test]
fn long_integers_multiply_as_dashus_do() {
    for [m, n] in [[190_000, 160_001], [188_000, 400_000]] {
        for [a, b] in [
            [IBig::from(-7).pow(m), IBig::from(-11).pow(n)],
            [m, n].map(|k| (IBig::ONE << (4 * k)) - 1),
        ] {
            assert_eq!(super::multiply(&a, &b), a * b);
        }
    }
}
