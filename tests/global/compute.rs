//! Algorithm 1, against the paper, PARI and published models.

use necklaces::{Algebraic, Coordinate, Error, rational_necklaces};
use num_bigint::BigInt;

use crate::global::{curve, element, evaluate, field, level, necklaces};

#[test]
fn curves_without_cm_have_the_expected_necklaces() {
    let rows = [
        (3, "a", "[-3,6]", 1),
        (3, "a", "[1,1,0,220,2192]", 1),
        (5, "a", "[0,0,1,-71250,-7272344]", 2),
        (5, "a", "[1,-1,1,-5,2]", 1),
        (7, "a", "[0,-1,1,-10158,804091]", 1),
        (11, "a", "[0,0,0,-1129345880,-86028258620304]", 1),
        (
            13,
            "a^2 - 37",
            "j:-2^15*(15410888693 + 2533569974*a)/5^13",
            1,
        ),
    ];
    for (p, polynomial, text, count) in rows {
        assert_eq!(
            necklaces(p, polynomial, text).unwrap().len(),
            count,
            "{text}"
        );
    }
}

#[test]
fn no_necklace_comes_with_its_reason() {
    let reason = |p, polynomial, text| match necklaces(p, polynomial, text) {
        Err(Error::NoSuchObject(reason)) => reason,
        other => panic!("{text}: {other:?}"),
    };
    // a_11 = -5 on the curve 37a1, and 25 - 44 is a square mod 7.
    assert!(reason(7, "a", "[0,0,1,-1,0]").contains("at 11 has trace -5, so it is split"));
    assert!(reason(3, "a", "[0,0,1,-1,0]").contains("has order 3"));
    // This image is S_4, and each of its elements of order 3 is non-split. Over Q(sqrt 5) it has
    // none of order 4, so no Frobenius rules a necklace out.
    assert!(reason(5, "a^2 - 5", "j:1*(1 + 5 + 40)").contains("none of its 10 necklaces"));
}

/// The paper's first example, with its field, kernel polynomials and j-invariants as printed.
#[test]
fn the_first_example_is_reproduced() {
    let large = field("s^8 - 6*s^5 + 3*s^4 + 18*s^3 + 18*s^2 + 18*s + 9");
    let constants = [
        "-12/11*s^7 + 26/33*s^6 - 14/33*s^5 + 76/11*s^4 - 94/11*s^3 - 14*s^2 - 104/11*s - 105/11",
        "2/33*s^7 - 2/33*s^6 - 2/33*s^5 - 8/33*s^4 + 10/11*s^3 + 10/11*s^2 - 14/11*s - 13/11",
        "8/11*s^7 - 8/11*s^6 + 20/33*s^5 - 54/11*s^4 + 76/11*s^3 + 76/11*s^2 + 74/11*s + 75/11",
        "10/33*s^7 - 4/33*s^5 - 58/33*s^4 + 8/11*s^3 + 68/11*s^2 + 4*s + 43/11",
    ];
    let quotients = [
        [
            218818080,
            -67867696,
            -146242512,
            -1250596464,
            1173069456,
            4543203600,
            1837676880,
            -318777768,
        ],
        [
            -3174080, -33133776, 68459664, 34515312, -112554000, -113068176, -130229424, -75810888,
        ],
        [
            5891808, 30416048, 33887568, 14692080, -161874960, -161360784, -152352720, -97934184,
        ],
        [
            -221535808,
            70585424,
            43895280,
            1201389072,
            -898640496,
            -4268774640,
            -1555094736,
            -3711549384_i64,
        ],
    ];
    let j = quotients.map(|row| {
        let horner = |value: Algebraic, &c| value * large.generator() + large.integer(c);
        row.iter().fold(large.integer(0), horner) * element("1/11", &large)
    });

    let necklace = &necklaces(3, "a", "[-3,6]").unwrap()[0];
    assert_eq!(
        (necklace.field_degree(), necklace.field_factor()),
        (8, None)
    );
    let f = necklace.polynomial();
    let derivative: Vec<_> = (1..5).map(|i| &f[i] * &f[i].field().integer(i)).collect();
    let at = |numerator: &[Algebraic], x| {
        evaluate(numerator, x) * evaluate(&derivative, x).inverse().unwrap()
    };
    let kernel = necklace.kernel_polynomial().unwrap();
    let listed = necklace.quotients().unwrap();

    let turn = necklace.turn();
    let sqrt_d = (&j[1] - &at(turn.rational_part(), &j[0]))
        * at(turn.radical_part(), &j[0]).inverse().unwrap();
    assert_eq!(sqrt_d.pow(2).to_rational(), necklace.d().to_rational());
    let relative = |n: &necklaces::RelativePolynomial, x| {
        at(n.rational_part(), x) + at(n.radical_part(), x) * &sqrt_d
    };
    for k in 0..4 {
        assert!(evaluate(f, &j[k]).is_zero());
        assert_eq!(relative(turn, &j[k]), j[(k + 1) % 4]);
        assert_eq!(relative(&listed[k], &j[0]), j[k]);
        assert_eq!(at(&kernel[0], &j[k]), element(constants[k], &large));
    }
}

