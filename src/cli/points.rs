//! `necklace points`: every point over a finite field, or a table of primes to choose from.

use std::path::PathBuf;

use super::{
    args::{self, LevelArgs, TableFormatArgs, ThreadsArg},
    respond::respond,
};
use crate::{
    Error, Result,
    question::{ChoosePrime, ListPoints},
};

/// List every point over a finite field, cusps included, with the rational CM points on it
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace points --p 17 --l 5..50
  necklace points --p 17 --q 7

The first is the table from which to choose a prime. The second lists the residue discs mod 7.")]
#[command(group = clap::ArgGroup::new("field").required(true))]
pub(super) struct Args {
    #[command(flatten)]
    level: LevelArgs,
    /// The size of the field, a prime power up to 2^17. Its generator z is Conway's
    #[arg(long, value_name = "Q", group = "field", allow_hyphen_values = true)]
    q: Option<String>,
    /// A prime field; or a list or range such as 5..50, for a table of those primes
    #[arg(
        long,
        visible_alias = "ell",
        value_name = "L",
        group = "field",
        allow_hyphen_values = true
    )]
    l: Option<String>,
    /// Also mark the points on the reduction of this CM divisor. It may be given several times
    #[arg(
        long,
        value_name = "cm:D",
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    with: Vec<String>,
    /// Also prove the answer in this archive
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    format: TableFormatArgs,
    #[command(flatten)]
    threads: ThreadsArg,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let level = args.level.name();
    let format = args.format.format();
    let cert = args.cert.as_deref();
    let list = |field| {
        let with = args.with.clone();
        respond(&ListPoints { level, field, with }, format, cert)
    };
    args.threads.install(|| {
        let Some(text) = &args.l else {
            return list(args.q.clone().unwrap_or_default());
        };
        let primes = super::count::fields(text, true)?;
        if args::is_list(text) {
            if !args.with.is_empty() {
                return Err(Error::BadInput(
                    "--with marks the points over one field, and not a table of primes".into(),
                ));
            }
            respond(&ChoosePrime { level, primes }, format, cert)
        } else {
            list(primes[0].to_string())
        }
    })
}
