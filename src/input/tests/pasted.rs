//! What other systems take and print, and the same texts spoilt.
//!
//! The printed forms of Sage and the values beside them come from passagemath.

use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};

use crate::{Error, NumberField, Result, input};

/// Reads a text, with the field of the flag if there is one, and prints what it means.
type Reader = fn(&str, &str) -> Result<String>;
/// A flag's field, a text, and its meaning or words of its refusal.
type Rows = &'static [(&'static str, &'static str, &'static str)];

fn number_field(flag: &str) -> NumberField {
    input::field(if flag.is_empty() { "Q" } else { flag }).unwrap()
}

fn field(_: &str, text: &str) -> Result<String> {
    Ok(input::field(text)?.to_string())
}

fn point(flag: &str, text: &str) -> Result<String> {
    let own = input::field_of(&[text])?.filter(|_| flag.is_empty());
    let field = own.unwrap_or_else(|| number_field(flag));
    Ok(format!("{} over {field}", input::point(text, &field)?))
}

fn prime(flag: &str, text: &str) -> Result<String> {
    Ok(input::prime(text, &number_field(flag), None)?.to_string())
}

fn finite_element(flag: &str, text: &str) -> Result<String> {
    Ok(format!(
        "{:?}",
        input::finite_element(text, &input::finite_field(flag)?)?
    ))
}

/// Each a-invariant is printed as its digits, constant term first.
fn finite_curve(flag: &str, text: &str) -> Result<String> {
    let field = match input::finite_field_of(text)? {
        Some(own) if flag.is_empty() => own,
        _ => input::finite_field(flag)?,
    };
    let digits = |a: Vec<u32>| a.iter().map(u32::to_string).collect::<String>();
    let a_invariants = input::finite_curve(text, &field)?.map(digits);
    Ok(format!("{} over {}", a_invariants.join(" "), field.size()))
}

const FIELDS: Rows = &[
    ("", "Rational Field", "Q"),
    ("", "Rationals()", "Q"),
    ("", "u - 1", "Q"),
    ("", "a^2 - a - 1", "Q[a]/(a^2 - a - 1)"),
    ("", "QuadraticField(-3, 'w')", "Q[w]/(w^2 + 3)"),
    ("", "K.<s> = QuadraticField(20)", "Q[s]/(s^2 - 20)"),
    ("", "K<s> := QuadraticField(20);", "Q[s]/(s^2 - 5)"),
    ("", "K, z = cyclotomic_field(12)", "Q[z]/(z^4 - z^2 + 1)"),
    ("", "K.<b> = QQ.extension(x^3 - 2)", "Q[b]/(b^3 - 2)"),
    (
        "",
        "x = polygen(ZZ); f = x^3 - 2; K.<b> = NumberField(f)",
        "Q[b]/(b^3 - 2)",
    ),
    (
        "",
        "_<x> := PolynomialRing(Integers()); K<b> := NumberField(x^3 - 2);",
        "Q[b]/(b^3 - 2)",
    ),
    ("", "nfinit(polcyclo(9))", "Q[x]/(x^6 + x^3 + 1)"),
    ("", "quadpoly(-7, 'y)", "Q[y]/(y^2 - y + 2)"),
    ("", "Pol([2, 0, -5])", "Q[x]/(x^2 - 5/2)"),
    (
        "",
        "Number Field in w with defining polynomial x^2 + 3 with w = 1.732050807568878?*I",
        "Q[w]/(w^2 + 3)",
    ),
    (
        "",
        "Cyclotomic Field of order 8 and degree 4",
        "Q[zeta8]/(zeta8^4 + 1)",
    ),
    (
        "",
        "Quadratic Field with defining polynomial $.1^2 - 5 over the Rational Field",
        "Q[a]/(a^2 - 5)",
    ),
    (
        "",
        "Number field with defining polynomial x^2 - 5\n  over rational field",
        "Q[a]/(a^2 - 5)",
    ),
    ("", r"\(\Q(\sqrt{-3})\)", "Q[sqrtm3]/(sqrtm3^2 + 3)"),
    ("", "ℚ(ζ₈)", "Q[zeta8]/(zeta8^4 + 1)"),
    ("", "QQ[I]", "Q[i]/(i^2 + 1)"),
    ("", "Q[t]/(t^3 - 2)", "Q[t]/(t^3 - 2)"),
    ("", "K.<a> = NumberField(x - 1)", "Q"),
    ("", "nfinit(y)", "Q"),
    ("", "Q[u]/(u)", "Q"),
    ("", "Number Field in a with defining polynomial z", "Q"),
    ("", "Q[t]/(t)", "Q"),
    ("", "R.<u> = QQ[]; K.<a> = NumberField(u)", "Q"),
    (
        "",
        "Number Field with defining polynomial $.1 - 1 over the Rational Field",
        "Q",
    ),
    ("", "K = Q(b) = Q[x]/(x^2 - x - 27)", "Q[b]/(b^2 - b - 27)"),
    ("", "Q[i] = Q[x]/(x^2 + 1)", "Q[i]/(i^2 + 1)"),
    ("", "x^3 = x^2 + 1", "Q[x]/(x^3 - x^2 - 1)"),
    ("", "NumberField(x**2 - 2, 'a')", "Q[a]/(a^2 - 2)"),
    ("", "a^(2) + 1", "Q[a]/(a^2 + 1)"),
    ("", "2.2.5.1", "Q[a]/(a^2 - a - 1)"),
    ("", "2.0.8.1", "Q[a]/(a^2 + 2)"),
];

