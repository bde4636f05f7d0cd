//! The folder and its manifest.

use super::*;
use crate::ErrorKind::{Malformed, PastLimit, Rejected, Unreadable};
use crate::limits::{MAX_FIBRE_BYTES, MAX_FILES, MAX_OTHER_BYTES, max_file_size};

const FILE: &str = "counts-p3.json";
const MANIFEST: &str = "SHA256SUMS";

/// Audits a true archive after something has happened to its folder.
fn after(event: impl FnOnce(&Path)) -> Result<Audit> {
    let dir = Folder::small().seal();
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
fn there_must_be_an_archive() {
    refused(
        audit(&frozen("theorem.txt")),
        Unreadable,
        Step::Folder,
        "not a folder",
    );
    refused(
        after(|dir| fs::remove_file(dir.join(MANIFEST)).unwrap()),
        Unreadable,
        Step::Manifest,
        "has no",
    );
    refused(
        Folder::of(&[FILE]).audit(),
        Malformed,
        Step::Manifest,
        "does not list statement.json",
    );
    refused(
        Folder::of(&[]).audit(),
        Malformed,
        Step::Manifest,
        "does not list statement.json",
    );
}

#[test]
fn the_manifest_lists_exactly_the_files() {
    for name in [
        "notes.txt",
        "counts-p5.json",
        ".hidden",
        "checker/build.rs",
        "target/x",
        "checker/src/target/x",
        "formal/Extra.lean",
        "formal/Proof/.lake/x",
    ] {
        refused(
            after(|dir| create(dir, name)),
            Rejected,
            Step::Folder,
            "not listed",
        );
    }
    refused(
        after(|dir| fs::remove_file(dir.join(FILE)).unwrap()),
        Rejected,
        Step::Folder,
        "missing",
    );
    let twice = Folder::small().with_bytes(
        "counts-p3.bin",
        fs::read(frozen("bincode/counts-p3.bin")).unwrap(),
    );
    refused(twice.audit(), Malformed, Step::Folder, "both encodings");
    let misnamed = Folder::small().with("counts-p5.json", &original(FILE));
    refused(
        misnamed.audit(),
        Rejected,
        Step::Folder,
        "belongs in counts-p3.json",
    );
    refused(
        Archive::open(&frozen("json"))
            .unwrap()
            .certificate(STATEMENT),
        Malformed,
        Step::Folder,
        "not the name",
    );
}

#[test]
fn litter_and_companions_do_no_harm() {
    let litter = [
        ".DS_Store",
        "Thumbs.db",
        "Desktop.ini",
        "__MACOSX/._statement.json",
        "statement.json:Zone.Identifier",
        "._x",
        "checker/.DS_Store",
        "checker/target/release/x",
        "formal/.lake/build/x",
    ];
    after(|dir| litter.iter().for_each(|name| create(dir, name))).unwrap();
    let dir = Folder::small()
        .with_bytes("README.txt", "a")
        .with_bytes("checker/src/a_+-,=.rs", "a")
        .seal();
    audit(dir.path()).unwrap();
    create(dir.path(), "README.txt");
    refused(audit(dir.path()), Rejected, Step::Digest, "changed");
}

#[test]
fn manifest_lines_are_strict() {
    let zeros = "0".repeat(64);
    let outside = [
        "../curves.json",
        "/curves.json",
        "checker/../x",
        "checker//x",
        "checker/a b",
        "checker/a\\b",
    ];
    let foreign = [
        "notes.txt",
        "counts-p03.json",
        "other-p3.json",
        "curves.txt",
        "checker/target/x",
        "formal/.lake/x",
        "classification-p5.json",
        MANIFEST,
    ];
    for path in outside.iter().chain(&foreign) {
        refused(
            rewritten(MANIFEST, |text| format!("{text}{zeros}  {path}\n")),
            Malformed,
            Step::Manifest,
            "not a path",
        );
    }
    for digest in [&zeros[1..], &"A".repeat(64), &"g".repeat(64)] {
        refused(
            rewritten(MANIFEST, |text| format!("{text}{digest}  curves.json\n")),
            Malformed,
            Step::Manifest,
            "line 3 is not 64",
        );
    }
    refused(
        rewritten(MANIFEST, |text| text.repeat(2)),
        Malformed,
        Step::Manifest,
        "twice",
    );
    refused(
        rewritten(MANIFEST, |text| text.trim_end().into()),
        Malformed,
        Step::Manifest,
        "line feed",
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
    Folder::small()
        .with_bytes(FILE, bom(crlf(indented(original(FILE).to_string()))))
        .audit()
        .unwrap();
}

#[test]
fn names_and_the_statement_are_refused_before_any_certificate_is_read() {
    let spoilt = |folder: Folder| {
        let dir = folder.seal();
        create(dir.path(), FILE);
        Archive::open(dir.path())
    };
    let large = Folder::small().with_bytes("counts-p521.bin", "");
    assert_eq!(
        refused(spoilt(large), PastLimit, Step::Obligations, "512").p,
        Some(521)
    );
    refused(
        spoilt(Folder::small().without(STATEMENT)),
        Malformed,
        Step::Manifest,
        "does not list",
    );
}

#[test]
fn a_file_that_changes_after_opening_is_not_believed() {
    let dir = Folder::small().seal();
    let archive = Archive::open(dir.path()).unwrap();
    fs::write(dir.path().join(FILE), original(FILE).to_string()).unwrap();
    refused(archive.audit(1), Rejected, Step::Digest, "digest differs");
}

#[cfg(unix)]
#[test]
fn links_and_pipes_are_refused() {
    let link = |dir: &Path| {
        fs::remove_file(dir.join(FILE)).unwrap();
        std::os::unix::fs::symlink(frozen("json").join(FILE), dir.join(FILE)).unwrap();
    };
    refused(after(link), Malformed, Step::Folder, "a link");
    let linked_folder =
        |dir: &Path| std::os::unix::fs::symlink(frozen("json"), dir.join("checker")).unwrap();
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
        crate::format::Statement::read(&frozen("json")),
        Unreadable,
        Step::Folder,
        "not a regular file",
    );
}

#[test]
fn limits_are_inclusive() {
    let names = [
        "injectivity-p5.json",
        "comparisons-p5.bin",
        "curves.json",
        "counts-p5.bin",
    ];
    assert_eq!(
        names.map(max_file_size),
        [128 << 20, 48 << 20, 8 << 20, 3 << 20]
    );
    assert_eq!(max_file_size(STATEMENT), 32 << 20);
    let dir = Folder::of(&[STATEMENT]).with_bytes("curves.bin", "").seal();
    let resize = |length| {
        fs::File::create(dir.path().join("curves.bin"))
            .unwrap()
            .set_len(length)
            .unwrap();
        audit(dir.path())
    };
    let is_large = |length| {
        let dir = Folder::small()
            .with_bytes("README.txt", vec![0; length])
            .seal();
        Archive::open(dir.path()).unwrap().has_large_file
    };
    assert_eq!([1 << 20, (1 << 20) + 1].map(is_large), [false, true]);
    refused(resize(3 << 20), Rejected, Step::Digest, "digest differs");
    refused(resize((3 << 20) + 1), PastLimit, Step::Folder, "bytes");

    let dir = Folder::small().seal();
    (3..MAX_FILES).for_each(|i| fs::create_dir(dir.path().join(i.to_string())).unwrap());
    audit(dir.path()).unwrap();
    fs::create_dir(dir.path().join("0")).unwrap();
    refused(audit(dir.path()), PastLimit, Step::Folder, "2000 files");
}

#[test]
fn the_total_size_is_limited_before_anything_is_read() {
    let fibres = (5..)
        .filter(|&p| crate::arith::is_prime(p))
        .map(|p| format!("injectivity-p{p}.json"));
    let others = (0..).map(|i| format!("checker/{i}"));
    let cases = [
        (fibres.take(33).collect(), MAX_FIBRE_BYTES),
        (others.take(9).collect::<Vec<_>>(), MAX_OTHER_BYTES),
    ];
    assert_eq!(
        [MAX_FIBRE_BYTES, MAX_OTHER_BYTES],
        [4_294_967_296, 67_108_864]
    );
    for (names, limit) in cases {
        // The statement is empty, and is refused first if the size is allowed.
        let empty = Folder::of(&[]).with_bytes(STATEMENT, "");
        let dir = names
            .iter()
            .fold(empty, |folder, name| folder.with_bytes(name, ""))
            .seal();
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
}

#[test]
fn an_archive_that_has_travelled_is_refused_with_the_remedy() {
    let top = TempDir::new().unwrap();
    let paper = top.path().join("paper");
    let anc = top.path().join("paper/anc");
    fs::create_dir(&paper).unwrap();
    fs::rename(Folder::small().seal().path(), &anc).unwrap();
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
        let mut files = Folder::small().0;
        let manifest = fs::read(Folder::small().seal().path().join(MANIFEST));
        files.insert(MANIFEST.into(), manifest.unwrap());
        event(&mut files);
        Archive::from_files(files)?.audit(1)
    };
    let adding = |name: &str, bytes: Vec<u8>| {
        in_memory(&|files| drop(files.insert(name.into(), bytes.clone())))
    };
    assert_eq!(adding(".DS_Store", vec![1]), Folder::small().audit());
    refused(
        adding("notes", vec![]),
        Rejected,
        Step::Folder,
        "not listed",
    );
    refused(adding(FILE, vec![]), Rejected, Step::Digest, "differs");
    let long = vec![b' '; usize::try_from(max_file_size(FILE)).unwrap() + 1];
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
