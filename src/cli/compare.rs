//! `necklace compare`: whether two points meet mod l.

use std::path::PathBuf;

use super::{
    args::two,
    reduce::PlaceArgs,
    respond::{print, respond_with},
    svg::SvgArg,
};
use crate::{
    Result,
    question::{Answer, Compare, Format},
};

/// Say whether two points are equal mod l, or two CM divisors meet, and why (Algorithm 4)
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace compare --p 5 --l 7 cm:-7 cm:-163
  necklace compare --p 13 --l 5 cm:-7 cm:-67 --cert proof
  necklace compare --p 5 --l 7 cm:-23 cm:-47

The first prints `equal`, and then the permutation that takes one necklace to the other.")]
pub(super) struct Args {
    #[command(flatten)]
    place: PlaceArgs,
    /// The first point: cm:-67, cm:-3r, j:-3375, [0,0,1,-1,0], [-3,6] or an equation
    #[arg(value_name = "POINT", allow_negative_numbers = true)]
    first: String,
    /// The second point
    #[arg(value_name = "POINT", allow_negative_numbers = true)]
    second: String,
    /// For curves with several rational necklaces, which ones, as `compute` numbers them
    #[arg(long, value_name = "K1,K2", value_parser = choices)]
    necklace: Option<[usize; 2]>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Also prove the answer in this archive, for two CM points or divisors
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    svg: SvgArg,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let question = Compare {
        level: args.place.level.name(),
        points: args.place.field.points(&[&args.first, &args.second]),
        prime: args.place.prime(),
        choices: args.necklace.map_or([None; 2], |choices| choices.map(Some)),
        require_cm_names: true,
    };
    let format = if args.json {
        Format::Json
    } else {
        Format::Text
    };
    respond_with(&question, format.into(), args.cert.as_deref(), |compared| {
        args.svg.draw(compared)?;
        print(&compared.write(format.into())?)
    })
}

fn choices(text: &str) -> std::result::Result<[usize; 2], String> {
    two(text).ok_or_else(|| "give one number from 1 for each point, as in --necklace 1,2".into())
}