const NOT_FIELDS: Rows = &[
    ("", "QQbar", "not known as a field"),
    ("", "K", "not known as a field"),
    ("", "K.<a> = QQbar", "not known as a field"),
    ("", "K<a> := NumberField(poly);", "not known as a field"),
    ("", "nfinit(f)", "not known as a field"),
    ("", "nfinit(T)", "not known as a field"),
    ("", "K = bnfinit(-T, 1)", "not known as a field"),
    ("", "K<a> := NumberField(u);", "not known as a field"),
    ("", "K.<a> = NumberField(psi)", "not known as a field"),
    ("", "theta", "not known as a field"),
    ("", "NumberField(-f)", "not known as a field"),
    ("", "K.<a> = NumberField(g + 1)", "not known as a field"),
    ("", "y2 = x + 1", "not known"),
    ("", "nfinit(a2 + 1)", "write a^2"),
    ("", "Q(i) = Q[x]/(x^2 - 2)", "different fields"),
    ("", "x^2 - 2 /* mine", "never closed"),
    ("", "1 + i", "not known as a field"),
    ("", "(1 + sqrt5)/2", "not known as a field"),
    ("", "sqrt(5)", "sqrt(...) is not known"),
    ("", "Q('zeta8')", "these arguments"),
    ("", "Qp(5)", "Qp(...) is not known"),
    ("", "GF(5)", "is a finite field"),
    ("", "Mod(1, 7)*x^2 - 5", "is a finite field"),
    ("", "Q(sqrt(2), sqrt(3))", "these arguments"),
    ("", "nfinit(x^2 - 20, 2)", "these arguments"),
    (
        "",
        "Cyclotomic Field of order 5 and degree 2",
        "has degree 4",
    ),
    (
        "",
        "R.<x> = GF(7)[]; NumberField(x^2 - 5, 'a')",
        "F_7 is defined",
    ),
    ("", "2.2.20.1", "labels of quadratic fields"),
    ("", "3.3.49.1", "labels of quadratic fields"),
];

