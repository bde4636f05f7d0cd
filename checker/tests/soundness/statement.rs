//! The statement must be exactly what is proved, and a reader's own must follow from it.

use serde_json::json;

use super::*;
use crate::ErrorKind::Rejected;
use crate::format::Statement;

/// Injectivity for p = 7, with an edited statement.
fn seven(edit: impl FnOnce(&mut Value)) -> Folder {
    let mut claim = original(STATEMENT)["injectivity"].take();
    claim["primes"] = json!([7]);
    for key in ["collisions", "ramified_collisions"] {
        list(&mut claim[key]).retain(|row| row["p"] == 7);
    }
    edit(&mut claim);
    Folder::of(&[CURVES, "injectivity-p7.json"]).with(STATEMENT, &json!({"injectivity": claim}))
}

#[track_caller]
fn differs(folder: Folder, words: &str) {
    let error = refused(folder.audit(), Rejected, Step::Statement, words);
    assert_eq!(error.file.as_deref(), Some(STATEMENT));
}

#[test]
fn the_goal_is_compared_with_what_is_proved() {
    seven(|_| ()).audit().unwrap();
    differs(
        seven(|c| pop(&mut c["collisions"])),
        r#"leaves out {"p": 7, "l": 13"#,
    );
    differs(
        seven(|c| pop(&mut c["ramified_collisions"])),
        "under `ramified_collisions`",
    );
    differs(
        seven(|c| c["collisions"][0]["l"] = json!(11)),
        r#"do not prove {"p": 7, "l": 11"#,
    );
    differs(
        seven(|c| c["primes"] = json!([7, 11])),
        "do not prove 11 under `primes`",
    );
    differs(
        seven(|c| repeat_last(&mut c["collisions"])),
        "repeated or out of order",
    );
    differs(
        seven(|c| drop(c.as_object_mut().unwrap().remove("ramified_collisions"))),
        "leaves out",
    );
    differs(seven(|_| ()).without("injectivity-p7.json"), "do not prove");
}

#[test]
fn all_primes_is_not_had_for_the_asking() {
    refused(
        seven(|c| c["all_primes"] = json!(true)).audit(),
        Rejected,
        Step::Sieve,
        "p = 5,",
    );
    let vacuous = json!({"injectivity": {"primes": [], "all_primes": true, "collisions": []}});
    differs(Folder::of(&[]).with(STATEMENT, &vacuous), "do not prove");
}

#[test]
fn an_empty_proof_proves_nothing() {
    differs(
        Folder::of(&[]).with(STATEMENT, &json!({})),
        "claims nothing",
    );
    differs(
        Folder::of(&[]).with(STATEMENT, &json!({"counts": []})),
        "claims nothing",
    );
    differs(Folder::of(&[STATEMENT]), "do not prove");
}

#[test]
fn the_curves_are_present_exactly_when_needed() {
    refused(
        seven(|_| ()).without(CURVES).audit(),
        Rejected,
        Step::Curves,
        "no `curves`",
    );
    refused(
        Folder::of(&[STATEMENT, "comparisons-p3.json"]).audit(),
        Rejected,
        Step::Curves,
        "no `curves`",
    );
    differs(
        Folder::small().with(CURVES, &original(CURVES)),
        "no claim needs",
    );
    let mut rows = original(STATEMENT)["comparisons"].take();
    list(&mut rows).retain(|row| row["p"] == 3);
    let comparisons = Folder::of(&[CURVES, "comparisons-p3.json"]);
    comparisons
        .with(STATEMENT, &json!({"comparisons": rows}))
        .audit()
        .unwrap();
}

/// Whether an edited copy of the frozen statement follows from it.
fn follows(all_primes: bool, edit: impl FnOnce(&mut Value)) -> Result<()> {
    let mut own = original(STATEMENT);
    let mut statement: Statement = typed(&own);
    statement.injectivity.as_mut().unwrap().all_primes = all_primes;
    edit(&mut own);
    Audit {
        statement,
        checked: Default::default(),
        digest: String::new(),
    }
    .implies(&typed(&own))
}

