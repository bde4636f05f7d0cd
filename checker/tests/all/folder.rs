//! What happens to a folder on disk, and the remedies that a refusal names.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use necklace_check::ErrorKind::{Malformed, PastLimit, Rejected, Unreadable};
use necklace_check::{Archive, Audit, Step};
use serde_json::Value;
use tempfile::TempDir;

use crate::common::{MANIFEST, Result, STATEMENT, audit, original, refused, source};
use crate::draft::Draft;

const FILE: &str = "counts-p3.json";
const SOURCE: &str = "v1/json/counts-p3.json";
const MAX_FILES: usize = 2000;

/// A true archive that is quick to check.
fn small() -> Draft {
    Draft::new("take v1/json/counts-p3.json; state")
}

/// Audits a true archive after something has happened to its folder.
fn after(event: impl FnOnce(&Path)) -> Result<Audit> {
    let dir = small().on_disk();
    event(dir.path());
    audit(dir.path())
}

fn rewritten(name: &str, edit: impl FnOnce(String) -> String) -> Result<Audit> {
    after(|dir| {
        fs::write(
            dir.join(name),
            edit(fs::read_to_string(dir.join(name)).unwrap()),
        )
        .unwrap()
    })
}

fn create(dir: &Path, name: &str) {
    fs::create_dir_all(dir.join(name).parent().unwrap()).unwrap();
    fs::write(dir.join(name), "x").unwrap();
}

#[test]
fn a_file_is_no_archive_and_a_statement_no_certificate() {
    refused(
        audit(&source("v1/theorem.txt")),
        Unreadable,
        Step::Folder,
        "not a folder",
    );
    let archive = Archive::open(&source("v1/json")).unwrap();
    refused(
        archive.certificate(STATEMENT),
        Malformed,
        Step::Folder,
        "not the name",
    );
}

#[test]
fn windows_and_editors_are_named_with_the_cure() {
    let crlf = |text: String| text.replace('\n', "\r\n");
    let bom = |text: String| format!("\u{FEFF}{text}");
    let indented = |text: String| format!("{:#}", serde_json::from_str::<Value>(&text).unwrap());
    let error = refused(rewritten(FILE, crlf), Rejected, Step::Digest, "CRLF");
    assert!(error.message.contains("dos2unix") && error.file.as_deref() == Some(FILE));
    refused(rewritten(FILE, bom), Rejected, Step::Digest, "without BOM");
    refused(
        rewritten(FILE, |text| bom(crlf(text))),
        Rejected,
        Step::Digest,
        "fetch it again; and its line endings",
    );
    refused(
        rewritten(FILE, indented),
        Rejected,
        Step::Digest,
        "re-indented",
    );
    refused(
        rewritten(FILE, |text| crlf(text).replace("19", "23")),
        Rejected,
        Step::Digest,
        "changed or cut short",
    );
    refused(
        after(|dir| fs::write(dir.join(FILE), b"\xFF\xFE{\0").unwrap()),
        Rejected,
        Step::Digest,
        "UTF-16",
    );
    refused(rewritten(MANIFEST, crlf), Malformed, Step::Manifest, "CRLF");
    refused(rewritten(MANIFEST, bom), Malformed, Step::Manifest, "BOM");
    // With fresh digests they are accepted.
    small()
        .with(FILE, bom(crlf(indented(original(SOURCE).to_string()))))
        .audit()
        .unwrap();
}

#[test]
fn names_and_the_statement_are_refused_before_any_certificate_is_read() {
    let spoilt = |folder: Draft| {
        let dir = folder.on_disk();
        create(dir.path(), FILE);
        Archive::open(dir.path())
    };
    let large = small().with("counts-p521.bin", "");
    assert_eq!(
        refused(spoilt(large), PastLimit, Step::Obligations, "512").p,
        Some(521)
    );
    refused(
        spoilt(small().then("delete statement.json")),
        Malformed,
        Step::Manifest,
        "does not list",
    );
}

#[test]
fn a_file_that_changes_after_opening_is_not_believed() {
    let dir = small().on_disk();
    let archive = Archive::open(dir.path()).unwrap();
    fs::write(dir.path().join(FILE), original(SOURCE).to_string()).unwrap();
    refused(archive.audit(1), Rejected, Step::Digest, "digest differs");
}

#[cfg(unix)]
#[test]
fn links_and_pipes_are_refused() {
    let link = |dir: &Path| {
        fs::remove_file(dir.join(FILE)).unwrap();
        std::os::unix::fs::symlink(source(SOURCE), dir.join(FILE)).unwrap();
    };
    refused(after(link), Malformed, Step::Folder, "a link");
    let linked_folder =
        |dir: &Path| std::os::unix::fs::symlink(source("v1/json"), dir.join("checker")).unwrap();
    refused(after(linked_folder), Malformed, Step::Folder, "a link");
    let pipe = |dir: &Path| {
        fs::remove_file(dir.join(FILE)).unwrap();
        assert!(
            std::process::Command::new("mkfifo")
                .arg(dir.join(FILE))
                .status()
                .unwrap()
                .success()
        );
    };
    refused(after(pipe), Malformed, Step::Folder, "special file");
    refused(
        necklace_check::read_statement(&source("v1/json")),
        Unreadable,
        Step::Folder,
        "not a regular file",
    );
}

