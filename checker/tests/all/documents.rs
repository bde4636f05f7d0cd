//! The specification and the proof stay true to the code.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use necklace_check::format::{Certificate, Encoding};
use serde_json::Value;

use crate::common::{audit, source};

fn read(path: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap()
}

fn text(path: &str) -> String {
    String::from_utf8(read(path)).unwrap()
}

/// The `text` blocks of the specification: its types, and its example.
fn blocks() -> [String; 2] {
    let page = text("docs/format.md");
    let blocks = page
        .split("```text\n")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap());
    blocks
        .map(String::from)
        .collect::<Vec<_>>()
        .try_into()
        .unwrap()
}

/// A second encoder of the binary layout, which knows only the types in the specification.
struct Encoder(BTreeMap<String, String>);

impl Encoder {
    fn new() -> Self {
        let lines = blocks()[0].replace(",\n", ",").replace(' ', "");
        let definitions = lines.lines().filter_map(|line| line.split_once('='));
        Self(
            definitions
                .map(|(name, kind)| (name.into(), kind.into()))
                .collect(),
        )
    }

    fn file(&self, file: &Value) -> Vec<u8> {
        let format = file["format"].as_str().unwrap();
        match (format.strip_prefix("necklace/").unwrap(), &file["version"]) {
            ("rational_points", version) if version == 3 => self.value("rational_points_3", file),
            (kind, _) => self.value(kind, file),
        }
    }

    fn value(&self, kind: &str, value: &Value) -> Vec<u8> {
        let entries = || value.as_array().unwrap();
        match kind.as_bytes() {
            b"u32" | b"u64" => number(value.as_u64().unwrap()),
            b"i16" | b"i32" => {
                let n = value.as_i64().unwrap();
                number(if n >= 0 { 2 * n } else { -2 * n - 1 }.unsigned_abs())
            }
            b"bool" => vec![value.as_bool().unwrap().into()],
            b"string" | b"Integer" | b"Rational" | b"Name" => {
                let text = value.as_str().unwrap();
                [number(text.len() as u64), text.into()].concat()
            }
            [.., b'?'] if value.is_null() => vec![0],
            [.., b'?'] => [vec![1], self.value(kind.trim_end_matches('?'), value)].concat(),
            [b'[', ..] => {
                let bytes = entries()
                    .iter()
                    .flat_map(|entry| self.value(parts(kind)[0], entry));
                number(entries().len() as u64)
                    .into_iter()
                    .chain(bytes)
                    .collect()
            }
            [b'(', ..] => {
                assert_eq!(entries().len(), parts(kind).len());
                parts(kind)
                    .iter()
                    .zip(entries())
                    .flat_map(|(k, v)| self.value(k, v))
                    .collect()
            }
            [b'{', ..] => {
                assert_eq!(value.as_object().unwrap().len(), parts(kind).len());
                let fields = parts(kind)
                    .into_iter()
                    .map(|field| field.split_once(':').unwrap());
                fields
                    .flat_map(|(key, kind)| self.value(kind, value.get(key).unwrap()))
                    .collect()
            }
            _ => self.value(&self.0[kind], value),
        }
    }
}

/// What stands between the outer brackets, split at the outer commas.
fn parts(kind: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_outer_comma = |c: char| {
        depth += i32::from("[({".contains(c)) - i32::from("])}".contains(c));
        c == ',' && depth == 0
    };
    kind[1..kind.len() - 1].split(is_outer_comma).collect()
}

fn number(n: u64) -> Vec<u8> {
    let (marker, length): (&[u8], _) = match n {
        0..251 => (&[], 1),
        251..0x1_0000 => (&[0xFB], 2),
        0x1_0000..0x1_0000_0000 => (&[0xFC], 4),
        _ => (&[0xFD], 8),
    };
    [marker, &n.to_le_bytes()[..length]].concat()
}

#[test]
fn the_specification_gives_the_bytes_of_the_frozen_archives() {
    let encoder = Encoder::new();
    for (frozen, files) in [
        ("tests/frozen/v1", 11),
        ("tests/frozen/v2", 3),
        ("tests/frozen/v3", 9),
        ("tests/frozen/v4", 5),
    ] {
        let manifest = text(&format!("{frozen}/bincode/SHA256SUMS"));
        let stems = manifest
            .lines()
            .filter_map(|row| row[66..].strip_suffix(".bin"));
        assert_eq!(stems.clone().count(), files);
        for stem in stems {
            let file = serde_json::from_slice(&read(&format!("{frozen}/json/{stem}.json")));
            let bytes = read(&format!("{frozen}/bincode/{stem}.bin"));
            assert!(encoder.file(&file.unwrap()) == bytes, "{stem}");
        }
    }
}

