//! The checker's limits on a fibre, tested before any work is spent on its certificate.

use necklace_check::limits::{MAX_FIBRE_L, MAX_L, MAX_P, max_field_degree};

use crate::{
    Error, Level, Pearls, Result,
    algebra::{Ring, integers::order_up_to_sign},
    curve::trace,
    finite::Finite,
};

pub(crate) fn require_certifiable(level: &Level, pearls: &Pearls) -> Result<()> {
    let past = |what: String, limit: usize| {
        Err(Error::PastLimit(format!(
            "{what} is past the limit of {limit} for the certificate of a fibre"
        )))
    };
    let p = level.p();
    let l = pearls.l();
    let q = pearls.curve().ring().size();
    if p > MAX_P {
        return past(format!("p = {p}"), MAX_P as usize);
    }
    if l > MAX_FIBRE_L {
        return past(format!("l = {l}"), MAX_FIBRE_L as usize);
    }
    let Some(q) = u32::try_from(&q).ok().filter(|&q| q <= MAX_L) else {
        return past(format!("q = {q}"), MAX_L as usize);
    };
    let degree = torsion_degree(level, pearls, q);
    let limit = max_field_degree(p, l);
    if degree > limit {
        let what = format!("the degree {degree} of the field of the {p}-torsion");
        return past(what, limit);
    }
    Ok(())
}

/// The degree over F_l of the abscissae of the p-torsion. The Frobenius of the isogeny field is a
/// scalar there, so it is half its own trace, which a recurrence gives.
fn torsion_degree(level: &Level, pearls: &Pearls, q: u32) -> usize {
    let field = level.prime_field();
    let t = field.integer(trace(pearls.curve()));
    let q = field.integer(q.into());
    let degree = pearls.field().degree();
    let mut traces = [2, t];
    for _ in 0..degree / pearls.curve().ring().degree() {
        let [last, this] = traces;
        let next = field.sub(&field.mul(&t, &this), &field.mul(&q, &last));
        traces = [this, next];
    }
    let scalar = field.divided_by(&traces[0], 2);
    degree * order_up_to_sign(scalar.into(), level.p()) as usize
}
