//! Keeps a copy of an archive whose replacement claims less.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use necklace_check::{
    format::{Encoding, STATEMENT, first_part, is_litter},
    read_statement,
};

use super::{claims::is_within, system};

/// Whether the archive `old`, which may be damaged or missing, may prove what `new` does not.
pub(super) fn loses_claims(old: &Path, new: &Path) -> bool {
    let names = fs::read_dir(old).into_iter().flatten().flatten();
    let names = names.filter_map(|entry| entry.file_name().into_string().ok());
    let certificates =
        Vec::from_iter(names.filter(|name| Encoding::of_certificate(name).is_some()));
    let is_unchanged = |name: &String| match (fs::read(old.join(name)), fs::read(new.join(name))) {
        (Ok(before), Ok(after)) => before == after,
        _ => false,
    };
    // A statement that was edited may pass over a whole file.
    let has_successor = |name: &String| {
        let path = new.join(first_part(name));
        path.with_extension("json").exists() || path.with_extension("bin").exists()
    };
    match [old, new].map(|folder| read_statement(&folder.join(STATEMENT))) {
        [Ok(before), Ok(after)] => {
            !is_within(&before, &after) || !certificates.iter().all(has_successor)
        }
        _ => !certificates.iter().all(is_unchanged),
    }
}

/// The first of `certs.old`, `certs.old2`, ... that is free.
pub(super) fn free_name_beside(target: &Path) -> PathBuf {
    let numbered = |number: u64| {
        let mut name = target.as_os_str().to_owned();
        name.push(".old");
        if number > 1 {
            name.push(number.to_string());
        }
        PathBuf::from(name)
    };
    let mut names = (1..).map(numbered);
    let free = names.find(|name| name.symlink_metadata().is_err());
    free.expect("a folder has finitely many entries")
}

/// Copies one `folder` of an archive through to the disk, without what its audit passes over.
/// The name of the folder is empty or ends with `/`.
pub(super) fn copy(from: &Path, to: &Path, folder: &str) -> io::Result<()> {
    for entry in fs::read_dir(from.join(folder))? {
        let entry = entry?;
        let name = format!("{folder}{}", entry.file_name().to_string_lossy());
        if is_litter(&name) {
            continue;
        }
        if entry.file_type()?.is_dir() {
            system::make_folder(&to.join(&name))?;
            copy(from, to, &format!("{name}/"))?;
        } else {
            system::write_new(&to.join(name), &fs::read(entry.path())?)?;
        }
    }
    system::sync_folder(&to.join(folder));
    Ok(())
}
