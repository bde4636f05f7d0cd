//! Single claims as phrases, which the summary and the long form share.

use super::layout::{counted, list};
use crate::format::*;

/// The classification, by whichever route it is claimed.
pub(super) fn classification(statement: &Statement) -> Option<&ClassificationClaim> {
    let by_necklaces = statement.classification_by_necklaces.as_ref();
    statement.classification.as_ref().or(by_necklaces)
}

/// How the classification is proved, if the statement has it.
pub(super) fn routes(statement: &Statement) -> &'static str {
    let by_forms = statement.classification.is_some();
    let by_necklaces = statement.classification_by_necklaces.is_some();
    match (by_forms, by_necklaces) {
        (true, true) => {
            "The sporadic collisions, and that there are no others, are proved twice: from ternary \
             forms, and from necklaces. The list of CM points and the families are proved once."
        }
        (true, false) => "The classification is proved from ternary forms.",
        (false, _) => "The classification is proved from necklaces.",
    }
}

pub(super) fn fibre(claim: &FibreClaim) -> String {
    let FibreClaim { p, q, .. } = claim;
    let mut field = format!("F_{q}");
    if claim.modulus.len() > 2 {
        field += &format!(" with {} = 0", polynomial(&claim.modulus, "z"));
    }
    let curve = list(claim.curve.iter().map(|a| polynomial(a, "z")));
    let j = polynomial(&claim.j, "z");
    let points = counted(claim.points as usize, "point");
    let mut text = format!("p = {p}, [{curve}] over {field}: {points} above j = {j}");
    if !claim.cm.is_empty() {
        text += &format!(
            "; CM {}",
            list(claim.cm.iter().map(|group| equation(group)))
        );
    }
    text
}

pub(super) fn rational_points(claim: &RationalPointsClaim) -> String {
    let RationalPointsClaim { p, least, most, .. } = claim;
    let coefficients = Vec::from_iter(claim.field.iter().map(|c| &c.0));
    let field = match coefficients.len() {
        2 => "Q".to_owned(),
        _ => format!("Q[x]/({})", polynomial(&coefficients, "x")),
    };
    let j = polynomial(&Vec::from_iter(claim.j.iter().map(|c| &c.0)), "x");
    let points = counted(*most as usize, "point");
    let number = if least == most {
        format!("exactly {points}")
    } else {
        format!("at least {least} and at most {points} (the bounds differ)")
    };
    format!("p = {p}, over {field}: {number} above j = {j}")
}

pub(super) fn meeting(claim: &MeetingClaim) -> String {
    let [first, second] = claim.points;
    let primes = match claim.primes.len() {
        0 => "at no l other than p".to_owned(),
        _ => format!(
            "at l = {} and no other l but perhaps p",
            list(claim.primes.iter())
        ),
    };
    format!("p = {}: {first} and {second} meet {primes}", claim.p)
}

/// Points with the same reduction, as in `-8 = -163`.
pub(super) fn equation(names: &[CmName]) -> String {
    Vec::from_iter(names.iter().map(CmName::to_string)).join(" = ")
}

/// The polynomial with these coefficients, which come constant term first.
fn polynomial(coefficients: &[impl ToString], variable: &str) -> String {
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

pub(super) fn point_list(&CountClaim { p, q, count }: &CountClaim) -> String {
    format!("p = {p}: the fibres over F_{q} and the cusps are all {count} points of X(F_{q})")
}
