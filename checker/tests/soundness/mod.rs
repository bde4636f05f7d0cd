//! What the forgers share.
//!
//! Each case edits a copy of the frozen archive, brings `SHA256SUMS` up to date, and names the step
//! and the words of the refusal. A refusal for another reason fails the test.

mod accepted;
mod arithmetic;
mod by_necklaces;
mod classification;
mod comparisons;
mod counts;
mod curves;
mod decoding;
mod fibres;
mod folder;
mod meetings;
mod mutation;
mod necklaces;
mod rational_points;
mod statement;
mod whole_fibres;
mod wording;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use sha2::{Digest, Sha256};
use tempfile::TempDir;

use crate::error::Result;
use crate::schedule::Schedule;
use crate::{Archive, Audit, Error, ErrorKind, Step};

const STATEMENT: &str = "statement.json";
const CURVES: &str = "curves.json";

fn frozen(encoding: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../tests/frozen/v1")
        .join(encoding)
}

/// A file of the frozen archive of format 2, as [`original`] reads it.
fn v2(name: &str) -> String {
    format!("../../v2/json/{name}")
}

/// The same for format 3.
fn v3(name: &str) -> String {
    format!("../../v3/json/{name}")
}

fn original(name: &str) -> Value {
    serde_json::from_slice(&fs::read(frozen("json").join(name)).unwrap()).unwrap()
}

/// An archive in the making.
struct Folder(BTreeMap<String, Vec<u8>>);

impl Folder {
    /// These files of the frozen archive.
    fn of(names: &[&str]) -> Self {
        let read = |name: &&str| {
            (
                name.to_string(),
                fs::read(frozen("json").join(name)).unwrap(),
            )
        };
        Self(names.iter().map(read).collect())
    }

    /// A true archive that is quick to check.
    fn small() -> Self {
        let mut statement = original(STATEMENT);
        statement
            .as_object_mut()
            .unwrap()
            .retain(|key, _| key.ends_with("counts"));
        for rows in statement.as_object_mut().unwrap().values_mut() {
            list(rows).retain(|row| row["p"] == 3);
        }
        Self::of(&["counts-p3.json"]).with(STATEMENT, &statement)
    }

    fn with(self, name: &str, value: &Value) -> Self {
        self.with_bytes(name, value.to_string())
    }

    fn with_bytes(mut self, name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.insert(name.into(), bytes.into());
        self
    }

    fn without(mut self, name: &str) -> Self {
        self.0.remove(name).unwrap();
        self
    }

    /// Writes the files, with a `SHA256SUMS` that is up to date.
    fn seal(&self) -> TempDir {
        let dir = TempDir::new().unwrap();
        let mut manifest = String::new();
        for (name, bytes) in &self.0 {
            let path = dir.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, bytes).unwrap();
            manifest += &format!("{:x}  {name}\n", Sha256::digest(bytes));
        }
        fs::write(dir.path().join("SHA256SUMS"), manifest).unwrap();
        dir
    }

    fn audit(&self) -> Result<Audit> {
        audit(self.seal().path())
    }
}

fn on(threads: usize) -> Schedule<'static> {
    Schedule {
        threads,
        before: &|_, _| Ok(()),
    }
}

fn audit(dir: &Path) -> Result<Audit> {
    Archive::open(dir)?.audit(1)
}

#[track_caller]
fn refused<T>(outcome: Result<T>, kind: ErrorKind, step: Step, words: &str) -> Error {
    let Err(error) = outcome else {
        panic!("accepted, where `{words}` was expected")
    };
    let right = (error.kind, error.step) == (kind, step) && error.message.contains(words);
    assert_eq!(
        error.exit_code(),
        if error.kind == ErrorKind::Rejected {
            1
        } else {
            2
        }
    );
    assert!(
        right,
        "expected {kind:?} at {step:?} with `{words}`, and got {error:?}"
    );
    error
}

/// Audits an edited certificate, beside the curves if it needs them.
fn edited(name: &str, edit: impl FnOnce(&mut Value)) -> Result<Audit> {
    let mut file = original(name);
    edit(&mut file);
    let needs_curves = name.starts_with("injectivity") || name.starts_with("comparisons");
    let others = if needs_curves {
        &[STATEMENT, CURVES][..]
    } else {
        &[STATEMENT]
    };
    let name = name.split_once("-p").map_or(name.into(), |(kind, _)| {
        format!("{kind}-p{}.json", file["p"])
    });
    Folder::of(others).with(&name, &file).audit()
}

