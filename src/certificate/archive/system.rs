//! What writing an archive needs from the operating system.

use std::{fs::File, io, path::Path};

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

/// Swaps two folders in one step, where the system and the file system can.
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

/// Whether `folder` is on another device than its `parent`.
#[cfg(not(unix))]
pub(super) fn is_mount_point(_: &Path, _: &Path) -> bool {
    false
}

/// Makes the names in a folder survive a power cut. Not every system offers this.
pub(super) fn sync_folder(folder: &Path) {
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
}

/// Lets the owner empty a folder and all the folders in it. It follows no link.
#[cfg(unix)]
pub(super) fn make_removable(folder: &Path) {
    use std::{fs, os::unix::fs::PermissionsExt};
    if folder.symlink_metadata().is_ok_and(|data| data.is_dir()) {
        // If this fails, the removal says why.
        let _ = fs::set_permissions(folder, fs::Permissions::from_mode(0o700));
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            make_removable(&entry.path());
        }
    }
}

/// Elsewhere a read-only folder can be removed as it is.
#[cfg(not(unix))]
pub(super) fn make_removable(_: &Path) {}
