//! j = 0 and 1728, where a point is an orbit of necklaces, and the other degenerate curves.

use necklaces::{
    EllipticCurve, Error, Level, PrimeIdeal, compare, input, rational_necklaces, rational_points,
};

use crate::cli::{json, list, table};

fn length<T>(result: necklaces::Result<Vec<T>>) -> String {
    match result {
        Err(Error::NoSuchObject(_)) => "0".into(),
        other => other.unwrap().len().to_string(),
    }
}

fn level(p: &str) -> Level {
    Level::new(p.parse().unwrap()).unwrap()
}

#[test]
fn each_twist_has_its_own_necklaces() {
    let rationals = input::field("Q").unwrap();
    for [p, curve, necklaces] in table("twists.tsv") {
        let necklaces::Point::Curve(model) = input::point(&curve, &rationals).unwrap() else {
            panic!()
        };
        assert_eq!(
            length(rational_necklaces(&level(&p), &model)),
            necklaces,
            "{p} {curve}"
        );
    }
}

#[test]
fn the_points_are_those_of_the_models() {
    for [p, field, j, points] in table("points-above-0-and-1728.tsv") {
        let curve =
            EllipticCurve::from_j(input::element(&j, &input::field(&field).unwrap()).unwrap());
        assert_eq!(
            length(rational_points(&level(&p), &curve)),
            points,
            "{p} {field} {j}"
        );
    }
}

/// At a large prime, different points stay different.
#[test]
fn every_twist_numbers_the_points_alike() {
    for (p, field, twists) in [
        ("7", "a^2 + 7", ["[0,1]", "[0,a+3]", "[0,0,1,0,113447]"]),
        ("5", "a^2 + 5", ["[1,0]", "[a,0]", "[1+a,1+a,1,-3-a,1]"]),
    ] {
        let field = input::field(field).unwrap();
        let prime = PrimeIdeal::new(&field, if p == "7" { 101 } else { 113 }, None).unwrap();
        let reduced = twists.map(|text| {
            let necklaces::Point::Curve(curve) = input::point(text, &field).unwrap() else {
                panic!()
            };
            let points = rational_points(&level(p), &curve).unwrap();
            Vec::from_iter(
                points
                    .iter()
                    .map(|point| point.necklaces()[0].reduce(&prime).unwrap()),
            )
        });
        for (i, first) in reduced[0].iter().enumerate() {
            for (k, second) in reduced[1..]
                .iter()
                .flat_map(|points| points.iter().enumerate())
            {
                assert_eq!(
                    compare(first, second).unwrap().is_equal(),
                    i == k,
                    "{p} {i} {k}"
                );
            }
        }
    }
}

/// Algorithm 2 on the curve, against Algorithm 3 or the modular forms at the CM point.
#[test]
fn every_rational_cm_point_is_found_and_reduces_alike() {
    let rationals = input::field("Q").unwrap();
    for p in ["3", "5", "7", "11"] {
        for name in "-3 -3r -4 -7 -8 -11 -12 -16 -19 -27 -28 -43 -67 -163".split(' ') {
            let cm: necklaces::CmPoint = name.parse().unwrap();
            let points =
                rational_points(&level(p), &EllipticCurve::from_j(rationals.integer(cm.j())))
                    .unwrap_or_default();
            let found = points
                .iter()
                .map(|point| &point.necklaces()[0])
                .find(|x| x.cm().unwrap().to_string() == name);
            for l in [2, 3, 13, 37].into_iter().filter(|l| l.to_string() != p) {
                let direct = necklaces::reduce_cm(&level(p), cm, l).ok();
                assert_eq!(found.is_some(), direct.is_some(), "{p} {name}");
                if let Some((necklace, direct)) = found.zip(direct) {
                    let reduced = necklace
                        .reduce(&PrimeIdeal::new(&rationals, l, None).unwrap())
                        .unwrap();
                    assert!(
                        compare(&reduced, &direct).unwrap().is_equal(),
                        "{p} {name} {l}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_point_names_the_twist_that_shows_it() {
    let answer = json("compute --p 5 [0,1]");
    let points = list(&answer["points"]);
    assert_eq!(
        Vec::from_iter(points.iter().map(|point| &point["cm"])),
        ["-3", "-3r"]
    );
    assert!(points[0]["twist"].is_null() && list(&points[1]["necklaces"]).is_empty());
    let twist = Vec::from_iter(
        list(&points[1]["twist"]["curve"])
            .iter()
            .map(|a| a.as_str().unwrap()),
    );
    assert_eq!(
        list(&json(&format!("compute --p 5 [{}]", twist.join(",")))["necklaces"]).len(),
        2
    );
}
