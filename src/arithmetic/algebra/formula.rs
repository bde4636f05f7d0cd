//! Polynomials as PARI and Sage write them.

/// Writes a polynomial from its written coefficients, which come constant term first.
pub(crate) fn write_polynomial(coefficients: Vec<String>, variable: &str) -> String {
    let mut text = String::new();
    for (i, c) in coefficients
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, c)| *c != "0")
    {
        let power = match i {
            0 => String::new(),
            1 => variable.to_owned(),
            _ => format!("{variable}^{i}"),
        };
        let term = match c.as_str() {
            _ if i == 0 => c.clone(),
            "1" => power,
            "-1" => format!("-{power}"),
            _ if c.contains(' ') => format!("({c})*{power}"),
            _ => format!("{c}*{power}"),
        };
        match term.strip_prefix('-') {
            _ if text.is_empty() => text = term,
            Some(rest) => text.extend([" - ", rest]),
            None => text.extend([" + ", &term]),
        }
    }
    if text.is_empty() { "0".into() } else { text }
}

/// Writes a polynomial over F_l, such as an element of a finite field.
pub(crate) fn write_residues(coefficients: &[u32], variable: &str) -> String {
    write_polynomial(coefficients.iter().map(u32::to_string).collect(), variable)
}
