//! Kills, failing writes and rival runs leave the old archive or the new one, never a mixture.

use std::{
    process::{Command, Stdio},
    thread,
    time::Instant,
};

use super::{Desk, NECKLACE};

/// Kills `arguments`, which write to `certs`, at moments spread over a whole run. The clock only
/// chooses the moments: what is asserted holds at any.
fn survives_kills(desk: &Desk, arguments: &str, inside: &str, reset: impl Fn()) {
    const KILLS: u32 = 30;
    let start = || {
        let mut command = desk.command(arguments);
        command.current_dir(desk.path(inside));
        let quiet = command.stdout(Stdio::null()).stderr(Stdio::null());
        quiet.spawn().unwrap()
    };
    reset();
    let old = desk.files("certs");
    let started = Instant::now();
    assert!(start().wait().unwrap().success());
    let duration = started.elapsed();
    let new = desk.files("certs");
    let listing = desk.listing();
    assert!(old != new);

    for moment in 1..=KILLS {
        if desk.files("certs") != old {
            reset();
        }
        let mut child = start();
        thread::sleep(duration * moment / KILLS);
        child.kill().unwrap();
        child.wait().unwrap();
        let left = desk.files("certs");
        assert!(left == old || left == new, "a kill left {:?}", left.keys());
    }
    assert!(start().wait().unwrap().success());
    assert!(desk.files("certs") == new);
    assert_eq!(desk.listing(), listing, "leftovers were not cleared");
}

#[test]
fn a_killed_proof_leaves_the_old_archive_or_the_new() {
    let desk = Desk::new();
    for (out, inside) in [("certs", ""), (".", "certs")] {
        let arguments = format!("prove --no-check --p 5,7 --out {out}");
        survives_kills(&desk, &arguments, inside, || {
            std::fs::remove_dir_all(desk.path("certs")).ok();
            desk.prove("5", "certs");
        });
    }
}

#[test]
fn a_killed_first_proof_leaves_nothing_or_everything() {
    let desk = Desk::new();
    survives_kills(&desk, "prove --no-check --p 5,7 --out certs", "", || {
        std::fs::remove_dir_all(desk.path("certs")).ok();
    });
}

#[test]
fn a_killed_addition_loses_no_claim() {
    let desk = Desk::new();
    survives_kills(&desk, "count --p 5 --q 11 --cert certs", "", || {
        std::fs::remove_dir_all(desk.path("certs")).ok();
        desk.run("count --p 5 --q 7 --cert certs");
    });
}

#[test]
fn a_write_that_fails_changes_nothing() {
    let desk = Desk::new();
    desk.prove("5", "certs");
    let before = desk.files("");
    for arguments in [
        "prove --no-check --p 7 --out certs",
        "prove --no-check --p 7 --out fresh",
        "archive certs --out certs",
        "count --p 5 --q 7 --cert certs",
    ] {
        // With the signal ignored, a write past the limit fails as it does on a full disk.
        let script = format!("trap '' XFSZ; ulimit -f 8; exec \"$0\" {arguments}");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, NECKLACE]);
        let output = shell.current_dir(desk.path("")).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{arguments}: {message}");
        assert!(message.contains("File too large"), "{message}");
        assert!(desk.files("") == before, "{arguments}");
        assert_eq!(desk.listing(), ["certs"]);
    }
}

#[test]
fn rival_runs_into_one_folder_take_turns() {
    let desk = Desk::new();
    let fields = [7, 11, 13, 17, 19, 23, 29, 31];
    thread::scope(|scope| {
        for q in fields {
            let desk = &desk;
            scope.spawn(move || desk.run(&format!("count --p 5 --q {q} --cert certs")));
        }
    });
    let counts = desk.proved("certs").counts;
    assert_eq!(Vec::from_iter(counts.iter().map(|row| row.q)), fields);
    assert_eq!(desk.listing(), ["certs"]);
}
