//! Lists, polynomials and paragraphs for a terminal.

use std::fmt::{self, Formatter};

const WIDTH: usize = 88;

pub(super) fn counted(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

pub(super) fn list(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(separator)
}

/// The polynomial with these coefficients, which come constant term first.
pub(super) fn polynomial(coefficients: &[impl ToString], variable: &str) -> String {
    let mut terms = Vec::new();
    for (exponent, coefficient) in coefficients.iter().enumerate().rev() {
        let power = match exponent {
            1 => variable.to_owned(),
            _ => format!("{variable}^{exponent}"),
        };
        match (coefficient.to_string().as_str(), exponent) {
            ("0", _) => {}
            (constant, 0) => terms.push(constant.to_owned()),
            ("1", _) => terms.push(power),
            ("-1", _) => terms.push(format!("-{power}")),
            (factor, _) => terms.push(format!("{factor}*{power}")),
        }
    }
    if terms.is_empty() {
        return "0".to_owned();
    }
    terms.join(" + ").replace("+ -", "- ")
}

pub(super) fn paragraph(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    writeln!(f)?;
    wrapped(f, "", text)
}

/// Writes `text` after `lead`, with further lines indented to match.
pub(super) fn wrapped(f: &mut Formatter<'_>, lead: &str, text: &str) -> fmt::Result {
    let mut line = lead.to_owned();
    for word in text.split(' ') {
        if line.len() > lead.len() && line.len() + word.len() > WIDTH {
            writeln!(f, "{}", line.trim_end())?;
            line = " ".repeat(lead.len());
        }
        line = line + word + " ";
    }
    writeln!(f, "{}", line.trim_end())
}
