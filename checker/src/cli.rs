//! The flags and the output of `necklace-check`.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::Parser;
use serde::Serialize;
use serde_json::json;

use crate::format::Statement;
use crate::{Archive, Audit, Error, Trusted, read_statement};

const AFTER_HELP: &str = "\
Exit status:
  0  The whole statement is proved.
  1  A step is false or missing, or a digest differs.
  2  Something is unreadable, malformed, or past a stated limit.

Example:
  echo '{\"counts\": [{\"p\": 13, \"q\": 47, \"count\": 66}]}' > mine.json
  necklace-check certs --statement mine.json";

/// Checks an archive of certificates. Prints a summary of what it has verified, the names of the
/// theorems that it takes on trust, and the digest of the archive.
#[derive(Parser)]
#[command(name = "necklace-check", version, after_help = AFTER_HELP, no_binary_name = true)]
struct Flags {
    /// The folder of the archive, such as certs
    dir: PathBuf,
    /// Print the claims at length, and state the trusted theorems
    #[arg(long, overrides_with = "full")]
    full: bool,
    /// Print the outcome as JSON
    #[arg(long, overrides_with = "json")]
    json: bool,
    /// Use N threads (default: one for each core)
    #[arg(long, value_name = "N")]
    threads: Option<usize>,
    /// Also check that your own statement follows from the archive
    #[arg(long, value_name = "FILE")]
    statement: Option<PathBuf>,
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

/// Runs the program with these arguments, and returns its exit status.
pub fn run(arguments: Vec<OsString>) -> u8 {
    let flags = match Flags::try_parse_from(&arguments) {
        Ok(flags) => flags,
        Err(help) if !help.use_stderr() => return finish(&help.to_string(), 0),
        Err(fault) => {
            let json = arguments.iter().any(|argument| argument == "--json");
            let message = fault.to_string();
            return refuse(json, message.trim_start_matches("error: ").trim_end(), None);
        }
    };
    let outcome = match check(&flags) {
        Ok(outcome) => outcome,
        Err(error) => return refuse(flags.json, &error.to_string(), Some(error)),
    };
    if flags.json {
        return finish(&to_json(&outcome), 0);
    }
    let audit = outcome.audit;
    let mut text = match flags.full {
        true => format!("{audit:#}"),
        false => audit.to_string(),
    };
    if let (Some(own), Some(path)) = (outcome.own_statement, flags.statement) {
        text += &format!("\nThe statement in {} follows from this.\n", path.display());
        for theorem in audit.also_trusted(&own) {
            text += &format!("It also takes on trust: {}.\n", theorem.name);
        }
    }
    finish(&text, 0)
}

fn check(flags: &Flags) -> Result<Accepted, Error> {
    // A slip in the reader's statement should not wait for the audit.
    let own_statement = flags.statement.as_deref().map(read_statement).transpose()?;
    let audit = Archive::open(&flags.dir)?.audit(flags.threads.unwrap_or(0))?;
    let mut trusted = audit.trusted();
    if let (Some(own), Some(path)) = (&own_statement, &flags.statement) {
        let name = path.display().to_string();
        audit.implies(own).map_err(|e| e.in_file(&name))?;
        trusted.extend(audit.also_trusted(own));
    }
    Ok(Accepted {
        accepted: true,
        trusted,
        audit,
        own_statement,
    })
}

fn refuse(json: bool, error: &str, detail: Option<Error>) -> u8 {
    let status = detail.as_ref().map_or(2, Error::exit_code);
    let lead = if status == 1 { "rejected" } else { "error" };
    // With standard error closed there is nobody to tell, and the status still says it.
    let _ = writeln!(io::stderr(), "{lead}: {error}");
    if !json {
        return status;
    }
    let mut outcome = json!({"accepted": false, "error": error});
    if let Some(detail) = detail {
        outcome["detail"] = json!(detail);
    }
    finish(&to_json(&outcome), status)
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
