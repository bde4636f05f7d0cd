//! `necklace prove`: writes an archive, and has the checker audit it.

use std::path::PathBuf;

use necklace_check::limits::MAX_P;

use super::args::{self, EncodingArg, GammaArg, ThreadsArg};
use crate::{
    Result,
    certificate::archive::{Plan, Replacement},
};

/// Write the certificates, and have the independent checker audit them
///
/// With no --p, this is everything archived with the paper: where CM points meet, for every p
/// and l; the table of counts; and the examples. The folder is replaced in one step, and only by
/// an archive that is whole.
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace prove
  necklace prove --p 53,101 --out larger")]
#[command(mut_arg("gamma", |gamma| gamma.requires("p")))]
pub(super) struct Args {
    /// Prove injectivity for l >= 5 and these primes only: 13, 5,7,11 or 5..50
    #[arg(long, value_name = "PRIMES", allow_hyphen_values = true)]
    p: Option<String>,
    #[command(flatten)]
    gamma: GammaArg,
    /// A new or empty folder, or an archive to replace
    #[arg(long, value_name = "DIR", default_value = "certs")]
    out: PathBuf,
    #[command(flatten)]
    threads: ThreadsArg,
    #[command(flatten)]
    encoding: EncodingArg,
    /// Leave out the audit
    #[arg(long)]
    no_check: bool,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let plan = match &args.p {
        None => Plan::paper(),
        Some(text) => {
            let primes = args::primes(text, 5, MAX_P.into())?.into_iter();
            let levels: Result<Vec<_>> = primes.map(|p| args.gamma.level(p).read()).collect();
            Plan::injectivity(&levels?)?
        }
    };
    let out = args.out.display();
    let encoding = args.encoding.encoding();
    let mut replacement = Replacement::new(&args.out);
    let output = args.threads.install(|| {
        if args.no_check {
            replacement.prove_unchecked(&plan, encoding)?;
            return Ok(format!(
                "Wrote {out}, unchecked. To audit it: necklace-check {out}"
            ));
        }
        let audit = replacement.prove(&plan, encoding)?;
        Ok(format!(
            "Wrote {out}, and the independent checker accepts it.\n\n{audit}"
        ))
    })?;
    super::archive::announce(&replacement);
    Ok(output)
}
