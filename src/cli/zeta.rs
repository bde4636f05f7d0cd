//! `necklace zeta`: the L-polynomial and the order of the Jacobian over F_l.

use super::{
    args::{natural, text_or_json},
    respond::respond,
};
use crate::{Result, question::Zeta};

/// The genus, the L-polynomial and the order of the Jacobian over F_l
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace zeta --p 13 --l 2

The curve has genus 3, and its Jacobian has 41 points over F_2.")]
pub(super) struct Args {
    /// The level, an odd prime up to 79
    #[arg(long, value_name = "P", value_parser = natural, allow_hyphen_values = true)]
    p: u64,
    /// The prime of reduction, up to 2000 and other than p
    #[arg(long, visible_alias = "ell", value_name = "L", value_parser = natural, allow_hyphen_values = true)]
    l: u64,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print the polynomial, however long it is
    #[arg(long)]
    full: bool,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let format = text_or_json(args.json, args.full);
    let question = Zeta {
        p: args.p,
        l: args.l,
    };
    respond(&question, format, None)
}
