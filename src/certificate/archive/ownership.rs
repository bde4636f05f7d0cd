//! Tells the files of an archive, even a damaged one, from files that someone else wrote.

use std::{
    collections::BTreeSet,
    fs::{self, File},
    io::Read,
    path::Path,
};

use necklace_check::format::{Encoding, MANIFEST, STATEMENT, is_archive_file, is_litter};

use super::{companions, system::At};
use crate::{Error, Result};

/// Whether `dir` looks like an archive, sound or not.
pub(super) fn holds_archive(dir: &Path) -> bool {
    listed_names(dir).is_some()
}

/// Whether `dir` is missing, or empty but for what a file manager left.
pub(super) fn holds_only_litter(dir: &Path) -> bool {
    entries(dir)
        .iter()
        .flatten()
        .all(|(name, _)| is_litter(name))
}

/// Refuses a folder in which anything would be lost that `necklace` did not write.
pub(super) fn require_replaceable(dir: &Path) -> Result<()> {
    if !dir.exists() {
        return Ok(());
    }
    let listed = listed_names(dir);
    let is_tagged = |name: &str| Encoding::of_certificate(name).is_some() && has_tag(dir, name);
    let is_archive = listed.is_some() || entries(dir)?.iter().any(|(name, _)| is_tagged(name));
    let lists = |name: &str| listed.as_ref().is_some_and(|listed| listed.contains(name));
    // Outside a bundle a README or a licence is the user's, even if they added it to the manifest.
    let is_bundle = lists("checker/Cargo.lock")
        || (is_archive && start(dir, companions::GUIDE, 200).contains(companions::title()));
    let is_own = |name: &str| match Encoding::of_certificate(name) {
        Some(_) => lists(name) || has_tag(dir, name),
        None if [MANIFEST, STATEMENT].contains(&name) => is_archive,
        None => is_bundle && (lists(name) || companions::all().any(|(own, _)| own == name)),
    };

    let mut folders = vec![String::new()];
    while let Some(folder) = folders.pop() {
        for (name, kind) in entries(&dir.join(&folder))? {
            let name = format!("{folder}{name}");
            let own = if !kind.is_dir() {
                kind.is_file() && (is_litter(&name) || is_own(&name))
            } else if name == "checker/target" || name == "formal/.lake" {
                true
            } else {
                folders.push(format!("{name}/"));
                is_bundle && matches!(name.split('/').next(), Some("checker" | "formal"))
            };
            if !own {
                return Err(Error::BadInput(format!(
                    "{} holds {name}, which necklace did not write, so nothing was changed; \
                     move it out, or name a new folder",
                    dir.display()
                )));
            }
        }
    }
    Ok(())
}

/// The entries of a folder by name, with no link followed.
fn entries(dir: &Path) -> Result<Vec<(String, fs::FileType)>> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(dir).at(dir)? {
        let entry = entry.at(dir)?;
        let name = entry.file_name().to_string_lossy().into_owned();
        entries.push((name, entry.file_type().at(&entry.path())?));
    }
    entries.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(entries)
}

/// The archive's files that the manifest lists, if it is the manifest of an archive. It is read
/// leniently, since an editor may have been at it.
fn listed_names(dir: &Path) -> Option<BTreeSet<String>> {
    let manifest = start(dir, MANIFEST, 1 << 20);
    let words = manifest.split(|c: char| c.is_whitespace() || c == '*');
    let names: BTreeSet<String> = words
        .filter(|word| is_archive_file(word))
        .map(String::from)
        .collect();
    let is_certificate = |name: &String| Encoding::of_certificate(name).is_some();
    (names.contains(STATEMENT) && names.iter().any(is_certificate)).then_some(names)
}

/// Whether the file opens with the format tag of a certificate, as it does in both encodings.
fn has_tag(dir: &Path, name: &str) -> bool {
    let kind = name.split(['-', '.']).next().unwrap_or_default();
    start(dir, name, 200).contains(&format!("necklace/{kind}"))
}

/// The first bytes of a regular file as text, or nothing if there is no such file. Zero bytes are
/// dropped, which makes UTF-16 legible.
fn start(dir: &Path, name: &str, length: u64) -> String {
    let path = dir.join(name);
    let mut bytes = Vec::new();
    if path.is_file() {
        let _ = File::open(path).and_then(|file| file.take(length).read_to_end(&mut bytes));
    }
    bytes.retain(|&byte| byte != 0);
    String::from_utf8_lossy(&bytes).into_owned()
}
