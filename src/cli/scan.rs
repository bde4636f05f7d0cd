//! `necklace scan`: the rational points above each curve of a table.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use super::{
    args::{self, ThreadsArg},
    bar, respond,
};
use crate::{
    Error, RationalNecklace, Result,
    question::{
        Curves, Scan,
        scan::{
            columns, json as lines,
            repeats::{Fault, Repeats},
            scanner::Scanned,
        },
    },
};

/// Find the rational points and necklaces of every curve in a file, at several levels
#[derive(clap::Args)]
#[command(after_help = "Example:
  echo '[0,0,1,-1,0]' | necklace scan --p 5..50 -

The file may have one pasted curve on each line, or be CSV or TSV with a header, Cremona's
allcurves, ecnf-data, or a text or CSV download of the LMFDB.

Exit status: 0 every row was answered, and with --cert proved; 2 some row was not.")]
pub(super) struct Args {
    /// The levels: odd primes up to 199, as in 13, 5,7,11 or 5..50
    #[arg(long, value_name = "PRIMES", allow_hyphen_values = true)]
    p: String,
    /// The table, or - for standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// The number field of the rows that do not give its polynomial [default: Q]
    #[arg(long, value_name = "FIELD", allow_hyphen_values = true)]
    field: Option<String>,
    /// Print one JSON object on each line, in place of columns with tabs between them
    #[arg(long)]
    json: bool,
    /// Also prove every answer in this archive
    #[arg(long, value_name = "DIR")]
    cert: Option<PathBuf>,
    #[command(flatten)]
    threads: ThreadsArg,
}

/// Unlike the other commands, this prints as it goes.
pub(super) fn run(args: &Args) -> Result<String> {
    let question = Scan {
        levels: args::primes(&args.p, 3, RationalNecklace::MAX_P.into())?,
        curves: match args.file.to_str() {
            Some("-") => Curves::StandardInput,
            _ => Curves::File(args.file.clone()),
        },
        field: args.field.clone(),
    };
    let write = |row: &Scanned| match args.json {
        true => (lines::json(row), Vec::new()),
        false => (columns::text(row), columns::remarks(row)),
    };
    let write = |row: &Scanned| (Fault::of(row), write(row));
    let mut repeats = Repeats::default();
    let mut header = if args.json { "" } else { columns::HEADER };
    let emit = |batch: Vec<(_, (String, Vec<String>))>| {
        let mut output = std::mem::take(&mut header).to_owned();
        for (lines, remarks) in repeats.thin(batch) {
            output += &lines;
            remarks.iter().for_each(|remark| bar::note(remark));
        }
        print(&output)
    };
    let cert = args.cert.as_deref();
    let (tally, certification) = match args.threads.install(|| question.stream(cert, write, emit)) {
        // A reader that has left is no error, unless it leaves an archive unwritten.
        Err(Error::Io { source, .. }) if source.kind() == io::ErrorKind::BrokenPipe => {
            return match cert {
                None => Ok(String::new()),
                Some(_) => Err(Error::BadInput(
                    "the output was closed before the end, so no archive was written".into(),
                )),
            };
        }
        scanned => scanned?,
    };
    if tally.rows == 0 {
        return Err(Error::BadInput("the table has no curve".into()));
    }
    if let Some(certification) = &certification {
        if args.json {
            respond::print(&certification.json_line())?;
        }
        respond::conclude(certification)?;
    }
    match tally.bad {
        0 => Ok(String::new()),
        bad => Err(Error::BadInput(format!(
            "{bad} of the {} rows could not be answered{}",
            tally.rows,
            repeats.summary()
        ))),
    }
}

fn print(output: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(output.as_bytes());
    written
        .and_then(|()| stdout.flush())
        .map_err(|source| Error::Io {
            path: "standard output".into(),
            source,
        })
}
