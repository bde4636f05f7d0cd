//! Characteristics 2 and 3, and fields of any size.

use necklaces::{CmPoint, Fibre, Level, compare, count, reduce_cm};
use rayon::prelude::*;
use serde_json::Value;

use crate::cli::{answer, json, list, table};

fn compact(text: &str) -> String {
    text.replace(' ', "")
}

#[test]
fn fibres_have_as_many_points_as_on_the_models() {
    for [p, q, j, points] in table("fibres-over-any-field.tsv") {
        let line = format!("fibre --p {p} --q {q} --j {}", compact(&j));
        assert_eq!(json(&line)["count"].to_string(), points, "{line}");
    }
}

#[test]
fn points_meet_at_2_and_3_as_on_the_models() {
    for [p, field, l, generator, first, second, verdict, kind] in table("compare-at-2-and-3.tsv") {
        let [field, generator, first, second] =
            [field, generator, first, second].map(|x| compact(&x));
        let line = format!(
            "compare --p {p} --l {l} --field {field} --generator {generator} j:{first} j:{second}"
        );
        let answer = json(&line);
        assert_eq!(answer["equal"], verdict == "equal", "{line}");
        assert_eq!(answer["meet"], answer["equal"]);
        assert_eq!(
            list(&answer["common"]).len(),
            usize::from(verdict == "equal")
        );
        assert_eq!(answer["reason"] == "cusps", kind == "cusp", "{line}");
    }
}

#[test]
fn necklaces_find_the_collisions_of_the_classification() {
    let collisions = table::<4>("collisions.tsv");
    let names = "-3 -3r -4 -7 -8 -11 -12 -16 -19 -27 -28 -43 -67 -163".split(' ');
    for level in (5..50).filter_map(|p| Level::new(p).ok()) {
        for l in [2, 3] {
            let reduced = |name: &'static str| {
                Some((
                    name,
                    reduce_cm(&level, name.parse::<CmPoint>().unwrap(), l).ok()?,
                ))
            };
            let points = Vec::from_iter(names.clone().filter_map(reduced));
            for (i, (a, first)) in points.iter().enumerate() {
                for (b, second) in &points[..i] {
                    let is_listed = collisions.iter().any(|[p, at, x, y]| {
                        (p == "inert" || *p == level.p().to_string())
                            && *at == l.to_string()
                            && [[x, y], [y, x]]
                                .iter()
                                .any(|pair| pair[0] == a && pair[1] == b)
                    });
                    assert_eq!(
                        compare(first, second).unwrap().is_equal(),
                        is_listed,
                        "{level:?} {l} {a} {b}"
                    );
                }
            }
        }
    }
}

/// `count` computes no pearl.
fn fibres_and_cusps_add_up(sizes: std::ops::RangeInclusive<u64>) {
    for level in (3..=13).filter_map(|p| Level::new(p).ok()) {
        let p = level.p().into();
        for (q, counted) in sizes
            .clone()
            .filter_map(|q| Some((q, count::fibres(p, q).ok()?)))
        {
            let mut total = counted.cusps();
            for (j, points) in counted.iter() {
                let fibre = Fibre::above(&level, q, &j).unwrap();
                assert_eq!(fibre.points().len() as u64, points, "{p} {q} {j:?}");
                total += fibre.points().len() as u64;
            }
            assert_eq!(total, count::points(p, q).unwrap(), "{p} {q}");
        }
    }
}

#[test]
fn fibres_and_cusps_add_up_to_the_count() {
    fibres_and_cusps_add_up(2..=19);
}

#[test]
#[ignore = "takes a minute"]
fn slow_fibres_and_cusps_add_up_to_the_count() {
    (20..=128)
        .into_par_iter()
        .for_each(|q| fibres_and_cusps_add_up(q..=q));
}

/// No theorem says that the forms separate these fibres, or that the sparse fields exist.
#[test]
#[ignore = "takes a minute"]
fn slow_the_supersingular_fibres_are_separated_at_high_levels() {
    let cases = [(29, 4), (61, 9), (97, 2), (211, 3)];
    cases.into_par_iter().for_each(|(p, q)| {
        let fibre = Fibre::above(&Level::new(p).unwrap(), q, &[]).unwrap();
        assert_eq!(
            fibre.points().len() as u64,
            count::fibres(p, q).unwrap().iter().next().unwrap().1
        );
        // Past p = 23 only the four families meet.
        assert!(fibre.points().iter().all(|point| point.cm.len() <= 2));
    });
}

#[test]
fn the_supersingular_curves_have_all_their_automorphisms() {
    for (q, order, trace) in [(2, 12, 0), (4, 12, -4), (3, 6, 0), (27, 6, 0)] {
        let fibre = json(&format!("fibre --p 7 --q {q} --j 0 --all"));
        assert_eq!(list(&fibre["automorphisms"]).len(), order);
        assert_eq!(
            (&fibre["supersingular"], &fibre["trace"]),
            (&Value::Bool(true), &trace.into())
        );
        let points = list(&fibre["points"])
            .iter()
            .chain(list(&fibre["other_points"]));
        assert_eq!(
            points
                .map(|point| list(&point["necklaces"]).len())
                .sum::<usize>(),
            21
        );
    }
    // Supersingular, with a trace that is not zero.
    assert!(
        answer("fibre --p 5 --l 2 --curve [0,0,1,1,0]").contains("supersingular, with trace -2")
    );
}

#[test]
fn the_answer_shows_the_model_and_the_field_that_were_read() {
    let printed = answer("fibre --p 5 --q 49 --curve [1,z,0,0,8]");
    assert_eq!(
        printed.lines().nth(1),
        Some("read: [1, z, 0, 0, 1] over F_49")
    );
}

#[test]
fn a_twist_has_the_same_points() {
    for (q, curves) in [
        (2, ["[0,0,1,1,0]", "[0,0,1,1,1]"]),
        (4, ["[0,0,z,0,0]", "[0,z,1,z,1]"]),
        (9, ["[z,0]", "[1,z]"]),
    ] {
        for p in [5, 7, 11] {
            let cm = |fibre: Value| {
                Vec::from_iter(
                    list(&fibre["points"])
                        .iter()
                        .map(|point| point["cm"].clone()),
                )
            };
            let standard = cm(json(&format!("fibre --p {p} --q {q} --j 0")));
            for curve in curves {
                assert_eq!(
                    cm(json(&format!("fibre --p {p} --q {q} --curve {curve}"))),
                    standard,
                    "{p} {q} {curve}"
                );
            }
        }
    }
}
