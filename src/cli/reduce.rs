//! `necklace reduce`: one point mod l.

use std::path::PathBuf;

use super::{
    args::{EllArg, FieldArg, FormatArgs, LevelArgs},
    respond::{print, respond_with},
    svg::SvgArg,
};
use crate::{
    Error, Result,
    question::{Absence, Answer, Format, Place, Reduce},
};

/// Reduce a point or a CM divisor mod l (Algorithms 2 and 3)
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace reduce --p 5 --l 13 cm:-67
  necklace reduce --p 7 --l 11 '[0,-1,1,-10158,804091]' --svg point.svg
  necklace reduce --p 5 --l 7 cm:-23

The first prints the six pearls above j = 5, and the necklace that -67 reduces to.")]
pub(super) struct Args {
    #[command(flatten)]
    place: PlaceArgs,
    /// The point: cm:-67, cm:-23, cm:-3r, j:-3375, [0,0,1,-1,0], [-3,6] or an equation
    #[arg(allow_negative_numbers = true)]
    point: String,
    /// For a curve with several rational points, which one, as `compute` numbers them
    #[arg(long, value_name = "K")]
    necklace: Option<usize>,

    /// Also prove the answer in this archive, for a rational CM point
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    svg: SvgArg,
    #[command(flatten)]
    format: FormatArgs,
}

/// The level, and the prime at which points are reduced.
#[derive(clap::Args)]
pub(super) struct PlaceArgs {
    #[command(flatten)]
    pub(super) level: LevelArgs,
    #[command(flatten)]
    l: EllArg,
    #[command(flatten)]
    pub(super) field: FieldArg,
    /// Reduce at the prime (l, G) of that field: 'a + 3', or an ideal such as '(7, a + 3)'
    #[arg(
        long,
        visible_alias = "prime",
        value_name = "G",
        allow_hyphen_values = true
    )]
    generator: Option<String>,
}

impl PlaceArgs {
    pub(super) fn prime(&self) -> Place {
        Place {
            l: self.l.l,
            ideal: self.generator.clone(),
        }
    }
}

pub(super) fn run(args: &Args) -> Result<String> {
    let question = Reduce {
        level: args.place.level.name(),
        points: args.place.field.points(&[&args.point]),
        prime: args.place.prime(),
        choice: args.necklace,
    };
    let format = args.format.format();
    respond_with(&question, format.into(), args.cert.as_deref(), |reduced| {
        let drawn = args.svg.draw(reduced);
        if let (Err(Error::NoSuchObject(reason)), Format::Json) = (&drawn, format) {
            print(&Absence::of_picture(&question.level.read()?, reason).json())?;
        }
        drawn?;
        print(&reduced.write(format.into())?)
    })
}
