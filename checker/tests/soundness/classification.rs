//! Forged classifications, and what rests on the true one.

use serde_json::json;

use super::*;
use crate::ErrorKind::{Malformed, Rejected};
use crate::Step::{Agreement, Decoding, Form, Obligations, Pair};
use crate::format::{Certificate, Encoding, Statement};
use crate::proof::Proof;

const FILE: &str = "classification.json";
const COMPARISONS: &str = "comparisons-p5.json";

fn claim() -> Value {
    original(&v2(STATEMENT))["classification"].take()
}

/// The frozen archive of format 2, with one file edited.
fn with_edit(name: &str, edit: impl FnOnce(&mut Value)) -> Folder {
    let files = [STATEMENT, FILE, CURVES, COMPARISONS].into_iter();
    let folder = files.fold(Folder::of(&[]), |all, name| {
        all.with(name, &original(&v2(name)))
    });
    let mut file = original(&v2(name));
    edit(&mut file);
    folder.with(name, &file)
}

/// Edits the first witness that passes the test.
#[track_caller]
fn forged(words: &str, test: impl Fn(&Value) -> bool, edit: impl FnOnce(&mut Value)) -> Error {
    let folder = with_edit(FILE, |file| edit(find(&mut file["witnesses"], test)));
    refused(folder.audit(), Rejected, Form, words)
}

