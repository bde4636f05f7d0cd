//! The scripts that `compute` prints, run in the systems that they are for.
//!
//! `cargo test --test necklace -- --ignored global::scripts` runs them. `SAGE_PYTHON` names a Python that has Sage.

use std::{fs, process::Command};

use rayon::prelude::*;

use crate::global::command::compute;

/// The level, field and curve, with the number of necklaces.
const CASES: [(&str, &str, &str, usize); 14] = [
    ("3", "a", "[-3,6]", 1),
    ("3", "a", "[1,1,0,220,2192]", 1),
    ("3", "a", "[0,4,0,2,0]", 1),
    ("3", "a^2 + 3", "[1,1,0,220,2192]", 3),
    ("5", "a", "[0,0,1,-71250,-7272344]", 2),
    ("5", "2*x^2 - 1", "j:-8388250/81*x + 17797625/243", 1),
    (
        "5",
        "a^3 - a - 1",
        "j:125*(a+1)*(2*a+1)^3*(2*a^2-3*a+3)^3/(a^2+a-1)^5",
        1,
    ),
    ("7", "a", "[0,-1,1,-10158,804091]", 1),
    ("7", "a^2 + 11", "cm:-11", 1),
    ("13", "a", "cm:-67", 1),
    ("3", "a", "[0,2]", 1),
    ("7", "a", "[0,0,1,0,113447]", 1),
    ("11", "a", "[-1,0]", 1),
    ("3", "a^2 + 3", "[1,0]", 3),
];

/// All that the program prints when it runs the script.
fn run(program: &str, flags: &[&str], script: &str) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, script).unwrap();
    let output = Command::new(program)
        .args(flags)
        .arg(file.path())
        .output()
        .unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

fn scripts_hold(format: &str, program: &str, flags: &[&str]) {
    let script =
        |p, field, curve| compute(&["--p", p, "--field", field, curve, "--format", format]).1;
    CASES.into_par_iter().for_each(|(p, field, curve, count)| {
        let expected: String = (1..=count)
            .map(|k| format!("necklace {k} is right\n"))
            .collect();
        assert_eq!(
            run(program, flags, &script(p, field, curve)),
            expected,
            "{curve}"
        );
    });
    // One of these points is shown on a twist, whose script comes first.
    let printed = run(
        program,
        flags,
        &script("5", "a^2 + 5", "[1+a,1+a,1,-3-a,1]"),
    );
    assert_eq!(
        printed.matches(" is right\n").count(),
        printed.lines().count()
    );
    assert_eq!(printed.matches("necklace 1 ").count(), 2);
    // For another gamma the same order is no necklace, and the script must notice.
    let forged = script("7", "a", "cm:-67").replacen("[1, 3]", "[2, 3]", 1);
    let printed = run(program, flags, &forged);
    assert!(printed.contains("the order is a necklace") && !printed.contains("1 is right"));
}

#[test]
#[ignore = "needs PARI/GP"]
fn gp_accepts_the_scripts() {
    scripts_hold("gp", "gp", &["-q", "-f"]);
}

#[test]
#[ignore = "needs Sage"]
fn sage_accepts_the_scripts() {
    scripts_hold(
        "sage",
        &std::env::var("SAGE_PYTHON").unwrap_or("python3".into()),
        &[],
    );
}
