//! Division of polynomials, and Euclid's algorithm.

use super::{
    Ring,
    poly::{self, Poly, reversed, trim},
};

/// Replaces `f` by its remainder, and tells `step` each term of minus the quotient.
/// The leading coefficient of `g` is a unit.
fn divide<R: Ring>(
    ring: &R,
    f: &mut Poly<R>,
    g: &[R::Element],
    mut step: impl FnMut(usize, R::Element),
) {
    let (leading, lower) = g.split_last().expect("the divisor is not zero");
    let factor = ring.neg(&ring.inverse(leading).expect("its leading term is a unit"));
    while f.len() >= g.len() {
        let shift = f.len() - g.len();
        if let Some(top) = f.pop().filter(|top| !ring.is_zero(top)) {
            let c = ring.mul(&top, &factor);
            ring.add_multiple(&mut f[shift..], &c, lower);
            step(shift, c);
        }
    }
    *f = trim(ring, std::mem::take(f));
}

/// Quotient and remainder. The leading coefficient of `g` is a unit.
pub(crate) fn div_rem<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> [Poly<R>; 2] {
    let length = (f.len() + 1).saturating_sub(g.len());
    if length.min(g.len()) > R::LONG {
        let quotient = reversed(&poly::series_quotient(
            ring,
            &reversed(f),
            &reversed(g),
            length,
        ));
        let multiple = ring.product(&quotient, g, 0..g.len() - 1);
        return [
            trim(ring, quotient),
            poly::sub(ring, &f[..g.len() - 1], &multiple),
        ];
    }
    let mut quotient = vec![ring.zero(); length];
    let mut remainder = f.to_vec();
    divide(ring, &mut remainder, g, |i, c| quotient[i] = ring.neg(&c));
    [trim(ring, quotient), remainder]
}

/// Runs Euclid's algorithm on the first column, until its second entry has at most `stop`
/// coefficients. The other columns undergo the same row operations.
///
/// The quotients that lower a degree by d depend on the top 2d terms alone, so long polynomials
/// move in jumps (Knuth and Schönhage).
fn euclid<R: Ring, const N: usize>(field: &R, rows: &mut [[Poly<R>; N]; 2], stop: usize) {
    let half = rows[0][0].len().saturating_sub(stop).div_ceil(2);
    while rows[1][0].len() > stop {
        let [[f, firsts @ ..], [g, seconds @ ..]] = rows.each_mut().map(|row| &mut row[..]) else {
            unreachable!("there is a first column");
        };
        let degree = f.len().saturating_sub(1);
        let d = half.min(degree.saturating_sub(stop)).min(degree / 2);
        if d > R::LONG / 4 && g.len() < f.len() && g.len() > degree - d {
            let top = |h: &Poly<R>| h[degree - 2 * d..].to_vec();
            let mut jump = [
                [top(f), vec![field.one()], Vec::new()],
                [top(g), Vec::new(), vec![field.one()]],
            ];
            euclid(field, &mut jump, d);
            *rows = jump.map(|[_, u, v]| {
                std::array::from_fn(|i| {
                    poly::add(
                        field,
                        &poly::mul(field, &u, &rows[0][i]),
                        &poly::mul(field, &v, &rows[1][i]),
                    )
                })
            });
            continue;
        }
        divide(field, f, g, |shift, c| {
            for (first, second) in firsts.iter_mut().zip(&*seconds) {
                first.resize(first.len().max(shift + second.len()), field.zero());
                field.add_multiple(&mut first[shift..], &c, second);
            }
        });
        rows.swap(0, 1);
    }
}

/// The monic greatest common divisor, over a field.
pub(crate) fn gcd<R: Ring>(field: &R, f: &[R::Element], g: &[R::Element]) -> Poly<R> {
    let mut rows = [[f.to_vec()], [g.to_vec()]];
    euclid(field, &mut rows, 0);
    poly::monic(field, &rows[0][0])
}

/// The inverse of `f` modulo a polynomial of greater degree, over a field.
pub(super) fn inverse_mod<R: Ring>(
    field: &R,
    f: &[R::Element],
    modulus: &[R::Element],
) -> Option<Poly<R>> {
    // Each remainder is its cofactor times f.
    let mut rows = [
        [modulus.to_vec(), Vec::new()],
        [f.to_vec(), vec![field.one()]],
    ];
    euclid(field, &mut rows, 1);
    let [remainder, cofactor] = &rows[1];
    Some(poly::scale(
        field,
        cofactor,
        &field.inverse(remainder.first()?)?,
    ))
}

/// The product of the values of `g` at the roots of the monic `f`, over a field.
pub(crate) fn resultant<R: Ring>(field: &R, f: &[R::Element], g: &[R::Element]) -> R::Element {
    let mut f = f.to_vec();
    let mut g = g.to_vec();
    let mut result = field.one();
    while let Some(leading) = g.last() {
        let m = f.len() - 1;
        let n = g.len() - 1;
        divide(field, &mut f, &g, |_, _| ());
        let drop = m - f.len().saturating_sub(1);
        result = field.mul(&result, &field.pow(leading, drop as u64));
        if n == 0 {
            return result;
        }
        result = field.times(&result, if m * n % 2 == 1 { -1 } else { 1 });
        std::mem::swap(&mut f, &mut g);
    }
    field.zero()
}
