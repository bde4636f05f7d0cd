//! The flags and the output of `necklace-check`.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::Parser;
use serde::Serialize;
use serde_json::json;

use crate::format::Statement;
use crate::{Archive, Audit, Error, Judgement, Trusted, read_statement};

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
    #[serde(skip_serializing_if = "Option::is_none")]
    judgement: Option<Judgement>,
}

/// Runs the program with these arguments, and returns its exit status.
pub fn run(arguments: Vec<OsString>) -> u8 {
    let flags = match Flags::try_parse_from(&arguments) {
        Ok(flags) => flags,
        Err(help) if !help.use_stderr() => return finish(&help.to_string(), 0),
        Err(fault) => {
            let json = arguments.iter().any(|argument| argument == "--json");
            let message = fault.to_string();
            return refuse(
                json,
                message.trim_start_matches("error: ").trim_end(),
                None,
                None,
            );
        }
    };
    let outcome = match check(&flags) {
        Ok(outcome) => outcome,
        Err(error) => return refuse(flags.json, &error.to_string(), Some(&error), None),
    };
    let own = outcome.judgement.as_ref().zip(flags.statement);
    if let Some((judgement, path)) = &own
        && let Some(error) = judgement.refusal.clone()
    {
        let error = error.in_file(&path.display().to_string());
        return refuse(
            flags.json,
            &error.to_string(),
            Some(&error),
            Some(judgement),
        );
    }
    if flags.json {
        return finish(&to_json(&outcome), 0);
    }
    let mut text = match flags.full {
        true => format!("{:#}", outcome.audit),
        false => outcome.audit.to_string(),
    };
    if let Some((judgement, path)) = own {
        text += &format!(
            "\n{judgement}The statement in {} follows from this.\n",
            path.display()
        );
    }
    finish(&text, 0)
}

fn check(flags: &Flags) -> Result<Accepted, Error> {
    // A slip in the reader's statement should not wait for the audit.
    let own_statement = flags.statement.as_deref().map(read_statement).transpose()?;
    let audit = Archive::open(&flags.dir)?.audit(flags.threads.unwrap_or(0))?;
    let judgement = own_statement
        .as_ref()
        .map(|own| audit.judge(own))
        .transpose()
        .map_err(|error| match &flags.statement {
            Some(path) => error.in_file(&path.display().to_string()),
            None => error,
        })?;
    let mut trusted = audit.trusted();
    trusted.extend(
        judgement
            .iter()
            .flat_map(|judgement| &judgement.also_trusted),
    );
    Ok(Accepted {
        accepted: true,
        trusted,
        audit,
        own_statement,
        judgement,
    })
}

/// With a `judgement`, the archive was accepted and only the reader's statement is refused.
fn refuse(json: bool, error: &str, detail: Option<&Error>, judgement: Option<&Judgement>) -> u8 {
    let status = detail.map_or(2, Error::exit_code);
    let text = match judgement {
        Some(rows) => format!(
            "The archive is accepted, but your statement does not follow from it.\n\n{rows}"
        ),
        None if status == 1 => format!("rejected: {error}\n"),
        None => format!("error: {error}\n"),
    };
    // With standard error closed there is nobody to tell, and the status still says it.
    let _ = write!(io::stderr(), "{text}");
    if !json {
        return status;
    }
    let mut outcome = json!({"accepted": false, "error": error});
    if let Some(detail) = detail {
        outcome["detail"] = json!(detail);
    }
    if let Some(judgement) = judgement {
        outcome["judgement"] = json!(judgement);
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
