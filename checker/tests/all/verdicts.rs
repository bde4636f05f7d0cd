//! True archives are accepted, and what the checker derives agrees with outside values.

use std::fs;
use std::ops::ControlFlow;
use std::sync::Mutex;

use necklace_check::format::{Certificate, Encoding, decode_statement, encode_statement};
use necklace_check::{Archive, Audit, ErrorKind, Step};
use serde_json::{Value, json};

use crate::common::{STATEMENT, audit, entries, original, refused, root, source, trust_and_tally};
use crate::corpus::Case;
use crate::draft::Draft;

/// The rows of a table that PARI/GP computed.
fn expected(name: &str) -> Vec<Vec<String>> {
    let text = fs::read_to_string(root().join("tests/expected").join(name)).unwrap();
    text.lines()
        .skip(1)
        .map(|line| line.split('\t').map(String::from).collect())
        .collect()
}

fn frozen(version: &str) -> Audit {
    audit(&source(version).join("json")).unwrap()
}

/// The text with its lines joined.
fn unwrapped(text: String) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// The place of a CM point in the order of the format.
fn rank(name: &str) -> (u32, bool) {
    let abs_d = name.trim_matches(['-', 'r']).parse().unwrap();
    (abs_d, name.ends_with('r'))
}

#[test]
fn the_archive_of_format_1_proves_what_pari_computes() {
    let mut collisions = [Vec::new(), Vec::new()];
    let mut pairs = [0, 0];
    let mut fibres = [0, 0];
    for row in expected("fibres-with-ramified-points.tsv") {
        let [p, l, j] = [0, 1, 2].map(|i| row[i].parse::<u32>().unwrap());
        let mut names = Vec::new();
        for class in row[4].split(' ') {
            let mut class = Vec::from_iter(class.split('='));
            class.sort_by_key(|name| rank(name));
            if let [first, second] = class[..] {
                let collision = json!({"p": p, "l": l, "j": j, "points": class});
                collisions[usize::from(first == "-3r")]
                    .push(((p, l, j, rank(first), rank(second)), collision));
            }
            names.extend(class);
        }
        let heegner = names.iter().filter(|&&name| name != "-3r").count();
        let others = names.iter().filter(|name| rank(name).0 != 3).count();
        pairs[0] += heegner * (heegner - 1) / 2;
        pairs[1] += (names.len() - heegner) * others;
        fibres[usize::from(heegner < 2)] += 1;
    }
    assert_eq!(collisions.each_ref().map(Vec::len), [8, 3]);

    let outcome = json!(frozen("v1"));
    let statement = &outcome["statement"];
    for (key, mut rows) in ["collisions", "ramified_collisions"]
        .into_iter()
        .zip(collisions)
    {
        rows.sort_by_key(|row| row.0);
        assert_eq!(
            statement["injectivity"][key],
            Value::from_iter(rows.into_iter().map(|row| row.1))
        );
    }
    for (key, number) in [
        ("pairs", pairs[0]),
        ("ramified_pairs", pairs[1]),
        ("fibres", fibres[0]),
        ("ramified_fibres", fibres[1]),
        ("certificates", 11),
        ("counts", 9),
        ("comparisons", 9),
        ("necklaces", 3),
    ] {
        assert_eq!(outcome["checked"][key], number, "{key}");
    }
    // These three curves have genus 0.
    for row in entries(&statement["counts"]) {
        assert_eq!(row["count"], row["q"].as_u64().unwrap() + 1);
    }
}

#[test]
fn the_archive_of_format_2_has_the_classification_of_pari() {
    let outcome = json!(frozen("v2"));
    let claim = &outcome["statement"]["classification"];
    let [families, sporadic] = ["families", "sporadic"].map(|key| entries(&claim[key]));
    let mut rows = Vec::from_iter(families.iter().chain(sporadic).map(|row| {
        let p = row.get("p").map_or("inert".into(), Value::to_string);
        let [first, second] = [0, 1].map(|i| row["points"][i].as_str().unwrap().to_owned());
        vec![p, row["l"].to_string(), first, second]
    }));
    let mut table = expected("collisions.tsv");
    rows.sort();
    table.sort();
    assert_eq!(rows, table);
    assert_eq!(families.len(), 4);
    assert_eq!(outcome["checked"]["forms"], 50);
}

#[test]
fn the_frozen_archives_keep_their_verdicts() {
    for version in ["v1", "v2", "v3", "v4"] {
        let theorem = fs::read_to_string(source(version).join("theorem.txt")).unwrap();
        let verdict = format!("{:#}", frozen(version));
        assert_eq!(trust_and_tally(&verdict), trust_and_tally(&theorem));
    }
}

