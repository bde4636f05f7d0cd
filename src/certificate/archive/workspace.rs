//! Replaces a folder in one step, whenever the program is killed.
//!
//! All work on `certs` happens in the hidden folder `.certs.necklace` beside it. A run holds the
//! lock in there from start to end, so whatever else it finds there was left by a dead run.

use std::{
    env,
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use super::{
    destination::{hidden_beside, resolve},
    keep,
    lock::{self, LOCK},
    ownership,
    system::{self, At},
};
use crate::{Result, progress};

/// The exclusive right to replace one folder. Dropping it discards what was staged.
pub(super) struct Workspace {
    /// Absolute and free of links. It need not exist.
    target: PathBuf,
    hidden: PathBuf,
    _lock: File,
}

impl Workspace {
    /// Waits for any other run into `dir`, and refuses a `dir` that may not be replaced.
    pub(super) fn claim(dir: &Path) -> Result<Self> {
        let target = resolve(dir)?;
        let hidden = hidden_beside(&target, dir)?;
        let lock = lock::acquire(&hidden, dir)?;
        let workspace = Self {
            target,
            hidden,
            _lock: lock,
        };
        workspace.tidy()?;
        ownership::require_replaceable(&workspace.target)?;
        fs::create_dir(workspace.staging()).at(&workspace.staging())?;
        Ok(workspace)
    }

    /// The folder to be replaced.
    pub(super) fn target(&self) -> &Path {
        &self.target
    }

    /// Where the replacement is written.
    pub(super) fn staging(&self) -> PathBuf {
        self.hidden.join("new")
    }

    /// Where the target waits between two renames, on systems that cannot exchange folders.
    fn set_aside(&self) -> PathBuf {
        self.hidden.join("old")
    }

    /// Writes one staged file through to the disk. `name` has `/` between its parts.
    pub(super) fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        progress::checkpoint();
        write_new(&self.staging(), name, bytes).at(&self.target.join(name))
    }

    /// Where a copy of the target is made, before it is moved beside the target.
    fn spare(&self) -> PathBuf {
        self.hidden.join("copy")
    }

    /// Puts the staged folder, which holds the files `names`, in the place of the target. If that
    /// loses claims, it returns the folder in which the old archive is kept.
    pub(super) fn commit(self, names: &[String]) -> Result<Option<PathBuf>> {
        system::sync_folder(&self.staging());
        // Past this point the run is no longer cancelled.
        progress::checkpoint();
        // A proof can take hours, in which someone may have saved a file in the target.
        ownership::require_replaceable(&self.target)?;
        // The copy comes first, so that no kill can fall between the loss and its remedy.
        let kept = self.keep_old_claims()?;
        if let Err(error) = self.replace(names) {
            // The target is as it was, unless half of a portable exchange has moved it.
            if let Some(kept) = kept.filter(|kept| !keep::loses_claims(kept, &self.target)) {
                system::make_removable(&kept);
                let _ = fs::remove_dir_all(kept);
            }
            return Err(error).at(&self.target);
        }
        self.target.parent().map(system::sync_folder);
        Ok(kept)
    }

    fn keep_old_claims(&self) -> Result<Option<PathBuf>> {
        if !keep::loses_claims(&self.target, &self.staging()) {
            return Ok(None);
        }
        let kept = keep::free_name_beside(&self.target);
        keep::copy(&self.target, &self.spare())?;
        fs::rename(self.spare(), &kept).at(&kept)?;
        // A private archive stays private. File systems without permissions refuse this.
        let _ = fs::metadata(&self.target)
            .and_then(|old| fs::set_permissions(&kept, old.permissions()));
        self.target.parent().map(system::sync_folder);
        Ok(Some(kept))
    }

    fn replace(&self, names: &[String]) -> io::Result<()> {
        let staging = self.staging();
        let Ok(old) = fs::metadata(&self.target) else {
            return fs::rename(staging, &self.target);
        };
        let is_current = env::current_dir()
            .and_then(fs::canonicalize)
            .is_ok_and(|current| current == self.target);
        if is_current && cfg!(windows) {
            return Err(io::Error::other(
                "Windows cannot replace the current folder; name another, as in `certs`",
            ));
        }
        // File systems without permissions refuse this, and lose nothing by it.
        let _ = fs::set_permissions(&staging, old.permissions());
        self.exchange()?;
        // The user's shell is in the folder that has just moved out, so refill that one and move
        // it back. The target is complete throughout, and stays so if this fails.
        if is_current && refill(&staging, &self.target, names).is_ok() {
            self.exchange()?;
        }
        Ok(())
    }

    fn exchange(&self) -> io::Result<()> {
        system::exchange(&self.staging(), &self.target).or_else(|_| self.exchange_by_renames())
    }

    /// If this stops halfway, [`Self::tidy`] brings the target back.
    fn exchange_by_renames(&self) -> io::Result<()> {
        fs::rename(&self.target, self.set_aside())?;
        fs::rename(self.staging(), &self.target)?;
        // The target is in place, so this is no failure of the run.
        let _ = fs::rename(self.set_aside(), self.staging());
        Ok(())
    }

    /// Undoes an unfinished exchange, and empties the hidden folder but for the lock.
    fn tidy(&self) -> Result<()> {
        if self.set_aside().exists() && !self.target.exists() {
            fs::rename(self.set_aside(), &self.target).at(&self.target)?;
        }
        for folder in [self.staging(), self.set_aside(), self.spare()] {
            // These take their permissions from the target, which may be read-only.
            system::make_removable(&folder);
            match fs::remove_dir_all(&folder) {
                Err(error) if error.kind() == ErrorKind::NotFound => {}
                outcome => outcome.at(&folder)?,
            }
        }
        Ok(())
    }
}

