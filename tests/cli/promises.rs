//! The command `necklace`: its subcommands, flags and JSON keys. There may be more of each.

use std::process::Command;

use serde_json::Value;

/// Each subcommand, with its long flags beside `--help` and `--version`.
const FLAGS: [(&str, &str); 10] = [
    ("prove", "--p --gamma --out --threads --format --no-check"),
    (
        "fibre",
        "--p --gamma --l --q --j --curve --all --svg --format --json --full",
    ),
    (
        "reduce",
        "--p --gamma --l --field --generator --necklace --svg --format --json --full",
    ),
    (
        "compare",
        "--p --gamma --l --field --generator --necklace --json --cert --svg",
    ),
    ("intersect", "--p --field --format --json"),
    ("count", "--p --q --l --fibres --json --cert --threads"),
    (
        "compute",
        "--p --gamma --field --quotients --kernels --cert --format --json --full",
    ),
    ("report", "--format --standalone --only --title --threads"),
    ("archive", "--out --format --threads"),
    ("completions", ""),
];

/// The start of a command line, and the words that may come next.
const CHOICES: [(&str, &str); 10] = [
    ("prove --format", "json bincode"),
    ("fibre --format", "text json gp sage"),
    ("reduce --format", "text json gp sage"),
    ("intersect --format", "text json latex"),
    ("compute --format", "text json gp sage"),
    ("report --format", "latex html"),
    ("report --only", "classification theorem pictures counts"),
    ("report --only", "fibre-counts comparisons necklaces audit"),
    ("archive --format", "json bincode"),
    ("completions", "bash elvish fish powershell zsh"),
];

