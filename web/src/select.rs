//! Finding the archive among the paper's other files, and reading nothing else.

use std::collections::BTreeMap;

use necklace_check::format::{MANIFEST, is_archive_file, is_litter};
use necklace_check::limits::{MAX_FILES, max_file_size};

use crate::entry::{Entry, Kind, MAX_BYTES, MAX_ENTRIES, Source, read_exactly, too_large};
use crate::message::{FETCH_AGAIN, Refusal};

type Listing = BTreeMap<String, Entry>;

/// The one folder that holds a manifest.
pub struct Selection {
    /// Its path among what the reader picked: empty, or ending in `/`.
    pub folder: String,
    /// Its files, by their paths from there.
    pub files: BTreeMap<String, Vec<u8>>,
}

pub fn archive(source: &impl Source) -> Result<Selection, Refusal> {
    let listing = list(source)?;
    let root = root(&listing)?;
    check_entries(&listing, root)?;
    let mut files = BTreeMap::new();
    source.walk(&mut |entry, content| {
        if let (Kind::File, Some(name)) = (entry.kind, name_in(root, &entry.path)) {
            files.insert(name.to_owned(), read_exactly(content, entry.size)?);
        }
        Ok(())
    })?;
    let folder = root.to_owned();
    Ok(Selection { folder, files })
}

fn list(source: &impl Source) -> Result<Listing, Refusal> {
    let mut listing = Listing::new();
    let mut count = 0;
    source.walk(&mut |entry, _| {
        count += 1;
        if count > MAX_ENTRIES {
            let cause = format!("it is past this page's limit of {MAX_ENTRIES} entries");
            return Err(Refusal::past_limit(cause));
        }
        let kind = entry.kind;
        match listing.insert(entry.path.clone(), entry) {
            // Another program might unpack the copy that was not checked.
            Some(first) if (first.kind, kind) != (Kind::Folder, Kind::Folder) => {
                let cause = format!("{:.200} is there twice", first.path);
                Err(Refusal::unpacking(cause, FETCH_AGAIN))
            }
            _ => Ok(()),
        }
    })?;
    Ok(listing)
}

/// The folder that holds the manifest: empty, or ending in `/`.
fn root(listing: &Listing) -> Result<&str, Refusal> {
    let manifests = listing.keys().filter(|path| !is_litter(path));
    let mut folders: Vec<&str> = manifests
        .filter_map(|path| path.strip_suffix(MANIFEST))
        .filter(|folder| folder.is_empty() || folder.ends_with('/'))
        .collect();
    folders.sort_by_key(|folder| folder.len());
    let Some((&root, others)) = folders.split_first() else {
        let cause = format!("there is no {MANIFEST} in it, so it holds no archive");
        let remedy = "Pick the whole submission, or its folder of certificates, such as anc. If a \
                      download renamed SHA256SUMS, give it that name again.";
        return Err(Refusal::unpacking(cause, remedy));
    };
    // A bundle's source, or what building it leaves, may have a file of that name.
    let belongs = |folder: &&str| {
        let name = folder.strip_prefix(root).map(|f| format!("{f}{MANIFEST}"));
        name.is_some_and(|name| is_archive_file(&name) || is_litter(&name))
    };
    if !others.iter().all(belongs) {
        let paths = Vec::from_iter(folders.iter().map(|folder| format!("{folder}{MANIFEST}")));
        let cause = format!("it holds several archives: {}", paths.join(", "));
        let remedy = "Unpack it if it is packed, and pick the one folder that you mean to check.";
        return Err(Refusal::unpacking(cause, remedy));
    }
    Ok(root)
}

/// The path from `root`, unless it is outside or is litter.
fn name_in<'a>(root: &str, path: &'a str) -> Option<&'a str> {
    path.strip_prefix(root)
        .filter(|name| !name.is_empty() && !is_litter(name))
}

/// Refuses all that can be refused before any file is in memory.
fn check_entries(listing: &Listing, root: &str) -> Result<(), Refusal> {
    let mut count = 0;
    let mut bytes = 0;
    for Entry { path, kind, size } in listing.values() {
        let is_passed_over = is_litter(path.strip_prefix(root).unwrap_or(path));
        if *kind == Kind::Special && !is_passed_over {
            let cause = format!("{path:.200} is a link or a special file");
            let remedy = "If it is outside the folder that holds SHA256SUMS, unpack the file and \
                          pick that folder. Otherwise ask the authors for plain files.";
            return Err(Refusal::unpacking(cause, remedy));
        }
        let Some(name) = name_in(root, path) else {
            continue;
        };
        let past_limit = |cause| {
            let remedy = "Ask the authors for an archive within the checker's limits.";
            Err(Refusal::unpacking(cause, remedy))
        };
        let limit = max_file_size(name);
        if *size > limit {
            return past_limit(format!("{name:.200} is past the limit of {limit} bytes"));
        }
        count += 1;
        if count > MAX_FILES {
            return past_limit(format!("the folder is past the limit of {MAX_FILES} files"));
        }
        bytes += size;
        if bytes > MAX_BYTES {
            return Err(too_large().into());
        }
    }
    Ok(())
}
