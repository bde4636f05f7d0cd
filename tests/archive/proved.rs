//! `--cert` says what it proved, and what it left out.

use std::process::Output;

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::Desk;

fn run(desk: &Desk, line: &str) -> Output {
    let mut command = desk.command(&format!("{line} --cert proof"));
    command.output().unwrap()
}

/// The exit status, and the `certificate` of the JSON. Standard error must have all its sentences.
#[track_caller]
fn certificate(desk: &Desk, line: &str) -> (i32, Value) {
    let output = run(desk, &format!("{line} --json"));
    let objects = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let objects: Vec<Value> = objects.map(Result::unwrap).collect();
    let certificate = objects.last().expect(line)["certificate"].clone();
    let manifest = desk.files("proof").remove("SHA256SUMS");
    let digest = manifest.map(|bytes| format!("{:x}", Sha256::digest(bytes)));
    assert_eq!(certificate["digest"], json!(digest), "{line}");
    let text = String::from_utf8(output.stderr).unwrap();
    for key in ["proved", "not_proved"] {
        for sentence in certificate[key].as_array().expect(line) {
            assert!(text.contains(sentence.as_str().unwrap()), "{line}: {text}");
        }
    }
    (output.status.code().unwrap(), certificate)
}

/// The list must have this text, and be empty if the text is.
#[track_caller]
fn assert_says(sentences: &Value, text: &str) {
    assert!(sentences.to_string().contains(text), "{sentences}");
    assert_eq!(*sentences == json!([]), text.is_empty(), "{sentences}");
}

#[test]
fn every_command_says_what_is_proved_and_what_is_not() {
    for (line, status, proved, not_proved) in [
        ("count --p 13 --q 47", 0, "exactly 66 points over F_47", ""),
        ("count --p 5 --q 7 --fibres", 0, "above j = 6", ""),
        (
            "fibre --p 5 --l 13 --j 5 --all",
            0,
            "-8 = -163",
            "not rational",
        ),
        (
            "fibre --p 5 --l 13 --curve [1,1,1,3,4]",
            0,
            "[1, 1, 1, 3, 4]",
            "short model",
        ),
        ("points --p 5 --l 11", 0, "exactly 12 points", "cusps"),
        ("points --p 7 --l 11,13", 0, "exactly 14 points", ""),
        ("reduce --p 5 --l 13 cm:-67", 0, "exactly 4 points", "trace"),
        (
            "compare --p 5 --l 7 cm:-7 cm:-163",
            0,
            "equal mod 7",
            "necklaces",
        ),
        (
            "compare --p 5 --l 11 cm:-23 cm:-103",
            0,
            "l = 11",
            "common points",
        ),
        ("intersect --p 5 cm:-23 cm:-103", 0, "l = 11", "exponents"),
        ("intersect --p 5", 0, "meet, in 45 cases", "exponents"),
        ("compute --p 3 [-3,6]", 0, "f and R", ""),
        ("compute --p 3 [-3,6] --kernels", 0, "f and R", "kernel"),
        ("compute --p 5 [0,-10]", 0, "exactly 2 points", "formulas"),
        ("compute --p 7 [0,0,1,-1,0]", 1, "no point over Q", ""),
        ("compute --p 11 cm:-3r", 1, "exactly 1 point", "cm:-3r"),
        ("reduce --p 11 --l 5 cm:-7", 1, "", "no such point"),
        ("compare --p 11 --l 5 cm:-4 cm:-7", 1, "", "no such point"),
        ("intersect --p 11 cm:-4 cm:-7", 1, "", "no such point"),
        (
            "compute --p 5 --field a^2-5 j:46",
            1,
            "no point over Q[x]/(x^2 - 5)",
            "",
        ),
    ] {
        let (code, certificate) = certificate(&Desk::new(), line);
        assert_eq!(code, status, "{line}");
        assert_says(&certificate["proved"], proved);
        assert_says(&certificate["not_proved"], not_proved);
    }
}

#[test]
fn the_older_claims_of_the_archive_are_not_repeated() {
    let desk = Desk::new();
    desk.run("count --p 13 --q 5,47 --cert proof");
    let (_, certificate) = certificate(&desk, "count --p 13 --q 47");
    let sentence = "X_ns^+(13) has exactly 66 points over F_47, cusps included.";
    assert_eq!(certificate["proved"], json!([sentence]));
}

/// This j has CM by -4123, in which 13 is inert. Both its witnesses are past their limits.
#[test]
#[ignore = "slow"]
fn slow_a_point_that_is_not_proved_is_printed_with_status_2() {
    let field = "a^8-25*a^6-16*a^4+607*a^2+9";
    let j = "-28809121461913809800998923220425541512378326534552862450823425260733741312919142400*a^7\
        -143032232480084036061871456282864767213927624235767815974312569114414898397496729600*a^\
        6+10098102343397170425012077383373674324650574616382789944854034112450921107213107200*a^\
        5+50135306066098831943778446885848153319700682579372365118529524389148177972434124800*a^\
        4+709858939997843543686862306977119193753738398811139065269041149257159455862983884800*a\
        ^3+3524325067255719582552928206414794255222612557868868603460881295176485136826735411200\
        *a^2+10518764179451115664310019184550693029426289296234511911955866403112351317435596800\
        *a+52223818262123634879309407058454304771370828237646950920198374039064365382561587200";
    let desk = Desk::new();
    let output = run(&desk, &format!("compute --p 13 --field {field} j:{j}"));
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stdout.starts_with(b"1 rational"));
    let text = String::from_utf8(output.stderr).unwrap();
    assert!(
        text.ends_with("the partial proof is kept in proof\n"),
        "{text}"
    );
    let claim = &desk.proved("proof").rational_points[0];
    assert_eq!([claim.least, claim.most], [0, 1]);
}

#[test]
fn a_scan_counts_the_rows_that_are_not_proved() {
    let desk = Desk::new();
    // A cube has a point for p = 3, but this one is too high for the search.
    desk.write(
        "table",
        "label,j\nhigh,(10^500+1)^3\nlow,8\nagain,(10^500+1)^3\n",
    );
    let (status, certificate) = certificate(&desk, "scan --p 3,5 table");
    assert_eq!(status, 2);
    assert_says(
        &certificate["proved"],
        "high\\\", X(Q) has 0 to 1 points for p = 3. The number is left open",
    );
    assert_says(&certificate["not_proved"], "2 of the 3 rows");
    assert_says(&certificate["not_proved"], "line 2, line 4.");
    assert_eq!(desk.proved("proof").rational_points.len(), 4);
}

#[test]
fn a_script_is_the_same_with_a_proof() {
    let desk = Desk::new();
    let line = "compute --p 3 [-3,6] --format gp";
    assert_eq!(run(&desk, line).stdout, desk.run(line).as_bytes());
}
