//! The progress bar, on a terminal's standard error.

use std::{
    cell::RefCell,
    io::{self, IsTerminal, Write},
    ops::ControlFlow,
    sync::{
        Arc, Mutex, Once, Weak,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use indicatif::{ProgressBar, ProgressStyle};

use crate::{
    Result,
    certificate::archive::WAITING,
    progress::{self, Progress},
};

/// Quicker work shows no bar.
const DELAY: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(100);

/// Each run has its own locks, so the child of a fork never finds one held.
struct Bar {
    latest: Mutex<Progress>,
    drawn: Mutex<Option<ProgressBar>>,
    is_erased: AtomicBool,
    announced: Once,
}

thread_local! {
    /// The bar of the command that this thread runs.
    static CURRENT: RefCell<Weak<Bar>> = const { RefCell::new(Weak::new()) };
}

/// Writes a line to standard error, above the bar.
pub(super) fn note(line: &str) {
    match CURRENT.with_borrow(Weak::upgrade) {
        Some(bar) => bar.note(line),
        None => write(line),
    }
}

/// Takes the bar off the terminal for good, so that it cannot draw over an answer.
pub(super) fn erase() {
    if let Some(bar) = CURRENT.with_borrow(Weak::upgrade) {
        bar.erase();
    }
}

fn write(line: &str) {
    // Nothing is left to tell if standard error is closed.
    let _ = writeln!(io::stderr(), "{line}");
}

/// Runs `work`, while another thread draws its progress.
pub(super) fn during<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let bar = Arc::new(Bar {
        latest: Mutex::new(Progress::START),
        drawn: Mutex::new(None),
        is_erased: AtomicBool::new(false),
        announced: Once::new(),
    });
    CURRENT.set(Arc::downgrade(&bar));
    let watcher = bar.clone();
    let show = move |progress| {
        watcher.update(progress);
        ControlFlow::Continue(())
    };
    if !io::stderr().is_terminal() {
        return progress::watch(show, work);
    }
    thread::scope(|scope| {
        let (_working, finished) = mpsc::channel::<()>();
        let _ = thread::Builder::new().spawn_scoped(scope, move || {
            let mut pause = DELAY;
            while finished.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                bar.draw();
                pause = FRAME;
            }
            bar.erase();
        });
        progress::watch(show, work)
    })
}

impl Bar {
    /// Notes what the next frame is to show.
    fn update(&self, progress: Progress) {
        // A log has no bar, and would not explain a run that seems to hang.
        if progress.stage == WAITING {
            self.announced.call_once(|| self.note(WAITING));
        }
        if let Ok(mut latest) = self.latest.try_lock() {
            *latest = progress;
        }
    }

    fn note(&self, line: &str) {
        match &*self.drawn.lock().expect("drawing does not panic") {
            Some(drawn) => drawn.suspend(|| write(line)),
            None => write(line),
        }
    }

    fn erase(&self) {
        let mut drawn = self.drawn.lock().expect("drawing does not panic");
        self.is_erased.store(true, Ordering::Relaxed);
        drawn.take().inspect(ProgressBar::finish_and_clear);
    }

    fn draw(&self) {
        let progress = *self.latest.lock().expect("copying does not panic");
        let template = match progress.total {
            Some(2..) => "{msg} {wide_bar} {pos}/{len}, {elapsed}",
            None if progress.done > 0 => "{msg} {spinner} {pos}, {elapsed}",
            _ => "{msg} {spinner} {elapsed}",
        };
        let mut bar = self.drawn.lock().expect("drawing does not panic");
        if self.is_erased.load(Ordering::Relaxed) {
            return;
        }
        let bar = bar.get_or_insert_with(|| ProgressBar::no_length().with_elapsed(DELAY));
        bar.set_style(ProgressStyle::with_template(template).expect("it is well formed"));
        bar.set_message(progress.stage);
        bar.update(|state| {
            state.set_len(progress.total.unwrap_or(0));
            state.set_pos(progress.done);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn printing_erases_the_bar_for_good() {
        let work = || {
            let bar = CURRENT.with_borrow(Weak::upgrade).unwrap();
            bar.draw();
            assert!(bar.drawn.lock().unwrap().is_some());
            crate::cli::respond::print("")?;
            bar.draw();
            assert!(bar.drawn.lock().unwrap().is_none());
            Ok(())
        };
        during(work).unwrap();
    }
}
