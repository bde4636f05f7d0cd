//! `necklace-check`: audits an archive, and says what it proves.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use necklace_check::format::Statement;
use necklace_check::{Archive, Audit, Error, Trusted};
use serde::Serialize;

const USAGE: &str = "Usage: necklace-check DIR [--full] [--json] [--threads N] [--statement FILE]";

const VERSION: &str = concat!("necklace-check ", env!("CARGO_PKG_VERSION"), "\n");

const HELP: &str = "
Checks the archive of certificates in DIR. Prints a summary of what it has verified, the
names of the theorems that it takes on trust, and the digest of the archive.

Options:
      --full            Print the claims at length, and state the trusted theorems
      --json            Print the outcome as JSON
      --threads N       Use N threads (default: one for each core)
      --statement FILE  Also check that your own statement follows from the archive's
  -h, --help            Print this help
  -V, --version         Print the version

Exit status:
  0  The whole statement is proved.
  1  A step is false or missing, or a digest differs.
  2  Something is unreadable, malformed, or past a stated limit.

Example:
  echo '{\"counts\": [{\"p\": 13, \"q\": 47, \"count\": 66}]}' > mine.json
  necklace-check certs --statement mine.json
";

enum Request {
    Print(String),
    Check {
        dir: PathBuf,
        threads: usize,
        own: Option<PathBuf>,
        full: bool,
    },
}

/// The output of `--json` for an archive that is accepted.
#[derive(Serialize)]
struct Accepted {
    accepted: bool,
    #[serde(flatten)]
    audit: Audit,
    trusted: Vec<Trusted>,
    #[serde(skip_serializing_if = "Option::is_none")]
    own_statement: Option<Statement>,
}

fn main() -> ExitCode {
    run(std::env::args_os().skip(1).collect()).into()
}

/// Returns the exit status. The Python package compiles this file too, and starts here.
pub(crate) fn run(arguments: Vec<OsString>) -> u8 {
    let json = arguments
        .iter()
        .take_while(|a| *a != "--")
        .any(|a| a == "--json");
    let (dir, threads, own, full) = match parse(arguments) {
        Ok(Request::Check {
            dir,
            threads,
            own,
            full,
        }) => (dir, threads, own, full),
        Ok(Request::Print(text)) => return finish(&text, 0),
        Err(cause) => return refuse(json, format!("{cause}\n{USAGE}"), None),
    };
    let outcome = match check(&dir, threads, own.as_deref()) {
        Ok(outcome) => outcome,
        Err(error) => return refuse(json, error.to_string(), Some(error)),
    };
    if json {
        return finish(&to_json(&outcome), 0);
    }
    let audit = outcome.audit;
    let mut text = if full {
        format!("{audit:#}")
    } else {
        audit.to_string()
    };
    if let Some(path) = own {
        text += &format!("\nThe statement in {} follows from this.\n", path.display());
    }
    finish(&text, 0)
}

fn check(dir: &Path, threads: usize, own: Option<&Path>) -> Result<Accepted, Error> {
    let own_statement = own.map(Statement::read).transpose()?;
    let audit = Archive::open(dir)?.audit(threads)?;
    if let Some(Err(mut error)) = own_statement.as_ref().map(|own| audit.implies(own)) {
        error.file = own.map(|path| path.display().to_string().into());
        return Err(error);
    }
    Ok(Accepted {
        accepted: true,
        trusted: audit.statement.trusted(),
        audit,
        own_statement,
    })
}

fn parse(arguments: Vec<OsString>) -> Result<Request, String> {
    let mut dir = None;
    let mut threads = None;
    let mut own = None;
    let mut full = false;
    let mut arguments = arguments.into_iter();
    let mut options_ended = false;
    while let Some(argument) = arguments.next() {
        let option = argument
            .to_str()
            .filter(|text| text.starts_with('-') && !options_ended);
        let Some(option) = option else {
            once(&mut dir, argument, "DIR")?;
            continue;
        };
        let (name, attached) = option
            .split_once('=')
            .map_or((option, None), |(a, b)| (a, Some(b)));
        let mut next = attached
            .map(OsString::from)
            .into_iter()
            .chain(&mut arguments);
        let mut value = || next.next().ok_or(format!("{name} needs a value"));
        match (name, attached) {
            ("--", None) => options_ended = true,
            ("--full", None) => full = true,
            ("--json", None) => {}
            ("--statement", _) => once(&mut own, value()?, name)?,
            ("--threads", _) => {
                let number = value()?.to_str().and_then(|text| text.parse().ok());
                once(
                    &mut threads,
                    number.ok_or("--threads needs a number, such as 2")?,
                    name,
                )?;
            }
            ("-h" | "--help", None) => return Ok(Request::Print(format!("{USAGE}\n{HELP}"))),
            ("-V" | "--version", None) => return Ok(Request::Print(VERSION.into())),
            _ => return Err(format!("there is no option {option}")),
        }
    }
    let dir = dir
        .ok_or("name the folder to check, as in `necklace-check certs`")?
        .into();
    Ok(Request::Check {
        dir,
        threads: threads.unwrap_or(0),
        own: own.map(PathBuf::from),
        full,
    })
}

/// A second value must not silently take the place of the first.
fn once<T>(slot: &mut Option<T>, value: T, name: &str) -> Result<(), String> {
    slot.replace(value)
        .map_or(Ok(()), |_| Err(format!("{name} is given twice")))
}

fn refuse(json: bool, error: String, detail: Option<Error>) -> u8 {
    let status = detail.as_ref().map_or(2, Error::exit_code);
    let lead = if status == 1 { "rejected" } else { "error" };
    // With standard error closed there is nobody to tell, and the status still says it.
    let _ = writeln!(io::stderr(), "{lead}: {error}");
    let mut outcome = serde_json::json!({"accepted": false, "error": error});
    detail
        .into_iter()
        .for_each(|detail| outcome["detail"] = serde_json::json!(detail));
    finish(
        &if json {
            to_json(&outcome)
        } else {
            String::new()
        },
        status,
    )
}

fn to_json(outcome: &impl Serialize) -> String {
    serde_json::to_string(outcome).expect("an outcome is plain data") + "\n"
}

/// Prints the text. A reader who closes the pipe early does not change the verdict.
fn finish(text: &str, status: u8) -> u8 {
    let mut stdout = io::stdout();
    match stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
    {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            let _ = writeln!(io::stderr(), "error: cannot write the outcome: {cause}");
            2
        }
        _ => status,
    }
}
