//! `archive` and `--cert` unite claims and lose none.

use serde_json::Value;
use sha2::{Digest, Sha256};

use super::Desk;

#[test]
fn split_work_merges_to_the_same_bytes_in_any_order_and_encoding() {
    let desk = Desk::new();
    desk.prove("5,7,11", "whole");
    desk.prove("5,7", "a");
    desk.prove("7 --format bincode", "b");
    desk.prove("11", "c");
    desk.run("archive whole --out expected");
    desk.run("archive c b --format bincode --out binary");
    assert!(desk.files("binary").contains_key("injectivity-p11.bin"));
    for inputs in ["a b c", "c a b a", "binary a"] {
        desk.run(&format!("archive {inputs} --out merged"));
        assert!(desk.files("merged") == desk.files("expected"), "{inputs}");
    }
    let bundle = desk.files("merged");
    for (name, bytes) in desk.files("whole") {
        assert!(name == "SHA256SUMS" || bundle[&name] == bytes, "{name}");
    }
}

#[test]
fn every_prime_is_claimed_once_the_bound_is_covered() {
    let desk = Desk::new();
    let all_primes = || desk.proved("merged").injectivity.unwrap().all_primes;
    desk.prove("5,7,11,13,17,19", "most");
    desk.prove("23", "last");
    desk.run("archive most --out merged");
    assert!(!all_primes());
    desk.run("archive merged last --out merged");
    assert!(all_primes());
    desk.run("count --p 5 --q 7 --cert merged");
    assert!(all_primes());
    assert!(desk.path("merged/README.txt").exists(), "it stays a bundle");
}

#[test]
fn records_of_every_kind_are_united() {
    let desk = Desk::new();
    let questions = [
        "count --p 5 --q 11",
        "count --p 5 --q 7 --fibres",
        "count --p 5 --q 7",
        "compare --p 5 --l 7 cm:-163 cm:-7",
        "compare --p 5 --l 7 cm:-7 cm:-163 --gamma 4,2",
        "compare --p 5 --l 7 cm:-7 cm:-8",
        "compute --p 3 [-3,6]",
        "compute --p 3 [-3,6] --gamma 2,2",
    ];
    desk.prove("5 --format bincode", "base");
    desk.prove("5 --format bincode", "grown");
    for (number, question) in questions.iter().enumerate() {
        desk.run(&format!("{question} --cert {number}"));
        desk.run(&format!("{question} --cert grown"));
    }
    assert!(desk.path("grown/counts-p5.bin").exists(), "it stays binary");
    desk.run("archive base 0 1 2 3 4 5 6 7 --out forwards");
    desk.run("archive 7 6 5 4 3 2 1 0 base --out backwards");
    assert!(desk.files("forwards") == desk.files("backwards"));

    let proved = desk.proved("forwards");
    assert_eq!(proved, desk.proved("grown"));
    assert_eq!(proved.injectivity, desk.proved("base").injectivity);
    assert_eq!(proved.fibre_counts, desk.proved("1").fibre_counts);
    assert_eq!(Vec::from_iter(proved.counts.iter().map(|c| c.q)), [7, 11]);
    let verdicts = proved.comparisons.iter().map(|row| row.equal);
    assert_eq!(Vec::from_iter(verdicts), [false, true]);
    assert_eq!(proved.necklaces.len(), 2);
}

#[test]
fn nothing_is_built_on_an_archive_that_is_not_accepted() {
    let desk = Desk::new();
    desk.prove("5", "good");
    desk.prove("5", "bad");
    desk.write("bad/statement.json", "{}");
    desk.refuses("archive good bad --out anc", 1, "bad");
    desk.refuses("archive good absent --out anc", 2, "absent");
    desk.refuses("count --p 5 --q 7 --cert bad", 1, "statement.json");
    std::fs::remove_file(desk.path("bad/SHA256SUMS")).unwrap();
    desk.refuses("count --p 5 --q 7 --cert bad", 2, "SHA256SUMS");
}

#[test]
fn a_bundle_meets_the_rules_of_arxiv() {
    let desk = Desk::new();
    desk.prove("5", "certs");
    desk.write("certs/.DS_Store", "litter");
    desk.run("archive certs --out anc");
    let bundle = desk.files("anc");
    for name in [
        "README.txt",
        "CITATION.cff",
        "LICENSE-MIT",
        "checker/Cargo.lock",
        "checker/src/main.rs",
    ] {
        assert!(bundle.contains_key(name), "{name}");
    }
    for part in bundle.keys().flat_map(|name| name.split('/')) {
        let allowed = |c: char| c.is_ascii_alphanumeric() || "_+-.,=".contains(c);
        assert!(
            part.chars().all(allowed) && !part.starts_with('.'),
            "{part}"
        );
        let is_tex = [".tex", ".sty", ".cls", ".bib"]
            .iter()
            .any(|end| part.ends_with(end));
        assert!(!is_tex, "{part}");
    }
    let guide = str::from_utf8(&bundle["README.txt"]).unwrap();
    assert!(guide.is_ascii());
    for path in guide
        .split_whitespace()
        .filter(|word| word.starts_with("checker/docs"))
    {
        assert!(bundle.contains_key(path), "the guide speaks of {path}");
    }
    let version = format!("\nversion: {}\n", env!("CARGO_PKG_VERSION"));
    assert!(
        str::from_utf8(&bundle["CITATION.cff"])
            .unwrap()
            .contains(&version)
    );
}

#[test]
fn the_curves_go_when_a_better_bound_replaces_the_one_that_needed_them() {
    let desk = Desk::new();
    desk.run("compute --p 7 --field a^2+7 j:0 --cert sharp");
    desk.prove("5", "other");
    let mut files = desk.files("sharp");
    files.remove("SHA256SUMS");
    files.insert(
        "curves.json".into(),
        desk.files("other")["curves.json"].clone(),
    );
    let mut edit = |name: &str, rows: &str| {
        let mut file: Value = serde_json::from_slice(&files[name]).unwrap();
        let row = &mut file[rows][0];
        row["least"] = 1.into();
        row["by_cm"] = true.into();
        if let Some(lower) = row.get_mut("lower") {
            *lower = Value::Null;
        }
        files.insert(name.into(), file.to_string().into_bytes());
    };
    edit("rational_points-p7.json", "records");
    edit("statement.json", "rational_points");
    std::fs::create_dir(desk.path("weak")).unwrap();
    let mut manifest = String::new();
    for (name, bytes) in &files {
        std::fs::write(desk.path("weak").join(name), bytes).unwrap();
        manifest += &format!("{:x}  {name}\n", Sha256::digest(bytes));
    }
    desk.write("weak/SHA256SUMS", &manifest);

    desk.run("archive weak sharp --out both");
    assert_eq!(desk.proved("both"), desk.proved("sharp"));
}
