//! `necklace intersect`: how deeply two CM divisors meet, at every prime at once.

use std::path::PathBuf;

use super::{
    args::{self, FieldArg, TableFormatArgs, natural},
    respond::respond,
};
use crate::{
    Error, Result,
    question::{Intersect, IntersectAll, LevelName},
};

/// The arithmetic intersection number of two CM divisors, or a table of them
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace intersect --p 3 cm:-4 cm:-43
  necklace intersect --p 5 cm:-23 cm:-47
  necklace intersect --p 5 --discriminants 3..30
  necklace intersect --p 7 --format latex

The first prints 36 = 2^2 * 3^2. The last is the table of all rational CM points for p = 7.")]
pub(super) struct Args {
    /// The level, an odd prime
    #[arg(long, value_name = "P", value_parser = natural, allow_hyphen_values = true)]
    p: u64,
    /// The first divisor: cm:D for -D up to 10^8, cm:-3r, or a j or curve with that CM
    #[arg(
        value_name = "POINT",
        allow_negative_numbers = true,
        requires = "second"
    )]
    first: Option<String>,
    /// The second divisor
    #[arg(value_name = "POINT", allow_negative_numbers = true)]
    second: Option<String>,
    /// The table for every inert discriminant D with -D in this range or list, such as 3..100
    #[arg(
        long,
        value_name = "RANGE",
        conflicts_with = "first",
        allow_hyphen_values = true
    )]
    discriminants: Option<String>,
    #[command(flatten)]
    field: FieldArg,
    /// Also prove in this archive at which primes they meet, for -D up to 5000. The exponents stay uncertified
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    format: TableFormatArgs,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let level = LevelName {
        p: args.p,
        gamma: None,
    };
    let format = args.format.format();
    let cert = args.cert.as_deref();
    if let (Some(first), Some(second)) = (&args.first, &args.second) {
        let points = args.field.points(&[first, second]);
        let question = Intersect {
            level,
            points,
            echo: true,
        };
        return respond(&question, format, cert);
    }
    let question = IntersectAll {
        level,
        field: args.field.field.clone(),
        discriminants: args.discriminants.as_deref().map(sizes).transpose()?,
    };
    respond(&question, format, cert)
}

/// The ranges of -D in `3..100` or `-100..-3`.
fn sizes(text: &str) -> Result<Vec<[u64; 2]>> {
    let bad = |cause: &str| {
        Error::BadInput(format!(
            "{cause}; give, for example, --discriminants 3..100"
        ))
    };
    let text = text.replace('\u{2212}', "-");
    let mut sizes = Vec::new();
    for part in text.split(',') {
        let ends = Vec::from_iter(part.split("..").map(str::trim));
        let unsigned: Option<Vec<&str>> = ends.iter().map(|end| end.strip_prefix('-')).collect();
        sizes.push(unsigned.unwrap_or(ends).join(".."));
    }
    let ranges = args::ranges(&sizes.join(",")).map_err(|cause| bad(&cause))?;
    Ok(Vec::from_iter(
        ranges.iter().map(|&[a, b]| [a.min(b), a.max(b)]),
    ))
}
