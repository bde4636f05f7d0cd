//! Forged bounds on the number of points above one j in a number field.

use num_bigint::BigInt;
use serde_json::json;

use super::*;
use crate::ErrorKind::Rejected;
use crate::Step::{Bound, Decoding, Field, Gamma, Irreducible, Model, Obligations, Torsion};
use crate::limits::{
    MAX_AUXILIARY_Q, MAX_COUNT_Q, MAX_FACTOR_BITS, MAX_FIELD_DIGITS, MAX_TERM_EXPONENT,
};

const THREE: &str = "rational_points-p3.json";
const FIVE: &str = "rational_points-p5.json";

/// p = 3 and j = 8 over the field of 2x^2 - 3, with a function that is evaluated at q = 97.
fn by_function() -> Record {
    Record::of(THREE, 0)
}

/// p = 3 and j = 1728 over the field of x^4 + 1, which is reducible mod every prime.
fn quartic() -> Record {
    Record::of(THREE, 3)
}

/// p = 5 and j = 46 over Q(sqrt 5), with the bounds 0 and 1 from q = 11.
fn open() -> Record {
    Record::of(FIVE, 0)
}

/// p = 5 and j = 110592/37 over Q, with no point.
fn empty() -> Record {
    Record::of(FIVE, 4)
}

fn term(coefficient: i32, exponents: [u32; 3]) -> Value {
    json!({"coefficient": coefficient, "exponents": exponents})
}

#[test]
fn records_increase() {
    needs_increasing_records(FIVE);
}

#[test]
fn the_polynomial_of_the_field() {
    empty()
        .with("/field", json!([]))
        .is_rejected(Irreducible, "no polynomial");
    for field in [&["1"][..], &["0", "2"], &["0", "-1"], &["1", "0"]] {
        empty()
            .with("/field", field)
            .is_rejected(Irreducible, "constant, or not primitive");
    }
    let of_length = |length| empty().with("/field/0", "1".repeat(length));
    of_length(MAX_FIELD_DIGITS).is_rejected(Bound, "not a simple root");
    of_length(MAX_FIELD_DIGITS + 1).is_past_limit(Irreducible, "a coefficient of the field");
    empty()
        .with("/j", ["1", "0"])
        .is_rejected(Obligations, "one coordinate for each");
}

#[test]
fn a_reducible_polynomial_gives_no_field() {
    let factored = |exponent: u32, factors: Value| {
        quartic().with(
            "/irreducible",
            json!({"q": 5, "exponent": exponent, "factors": factors}),
        )
    };
    factored(4, json!([["1", "1"], ["624", "1"]]))
        .with("/field", ["-1", "0", "1"])
        .is_rejected(Irreducible, "may divide");
    // The factors are true, but too coarse.
    factored(3, json!([["57", "0", "1"], ["68", "0", "1"]])).is_rejected(Irreducible, "may divide");
    factored(4, json!([["1", "0", "0", "0", "1"]])).is_rejected(Field, "reducible");
    factored(4, json!([])).is_rejected(Irreducible, "product of the factors");
    factored(5, quartic().get("/irreducible/factors").clone())
        .is_rejected(Irreducible, "product of the factors");
}

#[test]
fn the_factors_have_one_form() {
    let record = quartic();
    record
        .with("/irreducible", json!(null))
        .is_rejected(Irreducible, "missing");
    empty()
        .with("/irreducible", record.get("/irreducible"))
        .is_rejected(Irreducible, "not needed");
    for factor in [
        &[][..],
        &["1"],
        &["182", "0", "6"],
        &["182", "625", "1"],
        &["-443", "0", "1"],
        &["1", "4", "0", "0", "0", "1"],
    ] {
        record
            .with("/irreducible/factors/0", factor)
            .is_rejected(Irreducible, "not monic and reduced");
    }
    let edits: [fn(&mut Value); 2] = [repeat_last, |factors| list(factors).reverse()];
    for edit in edits {
        record
            .edit(|r| edit(&mut r["irreducible"]["factors"]))
            .is_rejected(Irreducible, "do not increase");
    }
}

