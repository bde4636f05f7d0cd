//! `necklace count`: the number of points over a finite field, or a table of them.

use std::path::PathBuf;

use super::{
    args::{self, ShortFormatArgs, ThreadsArg},
    respond::respond,
};
use crate::{
    Error, Result,
    modular::count::{self, FieldSize},
    question::{Count, CountFibres},
};

/// Count the points over a finite field
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace count --p 13 --q 47
  necklace count --p 13 --q 2^3 --fibres
  necklace count --p 5..50 --l 5..50 --format latex

The first prints 66. The second lists the points above each j in F_8, and the third is the
paper's table.")]
#[command(group = clap::ArgGroup::new("field").required(true))]
pub(super) struct Args {
    /// The level, an odd prime; or several, as in 5,7,11 or 5..50
    #[arg(long, value_name = "P", allow_hyphen_values = true)]
    p: String,
    /// The size of the field, a prime power up to 10^10 such as 47 or 2^10; or a list or range
    #[arg(long, value_name = "Q", group = "field", allow_hyphen_values = true)]
    q: Option<String>,
    /// As --q, but for prime fields alone
    #[arg(
        long,
        visible_alias = "ell",
        value_name = "L",
        group = "field",
        allow_hyphen_values = true
    )]
    l: Option<String>,
    /// List the points above each j and the cusps, for q up to 2^17
    #[arg(long, alias = "fibers")]
    fibres: bool,
    #[command(flatten)]
    format: ShortFormatArgs,
    /// Also prove the answer in this archive, for a prime q from 5 to 20000
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    threads: ThreadsArg,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let sizes = args.q.as_deref().or(args.l.as_deref()).unwrap_or_default();
    let levels = args::primes(&args.p, 3, count::MAX_P)?;
    let fields = fields(sizes, args.l.is_some())?;
    let is_table = args::is_list(&args.p) || args::is_list(sizes);
    if is_table && args.fibres {
        return Err(Error::BadInput(
            "--fibres takes one p and one q, as in --p 13 --q 47 --fibres".into(),
        ));
    }
    let format = args.format.format();
    let cert = args.cert.as_deref();
    args.threads.install(|| {
        if args.fibres {
            let question = CountFibres {
                p: levels[0],
                q: fields[0],
            };
            return respond(&question, format, cert);
        }
        let question = Count {
            levels,
            sizes: fields,
            is_table,
        };
        respond(&question, format, cert)
    })
}

/// The sizes of the fields that `text` lists: `47`, `4,2^10` or `2..50`.
pub(super) fn fields(text: &str, primes_only: bool) -> Result<Vec<u64>> {
    let (name, kind) = if primes_only {
        ("l", "prime")
    } else {
        ("q", "prime power")
    };
    let bad = |cause: String| {
        Error::BadInput(format!(
            "{cause}; give, for example, --{name} 47 or --{name} 5..50"
        ))
    };
    let mut fields = Vec::new();
    let mut work = 0;
    for [low, high] in args::ranges(text).map_err(|why| bad(format!("for {name}, {why}")))? {
        FieldSize::check_limit(high)?;
        let sizes = (low..=high).filter_map(|q| FieldSize::new(q).ok());
        let mut sizes = sizes
            .filter(|size| !primes_only || size.is_prime())
            .peekable();
        if sizes.peek().is_none() {
            return Err(bad(if low == high {
                format!("{name} = {low} is not a {kind}")
            } else {
                format!("there is no {kind} in {low}..{high}")
            }));
        }
        for size in sizes {
            work += size.get();
            count::check_work(work)?;
            fields.push(size.get());
        }
    }
    Ok(fields)
}
