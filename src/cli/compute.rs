//! `necklace compute`.

use std::path::PathBuf;

use super::{
    args::{FieldArg, FormatArgs, LevelArgs},
    respond::{print, print_with, respond_with},
};
use crate::{
    Result,
    question::{Answer, Compute, Format, View},
};

/// Find the rational necklaces and points of a curve over a number field (Algorithm 1)
#[derive(clap::Args)]
#[command(after_help = "Examples:
  necklace compute --p 3 '[-3,6]' --full --kernels
  necklace compute --p 13 cm:-67 --cert proof
  necklace compute --p 5 --field 'a^2 - 2' 'j:-4194125/81*a + 17797625/243'

The first finds one necklace. Its four pearls are the roots of f = Phi_3(-216, x), and
x -> R(x)/f'(x), over Q(sqrt(-1)), takes each to the next.")]
pub(super) struct Args {
    #[command(flatten)]
    level: LevelArgs,
    /// The curve: [0,0,1,-1,0], [-3,6], an equation, j:-216 or cm:-67
    #[arg(allow_hyphen_values = true)]
    point: String,
    #[command(flatten)]
    field: FieldArg,

    /// Print the exact j-invariant of every quotient
    #[arg(long)]
    quotients: bool,
    /// Print the kernel polynomial of the pearls
    #[arg(long)]
    kernels: bool,
    /// Also prove in this archive how many rational points lie above the curve's j
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    format: FormatArgs,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let question = Compute {
        level: args.level.name(),
        points: args.field.points(&[&args.point]),
    };
    let format = args.format.format();
    let view = View {
        format,
        kernels: args.kernels,
        quotients: args.quotients,
    };
    let is_streamed = match format {
        Format::Text | Format::FullText => true,
        Format::Json => args.cert.is_none(),
        _ => false,
    };
    respond_with(&question, view, args.cert.as_deref(), |computed| {
        if !is_streamed {
            return print(&computed.write(view)?);
        }
        // The exact quotients can be too long to hold. Nothing is left to compute once printing
        // starts.
        let listings = computed.listings(view)?;
        print_with(|out| {
            listings.write(format, &mut *out)?;
            writeln!(out)
        })
    })
}