const POINTS: Rows = &[
    ("", "E = y^2 - x^3 - 1", "[0, 0, 0, 0, 1] over Q"),
    ("", "[0, 0, 1, -1, 0]~", "[0, 0, 1, -1, 0] over Q"),
    ("", "D = -7", "cm:-7 over Q"),
    (
        "",
        "Elliptic curve\n  over rational field\nwith equation\n  y^2 = x^3 + 1",
        "[0, 0, 0, 0, 1] over Q",
    ),
    (
        "",
        "EllipticCurve('49a1').change_ring(QuadraticField(-7))",
        "[1, -1, 0, -2, -1] over Q[a]/(a^2 + 7)",
    ),
    (
        "",
        "sage: K.<b> = QuadraticField(5)\nsage: E = EllipticCurve([b, 1]); E",
        "[0, 0, 0, b, 1] over Q[b]/(b^2 - 5)",
    ),
    (
        "",
        "ellinit([0, 0, 0, Mod(y, y^2 - 5), 1])",
        "[0, 0, 0, y, 1] over Q[y]/(y^2 - 5)",
    ),
    (
        "",
        "E/Q(i): y^2 = x^3 + ix + 1",
        "[0, 0, 0, i, 1] over Q[i]/(i^2 + 1)",
    ),
    (
        "",
        "R<x> := PolynomialRing(Rationals()); K<a> := NumberField(R![-1, -1, 1]);\n\
         E := EllipticCurve([K![1,0],K![1,1],K![0,1],K![0,1],K![0,0]]);",
        "[1, a + 1, a, a, 0] over Q[a]/(a^2 - a - 1)",
    ),
    (
        "",
        "Elliptic Curve defined by y^2 + z*x*y + y = x^3 + (-z+1)*x^2 + (-4/3*z-1/3)*x + (2*z+5) \
         over Number Field in z with defining polynomial x^2 + x + 1",
        "[z, -z + 1, 1, -4/3*z - 1/3, 2*z + 5] over Q[z]/(z^2 + z + 1)",
    ),
    (
        "b^2 - 5",
        "EllipticCurve(QuadraticField(5), [a, 1])",
        "[0, 0, 0, b, 1] over Q[b]/(b^2 - 5)",
    ),
    (
        "a^2 - 5",
        "EllipticCurve(QQ, [1, 1])",
        "[0, 0, 0, 1, 1] over Q[a]/(a^2 - 5)",
    ),
    (
        "a^2 - 5",
        "EllipticCurve(M, [sqrt(5), 1])",
        "[0, 0, 0, a, 1] over Q[a]/(a^2 - 5)",
    ),
    (
        "a^2 - 5",
        "a = y^2 - x^3 over K",
        "[0, 0, 0, 0, a] over Q[a]/(a^2 - 5)",
    ),
];

const NOT_POINTS: Rows = &[
    (
        "",
        "EllipticCurve([1, 1]).quadratic_twist(5)",
        "quadratic_twist(...) is not known",
    ),
    ("", "EllipticCurve(RR, [1, 1])", "not known as a field"),
    ("", "EllipticCurve(K, [1, 1])", "not defined"),
    (
        "",
        "K.<a> = QuadraticField(5); EllipticCurve([1, 1])",
        "does not lie over it",
    ),
    ("", "[Mod(t, t^2 - 5), Mod(t, t^2 - 3)]", "two fields"),
    ("a^2 - 5", "E = EllipticCurve(QQ, [a, 1])", "not known in Q"),
    ("a^2 - 5", "b = y^2 - x^3 - x", "b is not known"),
    (
        "a^2 - a - 1",
        "EllipticCurve(QuadraticField(5), [a, 1])",
        "but the field given is",
    ),
];

const PRIMES: Rows = &[
    ("", "Principal ideal (7) of Integer Ring", "7"),
    ("a^2 - 2", "Fractional ideal (5)", "5"),
    ("a^2 - 2", "Fractional ideal (a + 3)", "(7, a + 3)"),
    ("a^2 - 2", "K.ideal(a + 3, 7)", "(7, a + 3)"),
    ("a^2 - 2", "ideal<OK | 7, a + 3>", "(7, a + 3)"),
    ("a^2 - 2", "<7, a + 3>", "(7, a + 3)"),
    (
        "a^2 - 5",
        "Fractional ideal (3/2*a - 1/2)",
        "(11, 3/2*a - 1/2)",
    ),
];

const NOT_PRIMES: Rows = &[
    ("a^2 - 2", "Fractional ideal (7)", "product of several"),
    ("a^2 - 2", "(a + 3)^2", "a power of"),
    ("a^2 - 2", "(5*a + 15)", "norm 175"),
    ("a^2 - 2", "((a + 3)/(a - 3))", "not integral"),
    ("a^2 - 2", "(49, a + 3)", "the rational prime"),
    (
        "a^2 - 2",
        "(a + 3) of Number Field in a with defining polynomial x^2 - 3",
        "but the field given is",
    ),
];

const FINITE_ELEMENTS: Rows = &[
    ("13", "1/2", "[7]"),
    ("49", "z^5 + 1", "[2, 1]"),
    ("GF(49, 'a')", "a^53 + 1", "[2, 1]"),
    ("3^3", "z3^5 + 1", "[0, 1, 2]"),
    (
        "Finite Field in z2 of size 46337^2",
        "z2^5 + 1",
        "[46053, 409]",
    ),
];

