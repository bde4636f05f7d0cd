use num_rational::BigRational;

use super::{curve, number_field, rationals};
use crate::{
    EllipticCurve, Point,
    arithmetic::number_field::NumberField,
    input::{element, field, point},
};

#[track_caller]
fn all_give(expected: &Point, field: &NumberField, texts: &[&str]) {
    for text in texts {
        let read = point(text, field).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(&read, expected, "{text}");
    }
}

fn fraction(top: i64, bottom: i64) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

#[test]
fn lists() {
    let texts = [
        "[0,-1,1,-7,10]",
        "[0, -1, 1, -7, 10]",
        "(0, -1, 1, -7, 10)",
        " [ 0 , -1 , +1 , -14/2 , 10 ]\r\n",
        "\u{feff}[0,\u{a0}−1,\u{202f}1,\u{2009}–7, 10].",
        "'[0,-1,1,-7,10]'",
        "“[0,-1,1,-7,10]”",
        "［０，－１，１，－７，１０］",
        r"$\left[0, -1, 1, -7, 10\right]$",
        "[a_1,a_2,a_3,a_4,a_6] = [0,-1,1,-7,10]",
    ];
    all_give(&curve([0, -1, 1, -7, 10]), &rationals(), &texts);
    all_give(
        &curve([0, 0, 0, -3, 6]),
        &rationals(),
        &["[-3,6]", "(-3, 6)", "[-6/2, 2*3]"],
    );
    all_give(
        &curve([0, 0, 0, -1, 234]),
        &rationals(),
        &["[-1,234]", "[-1, 234]"],
    );
}

#[test]
fn equations() {
    let texts = [
        "y^2 + y = x^3 - x^2 - 7*x + 10",
        "y^2+y=x^3-x^2-7x+10",
        "y**2 + y == x**3 - x**2 - 7*x + 10",
        "y² + y = x³ − x² − 7x + 10",
        "𝑦² + 𝑦 = 𝑥³ − 𝑥² − 7𝑥 + 10,",
        "y^{2} + y = x^{3} - x^{2} - 7 x + 10",
        r"\( {y}^2+{y}={x}^{3}-{x}^{2}-7{x}+10 \)",
        r"\begin{equation*} E\colon\quad y^2 + y &= x^3 - x^2 - 7\,x + 10 \end{equation*}",
        "E: y^2 + y = x^3 - x^2 - 7x + 10",
        "E_{-11} : y(y + 1) = x(x^2 - x - 7) + 10",
        "E/Q: Y^2 + Y = X^3 - X^2 - 7X + 10",
        "x^3 - x^2 - 7x + 10 = y^2 + y",
        "y = x^3 - x^2 - 7x + 10 - y^2",
        "y^2 + y - x^3 + x^2 + 7x - 10",
        "2y^2 + 2y = 2x^3 - 2x^2 - 14x + 20",
        "y^2z+yz^2=x^3-x^2z-7xz^2+10z^3",
        "Elliptic Curve defined by y^2 + y = x^3 - x^2 - 7*x + 10 over Rational Field",
    ];
    all_give(&curve([0, -1, 1, -7, 10]), &rationals(), &texts);
    let texts = [
        "y^2+xy+3y=x^3+2x^2+4x+6",
        "y^2 + yx + 3 y = x^3 + 2 x^2 + 4 x + 6",
    ];
    all_give(&curve([1, 2, 3, 4, 6]), &rationals(), &texts);
}

#[test]
fn commands() {
    let texts = [
        "EllipticCurve([0, -1, 1, -7, 10])",
        "sage: E = EllipticCurve([0, -1, 1, -7, 10])  # CM by -11",
        "E = EllipticCurve(QQ, [0,-1,1,-7,10])",
        "EllipticCurve(y^2 + y == x^3 - x^2 - 7*x + 10)",
        "ellinit([0,-1,1,-7,10])",
        r"? e = ellinit([0,-1,1,-7,10]); \\ CM",
        "gp: E = ellinit([0, -1, 1, -7, 10])",
        "E := EllipticCurve([0, -1, 1, -7, 10]);",
        "> E1 := EllipticCurve([0, -1, 1, -7, 10]); // CM",
        "E := [0, -1, 1, -7, 10];",
        "oscar: E = elliptic_curve([0, -1, 1, -7, 10])",
        "121b1",
        "121B1",
        "EllipticCurve('121b1')",
        "ellinit(\"121b1\")",
    ];
    all_give(&curve([0, -1, 1, -7, 10]), &rationals(), &texts);
}

/// The labels and j-invariants are those of the paper's table.
#[test]
fn labels_of_the_cm_curves() {
    let table: [(&str, i64); 13] = [
        ("27a3", 0),
        ("32a2", 1728),
        ("49a1", -3375),
        ("256a1", 8000),
        ("121b1", -32768),
        ("36a2", 54000),
        ("32a3", 287496),
        ("361a1", -884736),
        ("27a2", -12288000),
        ("49a2", 16581375),
        ("1849a1", -884736000),
        ("4489a1", -147197952000),
        ("26569a1", -262537412640768000),
    ];
    for (label, j) in table {
        let Ok(Point::Curve(curve)) = point(label, &rationals()) else {
            panic!("{label}")
        };
        assert_eq!(curve.j(), &rationals().integer(j), "{label}");
    }
}

