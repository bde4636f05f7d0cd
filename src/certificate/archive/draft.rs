//! An archive from its first certificate until it is in place.

use std::{
    collections::BTreeMap,
    path::PathBuf,
    sync::{Mutex, MutexGuard, PoisonError},
};

use necklace_check::{
    Audit,
    format::{
        Certificate, Claims, Encoding, MANIFEST, STATEMENT, Statement, encode_statement,
        needs_curves, part_name,
    },
};
use sha2::{Digest, Sha256};

use super::{accepted::Opened, claims, companions, parts, workspace::Workspace};
use crate::Result;

/// An archive that is being written beside its destination. Dropping it changes nothing there.
pub(super) struct Draft {
    workspace: Workspace,
    encoding: Encoding,
    /// Whether to claim injectivity for every prime, if the certificates are enough for that.
    all_primes: bool,
    /// Whether it starts from the statement of the archive that it replaces.
    extends: bool,
    contents: Mutex<Contents>,
}

/// The folder that has the old archive, if the new one lacks some of its claims.
pub(super) type Kept = Option<PathBuf>;

#[derive(Default)]
struct Contents {
    /// The digest of each file, by name.
    digests: BTreeMap<String, String>,
    claims: Claims,
    /// The rows of the files that were copied, and the named curves, which have no file.
    carried: Statement,
    /// They are written last, since a better bound may replace the only claim that needs them.
    curves: Option<Certificate>,
    is_bundle: bool,
}

impl Draft {
    pub(super) fn new(workspace: Workspace, encoding: Encoding, all_primes: bool) -> Self {
        Self {
            workspace,
            encoding,
            all_primes,
            extends: false,
            contents: Mutex::default(),
        }
    }

    /// A draft that starts from the statement of the archive in its destination.
    pub(super) fn extending(workspace: Workspace, encoding: Encoding, old: Statement) -> Self {
        let draft = Self::new(workspace, encoding, claims::has_all_primes(&old));
        draft.carry(old);
        Self {
            extends: true,
            ..draft
        }
    }

    /// Encodes, hashes and writes one certificate. Threads may do so side by side.
    pub(super) fn add(&self, certificate: &Certificate) -> Result<()> {
        if let Certificate::Curves(_) = certificate {
            self.contents().curves = Some(certificate.clone());
            return Ok(());
        }
        self.write(certificate)?;
        self.contents().claims.note(certificate);
        Ok(())
    }

    /// Has the statement claim these rows too, unless a certificate that is added supersedes them.
    pub(super) fn carry(&self, rows: Statement) {
        let carried = &mut self.contents().carried;
        *carried = claims::carry(rows, std::mem::take(carried));
    }

    /// Makes the archive a bundle.
    pub(super) fn add_companions(&self) {
        self.contents().is_bundle = true;
    }

    /// Puts the archive in place, if the checker accepts it.
    pub(super) fn publish(self) -> Result<(Audit, Kept)> {
        self.seal()?;
        let name = "the new archive, so nothing was written";
        let audit = Opened::new(self.workspace.staging(), name.into())?.audit()?;
        Ok((audit, self.workspace.commit(self.extends)?))
    }

    /// Puts the archive in place.
    pub(super) fn publish_unchecked(self) -> Result<Kept> {
        self.seal()?;
        self.workspace.commit(self.extends)
    }

    /// Writes the statement that the certificates make, and the manifest.
    fn seal(&self) -> Result<()> {
        let mut contents = self.contents();
        let noted = std::mem::take(&mut contents.claims);
        let carried = std::mem::take(&mut contents.carried);
        let (curves, is_bundle) = (contents.curves.take(), contents.is_bundle);
        drop(contents);
        let rows = claims::carry(carried, noted.into_statement());
        let statement = claims::complete(rows, self.all_primes);
        self.add_file(STATEMENT, &encode_statement(&statement))?;
        if let Some(curves) = curves.filter(|_| needs_curves(&statement)) {
            self.write(&curves)?;
        }
        // The proof in Lean goes with the claim that it proves, so a bundle without that claim
        // stays in format 1.
        let with_lean = statement.classification.is_some();
        companions::all()
            .filter(|(path, _)| is_bundle && (with_lean || !path.starts_with("formal/")))
            .try_for_each(|(path, text)| self.add_file(&path, text.as_bytes()))?;

        let digests = std::mem::take(&mut self.contents().digests);
        let line = |(name, digest)| format!("{digest}  {name}\n");
        let manifest: String = digests.iter().map(line).collect();
        self.workspace.write(MANIFEST, manifest.as_bytes())
    }

    fn write(&self, certificate: &Certificate) -> Result<()> {
        let first = certificate.file_name(self.encoding);
        for (part, bytes) in (1..).zip(parts::encode(certificate, self.encoding)) {
            self.add_file(&part_name(&first, part), &bytes)?;
        }
        Ok(())
    }

    /// The rows of a certificate that comes this way must be carried.
    pub(super) fn add_file(&self, name: &str, bytes: &[u8]) -> Result<()> {
        let digest = format!("{:x}", Sha256::digest(bytes));
        self.workspace.write(name, bytes)?;
        self.contents().digests.insert(name.to_owned(), digest);
        Ok(())
    }

    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
