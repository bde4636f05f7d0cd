//! Checking the entries of a list on several threads.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use necklace_kernel::Result;

/// How the entries of a list are checked. It can stop a check, but cannot pass over an entry.
#[derive(Clone, Copy)]
pub(crate) struct Schedule<'a> {
    pub(crate) threads: usize,
    /// Called before each entry, with its position and the length of the list.
    pub(crate) before: &'a (dyn Fn(usize, usize) -> Result<()> + Sync),
}

impl Schedule<'_> {
    /// The outcome for every entry, or the refusal of the first that fails.
    pub(crate) fn map<T: Sync, U: Send + Sync>(
        self,
        entries: &[T],
        check: impl Fn(&T) -> Result<U> + Sync,
    ) -> Result<Vec<U>> {
        let outcomes: Vec<_> = entries.iter().map(|_| OnceLock::new()).collect();
        let next = AtomicUsize::new(0);
        // Entries are taken in order, so all before one that fails are finished.
        let work = || {
            while let i = next.fetch_add(1, Relaxed)
                && let Some(entry) = entries.get(i)
            {
                let outcome = (self.before)(i, entries.len()).and_then(|()| check(entry));
                if outcomes[i].get_or_init(|| outcome).is_err() {
                    next.store(entries.len(), Relaxed);
                }
            }
        };
        thread::scope(|scope| {
            // If the system refuses a thread, the others do its share.
            (1..self.threads.min(entries.len()))
                .for_each(|_| drop(thread::Builder::new().spawn_scoped(scope, work)));
            work();
        });
        outcomes
            .into_iter()
            .map(|cell| cell.into_inner().expect("it was checked"))
            .collect()
    }
}