#[test]
fn a_reader_may_claim_less_in_any_order() {
    follows(false, |_| ()).unwrap();
    follows(false, |own| *own = json!({"counts": [own["counts"][2]]})).unwrap();
    follows(false, |own| {
        let claim = &mut own["injectivity"];
        claim.as_object_mut().unwrap().remove("ramified_collisions");
        claim["primes"] = json!([5]);
        list(&mut claim["collisions"]).retain(|row| row["p"] == 5);
        list(&mut claim["collisions"]).reverse();
        list(&mut claim["collisions"][0]["points"]).reverse();
        list(&mut own["comparisons"][0]["points"]).reverse();
    })
    .unwrap();
    follows(true, |own| {
        own["injectivity"]["primes"] = json!([5, 7, 1009])
    })
    .unwrap();
    let primes =
        |n| move |own: &mut Value| list(&mut own["injectivity"]["primes"]).resize(n, json!(11));
    follows(true, primes(2500)).unwrap();
    refused(
        follows(true, primes(2501)),
        ErrorKind::PastLimit,
        Step::Statement,
        "2500 entries",
    );
    follows(true, |own| {
        (
            own["injectivity"]["primes"],
            own["injectivity"]["all_primes"],
        ) = (json!([]), json!(true));
    })
    .unwrap();
}

#[test]
fn a_reader_may_claim_nothing_false_or_unproved() {
    #[track_caller]
    fn fails(all_primes: bool, words: &str, edit: impl FnOnce(&mut Value)) {
        refused(follows(all_primes, edit), Rejected, Step::Statement, words);
    }
    fails(false, "claims nothing", |own| *own = json!({}));
    fails(false, "for no p", |own| {
        own["injectivity"] = json!({"primes": [], "collisions": []})
    });
    fails(false, "`all_primes`", |own| {
        own["injectivity"]["all_primes"] = json!(true)
    });
    fails(false, "p = 11", |own| {
        own["injectivity"]["primes"] = json!([5, 7, 11])
    });
    for p in [3, 25] {
        fails(true, &format!("p = {p}"), |own| {
            own["injectivity"]["primes"] = json!([5, 7, p])
        });
    }
    for key in ["collisions", "ramified_collisions"] {
        fails(false, "leaves out", |own| pop(&mut own["injectivity"][key]));
        fails(false, "no collision", |own| {
            add(&mut own["injectivity"][key][0]["j"], 1)
        });
    }
    fails(true, "leaves out", |own| {
        own["injectivity"] = json!({"primes": [11], "all_primes": true, "collisions": []});
    });
    for claim in ["counts", "fibre_counts"] {
        fails(false, "is false: the archive proves", |own| {
            add(&mut own[claim][0]["count"], 1)
        });
    }
    for (claim, key) in [
        ("counts", "q"),
        ("fibre_counts", "q"),
        ("comparisons", "l"),
        ("necklaces", "d"),
    ] {
        fails(false, "not proved here", |own| {
            add(&mut own[claim][0][key], 1)
        });
    }
    let counts_only = Folder::small().audit().unwrap();
    refused(
        counts_only.implies(&typed(&original(STATEMENT))),
        Rejected,
        Step::Statement,
        "injectivity",
    );
}

