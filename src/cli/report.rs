//! `necklace report`: tables and pictures of an accepted archive.

use std::path::PathBuf;

use clap::{
    ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};

use super::args::ThreadsArg;
use crate::{
    Error, Result,
    certificate::archive,
    report::{self, Part},
};

/// Write the tables and pictures of an accepted archive, in LaTeX or HTML
///
/// The checker audits the archive first, and there is no report unless it accepts.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  necklace report certs --format html > report.html
  necklace report certs --format latex --standalone > report.tex
  necklace report certs --format latex --only counts > counts.tex")]
pub(super) struct Args {
    /// The archive
    dir: PathBuf,
    /// The language of the report
    #[arg(long)]
    format: Format,
    /// Write a whole LaTeX document, not a fragment (HTML is always a whole page)
    #[arg(long)]
    standalone: bool,
    /// Write only these parts, as in `theorem,audit`
    #[arg(long, value_name = "PARTS", value_delimiter = ',', value_parser = parts())]
    only: Vec<Part>,
    /// The title of a whole document or page, in plain text
    #[arg(long, default_value = report::TITLE)]
    title: String,
    #[command(flatten)]
    threads: ThreadsArg,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// Ready to \input; the pictures need TikZ
    Latex,
    /// One self-contained page, with every fibre and its witnesses
    Html,
}

fn parts() -> impl TypedValueParser<Value = Part> {
    PossibleValuesParser::new(Part::ALL.iter().map(|part| part.name())).try_map(|name| name.parse())
}

pub(super) fn run(args: &Args) -> Result<String> {
    let archive = args.threads.install(|| archive::check(&args.dir))?;
    let format = match args.format {
        Format::Html => report::Format::Html,
        Format::Latex if args.standalone => report::Format::LatexDocument,
        Format::Latex => report::Format::Latex,
    };
    let parts = if args.only.is_empty() {
        Part::ALL
    } else {
        &args.only
    };
    report::write(&archive, format, &args.title, parts).map_err(|error| match error {
        Error::NoSuchObject(cause) => {
            Error::NoSuchObject(format!("{cause}; leave out --only to see all"))
        }
        error => error,
    })
}
