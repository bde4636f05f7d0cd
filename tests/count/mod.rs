//! `necklace count`, run as a user runs it.

mod answers;
mod certificates;
use crate::expected;
mod refusals;

use std::process::{Command, Output};

fn run(arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_necklace"));
    command.arg("count").args(arguments).output().unwrap()
}

/// The standard output of a run that succeeds.
#[track_caller]
fn count(arguments: &[&str]) -> String {
    let output = run(arguments);
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{arguments:?}: {errors}");
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn json(arguments: &[&str]) -> serde_json::Value {
    serde_json::from_str(&count(&[arguments, &["--json"]].concat())).unwrap()
}
