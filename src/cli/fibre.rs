//! `necklace fibre`: the pearls and points above one j.

use std::path::PathBuf;

use super::{
    args::{EllArg, FormatArgs, LevelArgs},
    respond::{print, respond_with},
    svg::SvgArg,
};
use crate::{
    Result,
    question::{self, Answer},
};

/// List the pearls, necklaces and rational points above one j in a finite field
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace fibre --p 5 --l 13 --j 5
  necklace fibre --p 5 --l 7 --curve '[1,0]' --svg fibre.svg
  necklace fibre --p 7 --q 8 --j z+1

The first finds four rational points. The CM points -8 and -163 reduce to the same one.")]
#[command(group = clap::ArgGroup::new("above").required(true).multiple(true))]
pub(super) struct Args {
    #[command(flatten)]
    level: LevelArgs,
    #[command(flatten)]
    l: EllArg,
    /// The size of the field, a prime power below 2^31. Its generator z is Conway's
    #[arg(
        long,
        value_name = "Q",
        conflicts_with = "l",
        allow_hyphen_values = true
    )]
    q: Option<String>,
    /// The j-invariant: a rational number, a polynomial in z, or oo for the cusps
    #[arg(long, value_name = "J", group = "above", allow_hyphen_values = true)]
    j: Option<String>,
    /// The model, such as [1,4] or an equation; from l = 5 on it is put in the form y^2 = x^3 + Ax + B
    #[arg(
        long,
        value_name = "CURVE",
        group = "above",
        allow_hyphen_values = true
    )]
    curve: Option<String>,
    /// Also list the points that are not rational
    #[arg(long)]
    all: bool,

    /// Also prove the pearls and the points in this archive
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    svg: SvgArg,
    #[command(flatten)]
    format: FormatArgs,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let question = question::Fibre {
        level: args.level.name(),
        l: args.l.l,
        field: args.q.clone(),
        j: args.j.clone(),
        curve: args.curve.clone(),
        all: args.all,
        shorten: true,
        require_same_field: true,
        echo: true,
    };
    let format = args.format.format();
    respond_with(&question, format.into(), args.cert.as_deref(), |fibre| {
        args.svg.draw(fibre)?;
        print(&fibre.write(format.into())?)
    })
}
