//! `intersect`, against tables, PARI/GP, and the necklaces that `compare` finds.

use std::{
    io::Write,
    ops::ControlFlow,
    process::{Command, Stdio},
};

use necklaces::{
    Basis, CmDivisor, CmPoint, Error, IntersectionTable, Level, compare, intersect, progress,
    reduce_cm,
};
use num_bigint::BigInt;
use serde_json::json;

use crate::cli::{answer, json, list, repository, table, typed};

fn divisor(p: u64, d: i64) -> CmDivisor {
    CmDivisor::new(&Level::new(p).unwrap(), d).unwrap()
}

#[test]
fn divisors_of_any_class_number_meet_as_tabulated() {
    for [p, first, second, number] in table("intersections.tsv") {
        for (first, second) in [(&first, &second), (&second, &first)] {
            let found = json(&format!("intersect --p {p} cm:{first} cm:{second}"));
            let factors: Vec<(u64, u32)> = typed(&found["factors"]);
            assert!(factors.is_sorted_by(|a, b| a.0 < b.0));
            let product: BigInt = factors
                .iter()
                .map(|&(l, k)| BigInt::from(l).pow(k))
                .product();
            assert_eq!(product.to_string(), number, "{found}");
            assert_eq!(found["number"], number);
        }
    }
}

#[test]
fn the_tables_of_rational_points_are_the_tabulated_ones() {
    let expected = table::<4>("intersections-rational.tsv");
    for rows in expected.chunk_by(|a, b| a[0] == b[0]) {
        let p = &rows[0][0];
        let found = json(&format!("intersect --p {p}"));
        let found = list(&found["intersections"]).iter().map(|entry| {
            let [first, second]: [String; 2] = typed(&entry["points"]);
            [p.clone(), first, second, typed(&entry["number"])]
        });
        assert_eq!(Vec::from_iter(found), rows);
    }
}

#[test]
fn rational_points_share_a_necklace_just_at_the_primes_of_their_number() {
    for p in [5, 7, 11] {
        let level = Level::new(p).unwrap();
        for entry in IntersectionTable::new(&level).unwrap().entries() {
            let points = entry
                .divisors()
                .map(|d| d.to_string().parse::<CmPoint>().unwrap());
            for l in [5, 7, 11, 13, 17, 29].into_iter().filter(|&l| l != p) {
                let [first, second] = points.map(|point| reduce_cm(&level, point, l).unwrap());
                let equal = compare(&first, &second).unwrap().is_equal();
                assert_eq!(equal, entry.exponent(l) > 0, "{entry:?} at {l}");
            }
        }
    }
}

#[test]
fn only_coprime_fundamental_discriminants_rest_on_the_theorem() {
    let basis = |first, second| {
        let found = intersect(&divisor(5, first), &divisor(5, second));
        found.unwrap().basis()
    };
    for (first, second) in [(-3, -7), (-8, -23), (-47, -52)] {
        assert_eq!(basis(first, second), Basis::Theorem);
    }
    for (first, second) in [(-7, -12), (-27, -7), (-32, -7), (-8, -52), (-3, -87)] {
        assert_eq!(basis(first, second), Basis::Validated, "{first} {second}");
    }
    assert_eq!(json("intersect --p 5 cm:-3r cm:-7")["basis"], "validated");
}

#[test]
fn a_j_or_a_curve_stands_for_its_cm_point() {
    let expected = json!({"p": 3, "points": ["-4", "-43"], "factors": [[2, 2], [3, 2]],
        "number": "36", "exponent_at_p": 2, "basis": "theorem"});
    for points in ["j:1728 [0,0,1,-860,9707]", "--field a^2-2 [a,0] j:-960^3"] {
        assert_eq!(json(&format!("intersect --p 3 {points}")), expected);
    }
}

#[test]
fn latex_puts_each_number_in_its_row_and_column() {
    let table = answer("intersect --p 3 --format latex");
    assert!(table.contains(r"& $-7$ & $-16$ & $-19$ & $-28$ & $-43$ & $-67$ & $-163$ \\"));
    assert!(table.contains(r"$-4$ & $1$ & $2$\rlap{$^*$} & $2^{2}$ & $3^{2}$\rlap{$^*$} & "));
    assert!(table.contains(r"$-7$ & & $3$\rlap{$^*$} & $3$ & $2{\cdot}5$\rlap{$^*$} & "));
    let formula = answer("intersect --p 3 cm:-4 cm:-43 --format latex");
    assert!(formula.ends_with("\n$2^{2}\n\\cdot 3^{2}$\n"));
}

