//! Certificates of fibres over any finite field, against numbers that were found independently.

use necklace_check::format::FibreClaim;
use serde_json::Value;

use super::Desk;

/// p, q, j and the number of points.
fn expected() -> impl Iterator<Item = (u32, u32, &'static str, u32)> {
    let table = include_str!("../expected/fibres-over-any-field.tsv");
    table.lines().skip(1).map(|line| {
        let cells = Vec::from_iter(line.split('\t'));
        let [p, q, points] = [0, 1, 3].map(|i| cells[i].parse().unwrap());
        (p, q, cells[2], points)
    })
}

fn is_quick(p: u32, q: u32) -> bool {
    p <= 7 || q <= 4
}

/// What the checker accepts. Its CM points must be grouped as in the program's answer, which
/// locates them by modular forms and not by endomorphisms.
fn certified(p: u32, q: u32, j: &str) -> FibreClaim {
    let desk = Desk::new();
    let question = format!("fibre --p {p} --q {q} --j {}", j.replace(' ', ""));
    let answer = desk.run(&format!("{question} --json --cert certs"));
    let answer: Value = serde_json::from_str(&answer).unwrap();
    let claim = desk.proved("certs").fibres.remove(0);

    let points = answer["points"].as_array().unwrap().iter();
    let groups = points.map(|point| point["cm"].clone());
    let groups = groups.filter(|group| !group.as_array().unwrap().is_empty());
    let proved = serde_json::to_value(&claim.cm).unwrap();
    assert_eq!(proved, Value::from_iter(groups), "{question}");
    claim
}

fn check_table(quick: bool) {
    for (p, q, j, points) in expected().filter(|&(p, q, ..)| is_quick(p, q) == quick) {
        assert_eq!(certified(p, q, j).points, points, "{p}, {q}, {j}");
    }
}

#[test]
fn small_fibres_are_certified_with_the_expected_points() {
    check_table(true);
}

#[test]
#[ignore = "slow"]
fn slow_larger_fibres_and_the_corners_of_the_limits_are_certified() {
    check_table(false);
    let corners = [
        (13, 256, "z"),
        (13, 243, "z"),
        (23, 97, "5"),
        (47, 983, "0"),
        (47, 983 * 983, "1728"),
    ];
    for (p, q, j) in corners {
        certified(p, q, j);
    }
}

/// The degree is 9 times the order of Frobenius up to sign, from PARI's `ellcard`.
#[test]
fn a_large_field_of_torsion_is_refused() {
    let desk = Desk::new();
    let cause = "the degree 900 of the field of the 101-torsion is past the limit";
    desk.refuses("fibre --p 101 --q 7^9 --j 4+z --cert certs", 2, cause);
    assert!(desk.listing().is_empty());
}
