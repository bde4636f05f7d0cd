//! A reader's own statement is judged row by row, and by its meaning.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use necklace_check::Verdict::{self, False, Follows, IllFormed, NotProved};
use necklace_check::format::decode_own_statement;
use necklace_check::{Archive, Audit, Judgement};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::common::{MANIFEST, audit, original, source};

fn judge(own: &str) -> Judgement {
    static PAPER: LazyLock<Audit> = LazyLock::new(|| audit(&source("certs")).unwrap());
    PAPER
        .judge(&decode_own_statement(own.as_bytes()).unwrap())
        .unwrap()
}

fn verdicts(own: impl ToString) -> Vec<Verdict> {
    judge(&own.to_string())
        .rows
        .iter()
        .map(|row| row.verdict)
        .collect()
}

fn for_seven(collisions: Value) -> Value {
    json!({"injectivity": {"primes": [7], "collisions": collisions}})
}

#[test]
fn the_papers_eight_collisions_are_said_to_be_those_of_heegner_points() {
    let collisions = original("certs/statement.json")["injectivity"]["collisions"].take();
    let mut own =
        json!({"injectivity": {"primes": [], "all_primes": true, "collisions": collisions}});
    let narrow = judge(&own.to_string());
    assert!(narrow.follows() && narrow.rows.len() == 9);
    assert!(
        narrow.rows[8]
            .claim
            .contains("says nothing of the point -3r")
    );

    own["injectivity"]["ramified_collisions"] = json!([]);
    let wide = judge(&own.to_string());
    assert_eq!(wide.rows[0].verdict, False);
    assert!(
        wide.rows[0]
            .reason
            .as_ref()
            .unwrap()
            .contains("-3r and -67 mod 11 for p = 5")
    );
}

/// The collisions are those of `collisions.tsv`, and j(-8) = 8000 and j(-67) = -5280^3.
#[test]
fn a_true_row_is_not_called_false() {
    let mut rows = json!([
        {"p": 7, "l": 5, "j": 8000, "points": [-8, -163]},
        {"p": 7, "l": 13, "j": -147_197_952_000_i64, "points": ["\u{2212}67", "-163"]},
        {"p": 7, "l": 5, "j": 0, "points": ["-3r", "-43"]},
    ]);
    assert_eq!(verdicts(for_seven(rows.clone())), [Follows; 4]);
    rows[0]["j"] = json!(8001);
    assert_eq!(
        verdicts(for_seven(rows)),
        [False, Follows, Follows, Follows]
    );

    let mut table = original("certs/statement.json")["classification"].take();
    let family = json!({"p": 5, "l": 2, "points": ["-3", "-12"]});
    table["sporadic"].as_array_mut().unwrap().push(family);
    assert!(judge(&json!({"classification": table}).to_string()).follows());
}

#[test]
fn false_rows_come_first() {
    let own = json!({
        "counts": [{"p": 13, "q": 47, "count": 66}, {"p": 13, "q": 101, "count": 1}, {"p": 13, "q": 47, "count": 67}],
        "meetings": [{"p": 5, "points": [-8, -163], "primes": [5, 13]}],
    });
    assert_eq!(verdicts(&own), [False, IllFormed, NotProved, Follows]);
    let text = judge(&own.to_string()).to_string();
    assert!(
        text.contains("FALSE            X_ns^+(13) has exactly 67 points"),
        "{text}"
    );
    assert_eq!(verdicts("{}"), [IllFormed]);
}

/// For p = 5 there are two points above j = 0 in F_2, by `fibres-over-any-field.tsv`.
#[test]
fn a_whole_fibre_decides_its_count() {
    let row = |j, count| json!({"p": 5, "q": 2, "j": j, "count": count});
    let own = json!({"fibre_counts": [row(0, 2), row(1728, 2), row(0, 3)]});
    assert_eq!(verdicts(own), [False, Follows, Follows]);
}

#[test]
fn a_key_may_not_be_given_twice() {
    let own = br#"{"meetings": [{"p": 5, "points": [-8, -163], "primes": [], "primes": [13]}]}"#;
    assert!(decode_own_statement(own).is_err());
}

#[test]
fn a_residue_does_not_follow_without_the_curves() {
    let mut statement = original("v2/json/statement.json");
    statement.as_object_mut().unwrap().remove("comparisons");
    let forms = original("v2/json/classification.json");
    let mut files = BTreeMap::new();
    let mut manifest = String::new();
    for (name, value) in [
        ("statement.json", statement),
        ("classification.json", forms),
    ] {
        manifest += &format!("{:x}  {name}\n", Sha256::digest(value.to_string()));
        files.insert(name.to_owned(), value.to_string().into_bytes());
    }
    files.insert(MANIFEST.to_owned(), manifest.into_bytes());
    let by_forms = Archive::from_files(files).unwrap().audit(1).unwrap();
    let own = for_seven(json!([{"p": 7, "l": 5, "j": 3, "points": [-8, -163]}]));
    let own = decode_own_statement(own.to_string().as_bytes()).unwrap();
    let judgement = by_forms.judge(&own).unwrap();
    assert!(judgement.rows.iter().all(|row| row.verdict != Follows));
}

#[test]
fn a_slip_is_not_placed_in_a_text_that_the_reader_never_wrote() {
    let own = b"{\"comparisons\": [\n{\"p\": 5, \"l\": 7, \"points\": [-7, -8],\n\"equl\": true}]}";
    let message = decode_own_statement(own).unwrap_err().message;
    assert!(
        message.contains("equl") && !message.contains("line 1"),
        "{message}"
    );
}
