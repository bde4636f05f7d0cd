//! Makes runs into one folder take turns. The system frees the lock of a run that dies.

use std::{
    fs::{self, File},
    io::{self, ErrorKind},
    path::Path,
    thread,
    time::Duration,
};

use super::system::At;
use crate::{Error, Result, progress};

/// The name of the locked file in the hidden folder.
pub(super) const LOCK: &str = "lock";

/// The stage of a run that waits for the lock.
pub(crate) const WAITING: &str = "waiting for another run that writes to this archive";

/// Creates the hidden folder of `dir`, and waits for the lock in it.
pub(super) fn acquire(hidden: &Path, dir: &Path) -> Result<File> {
    let path = hidden.join(LOCK);
    loop {
        let fresh = match fs::create_dir(hidden) {
            Ok(()) => true,
            Err(error) if error.kind() == ErrorKind::AlreadyExists => false,
            Err(error) => {
                let cause = format!("cannot stage the new archive beside it: {error}");
                return Err(io::Error::new(error.kind(), cause)).at(dir);
            }
        };
        if hidden.is_symlink() || hidden.is_file() {
            return Err(Error::BadInput(format!(
                "{} is in the way, and necklace did not write it; move it, or name another folder",
                hidden.display()
            )));
        }
        match attempt(&path).at(&path)? {
            Lock::Held(file) => return Ok(file),
            Lock::Gone => {}
            // A wait inside the system could not be cancelled.
            Lock::Busy => {
                progress::stage(WAITING, None);
                thread::sleep(Duration::from_millis(20));
            }
            // Without locks the hidden folder itself keeps other runs out.
            Lock::Unsupported(file) if fresh => return Ok(file),
            Lock::Unsupported(_) => {
                return Err(Error::BadInput(format!(
                    "another run is writing to {}, or was killed, and this file system has no \
                     locks to tell which; if none is running, move {} away",
                    dir.display(),
                    hidden.display()
                )));
            }
        }
    }
}

/// The outcome of one attempt to lock a file.
#[cfg_attr(not(unix), allow(dead_code))]
enum Lock {
    /// The lock lasts until the file is closed or the process dies.
    Held(File),
    /// Another run holds it.
    Busy,
    /// The last holder has removed the file, so try again.
    Gone,
    /// The file system has no locks, as on some clusters.
    Unsupported(File),
}

/// Creates and locks the file `path`.
#[cfg(unix)]
fn attempt(path: &Path) -> io::Result<Lock> {
    use rustix::fs::{FlockOperation, flock};
    use std::os::unix::fs::MetadataExt;

    let file = match File::options().append(true).create(true).open(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Lock::Gone),
        file => file?,
    };
    match flock(&file, FlockOperation::NonBlockingLockExclusive) {
        Ok(()) => {}
        Err(rustix::io::Errno::WOULDBLOCK) => return Ok(Lock::Busy),
        Err(_) => return Ok(Lock::Unsupported(file)),
    }
    let locked = file.metadata()?.ino();
    Ok(match fs::metadata(path) {
        Ok(present) if present.ino() == locked => Lock::Held(file),
        _ => Lock::Gone,
    })
}

/// Creates and locks the file `path`.
#[cfg(windows)]
fn attempt(path: &Path) -> io::Result<Lock> {
    use std::os::windows::fs::OpenOptionsExt;
    const FILE_SHARE_DELETE: u32 = 4;
    const ERROR_SHARING_VIOLATION: i32 = 32;

    let mut options = fs::OpenOptions::new();
    options.append(true).create(true);
    match options.share_mode(FILE_SHARE_DELETE).open(path) {
        Ok(file) => Ok(Lock::Held(file)),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(Lock::Gone),
        Err(error) if error.raw_os_error() == Some(ERROR_SHARING_VIOLATION) => Ok(Lock::Busy),
        Err(error) => Err(error),
    }
}
