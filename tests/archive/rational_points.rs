//! Bounds on the number of points above one j over a number field, against an independent table.

use super::{Desk, repository};

const TABLE: &str = include_str!("../expected/rational-points.tsv");
const HARD_ROWS: &str = include_str!("../expected/exact-points.tsv");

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

fn check_rows<'a>(rows: impl Iterator<Item = &'a str>) {
    for row in rows {
        let cells = Vec::from_iter(row.split('\t'));
        let points: u32 = cells[3].parse().unwrap();
        assert_eq!(bounds(cells[0], cells[1], cells[2]), [points; 2], "{row}");
    }
}

#[test]
fn a_sample_of_the_tables_is_proved() {
    check_rows(TABLE.lines().skip(1).step_by(10));
    // The later rows have a large p.
    check_rows(HARD_ROWS.lines().skip(1).take(7));
}

#[test]
#[ignore = "slow"]
fn slow_the_whole_tables_are_proved() {
    check_rows(TABLE.lines().skip(1));
    check_rows(HARD_ROWS.lines().skip(1));
}

/// Each order is given by its discriminant, a field and a root of its class polynomial, from PARI.
/// By the theory of CM, a p above 7 has one point if it is inert, and otherwise none.
#[test]
#[ignore = "slow"]
fn slow_every_order_of_class_number_two_is_proved() {
    let desk = Desk::new();
    desk.write(
        "orders.csv",
        include_str!("../expected/class-number-two.csv"),
    );
    desk.run("scan --p 29..59 orders.csv --cert proof");
    let proved = desk.proved("proof");
    assert_eq!(proved.endomorphisms.len(), 29);
    for row in &proved.rational_points {
        let mut curves = proved.named_curves.iter();
        let curve = curves.find(|curve| (&curve.field, &curve.j) == (&row.field, &row.j));
        let minus_d: u32 = curve.unwrap().label.as_ref().unwrap()[1..].parse().unwrap();
        let is_inert = (0..row.p).all(|x| !(x * x + minus_d).is_multiple_of(row.p));
        assert_eq!(
            [row.least, row.most],
            [u32::from(is_inert); 2],
            "{minus_d}, {}",
            row.p
        );
    }
}

#[test]
fn narrower_bounds_replace_those_of_an_older_format() {
    let width = |desk: &Desk, folder| {
        let rows = desk.proved(folder).rational_points;
        (
            rows.len(),
            rows.iter().filter(|row| row.least < row.most).count(),
        )
    };
    for encoding in ["json", "bincode"] {
        let desk = Desk::new();
        for (name, bytes) in repository(&format!("tests/frozen/v3/{encoding}")) {
            desk.write(&format!("old/{name}"), &bytes);
            desk.write(&format!("added/{name}"), &bytes);
        }
        let (rows, 1) = width(&desk, "old") else {
            panic!("one row of the frozen archive is open")
        };
        for folder in ["new", "added"] {
            let line = format!("compute --p 5 --field a^2-5 j:46 --cert {folder}");
            assert_eq!(desk.command(&line).output().unwrap().status.code(), Some(1));
        }
        desk.run("archive old new --out old");
        assert_eq!([width(&desk, "old"), width(&desk, "added")], [(rows, 0); 2]);
        assert_eq!(desk.listing(), ["added", "new", "old"]);
    }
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
