//! The levels and fields for which pearls are computed.

use crate::{Error, Level, Result, arithmetic::finite::Fp};

/// The largest level. The division polynomial has degree (p^2 - 1)/2.
const MAX_P: u32 = 211;

/// The largest n^2 p^3, over a field of degree n. It takes up to 1.5 times as many bytes.
const MAX_SIZE: u64 = 300_000_000;

/// F_l, if points of this level can be reduced mod `l`.
pub(crate) fn check_l(level: &Level, l: u64) -> Result<Fp> {
    let p = level.p();
    let other = if level.p() == 13 { 7 } else { 13 };
    let example = format!("take, for example, p = {} and l = {other}", p.min(101));
    if p > MAX_P {
        return Err(Error::PastLimit(format!(
            "p = {p} is past the limit of {MAX_P} for pearls; {example}"
        )));
    }
    if l == u64::from(p) {
        return Err(Error::BadInput(format!(
            "l = p = {p}, where X has bad reduction: l must differ from p; {example}"
        )));
    }
    Fp::checked(l)
}

/// Refuses a field of degree n that is too large for this level.
pub(super) fn check_degree(level: &Level, n: usize) -> Result<()> {
    let most = (MAX_SIZE / u64::from(level.p()).pow(3)).isqrt();
    if n as u64 > most {
        return Err(Error::PastLimit(format!(
            "the curve lies over a field of degree {n}, past the limit of {most} for p = {}",
            level.p()
        )));
    }
    Ok(())
}
