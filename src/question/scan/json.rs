//! The rows of a scan, as JSON lines.

use serde::Serialize;

use super::{reading::Reading, scanner::Scanned};

#[derive(Serialize)]
struct Answered<'a> {
    line: u64,
    label: Option<&'a str>,
    p: u32,
    points: usize,
    necklaces: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<&'a str>,
    #[serde(flatten)]
    reading: Option<&'a Reading>,
}

#[derive(Serialize)]
struct Refused<'a> {
    line: u64,
    label: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    p: Option<u32>,
    error: &'a str,
    #[serde(flatten)]
    reading: Option<&'a Reading>,
}

/// One object on a line for each level, or one for a bad row.
pub(crate) fn json(row: &Scanned) -> String {
    let line = row.line;
    let label = row.label.as_deref();
    let reading = row.reading.as_ref();
    let refused = |p, error| {
        write(&Refused {
            line,
            label,
            p,
            error,
            reading,
        })
    };
    let findings = match &row.findings {
        Ok(findings) => findings,
        Err(error) => return refused(None, error),
    };
    let mut text = String::new();
    for finding in findings {
        text += &match &finding.numbers {
            Ok(numbers) => write(&Answered {
                line,
                label,
                p: finding.p,
                points: numbers.points,
                necklaces: numbers.necklaces,
                note: finding
                    .proof
                    .as_ref()
                    .and_then(|proof| proof.gap.as_deref()),
                reading,
            }),
            Err(error) => refused(Some(finding.p), error),
        };
    }
    text
}

fn write(object: &impl Serialize) -> String {
    serde_json::to_string(object).expect("every key is a string") + "\n"
}
