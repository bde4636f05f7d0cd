//! Each file has one meaning, and decoding it takes bounded memory.

use serde_json::json;

use super::*;
use crate::ErrorKind::{Malformed, PastLimit};
use crate::format::{Certificate, Encoding, Statement};
use crate::limits::{MAX_DIGITS, MAX_RECORDS, MAX_VALUES};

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

#[track_caller]
fn malformed(name: &str, words: &str, edit: impl FnOnce(&mut Value)) {
    let mut file = original(name);
    edit(&mut file);
    json_refused(&file.to_string(), Malformed, words);
}

const EMPTY: &str = r#"{"format":"necklace/counts","version":1,"p":5,"records":[]}"#;
const EMPTY_BINARY: &[u8] = b"\x0Fnecklace/counts\x01\x05\x00";

#[test]
fn headers() {
    let empty = Certificate::decode(EMPTY.as_bytes(), Encoding::Json).unwrap();
    assert_eq!(
        Certificate::decode(EMPTY_BINARY, Encoding::Bincode).unwrap(),
        empty
    );
    json_refused(
        r#"{"format":"necklace/other","version":4,"new":0}"#,
        Malformed,
        "newer",
    );
    binary_refused(b"\x0Fnecklace/counts\x04", Malformed, "newer");
    json_refused(
        &EMPTY.replace(":1,", ":0,"),
        Malformed,
        "no format version 0",
    );
    json_refused(
        &EMPTY.replace("counts", "other"),
        Malformed,
        "unknown format",
    );
    json_refused(
        r#"{"p":5,"records":[]}"#,
        Malformed,
        "missing field `format`",
    );
    json_refused("{\0\"\0", Malformed, "UTF-16");
    json_refused(&EMPTY.replace("\"p\"", r#""\u0070""#), Malformed, "escape");
}

/// The JSON pointer of one object of each shape.
fn objects(value: &Value) -> Vec<String> {
    let shapes = super::mutation::places(value).into_values();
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
    let old = [
        STATEMENT,
        CURVES,
        "comparisons-p5.json",
        "counts-p3.json",
        "necklaces-p3.json",
    ];
    for name in old
        .map(String::from)
        .into_iter()
        .chain([STATEMENT, "classification.json"].map(v2))
        .chain(
            [
                STATEMENT,
                "fibres-p5.json",
                "rational_points-p3.json",
                "meetings-p5.json",
            ]
            .map(v3),
        )
    {
        let file = original(&name);
        let is_statement = name.ends_with(STATEMENT);
        let decode = |place: &str, object: String| {
            let mut file = file.clone();
            *file.pointer_mut(place).unwrap() = json!("@");
            let text = file.to_string().replace("\"@\"", &object);
            match is_statement {
                true => Statement::decode(text.as_bytes()).map(drop),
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
fn lists_and_nulls_do_not_stand_in() {
    json_refused(
        &EMPTY.replace("[]", "[[7,8,[],[],[]]]"),
        Malformed,
        "a list stands",
    );
    json_refused(&EMPTY.replace("[]", "null"), Malformed, "expected a list");
    for (text, words) in [
        (r#"{"counts":[[5,7,8]]}"#, "a list stands"),
        ("[]", "a list stands"),
        (r#"{"injectivity":null}"#, "null"),
        (r#"{"classification":null}"#, "null"),
        (r#"{"counts":null}"#, "null"),
        (
            r#"{"injectivity":{"primes":[],"collisions":[],"ramified_collisions":null}}"#,
            "null",
        ),
    ] {
        refused(
            Statement::decode(text.as_bytes()),
            Malformed,
            Step::Decoding,
            words,
        );
    }
}

#[test]
fn values_have_one_spelling() {
    for p in [
        "5.0",
        "5e0",
        "05",
        "-5",
        "\"5\"",
        "4294967301",
        "18446744073709551621",
    ] {
        json_refused(&EMPTY.replace(":5,", &format!(":{p},")), Malformed, "");
    }
    for text in [
        "+1", "01", "-0", "1_0", " 1", "", "2/4", "3/1", "1/-2", "1/0", "0/5", "1.5",
    ] {
        malformed("necklaces-p3.json", "reduced form", |v| {
            v["records"][0]["j"] = json!(text)
        });
        malformed("necklaces-p3.json", "reduced form", |v| {
            v["records"][0]["d"] = json!(text)
        });
    }
    for text in ["7", "--7", "-07", "-7rr", "r-7", "-263", "-+7"] {
        malformed("comparisons-p3.json", "CM point", |v| {
            v["records"][0]["points"][0] = json!(text)
        });
    }
}

#[test]
fn no_file_may_be_cut_short_or_run_on() {
    for (name, encoding) in [
        ("json/counts-p3.json", Encoding::Json),
        ("bincode/counts-p3.bin", Encoding::Bincode),
    ] {
        let bytes = fs::read(frozen(name)).unwrap();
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
fn binary_numbers_are_shortest_and_lengths_are_not_believed() {
    binary_refused(
        b"\x0Fnecklace/counts\x01\xFB\x05\x00\x00",
        Malformed,
        "shortest form",
    );
    let huge = b"\xFD\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x0F";
    binary_refused(huge, PastLimit, "");
    // Strings of 2^26 and 2^27 + 1 bytes, on either side of the limit for one file.
    binary_refused(b"\xFC\x00\x00\x00\x04", Malformed, "cut short");
    binary_refused(
        b"\xFC\x01\x00\x00\x08",
        PastLimit,
        "a length is past the limit of 134217728 bytes",
    );
    binary_refused(b"\x0Fnecklace/counts\x01\x05", Malformed, "cut short");
    binary_refused(
        &[&b"\x0Fnecklace/counts\x01\x05"[..], huge].concat(),
        Malformed,
        "",
    );
    binary_refused(
        &[&b"\x0Fnecklace/counts\x01\x05\x01\x07\x08"[..], huge].concat(),
        Malformed,
        "",
    );
}

#[test]
fn limits_are_inclusive() {
    let nested = |depth| {
        format!(
            r#"{{"version":4,"format":"[[","x":{}{}}}"#,
            "[".repeat(depth),
            "]".repeat(depth)
        )
    };
    json_refused(&nested(15), Malformed, "newer");
    json_refused(&nested(16), PastLimit, "nesting");

    let mut file = original("necklaces-p3.json");
    file["records"][0]["d"] = json!("1".repeat(MAX_DIGITS));
    let Ok(Certificate::Necklaces(mut records)) =
        Certificate::decode(file.to_string().as_bytes(), Encoding::Json)
    else {
        panic!("a number at the limit is refused")
    };
    json_refused(
        &format!("{{\"{}\":0}}", "1".repeat(MAX_DIGITS + 1)),
        PastLimit,
        "a string",
    );
    records.records[0].d.0 *= 10;
    binary_refused(
        &Certificate::Necklaces(records).encode(Encoding::Bincode),
        PastLimit,
        "characters",
    );

    let record = r#"{"q":7,"count":0,"fibres":[],"traces":[],"scalars":[]}"#;
    let records = |n| EMPTY.replace("[]", &format!("[{}]", vec![record; n].join(",")));
    Certificate::decode(records(MAX_RECORDS).as_bytes(), Encoding::Json).unwrap();
    json_refused(&records(MAX_RECORDS + 1), PastLimit, "2500 entries");

    // Whatever a file is called, its size is held to the limit for what it holds.
    let padded = |length| [EMPTY_BINARY, &vec![0; length - EMPTY_BINARY.len()]].concat();
    binary_refused(&padded(3 << 20), Malformed, "trailing");
    binary_refused(&padded((3 << 20) + 1), PastLimit, "bytes");
}

#[test]
fn a_bad_value_has_the_same_message_in_binary() {
    let bytes = b"\x14necklace/comparisons\x01\x05\x01\x07\x017";
    let error = Certificate::decode(bytes, Encoding::Bincode).unwrap_err();
    assert_eq!(
        error.message,
        "7 is not the name of a CM point in reduced form"
    );
}

#[test]
fn the_number_of_values_is_limited() {
    assert_eq!(MAX_VALUES, 33_554_432);
    json_refused(&",".repeat(MAX_VALUES + 1), PastLimit, "values");
}

#[test]
fn a_message_cannot_steer_the_terminal() {
    let error = Certificate::decode(b"\x04\x1B[2J\x01", Encoding::Bincode).unwrap_err();
    assert_eq!(
        (error.message.as_str(), error.exit_code()),
        ("unknown format `?[2J`", 2)
    );
}

#[test]
fn the_words_of_a_file_do_not_decide_the_kind_of_refusal() {
    json_refused(
        &EMPTY.replace("\"p\"", "\"past the limit\""),
        Malformed,
        "unknown field",
    );
    malformed("necklaces-p3.json", "reduced form", |v| {
        v["records"][0]["j"] = json!("past the limit")
    });
    // Nor does a limit that was met outside the decoder.
    crate::format::Integer::try_from("1".repeat(MAX_DIGITS + 1)).unwrap_err();
    json_refused("{", Malformed, "EOF");
}
