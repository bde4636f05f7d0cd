//! The folder: its manifest, and reading nothing but the bytes that the manifest vouches for.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use necklace_kernel::{Result, check_level};
use sha2::{Digest, Sha256};

use super::remedy;
use super::store::{Store, read_file};
use crate::format::{
    Certificate, Encoding, MANIFEST, STATEMENT, Statement, decode_own_statement, decode_statement,
    first_part, is_archive_file, is_digest, level,
};
use crate::limits::{MAX_TOTAL_BYTES, max_file_size};

/// A folder whose files match its manifest. Nothing is proved before [`Archive::audit`].
#[derive(Clone, Debug)]
pub struct Archive {
    store: Store,
    /// The digest of each listed file, by path.
    listed: BTreeMap<String, String>,
    digest: String,
    statement: Statement,
    /// Whether a file is past 1 MiB, so that only one at a time should be in memory.
    pub(crate) has_large_file: bool,
}

impl Archive {
    /// Checks the manifest, the files of the folder and their digests, and reads the statement.
    pub fn open(dir: &Path) -> Result<Self> {
        ensure!(dir.is_dir(), Unreadable: Folder, "{}", remedy::not_a_folder(dir));
        ensure!(dir.join(MANIFEST).exists(), Unreadable: Manifest, "{}", remedy::no_manifest(dir));
        Self::from_store(Store::Folder(dir.to_owned()))
    }

    /// [`Archive::open`], for files in memory. Each has its path from the folder that holds
    /// `SHA256SUMS`, written with `/`.
    pub fn from_files(files: BTreeMap<String, Vec<u8>>) -> Result<Self> {
        ensure!(
            files.contains_key(MANIFEST),
            Unreadable: Manifest,
            "there is no {MANIFEST}, so these files are not an archive"
        );
        Self::from_store(Store::Memory(Arc::new(files)))
    }

    fn from_store(store: Store) -> Result<Self> {
        let mut found = store.sizes()?;
        let manifest = store.read(MANIFEST)?;
        let listed = parse_manifest(&manifest).map_err(|e| e.in_file(MANIFEST))?;
        found.remove(MANIFEST);
        for path in found.keys() {
            ensure!(
                listed.contains_key(path),
                Rejected: Folder,
                "{path} is not listed in {MANIFEST}; move it out of the folder"
            );
        }
        for path in listed.keys() {
            ensure!(
                found.contains_key(path),
                Folder,
                "{path} is listed in {MANIFEST} but missing"
            );
            let twin = path.strip_suffix(".bin").map(|stem| format!("{stem}.json"));
            ensure!(
                twin.is_none_or(|twin| !found.contains_key(&twin)),
                Malformed: Folder,
                "{path} is present in both encodings"
            );
        }
        check_total_size(&found)?;
        let has_large_file = found.values().any(|&size| size > 1 << 20);
        let digest = sha256(&manifest);
        let statement = Statement::default();
        let mut archive = Self {
            store,
            listed,
            digest,
            statement,
            has_large_file,
        };
        // What the names and the statement can refuse must not wait for the large files.
        for name in archive.certificate_names() {
            if let Some(p) = level(name) {
                check_level(p).map_err(|e| e.at_p(p).in_file(name))?;
            }
        }
        let statement = decode_statement(&archive.read(STATEMENT)?);
        archive.statement = statement.map_err(|e| e.in_file(STATEMENT))?;
        for path in archive.listed.keys().filter(|path| *path != STATEMENT) {
            archive.read(path)?;
        }
        Ok(archive)
    }

    /// What the archive claims.
    pub fn statement(&self) -> &Statement {
        &self.statement
    }

    /// The digest of the archive: the SHA-256 of `SHA256SUMS`, in hexadecimal.
    pub fn digest(&self) -> &str {
        &self.digest
    }

    /// The file names of the certificates: those with no level first, then by level, then by kind.
    pub fn certificate_names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.listed.keys().map(String::as_str).collect();
        names.retain(|name| Encoding::of_certificate(name).is_some());
        names.sort_by_key(|name| level(name));
        names
    }

    /// Reads one certificate, and checks the digest of the very bytes that it decodes.
    pub fn certificate(&self, name: &str) -> Result<Certificate> {
        let encoding = Encoding::of_certificate(name)
            .ok_or_else(|| refuse!(Malformed, Folder, "{name} is not the name of a certificate"))?;
        let certificate =
            Certificate::decode(&self.read(name)?, encoding).map_err(|e| e.in_file(name))?;
        let proper = certificate.file_name(encoding);
        ensure!(
            proper == first_part(name),
            Folder,
            "{name} holds what belongs in {proper}"
        );
        Ok(certificate)
    }

    /// The bytes of a listed file, if they have its digest.
    pub fn read(&self, name: &str) -> Result<Vec<u8>> {
        let expected = self.listed.get(name);
        let expected = expected
            .ok_or_else(|| refuse!(Malformed, Manifest, "{MANIFEST} does not list {name}"))?;
        let bytes = self.store.read(name)?;
        if sha256(&bytes) != *expected {
            let cause = remedy::changed_file(name, &bytes, |bytes| sha256(bytes) == *expected);
            return Err(refuse!(
                Rejected,
                Digest,
                "the digest differs from {MANIFEST}: {cause}"
            )
            .in_file(name));
        }
        Ok(bytes)
    }
}

/// Reads a statement from a file of the reader's own.
pub fn read_statement(path: &Path) -> Result<Statement> {
    let name = path.display().to_string();
    let bytes = read_file(path, &name, max_file_size(STATEMENT))?;
    decode_own_statement(&bytes).map_err(|e| e.in_file(&name))
}

fn sha256(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// Bounds the size of the archive, and with it the work, before any of it is read.
fn check_total_size(files: &BTreeMap<String, u64>) -> Result<()> {
    let total = files.values().copied().fold(0, u64::saturating_add);
    ensure!(
        total <= MAX_TOTAL_BYTES,
        PastLimit: Folder,
        "the files are together past the limit of {MAX_TOTAL_BYTES} bytes; split the archive"
    );
    Ok(())
}

fn parse_manifest(bytes: &[u8]) -> Result<BTreeMap<String, String>> {
    let mut listed = BTreeMap::new();
    for (line, number) in String::from_utf8_lossy(bytes)
        .split_inclusive('\n')
        .zip(1..)
    {
        let fields = line
            .strip_suffix('\n')
            .and_then(|line| line.split_once("  "));
        let fields = fields.filter(|(digest, path)| {
            is_digest(digest) && is_archive_file(path) && *path != MANIFEST
        });
        let (digest, path) = fields.ok_or_else(|| {
            refuse!(
                Malformed,
                Manifest,
                "line {number} {}",
                remedy::manifest_line(line)
            )
        })?;
        let repeated = listed.insert(path.to_owned(), digest.to_owned()).is_some();
        ensure!(!repeated, Malformed: Manifest, "{path} is listed twice");
    }
    Ok(listed)
}
