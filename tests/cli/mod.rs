//! `prove`, `fibre`, `reduce` and `compare`, run as a user runs them.

mod absence;
mod any_field;
mod compare;
mod constructors;
mod divisors;
mod docs;
use crate::expected;
mod fibre;
#[cfg(unix)]
mod inputs;
mod intersect;
mod library;
mod models;
mod orbits;
mod paper;
mod points;
mod program;
mod promises;
mod prove;
mod refusals;
mod residue_fields;
mod scan;
mod scan_reading;
mod screen;
mod scripts;
mod squares;
mod zeta;

use std::{
    path::{Path, PathBuf},
    process::{Command, Output},
};

use serde_json::Value;

const NECKLACE: &str = env!("CARGO_BIN_EXE_necklace");

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Runs a command line whose words are parted by spaces, in `dir`.
fn run_in(dir: &Path, line: &str) -> Output {
    let mut command = Command::new(NECKLACE);
    command.current_dir(dir).args(line.split(' '));
    command.output().unwrap()
}

/// The standard output of a run that succeeds and has nothing to say on standard error.
#[track_caller]
fn answer_in(dir: &Path, line: &str) -> String {
    let output = run_in(dir, line);
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() && errors.is_empty(),
        "{line}: {errors}"
    );
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn answer(line: &str) -> String {
    answer_in(&std::env::temp_dir(), line)
}

#[track_caller]
fn json(line: &str) -> Value {
    serde_json::from_str(&answer(&format!("{line} --json"))).unwrap()
}

/// The run must print nothing, exit with status 2, and name this cause.
#[track_caller]
fn is_refused(line: &str, cause: &str) {
    let dir = tempfile::tempdir().unwrap();
    let output = run_in(dir.path(), line);
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{line}: {errors}");
    assert!(
        errors.contains(cause) && output.stdout.is_empty(),
        "{line}: {errors}"
    );
}

/// Runs a command with `--cert`, and gives the statement that the checker then accepts.
#[track_caller]
fn certified(line: &str) -> Value {
    let dir = tempfile::tempdir().unwrap();
    let output = run_in(dir.path(), &format!("{line} --cert proof"));
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let archive = necklace_check::Archive::open(&dir.path().join("proof")).unwrap();
    serde_json::json!(archive.audit(0).unwrap().statement)
}

fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

#[track_caller]
fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

#[track_caller]
fn typed<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

/// The rows of a table in `tests/expected`, without its header.
fn table<const N: usize>(name: &str) -> Vec<[String; N]> {
    let text = std::fs::read_to_string(repository("tests/expected").join(name)).unwrap();
    let row = |row: Vec<&str>| <[_; N]>::try_from(row).unwrap().map(String::from);
    expected::rows(&text).into_iter().map(row).collect()
}

/// Classes of equal points, written as in `fibres.tsv`.
fn classes(classes: impl IntoIterator<Item = Vec<String>>) -> String {
    let named = classes.into_iter().filter(|class| !class.is_empty());
    let mut classes = Vec::from_iter(named.map(|class| class.join("=")));
    classes.sort();
    classes.join(" ")
}