fn is(p: u32, l: u32, points: [&'static str; 2]) -> impl Fn(&Value) -> bool {
    move |row| row["p"] == p && row["l"] == l && row["points"] == json!(points)
}

fn negate(value: &mut Value) {
    *value = json!(-value.as_i64().unwrap());
}

#[test]
fn the_frozen_classification_is_that_of_pari() {
    let outcome = audit(&frozen("../v2/json")).unwrap();
    let claim = outcome.statement.classification.as_ref().unwrap();
    let families = claim
        .families
        .iter()
        .map(|row| ("inert".into(), row.l, row.points));
    let sporadic = claim
        .sporadic
        .iter()
        .map(|row| (row.p.to_string(), row.l, row.points));
    let rows = families
        .chain(sporadic)
        .map(|(p, l, [a, b])| format!("{p}\t{l}\t{a}\t{b}"));
    let table = fs::read_to_string(frozen("../../expected/collisions.tsv")).unwrap();
    let mut rows = Vec::from_iter(rows);
    let mut table = Vec::from_iter(table.lines().skip(1));
    rows.sort();
    table.sort();
    assert_eq!(rows, table);
    assert_eq!([claim.families.len(), outcome.checked.forms], [4, 50]);
    let theorem = fs::read_to_string(frozen("../v2/theorem.txt")).unwrap();
    assert_eq!(
        wording::without_sources(&format!("{outcome:#}")),
        wording::without_sources(&theorem)
    );
}

#[test]
fn the_sporadic_collisions_are_derived() {
    let listed = |words, edit: &dyn Fn(&mut Value)| {
        let folder = with_edit(FILE, |file| edit(&mut file["witnesses"]));
        refused(folder.audit(), Rejected, Obligations, words)
    };
    let error = listed("has no witness", &pop);
    assert_eq!(
        (error.p, error.l, error.d.as_deref()),
        (Some(23), Some(2), Some("-27 and -163"))
    );
    listed("has no witness", &|rows| *rows = json!([]));
    listed("out of place", &repeat_last);
    listed("out of place", &|rows| list(rows).swap(0, 1));
    // Each would be a true witness, if its p or l were allowed.
    for (key, value) in [("p", 1), ("p", 0), ("l", u32::MAX)] {
        listed("for no collision", &|rows| {
            repeat_last(rows);
            rows[50][key] = json!(value);
        });
    }
}

#[test]
fn a_form_is_positive_definite_of_discriminant_l() {
    let error = forged("discriminant 4", is(7, 3, ["-43", "-67"]), |row| {
        row["form"] = json!([1, 1, 1, 0, 0, 0]);
    });
    assert_eq!(
        (error.file.as_deref(), error.p, error.l),
        (Some(FILE), Some(7), Some(3))
    );
    for (l, form) in [
        (3, [-1, -1, 1, 0, 0, 1]),
        (2, [1, 0, -2, 0, 0, 1]),
        (2, [1, 0, -2, 0, 0, -1]),
    ] {
        forged(
            "not positive definite",
            |row| row["l"] == l,
            |row| row["form"] = json!(form),
        );
    }
    for extreme in [i16::MIN, i16::MAX] {
        forged(
            "discriminant",
            |_| true,
            |row| row["form"] = json!(vec![extreme; 6]),
        );
        forged(
            "norm",
            |_| true,
            |row| row["roots"][1] = json!([extreme, extreme, 1]),
        );
    }
}

#[test]
fn roots_are_optimal_embeddings_of_the_reduced_orders() {
    // Mod 2 the point -12 has the order of -3, so twice its root has norm 12 and is not optimal.
    let twelve = || is(5, 2, ["-12", "-67"]);
    forged("-12 is not primitive", twelve(), |row| {
        row["roots"][0] = json!([2, 0, 0])
    });
    forged("-67 is not primitive", twelve(), |row| {
        row["roots"][1] = json!([0, 0, 0])
    });
    forged("-12 does not have norm 3", twelve(), |row| {
        list(&mut row["roots"]).reverse()
    });
    forged("-67 does not have norm 67", twelve(), |row| {
        row["roots"][1] = json!([1, 0, 0])
    });
}

#[test]
fn a_true_form_for_another_level_is_refused() {
    let other = find(
        &mut original(&v2(FILE))["witnesses"],
        is(5, 3, ["-43", "-67"]),
    )
    .take();
    forged("do not commute", is(7, 3, ["-43", "-67"]), |row| {
        (row["form"], row["roots"]) = (other["form"].clone(), other["roots"].clone());
    });
    // Roots of -3 and -8 with inner product 4.
    forged("do not anticommute", is(5, 2, ["-3r", "-8"]), |row| {
        (row["form"], row["roots"]) = (json!([2, 1, 1, 1, 0, -2]), json!([[1, 0, 0], [0, 1, 0]]));
    });
}

#[test]
fn a_witness_is_in_its_plain_basis() {
    for root in 0..2 {
        let flip = |row: &mut Value| list(&mut row["roots"][root]).iter_mut().for_each(negate);
        forged("not (1, 0, 0) and (r, s, 0)", |_| true, flip);
    }
    // The true witness, in a basis where (0, 1, 0) has become (1, 1, 0).
    forged("0 <= r < s", is(5, 2, ["-3r", "-8"]), |row| {
        (row["form"], row["roots"][1]) = (json!([3, 1, 3, 3, 5, 3]), json!([1, 1, 0]));
    });
    // If u or v is 0 and the other changes sign, so does nothing else.
    for (sign, zero) in [(3, 4), (4, 3)] {
        let test = |row: &Value| row["form"][sign] != 0 && row["form"][zero] == 0;
        forged("is negative", test, |row| negate(&mut row["form"][sign]));
    }
    // Here the roots have inner product -5.
    forged("is negative", is(5, 2, ["-3r", "-27"]), |row| {
        row["form"] = json!([1, 3, 7, 9, 1, 1])
    });
}

#[test]
fn no_row_of_the_statement_can_be_added_dropped_or_altered() {
    let proved = with_edit(FILE, |_| ()).audit().unwrap();
    let edits: [&dyn Fn(&mut Value); 4] = [
        &pop,
        &|rows| add(&mut rows[0]["l"], 1),
        &|rows| rows[0]["points"][1] = json!("-19"),
        &|rows| {
            repeat_last(rows);
            list(rows).last_mut().unwrap()["l"] = json!(31);
        },
    ];
    for (key, edit) in ["families", "sporadic"]
        .into_iter()
        .flat_map(|k| edits.map(|e| (k, e)))
    {
        let folder = with_edit(STATEMENT, |all| edit(&mut all["classification"][key]));
        refused(
            folder.audit(),
            Rejected,
            Step::Statement,
            &format!("under `{key}`"),
        );
        let mut own = claim();
        edit(&mut own[key]);
        let own = typed(&json!({"classification": own}));
        refused(proved.implies(&own), Rejected, Step::Statement, "collision");
    }
}

#[test]
fn the_claim_and_its_certificate_come_together() {
    let statement = json!({"classification": claim()});
    let alone = Folder::of(&[]).with(STATEMENT, &statement);
    refused(
        alone.audit(),
        Rejected,
        Step::Statement,
        "do not prove the claim `classification`",
    );
    let proved = alone.with(FILE, &original(&v2(FILE))).audit().unwrap();
    let unclaimed = Folder::small().with(FILE, &original(&v2(FILE)));
    refused(
        unclaimed.audit(),
        Rejected,
        Step::Statement,
        "leaves out the claim `classification`",
    );

    let mut own = statement.clone();
    for rows in own["classification"].as_object_mut().unwrap().values_mut() {
        list(rows).reverse();
        list(&mut rows[0]["points"]).reverse();
    }
    proved.implies(&typed(&own)).unwrap();
    let counts = Folder::small().audit().unwrap();
    refused(
        counts.implies(&typed(&own)),
        Rejected,
        Step::Statement,
        "the classification",
    );
}

#[test]
fn the_two_routes_must_agree() {
    let both =
        json!({"classification": claim(), "injectivity": original(STATEMENT)["injectivity"]});
    let necklaces = Folder::of(&[CURVES, "injectivity-p5.json", "injectivity-p7.json"]);
    let outcome = necklaces
        .with(FILE, &original(&v2(FILE)))
        .with(STATEMENT, &both)
        .audit();
    assert!(format!("{:#}", outcome.unwrap()).contains("routes agree wherever both speak"));

    // No certificate can make the routes differ, so what they have proved is altered.
    let conclude = |edit: &dyn Fn(&mut Value)| {
        let mut proved = both.clone();
        edit(&mut proved);
        let statement: Statement = typed(&proved);
        Proof {
            statement: statement.clone(),
            ..Proof::default()
        }
        .conclude(&statement)
    };
    let differ = |edit| refused(conclude(edit), Rejected, Agreement, "different collisions");
    differ(&|all| pop(&mut all["injectivity"]["collisions"]));
    differ(&|all| pop(&mut all["injectivity"]["ramified_collisions"]));
    differ(&|all| list(&mut all["classification"]["sporadic"]).retain(|row| row["l"] != 5));
    // The necklaces speak of their own primes, and with `all_primes` of every one.
    let beyond = |all: &mut Value| {
        let row = json!({"p": 29, "l": 5, "points": ["-3", "-8"]});
        list(&mut all["classification"]["sporadic"]).push(row);
    };
    conclude(&beyond).unwrap();
    differ(&|all| {
        beyond(all);
        all["injectivity"]["primes"] = json!([5, 7, 11, 13, 17, 19, 23]);
        all["injectivity"]["all_primes"] = json!(true);
    });
}

#[test]
fn a_comparison_must_agree_with_the_classification() {
    let mut statement = json!({"classification": claim()});
    list(&mut statement["classification"]["sporadic"]).retain(|row| row["l"] != 7);
    let proof = Proof {
        curves: Some(mutation::checked_curves()),
        statement: typed(&statement),
    };
    let file = fs::read(frozen("json").join(COMPARISONS)).unwrap();
    let outcome = proof.check(Certificate::decode(&file, Encoding::Json).unwrap(), on(1));
    refused(outcome, Rejected, Agreement, "different verdicts");
}

#[test]
fn comparisons_at_2_and_3_rest_on_the_classification() {
    for index in 0..list(&mut original(&v2(COMPARISONS))["records"]).len() {
        let flip = |r: &mut Value| r["equal"] = json!(r["equal"] == false);
        let folder = with_edit(COMPARISONS, |file| flip(&mut file["records"][index]));
        refused(folder.audit(), Rejected, Pair, "opposite");
    }
    let needs = "needs p >= 5 and the classification";
    refused(
        with_edit(FILE, |_| ()).without(FILE).audit(),
        Rejected,
        Obligations,
        needs,
    );
    let mut three = original(&v2(COMPARISONS));
    let record =
        json!({"l": 2, "points": ["-4", "-43"], "j": [0, 0], "equal": false, "fibre": null});
    (three["p"], three["records"]) = (json!(3), json!([record]));
    let folder = with_edit(FILE, |_| ()).with("comparisons-p3.json", &three);
    refused(folder.audit(), Rejected, Obligations, needs);

    let fibre = find(&mut original(COMPARISONS)["records"], |r| {
        r["fibre"].is_object()
    })
    .take();
    let folder = with_edit(COMPARISONS, |file| {
        file["records"][0]["fibre"] = fibre["fibre"].clone()
    });
    refused(folder.audit(), Rejected, Obligations, "their fibre");
}

#[test]
fn a_file_names_the_first_version_that_can_hold_it() {
    for (name, version, words) in [
        (FILE, 1, "belongs to version 2"),
        (COMPARISONS, 1, "belongs to version 2"),
        (CURVES, 2, "belongs to version 1"),
    ] {
        let folder = with_edit(name, |file| file["version"] = json!(version));
        refused(folder.audit(), Malformed, Decoding, words);
    }
}
