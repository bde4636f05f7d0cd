//! The rows of a scan, with tabs between the columns.

use std::fmt::Write;

use super::{reading::Reading, scanner::Scanned};

pub(crate) const HEADER: &str = "line\tlabel\tp\tpoints\tnecklaces\tfield\tj\tcm\n";

/// One line for each level that was answered.
pub(crate) fn text(row: &Scanned) -> String {
    let Some(Reading { field, j, cm, .. }) = &row.reading else {
        return String::new();
    };
    let cm = cm.map(|d| d.to_string()).unwrap_or_default();
    let tail = format!("\t{field}\t{j}\t{cm}\n");
    let lead = format!(
        "{}\t{}",
        row.line,
        as_text(row.label.as_deref().unwrap_or_default())
    );
    let mut text = String::new();
    for finding in row.findings.iter().flatten() {
        if let Ok(numbers) = finding.numbers {
            let _ = write!(
                text,
                "{lead}\t{}\t{}\t{}{tail}",
                finding.p, numbers.points, numbers.necklaces
            );
        }
    }
    text
}

/// What the columns have no room for: errors, and what a certificate falls short of.
pub(crate) fn remarks(row: &Scanned) -> Vec<String> {
    let line = row.line;
    let findings = match &row.findings {
        Ok(findings) => findings,
        Err(error) => return vec![format!("line {line}: {error}")],
    };
    let mut remarks = Vec::new();
    for finding in findings {
        let gap = finding.proof.as_ref().and_then(|proof| proof.gap.as_ref());
        if let Some(remark) = finding.numbers.as_ref().err().or(gap) {
            remarks.push(format!("line {line}, p = {}: {remark}", finding.p));
        }
    }
    remarks
}

/// The label as one cell that a spreadsheet takes for text. An apostrophe goes before what would be
/// read as a formula, as a quoted cell, as a number such as 26e1, or as a date or time.
fn as_text(label: &str) -> String {
    let label = label.replace(char::is_control, " ");
    let label = label.trim();
    let is_numeric = |c: char| c.is_ascii_digit() || " .,:/-%()$".contains(c);
    let word = label.trim_matches(is_numeric).to_lowercase();
    let months = "january february march april may june july august september october november \
        december";
    let is_month = word.len() >= 3 && months.split(' ').any(|month| month.starts_with(&word));
    let is_misread = label.starts_with(['=', '+', '-', '@', '"'])
        || is_month
        || label.parse::<f64>().is_ok()
        || ["am", "pm", "true", "false", "#n/a"].contains(&word.as_str())
        || (!label.is_empty() && label.chars().all(is_numeric));
    format!("{}{label}", if is_misread { "'" } else { "" })
}