/// The degrees are those of PARI's `nfsplitting` of Phi_p(j, x); the counts follow from them by
/// the paper's lemma on the number of rational necklaces.
#[test]
fn small_images_give_several_necklaces_and_a_smaller_field() {
    let octic = "a^8 - 6*a^5 + 3*a^4 + 18*a^3 + 18*a^2 + 18*a + 9";
    let rows = [
        (3, "a", "[1,1,0,220,2192]", 1, 2),
        (3, "a^2 + 3", "[1,1,0,220,2192]", 3, 1),
        (3, "a^2 + 1", "[-3,6]", 1, 4),
        (3, "a^2 + 3", "[-3,6]", 3, 4),
        (3, octic, "[-3,6]", 3, 1),
        (5, "a", "[0,0,1,-71250,-7272344]", 2, 4),
        (5, "a^2 + 3", "[0,0,1,-71250,-7272344]", 4, 2),
        (5, "a^2 - 5", "[0,0,1,-71250,-7272344]", 2, 2),
        (5, "a^4 + 9*a^2 + 9", "[0,0,1,-71250,-7272344]", 10, 1),
        (7, "a^2 + 11", "j:-32768", 1, 8),
    ];
    for (p, polynomial, text, count, degree) in rows {
        let found = necklaces(p, polynomial, text).unwrap();
        assert_eq!(found.len(), count, "{text} over {polynomial}");
        for necklace in found {
            assert_eq!(necklace.field_degree(), degree, "{text} over {polynomial}");
        }
    }
}

/// Over the p-th roots of unity the determinant is 1, which halves the image of order 2(p + 1).
#[test]
fn the_cyclotomic_field_halves_the_image() {
    let found = necklaces(
        13,
        "a^12+a^11+a^10+a^9+a^8+a^7+a^6+a^5+a^4+a^3+a^2+a+1",
        "j:16581375",
    )
    .unwrap();
    assert_eq!((found.len(), found[0].field_degree()), (1, 14));
}

/// 3 splits in Q(sqrt -2), so two quotients of j = 8000 have j = 8000 again.
#[test]
fn repeated_quotients_are_told_apart_by_their_kernels() {
    let necklace = &necklaces(3, "a", "[-30,56]").unwrap()[0];
    assert_eq!(necklace.coordinate(), Coordinate::KernelTrace);
    let division = [-300, 224, -60, 0, 1].map(|c| necklace.curve().field().integer(c));
    assert_eq!(necklace.polynomial(), division);
    assert_eq!(necklace.quotients().unwrap().len(), 4);
}

#[test]
fn the_list_does_not_depend_on_the_model() {
    let turns = |text| {
        let found = necklaces(5, "a", text).unwrap();
        found
            .iter()
            .map(|n| (n.d().clone(), n.turn().rational_part().to_vec()))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        turns("[0,0,1,-71250,-7272344]"),
        turns("j:3792752640000/28629151")
    );
}

#[test]
fn the_auxiliary_prime_follows_gamma() {
    let curve = curve("[0,0,1,-7370,243528]", &field("a"));
    for [t, n] in [[1, 2], [4, 2], [6, 2], [2, 6]] {
        let level = level(13).with_gamma(t, n).unwrap();
        let necklace = &rational_necklaces(&level, &curve).unwrap()[0];
        let q = i64::from(necklace.auxiliary_prime().q());
        let a = necklace.auxiliary_prime().trace();
        assert_eq!((a * a * n - t * t * q) % 13, 0);
        // The curve has complex multiplication: 4q = a^2 + 67 b^2.
        assert_eq!(((4 * q - a * a) / 67).isqrt().pow(2) * 67, 4 * q - a * a);
        assert_eq!(necklace.d().to_string(), "-67");
    }
}

/// Every cube is the j-invariant of a point of X_ns^+(3).
#[test]
fn j_may_lie_very_near_the_special_points() {
    for t in [
        "1/10^40",
        "-1/10^40",
        "12 + 1/10^40",
        "12 - 1/10^40",
        "10^60",
        "-10^60",
        "7",
    ] {
        assert_eq!(
            necklaces(3, "a", &format!("j:({t})^3")).unwrap().len(),
            1,
            "{t}"
        );
    }
    // A unit that is tiny at one place and huge at the other.
    assert_eq!(necklaces(3, "a^2 - 2", "j:(1 + a)^120").unwrap().len(), 1);
}

#[test]
fn fields_of_high_degree_are_matched() {
    for polynomial in [
        "a^12 - a + 1",
        "a^6 + a^5 - 5*a^4 - 4*a^3 + 6*a^2 + 3*a - 1",
        "3*a^5 - 7",
    ] {
        let j = "j:125*(a+1)*(2*a+1)^3*(2*a^2-3*a+3)^3/(a^2+a-1)^5";
        let found = necklaces(5, polynomial, j).unwrap();
        assert_eq!(
            (found.len(), found[0].field_degree()),
            (1, 12),
            "{polynomial}"
        );
    }
}

/// PARI: subst(polmodular(47, 0, Mod(16581375, 1000000007)), y, 2).
#[test]
fn a_large_modular_polynomial_is_paris() {
    let necklace = &necklaces(47, "a", "j:16581375").unwrap()[0];
    let value = evaluate(necklace.polynomial(), &necklace.d().field().integer(2));
    let error: BigInt = value.to_rational().unwrap().to_integer() - 530_888_445;
    assert_eq!(error % 1_000_000_007, BigInt::ZERO);
}