#[track_caller]
fn rejects(name: &str, step: Step, words: &str, edit: impl FnOnce(&mut Value)) -> Error {
    refused(edited(name, edit), ErrorKind::Rejected, step, words)
}

#[track_caller]
fn past_limit(name: &str, step: Step, words: &str, edit: impl FnOnce(&mut Value)) {
    refused(edited(name, edit), ErrorKind::PastLimit, step, words);
}

/// One record of a certificate of format 3. It is checked alone, and in memory.
#[derive(Clone)]
struct Record(Value);

impl Record {
    fn of(name: &str, index: usize) -> Self {
        let mut file = original(&v3(name));
        file["records"] = vec![file["records"][index].take()].into();
        Self(file)
    }

    fn at_level(mut self, p: u32) -> Self {
        self.0["p"] = p.into();
        self
    }

    /// The record with another value at this JSON pointer.
    fn with(&self, place: &str, value: impl serde::Serialize) -> Self {
        self.edit(|record| *record.pointer_mut(place).unwrap() = serde_json::json!(value))
    }

    fn edit(&self, edit: impl FnOnce(&mut Value)) -> Self {
        let mut file = self.0.clone();
        edit(&mut file["records"][0]);
        Self(file)
    }

    fn get(&self, place: &str) -> &Value {
        self.0["records"][0].pointer(place).unwrap()
    }

    #[track_caller]
    fn is_accepted(&self) {
        mutation::prove(&self.0).unwrap();
    }

    #[track_caller]
    fn is_rejected(&self, step: Step, words: &str) -> Error {
        refused(mutation::prove(&self.0), ErrorKind::Rejected, step, words)
    }

    #[track_caller]
    fn is_past_limit(&self, step: Step, words: &str) {
        refused(mutation::prove(&self.0), ErrorKind::PastLimit, step, words);
    }
}

/// A certificate of format 3 has records, which are different and in order.
#[track_caller]
fn needs_increasing_records(name: &str) {
    let rejects = |words, edit: fn(&mut Value)| {
        let mut file = original(&v3(name));
        edit(&mut file["records"]);
        refused(
            mutation::prove(&file),
            ErrorKind::Rejected,
            Step::Obligations,
            words,
        );
    };
    rejects("no records", |records| list(records).clear());
    rejects("do not increase", repeat_last);
    rejects("do not increase", |records| list(records).swap(0, 1));
}

/// Whether a reader's statement follows from the frozen archive of format 3.
fn follows_from_v3(own: Value) -> Result<()> {
    crate::proof::own_statement::check(&typed(&own), &typed(&original(&v3(STATEMENT))))
}

#[track_caller]
fn does_not_follow(own: Value, words: &str) {
    refused(
        follows_from_v3(own),
        ErrorKind::Rejected,
        Step::Statement,
        words,
    );
}

/// The text with its lines joined.
fn unwrapped(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().unwrap()
}

fn pop(value: &mut Value) {
    list(value).pop().unwrap();
}

fn repeat_last(value: &mut Value) {
    let last = list(value).last().unwrap().clone();
    list(value).push(last);
}

fn number(value: &Value) -> u32 {
    value.as_u64().unwrap().try_into().unwrap()
}

fn typed<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

/// Adds to a number, or to an Integer or Rational.
fn add(value: &mut Value, n: i64) {
    *value = match value.as_str() {
        Some(text) => {
            let rational: num_rational::BigRational = text.parse().unwrap();
            (rational + num_bigint::BigInt::from(n)).to_string().into()
        }
        None => (value.as_i64().unwrap() + n).into(),
    };
}

/// Changes a residue mod m to the next.
fn bump(value: &mut Value, m: u32) {
    *value = ((number(value) + 1) % m).into();
}

/// The first entry of a list that passes the test.
fn find(value: &mut Value, test: impl Fn(&Value) -> bool) -> &mut Value {
    list(value).iter_mut().find(|entry| test(entry)).unwrap()
}

/// Seeded numbers, by splitmix64.
struct Seeded(u64);

impl Seeded {
    fn below(&mut self, n: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        usize::try_from((z ^ (z >> 31)) % n as u64).unwrap()
    }

    fn residue(&mut self, m: u32) -> u32 {
        self.below(m as usize).try_into().unwrap()
    }
}