#[test]
fn cm_points() {
    let texts = [
        "cm:-67",
        "CM: −67",
        "D=-67",
        "D = −67",
        "E_{-67}",
        "$E_{-67}$",
        "E_-67",
        "E₋₆₇",
        "E−67",
    ];
    all_give(&Point::Cm("-67".parse().unwrap()), &rationals(), &texts);
    all_give(
        &Point::Cm("-3r".parse().unwrap()),
        &rationals(),
        &["cm:-3r", "E_{-3r}", "D=−3r"],
    );
    all_give(
        &Point::Cm("-28".parse().unwrap()),
        &rationals(),
        &[r"D = -7\cdot 2^2"],
    );
}

#[test]
fn j_invariants() {
    let j = rationals().rational(&fraction(-122023936, 161051));
    let texts = [
        "j:-122023936/161051",
        "j = −122023936/161051",
        r"j(E) = -\frac{122023936}{161051}",
        r"j = -\frac{122023936}{161051} = -1 \cdot 2^{12} \cdot 11^{-5} \cdot 31^{3}",
        "j: −2¹² · 11⁻⁵ · 31³",
        "j:-2^12 31^3/11^5",
        "EllipticCurve(j=-122023936/161051)",
        "EllipticCurve_from_j(-122023936/161051)",
        "ellinit(ellfromj(-122023936/161051))",
    ];
    all_give(
        &Point::Curve(EllipticCurve::from_j(j)),
        &rationals(),
        &texts,
    );
}

#[test]
fn precedence() {
    let cases = [
        ("-2^2", -4, 1),
        ("(-2)^2", 4, 1),
        ("2^-2", 1, 4),
        ("1/2/3", 1, 6),
        ("1/2*3", 3, 2),
        ("1-2-3", -4, 1),
        ("2^3(1+1)", 16, 1),
        ("1 - -1", 2, 1),
        ("7^0", 1, 1),
    ];
    for (text, top, bottom) in cases {
        let value = element(text, &rationals()).unwrap().to_rational();
        assert_eq!(value, Some(fraction(top, bottom)), "{text}");
    }
}

#[test]
fn fields() {
    let texts = [
        ("a^2 - a - 1", "a"),
        ("x² − x − 1", "x"),
        ("w^2 = w + 1", "w"),
        ("t(t - 1) - 1", "t"),
        (r"\phi^{2} - \phi - 1", "phi"),
        ("gen_1^2/2 - gen_1/2 - 1/2", "gen_1"),
        ("R^2 - R - 1", "R"),
        (
            "sage: x = polygen(QQ); K.<b> = NumberField(x^2 - x - 1)",
            "b",
        ),
        ("NumberField(x^2 - x - 1, 'b')", "b"),
        (
            "R.<x> = PolynomialRing(QQ); K.<a> = NumberField(R([-1, -1, 1]))",
            "a",
        ),
        (
            "R<x> := PolynomialRing(Rationals()); K<c> := NumberField(R![-1, -1, 1]);",
            "c",
        ),
        ("K = bnfinit(y^2 - y - 1, 1)", "y"),
        ("K = nfinit(Polrev([-1, -1, 1]));", "a"),
    ];
    for (text, variable) in texts {
        let read = field(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(read, number_field(&[-1, -1, 1], variable), "{text}");
        assert_eq!(read.variable(), variable, "{text}");
    }
}

#[test]
fn curves_over_a_number_field() {
    let k = number_field(&[-1, -1, 1], "a");
    let one = k.integer(1);
    let a = k.generator();
    let a_invariants = [one.clone(), &a + &one, a.clone(), a, k.integer(0)];
    let texts = [
        "[1, a + 1, a, a, 0]",
        "[1, a^2, 1/a + 1, a, 0]",
        "y^2 + xy + ay = x^3 + (a+1)x^2 + ax",
        "ay = x^3 + a^2x^2 + ax - y^2 - xy",
        r"{y}^2+{x}{y}+a{y}={x}^{3}+\left(a+1\right){x}^{2}+a{x}",
        "E = EllipticCurve([K([1,0]),K([1,1]),K([0,1]),K([0,1]),K([0,0])])",
        "E = EllipticCurve(K, [1, a + 1, a, a, 0])",
        "E = ellinit([Polrev([1,0]),Polrev([1,1]),Polrev([0,1]),Polrev([0,1]),Polrev([0,0])], K);",
        "E := EllipticCurve([K![1,0],K![1,1],K![0,1],K![0,1],K![0,0]]);",
    ];
    all_give(
        &Point::Curve(EllipticCurve::new(a_invariants).unwrap()),
        &k,
        &texts,
    );
}

#[test]
fn any_name_serves_as_generator() {
    for name in [
        "x", "y", "z", "j", "D", "E", "K", "e", "i", "r", "cm", "alpha", "sqrt2", "a1",
    ] {
        let k = field(&format!("{name}^2 - 2")).unwrap();
        let j = k.generator() * k.rational(&fraction(3, 7)) + k.integer(1);
        let [colon, equals] = [":", "="].map(|sign| format!("j{sign}3/7*{name} + 1"));
        all_give(
            &Point::Curve(EllipticCurve::from_j(j)),
            &k,
            &[&colon, &equals],
        );

        let zero = || k.integer(0);
        let curve = EllipticCurve::new([zero(), zero(), zero(), k.generator(), k.integer(1)]);
        let curve = Point::Curve(curve.unwrap());
        all_give(&curve, &k, &[&format!("E = EllipticCurve([{name}, 1])")]);
        if name != "x" && name != "y" {
            all_give(&curve, &k, &[&format!("y^2 = x^3 + {name}*x + 1")]);
        }
    }
}
