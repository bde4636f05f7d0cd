//! Bounds on the number of points above one j over a number field, against an independent table.

use super::Desk;

const TABLE: &str = include_str!("../expected/rational-points.tsv");

/// The least and the greatest number of points that the checker finds proved.
fn bounds(p: &str, field: &str, j: &str) -> [u32; 2] {
    let desk = Desk::new();
    let mut command = desk.command(&format!("compute --p {p} --cert proof"));
    if field != "a" {
        command.args(["--field", field]);
    }
    // The exit status tells whether there is a point. The archive is written either way.
    let output = command.arg(format!("j:{j}")).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(desk.path("proof").exists(), "{p}, {field}, {j}: {message}");
    let claim = &desk.proved("proof").rational_points[0];
    [claim.least, claim.most]
}

/// The bounds are true in every `step`-th row, and equal in 97% of those.
fn check_rows(step: usize) {
    let rows = Vec::from_iter(TABLE.lines().skip(1).step_by(step));
    let mut sharp = 0;
    for row in &rows {
        let cells = Vec::from_iter(row.split('\t'));
        let [least, most] = bounds(cells[0], cells[1], cells[2]);
        assert!((least..=most).contains(&cells[3].parse().unwrap()), "{row}");
        sharp += usize::from(least == most);
    }
    assert!(100 * sharp >= 97 * rows.len(), "only {sharp} are sharp");
}

#[test]
fn a_sample_of_the_table_is_proved() {
    check_rows(10);
}

#[test]
#[ignore = "slow"]
fn slow_the_whole_table_is_proved() {
    check_rows(1);
}

#[test]
fn a_field_may_be_reducible_modulo_every_prime() {
    assert_eq!(bounds("3", "a^4 + 1", "-1"), [1, 1]);
}

#[test]
fn a_field_need_not_be_monic() {
    // This is Q(sqrt 2), and j is that of the table, 11/4 sqrt 2 - 25/8.
    assert_eq!(bounds("3", "2*a^2 - 1", "11/2*a - 25/8"), [1, 1]);
}
