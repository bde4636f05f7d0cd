//! Linear recurrences, by the method of Berlekamp and Massey.

use super::{Ring, poly::Poly};

/// The monic minimal polynomial of a sequence over a field, from at least twice as many terms as
/// its degree.
pub(crate) fn minimal_polynomial<R: Ring>(field: &R, terms: &[R::Element]) -> Poly<R> {
    common_minimal_polynomial(field, terms).expect("this is a field")
}

/// The same over a product of fields, unless some step goes differently in two of them.
pub(crate) fn common_minimal_polynomial<R: Ring>(
    field: &R,
    terms: &[R::Element],
) -> Option<Poly<R>> {
    let mut current = vec![field.one()];
    // The polynomial before the degree last rose, how many terms it fitted, and minus the inverse
    // of its error on the next. Terms are counted from 1.
    let mut previous = vec![field.one()];
    let mut fitted = 0;
    let mut factor = field.integer(-1);
    for count in 1..=terms.len() {
        let error = field.dot(&current, &terms[count - current.len()..]);
        if field.is_zero(&error) {
            continue;
        }
        let c = field.mul(&error, &factor);
        let reach = previous.len() + count - fitted;
        if reach <= current.len() {
            let shift = current.len() - reach;
            field.add_multiple(&mut current[shift..], &c, &previous);
        } else {
            let mut next = Vec::with_capacity(reach);
            next.resize(reach - current.len(), field.zero());
            next.extend_from_slice(&current);
            field.add_multiple(&mut next, &c, &previous);
            previous = std::mem::replace(&mut current, next);
            fitted = count;
            factor = field.neg(&field.inverse(&error)?);
        }
    }
    Some(current)
}
