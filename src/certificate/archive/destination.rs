//! Finds the folder that is to be replaced, and the place beside it where its replacement is made.

use std::{
    ffi::OsString,
    fs,
    path::{Path, PathBuf},
};

use super::{
    ownership,
    system::{self, At},
};
use crate::{Error, Result};

/// Follows links, so that a link to a folder stays a link, and makes any missing parent.
pub(super) fn resolve(dir: &Path) -> Result<PathBuf> {
    let bad = |cause: &str| {
        let dir = dir.display();
        Err(Error::BadInput(format!(
            "`{dir}` {cause}; name a folder, as in `certs`"
        )))
    };
    if let Ok(target) = fs::canonicalize(dir) {
        if !target.is_dir() {
            return bad("is a file");
        }
        require_outside_archives(target.parent(), dir)?;
        return Ok(target);
    }
    let (Some(parent), Some(name)) = (dir.parent(), dir.file_name()) else {
        return bad("is no name for a new folder");
    };
    let parent = Path::new(".").join(parent);
    if parent.join(name).is_file() {
        return bad("is a file");
    }
    if parent.join(name).is_symlink() {
        return bad("is a link that leads nowhere");
    }
    let existing = parent
        .ancestors()
        .find_map(|folder| folder.canonicalize().ok());
    if existing.as_ref().is_some_and(|folder| !folder.is_dir()) {
        return bad("lies under a file");
    }
    require_outside_archives(existing.as_deref(), dir)?;
    fs::create_dir_all(&parent).at(dir)?;
    Ok(fs::canonicalize(&parent).at(dir)?.join(name))
}

/// Refuses `dir` if `above`, or any folder around that, is an archive.
fn require_outside_archives(above: Option<&Path>, dir: &Path) -> Result<()> {
    let mut around = above.into_iter().flat_map(Path::ancestors);
    match around.find(|folder| ownership::holds_archive(folder)) {
        None => Ok(()),
        Some(archive) => Err(Error::BadInput(format!(
            "`{}` lies inside another archive, which would then fail its audit; \
             name a folder outside {}",
            dir.display(),
            archive.display()
        ))),
    }
}

/// The folder in which the replacement of `target`, which the user called `dir`, is made.
pub(super) fn hidden_beside(target: &Path, dir: &Path) -> Result<PathBuf> {
    match (target.parent(), target.file_name()) {
        (Some(parent), Some(name)) if !system::is_mount_point(target, parent) => {
            let mut hidden = OsString::from(".");
            hidden.extend([name, ".necklace".as_ref()]);
            let hidden = parent.join(hidden);
            if hidden.is_symlink() || hidden.is_file() {
                return Err(Error::BadInput(format!(
                    "{} is in the way, and necklace did not write it; move it, or name another folder",
                    hidden.display()
                )));
            }
            Ok(hidden)
        }
        _ => Err(Error::BadInput(format!(
            "{} is the top of a file system, which cannot be replaced in one step; \
             name a folder inside it, as in {}",
            dir.display(),
            dir.join("certs").display()
        ))),
    }
}