/// The search through subsets of the factors relies on this limit.
#[test]
fn there_are_at_most_twelve_factors() {
    let repeated = |count: usize| quartic().with("/irreducible/factors", vec![["1", "1"]; count]);
    repeated(12).is_rejected(Irreducible, "do not increase");
    repeated(13).is_past_limit(Decoding, "12 entries");
}

#[test]
fn the_modulus_of_the_factors() {
    let modulo = |q: u32, exponent: u64| {
        quartic()
            .with("/irreducible/q", q)
            .with("/irreducible/exponent", exponent)
    };
    for (q, exponent) in [
        (25, 2),
        (5, 0),
        (MAX_AUXILIARY_Q, 1),
        (9, MAX_FACTOR_BITS / 4),
    ] {
        modulo(q, exponent).is_rejected(Irreducible, "not a power of a prime");
    }
    for (q, exponent) in [(MAX_AUXILIARY_Q + 1, 1), (9, MAX_FACTOR_BITS / 4 + 1)] {
        modulo(q, exponent).is_past_limit(Irreducible, "its power is past");
    }
}

#[test]
fn the_denominator_of_j_is_within_the_limit() {
    // The polynomial of the 13th roots of unity is irreducible mod 2.
    let j = (1..=12).map(|i| format!("1/1{i:019990}"));
    empty()
        .with("/field", ["1"; 13])
        .with(
            "/irreducible",
            json!({"q": 2, "exponent": 1, "factors": [vec!["1"; 13]]}),
        )
        .with("/j", Vec::from_iter(j))
        .is_past_limit(Obligations, "common denominator");
}

#[test]
fn close_fractions_are_compared_without_recursion() {
    // Ratios of consecutive Fibonacci numbers share all their partial quotients but the last.
    let mut a = BigInt::from(0);
    let mut b = BigInt::from(1);
    for _ in 0..45_000 {
        a += &b;
        std::mem::swap(&mut a, &mut b);
    }
    let [larger, smaller] = [format!("{b}/{a}"), format!("{}/{b}", &a + &b)];
    assert!(larger.len() > 18_800);
    let record = empty().with("/upper/q", 4);
    for (pair, step, words) in [
        ([&smaller, &larger], Bound, "q is not a prime"),
        ([&larger, &smaller], Obligations, "do not increase"),
        ([&larger, &larger], Obligations, "do not increase"),
    ] {
        let mut file = record.clone();
        file.0["records"] = json!(pair.map(|j| record.with("/j/0", j).get("").clone()));
        assert!(file.is_rejected(step, words).message.len() < 200);
    }
}

#[test]
fn the_prime_of_each_bound() {
    for q in [0, 2, 3, 5, 9, MAX_COUNT_Q] {
        empty()
            .with("/upper/q", q)
            .is_rejected(Bound, "not a prime of at least 5");
    }
    empty()
        .with("/upper/q", MAX_COUNT_Q + 1)
        .is_past_limit(Bound, "q is past");
    by_function()
        .with("/lower/q", MAX_AUXILIARY_Q)
        .is_rejected(Bound, "not a prime");
    by_function()
        .with("/lower/q", MAX_AUXILIARY_Q + 1)
        .is_past_limit(Bound, "q is past");

    by_function()
        .with("/lower/root", 44)
        .is_rejected(Bound, "not a simple root");
    open()
        .with("/upper/root", 5)
        .is_rejected(Bound, "not a simple root");
    empty()
        .with("/upper/root", 29)
        .is_rejected(Bound, "not a simple root");
    open()
        .with("/field/0", "-11")
        .with(
            "/irreducible",
            json!({"q": 3, "exponent": 1, "factors": [["1", "0", "1"]]}),
        )
        .with("/upper/root", 0)
        .is_rejected(Bound, "not a simple root");
}

