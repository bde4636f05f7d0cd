//! Fields and their primes, against PARI's `idealprimedec`.

use necklaces::{Error, PrimeIdeal, input};

use crate::global::{element, field};

/// The residue degrees of the primes above l, found through the generators that a refusal offers.
fn degrees(polynomial: &str, l: u64) -> Vec<usize> {
    let field = field(polynomial);
    let message = match PrimeIdeal::new(&field, l, None) {
        Ok(prime) => return vec![prime.degree()],
        Err(error) => error.to_string(),
    };
    let degree = |text| {
        PrimeIdeal::new(&field, l, Some(&element(text, &field)))
            .unwrap()
            .degree()
    };
    message.split('\'').skip(1).step_by(2).map(degree).collect()
}

#[test]
fn primes_split_as_pari_says() {
    let rows: [(&str, u64, &[usize]); 10] = [
        ("a^2 - 2", 7, &[1, 1]),
        ("a^2 - 2", 5, &[2]),
        ("a^2 - 2*7^10", 7, &[1, 1]),
        ("a^2 - 7^5", 7, &[1]),
        ("7*a^2 + a + 1", 7, &[1, 1]),
        ("a^3 - 2*5^6", 5, &[1, 2]),
        ("a^4 + 5^3*a + 5^7", 5, &[1, 1, 2]),
        // 5 divides the index of every generator: there are more than five primes of degree 1.
        ("a*(a-1)*(a-2)*(a-3)*(a-4)*(a-5) + 5^4", 5, &[1; 6]),
        ("a^12 - a + 1", 2_147_483_647, &[2, 3, 7]),
        ("a^12 + 5^7*a^3 + 5^13", 5, &[1, 1, 2]),
    ];
    for (polynomial, l, expected) in rows {
        assert_eq!(degrees(polynomial, l), expected, "{polynomial}");
    }
}

#[test]
fn a_generator_must_give_one_prime() {
    let rows = [
        ("a^2 - 2", 7, "a", "the whole ring"),
        ("a^2 - 2", 7, "14", "a product of several"),
        ("a^2 - 7", 7, "7", "a product of several"),
        ("a^2 - 2*7^2", 7, "a", "a product of several"),
        ("a^2 - 2", 7, "a/7", "not integral"),
        ("a", 7, "3", "the whole ring"),
        ("a", 9, "9", "not prime"),
        ("a^2 + 7", 2, "2", "a product of several"),
    ];
    for (polynomial, l, generator, cause) in rows {
        let field = field(polynomial);
        let result = PrimeIdeal::new(&field, l, Some(&element(generator, &field)));
        assert!(
            matches!(&result, Err(Error::BadInput(why)) if why.contains(cause)),
            "{result:?}"
        );
    }
}

#[test]
fn a_field_polynomial_must_be_irreducible() {
    // The first is irreducible although it factors modulo every prime; the second has two roots
    // within 10^-100 of each other.
    for polynomial in [
        "a^4 - 10*a^2 + 1",
        "a^12 - 2*(10^15*a - 1)^2",
        "a^2 + 10^70",
    ] {
        assert!(input::field(polynomial).is_ok(), "{polynomial}");
    }
    for polynomial in [
        "a^2 - 4",
        "a^4 + 4",
        "(a^2 + 1)^2",
        "(3*a^6 + a + 1)*(a^6 - 2)",
        "a^3 + a",
    ] {
        let why = input::field(polynomial).unwrap_err().to_string();
        assert!(why.contains("reducible"), "{why}");
    }
}
