//! The same work from a program, with progress and cancellation.

use std::{
    ops::ControlFlow,
    sync::{
        Arc, Mutex,
        atomic::{AtomicUsize, Ordering::Relaxed},
        mpsc,
    },
    thread,
};

use necklaces::{
    Error, Level, Result,
    archive::{self, Encoding, Plan, Replacement},
    count,
    progress::{self, Progress},
    question::{Caller, Compare, Compute, LevelName, Place, Points, Question},
    report::{self, Format, Part},
    with_threads,
};

use super::Desk;

fn level(p: u64) -> Level {
    Level::new(p).unwrap()
}

fn plan(p: u64) -> Plan {
    Plan::injectivity(&[level(p)]).unwrap()
}

fn points(texts: &[&str]) -> Points {
    Points {
        texts: texts.iter().map(ToString::to_string).collect(),
        ..Points::default()
    }
}

#[test]
fn the_library_writes_what_the_commands_write() -> Result<()> {
    let desk = Desk::new();
    desk.run("prove --p 7 --format bincode --out theirs");
    desk.run("count --p 5,13 --q 5,47 --cert theirs");
    desk.run("compare --p 5 --l 7 cm:-7 cm:-163 --cert theirs");
    desk.run("archive theirs --out their-bundle");

    let ours = desk.path("ours");
    archive::prove(&ours, &plan(7), Encoding::Bincode)?;
    archive::add_counts(&ours, &[13, 5, 13], &[47, 5], false)?;
    let compare = Compare {
        level: LevelName { p: 5, gamma: None },
        points: points(&["cm:-7", "cm:-163"]),
        prime: Place {
            l: Some(7),
            ideal: None,
        },
        choices: [None; 2],
        require_cm_names: false,
    };
    compare.ask(Caller::Program, Some(&ours))?;
    Replacement::new(desk.path("our-bundle")).bundle(&[&ours], Encoding::Json)?;
    assert!(desk.files("ours") == desk.files("theirs"));
    assert!(desk.files("our-bundle") == desk.files("their-bundle"));

    let accepted = archive::check(&ours)?;
    let page = report::write(&accepted, Format::Html, report::TITLE, Part::ALL)?;
    assert!(page == desk.run("report theirs --format html"));

    desk.run("compute --p 3 [-3,6] --cert theirs");
    let compute = Compute {
        level: LevelName { p: 3, gamma: None },
        points: points(&["[-3,6]"]),
    };
    compute.ask(Caller::Program, Some(&ours))?;
    assert!(desk.files("ours") == desk.files("theirs"));
    Ok(())
}

#[test]
fn a_table_is_in_order_and_leaves_out_bad_reduction() {
    let table = count::table(&[13, 5], &[47, 13, 47]).unwrap();
    let pairs = Vec::from_iter(table.iter().map(|entry| (entry.p, entry.q)));
    assert_eq!(pairs, [(5, 13), (5, 47), (13, 47)]);
    assert_eq!([table[0].count, table[2].count], [14, 66]);
}

#[test]
fn refusals_name_the_cause_and_no_flag() {
    let desk = Desk::new();
    let dir = desk.path("certs");
    let refuses = |result: Result<()>, cause: &str| {
        let message = result.unwrap_err().to_string();
        assert!(
            message.contains(cause) && !message.contains("--"),
            "{message}"
        );
    };
    let injectivity = |levels: &[Level]| Plan::injectivity(levels).map(drop);
    refuses(injectivity(&[]), "at least one");
    refuses(injectivity(&[level(5), level(3)]), "p >= 5");
    refuses(injectivity(&[level(521)]), "512");
    let other_gamma = level(5).with_gamma(4, 2).unwrap();
    refuses(injectivity(&[level(5), other_gamma]), "one gamma");

    let counts = |p: &[u64], q: &[u64]| archive::add_counts(&dir, p, q, false).map(drop);
    refuses(counts(&[], &[7]), "needs a level");
    refuses(counts(&[7], &[7]), "bad reduction");
    refuses(counts(&[7], &[25]), "a prime q");
    refuses(
        Replacement::new(&dir)
            .bundle(&[""; 0], Encoding::Json)
            .map(drop),
        "needs an archive",
    );
    refuses(archive::check(&dir).map(drop), "does not accept");
    refuses("all".parse::<Part>().map(drop), "fibre-counts");
    assert!(desk.listing().is_empty());
}

#[test]
fn every_thread_reports_its_fibres() {
    let desk = Desk::new();
    let seen = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&seen);
    let note = move |progress: Progress| {
        log.lock().unwrap().push(progress);
        ControlFlow::Continue(())
    };
    let prove = || archive::prove(desk.path("certs"), &plan(11), Encoding::Json);
    let audit = progress::watch(note, || with_threads(3, prove)).unwrap();
    let seen = seen.lock().unwrap();
    let fibres = audit.checked.fibres as u64;
    let is_whole = |p: &Progress| (p.stage, p.done, p.total) == ("proving", fibres, Some(fibres));
    assert!(seen.iter().any(is_whole));
    assert_eq!(seen.last().unwrap().stage, "checking");
}

#[test]
fn cancelling_at_any_moment_changes_nothing() {
    let desk = Desk::new();
    let dir = desk.path("certs");
    let prove = || archive::prove(&dir, &plan(5), Encoding::Json);
    let add = || archive::add_counts(&dir, &[5], &[7, 11], false);
    let bundle = || Replacement::new(&dir).bundle(&[&dir], Encoding::Json);
    for work in [&prove as &dyn Fn() -> _, &add, &bundle] {
        let before = (desk.listing(), desk.files(""));
        let mut moment = 0;
        loop {
            // One break is enough, whatever the callback says afterwards.
            let calls = AtomicUsize::new(0);
            let once = move |_| match calls.fetch_add(1, Relaxed) == moment {
                true => ControlFlow::Break(()),
                false => ControlFlow::Continue(()),
            };
            match progress::watch(once, work) {
                Ok(_) => break,
                Err(error) => assert!(matches!(error, Error::Cancelled), "{error}"),
            }
            assert!((desk.listing(), desk.files("")) == before, "{moment}");
            moment += 1 + moment / 2;
        }
        assert!(moment > 5 && desk.files("") != before.1);
    }
}

#[test]
fn a_run_that_waits_for_another_can_be_cancelled() {
    let desk = Desk::new();
    let add = || archive::add_counts(desk.path("certs"), &[5], &[7], false);
    let ((tell_held, held), (release, released)) = (mpsc::channel(), mpsc::channel::<()>());
    let released = Mutex::new(released);
    let hold = move |progress: Progress| {
        if progress.stage == "checking" {
            let _ = tell_held.send(());
            let _ = released.lock().unwrap().recv();
        }
        ControlFlow::Continue(())
    };
    let impatient = |progress: Progress| match progress.stage.starts_with("waiting") {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    };
    let second = thread::scope(|scope| {
        scope.spawn(|| progress::watch(hold, add).unwrap());
        held.recv().unwrap();
        let second = progress::watch(impatient, add);
        drop(release);
        second
    });
    assert!(matches!(second, Err(Error::Cancelled)));
    assert_eq!(desk.proved("certs").counts.len(), 1);
}
