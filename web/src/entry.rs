//! What a folder, a zip file and a tar file have in common, and the page's own limits on them.

use std::collections::BTreeMap;
use std::io::{self, Read};

use crate::refusal::{FETCH_AGAIN, Refusal, Stop};

/// The most bytes, packed or unpacked. They are all in memory, of which a module has 4 GiB.
/// `page/index.html` states this limit and the next.
pub const MAX_BYTES: u64 = 512 << 20;
/// The most entries, with the paper's other files.
const MAX_ENTRIES: usize = 20_000;
/// The most bytes in a path, as on Linux.
const MAX_PATH: usize = 4096;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    File,
    Folder,
    /// A link, a device or the like.
    Special,
}

pub struct Entry {
    /// Relative, with no part that is empty, `.` or `..`.
    pub path: String,
    pub kind: Kind,
    /// The size that it claims to have.
    pub size: u64,
}

pub type Visit<'a> = &'a mut dyn FnMut(Entry, &mut dyn Read) -> Result<(), Refusal>;

pub trait Source {
    /// Calls `visit` with each entry and its content, which it need not read.
    fn walk(&self, visit: Visit) -> Result<(), Refusal>;

    /// Comes before a walk that reads the files whose paths are `wanted`.
    fn load(&self, _wanted: &dyn Fn(&str) -> bool) -> Result<(), Stop> {
        Ok(())
    }
}

/// The entries of a source, by path.
pub type Listing = BTreeMap<String, Entry>;

pub fn list(source: &impl Source) -> Result<Listing, Refusal> {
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
                let remedy = "Unpack it yourself, and pick the folder.";
                Err(Refusal::unpacking(cause, remedy))
            }
            _ => Ok(()),
        }
    })?;
    Ok(listing)
}

impl Entry {
    pub fn new(path: &str, kind: Kind, size: u64) -> Result<Self, Refusal> {
        if path.len() > MAX_PATH {
            let cause = format!("a path is past the limit of {MAX_PATH} bytes");
            return Err(Refusal::unpacking(cause, FETCH_AGAIN));
        }
        let has_drive = matches!(path.as_bytes(), [_, b':', b'/' | b'\\', ..]);
        let climbs = path.split(['/', '\\']).any(|part| part == "..");
        if path.starts_with(['/', '\\']) || has_drive || climbs {
            let cause = format!("the path {path:.200} leaves the folder");
            return Err(Refusal::unpacking(cause, FETCH_AGAIN));
        }
        let parts = path.split('/').filter(|part| !matches!(*part, "" | "."));
        let path = Vec::from_iter(parts).join("/");
        Ok(Self { path, kind, size })
    }
}

pub fn too_large() -> io::Error {
    let cause = format!("it is past this page's limit of {} MiB", MAX_BYTES >> 20);
    io::Error::new(io::ErrorKind::FileTooLarge, cause)
}

/// The whole content, which must have the size that was claimed for it.
pub fn read_exactly(content: &mut dyn Read, size: u64) -> io::Result<Vec<u8>> {
    let size = usize::try_from(size).ok().filter(|_| size <= MAX_BYTES);
    let mut bytes = vec![0; size.ok_or_else(too_large)?];
    content.read_exact(&mut bytes)?;
    // Reaching the end also has a zip file's checksum tested.
    if content.read(&mut [0])? > 0 {
        return Err(io::Error::other("it is longer than it claims to be"));
    }
    Ok(bytes)
}
