//! What writing an archive needs from the operating system.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::Path,
};

use crate::{Error, Result};

/// Names the file in an error from the system.
pub(super) trait At<T> {
    fn at(self, path: &Path) -> Result<T>;
}

impl<T> At<T> for io::Result<T> {
    fn at(self, path: &Path) -> Result<T> {
        self.map_err(|source| Error::Io {
            path: path.to_owned(),
            source,
        })
    }
}

/// Swaps two folders in one step, where the system and the file system can.
#[cfg(any(target_os = "linux", target_os = "macos"))]
pub(super) fn exchange(first: &Path, second: &Path) -> io::Result<()> {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    renameat_with(CWD, first, CWD, second, RenameFlags::EXCHANGE).map_err(io::Error::from)
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
pub(super) fn exchange(_: &Path, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Whether `folder` is on another device than its `parent`.
#[cfg(unix)]
pub(super) fn is_mount_point(folder: &Path, parent: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    matches!((folder.metadata(), parent.metadata()), (Ok(a), Ok(b)) if a.dev() != b.dev())
}

#[cfg(not(unix))]
pub(super) fn is_mount_point(_: &Path, _: &Path) -> bool {
    false
}

/// Writes a new file through to the disk.
pub(super) fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::create_new(path)?;
    file.write_all(bytes)?;
    // Some file systems report a full disk only here.
    file.sync_all()
}

/// Makes a folder unless it is there. Its parent must be.
pub(super) fn make_folder(path: &Path) -> io::Result<()> {
    match fs::create_dir(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(()),
        outcome => outcome,
    }
}

/// Keeps a private archive private. File systems without permissions refuse, and lose nothing.
pub(super) fn copy_permissions(from: &Path, to: &Path) {
    let _ = fs::metadata(from).and_then(|old| fs::set_permissions(to, old.permissions()));
}

/// Makes the names in a folder survive a power cut. Not every system offers this.
pub(super) fn sync_folder(folder: &Path) {
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
}

/// Removes a folder, even one that has the permissions of a read-only archive.
pub(super) fn remove_folder(folder: &Path) -> io::Result<()> {
    #[cfg(unix)]
    make_writable(folder);
    fs::remove_dir_all(folder)
}

/// Lets the owner empty a folder and all the folders in it. It follows no link.
#[cfg(unix)]
fn make_writable(folder: &Path) {
    use std::os::unix::fs::PermissionsExt;
    if folder.symlink_metadata().is_ok_and(|data| data.is_dir()) {
        // If this fails, the removal says why.
        let _ = fs::set_permissions(folder, fs::Permissions::from_mode(0o700));
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            make_writable(&entry.path());
        }
    }
}
