//! Forged comparisons. Their fibres go through the checks of `fibres.rs`.

use serde_json::json;

use super::*;
use crate::Step::{Obligations, Pair, Pearls, Reduction};

/// Its records: -3 and -3r, -7 and -7, -7 = -163 mod 7; -3r = -67 mod 11; -7 and -8 mod 2^31 - 1.
const FILE: &str = "comparisons-p5.json";

/// Keeps one record alone, and edits it.
#[track_caller]
fn forged(index: usize, step: Step, words: &str, edit: impl FnOnce(&mut Value)) {
    rejects(FILE, step, words, |v| {
        v["records"] = json!([v["records"][index]]);
        edit(&mut v["records"][0]);
    });
}

#[test]
fn records() {
    rejects(FILE, Obligations, "no records", |v| {
        v["records"] = json!([])
    });
    rejects(FILE, Obligations, "do not increase", |v| {
        repeat_last(&mut v["records"])
    });
    for l in [0, 1, 4, 5, 49] {
        forged(1, Obligations, "l is not a prime", |r| r["l"] = json!(l));
    }
    past_limit(FILE, Obligations, "l is past", |v| {
        v["records"][4]["l"] = json!(1_u32 << 31)
    });
}

#[test]
fn points() {
    for points in [["-4", "-7"], ["-7", "-11"], ["-7", "-7r"], ["-7", "-23"]] {
        forged(1, Obligations, "not a rational CM point", |r| {
            r["points"] = json!(points)
        });
    }
    rejects("comparisons-p13.json", Obligations, "-3r is not", |v| {
        v["records"][0]["points"][0] = json!("-3r")
    });
    forged(4, Obligations, "not in order", |r| {
        list(&mut r["points"]).reverse()
    });
}

#[test]
fn verdicts() {
    for index in 0..5 {
        forged(index, Pair, "opposite", |r| {
            r["equal"] = json!(r["equal"] == false)
        });
    }
    forged(2, Reduction, "j-invariants", |r| {
        (r["j"][1], r["fibre"], r["equal"]) = (json!(0), json!(null), json!(false))
    });
    forged(2, Obligations, "their fibre", |r| {
        (r["fibre"], r["equal"]) = (json!(null), json!(false))
    });
    forged(2, Obligations, "their fibre", |r| {
        r["fibre"]["l"] = json!(u32::MAX)
    });
    forged(2, Obligations, "their fibre", |r| {
        r["fibre"]["j"] = json!(0)
    });
    forged(4, Obligations, "their fibre", |r| {
        r["fibre"] = original(FILE)["records"][2]["fibre"].take()
    });
    forged(2, Obligations, "not the CM points", |r| {
        r["points"][0] = json!("-8")
    });
    forged(2, Pearls, "not the kernel", |r| {
        list(&mut r["fibre"]["pearls"]).swap(0, 1)
    });
    forged(2, Pair, "left out", |r| {
        (r["fibre"]["pairs"][0]["collision"], r["equal"]) = (json!(null), json!(false))
    });
}

#[test]
fn a_point_meets_itself_mod_5_without_a_classification() {
    let mut file = original("comparisons-p3.json");
    file["records"] =
        json!([{"l": 5, "points": ["-7", "-7"], "j": [0, 0], "equal": true, "fibre": null}]);
    mutation::prove(&file).unwrap();
}
