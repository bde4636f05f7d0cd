//! True archives are accepted, and what the checker derives agrees with outside values.

use serde_json::json;

use super::*;
use crate::arith::is_prime;
use crate::arith::pairs;
use crate::format::{Certificate, CollisionClaim, Encoding, PointName};
use crate::proof::cm_points::ORDERS;
use crate::proof::{cm_points, sieve};

/// The rows of a table that PARI/GP computed.
fn expected(name: &str) -> Vec<Vec<String>> {
    let text = fs::read_to_string(frozen("../../expected").join(name)).unwrap();
    text.lines()
        .skip(1)
        .map(|line| line.split('\t').map(String::from).collect())
        .collect()
}

#[test]
fn the_frozen_archive_proves_what_pari_computes() {
    let outcome = audit(&frozen("json")).unwrap();
    let claim = outcome.statement.injectivity.as_ref().unwrap();
    let mut collisions = Vec::new();
    let mut pairs = [0, 0];
    let mut fibres = [0, 0];
    for row in expected("fibres-with-ramified-points.tsv") {
        let mut names = Vec::new();
        for class in row[4].split(' ') {
            let mut class: Vec<PointName> =
                class.split('=').map(|name| typed(&json!(name))).collect();
            class.sort();
            let [p, l, j] = [0, 1, 2].map(|i| row[i].parse().unwrap());
            collisions.extend(class.clone().try_into().map(|points| CollisionClaim {
                p,
                l,
                j,
                points,
            }));
            names.extend(class);
        }
        let heegner = names.iter().filter(|name| !name.ramified).count();
        pairs[0] += heegner * (heegner - 1) / 2;
        pairs[1] += (names.len() - heegner) * names.iter().filter(|name| name.abs_d != 3).count();
        fibres[usize::from(heegner < 2)] += 1;
    }
    collisions.sort_by_key(|row| (row.points[0].ramified, row.clone()));
    assert_eq!(
        [
            &claim.collisions[..],
            claim.ramified_collisions.as_ref().unwrap()
        ]
        .concat(),
        collisions
    );
    assert_eq!((claim.collisions.len(), collisions.len()), (8, 11));
    let checked = &outcome.checked;
    assert_eq!([checked.pairs, checked.ramified_pairs], pairs);
    assert_eq!([checked.fibres, checked.ramified_fibres], fibres);
    assert_eq!(
        [
            checked.certificates,
            checked.counts,
            checked.comparisons,
            checked.necklaces
        ],
        [11, 9, 9, 3]
    );
    // These three curves have genus 0.
    assert!(
        outcome
            .statement
            .counts
            .iter()
            .all(|row| row.count == u64::from(row.q) + 1)
    );
    let theorem = fs::read_to_string(frozen("theorem.txt")).unwrap();
    assert_eq!(
        wording::without_sources(&format!("{outcome:#}")),
        wording::without_sources(&theorem)
    );
}

#[test]
fn the_frozen_archive_of_format_3_keeps_its_verdict() {
    let outcome = audit(&frozen("../v3/json")).unwrap();
    let theorem = fs::read_to_string(frozen("../v3/theorem.txt")).unwrap();
    assert_eq!(
        wording::without_sources(&format!("{outcome:#}")),
        wording::without_sources(&theorem)
    );
}

