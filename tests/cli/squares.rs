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
