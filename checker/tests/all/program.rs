//! The program as its users run it, and the source that goes into a bundle.

use std::fs;
use std::process::{Command, Output};

use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use tempfile::TempDir;

use crate::common::{root, trust_and_tally};

const PROGRAM: &str = env!("CARGO_BIN_EXE_necklace-check");
const FROZEN: &str = "tests/frozen/v1/json";

fn run(arguments: &[&str]) -> (Option<i32>, String, String) {
    let Output {
        status,
        stdout,
        stderr,
    } = Command::new(PROGRAM)
        .args(arguments)
        .current_dir(root())
        .output()
        .unwrap();
    (
        status.code(),
        String::from_utf8(stdout).unwrap(),
        String::from_utf8(stderr).unwrap(),
    )
}

fn run_json(arguments: &[&str]) -> (Option<i32>, Value) {
    let (status, stdout, _) = run(&[&["--json"], arguments].concat());
    (status, serde_json::from_str(&stdout).unwrap())
}

/// An archive of these files, with a true manifest.
fn archive(files: &[(&str, &[u8])]) -> TempDir {
    let dir = TempDir::new().unwrap();
    let mut manifest = String::new();
    for (name, bytes) in files {
        fs::write(dir.path().join(name), bytes).unwrap();
        manifest += &format!("{:x}  {name}\n", Sha256::digest(bytes));
    }
    fs::write(dir.path().join("SHA256SUMS"), manifest).unwrap();
    dir
}

#[test]
fn it_prints_the_theorem_and_the_digest() {
    let theorem = fs::read_to_string(root().join("tests/frozen/v1/theorem.txt")).unwrap();
    let manifest = fs::read(root().join(FROZEN).join("SHA256SUMS")).unwrap();
    assert!(theorem.contains(&format!("{:x}", Sha256::digest(manifest))));
    for options in [&["--threads", "1"][..], &["--threads=3", "--"]] {
        let (status, verdict, stderr) = run(&[&["--full"], options, &[FROZEN]].concat());
        assert_eq!((status, stderr.as_str()), (Some(0), ""));
        assert_eq!(trust_and_tally(&verdict), trust_and_tally(&theorem));
    }
}

#[test]
fn the_summary_fits_on_a_screen() {
    let (status, summary, _) = run(&["certs"]);
    assert!(status == Some(0) && summary.starts_with("Accepted"));
    assert!(summary.lines().count() <= 40, "{summary}");
    let manifest = fs::read(root().join("certs/SHA256SUMS")).unwrap();
    let words = Vec::from_iter(summary.split_whitespace()).join(" ");
    for expected in [
        "exactly 4 families and 50 sporadic collisions",
        "p inert: -3 = -12, -4 = -16, -7 = -28 mod 2; -3 = -27 mod 3",
        "p = 5: -3 = -12 = -67 = -163, -3r = -8 = -27 = -43 mod 2;",
        "p = 23: -27 = -163 mod 2",
        "The sporadic collisions, and that there are no others, are proved twice",
        "the families are proved once",
        "Taken on trust: Moduli interpretation; Class number one;",
        &format!("{:x}", Sha256::digest(manifest)),
    ] {
        assert!(words.contains(expected), "{expected}: {summary}");
    }
    // This archive has the forms alone.
    assert!(!run(&["tests/frozen/v2/json"]).1.contains("twice"));
}

/// A referee of the paper cannot take the paper on trust.
#[test]
fn the_galois_image_is_cited_to_a_published_source() {
    let (_, outcome) = run_json(&["tests/frozen/v2/json"]);
    let trusted = outcome["trusted"].as_array().unwrap();
    let image = trusted
        .iter()
        .find(|row| row["name"] == "Galois image of a CM curve")
        .unwrap();
    let source = image["source"].as_str().unwrap();
    assert!(
        source.contains("Bourdon and Clark") && !source.contains("Rebolledo"),
        "{source}"
    );
}

#[test]
fn the_committed_archive_proves_the_theorem_for_every_p() {
    let (status, outcome) = run_json(&["certs"]);
    assert_eq!((status, &outcome["accepted"]), (Some(0), &json!(true)));
    assert_eq!(
        [&outcome["checked"]["fibres"], &outcome["checked"]["pairs"]],
        [423, 788]
    );
    let claim = &outcome["statement"]["injectivity"];
    assert_eq!(claim["all_primes"], true);
    let length = |key: &str| claim[key].as_array().unwrap().len();
    assert_eq!(["collisions", "ramified_collisions"].map(length), [8, 3]);
    assert_eq!(outcome["checked"]["forms"], 50);
    assert_eq!(outcome["trusted"][0]["name"], "Moduli interpretation");
}

