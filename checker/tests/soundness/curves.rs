//! Forged CM curves, endomorphisms and factorisations.

use serde_json::json;

use super::*;
use crate::Step::{Curves, Endomorphism, Factorisation};

fn curve(file: &mut Value, d: i32) -> &mut Value {
    find(&mut file["curves"], |curve| curve["d"] == d)
}

fn psi(file: &mut Value, d: i32) -> &mut Value {
    &mut curve(file, d)["endomorphisms"][0]
}

#[test]
fn models() {
    rejects(CURVES, Curves, "13 discriminants", |v| {
        pop(&mut v["curves"])
    });
    rejects(CURVES, Curves, "13 discriminants", |v| {
        list(&mut v["curves"]).swap(2, 3)
    });
    rejects(CURVES, Curves, "singular", |v| {
        curve(v, -7)["model"] = json!(["0", "0"])
    });
    rejects(CURVES, Curves, "singular", |v| {
        curve(v, -7)["model"] = json!(["-3", "2"])
    });
    let error = rejects(CURVES, Curves, "not the invariant", |v| {
        add(&mut curve(v, -8)["j"], 1)
    });
    assert!(
        error
            .to_string()
            .starts_with("curves.json: D = -8, step `curves`: ")
    );
    rejects(CURVES, Curves, "[0, 1] or [1, 0]", |v| {
        curve(v, -3)["model"][1] = json!("2")
    });
    rejects(CURVES, Curves, "[0, 1] or [1, 0]", |v| {
        curve(v, -4)["model"][0] = json!("-1")
    });
}

#[test]
fn the_curve_of_a_larger_order_cannot_stand_in() {
    // y^2 = x^3 + 1 has the endomorphism sqrt(-3), which generates the order of discriminant -12.
    let kernel = json!([["0", "0"], ["1", "0"]]);
    rejects(CURVES, Curves, "same j-invariant", |v| {
        *curve(v, -12) = json!({"d": -12, "j": "0", "model": ["0", "1"],
            "endomorphisms": [{"degree": 3, "alpha": ["0", "1/2"], "kernel": kernel}]});
    });
}

#[test]
fn one_curve_cannot_stand_for_another() {
    rejects(CURVES, Endomorphism, "not an endomorphism", |v| {
        for key in ["j", "model"] {
            curve(v, -7)[key] = curve(v, -28)[key].clone();
        }
    });
}

#[test]
fn degrees_cover_every_l() {
    for degrees in [
        &[][..],
        &[4],
        &[3, 7],
        &[7, 5],
        &[5, 5],
        &[5, 15],
        &[5, 25],
        &[9, 15],
        &[5, 7, 11],
    ] {
        rejects(CURVES, Endomorphism, "increasing and coprime", |v| {
            let entry = |n| json!({"degree": n, "alpha": ["0", "0"], "kernel": []});
            curve(v, -3)["endomorphisms"] = degrees.iter().map(entry).collect();
        });
    }
}

#[test]
fn multipliers() {
    for alpha in [
        ["1/2", "1"],
        ["1/2", "-1/2"],
        ["-1/2", "1/2"],
        ["1/4", "1/2"],
    ] {
        rejects(CURVES, Endomorphism, "alpha is not", |v| {
            psi(v, -7)["alpha"] = json!(alpha)
        });
    }
    rejects(CURVES, Endomorphism, "not the norm", |v| {
        psi(v, -7)["alpha"][0] = json!("3/2")
    });
    rejects(CURVES, Endomorphism, "not the norm", |v| {
        psi(v, -7)["degree"] = json!(3)
    });
    rejects(CURVES, Endomorphism, "neither 2 nor odd", |v| {
        (psi(v, -16)["degree"], psi(v, -16)["alpha"][0]) = (json!(4), json!("0"));
    });
}

#[test]
fn kernels() {
    rejects(CURVES, Endomorphism, "not monic", |v| {
        repeat_last(&mut psi(v, -7)["kernel"])
    });
    rejects(CURVES, Endomorphism, "not monic", |v| {
        psi(v, -7)["kernel"] = json!([])
    });
    for part in [0, 1] {
        rejects(CURVES, Endomorphism, "not monic", |v| {
            add(&mut psi(v, -7)["kernel"][1][part], 1)
        });
        for d in [-7, -11, -19] {
            rejects(CURVES, Endomorphism, "not an endo", |v| {
                add(&mut psi(v, d)["kernel"][0][part], 1)
            });
        }
    }
    // The kernel of the conjugate of alpha is a true kernel, with the right codomain.
    rejects(CURVES, Endomorphism, "not an endomorphism", |v| {
        let entry = &mut psi(v, -7)["kernel"][0][1];
        *entry = json!((-typed::<crate::format::Rational>(entry).0).to_string());
    });
}

#[test]
fn factorisations() {
    // j(-3) - j(-4) is -2^6 3^3.
    for (factors, words) in [
        (
            json!([[2, 6]]),
            "the factor 27 of the difference is left out",
        ),
        (json!([[2, 6], [3, 2]]), "left out"),
        (json!([[2, 6], [27, 1]]), "27 is not a prime"),
        (json!([[1, 1], [2, 6], [3, 3]]), "1 is not a prime"),
        (json!([[0, 1], [2, 6], [3, 3]]), "0 is not a prime"),
        (json!([[3, 3], [2, 6]]), "do not increase"),
        (json!([[2, 3], [2, 3], [3, 3]]), "do not increase"),
        (json!([[2, 6], [3, 3], [5, 0]]), "is zero"),
        (json!([[2, 6], [3, u32::MAX]]), "not a divisor"),
    ] {
        let error = rejects(CURVES, Factorisation, words, |v| {
            v["differences"][0]["factors"] = factors
        });
        assert_eq!(error.d.as_deref(), Some("-3 and -4"));
    }
    rejects(CURVES, Factorisation, "78 pairs", |v| {
        pop(&mut v["differences"])
    });
}

#[test]
fn limits_are_inclusive() {
    let digits = |n| json!("1".repeat(n));
    rejects(CURVES, Curves, "not the invariant", |v| {
        curve(v, -3)["j"] = digits(1000)
    });
    past_limit(CURVES, Curves, "1000 characters", |v| {
        curve(v, -3)["j"] = digits(1001)
    });
    past_limit(CURVES, Curves, "1000 characters", |v| {
        psi(v, -7)["kernel"][0][0] = digits(1001)
    });
    rejects(CURVES, Endomorphism, "coprime", |v| {
        psi(v, -3)["degree"] = json!(64)
    });
    past_limit(CURVES, Endomorphism, "limit of 64", |v| {
        psi(v, -3)["degree"] = json!(65)
    });
    let kernel = |n: u128| json!([format!("1/{n}"), "0"]);
    rejects(CURVES, Endomorphism, "not an endo", |v| {
        psi(v, -7)["kernel"][0] = kernel((1 << 64) - 1)
    });
    past_limit(CURVES, Endomorphism, "denominator", |v| {
        psi(v, -7)["kernel"][0] = kernel(1 << 64)
    });
}