const NOT_FINITE_ELEMENTS: Rows = &[
    ("13", "1/13", "denominator"),
    ("13", "z", "z is not known"),
    ("49", "z3", "z3"),
    ("49", "1/(z^48 - 1)", "divides by zero"),
    ("6", "1", "not a prime power"),
];

const FINITE_CURVES: Rows = &[
    ("", "ellinit([8, 2], 7)", "0 0 0 1 2 over 7"),
    ("", "E = [1, 2]*Mod(1, 7)", "0 0 0 1 2 over 7"),
    ("", "y^2 = x^3 + x + 2 (mod 7)", "0 0 0 1 2 over 7"),
    ("", r"y^2 = x^3 + x + 2 \pmod{7}", "0 0 0 1 2 over 7"),
    (
        "",
        "Elliptic Curve defined by y^2 + y = x^3 + x^2 + x + 1 over Finite Field of size 2",
        "0 1 1 1 1 over 2",
    ),
    (
        "",
        "Elliptic Curve defined by y^2 + (z3^2+2)*x*y + (z3^2+2*z3+1)*y = x^3 + (z3^2+2)*x^2 + \
         (2*z3^2+2*z3+2)*x + (2*z3^2+2*z3) over Finite Field in z3 of size 3^3",
        "201 201 121 222 022 over 27",
    ),
    (
        "",
        "F<w> := GF(7, 2); E := EllipticCurve([F | w^5, 1]);",
        "00 00 00 11 10 over 49",
    ),
    (
        "",
        "Elliptic Curve defined by y^2 = x^3 + 1 over Finite Field in a of size 7^2",
        "00 00 00 00 10 over 49",
    ),
    ("4", "y^2 + xy = x^3 + z^2", "10 00 00 00 11 over 4"),
    // Whichever root a is, its square is -1.
    (
        "49",
        "F.<a> = GF(49, modulus=x^2 + 1); EllipticCurve(F, [a^2, 1])",
        "00 00 00 60 10 over 49",
    ),
    (
        "",
        "t = ffgen(Mod(1, 7)*(x^2 + 1)); ellinit([t^2, 1])",
        "00 00 00 60 10 over 49",
    ),
];

const NOT_FINITE_CURVES: Rows = &[
    (
        "49",
        "Elliptic Curve defined by y^2 = x^3 + a over Finite Field in a of size 7^2",
        "no modulus of F_49",
    ),
    ("49", "z = ffgen(49); ellinit([z, 1])", "no modulus of F_49"),
    (
        "49",
        "F.<a> = GF(49, modulus=x^2 + 1); EllipticCurve(F, [z, 1])",
        "generator is a",
    ),
    (
        "49",
        "EllipticCurve(GF(49, 'a', modulus=x^2 - 1), [a, 1])",
        "irreducible",
    ),
    (
        "49",
        "EllipticCurve(GF(49, 'a', modulus=x^3 + 2), [a, 1])",
        "343 elements",
    ),
    (
        "49",
        "EllipticCurve(GF(25), [z, 1])",
        "over F_25, but the field given is F_49",
    ),
    ("49", "EllipticCurve(Zmod(49), [1, 1])", "must be prime"),
    (
        "7",
        "EllipticCurve(QuadraticField(2), [a, 1])",
        "is a number field",
    ),
];

const TABLES: [(Reader, Rows, Rows); 5] = [
    (field, FIELDS, NOT_FIELDS),
    (point, POINTS, NOT_POINTS),
    (prime, PRIMES, NOT_PRIMES),
    (finite_element, FINITE_ELEMENTS, NOT_FINITE_ELEMENTS),
    (finite_curve, FINITE_CURVES, NOT_FINITE_CURVES),
];

#[test]
fn each_form_has_its_meaning() {
    for (read, rows, _) in TABLES {
        for (flag, text, meaning) in rows {
            let found = read(flag, text).unwrap_or_else(|error| error.to_string());
            assert_eq!(found, *meaning, "{text}");
        }
    }
}

