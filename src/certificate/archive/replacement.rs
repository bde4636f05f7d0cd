//! Writes an archive in the place of any that is there.

use std::path::{Path, PathBuf};

use necklace_check::{
    Audit,
    format::{Encoding, Statement},
};

use super::{
    accepted::check,
    draft::{Draft, Kept},
    merge::{Untouched, write_union},
    workspace::Workspace,
};
use crate::{Error, Result, certificate::prove::Plan};

/// A folder to write to, for a caller who wants to know what became of the archive in it.
///
/// An archive with claims that its replacement lacks is kept beside it, as `DIR.old`.
#[derive(Clone, Debug)]
pub struct Replacement {
    dir: PathBuf,
    kept: Kept,
}

impl Replacement {
    /// Nothing is written yet.
    pub fn new(dir: impl AsRef<Path>) -> Self {
        Self {
            dir: dir.as_ref().to_owned(),
            kept: None,
        }
    }

    /// Does what [`prove`](super::prove()) does.
    ///
    /// # Errors
    /// As it does.
    pub fn prove(&mut self, plan: &Plan, encoding: Encoding) -> Result<Audit> {
        let draft = self.draft(plan, encoding)?;
        self.publish(draft)
    }

    /// The same without the audit: nothing is known to be proved until [`check`] accepts it.
    ///
    /// # Errors
    /// As for [`Self::prove`].
    pub fn prove_unchecked(&mut self, plan: &Plan, encoding: Encoding) -> Result<()> {
        self.kept = self.draft(plan, encoding)?.publish_unchecked()?;
        Ok(())
    }

    /// Makes the folder a bundle: an archive of all that `inputs` prove, with a guide for the
    /// referee and the checker's source, and with the classification its proof in Lean. Its bytes
    /// do not depend on their order, and the folder may be one of them.
    ///
    /// # Errors
    /// If there is no input, as for [`check`] on each, and as for [`Self::prove`].
    pub fn bundle(&mut self, inputs: &[impl AsRef<Path>], encoding: Encoding) -> Result<Audit> {
        if inputs.is_empty() {
            return Err(Error::BadInput("a bundle needs an archive".into()));
        }
        let draft = Draft::new(Workspace::claim(&self.dir)?, encoding, true);
        let inputs = inputs.iter().map(check).collect::<Result<Vec<_>>>()?;
        let opened = Vec::from_iter(inputs.iter().map(|input| &input.opened));
        write_union(&draft, &opened, Vec::new(), Untouched::Rewritten)?;
        for input in inputs {
            draft.carry(Statement {
                named_curves: input.audit().statement.named_curves.clone(),
                ..Statement::default()
            });
        }
        draft.add_companions();
        self.publish(draft)
    }

    /// What to tell the user, if the last write had to keep the old archive.
    pub fn notice(&self) -> Option<String> {
        let kept = self.kept.as_ref()?.display();
        let dir = self.dir.display();
        Some(format!(
            "the new archive in {dir} lacks claims of the old one, which is kept in {kept}; \
             `necklace archive` can merge the two"
        ))
    }

    fn draft(&self, plan: &Plan, encoding: Encoding) -> Result<Draft> {
        let draft = Draft::new(Workspace::claim(&self.dir)?, encoding, plan.whole_paper);
        plan.run(|certificate| draft.add(certificate))?;
        Ok(draft)
    }

    fn publish(&mut self, draft: Draft) -> Result<Audit> {
        let (audit, kept) = draft.publish()?;
        self.kept = kept;
        Ok(audit)
    }
}