#[test]
fn a_reader_brings_a_statement() {
    let dir = TempDir::new().unwrap();
    let own = dir.path().join("mine.json");
    let arguments = [FROZEN, "--statement", own.to_str().unwrap()];
    assert_eq!(run(&arguments).0, Some(2));
    fs::write(&own, r#"{"counts": [{"p": 5, "q": 7, "count": 8}]}"#).unwrap();
    let (status, stdout, _) = run(&arguments);
    assert!(status == Some(0) && stdout.ends_with("mine.json follows from this.\n"));
    assert_eq!(
        run_json(&arguments).1["own_statement"]["counts"][0]["count"],
        8
    );
    fs::write(&own, r#"{"counts": [{"p": 5, "q": 7, "count": 9}]}"#).unwrap();
    let (status, stdout, stderr) = run(&arguments);
    assert_eq!((status, stdout.as_str()), (Some(1), ""));
    assert!(stderr.starts_with("The archive is accepted") && stderr.contains("FALSE"));
}

#[test]
fn a_readers_statement_has_one_size_limit_whatever_its_name() {
    let dir = TempDir::new().unwrap();
    let name = "injectivity-mine.json";
    fs::File::create(dir.path().join(name))
        .unwrap()
        .set_len((256 << 20) + 1)
        .unwrap();
    let mut command = Command::new(PROGRAM);
    command
        .arg(root().join(FROZEN))
        .args(["--statement", name])
        .current_dir(&dir);
    let stderr = String::from_utf8(command.output().unwrap().stderr).unwrap();
    assert!(
        stderr.contains("past the limit of 268435456 bytes"),
        "{stderr}"
    );
}

#[test]
fn the_exit_status_tells_false_from_malformed() {
    let unproved = br#"{"counts": [{"p": 5, "q": 7, "count": 8}]}"#;
    for (statement, expected, kind) in [(&unproved[..], 1, "rejected"), (b"", 2, "malformed")] {
        let dir = archive(&[("statement.json", statement)]);
        let (status, outcome) = run_json(&[dir.path().to_str().unwrap()]);
        assert_eq!(
            (status, &outcome["accepted"]),
            (Some(expected), &json!(false))
        );
        assert!(
            outcome["error"]
                .as_str()
                .unwrap()
                .starts_with("statement.json: ")
        );
        assert_eq!(outcome["detail"]["kind"], kind);
    }
}

#[test]
fn bad_arguments_are_named() {
    for (arguments, words) in [
        (&[][..], "required arguments"),
        (&["nowhere"], "not a folder"),
        (&[FROZEN, FROZEN], "unexpected argument"),
        (&[FROZEN, "--skip"], "unexpected argument '--skip'"),
        (&[FROZEN, "--json=no"], "unexpected value 'no'"),
        (&[FROZEN, "--threads"], "a value is required"),
        (&[FROZEN, "--threads", "x"], "invalid value"),
        (
            &[FROZEN, "--statement", "a", "--statement=b"],
            "multiple times",
        ),
    ] {
        let (status, stdout, stderr) = run(arguments);
        assert!(
            status == Some(2) && stdout.is_empty() && stderr.contains(words),
            "{stderr}"
        );
    }
    assert_eq!(run_json(&[]).1["accepted"], false);
    assert!(run(&["--help"]).1.contains("Example:"));
    assert_eq!(
        run(&["-V"]).1,
        format!("necklace-check {}\n", env!("CARGO_PKG_VERSION"))
    );
}

#[test]
fn a_closed_pipe_does_not_change_the_verdict() {
    for (dir, expected) in [(FROZEN, 0), ("nowhere", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(PROGRAM);
        command.args([dir, "--json"]).current_dir(root());
        let status = command
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .status()
            .unwrap();
        assert_eq!(status.code(), Some(expected));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_outcome_that_cannot_be_written_is_no_success() {
    let full = fs::OpenOptions::new()
        .write(true)
        .open("/dev/full")
        .unwrap();
    let mut command = Command::new(PROGRAM);
    command
        .arg(FROZEN)
        .current_dir(root())
        .stdout(full)
        .stderr(std::process::Stdio::null());
    assert_eq!(command.status().unwrap().code(), Some(2));
}

/// Wasteful files are refused under 512 MB of memory and 5 s of processor time.
#[cfg(target_os = "linux")]
#[test]
fn refusals_fit_in_512_mb_and_5_s() {
    let fill = |head: &[u8], unit: &[u8], size: usize| {
        [head, &unit.repeat((size - head.len()) / unit.len())].concat()
    };
    let json = |kind: &str, record: &str| {
        format!(r#"{{"format":"necklace/{kind}","version":1,"p":5,"records":[{record}"#)
            .into_bytes()
    };
    let long = b"\xFC\xFF\xFF\xFF\x7F";
    let counts = [&b"\x0Fnecklace/counts\x01\x05\x01\x07\x08\x00"[..], long].concat();
    let modulus = [&b"\x14necklace/injectivity\x01\x05\x01"[..], &[0; 10], long].concat();
    let closed = |body: Vec<u8>| [&body[..], b"[]]}]}"].concat();
    let numbers = |size| fill(&json("injectivity", r#"{"embedding":["#), b"0,", size);
    let cases: [(&str, &dyn Fn() -> Vec<u8>); 11] = [
        ("injectivity-p5.json", &|| numbers(65 << 20)),
        ("counts-p5.json", &|| fill(br#"{"format":""#, b"9", 8 << 20)),
        ("injectivity-p4294967291.json", &|| numbers(100)),
        ("counts-p5.bin", &|| {
            b"\xFD\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7Fabc".to_vec()
        }),
        ("counts-p5.bin", &|| fill(&counts, b"\0", 3 << 20)),
        ("injectivity-p5.bin", &|| fill(&counts, b"\0", 48 << 20)),
        ("injectivity-p5.bin", &|| fill(&modulus, b"\0", 48 << 20)),
        ("counts-p5.json", &|| fill(b"", b"[", 8 << 20)),
        ("counts-p5.json", &|| {
            closed(fill(&json("counts", r#"{"traces":["#), b"[],", 8_000_000))
        }),
        ("injectivity-p5.json", &|| {
            closed(fill(
                &json("injectivity", r#"{"pearls":["#),
                b"[],",
                8 << 20,
            ))
        }),
        ("injectivity-p5.json", &|| vec![b' '; (128 << 20) + 1]),
    ];
    for (index, (name, bytes)) in cases.iter().enumerate() {
        let dir = archive(&[("statement.json", b"{}"), (name, &bytes())]);
        let script = r#"ulimit -v 524288; ulimit -t 5; exec "$0" "$1""#;
        let output = Command::new("sh")
            .args(["-c", script, PROGRAM])
            .arg(dir.path())
            .output()
            .unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && stderr.contains(name),
            "{index}: {stderr}"
        );
    }
}

/// Cargo takes the profile from the manifest at which a build starts, so each must have it.
#[test]
fn every_manifest_that_builds_the_checker_traps_overflow() {
    for (manifest, table) in [
        ("Cargo.toml", "profile.release.package.necklace-kernel"),
        (
            "python/Cargo.toml",
            "profile.release.package.necklace-kernel",
        ),
        ("checker/standalone/manifest.toml", "profile.release"),
    ] {
        let text = fs::read_to_string(root().join(manifest)).unwrap();
        assert!(
            text.contains(&format!("\n[{table}]\noverflow-checks = true\n")),
            "{manifest}"
        );
    }
}

#[cfg(feature = "source")]
mod source {
    use super::*;

    fn embedded(name: &str) -> &'static str {
        necklace_check::SOURCE
            .iter()
            .find(|(path, _)| *path == name)
            .unwrap()
            .1
    }

    #[test]
    fn every_source_file_is_embedded() {
        let (base, mut pending, mut files) =
            (root().join("checker"), vec!["src".to_owned()], vec![]);
        while let Some(path) = pending.pop() {
            match fs::read_dir(base.join(&path)) {
                Ok(entries) => pending.extend(
                    entries.map(|e| format!("{path}/{}", e.unwrap().file_name().display())),
                ),
                Err(_) => files.push(path),
            }
        }
        files.retain(|path| path.ends_with(".rs"));
        files.sort();
        let paths = necklace_check::SOURCE.iter().map(|(path, _)| *path);
        assert_eq!(
            paths
                .filter(|path| path.starts_with("src/"))
                .collect::<Vec<_>>(),
            files
        );
    }

    #[test]
    fn the_bundled_manifest_and_lock_file_keep_in_step() {
        let read = |path: &str| fs::read_to_string(root().join(path)).unwrap();
        let manifest = read("checker/Cargo.toml");
        for table in ["[package]", "[dependencies]"] {
            let lines = |text: &str| -> Vec<String> {
                let lines = text
                    .lines()
                    .skip_while(|line| *line != table)
                    .take_while(|line| !line.is_empty());
                let is_for_a_registry = |line: &str| {
                    ["include", "documentation", "#"]
                        .iter()
                        .any(|x| line.starts_with(x))
                };
                lines
                    .filter(|line| !is_for_a_registry(line))
                    .map(String::from)
                    .collect()
            };
            assert_eq!(lines(embedded("Cargo.toml")), lines(&manifest));
        }
        // Each package has the version and checksum that the workspace tests.
        let lock = read("Cargo.lock");
        for package in embedded("Cargo.lock").split("[[package]]").skip(1) {
            let pinned = package.split("dependencies = ").next().unwrap().trim();
            assert!(
                lock.contains(pinned),
                "checker/standalone/lock.toml is out of step: {pinned}"
            );
        }
    }
}
