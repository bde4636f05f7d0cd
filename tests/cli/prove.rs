//! The main job, and the archive that is committed.

use std::{collections::BTreeMap, fs, path::Path};

use necklace_check::Archive;
use serde_json::Value;
use tempfile::tempdir;

use crate::cli::{answer_in, classes, list, read_json, repository, table, typed};

const LEVELS: [u32; 13] = [5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

fn files(dir: &Path) -> BTreeMap<String, Vec<u8>> {
    let file = |entry: fs::DirEntry| {
        let name = entry.file_name().into_string().unwrap();
        (name, fs::read(entry.path()).unwrap())
    };
    fs::read_dir(dir).unwrap().flatten().map(file).collect()
}

/// `[p, l, j, classes]` for each fibre of the committed archive, counting the points that `keep`.
fn certified(levels: &[u32], keep: fn(&str) -> bool) -> Vec<[String; 4]> {
    let mut rows = Vec::new();
    for p in levels {
        let certificate = read_json(&repository(&format!("certs/injectivity-p{p}.json")));
        for fibre in list(&certificate["records"]) {
            let names = list(&fibre["points"]).iter().map(|x| typed(&x["name"]));
            let mut groups: Vec<Vec<String>> = names.map(|name| vec![name]).collect();
            for pair in list(&fibre["pairs"]) {
                let [first, second]: [String; 2] = typed(&pair["points"]);
                if !pair["collision"].is_null() {
                    groups.retain(|group| group[0] != second);
                    let group = groups.iter_mut().find(|group| group[0] == first);
                    group.unwrap().push(second);
                }
            }
            groups.iter_mut().for_each(|g| g.retain(|name| keep(name)));
            if groups.concat().len() > 1 {
                let [l, j] = ["l", "j"].map(|key| fibre[key].to_string());
                rows.push([p.to_string(), l, j, classes(groups)]);
            }
        }
    }
    rows
}

fn expected(name: &str) -> Vec<[String; 4]> {
    let rows = table(name).into_iter();
    rows.map(|[p, l, j, _, cm]| [p, l, j, cm]).collect()
}

#[test]
fn the_committed_archive_is_what_the_prover_writes() {
    let dir = tempdir().unwrap();
    let committed = files(&repository("certs"));
    let printed = answer_in(dir.path(), "prove --threads 3");
    assert!(printed.contains("every prime p >= 5") && printed.contains("788"));
    answer_in(dir.path(), "prove --threads 1 --no-check --out alone");
    for name in ["certs", "alone"] {
        let same = files(&dir.path().join(name)) == committed;
        assert!(same, "certs/ is out of date: run `necklace prove`");
    }
    assert!(committed.values().map(Vec::len).sum::<usize>() < 5_000_000);
}

#[test]
fn the_certified_fibres_are_those_of_pari() {
    let heegner = certified(&LEVELS, |name| name != "-3r");
    assert_eq!(heegner.len(), 423);
    assert_eq!(heegner, expected("fibres.tsv"));
    assert_eq!(
        certified(&[5, 7], |_| true),
        expected("fibres-with-ramified-points.tsv")
    );
}

#[test]
fn the_statement_has_the_papers_tables() {
    let statement = read_json(&repository("certs/statement.json"));
    let rows = |claims: &Value, keys: &[&str]| {
        let row = |claim: &Value| Vec::from_iter(keys.iter().map(|&k| claim[k].to_string()));
        Vec::from_iter(list(claims).iter().map(|claim| row(claim).join(" ")))
    };
    assert_eq!(
        rows(
            &statement["injectivity"]["collisions"],
            &["p", "l", "j", "points"]
        ),
        [
            r#"5 7 6 ["-7","-163"]"#,
            r#"5 7 6 ["-43","-67"]"#,
            r#"5 11 1 ["-27","-163"]"#,
            r#"5 13 5 ["-8","-163"]"#,
            r#"5 13 5 ["-28","-67"]"#,
            r#"5 17 8 ["-12","-163"]"#,
            r#"7 5 0 ["-8","-163"]"#,
            r#"7 13 5 ["-67","-163"]"#,
        ]
    );
    let counts = rows(&statement["counts"], &["p", "q", "count"]);
    let hecke = table::<3>("counts.tsv")
        .into_iter()
        .map(|row| row.join(" "));
    assert_eq!(hecke.filter(|row| counts.contains(row)).count(), 156);
    let fibres = rows(&statement["fibre_counts"], &["p", "q", "j", "count"]);
    for row in [
        "5 7 6 4", "5 11 1 2", "5 13 5 4", "5 17 8 4", "7 5 0 3", "7 13 5 3",
    ] {
        assert!(fibres.contains(&row.to_owned()), "{row}");
    }
}

#[test]
fn larger_levels_are_accepted_and_have_no_collision() {
    let dir = tempdir().unwrap();
    let printed = answer_in(dir.path(), "prove --p 53,101");
    assert!(printed.contains("the independent checker accepts it"));
    assert_eq!(
        read_json(&dir.path().join("certs/statement.json")),
        serde_json::json!({"injectivity":
            {"primes": [53, 101], "collisions": [], "ramified_collisions": []}})
    );
}

#[test]
fn encoding_and_gamma_leave_the_statement_alone() {
    let dir = tempdir().unwrap();
    let statement = |name: &str, flags: &str| {
        answer_in(
            dir.path(),
            &format!("prove --out {name} --no-check {flags}"),
        );
        let out = dir.path().join(name);
        Archive::open(&out).unwrap().audit(1).unwrap();
        fs::read(out.join("statement.json")).unwrap()
    };
    let plain = statement("json", "--p 7");
    assert_eq!(plain, statement("binary", "--p 7 --format bincode"));
    assert_eq!(plain, statement("other", "--p 7 --gamma 2,5"));
    assert!(dir.path().join("binary/injectivity-p7.bin").is_file());
    let other = read_json(&dir.path().join("other/injectivity-p7.json"));
    assert_eq!(typed::<[u32; 2]>(&other["records"][0]["gamma"]), [2, 5]);
}