/// The verdicts are those of the paper's table, and of `collisions.tsv`.
#[test]
fn a_theorem_decides_the_comparisons_that_it_speaks_of() {
    let certs = std::path::Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../certs")
        .join(STATEMENT);
    let paper = serde_json::to_value(Statement::read(&certs).unwrap()).unwrap();
    let decide = |theorem: &str, rows: Value| {
        let mut statement: Statement = typed(&json!({theorem: paper[theorem]}));
        statement
            .injectivity
            .iter_mut()
            .for_each(|claim| claim.all_primes = false);
        let audit = Audit {
            statement,
            checked: Default::default(),
            digest: String::new(),
        };
        audit.implies(&typed(&json!({"comparisons": rows})))
    };
    let row = |p: u32, l: u32, first: &str, second: &str, equal: bool| json!([{"p": p, "l": l, "points": [first, second], "equal": equal}]);
    let fails =
        |theorem, rows, words| refused(decide(theorem, rows), Rejected, Step::Statement, words);
    for theorem in ["classification", "injectivity"] {
        decide(theorem, row(5, 13, "-163", "-8", true)).unwrap();
        decide(theorem, row(5, 29, "-3r", "-163", true)).unwrap();
        decide(theorem, row(5, 13, "-7", "-163", false)).unwrap();
        decide(theorem, row(5, 13, "-7", "-7", true)).unwrap();
        fails(
            theorem,
            row(5, 13, "-8", "-163", false),
            "is false: -8 and -163 mod 13",
        );
        fails(theorem, row(5, 13, "-7", "-163", true), "are distinct");
        fails(
            theorem,
            row(5, 13, "-4", "-163", false),
            "-4 is not a rational CM point",
        );
        for (p, l) in [(3, 13), (5, 5), (5, 15), (25, 13)] {
            fails(theorem, row(p, l, "-7", "-163", false), "not proved here");
        }
    }
    for rows in [row(5, 2, "-7", "-28", true), row(53, 7, "-8", "-67", false)] {
        decide("classification", rows.clone()).unwrap();
        fails("injectivity", rows, "not proved here");
    }
    let many = |n| json!(vec![row(5, 13, "-8", "-163", true)[0].clone(); n]);
    decide("injectivity", many(2500)).unwrap();
    refused(
        decide("injectivity", many(2501)),
        ErrorKind::PastLimit,
        Step::Statement,
        "deduce",
    );
}

/// For p = 5, the points -8 and -163 meet only mod 13, by the paper's table and `collisions.tsv`.
#[test]
fn meetings_fibres_and_comparisons_decide_each_other() {
    let decide = |proved: &Value, own: Value| {
        let audit = Audit {
            statement: typed(proved),
            checked: Default::default(),
            digest: String::new(),
        };
        audit.implies(&typed(&own))
    };
    let fails = |proved, own, words| refused(decide(proved, own), Rejected, Step::Statement, words);
    let compared = |p: u32, l: u32, first: &str, equal: bool| {
        let row = json!({"p": p, "l": l, "points": [first, "-163"], "equal": equal});
        json!({"comparisons": [row]})
    };
    let met = |p: u32, first: &str, primes: &[u32]| {
        let row = json!({"p": p, "points": [first, "-163"], "primes": primes});
        json!({"meetings": [row]})
    };

    let meeting = met(5, "-8", &[13]);
    let fibre = json!({"fibres": [{
        "p": 5, "q": 13, "modulus": [0, 1], "j": [5], "curve": [[0], [0], [0], [1], [4]],
        "points": 4, "cm": [["-7"], ["-8", "-163"], ["-28"], ["-67"]],
    }]});
    for proved in [&meeting, &fibre] {
        decide(proved, compared(5, 13, "-8", true)).unwrap();
        fails(proved, compared(5, 13, "-8", false), "is false");
        for (p, l) in [(7, 13), (5, 5), (5, 1), (5, 0)] {
            fails(proved, compared(p, l, "-8", false), "not proved here");
        }
        fails(proved, compared(5, 13, "-23", true), "under `meetings`");
    }
    decide(&meeting, compared(5, 17, "-8", false)).unwrap();
    fails(&meeting, compared(5, 13, "-7", false), "not proved here");
    decide(&fibre, compared(5, 13, "-7", false)).unwrap();
    decide(&fibre, compared(5, 13, "-43", false)).unwrap();
    fails(&fibre, compared(5, 17, "-8", false), "not proved here");

    let certs = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../certs");
    let paper = json!(Statement::read(&certs.join(STATEMENT)).unwrap());
    let classification = json!({"classification": paper["classification"]});
    decide(&classification, meeting.clone()).unwrap();
    fails(&classification, met(5, "-8", &[17]), "is false");
    let many = |n| json!({"meetings": vec![meeting["meetings"][0].clone(); n]});
    decide(&classification, many(2500)).unwrap();
    let too_many = decide(&classification, many(2501));
    refused(too_many, ErrorKind::PastLimit, Step::Statement, "deduce");
    for (p, first) in [(5, "-23"), (5, "-4"), (3, "-4"), (9, "-4")] {
        fails(&classification, met(p, first, &[]), "not proved here");
    }
}
