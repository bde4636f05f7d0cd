//! `scan`: the rational points above each curve of a table.

#[cfg(feature = "cli")]
pub(crate) mod columns;
mod forecast;
pub(crate) mod json;
mod proofs;
mod reading;
#[cfg(feature = "cli")]
pub(crate) mod repeats;
pub(crate) mod scanner;
mod screen;

use std::{
    collections::BTreeSet,
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use serde::Deserialize;

use super::{Answer, Answered, Caller, Certification, Format, Outcome, Points, Question, View};
use crate::{
    Error, Level, NumberField, RationalNecklace, Result,
    certificate::archive::{Addition, Room},
    input::{
        self,
        table::{CurveText, Entry, FieldText, Row, Table},
    },
    parallel, progress,
};
use proofs::Proofs;
use scanner::{Scanned, Scanner};

/// The most rows that are in memory at once, unless they are to be certified.
const BATCH: usize = 1024;

/// For each curve and each level, the numbers of rational points and necklaces.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scan {
    /// The primes p.
    pub levels: Vec<u64>,
    /// The curves.
    pub curves: Curves,
    /// The field of a row that does not give its own polynomial.
    pub field: Option<String>,
}

/// Where the curves of a [`Scan`] are.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Curves {
    /// In a file.
    File(PathBuf),
    /// On standard input.
    StandardInput,
    /// In a list, with one text in each entry.
    List(Vec<Points>),
}

/// The answer to [`Scan`]: one JSON object on each line.
#[derive(Debug)]
pub struct ScannedTable(String);

/// How many rows a scan read.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(crate) rows: u64,
    /// Those that were not answered at every level.
    pub(crate) bad: u64,
}

impl Question for Scan {
    type Answer = ScannedTable;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<ScannedTable>>> {
        let mut lines = String::new();
        let (_, certification) = self.stream(cert, json::json, |batch| {
            lines.extend(batch);
            Ok(())
        })?;
        Ok(Outcome::new(ScannedTable(lines), certification))
    }
}

impl Scan {
    /// Hands `emit` what `write` makes of each row, in batches and in order. An error from `emit`
    /// ends the scan. The archive is written last, with bounds for every answer that was given.
    pub(crate) fn stream<T: Send>(
        &self,
        cert: Option<&Path>,
        write: impl Fn(&Scanned) -> T + Sync,
        mut emit: impl FnMut(Vec<T>) -> Result<()> + Send,
    ) -> Result<(Tally, Option<Certification>)> {
        let field = self.field.as_deref().map(input::field).transpose()?;
        let field = field.unwrap_or_else(NumberField::rationals);
        let scanner = Scanner::new(self.read_levels()?, field.clone(), cert.is_some());
        let mut next_batch = self.curves.batches(field)?;
        if let Some(dir) = cert {
            next_batch = forecast::within(Room::of(dir)?, &scanner, next_batch)?;
        }
        let mut tally = Tally::default();
        let mut proofs = Proofs::default();
        progress::stage("scanning", None);
        let scan = |row| {
            let scanned = scanner.scan(row)?;
            progress::step();
            Ok((write(&scanned), scanned))
        };
        parallel::pooled(|| {
            while let rows = next_batch()?
                && !rows.is_empty()
            {
                let mut output = Vec::new();
                for (written, scanned) in parallel::map::<_, _, Result<Vec<_>>>(rows, scan)? {
                    output.push(written);
                    tally.note(&scanned);
                    proofs.insert(scanned);
                }
                emit(output)?;
            }
            Ok::<(), Error>(())
        })?;
        let certification = cert.map(|dir| certify(dir, proofs, tally)).transpose()?;
        Ok((tally, certification))
    }

    fn read_levels(&self) -> Result<Vec<Level>> {
        let limit = RationalNecklace::MAX_P;
        let levels = BTreeSet::from_iter(self.levels.iter().copied());
        match levels.last() {
            None => Err(Error::BadInput("a scan needs at least one level".into())),
            Some(&p) if p > limit.into() => Err(Error::PastLimit(format!(
                "p = {p} is past the limit of {limit} for necklaces over number fields"
            ))),
            Some(_) => levels.into_iter().map(Level::new).collect(),
        }
    }
}

