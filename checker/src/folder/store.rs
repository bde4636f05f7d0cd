//! Where the files of an archive are: in a folder, or in memory.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use necklace_kernel::Result;

use crate::format::is_litter;
use crate::limits::{MAX_FILES, max_file_size};

/// Files by their relative paths. Nothing about them has been checked.
#[derive(Clone, Debug)]
pub(super) enum Store {
    Folder(PathBuf),
    Memory(Arc<BTreeMap<String, Vec<u8>>>),
}

impl Store {
    /// The size of every file that is not litter, by path.
    pub(super) fn sizes(&self) -> Result<BTreeMap<String, u64>> {
        match self {
            Self::Folder(dir) => files_under(dir),
            Self::Memory(files) => files_among(files),
        }
    }

    /// The bytes of one file, if it is within its limit.
    pub(super) fn read(&self, name: &str) -> Result<Vec<u8>> {
        let limit = max_file_size(name);
        match self {
            Self::Folder(dir) => read_file(&dir.join(name), name, limit),
            Self::Memory(files) => {
                let missing = || refuse!(Unreadable, Folder, "there is no file {name}");
                let bytes = files.get(name).ok_or_else(missing)?;
                check_size(name, bytes.len() as u64, limit)?;
                Ok(bytes.clone())
            }
        }
    }
}

fn check_size(name: &str, size: u64, limit: u64) -> Result<()> {
    ensure!(size <= limit, PastLimit: Folder, "{name} is past the limit of {limit} bytes");
    Ok(())
}

/// Files and folders both count.
fn check_number(entries: usize) -> Result<()> {
    ensure!(
        entries <= MAX_FILES,
        PastLimit: Folder,
        "the folder is past the limit of {MAX_FILES} files"
    );
    Ok(())
}

pub(super) fn read_file(path: &Path, name: &str, limit: u64) -> Result<Vec<u8>> {
    let unreadable = |cause| refuse!(Unreadable, Folder, "cannot read {name}: {cause}");
    let metadata = fs::metadata(path).map_err(unreadable)?;
    // Opening a named pipe would wait for ever.
    ensure!(metadata.is_file(), Unreadable: Folder, "{name} is not a regular file");
    check_size(name, metadata.len(), limit)?;
    let mut bytes = Vec::with_capacity(usize::try_from(metadata.len()).unwrap_or(0));
    let file = File::open(path).map_err(unreadable)?;
    file.take(metadata.len())
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    Ok(bytes)
}

/// The relative path and size of every file under `dir` that is not litter. No link is followed.
fn files_under(dir: &Path) -> Result<BTreeMap<String, u64>> {
    let unreadable = |cause| refuse!(Unreadable, Folder, "cannot list {}: {cause}", dir.display());
    let mut files = BTreeMap::new();
    let mut folders = vec![String::new()];
    let mut seen = 0;
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(dir.join(&folder)).map_err(unreadable)? {
            let entry = entry.map_err(unreadable)?;
            let path = format!("{folder}{}", entry.file_name().to_string_lossy());
            if is_litter(&path) {
                continue;
            }
            seen += 1;
            check_number(seen)?;
            let metadata = entry.metadata().map_err(unreadable)?;
            if metadata.is_dir() {
                folders.push(path + "/");
            } else {
                ensure!(
                    metadata.is_file(),
                    Malformed: Folder,
                    "{path} is a link or a special file"
                );
                files.insert(path, metadata.len());
            }
        }
    }
    Ok(files)
}

/// The same for files in memory, whose folders are the beginnings of their paths.
fn files_among(files: &BTreeMap<String, Vec<u8>>) -> Result<BTreeMap<String, u64>> {
    let mut sizes = BTreeMap::new();
    let mut folders = BTreeSet::new();
    for (path, bytes) in files.iter().filter(|(path, _)| !is_litter(path)) {
        sizes.insert(path.clone(), bytes.len() as u64);
        folders.extend(path.match_indices('/').map(|(end, _)| &path[..end]));
        check_number(sizes.len() + folders.len())?;
    }
    Ok(sizes)
}
