//! The `necklace` command. Only [`run`] is public, for programs that embed it.

mod archive;
mod args;
mod bar;
mod compare;
mod compute;
mod count;
mod fibre;
mod intersect;
mod jacobian;
mod points;
mod prove;
mod reduce;
mod report;
mod respond;
mod scan;
mod svg;
mod zeta;

use std::ffi::OsString;

use clap::{CommandFactory, Parser, Subcommand};

use crate::{Error, Result};

/// Points of the modular curve X_ns^+(p) as necklaces of p-isogeny kernels, with certificates
#[derive(Parser)]
#[command(name = "necklace", version, propagate_version = true)]
#[command(after_help = "Example:
  necklace prove
  necklace compare --p 5 --l 7 cm:-7 cm:-163

Exit status: 0 answered; 1 no such object, or the audit failed; 2 bad input, or past a limit.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Prove(prove::Args),
    Fibre(fibre::Args),
    Points(points::Args),
    Reduce(reduce::Args),
    Compare(compare::Args),
    Intersect(intersect::Args),
    Count(count::Args),
    Zeta(zeta::Args),
    Jacobian(jacobian::Args),
    Compute(compute::Args),
    Scan(scan::Args),
    Report(report::Args),
    Archive(archive::Args),
    /// Print the completion script for a shell
    #[command(after_help = "Example:
  necklace completions bash > ~/.local/share/bash-completion/completions/necklace")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// Returns what is left to print on standard output. A question prints its own answer, since
    /// what is proved comes after it.
    fn run(&self) -> Result<String> {
        match self {
            Self::Prove(args) => prove::run(args),
            Self::Fibre(args) => fibre::run(args),
            Self::Points(args) => points::run(args),
            Self::Reduce(args) => reduce::run(args),
            Self::Compare(args) => compare::run(args),
            Self::Intersect(args) => intersect::run(args),
            Self::Count(args) => count::run(args),
            Self::Zeta(args) => zeta::run(args),
            Self::Jacobian(args) => jacobian::run(args),
            Self::Compute(args) => compute::run(args),
            Self::Scan(args) => scan::run(args),
            Self::Report(args) => report::run(args),
            Self::Archive(args) => archive::run(args),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(*shell, &mut Cli::command(), "necklace", &mut script);
                Ok(String::from_utf8_lossy(&script).into_owned())
            }
        }
    }
}

/// Runs a command line that starts with the program's name, and returns its exit status.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
    let command = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli.command,
        Err(usage) => {
            let _ = usage.print();
            return if usage.use_stderr() { 2 } else { 0 };
        }
    };
    let output = bar::during(|| command.run());
    let Err(error) = output.and_then(|output| respond::print(&output)) else {
        return 0;
    };
    bar::note(&format!("necklace: {error}"));
    match error {
        Error::NoSuchObject(_) | Error::Rejected(_) => 1,
        Error::BadInput(_) | Error::PastLimit(_) | Error::Io { .. } | Error::Cancelled => 2,
        Error::Internal(_) => 3,
    }
}