#[test]
fn a_reduction_that_may_merge_points_gives_no_bound() {
    empty()
        .with("/upper/q", 37)
        .is_rejected(Bound, "divides a denominator");
    // 246 is the integer part of 1728/7.
    empty()
        .with("/j", ["246/7"])
        .with("/upper/q", 79)
        .is_rejected(Bound, "j is 1728 only mod q");
    for (j, words) in [
        (["11", "0"], "j is 0 only mod q"),
        (["0", "11"], "j is 0 only mod q"),
        (["1739", "0"], "j is 1728 only mod q"),
    ] {
        open().with("/j", j).is_rejected(Bound, words);
    }
}

#[test]
fn the_bounds_are_those_of_the_witnesses() {
    for most in [0, 2] {
        open()
            .with("/most", most)
            .is_rejected(Bound, "reduced fibre has 1");
    }
    open().with("/least", 1).is_rejected(Bound, "shows 0");
    by_function()
        .with("/least", 0)
        .is_rejected(Bound, "shows 1");
    Record::of(FIVE, 3)
        .with("/least", 1)
        .is_rejected(Bound, "shows 2");
    by_function()
        .with("/by_cm", true)
        .is_rejected(Bound, "two lower bounds");
    empty()
        .with("/by_cm", true)
        .is_rejected(Bound, "no rational CM point");
    open()
        .with("/upper/traces", [3])
        .is_rejected(Step::Traces, "counting gives");

    let mut counts = original("counts-p3.json");
    let scalars = &find(&mut counts["records"], |r| r["scalars"] != json!([]))["scalars"];
    open()
        .with("/upper/scalars", [&scalars[0]])
        .is_rejected(Step::Scalar, "no curve needs");
}

#[test]
fn the_curves_are_there_exactly_when_a_bound_is_by_cm() {
    let folder = |record: &Record| {
        let statement = json!(mutation::prove(&record.0).unwrap().statement);
        Folder::of(&[])
            .with(CURVES, &original(&v3(CURVES)))
            .with(FIVE, &record.0)
            .with(STATEMENT, &statement)
    };
    let by_cm = Record::of(FIVE, 2);
    folder(&by_cm).audit().unwrap();
    refused(
        folder(&by_cm).without(CURVES).audit(),
        Rejected,
        Step::Curves,
        "no `curves`",
    );
    refused(
        folder(&open()).audit(),
        Rejected,
        Step::Statement,
        "no claim needs",
    );
}

#[test]
fn the_model_and_its_basis() {
    let record = by_function();
    record
        .with("/lower/gamma", [0, 1])
        .is_rejected(Gamma, "gamma");
    record
        .with("/lower/model/0", ["645"])
        .is_rejected(Bound, "wrong length");
    // The reduced curve stays the same.
    record
        .with("/lower/model/0/0", "742")
        .is_rejected(Model, "not the invariant");
    record
        .with("/lower/model", [["0"; 2]; 2])
        .is_rejected(Model, "singular mod q");
    record
        .with("/lower/torsion/modulus", [1, 1])
        .is_rejected(Field, "not [0, 1]");
    record
        .with("/lower/torsion/twist", [80])
        .is_rejected(Torsion, "not on the curve");

    let record = empty().with("/lower", record.get("/lower"));
    record
        .clone()
        .at_level(47)
        .with("/most", 0)
        .is_rejected(Gamma, "gamma");
    record
        .at_level(53)
        .with("/most", 1)
        .is_past_limit(Bound, "p is past");
}