/// The standard output of a run that succeeds. The words of `line` are parted by spaces.
#[track_caller]
fn answer(line: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_necklace"));
    let output = command.args(line.split(' ')).output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{line}: {errors}");
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn json(line: &str) -> Value {
    serde_json::from_str(&answer(&format!("{line} --json"))).unwrap()
}

/// Whether a line of the help starts with the flag. A mention in the prose does not count.
fn declares(help: &str, flag: &str) -> bool {
    help.lines().any(|line| {
        let mut words = line.split_whitespace();
        words.find(|word| !is_short_flag(word)) == Some(flag)
    })
}

/// Such as the `-h,` of `-h, --help`.
fn is_short_flag(word: &str) -> bool {
    word.len() == 3 && word.starts_with('-') && word.ends_with(',')
}

#[track_caller]
fn has_keys(object: &Value, keys: &str) {
    for key in keys.split(' ') {
        assert!(object.get(key).is_some(), "no key {key} in {object}");
    }
}

#[track_caller]
fn has_pearls(object: &Value) {
    has_keys(object, "j model a_invariants isogeny_field embedding");
    has_keys(object, "frobenius zeta automorphism automorphisms pearls");
    has_keys(&object["isogeny_field"], "degree modulus");
    has_keys(&object["automorphisms"][0], "scale shift labels");
    has_keys(&object["pearls"][0], "name kernel quotient");
}

/// What a cusp has too.
#[track_caller]
fn is_reduction(object: &Value) {
    has_keys(object, "residue_field cusp j method");
    has_keys(&object["residue_field"], "degree modulus");
}

#[track_caller]
fn is_closed_point(object: &Value) {
    is_reduction(object);
    has_keys(object, "degree multiplicity necklaces cm");
}

#[track_caller]
fn is_rational_necklace(object: &Value) {
    has_keys(object, "coordinate multiplier polynomial d turn");
    has_keys(object, "field_degree field_factor");
    has_keys(object, "auxiliary_prime confirmed_modulo decimals");
    has_keys(&object["auxiliary_prime"], "q root trace is_turn");
    has_keys(&object["decimals"], "generator sqrt_d quotients");
}

#[track_caller]
fn is_intersection(object: &Value) {
    has_keys(object, "p points factors number exponent_at_p basis");
}

#[test]
fn every_subcommand_has_its_flags() {
    answer("help");
    answer("--help");
    answer("--version");
    for (subcommand, flags) in FLAGS {
        answer(&format!("{subcommand} --version"));
        let help = answer(&format!("{subcommand} --help"));
        for flag in flags.split_whitespace() {
            assert!(declares(&help, flag), "{subcommand} has lost {flag}");
        }
    }
}

/// What precedes `--help` is parsed, and nothing is run.
#[test]
fn every_choice_is_accepted() {
    for (start, words) in CHOICES {
        for word in words.split(' ') {
            answer(&format!("{start} {word} --help"));
        }
    }
}

#[test]
fn every_alias_is_accepted() {
    answer("fibre --p 5 --ell 13 --j 5");
    answer("reduce --p 5 --ell 11 --field a^2-5 --prime a+4 cm:-67");
    answer("compare --p 5 --ell 11 --field a^2-5 --prime a+4 cm:-7 cm:-67");
    answer("count --p 5 --ell 13 --fibers");
}

#[test]
fn fibre_has_its_keys() {
    let fibre = json("fibre --p 5 --l 13 --j 5 --all");
    has_keys(&fibre, "p l gamma xi q residue_field trace supersingular");
    has_keys(&fibre, "count points other_points");
    has_pearls(&fibre);
    has_keys(&fibre["residue_field"], "degree modulus");
    has_keys(&fibre["points"][0], "necklaces cm");
    has_keys(&fibre["other_points"][0], "necklaces cm");
}

#[test]
fn reduce_has_its_keys() {
    let point = json("reduce --p 5 --l 13 cm:-67");
    has_keys(&point, "p l gamma xi necklaces cm divisor");
    is_reduction(&point);
    has_pearls(&point);
    is_closed_point(&point["divisor"][0]);

    let divisor = json("reduce --p 5 --l 2 cm:-23");
    has_keys(&divisor, "p l gamma xi divisor");
    is_closed_point(&divisor["divisor"][0]);
    has_pearls(&divisor["divisor"][0]);

    let curve = "[0,-1,1,-10,-20] --field a^2-5 --necklace 1";
    let cusp = json(&format!("reduce --p 5 --l 11 --generator a+4 {curve}"));
    has_keys(&cusp, "p l gamma xi");
    is_reduction(&cusp);
}

#[test]
fn compare_has_its_keys() {
    let points = json("compare --p 5 --l 7 cm:-7 cm:-163");
    has_keys(&points, "p l gamma xi meet common");
    has_keys(&points, "equal reason permutation points");
    has_keys(&points["points"][0], "cusp j method necklace");
    has_keys(&points["points"][1], "cusp j method necklace");
    has_keys(&points["common"][0], "multiplicities");
    is_closed_point(&points["common"][0]);

    let divisors = json("compare --p 5 --l 2 cm:-23 cm:-23");
    has_keys(&divisors, "p l gamma xi meet common");
    has_keys(&divisors["common"][0], "multiplicities");
    is_closed_point(&divisors["common"][0]);
    has_pearls(&divisors["common"][0]);
}

#[test]
fn compute_has_its_keys() {
    let computed = json("compute --p 3 [-3,6] --field a^2-2 --quotients --kernels");
    has_keys(&computed, "p gamma field curve j discriminant");
    has_keys(&computed, "points necklaces");
    has_keys(&computed["field"], "variable polynomial");
    has_keys(&computed["points"][0], "cm necklaces twist");
    has_keys(&computed["necklaces"][0], "quotients kernel");
    is_rational_necklace(&computed["necklaces"][0]);

    // Only a twist of this curve has a rational necklace. Its kernel comes unasked.
    let twisted = json("compute --p 3 [0,1]");
    let twist = &twisted["points"][0]["twist"];
    has_keys(twist, "curve necklaces");
    has_keys(&twist["necklaces"][0], "kernel");
    is_rational_necklace(&twist["necklaces"][0]);
}

#[test]
fn intersect_has_its_keys() {
    is_intersection(&json("intersect --p 3 cm:-4 cm:-43"));

    let table = json("intersect --p 5");
    has_keys(&table, "p points intersections");
    is_intersection(&table["intersections"][0]);
}

#[test]
fn count_has_its_keys() {
    has_keys(&json("count --p 13 --q 8"), "count p q");

    let fibres = json("count --p 13 --q 8 --fibres");
    has_keys(&fibres, "count p q l modulus cusps fibres");
    has_keys(&fibres["fibres"][0], "j count");

    let table = json("count --p 5,7 --l 11");
    has_keys(&table["counts"][0], "count p q");
}
