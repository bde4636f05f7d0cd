//! `necklace compare`: whether two points meet mod l.

use std::path::PathBuf;

use super::{
    args::{about, advise, two},
    reduce::PlaceArgs,
    svg::SvgArg,
};
use crate::{
    Error, Result,
    answer::{Absence, Compared, Format},
    archive,
    render::reading,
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
    /// Also prove the answer in this archive, for two CM points
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    svg: SvgArg,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let (level, prime, points) = args.place.read([&args.first, &args.second])?;
    let choices = [0, 1].map(|i| args.necklace.map(|k| k[i]));
    let read = reading::reduced(&points, &prime);
    let about = about(&read, args.json, |reason| {
        Absence::of_points(&level, &points, reason)
    });
    let certified = match (&args.cert, [0, 1].map(|i| points[i].cm(&level, choices[i]))) {
        (None, _) => None,
        (Some(dir), [Ok(Some(first)), Ok(Some(second))]) => Some((dir, [first, second])),
        _ => {
            if let Some(Err(none)) = points
                .iter()
                .map(|x| x.divisor(&level))
                .find(|x| matches!(x, Err(Error::NoSuchObject(_))))
            {
                return Err(about(none));
            }
            return Err(Error::BadInput(
                "--cert is for two rational CM points, such as cm:-7 cm:-163".into(),
            ));
        }
    };
    let compared = Compared::new(&level, &points, &prime, choices)
        .map_err(advise("Give a number for each point, as in --necklace 1,2"))
        .map_err(&about)?;
    if let Some((dir, points)) = certified {
        archive::add_comparison(dir, &level, prime.l().into(), points, compared.meet())?;
    }
    args.svg.draw(|| compared.show(Format::Svg))?;
    compared.show(if args.json {
        Format::Json
    } else {
        Format::Text
    })
}

fn choices(text: &str) -> std::result::Result<[usize; 2], String> {
    two(text).ok_or_else(|| "give one number from 1 for each point, as in --necklace 1,2".into())
}
