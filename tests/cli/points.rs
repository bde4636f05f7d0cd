//! `points`, against the counts and the collisions from PARI.

use std::collections::BTreeSet;

use rayon::prelude::*;
use serde_json::{Value, json};

use crate::cli::{answer, certified, is_refused, json, list, table, typed};

/// The pairs of these CM points that meet mod l, by `collisions.tsv`.
fn expected_pairs(p: &str, l: &str, points: &[String]) -> BTreeSet<[String; 2]> {
    let rows = table::<4>("collisions.tsv").into_iter();
    let rows = rows.filter(|row| (row[0] == p || row[0] == "inert") && row[1] == l);
    let pairs = rows.map(|[_, _, first, second]| [first, second]);
    pairs
        .filter(|pair| pair.iter().all(|name| points.contains(name)))
        .collect()
}

fn pairs(groups: &[Vec<String>]) -> BTreeSet<[String; 2]> {
    let mut pairs = BTreeSet::new();
    for group in groups {
        for (i, first) in group.iter().enumerate() {
            pairs.extend(
                group[i + 1..]
                    .iter()
                    .map(|second| [first.clone(), second.clone()]),
            );
        }
    }
    pairs
}

/// The JSON comes from the pearls, and the text from the traces.
fn check_lists(largest_q: u64) {
    let counts = json(&format!("count --p 3..13 --q 2..{largest_q}"));
    list(&counts["counts"]).par_iter().for_each(|entry| {
        let [p, q] = ["p", "q"].map(|key| entry[key].to_string());
        let line = format!("points --p {p} --q {q}");
        let listed = json(&line);
        let points = list(&listed["points"]);
        assert_eq!(entry["count"], points.len(), "{line}");
        assert_eq!(listed["count"], points.len());
        assert!(
            points
                .iter()
                .all(|point| point["j"].is_null() != point["cusp"].is_null())
        );
        assert_eq!(
            BTreeSet::from_iter(points.iter().map(Value::to_string)).len(),
            points.len()
        );

        let groups = Vec::from_iter(
            points
                .iter()
                .map(|point| typed::<Vec<String>>(&point["cm"])),
        );
        let text = answer(&line);
        let marks = text
            .lines()
            .skip(1)
            .map(|line| line.split_once("<- CM ").unzip().1);
        let marks = Vec::from_iter(marks.map(Option::unwrap_or_default));
        assert_eq!(
            marks,
            Vec::from_iter(groups.iter().map(|group| group.join(", ")))
        );
        if p != "3" {
            let l = listed["l"].to_string();
            assert_eq!(
                pairs(&groups),
                expected_pairs(&p, &l, &groups.concat()),
                "{line}"
            );
        }
    });
}

#[test]
fn the_lists_have_every_point_and_every_collision() {
    check_lists(17);
}

#[test]
#[ignore = "slow"]
fn slow_so_do_the_lists_up_to_128() {
    check_lists(128);
}

#[test]
fn the_cusps_are_the_values_of_zeta_plus_its_inverse() {
    // The 23rd roots of unity mod 47 are the squares.
    let inverse = |a: u64| (1..47).find(|b| a * b % 47 == 1).unwrap();
    let values = BTreeSet::from_iter((2..46).map(|a| (a * a + inverse(a * a % 47)) % 47));
    let cusps = json("fibre --p 23 --l 47 --j oo");
    let listed = list(&cusps["points"])
        .iter()
        .map(|point| typed(&point["cusp"]));
    assert_eq!(Vec::<u64>::from_iter(listed), Vec::from_iter(values));
    assert!(answer("points --p 23 --l 47").starts_with("93 points"));
    assert_eq!(json("fibre --p 23 --l 43 --j Infinity")["count"], 0);
}

#[test]
fn the_table_of_primes_agrees_with_the_lists() {
    let primes = json("points --p 7 --l 2..30");
    let names: Vec<String> = typed(&primes["points"]);
    assert_eq!(list(&primes["primes"]).len(), 9);
    for row in list(&primes["primes"]) {
        let l = row["l"].to_string();
        let listed = json(&format!("points --p 7 --l {l}"));
        let occupied = list(&listed["points"])
            .iter()
            .filter(|point| point["cm"] != json!([]));
        assert_eq!(row["count"], listed["count"]);
        assert_eq!(row["occupied"], occupied.count());
        let expected = expected_pairs("7", &l, &names);
        assert_eq!(row["injective"], expected.is_empty());
        assert_eq!(pairs(&typed::<Vec<_>>(&row["collisions"])), expected);
    }
}

#[test]
fn a_certificate_says_that_the_list_is_complete() {
    let counts = table::<3>("counts.tsv").into_iter();
    for [p, q, count] in counts.filter(|[p, q, _]| p == "5" && ["4", "11"].contains(&&q[..])) {
        let statement = certified(&format!("points --p {p} --q {q}"));
        assert_eq!(list(&statement["fibres"]).len().to_string(), q);
        assert_eq!(statement["point_lists"][0]["count"].to_string(), count);
    }
    let statement = certified("points --p 5 --l 2..7");
    assert_eq!(list(&statement["point_lists"]).len(), 2);
    assert_eq!(statement["counts"], json!([{"p": 5, "q": 7, "count": 8}]));
    assert!(statement["classification"].is_object());
}

#[test]
fn refusals_name_the_cause() {
    is_refused("points --p 5 --q 25", "bad reduction");
    is_refused("points --p 5 --l 4", "not a prime");
    is_refused("points --p 5 --q 2^18", "limit");
    is_refused("points --p 101 --q 1009 --json", "limit");
    is_refused("points --p 5 --q 2503 --cert proof", "limit");
    is_refused("fibre --p 5 --l 11 --j oo --cert proof", "no certificate");
    is_refused("fibre --p 5 --l 11 --j oo --curve [1,1]", "no curve");
}

#[test]
fn latex_has_a_row_for_each_prime() {
    let table = answer("points --p 17 --l 2..5 --format latex");
    assert!(table.contains(r"2 \> 5 \> 5 \> $-3 = -12$; $-7 = -28$ \\"));
    assert!(table.contains(r"3 \> 8 \> 6 \> $-3 = -27$ \\"));
    assert!(table.ends_with("5 \\> 11 \\> 7 \\> \n\\end{tabbing}\n"));
}
