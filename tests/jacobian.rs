//! `necklace jacobian`, against published models of X and PARI's newforms.

use std::process::{Command, Output};

use necklaces::{CmDivisor, Jacobian, Level};
use num_bigint::BigInt;
use serde_json::{Value, json};

use crate::expected::rows;

fn run(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_necklace"));
    command.args(arguments.split(' ')).output().unwrap()
}

#[track_caller]
fn answer(arguments: &str) -> Value {
    let output = run(&format!("{arguments} --json"));
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{arguments}: {errors}");
    serde_json::from_slice(&output.stdout).unwrap()
}

fn number(value: &Value) -> BigInt {
    value.as_str().unwrap().parse().unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

/// A combination of CM divisors, each given by its discriminant.
fn combination(
    level: &Level,
    jacobian: &Jacobian,
    terms: impl Iterator<Item = (i64, BigInt)>,
) -> necklaces::DivisorClass {
    terms.fold(jacobian.zero(), |sum, (d, n)| {
        let class = jacobian.class_of_divisor(&CmDivisor::new(level, d).unwrap());
        sum.plus(&class.unwrap().times(&n)).unwrap()
    })
}

#[test]
fn classes_have_the_orders_that_models_give() {
    let mut rows = rows(include_str!("expected/classes.tsv"));
    rows.retain(|row| row[1].parse::<u64>().unwrap() >= 5);
    assert_eq!(rows.len(), 40);
    for rows in rows.chunk_by(|a, b| a[..2] == b[..2]) {
        let level = Level::new(rows[0][0].parse().unwrap()).unwrap();
        let jacobian = Jacobian::new(&level, rows[0][1].parse().unwrap()).unwrap();
        for row in rows {
            assert_eq!(jacobian.zeta().jacobian().to_string(), row[2], "{row:?}");
            let terms = row[3].split(' ').map(|term| {
                let (d, n) = term.split_once(':').unwrap();
                (d.parse().unwrap(), n.parse().unwrap())
            });
            let order = combination(&level, &jacobian, terms).order().unwrap();
            assert_eq!(order.to_string(), row[4], "{row:?}");
        }
    }
}

#[test]
fn factors_have_the_dimensions_of_the_newforms() {
    for row in rows(include_str!("expected/newforms.tsv")) {
        let answer = answer(&format!("jacobian --p {}", row[0]));
        let factors = list(&answer["factors"]).iter();
        let dimensions = Vec::from_iter(factors.map(|factor| factor["dimension"].to_string()));
        assert_eq!(answer["genus"].to_string(), row[1]);
        assert_eq!(dimensions.join(" "), row[2]);
    }
}

/// For p = 11 and l = 5, l divides the number of roots of a pearl.
#[test]
fn relations_are_principal_and_the_index_fits() {
    for (p, l, divisors) in [(11, 5, ""), (13, 3, ""), (17, 7, " cm:-3 cm:-7 cm:-23")] {
        let answer = answer(&format!("jacobian --p {p} --l {l}{divisors}"));
        let size: BigInt = list(&answer["invariants"]).iter().map(number).product();
        assert_eq!(size * number(&answer["index"]), number(&answer["order"]));

        let level = Level::new(p).unwrap();
        let jacobian = Jacobian::new(&level, l).unwrap();
        let names = list(&answer["divisors"]);
        assert_eq!(list(&answer["relations"]).len(), names.len() - 1);
        for relation in list(&answer["relations"]) {
            let discriminants = names.iter().map(|d| number(d).try_into().unwrap());
            let terms = discriminants.zip(list(relation).iter().map(number));
            assert_eq!(combination(&level, &jacobian, terms), jacobian.zero());
        }
    }
}

fn rank(p: u64) -> Value {
    answer(&format!("jacobian --p {p} --rank"))["rank_at_least"].clone()
}

#[test]
fn the_rank_reaches_the_genus() {
    assert_eq!([7, 11, 13, 17, 19].map(rank), [0, 1, 3, 6, 8]);
}

#[test]
#[ignore = "slow"]
fn slow_the_rank_reaches_the_genus_for_23() {
    assert_eq!(rank(23), 13);
}

#[test]
#[ignore = "slow"]
fn slow_the_forms_suffice_where_l_divides_the_degree_of_a_pearl() {
    for (p, l, genus) in [(23, 11, 13), (29, 7, 24), (31, 5, 28)] {
        assert_eq!(answer(&format!("jacobian --p {p} --l {l}"))["genus"], genus);
    }
}

/// The class polynomial of -15 has the roots 0 and 1 mod 11.
#[test]
fn further_divisors_are_named_in_their_discs() {
    let answer = answer("points --p 13 --l 11 --with cm:-15");
    let points = list(&answer["points"]).iter();
    let marked = points.filter(|point| list(&point["cm"]).contains(&json!("-15")));
    let j = Vec::from_iter(marked.map(|point| point["j"].clone()));
    assert_eq!(j, [json!(0), json!(1)]);
}

#[test]
fn a_divisor_is_not_typeset_as_equal_to_a_point() {
    let output = run("points --p 13 --l 7 --with cm:-71,cm:-47 --format latex");
    let table = String::from_utf8(output.stdout).unwrap();
    assert!(
        table.contains(", $-71$") || table.contains(", $-47$"),
        "{table}"
    );
    assert!(
        !table.contains("= -71") && !table.contains("= -47"),
        "{table}"
    );
}

#[test]
fn what_has_no_answer_is_refused() {
    for (arguments, status, cause) in [
        ("--p 37 --l 5", 2, "limit of 31"),
        ("--p 13 --l 13 cm:-3", 2, "must differ"),
        ("--p 13 --l 9", 2, "prime"),
        ("--p 13 --l 2", 2, "take l >= 5"),
        ("--p 13 --l 5 cm:-4", 1, "-4"),
    ] {
        let output = run(&format!("jacobian {arguments}"));
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{arguments}: {errors}");
        assert!(errors.contains(cause), "{arguments}: {errors}");
    }
}
