//! The zeta function as text and JSON.

use serde::Serialize;

use crate::{
    arithmetic::algebra::formula::write_polynomial,
    modular::count::Zeta,
    question::{intersect::output::plain, shared::abbreviate::brief},
};

#[derive(Serialize)]
struct ZetaAnswer<'a> {
    p: u64,
    l: u64,
    genus: usize,
    polynomial: Vec<String>,
    jacobian: String,
    factors: Vec<(u64, u64)>,
    cofactor: String,
    counts: &'a [u64],
    basis: &'static str,
}

pub(crate) fn text(zeta: &Zeta, full: bool) -> String {
    let Zeta { p, l, .. } = zeta;
    let jacobian = zeta.jacobian().to_string();
    let (factors, cofactor) = zeta.factors();
    let factored = if cofactor.is_one() {
        plain(&factors)
    } else {
        let digits = cofactor.to_string().len();
        format!("{} * ({digits} digits, not factored)", plain(&factors))
    };
    let polynomial = write_polynomial(coefficients(zeta), "T");
    [
        format!("X_ns^+({p}) has genus {}", zeta.genus()),
        format!("#J(F_{l}) = {jacobian}"),
        format!("factors: {factored}"),
        format!("L(T) = {}", brief(polynomial, full)),
        "rests on: an exact computation of Hecke traces, with no certificate".into(),
        format!(
            "confirmed: it gives the number of points over F_{l}^k for k up to {}",
            zeta.counts.len()
        ),
    ]
    .join("\n")
}

pub(crate) fn json(zeta: &Zeta) -> String {
    let (factors, cofactor) = zeta.factors();
    let answer = ZetaAnswer {
        p: zeta.p,
        l: zeta.l,
        genus: zeta.genus(),
        polynomial: coefficients(zeta),
        jacobian: zeta.jacobian().to_string(),
        factors,
        cofactor: cofactor.to_string(),
        counts: &zeta.counts,
        basis: "computation",
    };
    serde_json::to_string(&answer).expect("every key is a string")
}

fn coefficients(zeta: &Zeta) -> Vec<String> {
    zeta.polynomial.iter().map(ToString::to_string).collect()
}