impl Drop for Workspace {
    fn drop(&mut self) {
        // The next run clears whatever cannot be removed now.
        let _ = self.tidy();
        let _ = fs::remove_file(self.hidden.join(LOCK));
        let _ = fs::remove_dir(&self.hidden);
    }
}

fn write_new(folder: &Path, name: &str, bytes: &[u8]) -> io::Result<()> {
    let path = folder.join(name);
    if let Some((subfolder, _)) = name.rsplit_once('/') {
        fs::create_dir_all(folder.join(subfolder))?;
    }
    let mut file = File::create_new(path)?;
    file.write_all(bytes)?;
    // Some file systems report a full disk only here.
    file.sync_all()
}

/// Makes `folder` a copy of the files `names` in `source`.
fn refill(folder: &Path, source: &Path, names: &[String]) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            fs::remove_dir_all(entry.path())?;
        } else {
            fs::remove_file(entry.path())?;
        }
    }
    for name in names {
        write_new(folder, name, &fs::read(source.join(name))?)?;
    }
    system::sync_folder(folder);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A workspace whose target and staged folder each hold one file that tells them apart.
    fn staged(target: &Path) -> Workspace {
        let workspace = Workspace::claim(target).unwrap();
        fs::create_dir(target).unwrap();
        fs::write(target.join("Thumbs.db"), "old").unwrap();
        workspace.write("Thumbs.db", b"new").unwrap();
        workspace
    }

    #[test]
    fn the_portable_exchange_swaps_the_folders() {
        let root = tempfile::tempdir().unwrap();
        let target = root.path().join("certs");
        let workspace = staged(&target);
        workspace.exchange_by_renames().unwrap();
        assert_eq!(fs::read(target.join("Thumbs.db")).unwrap(), b"new");
        let moved_out = workspace.staging().join("Thumbs.db");
        assert_eq!(fs::read(moved_out).unwrap(), b"old");
    }

    #[test]
    fn the_next_run_undoes_half_of_a_portable_exchange() {
        let root = tempfile::tempdir().unwrap();
        for (folder, text) in [("old", "old"), ("new", "new")] {
            let name = format!(".certs.necklace/{folder}/Thumbs.db");
            write_new(root.path(), &name, text.as_bytes()).unwrap();
        }
        let target = root.path().join("certs");
        drop(Workspace::claim(&target).unwrap());
        assert_eq!(fs::read(target.join("Thumbs.db")).unwrap(), b"old");
        assert_eq!(fs::read_dir(root.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_file_saved_during_the_run_stops_the_commit() {
        let root = tempfile::tempdir().unwrap();
        let target = root.path().join("certs");
        let workspace = staged(&target);
        fs::write(target.join("notes.txt"), "mine").unwrap();
        let refusal = workspace.commit(&[]).unwrap_err().to_string();
        assert!(refusal.contains("notes.txt"), "{refusal}");
        assert_eq!(fs::read(target.join("notes.txt")).unwrap(), b"mine");
    }
}
