//! `necklace fibre`: the pearls and points above one j.

use super::{
    args::{EllArg, FormatArgs, LevelArgs, advise},
    svg::SvgArg,
};
use crate::{
    Error, Fibre, Level, Result,
    algebra::{formula::write_residues, integers::prime_power, poly},
    answer::Format,
    input::{self, FiniteField},
    local::check_l,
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
    /// The j-invariant: a rational number, or a polynomial in z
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

    #[command(flatten)]
    svg: SvgArg,
    #[command(flatten)]
    format: FormatArgs,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let (fibre, read) = fibre(args)?;
    let format = args.format.format();
    args.svg.draw(|| Ok(fibre.show(Format::Svg, args.all)))?;
    let output = fibre.show(format, args.all);
    Ok(match format {
        Format::Text | Format::FullText => output.replacen('\n', &format!("\n{read}\n"), 1),
        _ => output,
    })
}

/// The one field that the flag or the curve gives.
fn field(given: Option<FiniteField>, flag: &str, curve: Option<&str>) -> Result<FiniteField> {
    match (
        given,
        curve.map(input::finite_field_of).transpose()?.flatten(),
    ) {
        (Some(given), Some(own)) if given.size() != own.size() => Err(Error::BadInput(format!(
            "the curve lies over {own}, but {flag} gives {given}; leave {flag} out"
        ))),
        (given, own) => given.or(own).ok_or_else(|| {
            Error::BadInput("the field is missing; give it as in --l 13 or --q 49".into())
        }),
    }
}

/// The fibre, and the line that says what was read.
fn fibre(args: &Args) -> Result<(Fibre, String)> {
    let level = args.level.level()?;
    let (flag, size) = match args.l.l {
        Some(l) => (
            "--l",
            Some(
                check_l(&level, l)
                    .map_err(advise(if prime_power(l).is_some_and(|(_, n)| n > 1) {
                        "For a prime power, give --q"
                    } else {
                        ""
                    }))?
                    .modulus()
                    .to_string(),
            ),
        ),
        None => ("--q", args.q.clone()),
    };
    let given = size.as_deref().map(input::finite_field).transpose()?;
    let field = field(given, flag, args.curve.as_deref())?;
    let j = args
        .j
        .as_deref()
        .map(|text| input::finite_element(text, &field))
        .transpose()?;
    let Some(text) = &args.curve else {
        return above(&level, &field, &j.unwrap_or_default());
    };
    let curve = Fibre::curve(&level, field.size(), &input::finite_curve(text, &field)?)?;
    if let Some(j) = j.filter(|j| poly::trim(curve.ring().base(), j.clone()) != curve.j()) {
        let [own, given] = [curve.j(), j].map(|j| write_residues(&j, "z"));
        return Err(Error::BadInput(format!(
            "the curve has j = {own} in {field}, not {given}; give --j '{own}', or leave --j out"
        )));
    }
    if let Some(j) = input::finite_j(text, &field)? {
        return above(&level, &field, &j);
    }
    let a_invariants = curve
        .a()
        .each_ref()
        .map(|a| write_residues(a, "z"))
        .join(", ");
    let curve = if field.characteristic() > 3 {
        curve.shortened().0
    } else {
        curve
    };
    Ok((
        Fibre::of_model(&level, &curve)?,
        format!("read: [{a_invariants}] over {field}"),
    ))
}

fn above(level: &Level, field: &FiniteField, j: &[u32]) -> Result<(Fibre, String)> {
    let read = format!("read: j = {} in {field}", write_residues(j, "z"));
    Ok((Fibre::above(level, field.size(), j)?, read))
}
