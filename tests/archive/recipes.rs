//! What the guides tell an author or a referee to run or upload.

use std::{env, fs, path::Path, process::Command};

use super::{Desk, NECKLACE, reports::between, succeeds};

const AUTHORS: &str = include_str!("../../docs/authors.md");

/// The one block of shell in the authors' guide that holds `word`.
fn block(word: &str) -> &'static str {
    let blocks = between(AUTHORS, "```sh\n", "```").filter(|block| block.contains(word));
    let [block] = <[_; 1]>::try_from(Vec::from_iter(blocks)).unwrap();
    block
}

/// A shell on the desk that finds `necklace`.
fn shell(desk: &Desk, script: &str) -> Command {
    let programs = Path::new(NECKLACE).parent().unwrap();
    let path = format!("{}:{}", programs.display(), env::var("PATH").unwrap());
    let mut command = Command::new("sh");
    command.args(["-ec", script]).current_dir(&desk.0);
    command.env("PATH", path);
    command
}

#[test]
fn a_range_of_primes_is_merged_with_an_earlier_archive() {
    let desk = Desk::new();
    desk.run("count --p 5 --q 7 --cert certs");
    // The recipe runs as it is printed, but on a smaller range than its own.
    let recipe = block("53..101").replace("53..101", "5..13");
    succeeds(&mut shell(&desk, &recipe));

    let statement = desk.proved("anc");
    assert_eq!(statement.counts.len(), 1);
    assert_eq!(statement.injectivity.unwrap().primes, [5, 7, 11, 13]);
}

#[test]
fn digests_are_taken_with_a_program_that_macos_has() {
    let desk = Desk::new();
    desk.run("count --p 5 --q 7 --cert certs");
    let verdict = desk.run("archive certs --out anc");
    let guide = fs::read_to_string(desk.path("anc/README.txt")).unwrap();
    assert!(!guide.contains("sha256sum") && !AUTHORS.contains("sha256sum"));
    let [digest, check] = [(AUTHORS, "`"), (&guide, "\n")]
        .map(|(text, end)| between(text, "shasum -a 256 ", end).next().unwrap());

    // It comes with Perl, which the tests do not need.
    if Command::new("shasum").arg("-v").output().is_ok() {
        let printed = succeeds(&mut shell(&desk, &format!("shasum -a 256 {digest}")));
        assert!(verdict.contains(&printed[..64]));
        let mut check = shell(&desk, &format!("cd anc && shasum -a 256 {check}"));
        succeeds(&mut check);
        desk.write("anc/LICENSE-MIT", "");
        assert!(!check.output().unwrap().status.success());
    }
}

#[test]
fn the_citation_has_one_licence_as_zenodo_requires() {
    let citation = include_str!("../../CITATION.cff");
    let value = |key: &'static str| between(citation, key, "\n").next().unwrap().trim();
    let mut licences = env!("CARGO_PKG_LICENSE").split(" OR ");
    assert!(licences.any(|licence| licence == value("\nlicense:")));
    assert_eq!(value("\nversion:"), env!("CARGO_PKG_VERSION"));
}
