//! `necklace intersect`: how deeply two CM divisors meet, at every prime at once.

use std::path::PathBuf;

use super::{
    args::{FieldArg, natural},
    respond::ask,
};
use crate::{
    Result, answer,
    question::{Answer, Intersect, IntersectAll, LevelName},
};

/// The arithmetic intersection number of two CM divisors, or the table of the rational ones
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace intersect --p 3 cm:-4 cm:-43
  necklace intersect --p 5 cm:-23 cm:-47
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
    #[command(flatten)]
    field: FieldArg,
    /// Also prove in this archive at which primes they meet, for -D up to 5000. The exponents stay uncertified
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    /// How to print the answer
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// For reading
    Text,
    /// For scripts
    Json,
    /// A formula or a table, to \input
    Latex,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let level = LevelName {
        p: args.p,
        gamma: None,
    };
    let format = match args.format {
        _ if args.json => answer::Format::Json,
        Format::Text => answer::Format::Text,
        Format::Json => answer::Format::Json,
        Format::Latex => answer::Format::Latex,
    };
    if let (Some(first), Some(second)) = (&args.first, &args.second) {
        let points = args.field.points(&[first, second]);
        return ask(&Intersect { level, points }, format, args.cert.as_deref())?
            .write(format.into());
    }
    let field = args.field.field.clone();
    ask(&IntersectAll { level, field }, format, args.cert.as_deref())?.write(format.into())
}
