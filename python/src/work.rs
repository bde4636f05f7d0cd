//! Runs the library without the GIL, within reach of Ctrl-C, and turns its errors into Python's.

use std::{
    any::Any,
    ops::ControlFlow,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use necklaces::{
    Error, Result,
    progress::{self, Progress},
};
use pyo3::{
    exceptions::{PyOSError, PyValueError},
    import_exception,
    prelude::*,
};

import_exception!(necklaces._errors, InternalError);
import_exception!(necklaces._errors, NoSuchObject);
import_exception!(necklaces._errors, PastLimit);
import_exception!(necklaces._errors, Rejected);

const PAUSE: Duration = Duration::from_millis(50);
/// That of a program's main thread on Linux.
const STACK: usize = 8 << 20;

#[derive(Default)]
struct Shared {
    stop: AtomicBool,
    latest: Mutex<Option<Progress>>,
}

/// Python handles signals only on its own thread, so `work` gets another. After each pause the
/// caller looks for signals and tells `watcher`. If either raises, the work is cancelled.
pub(crate) fn run<T: Send>(
    py: Python,
    watcher: Option<&Bound<PyAny>>,
    work: impl FnOnce() -> Result<T> + Send,
) -> PyResult<T> {
    let shared = Arc::new(Shared::default());
    let ours = shared.clone();
    let watcher = watcher.map(Bound::as_unbound);
    py.detach(|| {
        thread::scope(|scope| {
            let (working, finished) = mpsc::channel::<()>();
            let builder = thread::Builder::new().stack_size(STACK);
            let worker = builder.spawn_scoped(scope, move || {
                let _working = working;
                progress::watch(move |progress| shared.note(progress), work)
            })?;
            let mut polled = Ok(());
            while polled.is_ok() && finished.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                polled = Python::try_attach(|py| ours.poll(py, watcher)).unwrap_or(Ok(()));
            }
            ours.stop.store(true, Relaxed);
            // Even after Ctrl-C: the work takes its drafts and locks away as it unwinds.
            let outcome = worker.join().unwrap_or_else(|panic| Err(fault(&*panic)));
            polled.and_then(|()| outcome.map_err(exception))
        })
    })
}

impl Shared {
    fn note(&self, progress: Progress) -> ControlFlow<()> {
        if let Ok(mut latest) = self.latest.try_lock() {
            *latest = Some(progress);
        }
        match self.stop.load(Relaxed) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

    fn poll(&self, py: Python, watcher: Option<&Py<PyAny>>) -> PyResult<()> {
        py.check_signals()?;
        let latest = *self.latest.lock().expect("copying does not panic");
        if let Some((watcher, at)) = watcher.zip(latest) {
            watcher.call1(py, (at.stage, at.done, at.total))?;
        }
        Ok(())
    }
}

fn fault(panic: &(dyn Any + Send)) -> Error {
    let text = panic.downcast_ref::<String>().map(String::as_str);
    let text = text.or(panic.downcast_ref::<&str>().copied());
    Error::Internal(text.unwrap_or("a panic").into())
}

pub(crate) fn exception(error: Error) -> PyErr {
    let message = error.to_string();
    match error {
        Error::BadInput(_) => PyValueError::new_err(message),
        Error::PastLimit(_) => PastLimit::new_err(message),
        Error::NoSuchObject(_) => NoSuchObject::new_err(message),
        Error::Rejected(_) => Rejected::new_err(message),
        Error::Io { source, .. } => match source.raw_os_error().filter(|_| cfg!(unix)) {
            Some(number) => PyOSError::new_err((number, message)),
            None => PyOSError::new_err(message),
        },
        _ => InternalError::new_err(message),
    }
}
