//! `reduce` and `compare` for CM points.

use necklace_check::Archive;
use rayon::prelude::*;
use serde_json::json as value;
use tempfile::tempdir;

use crate::cli::{answer, json, list, read_json, run_in, table, typed};

#[test]
fn verdicts_are_those_of_pari() {
    let rows = table("fibres-with-ramified-points.tsv");
    rows.par_iter().for_each(|[p, l, _, _, cm]| {
        let classes = cm.split(' ').enumerate();
        let points = classes.flat_map(|(i, class)| class.split('=').map(move |name| (i, name)));
        let points = Vec::from_iter(points);
        for (i, (class, first)) in points.iter().enumerate() {
            for (other, second) in &points[..i] {
                let line = format!("compare --p {p} --l {l} cm:{first} cm:{second}");
                let verdict = if class == other { "equal" } else { "distinct" };
                assert_eq!(answer(&line).lines().next(), Some(verdict), "{line}");
            }
        }
    });
}

#[test]
fn equal_points_come_with_a_dihedral_permutation() {
    let comparison = json("compare --p 7 --l 13 cm:-67 cm:-163");
    assert_eq!(comparison["equal"], true);
    let places: Vec<usize> = typed(&comparison["permutation"]);
    let step = (places[1] + 8 - places[0]) % 8;
    assert!(step == 1 || step == 7);
    assert_eq!(
        places,
        Vec::from_iter((0..8).map(|i| (places[0] + i * step) % 8))
    );
}

#[test]
fn distinct_points_come_with_a_reason() {
    for (points, reason) in [
        ("--l 101 cm:-7 cm:-8", "The j-invariants differ"),
        ("--l 13 cm:-7 cm:-8", "parts the neighbours"),
        ("--l 101 cm:-3 cm:-3r", "parts the neighbours"),
    ] {
        let printed = answer(&format!("compare --p 5 {points}"));
        assert!(printed.starts_with("distinct\n") && printed.contains(reason));
    }
}

#[test]
fn a_curve_or_j_with_cm_takes_algorithm_3() {
    let named = json("reduce --p 7 --l 11 cm:-11");
    assert_eq!([&named["method"], &named["j"]], [&value!("cm"), &value!(1)]);
    for point in ["j:-32768", "[0,-1,1,-7,10]", "121b1", "[-1056,13552]"] {
        assert_eq!(json(&format!("reduce --p 7 --l 11 {point}")), named);
    }
}

#[test]
fn a_point_is_reduced_at_the_largest_l_and_at_a_large_p() {
    // -7 is a square mod 2^31 - 1, and -4 is not.
    for (p, l, d) in [
        (13, 2_147_483_647, -7),
        (7, 2_147_483_647, -4),
        (101, 13, -7),
    ] {
        let point = json(&format!("reduce --p {p} --l {l} cm:{d}"));
        let necklace: Vec<usize> = typed(&point["necklaces"][0]);
        let frobenius: Vec<usize> = typed(&point["frobenius"]);
        assert_eq!(list(&point["pearls"]).len(), p + 1);
        let place = |label| necklace.iter().position(|&other| other == label).unwrap();
        for pair in necklace.windows(2) {
            let gap = place(frobenius[pair[0]]).abs_diff(place(frobenius[pair[1]]));
            assert!(gap == 1 || gap == p, "Frobenius parts two neighbours");
        }
    }
}

#[test]
fn a_verdict_can_be_certified() {
    let dir = tempdir().unwrap();
    for points in [
        "--p 5 --l 7 cm:-163 cm:-7",
        "--p 5 --l 11 cm:-3 cm:-3r",
        "--p 5 --l 101 cm:-7 cm:-8",
        "--p 13 --l 5 cm:-7 cm:-67",
    ] {
        let output = run_in(dir.path(), &format!("compare {points} --cert proof"));
        assert!(output.status.success(), "{points}");
    }
    let proof = dir.path().join("proof");
    Archive::open(&proof).unwrap().audit(1).unwrap();
    assert_eq!(
        read_json(&proof.join("statement.json")),
        value!({"comparisons": [
            {"p": 5, "l": 7, "points": ["-7", "-163"], "equal": true},
            {"p": 5, "l": 11, "points": ["-3", "-3r"], "equal": false},
            {"p": 5, "l": 101, "points": ["-7", "-8"], "equal": false},
            {"p": 13, "l": 5, "points": ["-7", "-67"], "equal": false},
        ]})
    );
}
