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

/// This curve has CM by -2683, in which 11 splits, so by the theory of CM it has no point. It is
/// supersingular at every prime of degree one below 673.
#[test]
fn the_upper_bound_outlasts_a_run_of_supersingular_primes() {
    let field = "a^5 - a^4 - a^3 - 9*a^2 + 33*a - 47";
    let j = "-860240367411428214372074796184220370934003191603920531741490438144000*a^4 \
        - 1040211930859214707366267201198592586978121623578084272738645155840000*a^3 \
        - 1437807050008191848392461569335842812950430333430159879928858128384000*a^2 \
        + 4565744463583238867980587153092576364498000289912277404549235183616000*a \
        - 18301240209335631602930829329321841501781004738946168302134670647296000";
    assert_eq!(bounds("11", field, j), [0, 0]);
}
