//! Makes runs into one folder take turns. The system frees the lock of a run that dies.

use std::{
    fs::{self, File},
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    thread,
    time::Duration,
};

use fs4::{FileExt, TryLockError};
use same_file::Handle;

use super::system;
use crate::progress;

/// The stage of a run that waits for the lock.
pub(crate) const WAITING: &str = "waiting for another run that writes to this archive";

/// The name of the locked file.
const LOCK: &str = "lock";

/// A folder that one run has to itself. Dropping it removes the folder, if that is empty.
pub(super) struct LockedFolder {
    pub(super) path: PathBuf,
    _lock: Handle,
}

impl LockedFolder {
    /// Creates the folder if need be, and waits until no other run has it.
    pub(super) fn acquire(path: PathBuf) -> io::Result<Self> {
        loop {
            system::make_folder(&path)?;
            if let Some(lock) = try_lock(&path.join(LOCK))? {
                return Ok(Self { path, _lock: lock });
            }
            // A wait inside the system could not be cancelled.
            progress::stage(WAITING, None);
            thread::sleep(Duration::from_millis(20));
        }
    }
}

impl Drop for LockedFolder {
    fn drop(&mut self) {
        let _ = fs::remove_file(self.path.join(LOCK));
        let _ = fs::remove_dir(&self.path);
    }
}

/// Creates and locks the file, unless another run holds it or has just removed it.
fn try_lock(path: &Path) -> io::Result<Option<Handle>> {
    let file = match File::options()
        .read(true)
        .append(true)
        .create(true)
        .open(path)
    {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        file => file?,
    };
    match FileExt::try_lock(&file) {
        Err(TryLockError::WouldBlock) => return Ok(None),
        Err(TryLockError::Error(error)) => {
            let _ = fs::remove_file(path);
            let _ = path.parent().map(fs::remove_dir);
            let cause = format!("this file system has no locks ({error}); write to another disk");
            return Err(io::Error::other(cause));
        }
        Ok(()) => {}
    }
    // A lock on a file that has lost its name keeps nobody out.
    let locked = Handle::from_file(file)?;
    Ok(Handle::from_path(path)
        .is_ok_and(|named| named == locked)
        .then_some(locked))
}
