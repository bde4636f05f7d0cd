//! An archive from its first certificate until it is in place.

use std::{
    collections::BTreeMap,
    path::PathBuf,
    sync::{Mutex, MutexGuard, PoisonError},
};

use necklace_check::{
    Audit,
    format::{Certificate, Claims, Encoding, MANIFEST, STATEMENT, encode_statement, needs_curves},
};
use sha2::{Digest, Sha256};

use super::{accepted::Accepted, claims, companions, workspace::Workspace};
use crate::Result;

/// An archive that is being written beside its destination. Dropping it changes nothing there.
pub(super) struct Draft {
    workspace: Workspace,
    encoding: Encoding,
    /// Whether to claim injectivity for every prime, if the certificates are enough for that.
    all_primes: bool,
    contents: Mutex<Contents>,
}

/// The folder that has the old archive, if the new one lacks some of its claims.
pub(super) type Kept = Option<PathBuf>;

#[derive(Default)]
struct Contents {
    /// The digest of each file, by name.
    digests: BTreeMap<String, String>,
    claims: Claims,
}

impl Draft {
    pub(super) fn new(workspace: Workspace, encoding: Encoding, all_primes: bool) -> Self {
        Self {
            workspace,
            encoding,
            all_primes,
            contents: Mutex::default(),
        }
    }

    /// Encodes, hashes and writes one certificate. Threads may do so side by side.
    pub(super) fn add(&self, certificate: &Certificate) -> Result<()> {
        let name = certificate.file_name(self.encoding);
        self.add_file(&name, &certificate.encode(self.encoding))?;
        self.contents().claims.note(certificate);
        Ok(())
    }

    /// Whether a certificate that was added rests on that of the CM curves.
    pub(super) fn needs_curves(&self) -> bool {
        needs_curves(self.contents().claims.unsorted())
    }

    /// Makes the archive a bundle. The proof in Lean goes with the claim that it proves, so a
    /// bundle without that claim stays in format 1.
    pub(super) fn add_companions(&self) -> Result<()> {
        let with_lean = self.contents().claims.unsorted().classification.is_some();
        companions::all()
            .filter(|(path, _)| with_lean || !path.starts_with("formal/"))
            .try_for_each(|(path, text)| self.add_file(&path, text.as_bytes()))
    }

    /// Puts the archive in place, if the checker accepts it.
    pub(super) fn publish(self) -> Result<(Audit, Kept)> {
        self.seal()?;
        let name = "the new archive, so nothing was written";
        let audit = Accepted::new(self.workspace.staging(), name.into())?.audit;
        Ok((audit, self.workspace.commit()?))
    }

    /// Puts the archive in place.
    pub(super) fn publish_unchecked(self) -> Result<Kept> {
        self.seal()?;
        self.workspace.commit()
    }

    /// Writes the statement that the certificates make, and the manifest.
    fn seal(&self) -> Result<()> {
        let noted = std::mem::take(&mut self.contents().claims);
        let statement = claims::statement(noted, self.all_primes);
        self.add_file(STATEMENT, &encode_statement(&statement))?;

        let digests = std::mem::take(&mut self.contents().digests);
        let line = |(name, digest)| format!("{digest}  {name}\n");
        let manifest: String = digests.iter().map(line).collect();
        self.workspace.write(MANIFEST, manifest.as_bytes())
    }

    fn add_file(&self, name: &str, bytes: &[u8]) -> Result<()> {
        let digest = format!("{:x}", Sha256::digest(bytes));
        self.workspace.write(name, bytes)?;
        self.contents().digests.insert(name.to_owned(), digest);
        Ok(())
    }

    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
