//! The scripts that `fibre` and `reduce` print, run in the systems that they are for.
//!
//! `cargo test --test necklace -- --ignored gp_` needs PARI/GP, and `.ci/run python` runs the others.

use std::{fs, process::Command};

use rayon::prelude::*;

use crate::cli::{answer, docs::Shell};

const CASES: [&str; 28] = [
    "fibre --p 5 --l 13 --curve [1,4] --all",
    "fibre --p 5 --l 7 --j 1728 --all",
    "fibre --p 5 --l 11 --j 0",
    "fibre --p 3 --l 7 --curve [0,2] --all",
    "fibre --p 7 --l 67 --curve [0,11]",
    "fibre --p 5 --l 31 --j 11 --all",
    "fibre --p 5 --l 11 --j 4",
    "fibre --p 13 --l 101 --curve [1,1] --gamma 4,2",
    "fibre --p 13 --l 2147483647 --j 1728",
    "fibre --p 7 --l 2 --j 0 --all",
    "fibre --p 5 --l 2 --curve [1,1,0,0,1]",
    "fibre --p 5 --l 3 --j 0 --all",
    "fibre --p 7 --l 3 --curve [1,2,1,0,1]",
    "fibre --p 5 --q 4 --curve [0,z,z,1,z] --all",
    "fibre --p 7 --q 16 --j 0",
    "fibre --p 5 --q 32 --j z^3+1",
    "fibre --p 7 --q 9 --j 0",
    "fibre --p 5 --q 27 --j z",
    "fibre --p 5 --q 49 --curve [z,1]",
    "reduce --p 5 --l 2 cm:-132",
    "reduce --p 7 --l 3 cm:-127",
    "reduce --p 5 --l 23 cm:-87",
    "reduce --p 5 --l 2 --field a^2+a+1 j:-358375/8*a-3086875/32",
    "reduce --p 13 --l 67 cm:-67",
    "reduce --p 7 --l 13 cm:-3r",
    "reduce --p 7 --l 11 [0,-1,1,-10158,804091]",
    "reduce --p 5 --l 7 --field a^2+1 j:125*(a+1)*(2*a+1)^3*(2*a^2-3*a+3)^3/(a^2+a-1)^5",
    "reduce --p 5 --l 11 j:125*4*7^3*12^3/11^5",
];

fn scripts_hold(format: &str, program: &str, flags: &[&str]) {
    let run = |script: &str| {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, script).unwrap();
        let mut command = Command::new(program);
        let output = command.args(flags).arg(file.path()).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    let script = |case| answer(&format!("{case} --format {format}"));
    CASES.into_par_iter().for_each(|case| {
        let printed = run(&script(case));
        let right = printed.ends_with(" right\n") && !printed.contains("rror");
        assert!(right, "{case}: {printed}");
    });
    // For another gamma the same orders are no necklaces, and the script must notice.
    let forged = script("reduce --p 13 --l 5 cm:-7").replacen("= [1, 2]", "= [4, 2]", 1);
    let printed = run(&forged);
    assert!(printed.contains("the cross-ratios are xi") && !printed.contains("are right\n"));
}

#[test]
#[ignore = "needs PARI/GP"]
fn gp_accepts_the_scripts() {
    scripts_hold("gp", "gp", &["-q", "-f"]);
}

/// A change of GP's stack would end `read` there, with no error.
#[test]
#[ignore = "needs PARI/GP"]
fn gp_reads_a_script_into_a_session() {
    let line = "necklace fibre --p 5 --l 13 --j 5 --format gp > fibre.gp &&
        echo 'read(\"fibre.gp\"); print(#pearls)' | gp -q -f";
    let (_, printed) = Shell::new().run(line);
    assert_eq!(printed, "the pearls and necklaces are right\n6\n");
}

#[test]
#[ignore = "needs Sage"]
fn sage_accepts_the_scripts() {
    let python = std::env::var("SAGE_PYTHON").unwrap_or("python3".into());
    scripts_hold("sage", &python, &[]);
}