#[test]
fn the_tables_in_lean_are_those_of_the_committed_archive() {
    let lean = text("formal/Statement.lean");
    let statement: Value = serde_json::from_str(&text("certs/statement.json")).unwrap();
    for (table, numbers) in [("families", &["l"][..]), ("sporadic", &["p", "l"])] {
        let row = |row: &Value| {
            let points = row["points"]
                .as_array()
                .unwrap()
                .iter()
                .map(|name| match name.as_str() {
                    Some("-3r") => "ramified".to_owned(),
                    name => name.unwrap().replace('-', "heegner "),
                });
            let entries = numbers
                .iter()
                .map(|&key| row[key].to_string())
                .chain(points);
            format!("({})", Vec::from_iter(entries).join(", "))
        };
        let mut certified = Vec::from_iter(
            statement["classification"][table]
                .as_array()
                .unwrap()
                .iter()
                .map(row),
        );
        let definition = lean.split_once(&format!("\ndef {table} :")).unwrap().1;
        let list = definition
            .split_once(":=")
            .unwrap()
            .1
            .split_once("\n\n")
            .unwrap()
            .0;
        let list = Vec::from_iter(list.split_whitespace())
            .join(" ")
            .replace("), (", ")|(");
        let list = list
            .strip_prefix('[')
            .and_then(|list| list.strip_suffix(']'))
            .unwrap();
        // The two put `-3r` and `-3` in opposite orders.
        let mut formal = Vec::from_iter(list.split('|'));
        formal.sort();
        certified.sort();
        assert_eq!(formal, certified);
    }
}

#[test]
fn the_lifting_theorem_is_stated_alike_in_the_proof_and_in_both_checkers() {
    let trusted = audit(&source("certs")).unwrap().trusted();
    let theorem = trusted.iter().find(|row| row.name.contains("lifting"));
    let theorem = theorem.unwrap().statement;
    assert!(theorem.contains("ordinary"));
    assert!(text("docs/trust.md").contains(theorem));
    let in_sage = text("checker/sage/trusted.py").replace('"', "");
    let in_sage = Vec::from_iter(in_sage.split_whitespace()).join(" ");
    assert!(in_sage.contains(theorem));
}

#[test]
fn the_example_is_one_file_in_two_encodings() {
    let [_, example] = blocks();
    let (json, hexadecimal) = example.split_once("\n\n").unwrap();
    let bytes = hexadecimal
        .split_whitespace()
        .map(|byte| u8::from_str_radix(byte, 16).unwrap());
    let certificate = Certificate::decode(json.as_bytes(), Encoding::Json).unwrap();
    assert_eq!(
        Certificate::decode(&bytes.collect::<Vec<_>>(), Encoding::Bincode),
        Ok(certificate)
    );
}

#[test]
fn the_proof_names_every_step_and_only_functions_that_exist() {
    let page = text("docs/trust.md");
    let table = page
        .split("\n## ")
        .find(|section| section.starts_with("From each step"))
        .unwrap();
    for row in table.lines().filter(|row| row.contains(".rs`")) {
        let mut names = row.split('|').nth(3).unwrap().split('`').skip(1).step_by(2);
        let file = names.next().unwrap();
        let is_in_kernel = file.starts_with("proof/") || file.starts_with("deduce/");
        let source = match is_in_kernel {
            true => text(&format!("checker/kernel/src/{file}")),
            false => text(&format!("checker/src/{file}")),
        };
        for name in names {
            let defines = |next| source.contains(&format!("fn {name}{next}"));
            assert!(defines('(') || defines('<'), "{row}");
        }
    }
    let errors = text("checker/kernel/src/error.rs");
    let steps = errors
        .split_once("pub enum Step {")
        .unwrap()
        .1
        .split_once('}')
        .unwrap()
        .0;
    for step in steps
        .lines()
        .filter_map(|line| line.trim().strip_suffix(','))
    {
        assert!(
            table.contains(&format!("`{}`", step.to_lowercase())),
            "{step}"
        );
    }
}

/// The paths of the source files, relative to `checker/src`.
fn sources() -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut folders = vec![String::new()];
    let mut files = Vec::new();
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(root.join(&folder)).unwrap() {
            match format!("{folder}{}", entry.unwrap().file_name().display()) {
                path if path.ends_with(".rs") => files.push(path),
                path => folders.push(path + "/"),
            }
        }
    }
    files
}

#[test]
fn the_crate_docs_name_nothing_that_the_package_leaves_out() {
    for path in sources() {
        let source = text(&format!("checker/src/{path}"));
        assert!(
            !source.contains("tests/") && !source.contains("docs/"),
            "{path}"
        );
    }
}
