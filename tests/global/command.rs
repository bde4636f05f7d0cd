//! `necklace compute`, as a user runs it.

use std::process::Command;

use serde_json::{Value, json};

/// The exit status, standard output and standard error.
pub fn compute(arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_necklace"))
        .arg("compute")
        .args(arguments)
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

#[test]
fn huge_numbers_are_printed_only_on_request() {
    let longest = |extra: &[&str]| {
        let (status, out, _) = compute(&[&["--p", "13", "cm:-67"], extra].concat());
        assert!(status == 0 && out.starts_with("1 rational necklace for p = 13\n"));
        out.lines().map(str::len).max().unwrap()
    };
    assert!(longest(&[]) < 100);
    for flag in ["--full", "--quotients", "--kernels"] {
        assert!(longest(&[flag]) > 1000, "{flag}");
    }
}

#[test]
fn json_holds_the_exact_answer() {
    let answer: Value =
        serde_json::from_str(&compute(&["--p", "3", "[-3,6]", "--json"]).1).unwrap();
    let [necklace] = &answer["necklaces"].as_array().unwrap()[..] else {
        panic!("{answer}")
    };
    // PARI: Vecrev(subst(polmodular(3), y, -216)), and ellap(ellinit([-3,6]), 5).
    let phi = [
        "-400750854235532216561664",
        "2022343860186435557376",
        "-1348743918013056",
        "382188384",
        "1",
    ];
    assert_eq!(necklace["polynomial"], json!(phi));
    assert_eq!(
        necklace["auxiliary_prime"],
        json!({"q": 5, "root": null, "trace": -1, "is_turn": true})
    );
    assert_eq!(
        (&answer["j"], &necklace["d"]),
        (&json!("-216"), &json!("-1"))
    );
}

#[test]
fn refusals_name_their_cause() {
    let rows: [(&[&str], i32, &str); 11] = [
        (&["--p", "7", "[0,0,1,-1,0]"], 1, "lies in no normaliser"),
        (&["--p", "11", "cm:-7"], 1, "inert"),
        (&["--p", "11", "j:-3375"], 1, "inert"),
        (&["--p", "5", "j:1728"], 1, "no twist"),
        (&["--p", "5", "--field", "a^2 - 9", "j:a"], 2, "reducible"),
        (&["--p", "5", "--field", "a^13 - 2", "j:a"], 2, "limit"),
        (&["--p", "211", "j:5"], 2, "past the limit of 199"),
        (&["--p", "3", "j:2^5000"], 2, "past the limit of 4096"),
        (&["--p", "101", "j:2^500"], 2, "degree * p^2 * height"),
        (
            &["--p", "47", "--field", "a^12 - a + 1", "cm:-28"],
            2,
            "partial sums",
        ),
        (&["--p", "5", "--gamma", "0,2", "j:1875"], 2, "gamma"),
    ];
    for (arguments, expected, cause) in rows {
        let (status, out, err) = compute(arguments);
        assert!(
            status == expected && out.is_empty() && err.contains(cause),
            "{arguments:?}: {status} {err}"
        );
    }
}

#[test]
fn certificates_add_up_to_one_accepted_archive() {
    let dir = tempfile::tempdir().unwrap();
    let path = dir.path().join("proof");
    let certify =
        |arguments: &[&str]| compute(&[arguments, &["--cert", path.to_str().unwrap()]].concat());
    // These have a proved number of points, but no claim of a full normaliser over Q.
    let counted: [&[&str]; 3] = [
        &["--p", "5", "[0,0,1,-71250,-7272344]"],
        &["--p", "5", "--field", "a^2 + 1", "j:1875"],
        &["--p", "47", "cm:-28"],
    ];
    for arguments in counted {
        let (status, _, err) = certify(arguments);
        assert!(status == 0 && err.contains("accepts"), "{err}");
    }
    for [p, curve] in [
        ["3", "[-3,6]"],
        ["7", "[0,-1,1,-10158,804091]"],
        ["5", "cm:-67"],
    ] {
        let (status, _, err) = certify(&["--p", p, curve]);
        assert!(status == 0 && err.contains("accepts"), "{err}");
    }
    let statement: Value =
        serde_json::from_slice(&std::fs::read(path.join("statement.json")).unwrap()).unwrap();
    let claims = statement["necklaces"].as_array().unwrap();
    assert_eq!(claims.len(), 3);
    assert_eq!(statement["rational_points"].as_array().unwrap().len(), 6);
    assert_eq!(
        claims[1],
        json!({"p": 5, "j": "-147197952000", "gamma": [1, 2], "d": "-67"})
    );
}
