//! Reading the files of one archive, and nothing around it.

use std::collections::BTreeMap;

use necklace_check::format::is_litter;
use necklace_check::limits::{MAX_FILES, max_file_size};

use crate::entry::{Entry, Kind, Listing, MAX_BYTES, Source, list, read_exactly, too_large};
use crate::refusal::{PAST_CHECKERS_LIMIT, Refusal, Stop};

/// The files of an archive, by their paths from its folder.
pub type Files = BTreeMap<String, Vec<u8>>;

/// The files under `root`, which is empty or ends in `/`.
pub fn archive(source: &impl Source, root: &str) -> Result<Files, Stop> {
    check_entries(&list(source)?, root)?;
    source.load(&|path| name_in(root, path).is_some())?;
    let mut files = Files::new();
    source.walk(&mut |entry, content| {
        if let (Kind::File, Some(name)) = (entry.kind, name_in(root, &entry.path)) {
            files.insert(name.to_owned(), read_exactly(content, entry.size)?);
        }
        Ok(())
    })?;
    Ok(files)
}

/// The path from `root`, unless it is outside or is litter.
fn name_in<'a>(root: &str, path: &'a str) -> Option<&'a str> {
    path.strip_prefix(root)
        .filter(|name| !name.is_empty() && !is_litter(name))
}

/// Whether any entry lies below `path`.
fn has_entries(listing: &Listing, path: &str) -> bool {
    let folder = format!("{path}/");
    let next = listing.range(folder.clone()..).next();
    next.is_some_and(|(path, _)| path.starts_with(&folder))
}

/// Refuses all that can be refused before any file is in memory.
fn check_entries(listing: &Listing, root: &str) -> Result<(), Refusal> {
    let mut count = 0;
    let mut bytes = 0;
    for Entry { path, kind, size } in listing.values() {
        let name = name_in(root, path);
        // What is unpacked through a link can land in the archive, wherever the link is.
        if *kind == Kind::Special && (name.is_some() || has_entries(listing, path)) {
            let cause = format!("{path:.200} is a link or a special file");
            return Err(Refusal {
                rejected: name.is_some(),
                ..Refusal::unpacking(cause, "Ask the authors for plain files.")
            });
        }
        let Some(name) = name else {
            continue;
        };
        let past_limit = |cause| Err(Refusal::unpacking(cause, PAST_CHECKERS_LIMIT));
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