#[test]
fn each_refusal_has_its_cause() {
    for (read, _, rows) in TABLES {
        for (flag, text, cause) in rows {
            let found = read(flag, text);
            let is_refused = matches!(&found, Err(Error::BadInput(why)) if why.contains(cause));
            assert!(is_refused, "{text}: {found:?}");
        }
    }
}

#[test]
fn comments_are_passed_over_and_line_breaks_are_not() {
    for text in [
        r"ellinit([-3, 6]) \\ my curve",
        "ellinit([-3, \\\\ a4\n 6])",
        r"[-3, 6] \\ my curve",
        "/* mine */ ellinit([-3, /* a6: */ 6])",
        "E := EllipticCurve([-3, 6]) // my curve",
        r"y^2 = x^3 \\ - 3x + 6",
        r"y^2 = x(x^2 - 3) \\ + 6",
    ] {
        assert_eq!(
            point("", text).unwrap(),
            "[0, 0, 0, -3, 6] over Q",
            "{text}"
        );
    }
    assert!(point("", "j = (7) // 2").is_err());
}

/// Every text of the tables, with each one of its characters deleted.
#[test]
fn a_lost_character_gives_neither_q_nor_another_power() {
    for (read, rows, _) in TABLES {
        for (flag, text, meaning) in rows {
            for (i, lost) in text.char_indices() {
                let spoilt = format!("{}{}", &text[..i], &text[i + lost.len_utf8()..]);
                let Ok(found) = read(flag, &spoilt) else {
                    continue;
                };
                let is_rational = |meaning: &str| meaning.ends_with('Q');
                // Q(zeta_1) and Q(zeta_2) are Q, and so is the field of a curve that names none.
                let is_other_number = lost.is_ascii_digit();
                assert!(
                    !is_rational(&found) || is_rational(meaning) || is_other_number,
                    "{spoilt}: {found}"
                );
                let is_in_power = lost == '^' || (lost == '*' && text.contains("**"));
                let follows_name = text[..i].ends_with(|c: char| c.is_alphabetic() || c == '*');
                // Sage itself calls the generator of F_4 z2.
                let follows_name = follows_name && !text[..i].ends_with('z');
                assert!(
                    !(is_in_power && follows_name) || found == *meaning,
                    "{spoilt}: {found}"
                );
            }
        }
    }
}

/// The places between the words, numbers and signs of a text.
fn gaps(text: &str) -> Vec<usize> {
    let is_inside = |i: usize| {
        text[..i].ends_with(char::is_alphanumeric) && text[i..].starts_with(char::is_alphanumeric)
    };
    let places = (0..=text.len()).filter(|&i| text.is_char_boundary(i));
    places.filter(|&i| !is_inside(i)).collect()
}

/// A reader, and a row that it reads.
fn valid() -> impl Strategy<Value = (Reader, (&'static str, &'static str, &'static str))> {
    let rows = |(read, rows, _): (Reader, Rows, Rows)| rows.iter().map(move |&row| (read, row));
    select(TABLES.into_iter().flat_map(rows).collect::<Vec<_>>())
}

/// The name of no function and no variable, however it is split into letters.
const UNKNOWN: &str = "[a-zA-Z]{0,4}[gv][a-z]{0,4}[0-9]?";

proptest! {
    #![proptest_config(Config {
        cases: 4000,
        rng_seed: RngSeed::Fixed(1728),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn an_unknown_function_is_refused((read, (flag, text, _)) in valid(), name in UNKNOWN) {
        for wrapped in [format!("{name}({text})"), format!("({text}).{name}()"), format!("{name}({text}, 2)")] {
            prop_assert!(read(flag, &wrapped).is_err(), "{}", wrapped);
        }
    }

    #[test]
    fn a_stray_token_never_changes_the_meaning(
        (read, (flag, text, meaning)) in valid(),
        stray in prop_oneof![UNKNOWN, r#"[()\[\]{}<>,:;!.|_?%&~'"]"#, "over|in|of|with|mod|Q|ZZ|sqrt"],
        place in any::<Index>(),
    ) {
        let (before, after) = text.split_at(*place.get(&gaps(text)));
        let spoilt = format!("{before} {stray} {after}");
        if let Ok(found) = read(flag, &spoilt) {
            prop_assert_eq!(found, meaning, "{}", spoilt);
        }
    }
}
