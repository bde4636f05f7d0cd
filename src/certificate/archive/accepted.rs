//! Archives that the checker has accepted.

use std::{
    panic,
    path::Path,
    sync::{
        Arc,
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use necklace_check::{Archive, Audit, ErrorKind, format::Certificate};

use crate::{
    Error, Result, parallel,
    progress::{self, Watcher},
};

/// An archive whose files have their digests. Nothing else is known of it.
pub(super) struct Opened {
    /// What a message calls it.
    name: String,
    pub(super) archive: Arc<Archive>,
}

/// An archive with the audit that accepted it. Only [`check`] makes one.
pub struct Accepted {
    pub(super) opened: Opened,
    audit: Audit,
}

/// Has the independent checker audit the archive `dir`.
///
/// # Errors
/// Whenever it does not accept: [`Error::Rejected`] if a step is false or missing or a digest
/// differs, [`Error::PastLimit`] past one of its limits, and [`Error::BadInput`] if a file is
/// unreadable or malformed.
pub fn check(dir: impl AsRef<Path>) -> Result<Accepted> {
    let opened = Opened::new(dir.as_ref(), dir.as_ref().display().to_string())?;
    let audit = opened.audit()?;
    Ok(Accepted { opened, audit })
}

impl Opened {
    pub(super) fn new(dir: &Path, name: String) -> Result<Self> {
        progress::stage("checking", None);
        let archive = Arc::new(Archive::open(dir).map_err(refusal(&name))?);
        Ok(Self { name, archive })
    }

    pub(super) fn audit(&self) -> Result<Audit> {
        let shared = self.archive.clone();
        let watcher = Watcher::current();
        let threads = parallel::threads();
        let audit = aside(move || {
            shared.audit_with(threads, |at| {
                watcher.tell(|progress| {
                    progress.done = progress.done.max(at.file as u64);
                    progress.total = Some(at.files as u64);
                })
            })
        });
        audit.map_err(refusal(&self.name))
    }

    /// Reads one certificate. It is refused if it has changed since the archive was opened.
    pub(super) fn certificate(&self, file: &str) -> Result<Certificate> {
        progress::checkpoint();
        self.archive.certificate(file).map_err(refusal(&self.name))
    }

    /// The same for its bytes.
    pub(super) fn bytes(&self, file: &str) -> Result<Vec<u8>> {
        progress::checkpoint();
        self.archive.read(file).map_err(refusal(&self.name))
    }
}

impl Accepted {
    /// What was proved.
    pub fn audit(&self) -> &Audit {
        &self.audit
    }

    /// The file names of the certificates of these kinds: those with no level first, then by level.
    pub(crate) fn certificates_of(&self, kinds: &[&str]) -> Vec<&str> {
        let mut names = self.opened.archive.certificate_names();
        names.retain(|name| kinds.iter().any(|kind| name.starts_with(kind)));
        names
    }

    /// Reads one certificate. It is refused if it has changed since the audit.
    pub(crate) fn certificate(&self, file: &str) -> Result<Certificate> {
        self.opened.certificate(file)
    }
}

/// The checker stops only between records, and one can take many seconds. So it gets a thread,
/// which a cancellation leaves behind to finish the records in hand. That thread writes nothing.
fn aside<T: Send + 'static>(audit: impl FnOnce() -> T + Clone + Send + 'static) -> T {
    let (working, finished) = mpsc::channel::<()>();
    let work = audit.clone();
    let Ok(thread) = thread::Builder::new().spawn(move || {
        let _working = working;
        work()
    }) else {
        return audit();
    };
    while finished.recv_timeout(Duration::from_millis(20)) == Err(RecvTimeoutError::Timeout) {
        progress::checkpoint();
    }
    thread
        .join()
        .unwrap_or_else(|fault| panic::resume_unwind(fault))
}

/// The checker's refusal of the archive `name`, as an error with the same exit status.
fn refusal(name: &str) -> impl Fn(necklace_check::Error) -> Error {
    move |error| {
        let message = format!("the checker does not accept {name}: {error}");
        match error.kind {
            ErrorKind::Rejected => Error::Rejected(message),
            ErrorKind::PastLimit => Error::PastLimit(message),
            ErrorKind::Cancelled => Error::Cancelled,
            _ => Error::BadInput(message),
        }
    }
}
