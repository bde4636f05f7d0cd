//! What the tests share.

use std::fs;
use std::path::{Path, PathBuf};

use necklace_check::{Archive, Audit, Error, ErrorKind, Step};
use serde_json::Value;

pub type Result<T> = std::result::Result<T, Error>;

pub const STATEMENT: &str = "statement.json";
pub const MANIFEST: &str = "SHA256SUMS";

/// The top of the repository.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Where a true file or archive is, such as `v1/json/curves.json`, `certs` or `data/numbers.json`.
pub fn source(path: &str) -> PathBuf {
    let folder = match path.split('/').next() {
        Some("certs") => "",
        Some("data") => "checker/conformance",
        _ => "tests/frozen",
    };
    root().join(folder).join(path)
}

/// The content of a true file.
pub fn original(path: &str) -> Value {
    serde_json::from_slice(&fs::read(source(path)).expect(path)).expect(path)
}

pub fn audit(dir: &Path) -> Result<Audit> {
    Archive::open(dir)?.audit(1)
}

#[track_caller]
pub fn refused<T>(outcome: Result<T>, kind: ErrorKind, step: Step, words: &str) -> Error {
    let Err(error) = outcome else {
        panic!("accepted, where `{words}` was expected")
    };
    assert!(
        (error.kind, error.step) == (kind, step) && error.message.contains(words),
        "expected {kind:?} at {step:?} with `{words}`, and got {error:?}"
    );
    error
}

/// The entries of a list. Any other value has none.
pub fn entries(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The theorems that a long verdict names as trusted, and all from its tally on. The words for the
/// claims may differ from those of a frozen verdict.
pub fn trust_and_tally(verdict: &str) -> String {
    let (_, rest) = verdict.split_once("Taken on trust:\n").unwrap();
    let (trusted, tally) = rest.split_once("\n\n").unwrap();
    let entries = trusted.split("\n  - ");
    let names = entries.map(|entry| entry.split_once('.').unwrap().0);
    String::from_iter(names) + tally
}
