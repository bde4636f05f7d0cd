//! Reads the corpus in `checker/conformance`, runs it, and writes it out for other checkers.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::panic::catch_unwind;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock, Mutex, OnceLock};

use necklace_check::format::decode_own_statement;
use necklace_check::{Archive, Audit, JudgedRow, Verdict};
use serde_json::json;

use crate::common::{MANIFEST, Result, audit, root};
use crate::draft::Draft;

pub struct Case {
    pub name: String,
    check: String,
    edits: String,
    /// `None` if the archive is true.
    refusal: Option<Refusal>,
}

#[derive(Debug)]
struct Refusal {
    kind: String,
    step: String,
    /// A part of the message.
    words: String,
    /// What the error starts with when it is printed.
    place: String,
}

pub static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let entries = fs::read_dir(root().join("checker/conformance")).unwrap();
    let paths = BTreeSet::from_iter(entries.map(|entry| entry.unwrap().path()));
    let mut cases = Vec::new();
    for path in paths {
        if let Some(title) = path
            .file_name()
            .unwrap()
            .to_str()
            .unwrap()
            .strip_suffix(".txt")
        {
            cases.extend(parse(title, &fs::read_to_string(&path).unwrap()));
        }
    }
    let mut names = BTreeSet::new();
    for case in &cases {
        assert!(names.insert(&case.name), "two cases are {}", case.name);
    }
    cases
});

fn parse(title: &str, text: &str) -> Vec<Case> {
    let mut cases = Vec::new();
    let (mut check, mut start) = ("", "");
    let text = text.replace("\n    ", " ");
    for line in text.lines().map(str::trim) {
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        let (label, rest) = line.split_once(':').expect(line);
        match label {
            "check" => check = rest.trim(),
            "start" => start = rest.trim(),
            name => {
                let (edits, outcome) = rest.split_once(" => ").expect(line);
                cases.push(Case {
                    name: format!("{title}-{name}"),
                    check: format!("{title}: {check}"),
                    edits: format!("{start}; {}", edits.trim()),
                    refusal: (outcome != "accepted").then(|| Refusal::parse(outcome)),
                });
            }
        }
    }
    cases
}

impl Refusal {
    fn parse(outcome: &str) -> Self {
        let mut parts = outcome.splitn(3, ' ').map(String::from);
        let [kind, step] = [(); 2].map(|()| parts.next().expect(outcome));
        let rest = parts.next().unwrap_or_default();
        let mut strings = serde_json::Deserializer::from_str(&rest).into_iter::<String>();
        let [words, place] = [(); 2].map(|()| strings.next().transpose().expect(outcome));
        Self {
            kind,
            step,
            words: words.unwrap_or_default(),
            place: place.unwrap_or_default(),
        }
    }

    fn status(&self) -> u8 {
        if self.kind == "rejected" { 1 } else { 2 }
    }
}

impl Case {
    pub fn named(name: &str) -> &'static Self {
        CASES.iter().find(|case| case.name == name).expect(name)
    }

    pub fn draft(&self) -> Draft {
        Draft::new(&self.edits)
    }

    /// What the checker got wrong, if anything.
    fn disagreement(&self) -> Option<String> {
        let draft = self.draft();
        if draft.has_link() && cfg!(not(unix)) {
            return None;
        }
        let outcome = match draft.own_statement() {
            Some(own) => follows(&own, draft),
            None if self.name.starts_with("files-") => audit(draft.on_disk().path()).map(drop),
            None => draft.audit().map(drop),
        };
        match (&self.refusal, outcome) {
            (None, Ok(())) => None,
            (Some(_), Ok(())) => Some("A FORGERY IS ACCEPTED".into()),
            (None, Err(error)) => Some(format!("a true archive is refused: {error}")),
            (Some(expected), Err(error)) => {
                let got = json!(error);
                let agrees = got["kind"] == expected.kind
                    && got["step"] == expected.step
                    && error.exit_code() == expected.status()
                    && error.message.contains(&expected.words)
                    && error.to_string().starts_with(&expected.place);
                (!agrees).then(|| format!("expected {expected:?}, and got {} {error}", got["kind"]))
            }
        }
    }
}

/// Whether a reader's statement follows from a true archive, which is audited only once.
fn follows(own: &[u8], draft: Draft) -> Result<()> {
    static AUDITS: Mutex<BTreeMap<Vec<u8>, Arc<OnceLock<Audit>>>> = Mutex::new(BTreeMap::new());
    let files = draft.files();
    let manifest = files[MANIFEST].clone();
    let cell = AUDITS.lock().unwrap().entry(manifest).or_default().clone();
    let audit = cell.get_or_init(|| Archive::from_files(files).unwrap().audit(1).unwrap());
    let judgement = audit.judge(&decode_own_statement(own)?)?;
    let all_follow = judgement
        .rows
        .iter()
        .all(|row| row.verdict == Verdict::Follows);
    assert_eq!(all_follow, judgement.follows());
    // The row for the whole statement is a last resort, which only an empty one needs.
    let is_vague = |row: &JudgedRow| row.claim.contains("as a whole");
    assert!(judgement.rows.len() == 1 || !judgement.rows.iter().any(is_vague));
    judgement.refusal.map_or(Ok(()), Err)
}

#[test]
fn every_case_has_its_outcome() {
    let only = std::env::var("CASES").unwrap_or_default();
    let cases = Vec::from_iter(CASES.iter().filter(|case| case.name.contains(&only)));
    assert!(!cases.is_empty(), "no case has `{only}` in its name");
    let waiting = Mutex::new(cases.iter());
    let next = || waiting.lock().unwrap().next();
    let failures = Mutex::new(BTreeSet::new());
    let work = || {
        while let Some(case) = next() {
            let fault = catch_unwind(|| case.disagreement()).unwrap_or(Some("a panic".into()));
            let line = fault.map(|fault| format!("{}: {fault}\n", case.name));
            failures.lock().unwrap().extend(line);
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    let failures = failures.into_inner().unwrap();
    let count = failures.len();
    assert!(
        count == 0,
        "{count} cases fail:\n{}",
        String::from_iter(failures)
    );
}

/// A reader's own statement is no part of the format, so those cases are left out.
#[test]
#[ignore = "it writes to the new or empty folder CORPUS_FOLDER"]
fn write_the_corpus() {
    let suite = PathBuf::from(std::env::var_os("CORPUS_FOLDER").expect("CORPUS_FOLDER is set"));
    fs::create_dir_all(&suite).unwrap();
    assert!(
        fs::read_dir(&suite).unwrap().next().is_none(),
        "{suite:?} is not empty"
    );
    let only = std::env::var("CASES").unwrap_or_default();
    let mut table = String::from("name\tstatus\tcheck\tstep\n");
    for case in CASES.iter().filter(|case| case.name.contains(&only)) {
        let draft = case.draft();
        if draft.own_statement().is_none() && (cfg!(unix) || !draft.has_link()) {
            draft.write(&suite.join(&case.name));
            let refusal = case.refusal.as_ref();
            let (status, step) = refusal.map_or((0, "none"), |r| (r.status(), &r.step));
            table += &format!("{}\t{status}\t{}\t{step}\n", case.name, case.check);
        }
    }
    fs::write(suite.join("expected.tsv"), table).unwrap();
}
