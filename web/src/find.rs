//! Finding the archives in a download, and in the packed files that it holds.

use std::collections::BTreeSet;
use std::fmt;

use necklace_check::format::{Encoding, MANIFEST, STATEMENT, is_archive_file, is_litter};

use crate::entry::{Kind, Listing, MAX_BYTES, Source, list, read_exactly, too_large};
use crate::refusal::{Refusal, Stop, printable};
use crate::select::{self, Files};
use crate::unpack::Packed;

/// Where an archive lies.
pub struct Place {
    /// The packed file of the download that holds it, if one does.
    packed: Option<String>,
    /// Its folder: empty, or ending in `/`.
    root: String,
}

impl Place {
    pub fn read(&self, source: &impl Source) -> Result<Files, Stop> {
        let Some(packed) = &self.packed else {
            return select::archive(source, &self.root);
        };
        let mut inner = Packed::new(Vec::new());
        each_packed(source, &BTreeSet::from([&packed[..]]), |_, file| {
            inner = file;
        })?;
        select::archive(&inner, &self.root)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(packed) = &self.packed {
            write!(f, "{packed}/")?;
        }
        f.write_str(&self.root)
    }
}

/// At least one archive, and always in the same order.
pub fn archives(source: &impl Source) -> Result<Vec<Place>, Stop> {
    let listing = list(source)?;
    let mut places = places_in(&listing, None);
    // The packed files may be the paper's figures, so a fault in one counts only if nothing is found.
    let mut fault = None;
    let mut room = MAX_BYTES;
    let mut packed = BTreeSet::new();
    for (path, entry) in &listing {
        let is_outside = || !places.iter().any(|place| path.starts_with(&place.root));
        if entry.kind == Kind::File && is_packed(path) && is_outside() {
            if let Some(rest) = room.checked_sub(entry.size) {
                room = rest;
                packed.insert(&path[..]);
            } else {
                fault = Some(too_large().into());
            }
        }
    }
    let mut inflated = 0;
    each_packed(source, &packed, |path, file| {
        if inflated > MAX_BYTES {
            fault = Some(too_large().into());
            return;
        }
        match list(&file) {
            Ok(inner) => places.extend(places_in(&inner, Some(path))),
            Err(refusal) => {
                let error = format!("{}: {}", printable(path), refusal.error);
                fault = Some(Refusal { error, ..refusal });
            }
        }
        inflated += file.inflated();
    })?;
    if places.is_empty() {
        return Err(fault.unwrap_or_else(no_archive).into());
    }
    Ok(places)
}

fn no_archive() -> Refusal {
    let cause = format!("it holds no archive: there is no {MANIFEST} beside a {STATEMENT}");
    let remedy = "Pick the whole submission, or its folder of certificates, such as anc. If a \
                  download renamed SHA256SUMS, give it that name again.";
    Refusal::unpacking(cause, remedy)
}

fn is_packed(path: &str) -> bool {
    let name = path.to_ascii_lowercase();
    let endings = [".zip", ".tar", ".tar.gz", ".tgz"];
    endings.iter().any(|ending| name.ends_with(ending)) && !is_litter(path)
}

fn each_packed(
    source: &impl Source,
    paths: &BTreeSet<&str>,
    mut visit: impl FnMut(&str, Packed),
) -> Result<(), Stop> {
    if paths.is_empty() {
        return Ok(());
    }
    source.load(&|path| paths.contains(path))?;
    Ok(source.walk(&mut |entry, content| {
        if paths.contains(&entry.path[..]) {
            visit(&entry.path, Packed::new(read_exactly(content, entry.size)?));
        }
        Ok(())
    })?)
}

/// Other projects have a manifest too. An archive's stands beside a statement or a certificate.
fn places_in(listing: &Listing, packed: Option<&str>) -> Vec<Place> {
    let mut roots = BTreeSet::new();
    for path in listing.keys().filter(|path| !is_litter(path)) {
        let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
        let is_ours = name == STATEMENT || Encoding::of_certificate(name).is_some();
        if is_ours && listing.contains_key(&format!("{folder}{MANIFEST}")) {
            roots.insert(folder);
        }
    }
    // What lies in a bundle's source, or is left by building it, is part of that bundle.
    let is_part = |root: &str| {
        let manifest = format!("{root}{MANIFEST}");
        let starts = root.match_indices('/').map(|(slash, _)| slash + 1);
        let mut cuts = [0].into_iter().chain(starts).filter(|&at| at < root.len());
        cuts.any(|at| {
            let (outer, name) = manifest.split_at(at);
            roots.contains(outer) && (is_archive_file(name) || is_litter(name))
        })
    };
    let places = roots
        .iter()
        .filter(|root| !is_part(root))
        .map(|root| Place {
            packed: packed.map(String::from),
            root: (*root).into(),
        });
    places.collect()
}
