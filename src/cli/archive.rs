//! `necklace archive`: merges archives into one bundle.

use std::path::PathBuf;

use super::args::{EncodingArg, ThreadsArg};
use crate::{Result, certificate::archive::Replacement};

/// Merge archives into one bundle for arXiv or Zenodo
///
/// The bundle proves all that the archives prove. It also holds a guide for the referee, citation
/// data, the checker's source and, with the classification, its proof in Lean. The checker
/// must accept each archive, and then the bundle.
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace prove --p 5..13 --out small
  necklace prove --p 17..23 --out large
  necklace archive small large --out anc")]
pub(super) struct Args {
    /// The archives or bundles to merge
    #[arg(required = true, value_name = "DIR")]
    inputs: Vec<PathBuf>,
    /// The bundle: a new or empty folder, or an archive to replace
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    encoding: EncodingArg,
    #[command(flatten)]
    threads: ThreadsArg,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let mut out = Replacement::new(&args.out);
    let bundle = || out.bundle(&args.inputs, args.encoding.encoding());
    let audit = args.threads.install(bundle)?;
    announce(&out);
    Ok(audit.to_string())
}

/// Says where the old archive is, if it had to be kept.
pub(super) fn announce(replacement: &Replacement) {
    if let Some(notice) = replacement.notice() {
        super::bar::note(&format!("necklace: {notice}"));
    }
}
