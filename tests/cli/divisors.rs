//! Heegner divisors of any class number, modulo l.

use necklaces::{
    CmDivisor, Level, NumberField, Point, PrimeIdeal, answer::Compared, intersect, reduce_divisor,
};
use proptest::{prelude::*, test_runner::RngSeed};

use crate::cli::{answer, answer_in, json, list, run_in, table};

#[test]
fn divisors_have_the_shape_that_the_models_give() {
    for [p, d, l, shape] in table("heegner-reductions.tsv") {
        let answer = json(&format!("reduce --p {p} --l {l} cm:{d}"));
        let number = |point: &serde_json::Value, key| point[key].as_u64().unwrap();
        let mut points = Vec::from_iter(
            list(&answer["divisor"])
                .iter()
                .map(|x| ["degree", "multiplicity"].map(|key| number(x, key))),
        );
        points.sort_unstable();
        let found = Vec::from_iter(
            points
                .iter()
                .map(|[degree, multiplicity]| format!("{degree}x{multiplicity}")),
        );
        assert_eq!(found.join(" "), shape, "{p} {d} {l}");
    }
}

#[test]
fn class_number_one_is_a_divisor_too() {
    let answer = json("reduce --p 5 --l 13 cm:-67");
    let [point] = list(&answer["divisor"]) else {
        panic!()
    };
    assert_eq!(
        (&point["degree"], &point["multiplicity"]),
        (&1.into(), &1.into())
    );
    assert_eq!(point["necklaces"], answer["necklaces"]);
}

/// Modular forms on tori against the endomorphisms of Algorithm 3.
#[test]
fn both_routes_reduce_a_rational_point_alike() {
    for level in [5, 7, 13, 23].map(|p| Level::new(p).unwrap()) {
        for name in ["-3", "-3r", "-4", "-7", "-11", "-28", "-163"] {
            let point = name.parse().unwrap();
            let Ok(divisor) = CmDivisor::of_point(&level, point) else {
                continue;
            };
            for l in [11, 17, 19, 29, 37, 101] {
                let closed = reduce_divisor(&divisor, l).unwrap();
                let direct = necklaces::reduce_cm(&level, point, l).unwrap();
                assert!(
                    necklaces::compare(&closed[0].point, &direct)
                        .unwrap()
                        .is_equal(),
                    "{level:?} {name} {l}"
                );
            }
        }
    }
}

/// The field is that of PARI's `polclass(-55)`, whose root is j.
#[test]
fn a_pasted_cm_curve_is_recognised() {
    let field =
        "a^4+13136684625*a^3-20948398473375*a^2+172576736359017890625*a-18577989025032784359375";
    let computed = json(&format!("compute --p 3 --field {field} j:a"));
    assert_eq!(computed["discriminant"], -55);
    assert!(
        list(&computed["points"])
            .iter()
            .any(|point| point["cm"] == "-55")
    );
    assert!(json("compute --p 3 [-3,6]")["discriminant"].is_null());

    let field = "a^2+191025*a-121287375";
    assert_eq!(
        json(&format!("reduce --p 7 --l 17 --field {field} j:a"))["cm"][0],
        "-15"
    );
    for (l, other, verdict) in [
        (17, -15, "meet"),
        (2, -15, "meet"),
        (2, -60, "meet"),
        (17, -23, "disjoint"),
    ] {
        let printed = answer(&format!(
            "compare --p 7 --l {l} --field {field} j:a cm:{other}"
        ));
        assert_eq!(printed.lines().next(), Some(verdict), "{l} {other}");
    }
}

#[test]
fn a_divisor_is_drawn_and_limits_are_kept() {
    let dir = tempfile::tempdir().unwrap();
    answer_in(dir.path(), "reduce --p 5 --l 23 cm:-87 --svg divisor.svg");
    let picture = std::fs::read_to_string(dir.path().join("divisor.svg")).unwrap();
    assert_eq!(picture.matches("is degree").count(), 4);
    for (line, status, words) in [
        ("reduce --p 5 --l 7 cm:-31", 1, "splits"),
        ("reduce --p 5 --l 7 cm:-22", 2, "not the discriminant"),
        ("reduce --p 5 --l 7 cm:-99999992", 2, "class number"),
        ("reduce --p 5 --l 7 --necklace 2 cm:-23", 2, "no necklace 2"),
        ("compute --p 5 cm:-23", 2, "class field"),
        (
            "compare --p 5 --l 7 --cert proof cm:-5003 cm:-7",
            2,
            "limit",
        ),
    ] {
        let output = run_in(dir.path(), line);
        assert_eq!(output.status.code(), Some(status), "{line}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(words),
            "{line}"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(13), failure_persistence: None, ..Default::default() })]

    /// Necklaces and the formula share no code. Each point in common adds to the exponent.
    #[test]
    fn divisors_meet_exactly_at_the_primes_of_their_intersection_number(
        p in prop::sample::select(vec![3, 5, 7, 11]),
        starts in [3..260_i64, 3..260_i64],
    ) {
        let level = Level::new(p).unwrap();
        let [first, second] = starts.map(|n| (n..).find_map(|n| CmDivisor::new(&level, -n).ok()).unwrap());
        prop_assume!(first != second);
        let points = [first, second].map(|divisor| Point::of_discriminant(divisor.discriminant()).unwrap());
        let number = intersect(&first, &second).unwrap();
        let largest = number.factors().iter().rev().take(2).map(|&(l, _)| l);
        for l in [2, 3, 5, 7, 11, 13].into_iter().chain(largest).filter(|&l| l != p) {
            let prime = PrimeIdeal::new(&NumberField::rationals(), l, None).unwrap();
            let compared = Compared::new(&level, &points, &prime, [None; 2]).unwrap();
            let least: usize = compared.common().iter().map(|(x, m)| x.degree * x.multiplicity.min(*m)).sum();
            prop_assert_eq!(compared.meet(), number.exponent(l) > 0, "{} {} {} {}", p, first, second, l);

            prop_assert!(least as u64 <= number.exponent(l), "{} {} {} {}", p, first, second, l);
        }
    }
}