/// Writes the archive, and counts the rows whose number of points it leaves open.
fn certify(dir: &Path, mut proofs: Proofs, tally: Tally) -> Result<Certification> {
    let Tally { rows, bad, .. } = tally;
    let mut certification = Certification::of_nothing(dir);
    if !proofs.is_empty() {
        let addition = Addition::with_names(dir, proofs.take_certificates(), proofs.take_curves())?;
        certification = Certification::new(dir, &addition);
        let lines = proofs.unproved_lines(&addition.claims.rational_points);
        if !lines.is_empty() {
            let share = format!("{} of the {rows} rows", lines.len());
            let lines = Vec::from_iter(lines.iter().map(|line| format!("line {line}")));
            certification.fall_short(
                format!("the number of points is not proved in {share}"),
                format!(
                    "The number of points is not proved in {share}, where the bounds differ: {}.",
                    lines.join(", ")
                ),
            );
        }
        certification.leave_out(
            "The claims count the points above each j. The column `necklaces` is not proved, and \
             `cm` is proved only as far as they say.",
        );
    }
    if bad > 0 {
        certification.leave_out(format!(
            "An answer is missing in {bad} of the {rows} rows. A row that failed for every p may not be in the \
             archive."
        ));
    }
    Ok(certification)
}

impl Tally {
    fn note(&mut self, row: &Scanned) {
        let findings = row.findings.as_ref();
        let is_answered = findings.is_ok_and(|all| all.iter().all(|one| one.numbers.is_ok()));
        self.rows += 1;
        self.bad += u64::from(!is_answered);
    }
}

/// Gives the next rows on each call, and none at the end.
type Batches<'a> = Box<dyn FnMut() -> Result<Vec<Row>> + Send + 'a>;

impl Curves {
    fn batches(&self, default: NumberField) -> Result<Batches<'_>> {
        match self {
            Self::File(path) => {
                let file = File::open(path).map_err(|source| unreadable(path, source))?;
                of_table(path, Box::new(file), default)
            }
            Self::StandardInput => {
                of_table("standard input".as_ref(), Box::new(io::stdin()), default)
            }
            Self::List(curves) => {
                let mut rows = (1..).zip(curves).map(|(line, curve)| listed(line, curve));
                Ok(Box::new(move || Ok(rows.by_ref().take(BATCH).collect())))
            }
        }
    }
}

fn of_table<'a>(
    path: &'a Path,
    source: Box<dyn Read + Send>,
    default: NumberField,
) -> Result<Batches<'a>> {
    let mut table = Table::new(source, default).map_err(|source| unreadable(path, source))?;
    let mut fault = None;
    Ok(Box::new(move || {
        let mut rows = Vec::new();
        while fault.is_none() {
            match table.next() {
                Ok(Some(row)) => rows.push(row),
                Ok(None) => break,
                Err(source) => fault = Some(unreadable(path, source)),
            }
            // Whoever feeds a pipe slowly gets each answer at once.
            if rows.len() == BATCH || table.would_wait() {
                break;
            }
        }
        // The rows above a fault are answered before it ends the scan.
        fault.take_if(|_| rows.is_empty()).map_or(Ok(rows), Err)
    }))
}

fn listed(line: u64, curve: &Points) -> Row {
    let home = curve
        .homes
        .first()
        .and_then(|home| home.points.field.clone());
    let entry = match &curve.texts[..] {
        [text] => Ok(Entry {
            curve: CurveText::Pasted(text.clone()),
            field: curve.field.clone().or(home).map(FieldText::Pasted),
            conductor: None,
        }),
        _ => Err("an entry must be one curve".into()),
    };
    let label = None;
    Row { line, label, entry }
}

fn unreadable(path: &Path, source: io::Error) -> Error {
    match source.kind() {
        io::ErrorKind::InvalidData => Error::BadInput(format!("{}: {source}", path.display())),
        _ => Error::Io {
            path: path.into(),
            source,
        },
    }
}

impl Answer for ScannedTable {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Json => Ok(self.0.clone()),
            format => format.refuse("a scan"),
        }
    }

    fn is_json_lines(&self) -> bool {
        true
    }
}
