//! The classification in archives: comparisons at 2 and 3, the older format, and the bundle.

use std::fs;

use super::{Desk, repository};

fn thaw(desk: &Desk, frozen: &str, name: &str) {
    for (file, bytes) in repository(&format!("tests/frozen/{frozen}")) {
        desk.write(&format!("{name}/{file}"), bytes);
    }
}

fn compare(desk: &Desk, p: u64, l: u64, [first, second]: [&str; 2], equal: bool) {
    let answer = desk.run(&format!(
        "compare --p {p} --l {l} cm:{first} cm:{second} --cert certs"
    ));
    assert_eq!(answer.starts_with("equal"), equal, "{answer}");
}

#[test]
fn comparisons_at_2_and_3_are_proved_by_the_classification() {
    let desk = Desk::new();
    let verdicts = [
        (2, ["-28", "-7"], true),
        (2, ["-3r", "-8"], true),
        (2, ["-3", "-3r"], false),
        (2, ["-8", "-8"], true),
        (3, ["-7", "-8"], false),
        (3, ["-7", "-28"], false),
        (3, ["-43", "-67"], true),
        (7, ["-7", "-163"], true),
    ];
    for (l, names, equal) in verdicts {
        compare(&desk, 5, l, names, equal);
    }
    let frozen = desk.proved(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/frozen/v2/json"));
    assert_eq!(desk.proved("certs"), frozen);
}

#[test]
fn format_1_merges_with_format_2() {
    let desk = Desk::new();
    thaw(&desk, "v1/json", "old");
    thaw(&desk, "v2/bincode", "new");
    let printed = desk.run("archive new old --out both");
    assert!(printed.contains("Theorem. For p = 5, 7 and every prime l >= 5"));
    let [old, new, both] = ["old", "new", "both"].map(|name| desk.proved(name));
    assert_eq!(both.classification, new.classification);
    assert_eq!(both.injectivity, old.injectivity);
    assert_eq!((both.counts, both.necklaces), (old.counts, old.necklaces));
    for row in old.comparisons.iter().chain(&new.comparisons) {
        assert!(both.comparisons.contains(row), "{row:?}");
    }
    desk.run("archive old new --out backwards");
    assert!(desk.files("backwards") == desk.files("both"));
}

#[test]
fn fibres_are_proved_again_only_when_the_curves_differ() {
    let desk = Desk::new();
    thaw(&desk, "v1/json", "certs");
    let frozen = desk.files("certs");
    let ours = repository("certs");
    assert!(frozen["curves.json"] != ours["curves.json"]);
    desk.run("archive certs --out alone");
    let alone = desk.files("alone");
    for (name, bytes) in frozen.iter().filter(|(name, _)| name.ends_with(".json")) {
        assert!(alone[name] == *bytes, "{name}");
    }
    let before = desk.proved("certs");
    compare(&desk, 7, 2, ["-4", "-16"], true);
    assert!(desk.files("certs")["curves.json"] == ours["curves.json"]);
    assert_eq!(desk.proved("certs").injectivity, before.injectivity);
}

#[test]
fn a_bundle_has_the_lean_proof_exactly_with_its_claim() {
    let desk = Desk::new();
    desk.prove("5", "anc");
    desk.run("archive anc --out anc");
    assert!(!desk.path("anc/formal").exists());

    compare(&desk, 5, 2, ["-7", "-28"], true);
    desk.run("archive anc certs --out anc");
    let mut formal = repository("formal");
    formal.retain(|name, _| !name.starts_with('.'));
    assert!(desk.files("anc/formal") == formal);

    // What `lake build` leaves is neither checked, nor in the way, nor carried on.
    desk.write("anc/formal/.lake/build/Proof.olean", "built");
    desk.proved("anc");
    desk.write("anc/formal/Notes.lean", "mine");
    desk.refuses("archive certs --out anc", 2, "formal/Notes.lean");
    fs::remove_file(desk.path("anc/formal/Notes.lean")).unwrap();
    desk.run("archive anc --out anc");
    assert!(desk.files("anc/formal") == formal);
}
