use std::{fs, path::Path};

use necklace_check::Archive;
use serde_json::{Value, json};

use crate::count::{count, run};

/// A file of an archive that the checker accepts.
fn accepted(dir: &Path, name: &str) -> Value {
    Archive::open(dir).unwrap().audit(1).unwrap();
    serde_json::from_slice(&fs::read(dir.join(name)).unwrap()).unwrap()
}

#[test]
fn counts_accumulate_in_one_archive() {
    let dir = tempfile::tempdir().unwrap();
    let cert = dir.path().to_str().unwrap();
    assert_eq!(count(&["--p", "13", "--q", "47", "--cert", cert]), "66\n");
    count(&["--p", "3", "--q", "5", "--fibres", "--cert", cert]);
    // For p = 3 the points above j are its cube roots.
    let fibres: Vec<Value> = (0..5)
        .map(|j| json!({"p": 3, "q": 5, "j": j, "count": 1}))
        .collect();
    let counts = json!([{"p": 3, "q": 5, "count": 6}, {"p": 13, "q": 47, "count": 66}]);
    let statement = accepted(dir.path(), "statement.json");
    assert_eq!(statement, json!({"counts": counts, "fibre_counts": fibres}));
}

#[test]
fn both_kinds_of_witness_are_accepted_and_do_not_depend_on_threads() {
    let digests = ["1", "3"].map(|threads| {
        let dir = tempfile::tempdir().unwrap();
        let cert = dir.path().to_str().unwrap();
        count(&[
            "--p",
            "3..13",
            "--l",
            "5..260",
            "--threads",
            threads,
            "--cert",
            cert,
        ]);
        let records = accepted(dir.path(), "counts-p13.json")["records"].to_string();
        assert!(records.contains(r#""scalar":true"#) && records.contains(r#""scalar":false"#));
        fs::read(dir.path().join("SHA256SUMS")).unwrap()
    });
    assert_eq!(digests[0], digests[1]);
}

#[test]
fn a_field_past_ten_thousand() {
    let dir = tempfile::tempdir().unwrap();
    count(&[
        "--p",
        "13",
        "--q",
        "10007",
        "--cert",
        dir.path().to_str().unwrap(),
    ]);
    assert_eq!(
        accepted(dir.path(), "statement.json")["counts"][0]["count"],
        10364
    );
}

#[test]
fn past_the_limits_nothing_is_written() {
    let dir = tempfile::tempdir().unwrap();
    let cert = dir.path().join("proof");
    for (p, q) in [
        ("13", "3"),
        ("13", "25"),
        ("13", "20011"),
        ("521", "47"),
        ("13", "5..9"),
    ] {
        let output = run(&["--p", p, "--q", q, "--cert", cert.to_str().unwrap()]);
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("prime q from 5 to 20000"));
        assert!(output.stdout.is_empty() && fs::read_dir(&dir).unwrap().next().is_none());
    }
}