#[test]
fn the_frozen_encodings_hold_the_same_and_are_canonical() {
    for version in ["v1", "v2", "v3"] {
        let folder = |encoding: &str| frozen(&format!("../{version}/{encoding}"));
        let [json, binary] = ["json", "bincode"].map(|name| Archive::open(&folder(name)).unwrap());
        assert_eq!(&binary.audit(3).unwrap().statement, json.statement());
        assert_eq!(
            json.statement().encode(),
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
fn the_sieve_agrees_with_pari() {
    let mut rows = Vec::new();
    for p in (5..30).filter(|&p| is_prime(p)) {
        let mut points = cm_points::rational(p).unwrap();
        points.retain(|point| !point.ramified);
        for l in (5..120).filter(|&l| l != p && is_prime(l)) {
            for [a, b] in pairs(&points) {
                let row = |t| format!("{p} {l} {a} {b} {t}");
                rows.extend(sieve::solutions(p, l, [a.abs_d, b.abs_d]).map(row));
            }
        }
    }
    let mut table: Vec<String> = expected("sieve.tsv")
        .iter()
        .map(|row| row.join(" "))
        .collect();
    rows.sort();
    table.sort();
    assert_eq!(rows, table);
    // D1 D2 = 14^2 here, and a commutator of degree 0 is no solution.
    assert_eq!(sieve::solutions(5, 11, [7, 28]).count(), 0);
}

#[test]
fn a_collision_outside_the_sieve_is_rejected() {
    let row = typed(&json!({"p": 5, "l": 7, "j": 6, "points": ["-7", "-8"]}));
    refused(
        sieve::check_collision(&row),
        ErrorKind::Rejected,
        Step::Sieve,
        "excludes",
    );
}

#[test]
fn all_primes_needs_exactly_the_primes_up_to_23() {
    let primes = [5, 7, 11, 13, 17, 19, 23];
    sieve::check_all_primes(&primes).unwrap();
    for p in primes {
        let others: Vec<u32> = primes.into_iter().filter(|&other| other != p).collect();
        refused(
            sieve::check_all_primes(&others),
            ErrorKind::Rejected,
            Step::Sieve,
            &format!("p = {p},"),
        );
    }
}

#[test]
fn the_finite_check_finds_the_rational_cm_points() {
    let names = |points: Vec<PointName>| json!(points);
    let five = json!([
        "-3", "-3r", "-7", "-8", "-12", "-27", "-28", "-43", "-67", "-163"
    ]);
    assert_eq!(names(cm_points::rational(5).unwrap()), five);
    let seven = json!(["-3r", "-4", "-8", "-11", "-16", "-43", "-67", "-163"]);
    assert_eq!(names(cm_points::rational(7).unwrap()), seven);
    // Above 7 it agrees with the lemma that is taken on trust.
    for p in [11, 13] {
        let found = ORDERS
            .map(|abs_d| cm_points::above(p, abs_d).unwrap())
            .concat();
        assert_eq!(found, cm_points::rational(p).unwrap());
    }
    // j is a cube on X_ns^+(3), so j(-8) = 20^3 has a rational point although 3 splits.
    refused(
        cm_points::above(3, 8),
        ErrorKind::Rejected,
        Step::Obligations,
        "has no name",
    );
}

#[test]
fn the_first_refusal_wins_on_any_number_of_threads() {
    let entries: Vec<u32> = (0..200).collect();
    for threads in [1, 2, 7] {
        assert_eq!(on(threads).map(&entries, |&i| Ok(i)).unwrap(), entries);
        let check = |&i: &u32| {
            if i < 50 {
                Ok(())
            } else {
                Err(refuse!(Rejected, Count, "<{i}>"))
            }
        };
        refused(
            on(threads).map(&entries, check),
            ErrorKind::Rejected,
            Step::Count,
            "<50>",
        );
    }
}

#[test]
fn an_audit_tells_of_each_record_and_can_be_cancelled() {
    use std::{ops::ControlFlow, sync::Mutex};
    let names = ["counts-p3.json", "counts-p5.json"];
    let lengths = names.map(|name| list(&mut original(name)["records"]).len());
    let mut statement = original(STATEMENT);
    statement
        .as_object_mut()
        .unwrap()
        .retain(|key, _| key.ends_with("counts"));
    for rows in statement.as_object_mut().unwrap().values_mut() {
        list(rows).retain(|row| row["p"] != 7);
    }
    let dir = Folder::of(&names).with(STATEMENT, &statement).seal();
    let archive = Archive::open(dir.path()).unwrap();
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
    assert_eq!(watched(3, [2, 0]), (archive.audit(1), all.clone()));
    let (outcome, seen) = watched(1, [0, 1]);
    refused(
        outcome,
        ErrorKind::Cancelled,
        Step::Obligations,
        "cancelled",
    );
    assert_eq!(seen, all[..2]);
}
