//! Runs the `console` blocks of the README and the docs.
//!
//! Each starts in a folder that holds only a copy of `certs`. A line after `$ ` is a command, and
//! the lines below it are its output, in which `...` stands for any text.

use std::{env, fs, path::Path, process::Command};

#[cfg(unix)]
use rayon::prelude::*;
use tempfile::{TempDir, tempdir};

use crate::cli::{NECKLACE, repository};

pub(crate) struct Shell(TempDir);

impl Shell {
    pub(crate) fn new() -> Self {
        let dir = tempdir().unwrap();
        let certs = dir.path().join("certs");
        fs::create_dir(&certs).unwrap();
        for entry in fs::read_dir(repository("certs")).unwrap().flatten() {
            fs::copy(entry.path(), certs.join(entry.file_name())).unwrap();
        }
        Self(dir)
    }

    /// Whether the command succeeds, and all that it prints.
    pub(crate) fn run(&self, line: &str) -> (bool, String) {
        let programs = Path::new(NECKLACE).parent().unwrap();
        let path = format!("{}:{}", programs.display(), env::var("PATH").unwrap());
        let mut command = Command::new("sh");
        command.args(["-c", line]).env("PATH", path);
        let output = command.current_dir(&self.0).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat());
        (output.status.success(), text.unwrap())
    }
}

fn matches(pattern: &str, text: &str) -> bool {
    let Some((head, rest)) = pattern.split_once("...") else {
        return pattern == text;
    };
    // Dots on a line of their own may stand for no line at all.
    let alone = head.is_empty() || head.ends_with('\n');
    let rest = rest.strip_prefix('\n').filter(|_| alone).unwrap_or(rest);
    text.strip_prefix(head).is_some_and(|text| {
        let starts = (0..=text.len()).filter_map(|i| text.get(i..));
        starts.into_iter().any(|tail| matches(rest, tail))
    })
}

fn pages() -> Vec<(std::path::PathBuf, String)> {
    let docs = fs::read_dir(repository("docs")).unwrap().flatten();
    let paths = docs.map(|entry| entry.path());
    let paths = paths.chain([repository("README.md")]);
    let pages = paths.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    let read = |path| (fs::read_to_string(&path).unwrap(), path);
    pages.map(read).map(|(text, path)| (path, text)).collect()
}

#[test]
#[cfg(unix)]
fn the_examples_print_what_the_docs_say() {
    let checker = Path::new(NECKLACE).with_file_name("necklace-check");
    assert!(checker.exists(), "run `cargo test --workspace`");
    let pages = pages();
    let blocks = Vec::from_iter(pages.iter().flat_map(|(path, text)| {
        let starts = text.split("```console").skip(1);
        starts.map(move |rest| (path, rest.split_once("\n```").unwrap().0))
    }));
    assert!(blocks.len() > 10);
    let faults = blocks.par_iter().flat_map_iter(|(path, block)| {
        let shell = Shell::new();
        block.split("\n$ ").skip(1).filter_map(move |example| {
            let (line, expected) = example.split_once('\n').unwrap_or((example, ""));
            let (_, printed) = shell.run(line);
            let right = matches(expected.trim_end(), printed.trim_end());
            (!right).then(|| format!("{}: {line}\n{printed}\n", path.display()))
        })
    });
    let faults: String = faults.collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn links_lead_to_files() {
    for (path, text) in pages() {
        let targets = text.split("](").skip(1);
        for target in targets.filter_map(|rest| rest.split([')', '#']).next()) {
            let named = target.contains('.') && !target.contains([':', ' ']);
            let exists = path.with_file_name(target).exists();
            assert!(!named || exists, "{}: {target}", path.display());
        }
    }
}

#[test]
fn dots_stand_for_text_and_nothing_else_does() {
    assert!(matches("a\n...\nb ... d", "a\nb c d") && matches("a\n...", "a\nb\nc"));
    assert!(!matches("a\n...\nb", "a\nb c") && !matches("a", "a b"));
}