#[test]
fn the_terms_of_the_function() {
    let with = |terms: &[Value]| by_function().with("/lower/function", terms);
    let own = term(1, [0, 1, 1]);
    // The function with the coefficient 1 has the value -154800 theta.
    with(&[term(-2, [0, 1, 1])])
        .with("/lower/values/0/1", "309600")
        .is_accepted();
    with(&[]).is_rejected(Bound, "has no term");
    with(&[own.clone(), own.clone()]).is_rejected(Bound, "exponents do not increase");
    with(&[own, term(0, [1, 1, 1])]).is_rejected(Bound, "is zero");
    with(&[term(1, [0, 1, MAX_TERM_EXPONENT])]).is_rejected(Bound, "exactly one further point");
    with(&[term(1, [0, 1, MAX_TERM_EXPONENT + 1])]).is_past_limit(Bound, "an exponent");
}

#[test]
fn a_value_is_exact_and_belongs_to_one_point() {
    let with = |values: &[[&str; 2]]| {
        by_function()
            .with("/lower/values", values)
            .with("/least", values.len())
    };
    let own = ["0", "-154800"];
    with(&[]).is_rejected(Bound, "no values");
    with(&[own, own]).is_rejected(Bound, "do not increase");
    with(&[["1", own[1]]]).is_rejected(Bound, "exactly one further point");
    by_function()
        .with("/lower/values/0", ["0"])
        .is_rejected(Bound, "wrong length");

    // These are right to the precision that tells the points apart.
    for exponent in [16, 100] {
        let near = BigInt::from(97).pow(exponent).to_string();
        with(&[[&near, own[1]]]).is_rejected(Bound, "not that of the function");
        with(&[own, [&near, own[1]]]).is_rejected(Bound, "exactly one further point");
    }
    // The constant 8 is in K at every point, rational or not.
    with(&[["0", "16"]])
        .with("/lower/function", [term(1, [0, 0, 0])])
        .is_rejected(Bound, "exactly one further point");
    Record::of(FIVE, 1)
        .with("/lower/values/0/0", "1".repeat(8_000))
        .is_past_limit(Bound, "precision");
}

#[test]
fn automorphisms_must_keep_the_function() {
    let lower = |model: [&str; 2], [q, w, x1, x2, y2]: [u32; 5], exponents, value: &str| {
        let torsion =
            json!({"modulus": [0, 1], "twist": [w], "points": [[[x1], [1]], [[x2], [y2]]]});
        json!({
            "model": model.map(|c| [c]), "gamma": [1, 2], "q": q, "root": 0, "torsion": torsion,
            "function": [term(1, exponents)], "values": [[value]],
        })
    };
    let record = Record::of(THREE, 2).with("/by_cm", false);
    let above_1728 = record.with(
        "/lower",
        lower(["1", "0"], [37, 30, 3, 10, 3], [0, 1, 1], "0"),
    );
    // The four x-coordinates are 0 and the cube roots of -4, and all three necklaces are one point.
    let above_0 = record.with("/j", ["0"]).with("/upper/traces", [0, 0]).with(
        "/lower",
        lower(["0", "1"], [31, 1, 0, 3, 11], [0, 0, 3], "-648"),
    );
    for (record, exponents) in [(above_1728, [0, 0, 3]), (above_0, [0, 1, 1])] {
        record.is_accepted();
        record
            .with("/lower/function/0/exponents", exponents)
            .is_rejected(Bound, "automorphisms change");
    }
}

#[test]
fn bounds_that_differ_are_not_worded_as_a_count() {
    let record = open();
    let statement = json!(mutation::prove(&record.0).unwrap().statement);
    let folder = Folder::of(&[])
        .with(FIVE, &record.0)
        .with(STATEMENT, &statement);
    let outcome = folder.audit().unwrap();
    for text in [format!("{outcome}"), format!("{outcome:#}")] {
        assert!(
            unwrapped(&text).contains("at least 0 and at most 1 point (the bounds differ) above")
        );
    }
    let many = audit(&frozen("../v3/json")).unwrap().to_string();
    assert!(unwrapped(&many).contains("in 1 of these the bounds differ"));
}

