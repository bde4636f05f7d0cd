//! The one way in which the library shares work among threads.
//!
//! Threads do not survive a fork, so rayon's global pool is never used: the outermost parallel
//! call starts a pool, and ends it. Each task runs under the watcher of whoever asked for it.

use rayon::{ThreadPoolBuilder, prelude::*};

use crate::{
    Error, Result,
    progress::{self, Watcher},
};

/// Runs `work`, in which the library uses `threads` threads, or one for each core if that is 0.
///
/// Without this it uses the rayon pool that it is called in, and otherwise every core.
///
/// # Errors
/// If the system refuses the threads, and otherwise those of `work`.
pub fn with_threads<T: Send>(threads: usize, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let pool = ThreadPoolBuilder::new().num_threads(threads).build();
    let pool =
        pool.map_err(|error| Error::PastLimit(format!("cannot start the threads: {error}")))?;
    pool.install(watched(work))
}

/// The number of threads that parallel work would have.
pub(crate) fn threads() -> usize {
    pooled(rayon::current_num_threads)
}

/// Runs `work` in a pool, where it may use rayon directly.
pub(crate) fn pooled<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    if rayon::current_thread_index().is_some() {
        return work();
    }
    // Where the system refuses threads, the calling thread does all the work.
    let alone = |_| {
        ThreadPoolBuilder::new()
            .num_threads(1)
            .use_current_thread()
            .build()
    };
    let pool = ThreadPoolBuilder::new().build().or_else(alone);
    pool.expect("it needs no new thread").install(watched(work))
}

/// Both results.
pub(crate) fn join<A: Send, B: Send>(
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    pooled(|| rayon::join(watched(first), watched(second)))
}

/// The results of `task`, in the order of `items`. Collecting a `Result` stops at an error.
pub(crate) fn map<T: Send, U: Send, C: FromIterator<U> + FromParallelIterator<U> + Send>(
    items: impl IntoIterator<Item = T>,
    task: impl Fn(T) -> U + Sync,
) -> C {
    let items = Vec::from_iter(items);
    let watcher = Watcher::current();
    let task = |item| {
        watcher.run(|| {
            progress::checkpoint();
            task(item)
        })
    };
    if items.len() <= 1 {
        return items.into_iter().map(task).collect();
    }
    // Tasks differ a thousandfold in cost, so none are grouped.
    pooled(|| items.into_par_iter().with_max_len(1).map(task).collect())
}

/// `work` with this thread's watcher, to be run on another.
fn watched<T>(work: impl FnOnce() -> T + Send) -> impl FnOnce() -> T + Send {
    let watcher = Watcher::current();
    move || watcher.run(work)
}