/// The values are those of the frozen statements.
#[test]
fn the_long_verdict_states_each_row() {
    let verdict = format!("{:#}{:#}", frozen("v1"), frozen("v3"));
    let words = Vec::from_iter(verdict.split_whitespace()).join(" ");
    for sentence in [
        "exactly 8 collisions of Heegner points and 3 with -3r",
        "p = 5, l = 7, j = 6: -7 and -163",
        "X_ns^+(5) has exactly 8 points over F_7, cusps included.",
        "are -3 = -12 = -67 = -163, -3r = -8 = -27 = -43, with no other equality.",
        "X_ns^+(3) has exactly 1 point over Q[x]/(2*x^2 - 3) above j = 8.",
        "X_ns^+(5) has 0 to 1 points over Q[x]/(x^2 - 5) above j = 46.",
        "Above j = 110592/37, X(Q) has no point for p = 5.",
        "the CM divisors -23 and -103 of X_ns^+(5) meet exactly at l = 11.",
    ] {
        assert!(words.contains(sentence), "{sentence}: {verdict}");
    }
}

#[test]
fn a_deduction_names_the_further_theorems_that_it_needs() {
    let audit = Draft::new("take v3/json/curves.json; take v3/json/fibres-p5.json")
        .audit()
        .unwrap();
    let own = decode_statement(br#"{"counts": [{"p": 5, "q": 2, "count": 3}]}"#).unwrap();
    audit.implies(&own).unwrap();
    let names = |audit: &Audit| {
        Vec::from_iter(
            audit
                .judge(&own)
                .unwrap()
                .also_trusted
                .iter()
                .map(|row| row.name),
        )
    };
    assert_eq!(names(&audit), ["Cusps"]);
    assert!(names(&frozen("v1")).is_empty());
}

#[test]
fn rational_cm_points_meet_at_the_primes_that_pari_finds() {
    let table = expected("collisions.tsv");
    for (p, names) in [
        ("5", "-3 -3r -7 -8 -12 -27 -28 -43 -67 -163"),
        ("7", "-3r -4 -8 -11 -16 -43 -67 -163"),
    ] {
        let names = Vec::from_iter(names.split(' '));
        let mut records = Vec::new();
        for (i, &first) in names.iter().enumerate() {
            for &second in &names[i + 1..] {
                let rows = table
                    .iter()
                    .filter(|row| [p, "inert"].contains(&&*row[0]) && row[2..] == [first, second]);
                let mut primes = Vec::from_iter(rows.map(|row| row[1].parse::<u32>().unwrap()));
                primes.sort_unstable();
                records.push(json!({"points": [first, second], "primes": primes}));
            }
        }
        let edits = format!(
            "take v3/json/meetings-p{p}.json; set records {}",
            json!(records)
        );
        Draft::new(&edits).audit().unwrap();
    }
}

#[test]
fn bounds_that_differ_are_not_worded_as_a_count() {
    let outcome = Draft::new("take v3/json/rational_points-p5.json 0")
        .audit()
        .unwrap();
    for text in [format!("{outcome}"), format!("{outcome:#}")] {
        assert!(unwrapped(text).contains("has 0 to 1 points over"));
    }
}

#[test]
fn a_list_of_points_is_worded_with_what_it_rests_on() {
    let outcome = audit(&source("v3/point_lists")).unwrap();
    assert!(outcome.to_string().contains("exactly 5 points over F_4"));
    assert!(format!("{outcome:#}").contains("- Cusps."));
}

#[test]
fn a_refusal_does_not_repeat_a_long_number() {
    for name in [
        "records-q-is-not-a-prime",
        "records-do-not-increase",
        "records-do-not-increase-2",
    ] {
        let error = Case::named(&format!("rational_points-{name}"))
            .draft()
            .audit()
            .unwrap_err();
        assert!(error.message.len() < 200);
    }
}

#[test]
fn the_prime_is_called_q_whatever_the_file_is_called() {
    let forged = Draft::new("take v1/json/counts-p3.json 0; set count 0");
    let mut error = forged.audit().unwrap_err();
    error.file = None;
    assert!(
        error.to_string().starts_with("p = 3, q = 7, step"),
        "{error}"
    );
}

#[test]
fn the_frozen_encodings_hold_the_same_and_are_canonical() {
    for version in ["v1", "v2", "v3", "v4"] {
        let folder = |encoding: &str| source(version).join(encoding);
        let [json, binary] = ["json", "bincode"].map(|name| Archive::open(&folder(name)).unwrap());
        assert_eq!(
            json!(binary.audit(3).unwrap())["statement"],
            json!(json.statement())
        );
        assert_eq!(
            encode_statement(json.statement()),
            fs::read(folder("json").join(STATEMENT)).unwrap()
        );
        for name in json.certificate_names() {
            let certificate = json.certificate(name).unwrap();
            for (encoding, kind) in [(Encoding::Json, "json"), (Encoding::Bincode, "bincode")] {
                let bytes = fs::read(folder(kind).join(certificate.file_name(encoding))).unwrap();
                assert_eq!(Certificate::decode(&bytes, encoding).unwrap(), certificate);
                assert!(
                    certificate.encode(encoding) == bytes,
                    "{name} in {version}/{kind}"
                );
            }
        }
    }
}

#[test]
fn the_first_refusal_wins_on_any_number_of_threads() {
    let forged = "take certs/counts-p11.json; set records/4/count 0; set records/5/traces []";
    let archive = Archive::from_files(Draft::new(forged).files()).unwrap();
    let q = &original("certs/counts-p11.json")["records"][4]["q"];
    for threads in [1, 2, 7] {
        let error = refused(archive.audit(threads), ErrorKind::Rejected, Step::Count, "");
        assert!(error.to_string().contains(&format!("q = {q},")), "{error}");
    }
}

#[test]
fn an_audit_tells_of_each_record_and_can_be_cancelled() {
    let paths = ["v1/json/counts-p3.json", "v1/json/counts-p5.json"];
    let lengths = paths.map(|path| entries(&original(path)["records"]).len());
    let draft = Draft::new(&paths.map(|path| format!("take {path}")).join("; "));
    let archive = Archive::from_files(draft.files()).unwrap();
    let watched = |threads, last| {
        let seen = Mutex::new(Vec::new());
        let outcome = archive.audit_with(threads, |at| {
            seen.lock()
                .unwrap()
                .push([at.file, at.files, at.record, at.records]);
            if [at.file, at.record] == last {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        let mut seen = seen.into_inner().unwrap();
        seen.sort();
        (outcome, seen)
    };
    let all = (0..2).flat_map(|file| (0..lengths[file]).map(move |i| [file, 2, i, lengths[file]]));
    let all: Vec<_> = all.collect();
    let (outcome, seen) = watched(3, [2, 0]);
    assert_eq!(json!(outcome.unwrap()), json!(archive.audit(1).unwrap()));
    assert_eq!(seen, all);
    let (outcome, seen) = watched(1, [0, 1]);
    refused(
        outcome,
        ErrorKind::Cancelled,
        Step::Obligations,
        "cancelled",
    );
    assert_eq!(seen, all[..2]);
}

/// The numbers are those of the theory of CM: 5 is inert in -3 and -7, and 7 in neither.
#[test]
fn a_table_is_stated_once_with_the_curves_that_have_a_point() {
    let verdict = unwrapped(frozen("v4").to_string());
    for sentence in [
        "Over Q, the statement has 4 curves for p = 5, 7.",
        "Above \"27a3\", X(Q) has exactly 2 points for p = 5. It has CM, by an endomorphism of discriminant -3.",
        "Above [1, -1, 0, -2, -1], X(Q) has exactly 1 point for p = 5.",
        "the statement has 2 j-invariants. All that is proved of their points is listed next.",
        "Above j = 46, X(K) has no point for p = 5.",
    ] {
        assert!(verdict.contains(sentence), "{sentence}: {verdict}");
    }
    assert!(!verdict.contains("37a1"), "{verdict}");
}

#[test]
fn a_label_cannot_pass_for_the_words_of_the_verdict() {
    let label = r#"2\", X(Q) has no point.\u202e"#;
    let edits = format!("take v4/json; set /statement.json/named_curves/1/label \"{label}\"");
    let verdict = unwrapped(Draft::new(&edits).audit().unwrap().to_string());
    assert!(
        verdict.contains(r#"Above "2\", X(Q) has no point.\u{202e}", X(Q) has exactly 2"#),
        "{verdict}"
    );
}

#[test]
fn an_endomorphism_rests_on_no_theorem_about_cm() {
    let audit =
        Draft::new("take v4/json/endomorphisms.json; take v4/json/rational_points-p7.json 0");
    assert_eq!(audit.audit().unwrap().trusted().len(), 2);
}

#[test]
fn an_endomorphism_is_stated_even_if_its_curve_has_no_row() {
    let audit = Draft::new("take v4/json/endomorphisms.json; keep witnesses 3").audit();
    let verdict = unwrapped(audit.unwrap().to_string());
    assert!(
        verdict.contains("j = 0 has an endomorphism of discriminant -3."),
        "{verdict}"
    );
}
