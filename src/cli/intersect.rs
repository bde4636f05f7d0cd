//! `necklace intersect`: how deeply two CM divisors meet, at every prime at once.

use super::args::{FieldArg, about, natural};
use crate::{IntersectionTable, Level, Result, answer::Absence, intersect, render::reading};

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
    let level = Level::new(args.p)?;
    let format = if args.json { Format::Json } else { args.format };
    let (Some(first), Some(second)) = (&args.first, &args.second) else {
        // The table is the same over every field, but a field that is none is refused.
        args.field.read([])?;
        let table = IntersectionTable::new(&level)?;
        return Ok(match format {
            Format::Text => table.text(),
            Format::Json => table.json(),
            Format::Latex => table.latex(),
        });
    };
    let (field, points) = args.field.read([first, second])?;
    let read = reading::points(&points, &field);
    let absence = |reason: &str| Absence::of_divisors(&level, &points, reason);
    let answer = || intersect(&points[0].divisor(&level)?, &points[1].divisor(&level)?);
    let intersection = answer().map_err(about(&read, matches!(format, Format::Json), absence))?;
    Ok(match format {
        Format::Text => intersection.text() + &read,
        Format::Json => intersection.json(),
        Format::Latex => intersection.latex(),
    })
}
