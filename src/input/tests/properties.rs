use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use proptest::{
    collection::vec,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};

use super::{number_field, rationals};
use crate::{
    EllipticCurve, Error, Point,
    input::{element, field, point},
};

/// One way to set a formula.
#[derive(Clone, Debug)]
struct Style {
    minus: &'static str,
    space: &'static str,
    times: &'static str,
    powers: [&'static str; 2],
    fraction: [&'static str; 3],
}

impl Style {
    fn number(&self, x: &BigRational) -> String {
        let sign = if x.is_negative() { self.minus } else { "" };
        let [open, line, close] = self.fraction;
        let top = x.numer().abs();
        if x.is_integer() {
            format!("{sign}{top}")
        } else {
            format!("{sign}{open}{top}{line}{}{close}", x.denom())
        }
    }

    /// A term with its sign, or nothing for zero.
    fn term(&self, c: &BigRational, monomial: &str) -> String {
        let Self { space, times, .. } = self;
        let sign = if c.is_negative() { self.minus } else { "+" };
        let size = self.number(&c.abs());
        match monomial {
            _ if c.is_zero() => String::new(),
            "" => format!("{space}{sign}{space}{size}"),
            _ if c.abs().is_one() => format!("{space}{sign}{space}{monomial}"),
            _ => format!("{space}{sign}{space}{size}{times}{monomial}"),
        }
    }

    fn equation(&self, [a1, a2, a3, a4, a6]: &[BigRational; 5]) -> String {
        let [square, cube] = self.powers;
        let left = self.term(a1, &format!("x{}y", self.times)) + &self.term(a3, "y");
        let right = self.term(a2, &format!("x{square}")) + &self.term(a4, "x") + &self.term(a6, "");
        format!("y{square}{left}{0}={0}x{cube}{right}", self.space)
    }

    fn list(&self, a_invariants: &[BigRational; 5]) -> String {
        a_invariants
            .each_ref()
            .map(|a| self.number(a))
            .join(&format!(",{}", self.space))
    }
}

prop_compose! {
    fn style()(
        minus in select(&["-", "−", "–"][..]),
        space in select(&["", " ", "\u{a0}", "\u{2009}", "\t", "\r\n", r"\,"][..]),
        times in select(&["", " ", "*", "·", r"\cdot "][..]),
        powers in select(&[["^2", "^3"], ["**2", "**3"], ["²", "³"], ["^{2}", "^{3}"]][..]),
        fraction in select(&[["(", "/", ")"], [r"\frac{", "}{", "}"]][..]),
    ) -> Style {
        Style { minus, space, times, powers, fraction }
    }
}

fn rational() -> impl Strategy<Value = BigRational> {
    let top = prop_oneof![-1..2_i128, -2000..2000_i128, any::<i128>()];
    let bottom = prop_oneof![Just(1), 1..1000_u64];
    (top, bottom).prop_map(|(top, bottom)| BigRational::new(top.into(), bottom.into()))
}

/// A fully bracketed formula, and its value unless it divides by zero.
fn formula() -> impl Strategy<Value = (String, Option<BigRational>)> {
    let number = (0..20_u32).prop_map(|n| (n.to_string(), Some(BigInt::from(n).into())));
    number.prop_recursive(4, 24, 2, |inner| {
        (inner.clone(), inner, 0..5, -3..4).prop_map(|((s, x), (t, y), operation, n)| {
            let both: Option<(BigRational, BigRational)> = x.clone().zip(y);
            match operation {
                0 => (format!("({s} + {t})"), both.map(|(x, y)| x + y)),
                1 => (format!("({s} - {t})"), both.map(|(x, y)| x - y)),
                2 => (format!("(-{s} * {t})"), both.map(|(x, y)| -x * y)),
                3 => (
                    format!("({s} / {t})"),
                    both.filter(|(_, y)| !y.is_zero()).map(|(x, y)| x / y),
                ),
                _ => (
                    format!("({s}^{n})"),
                    x.filter(|x| n >= 0 || !x.is_zero()).map(|x| x.pow(n)),
                ),
            }
        })
    })
}

/// Pieces of the grammar in any order.
fn jumble() -> impl Strategy<Value = String> {
    let pieces = r#"j: cm: D= E E_ r x y z a K 0 1 3 67 999 + - * / ^ ( ) [ ] { } , = : ; . ! < > ' " ² ₃ \ \frac \left # sage: over EllipticCurve( NumberField( Polrev([ polygen(QQ) y^2= x^3 49a1"#;
    let piece = select(
        pieces
            .split(' ')
            .chain([" ", "\n"])
            .map(String::from)
            .collect::<Vec<_>>(),
    );
    let any_character = any::<char>().prop_map(String::from);
    vec(prop_oneof![12 => piece, 1 => any_character], 0..12).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1728),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn every_style_gives_the_same_curve(a in [rational(), rational(), rational(), rational(), rational()], style in style()) {
        let expected = EllipticCurve::new(a.each_ref().map(|a| rationals().rational(a))).ok().map(Point::Curve);
        let list = style.list(&a);
        for text in [style.equation(&a), format!("({list})"), format!("E := EllipticCurve([{list}]);")] {
            prop_assert_eq!(&point(&text, &rationals()).ok(), &expected, "{}", text);
        }
    }

    #[test]
    fn formulas_have_their_values((text, value) in formula()) {
        let read = element(&text, &rationals()).ok().and_then(|x| x.to_rational());
        prop_assert_eq!(read, value, "{}", text);
    }

    #[test]
    fn what_is_printed_reads_back(coefficients in vec(rational(), 3)) {
        let k = number_field(&[-1, -1, 0, 3], "w");
        let x = coefficients.iter().fold(k.integer(0), |x, c| x * k.generator() + k.rational(c));
        prop_assert_eq!(element(&x.to_string(), &k).unwrap(), x);
    }

    #[test]
    fn a_jumble_is_read_or_refused_as_input(texts in vec(jumble(), 20)) {
        let k = number_field(&[-2, 0, 1], "a");
        for text in texts {
            for error in [point(&text, &k).err(), element(&text, &k).err(), field(&text).err()] {
                let is_about_input = matches!(error, None | Some(Error::BadInput(_) | Error::PastLimit(_)));
                prop_assert!(is_about_input, "{}: {:?}", text, error);
            }
        }
    }
}
