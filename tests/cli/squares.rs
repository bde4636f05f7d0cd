//! The d of a necklace over a number field has no large square factor.

use necklaces::{EllipticCurve, Level, input, rational_necklaces};

/// The d of the first necklace above j.
fn d(p: u64, field: &str, j: &str) -> necklaces::Algebraic {
    let j = input::element(j, &input::field(field).unwrap()).unwrap();
    let necklaces = rational_necklaces(&Level::new(p).unwrap(), &EllipticCurve::from_j(j));
    necklaces.unwrap()[0].d().clone()
}

#[test]
fn it_is_the_least_of_its_class_over_a_real_quadratic_field() {
    let d = d(5, "a^2 - 2", "-4194125/81*a + 17797625/243");
    assert_eq!(d.to_string(), "-26*a - 61");
}

/// For p = 3 the curve is the line of t, with j = t^3, and d is j - 1728 up to squares.
#[test]
fn it_is_about_as_short_as_j_in_any_field() {
    for field in [
        "a^2 + 5",
        "a^2 - 5",
        "a^3 - 2",
        "2a^3 - a - 3",
        "a^4 + 1",
        "a^6 - a - 1",
    ] {
        let d = d(3, field, "(7a + 5)^3");
        let j = input::element("(7a + 5)^3 - 1728", d.field()).unwrap();
        assert!(d.bits() <= j.bits() + 12, "{field}: {d}");
    }
}

/// Here j = t^3 has a pole at a large prime, and j - 1728 times a square is this integral element.
#[test]
fn a_high_power_of_a_large_prime_goes() {
    let field = "a^6 - a^5 - 7*a^4 + 2*a^3 + 7*a^2 - 2*a - 1";
    let top = "(2 - 2*a - a^2 - 2*a^3 + a^4 - a^5)";
    let bottom = "(-2 + 2*a - a^2 + a^3 + 2*a^5)";
    let d = d(3, field, &format!("({top}/{bottom})^3"));
    let short = format!("({top}^3 - 1728*{bottom}^3)*{bottom}");
    assert!(d.bits() <= input::element(&short, d.field()).unwrap().bits());
}

/// The short elements are PARI's, and `nfeltissquare` confirms their classes.
#[test]
fn squares_go_whatever_their_primes() {
    for (field, j, short) in [
        // The primes above 3 have degree 2, and divide d to high powers.
        (
            "a^4 + 1",
            "649000/243*a^3 - 468250/243*a^2 - 45250/243*a + 175750/81",
            "2*a^3 - 6*a - 3",
        ),
        // Only factoring parts 7669^2 from 2909 in the norm.
        (
            "a^2 - a - 1",
            "57415428375/164916224*a + 10020005125/5153632",
            "7*a - 58",
        ),
    ] {
        let d = d(5, field, j);
        let short = input::element(short, d.field()).unwrap();
        assert!(d.bits() <= short.bits() + 1, "{field}: {d}");
    }
}
