//! `necklace reduce`: one point mod l.

use super::{
    args::{EllArg, FieldArg, FormatArgs, LevelArgs, about, advise},
    svg::SvgArg,
};
use crate::{
    Level, Point, PrimeIdeal, Result,
    answer::{Absence, Format, Reduced},
    input,
    local::check_l,
    render::reading,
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

    #[command(flatten)]
    svg: SvgArg,
    #[command(flatten)]
    format: FormatArgs,
}

/// The level, and the prime at which points are reduced.
#[derive(clap::Args)]
pub(super) struct PlaceArgs {
    #[command(flatten)]
    level: LevelArgs,
    #[command(flatten)]
    l: EllArg,
    #[command(flatten)]
    field: FieldArg,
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
    pub(super) fn read<const N: usize>(
        &self,
        points: [&str; N],
    ) -> Result<(Level, PrimeIdeal, [Point; N])> {
        let level = self.level.level()?;
        if let Some(l) = self.l.l {
            check_l(&level, l)?;
        }
        let (field, points) = self.field.read(points)?;
        let prime = match &self.generator {
            Some(text) => input::prime(text, &field, self.l.l)?,
            None => PrimeIdeal::new(&field, self.l.required()?, None)
                .map_err(advise("Give g with --generator"))?,
        };
        check_l(&level, prime.l().into())?;
        Ok((level, prime, points))
    }
}

pub(super) fn run(args: &Args) -> Result<String> {
    let (level, prime, points) = args.place.read([&args.point])?;
    let read = reading::reduced(&points, &prime);
    let absence = |reason: &str| Absence::of_points(&level, &points, reason);
    let about = about(&read, args.format.format() == Format::Json, absence);
    let reduced = Reduced::new(&level, &points[0], &prime, args.necklace)
        .map_err(advise(
            "Give the number as in --necklace 1; `necklace compute` lists them",
        ))
        .map_err(&about)?;
    args.svg
        .draw(|| reduced.show(Format::Svg))
        .map_err(&about)?;
    reduced.show(args.format.format())
}
