//! A command that makes a curve from j gives the curve that its own system gives.

use std::{fs, process::Command};

use necklaces::input;

/// The a-invariants that we read, with elements of F_q in the Conway generator z.
fn read(text: &str) -> String {
    if let Ok(Some(field)) = input::finite_field_of(text) {
        let term = |(i, c): (usize, &u32)| format!("{c}*z^{i}");
        let element = |a: Vec<u32>| Vec::from_iter(a.iter().enumerate().map(term)).join(" + ");
        return format!(
            "[{}]",
            input::finite_curve(text, &field)
                .unwrap()
                .map(element)
                .join(", ")
        );
    }
    let field = input::field_of(&[text]).unwrap();
    let field = field.unwrap_or_else(necklaces::NumberField::rationals);
    input::point(text, &field).unwrap().to_string()
}

/// Runs a script that prints one line for each case, which must be `same`.
fn all_agree(program: &str, flags: &[&str], script: &str, cases: usize) {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, script).unwrap();
    let output = Command::new(program)
        .args(flags)
        .arg(file.path())
        .output()
        .unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(printed, "same\n".repeat(cases));
}

/// These are what Sage and PARI print.
#[test]
fn each_system_has_its_own_twist() {
    for (text, model) in [
        ("EllipticCurve(j=0)", "[0, 0, 1, 0, 0]"),
        ("EllipticCurve(QQ, j=1728)", "[0, 0, 0, -1, 0]"),
        (
            "EllipticCurve(j=0).change_ring(QuadraticField(5))",
            "[0, 0, 1, 0, 0]",
        ),
        ("EllipticCurve(QuadraticField(5), j=0)", "[0, 0, 0, 0, 1]"),
        (
            "EllipticCurve(QuadraticField(5), j=5)",
            "[0, 0, 0, 25845, -29687290]",
        ),
        ("ellinit(ellfromj(5))", "[0, 0, 0, 25845, 29687290]"),
        ("ellfromj(0)", "[0, 0, 0, 0, 1]"),
    ] {
        assert_eq!(read(text), model, "{text}");
    }
    let f3 = input::finite_field("3").unwrap();
    let model = input::finite_curve("ellfromj(2)", &f3).unwrap();
    assert_eq!(model, [[0], [2], [0], [0], [2]]);
}

const J: [&str; 6] = ["0", "1728", "5", "2", "z", "z^2 + z + 1"];

#[test]
#[ignore = "needs Sage"]
fn sage_makes_the_curves_that_we_read() {
    let mut cases = Vec::new();
    let fields = [
        "GF(8, 'z')",
        "GF(27, 'z')",
        "GF(343, 'z')",
        "QuadraticField(5, 'z')",
    ];
    for field in fields {
        for j in J {
            cases.push((field, format!("EllipticCurve(K, j={j})")));
            cases.push((field, format!("EllipticCurve_from_j(K({j}))")));
        }
    }
    cases.push((fields[2], "EllipticCurve(j=0).change_ring(K)".into()));
    cases.push((fields[3], "EllipticCurve(j=1728).base_extend(K)".into()));
    let mut script = String::from(
        "import sage.all__sagemath_schemes\n\
         from sage.rings.finite_rings.finite_field_constructor import GF\n\
         from sage.rings.number_field.number_field import QuadraticField\n\
         from sage.schemes.elliptic_curves.constructor import EllipticCurve, EllipticCurve_from_j\n",
    );
    for (field, curve) in &cases {
        let ours = read(&format!("K = {field}; {curve}"));
        script += &format!(
            "K = {field}; z = K.gen(); E = {curve}\n\
             print('same' if list(E.ainvs()) == {ours} else (E, {ours}))\n"
        );
    }
    let python = std::env::var("SAGE_PYTHON").unwrap_or("python3".into());
    all_agree(&python, &[], &script.replace('^', "**"), cases.len());
}

#[test]
#[ignore = "needs PARI/GP"]
fn gp_makes_the_curves_that_we_read() {
    // The moduli are Conway's, so that z is one element on both sides.
    let generators = [
        "z = ffgen(Mod(1, 2)*(x^3 + x + 1))",
        "z = ffgen(Mod(1, 3)*(x^3 + 2*x + 1))",
        "z = ffgen(Mod(1, 7)*(x^2 + 6*x + 3))",
    ];
    let mut script = String::new();
    for generator in generators {
        for j in J {
            let curve = format!("{generator}; ellfromj(0*z + {j})");
            let ours = read(&curve);
            script += &format!("{curve} == {ours} && print(\"same\");\n");
        }
    }
    script += "quit\n";
    all_agree("gp", &["-q", "-f"], &script, generators.len() * J.len());
}
