//! With `--json`, "no such object" is an object too.

use serde_json::{Value, json};

use crate::cli::run_in;

#[test]
fn the_reason_comes_with_its_witness() {
    // The curve 37a1 has a_5 = -2, and 4 - 20 is a square mod 13.
    let frobenius = json!({
        "kind": "frobenius", "point": "[0, 0, 1, -1, 0]", "field": "Q", "curve": "[0, 0, 1, -1, 0]",
        "our_model": false, "q": 5, "root": null, "trace": -2,
    });
    let not_inert = |point: &str, d: i64, symbol: i32| json!({"kind": "not_inert", "point": point, "discriminant": d, "symbol": symbol});
    let orbit = json!({"kind": "orbit", "point": "cm:-3r", "necklaces": 6});
    for (line, witness) in [
        ("compute --p 13 [0,0,1,-1,0] --json", frobenius.clone()),
        (
            "compute --p 13 [0,0,1,-1,0] --format json",
            frobenius.clone(),
        ),
        ("reduce --p 13 --l 5 [0,0,1,-1,0] --json", frobenius.clone()),
        ("compare --p 13 --l 5 cm:-7 [0,0,1,-1,0] --json", frobenius),
        (
            "compute --p 3 cm:-3r --json",
            json!({"kind": "computation"}),
        ),
        ("compute --p 11 cm:-7 --json", not_inert("cm:-7", -7, 1)),
        (
            "reduce --p 23 --l 5 cm:-23 --json",
            not_inert("cm:-23", -23, 0),
        ),
        (
            "compare --p 11 --l 5 cm:-4 cm:-7 --cert proof --json",
            not_inert("cm:-7", -7, 1),
        ),
        (
            "intersect --p 11 cm:-4 j:-3375 --json",
            not_inert("j:-3375", -7, 1),
        ),
        (
            "intersect --p 3 cm:-4 cm:-8 --json",
            not_inert("cm:-8", -8, 1),
        ),
        ("reduce --p 11 --l 5 cm:-3r --json", orbit),
        ("compute --p 13 j:0 --json", json!({"kind": "computation"})),
    ] {
        let output = run_in(tempfile::tempdir().unwrap().path(), line);
        assert_eq!(output.status.code(), Some(1), "{line}");
        let object: Value = serde_json::from_slice(&output.stdout).expect(line);
        assert_eq!(object["witness"], witness, "{line}");
        let reason = object["reason"].as_str().unwrap();
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(reason),
            "{line}"
        );
    }
}

/// Sage's curve with j = 5 has a_7 = -2, and the program's is a twist of it.
#[test]
fn a_trace_on_our_own_model_is_marked() {
    let line = "compute --p 5 EllipticCurve(j=5) --json";
    let output = run_in(&std::env::temp_dir(), line);
    let object: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(object["witness"]["our_model"], true);
    assert!(String::from_utf8_lossy(&output.stderr).contains("the model is ours"));
}
