//! Each file has one meaning, and decoding it takes bounded memory.

use std::fs;

use necklace_check::ErrorKind::{Malformed, PastLimit};
use necklace_check::format::{Certificate, Encoding, decode_statement};
use necklace_check::{ErrorKind, Step};
use serde_json::{Value, json};

use crate::common::{STATEMENT, original, refused, source};
use crate::draft::Draft;

#[track_caller]
fn json_refused(text: &str, kind: ErrorKind, words: &str) {
    refused(
        Certificate::decode(text.as_bytes(), Encoding::Json),
        kind,
        Step::Decoding,
        words,
    );
}

#[track_caller]
fn binary_refused(bytes: &[u8], kind: ErrorKind, words: &str) {
    refused(
        Certificate::decode(bytes, Encoding::Bincode),
        kind,
        Step::Decoding,
        words,
    );
}

const EMPTY: &str = r#"{"format":"necklace/counts","version":1,"p":5,"records":[]}"#;
const EMPTY_BINARY: &[u8] = b"\x0Fnecklace/counts\x01\x05\x00";

#[test]
fn an_empty_file_is_the_same_in_both_encodings() {
    let empty = Certificate::decode(EMPTY.as_bytes(), Encoding::Json).unwrap();
    assert_eq!(
        Certificate::decode(EMPTY_BINARY, Encoding::Bincode).unwrap(),
        empty
    );
}

/// The JSON pointer of one object of each shape.
fn objects(value: &Value) -> Vec<String> {
    let shapes = crate::mutation::places(value).into_values();
    shapes
        .filter_map(|places| {
            places
                .into_iter()
                .find(|place| value.pointer(place).unwrap().is_object())
        })
        .collect()
}

#[test]
fn every_object_refuses_unknown_repeated_and_missing_keys() {
    for name in [
        "v1/json/statement.json",
        "v1/json/curves.json",
        "v1/json/comparisons-p5.json",
        "v1/json/counts-p3.json",
        "v1/json/necklaces-p3.json",
        "v2/json/statement.json",
        "v2/json/classification.json",
        "v3/json/statement.json",
        "v3/json/fibres-p5.json",
        "v3/json/rational_points-p3.json",
        "v3/json/meetings-p5.json",
        "v4/json/statement.json",
        "v4/json/rational_points-p11.json",
        "v4/json/endomorphisms.json",
    ] {
        let file = original(name);
        let is_statement = name.ends_with(STATEMENT);
        let decode = |place: &str, object: String| {
            let mut file = file.clone();
            *file.pointer_mut(place).unwrap() = json!("@");
            let text = file.to_string().replace("\"@\"", &object);
            match is_statement {
                true => decode_statement(text.as_bytes()).map(drop),
                false => Certificate::decode(text.as_bytes(), Encoding::Json).map(drop),
            }
        };
        for place in objects(&file) {
            let object = file.pointer(&place).unwrap();
            let with = |key: &str, value: &Value| {
                format!("{{\"{key}\":{value},{}", &object.to_string()[1..])
            };
            refused(
                decode(&place, with("skip", &json!(true))),
                Malformed,
                Step::Decoding,
                "unknown field",
            );
            for (key, value) in object.as_object().unwrap() {
                refused(
                    decode(&place, with(key, value)),
                    Malformed,
                    Step::Decoding,
                    "duplicate field",
                );
                let mut fewer = object.clone();
                fewer.as_object_mut().unwrap().remove(key);
                if !is_statement || place.starts_with("/classification") {
                    refused(
                        decode(&place, fewer.to_string()),
                        Malformed,
                        Step::Decoding,
                        "missing field",
                    );
                }
            }
        }
    }
}

#[test]
fn no_file_may_be_cut_short_or_run_on() {
    for (name, encoding) in [
        ("v1/json/counts-p3.json", Encoding::Json),
        ("v1/bincode/counts-p3.bin", Encoding::Bincode),
    ] {
        let bytes = fs::read(source(name)).unwrap();
        let whole = if encoding == Encoding::Json {
            bytes.trim_ascii_end()
        } else {
            &bytes
        };
        for length in (0..whole.len()).rev().step_by(whole.len() / 100) {
            refused(
                Certificate::decode(&whole[..length], encoding),
                Malformed,
                Step::Decoding,
                "",
            );
        }
        refused(
            Certificate::decode(&[whole, b"0"].concat(), encoding),
            Malformed,
            Step::Decoding,
            "trailing",
        );
    }
}

#[test]
fn limits_are_inclusive() {
    let mut file = original("v1/json/necklaces-p3.json");
    file["records"][0]["d"] = json!("1".repeat(20_000));
    Certificate::decode(file.to_string().as_bytes(), Encoding::Json).unwrap();

    let record = r#"{"q":7,"count":0,"fibres":[],"traces":[],"scalars":[]}"#;
    let records = |n| EMPTY.replace("[]", &format!("[{}]", vec![record; n].join(",")));
    Certificate::decode(records(2500).as_bytes(), Encoding::Json).unwrap();

    // Whatever a file is called, its size is held to the limit for what it holds.
    let padded = |length| [EMPTY_BINARY, &vec![0; length - EMPTY_BINARY.len()]].concat();
    binary_refused(&padded(3 << 20), Malformed, "trailing");
    binary_refused(&padded((3 << 20) + 1), PastLimit, "bytes");
}

#[test]
fn a_bad_value_has_the_same_message_in_binary() {
    let bytes = b"\x14necklace/comparisons\x01\x05\x01\x07\x017";
    let error = Certificate::decode(bytes, Encoding::Bincode).unwrap_err();
    assert!(
        error
            .message
            .ends_with("7 is not the name of a CM point in reduced form")
    );
}

#[test]
fn the_number_of_values_is_limited() {
    json_refused(&",".repeat((1 << 25) + 1), PastLimit, "33554432 values");
}

#[test]
fn a_message_cannot_steer_the_terminal() {
    let error = Certificate::decode(b"\x04\x1B[2J\x01", Encoding::Bincode).unwrap_err();
    assert_eq!(
        (error.message.as_str(), error.exit_code()),
        ("unknown format `?[2J`", 2)
    );
}

/// The format lets a checker call this name malformed or false, so the corpus cannot hold it.
#[test]
fn a_name_is_not_read_mod_256() {
    let edits = "take v1/json/curves.json; take v1/json/comparisons-p3.json 0; state";
    let draft = Draft::new(edits).then(r#"set points/1 "-263""#);
    let error = draft.audit().unwrap_err();
    assert!(error.to_string().contains("-263"), "{error}");
}
