//! `necklace jacobian`: divisor classes mod l, the simple factors, and the rank.

use super::{
    args::{ThreadsArg, natural, text_or_json},
    respond::respond,
};
use crate::{
    Result,
    question::{JacobianFactors, Relations},
};

/// The simple factors of the Jacobian, its rank, or the group that CM divisors generate mod l
#[derive(clap::Args)]
#[command(after_help = "Example:
  necklace jacobian --p 17
  necklace jacobian --p 17 --rank
  necklace jacobian --p 17 --l 7
  necklace jacobian --p 17 --l 7 cm:-3 cm:-7 cm:-23

The last two print a group, and the relations among the divisors in J(F_7).")]
pub(super) struct Args {
    /// The level, an odd prime up to 79, or with --l or --rank up to 31
    #[arg(long, value_name = "P", value_parser = natural, allow_hyphen_values = true)]
    p: u64,
    /// The prime of reduction, up to 2000 and other than p
    #[arg(long, visible_alias = "ell", value_name = "L", value_parser = natural, allow_hyphen_values = true)]
    l: Option<u64>,
    /// CM divisors, each as cm:D. The default is the rational CM points
    #[arg(value_name = "DIVISOR", requires = "l", allow_negative_numbers = true)]
    divisors: Vec<String>,
    /// Find Heegner divisors whose classes are independent in J(Q)
    #[arg(long, conflicts_with_all = ["l", "divisors"])]
    rank: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print each polynomial, however long it is
    #[arg(long)]
    full: bool,
    #[command(flatten)]
    threads: ThreadsArg,
}

pub(super) fn run(args: &Args) -> Result<String> {
    let format = text_or_json(args.json, args.full);
    let Args { p, rank, .. } = *args;
    args.threads.install(|| match args.l {
        Some(l) => {
            let divisors = args.divisors.clone();
            respond(&Relations { p, l, divisors }, format, None)
        }
        None => respond(&JacobianFactors { p, rank }, format, None),
    })
}
