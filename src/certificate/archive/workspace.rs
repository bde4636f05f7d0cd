//! Replaces a folder in one step, whenever the program is killed.
//!
//! All work on `certs` happens in the hidden folder `.certs.necklace` beside it. A run holds the
//! lock in there from start to end, so whatever else it finds there was left by a dead run.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use tempfile::TempDir;

use super::{
    destination::{hidden_beside, resolve},
    keep,
    lock::LockedFolder,
    ownership,
    system::{self, At},
};
use crate::{Result, progress};

/// How the names of the replacement and of a copy of the target begin, in the hidden folder.
const STAGING: &str = "new";
const SPARE: &str = "copy";
/// Where the target waits between two renames, on systems that cannot exchange folders.
const SET_ASIDE: &str = "old";

/// The exclusive right to replace one folder. Dropping it discards what was staged.
pub(super) struct Workspace {
    /// Absolute and free of links. It need not exist.
    target: PathBuf,
    staging: TempDir,
    hidden: LockedFolder,
}

impl Workspace {
    /// Waits for any other run into `dir`, and refuses a `dir` that may not be replaced.
    pub(super) fn claim(dir: &Path) -> Result<Self> {
        let target = resolve(dir)?;
        let hidden = LockedFolder::acquire(hidden_beside(&target, dir)?).map_err(|error| {
            let cause = format!("cannot stage the new archive beside it: {error}");
            io::Error::new(error.kind(), cause)
        });
        let hidden = hidden.at(dir)?;
        tidy(&hidden, &target).at(&hidden.path)?;
        ownership::require_replaceable(&target)?;
        Ok(Self {
            target,
            staging: TempDir::with_prefix_in(STAGING, &hidden.path).at(dir)?,
            hidden,
        })
    }

    /// The folder to be replaced.
    pub(super) fn target(&self) -> &Path {
        &self.target
    }

    /// Where the replacement is written.
    pub(super) fn staging(&self) -> &Path {
        self.staging.path()
    }

    /// Writes one staged file through to the disk. `name` has `/` between its parts.
    pub(super) fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        progress::checkpoint();
        // A staging folder that someone has removed must not come back without its earlier files.
        for (end, _) in name.match_indices('/') {
            system::make_folder(&self.staging().join(&name[..end])).at(&self.target)?;
        }
        system::write_new(&self.staging().join(name), bytes).at(&self.target.join(name))
    }

    /// Puts the staged folder in the place of the target. If that loses claims, it returns the
    /// folder in which the old archive is kept. One that `extends` the old archive loses none.
    pub(super) fn commit(self, extends: bool) -> Result<Option<PathBuf>> {
        system::sync_folder(self.staging());
        // Past this point the run is no longer cancelled.
        progress::checkpoint();
        // A proof can take hours, in which someone may have saved a file in the target.
        ownership::require_replaceable(&self.target)?;
        // The copy comes first, so that no kill can fall between the loss and its remedy.
        let kept = if extends {
            None
        } else {
            self.keep_old_claims()?
        };
        if let Err(error) = self.replace() {
            // The target is as it was, unless half of a portable exchange has moved it.
            if let Some(kept) = kept.filter(|kept| !keep::loses_claims(kept, &self.target)) {
                let _ = system::remove_folder(&kept);
            }
            return Err(error).at(&self.target);
        }
        self.target.parent().map(system::sync_folder);
        Ok(kept)
    }

    fn keep_old_claims(&self) -> Result<Option<PathBuf>> {
        if !keep::loses_claims(&self.target, self.staging()) {
            return Ok(None);
        }
        let kept = keep::free_name_beside(&self.target);
        let spare = TempDir::with_prefix_in(SPARE, &self.hidden.path).at(&kept)?;
        keep::copy(&self.target, spare.path(), "").at(&kept)?;
        fs::rename(&spare, &kept).at(&kept)?;
        system::copy_permissions(&self.target, &kept);
        self.target.parent().map(system::sync_folder);
        Ok(Some(kept))
    }

    fn replace(&self) -> io::Result<()> {
        if !self.target.exists() {
            return fs::rename(self.staging(), &self.target);
        }
        let is_current = fs::canonicalize(".").is_ok_and(|current| current == self.target);
        if is_current && cfg!(windows) {
            let cause = "Windows cannot replace the current folder; name another, as in `certs`";
            return Err(io::Error::other(cause));
        }
        system::copy_permissions(&self.target, self.staging());
        self.exchange()?;
        // The user's shell is in the folder that has just moved out, so refill that one and move
        // it back. The target is complete throughout, and stays so if this fails.
        if is_current && self.refill().is_ok() {
            self.exchange()?;
        }
        Ok(())
    }

    /// Makes the folder that has moved out a copy of the target.
    fn refill(&self) -> io::Result<()> {
        for entry in fs::read_dir(self.staging())? {
            let path = entry?.path();
            if path.is_dir() {
                fs::remove_dir_all(path)?;
            } else {
                fs::remove_file(path)?;
            }
        }
        keep::copy(&self.target, self.staging(), "")
    }

    fn exchange(&self) -> io::Result<()> {
        system::exchange(self.staging(), &self.target).or_else(|_| self.exchange_by_renames())
    }

    /// If this stops halfway, [`tidy`] brings the target back.
    fn exchange_by_renames(&self) -> io::Result<()> {
        let set_aside = self.hidden.path.join(SET_ASIDE);
        fs::rename(&self.target, &set_aside)?;
        fs::rename(self.staging(), &self.target)?;
        // The target is in place, so this is no failure of the run.
        let _ = fs::rename(&set_aside, self.staging());
        Ok(())
    }
}

impl Drop for Workspace {
    fn drop(&mut self) {
        // The next run clears whatever cannot be removed now.
        let _ = tidy(&self.hidden, &self.target);
    }
}

/// Undoes an unfinished exchange, and empties the hidden folder but for the lock.
fn tidy(hidden: &LockedFolder, target: &Path) -> io::Result<()> {
    let set_aside = hidden.path.join(SET_ASIDE);
    if set_aside.exists() && !target.exists() {
        fs::rename(set_aside, target)?;
    }
    for entry in fs::read_dir(&hidden.path)? {
        let name = entry?.file_name();
        let is_named = |start| name.to_string_lossy().starts_with(start);
        if [STAGING, SPARE, SET_ASIDE].into_iter().any(is_named) {
            system::remove_folder(&hidden.path.join(name))?;
        }
    }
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
    fn a_run_stops_when_its_staged_files_are_removed() {
        let root = tempfile::tempdir().unwrap();
        let workspace = staged(&root.path().join("certs"));
        fs::remove_dir_all(workspace.staging()).unwrap();
        for name in ["curves.json", "checker/src/lib.rs"] {
            assert!(workspace.write(name, b"").is_err());
        }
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
            let folder = root.path().join(".certs.necklace").join(folder);
            fs::create_dir_all(&folder).unwrap();
            fs::write(folder.join("Thumbs.db"), text).unwrap();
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
        let refusal = workspace.commit(false).unwrap_err().to_string();
        assert!(refusal.contains("notes.txt"), "{refusal}");
        assert_eq!(fs::read(target.join("notes.txt")).unwrap(), b"mine");
    }
}