#[test]
fn a_level_may_have_no_pair_of_rational_points() {
    // Each of the nine fields of class number one splits this prime.
    assert_eq!(json("intersect --p 15073")["points"], json!([]));
    assert!(answer("intersect --p 15073").contains("inert in none"));
}

#[test]
fn a_long_number_is_left_in_factors() {
    let text = answer("intersect --p 3 cm:-9991 cm:-10003");
    assert!(text.contains(" * ") && !text.contains('='));
}

#[test]
fn divisors_on_different_curves_do_not_meet() {
    let outcome = intersect(&divisor(5, -8), &divisor(7, -11));
    assert!(matches!(outcome, Err(Error::BadInput(_))));
}

#[test]
fn a_long_sum_can_be_cancelled_midway() {
    let midway = |at: progress::Progress| match (at.stage, at.done) {
        ("summing local weights", 1) if at.total > Some(1) => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    };
    let work = || intersect(&divisor(3, -1_000_003), &divisor(3, -1_000_000));
    assert!(matches!(
        progress::watch(midway, work),
        Err(Error::Cancelled)
    ));
}

/// Prints `p D1 D2 factors` for seeded pairs that share primes, fields and conductors.
const GP_CASES: &str = r#"
setrand(13);
scale() = [1, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 25, 27][1 + random(16)]^2;
pick(p, g) = my(D = 0); until(D % 4 < 2 && kronecker(D, p) == -1 && D > -30000, D = -g*(1 + random(60))*scale()); D;
{for(i = 1, 600, my(p = [3, 5, 7, 11, 13, 23, 101][1 + i % 7], g = [1, 1, 2, 4, 17][1 + i % 5], D1 = pick(p, g), D2 = pick(p, g));
  if(i % 4 == 0, D2 = coredisc(D1)*scale());
  if(i % 3 == 0 && (p == 5 || p == 7), D2 = 3);
  if(D1 != D2 && D2 % p, my(F = intersection(p, D1, D2));
    print(p, " ", D1, " ", D2, " ", [F[k,] | k <- [1..matsize(F)[1]]])))}
"#;

#[test]
#[ignore = "needs PARI/GP"]
fn gp_finds_the_same_factors() {
    let mut gp = Command::new("gp");
    gp.args(["-q", "-f"])
        .arg(repository("bench/intersections.gp"));
    let mut gp = gp
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    gp.stdin
        .take()
        .unwrap()
        .write_all(GP_CASES.as_bytes())
        .unwrap();
    let rows = String::from_utf8(gp.wait_with_output().unwrap().stdout).unwrap();
    assert!(rows.lines().count() > 500);
    for row in rows.lines() {
        let [p, first, second, factors] = Vec::from_iter(row.splitn(4, ' '))[..] else {
            panic!("{row}")
        };
        let second = if second == "3" { "-3r" } else { second };
        let found = json(&format!("intersect --p {p} cm:{first} cm:{second}"));
        assert_eq!(
            found["factors"].to_string(),
            factors.replace(' ', ""),
            "{row}"
        );
    }
}

#[test]
fn a_table_has_every_inert_discriminant_of_a_range() {
    let whole = crate::cli::json("intersect --p 5 --discriminants 3..110");
    let inert = (3..=110).filter(|n| [0, 3].contains(&(n % 4)) && [2, 3].contains(&(n % 5)));
    let names = Vec::from_iter(inert.map(|n| format!("-{n}")));
    assert_eq!(whole["points"], serde_json::json!(names));
    let entries = crate::cli::list(&whole["intersections"]);
    assert_eq!(entries.len(), names.len() * (names.len() - 1) / 2);
    assert!(entries.contains(&crate::cli::json("intersect --p 5 cm:-23 cm:-103")));
    assert_eq!(
        crate::cli::json("intersect --p 5 --discriminants -110..-3"),
        whole
    );

    let statement = crate::cli::certified("intersect --p 5 --discriminants 23,100..103");
    let row = serde_json::json!({"p": 5, "points": ["-23", "-103"], "primes": [11]});
    assert_eq!(statement["meetings"], serde_json::json!([row]));
    crate::cli::is_refused("intersect --p 5 --discriminants 3..10^9", "400 divisors");
    crate::cli::is_refused("intersect --p 5 --discriminants 5", "discriminant");
    crate::cli::is_refused("intersect --p 5 --discriminants three", "whole number");
}
