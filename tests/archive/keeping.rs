//! A replacement loses no claim, and a failed one leaves nothing in the way.

use super::Desk;

/// What a run that succeeds says on standard error.
#[track_caller]
fn remarks(desk: &Desk, arguments: &str) -> String {
    let output = desk.command(arguments).output().unwrap();
    assert!(output.status.success(), "{arguments}");
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn an_archive_with_other_claims_is_kept() {
    let desk = Desk::new();
    desk.prove("11", "other");
    let replacements = [
        ("prove --p 7 --out certs", "certs.old"),
        ("prove --p 7 --no-check --out certs", "certs.old2"),
        ("archive other --out certs", "certs.old3"),
    ];
    for (replace, kept) in replacements {
        desk.run("count --p 13 --q 101 --cert certs");
        let old = desk.files("certs");
        assert!(remarks(&desk, replace).contains(kept), "{replace}");
        assert!(desk.files(kept) == old, "{replace}");
        assert_eq!(desk.proved(kept).counts[0].q, 101);
        assert_eq!(desk.proved("certs").counts, []);
    }
}

#[test]
fn one_lost_row_is_enough_and_so_is_a_damaged_statement() {
    let desk = Desk::new();
    desk.run("count --p 13 --q 47 --cert less");
    desk.run("count --p 13 --q 47,101 --cert certs");
    assert!(remarks(&desk, "archive less --out certs").contains("certs.old"));
    desk.run("count --p 13 --q 101 --cert certs");
    desk.write("certs/statement.json", "{");
    assert!(remarks(&desk, "archive less --out certs").contains("certs.old2"));
}

#[test]
fn nothing_is_kept_if_nothing_is_lost() {
    let desk = Desk::new();
    for arguments in [
        "prove --p 7 --out certs",
        "prove --p 7 --out certs --format bincode",
        "prove --p 7,11 --out certs",
        "count --p 13 --q 47 --cert certs",
        "archive certs --out certs",
    ] {
        let remarks = remarks(&desk, arguments);
        assert!(!remarks.contains("certs.old"), "{arguments}: {remarks}");
    }
    assert_eq!(desk.listing(), ["certs"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_write_to_a_read_only_archive_leaves_nothing_in_the_way() {
    use std::{
        fs,
        os::unix::{fs::MetadataExt, process::CommandExt},
        process::Command,
    };
    let desk = Desk::new();
    let mut shell = Command::new("sh");
    // Root writes anywhere, so it hands the folder and the program to nobody.
    const NOBODY: u32 = 65534;
    if fs::metadata(desk.path("")).unwrap().uid() == 0 {
        std::os::unix::fs::chown(desk.path(""), Some(NOBODY), None).unwrap();
        shell.uid(NOBODY);
    }
    super::succeeds(
        Command::new("cp")
            .arg(super::NECKLACE)
            .arg(desk.path("necklace")),
    );
    let script = "./necklace prove --p 7 --out certs > /dev/null; chmod -R a-w certs
        ./necklace prove --p 11 --out certs 2> /dev/null || echo $?
        ls -A; chmod -R u+w certs
        ./necklace count --p 13 --q 47 --cert certs";
    shell.args(["-ec", script]).current_dir(desk.path(""));
    assert_eq!(super::succeeds(&mut shell), "2\ncerts\nnecklace\n66\n");
}

#[cfg(unix)]
#[test]
fn a_private_archive_is_kept_private() {
    use std::{fs, os::unix::fs::PermissionsExt};

    let desk = Desk::new();
    desk.run("count --p 13 --q 47 --cert certs");
    fs::set_permissions(desk.path("certs"), fs::Permissions::from_mode(0o700)).unwrap();
    desk.run("prove --p 5 --out certs");
    let kept = fs::metadata(desk.path("certs.old")).unwrap();
    assert_eq!(kept.permissions().mode() & 0o777, 0o700);
}