#[test]
fn limits_are_inclusive() {
    let dir = small().with("curves.bin", "").on_disk();
    let resize = |length| {
        fs::File::create(dir.path().join("curves.bin"))
            .unwrap()
            .set_len(length)
            .unwrap();
        audit(dir.path())
    };
    refused(resize(3 << 20), Rejected, Step::Digest, "digest differs");
    refused(resize((3 << 20) + 1), PastLimit, Step::Folder, "bytes");

    let dir = small().on_disk();
    (3..MAX_FILES).for_each(|i| fs::create_dir(dir.path().join(i.to_string())).unwrap());
    audit(dir.path()).unwrap();
    fs::create_dir(dir.path().join("0")).unwrap();
    refused(audit(dir.path()), PastLimit, Step::Folder, "2000 files");
}

#[test]
fn the_total_size_is_limited_before_anything_is_read() {
    let levels = (5..).filter(|p| (2..*p).all(|d| p % d != 0));
    let names = Vec::from_iter(levels.take(41).map(|p| format!("injectivity-p{p}.json")));
    let limit = 5_u64 << 30;
    // The statement is empty, and is refused first if the size is allowed.
    let empty = Draft::default().with(STATEMENT, "");
    let dir = names
        .iter()
        .fold(empty, |folder, name| folder.with(name, ""))
        .on_disk();
    let resize = |name: &str, size| {
        fs::File::create(dir.path().join(name))
            .unwrap()
            .set_len(size)
            .unwrap()
    };
    names[1..]
        .iter()
        .for_each(|name| resize(name, limit / (names.len() as u64 - 1)));
    refused(audit(dir.path()), Malformed, Step::Decoding, "EOF");
    resize(&names[0], 1);
    refused(
        audit(dir.path()),
        PastLimit,
        Step::Folder,
        &format!("together past the limit of {limit}"),
    );
}

#[test]
fn an_archive_that_has_travelled_is_refused_with_the_remedy() {
    let top = TempDir::new().unwrap();
    let paper = top.path().join("paper");
    let anc = top.path().join("paper/anc");
    fs::create_dir(&paper).unwrap();
    fs::rename(small().on_disk().path(), &anc).unwrap();
    let named = format!(": {}", anc.display());
    for packed in ["anc.zip", "arXiv-2501.00001v1.tar.gz", "2501.00001"] {
        create(&paper, packed);
        refused(
            audit(&paper.join(packed)),
            Unreadable,
            Step::Folder,
            "unpack it first",
        );
    }
    (0..1500).for_each(|i| create(&paper, &format!("figure{i}.pdf")));
    refused(
        audit(&paper.join("other.zip")),
        Unreadable,
        Step::Folder,
        "does not exist",
    );
    for above in [top.path(), &paper] {
        refused(audit(above), Unreadable, Step::Manifest, &named);
    }
    for name in [STATEMENT, MANIFEST, FILE] {
        refused(audit(&anc.join(name)), Unreadable, Step::Folder, &named);
    }
    fs::rename(anc.join(MANIFEST), anc.join("SHA256SUMS.txt")).unwrap();
    refused(
        audit(&anc),
        Unreadable,
        Step::Manifest,
        "SHA256SUMS.txt to SHA256SUMS",
    );
    // Where two things have happened, each remedy leads to the next.
    refused(audit(&paper), Unreadable, Step::Manifest, &named);
    refused(
        audit(&anc.join("SHA256SUMS.txt")),
        Unreadable,
        Step::Folder,
        &named,
    );
    let dotted = |text: String| text.replace("  ", "  ./");
    refused(
        rewritten(MANIFEST, dotted),
        Malformed,
        Step::Manifest,
        "starts with `./`; remove each",
    );
}

#[test]
fn files_in_memory_get_the_verdict_of_their_folder() {
    type Files = BTreeMap<String, Vec<u8>>;
    let in_memory = |event: &dyn Fn(&mut Files)| {
        let mut files = small().files();
        event(&mut files);
        Archive::from_files(files)?.audit(1)
    };
    let adding = |name: &str, bytes: Vec<u8>| {
        in_memory(&|files| drop(files.insert(name.into(), bytes.clone())))
    };
    assert_eq!(
        adding(".DS_Store", vec![1]).unwrap().to_string(),
        after(|_| ()).unwrap().to_string()
    );
    refused(
        adding("notes", vec![]),
        Rejected,
        Step::Folder,
        "not listed",
    );
    refused(adding(FILE, vec![]), Rejected, Step::Digest, "differs");
    let long = vec![b' '; (8 << 20) + 1];
    refused(adding(FILE, long), PastLimit, Step::Folder, "bytes");
    // With this file there are four, and each folder counts too.
    let deep = |folders| adding(&("a/".repeat(folders) + "b"), vec![]);
    refused(deep(MAX_FILES - 4), Rejected, Step::Folder, "a/a/");
    refused(deep(MAX_FILES - 3), PastLimit, Step::Folder, "files");
    let without = |name: &str| in_memory(&|files| drop(files.remove(name)));
    refused(without(FILE), Rejected, Step::Folder, "missing");
    refused(
        without(MANIFEST),
        Unreadable,
        Step::Manifest,
        "not an archive",
    );
}

#[test]
fn each_kind_of_file_has_its_size_limit() {
    for (name, mebibytes) in [
        ("injectivity-p5.json", 128),
        ("comparisons-p5.bin", 48),
        ("curves.json", 8),
        ("counts-p5.bin", 3),
        ("fibres-p5.json", 16),
        ("fibres-p5.bin", 6),
    ] {
        let limit: u64 = mebibytes << 20;
        let dir = small().with(name, "").on_disk();
        let file = fs::File::create(dir.path().join(name)).unwrap();
        file.set_len(limit + 1).unwrap();
        let words = format!("limit of {limit} bytes");
        refused(audit(dir.path()), PastLimit, Step::Folder, &words);
    }
}