#[test]
fn own_statements() {
    let own = |record: Record, [least, most]: [u32; 2], by_cm: bool| {
        json!({"rational_points": [{
            "p": record.0["p"], "field": record.get("/field"), "j": record.get("/j"),
            "least": least, "most": most, "by_cm": by_cm,
        }]})
    };
    let two_by_cm = || Record::of(FIVE, 3);
    follows_from_v3(own(open(), [0, 1], false)).unwrap();
    follows_from_v3(own(two_by_cm(), [1, 3], false)).unwrap();
    follows_from_v3(own(two_by_cm(), [2, 2], true)).unwrap();
    for bounds in [[0, 1], [3, 4], [3, 1]] {
        does_not_follow(own(two_by_cm(), bounds, false), "is false");
    }
    for claim in [
        own(open(), [0, 0], false),
        own(open(), [1, 1], false),
        own(open().at_level(7), [0, 1], false),
        own(two_by_cm(), [1, 2], true),
        own(by_function(), [1, 1], true),
    ] {
        does_not_follow(claim, "not proved here");
    }
}

#[test]
fn a_factor_over_z_is_seen_whatever_its_signs() {
    let factored = |field: [&str; 3], q: u32, exponent: u32, constants: [&str; 2]| {
        let factors = constants.map(|c| [c, "1"]);
        let witness = json!({"q": q, "exponent": exponent, "factors": factors});
        open().with("/field", field).with("/irreducible", witness)
    };
    // (x - 3)(x - 2), whose factors look large until they are centred.
    factored(["6", "-5", "1"], 5, 4, ["622", "623"]).is_rejected(Irreducible, "may divide");
    // x^2 - 2 = (x + 9)(x - 9) mod 79, and the bound (R + 1)^2 is 9.
    factored(["-2", "0", "1"], 79, 1, ["9", "70"]).is_rejected(Irreducible, "may divide");
}

#[test]
fn the_generator_need_not_be_integral() {
    // The same j, on the powers of sqrt(2)/2.
    Record::of(FIVE, 1)
        .with("/field", ["-1", "0", "2"])
        .with("/j/1", "-8388250/81")
        .is_accepted();
}

#[test]
fn the_precision_is_exactly_that_of_the_height() {
    // Over Q(sqrt 2), R = 2 and G'(theta) has size 4. This model has s = 2^24, so PARI bounds
    // G'(theta) W by 4 * 2(p + 1) * 2^3 * (3X^2 + 5X^4), with X = p(p^2 + 1)s.
    let bound: BigInt = "43446442551742151928856788325077142732800".parse().unwrap();
    let record =
        Record::of(FIVE, 1).with("/lower/function", [term(3, [0, 1, 1]), term(-5, [1, 1, 2])]);
    let of_height = |height: BigInt| {
        let constant = height - &bound - 2_u32;
        record.with("/lower/values/0", [constant.to_string(), "-1".into()])
    };
    // The degree is 20 and q has 7 bits, so H may have floor(floor(2^19/7) * 6/20) bits.
    let first_past = BigInt::from(2).pow(22_469);
    of_height(&first_past - 1).is_rejected(Bound, "exactly one further point");
    of_height(first_past).is_past_limit(Bound, "limit of 524288 bits");
}

#[test]
fn a_higher_level_has_less_precision() {
    // PARI found this basis of the 13-torsion. The limit is 2^26/13^2.
    let points = [[[1851], [1]], [[3613], [23848]]];
    let lower = json!({
        "model": [["-16"], ["16"]], "gamma": [1, 2], "q": 311533, "root": 0,
        "torsion": {"modulus": [0, 1], "twist": [302703], "points": points},
        "function": [term(1, [0, 1, 1])], "values": [["1".repeat(2_000)]],
    });
    empty()
        .at_level(13)
        .with("/most", 1)
        .with("/lower", lower)
        .is_past_limit(Bound, "limit of 397093 bits");
}
