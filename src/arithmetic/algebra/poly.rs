//! Polynomials over a ring: coefficients from the constant term up, with no leading zero.

use super::Ring;

/// A polynomial over `R`.
pub(crate) type Poly<R> = Vec<<R as Ring>::Element>;

/// Drops leading zeros.
pub(crate) fn trim<R: Ring>(ring: &R, mut f: Poly<R>) -> Poly<R> {
    while f.last().is_some_and(|c| ring.is_zero(c)) {
        f.pop();
    }
    f
}

pub(crate) fn add<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> Poly<R> {
    let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
    let mut sum = long.to_vec();
    for (a, b) in sum.iter_mut().zip(short) {
        *a = ring.add(a, b);
    }
    trim(ring, sum)
}

pub(crate) fn sub<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> Poly<R> {
    let mut difference = Vec::with_capacity(f.len().max(g.len()));
    difference.extend_from_slice(f);
    difference.resize(f.len().max(g.len()), ring.zero());
    for (a, b) in difference.iter_mut().zip(g) {
        *a = ring.sub(a, b);
    }
    trim(ring, difference)
}

/// The product with a constant.
pub(crate) fn scale<R: Ring>(ring: &R, f: &[R::Element], c: &R::Element) -> Poly<R> {
    trim(ring, ring.multiple(c, f))
}

pub(crate) fn mul<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> Poly<R> {
    match (f, g) {
        ([], _) | (_, []) => Vec::new(),
        ([c], other) | (other, [c]) => scale(ring, other, c),
        _ => trim(ring, ring.product(f, g, 0..f.len() + g.len() - 1)),
    }
}

/// The monic multiple of a polynomial over a field, or zero.
pub(crate) fn monic<R: Ring>(field: &R, f: &[R::Element]) -> Poly<R> {
    let inverse = f.last().and_then(|c| field.inverse(c));
    inverse.map_or_else(Vec::new, |inverse| scale(field, f, &inverse))
}

pub(crate) fn derivative<R: Ring>(ring: &R, f: &[R::Element]) -> Poly<R> {
    let terms = f.iter().zip(0..).skip(1);
    trim(ring, terms.map(|(c, i)| ring.times(c, i)).collect())
}

pub(crate) fn evaluate<R: Ring>(ring: &R, f: &[R::Element], x: &R::Element) -> R::Element {
    let horner = |value, c| ring.add(&ring.mul(&value, x), c);
    f.iter().rev().fold(ring.zero(), horner)
}

/// The monic polynomial whose roots are `c` times those of the monic `f`.
pub(crate) fn scale_roots<R: Ring>(ring: &R, f: &[R::Element], c: &R::Element) -> Poly<R> {
    let powers = ring.powers(c, f.len());
    let terms = f.iter().zip(powers.iter().rev());
    terms.map(|(a, power)| ring.mul(a, power)).collect()
}

/// f(g).
pub(crate) fn compose<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> Poly<R> {
    let horner = |value: Poly<R>, c| add(ring, &mul(ring, &value, g), std::slice::from_ref(c));
    f.iter().rev().fold(Vec::new(), horner)
}

/// Combines neighbours until one is left, so that the operands of each step are alike in size.
pub(crate) fn balanced<T>(mut items: Vec<T>, combine: impl Fn(T, T) -> T) -> Option<T> {
    while items.len() > 1 {
        let mut rest = items.into_iter();
        let pair = || {
            let first = rest.next()?;
            Some(match rest.next() {
                Some(second) => combine(first, second),
                None => first,
            })
        };
        items = std::iter::from_fn(pair).collect();
    }
    items.pop()
}

/// The product of some polynomials.
pub(crate) fn product<R: Ring>(ring: &R, factors: impl IntoIterator<Item = Poly<R>>) -> Poly<R> {
    let product = balanced(Vec::from_iter(factors), |f, g| mul(ring, &f, &g));
    product.unwrap_or_else(|| vec![ring.one()])
}

/// The monic polynomial with these roots.
pub(crate) fn from_roots<'a, R: Ring<Element: 'a>>(
    ring: &R,
    roots: impl IntoIterator<Item = &'a R::Element>,
) -> Poly<R> {
    product(
        ring,
        roots
            .into_iter()
            .map(|root| vec![ring.neg(root), ring.one()]),
    )
}

/// The sums of the k-th powers of the roots of the monic `f`, for k up to `most`, by Newton's
/// identities.
pub(crate) fn power_sums<R: Ring>(ring: &R, f: &[R::Element], most: usize) -> Vec<R::Element> {
    let n = f.len() - 1;
    let mut sums = vec![ring.integer(n as i64)];
    for k in 1..=most {
        let earlier = n.min(k - 1);
        let sum = ring.dot(&f[n - earlier..n], &sums[k - earlier..]);
        let own = n
            .checked_sub(k)
            .map_or(ring.zero(), |i| ring.times(&f[i], k as i64));
        sums.push(ring.neg(&ring.add(&sum, &own)));
    }
    sums
}

/// The first `length` terms of the power series f/g, by Newton's method. `g[0]` is a unit.
pub(crate) fn series_quotient<R: Ring>(
    ring: &R,
    f: &[R::Element],
    g: &[R::Element],
    length: usize,
) -> Vec<R::Element> {
    let mut inverse = vec![ring.inverse(&g[0]).expect("the constant term is a unit")];
    while inverse.len() < length {
        let known = inverse.len();
        let next = length.min(2 * inverse.len());
        let error = ring.product(g, &inverse, known..next);
        let correction = ring.product(&error, &inverse, 0..next - known);
        inverse.extend(correction.iter().map(|c| ring.neg(c)));
    }
    ring.product(f, &inverse, 0..length)
}

pub(crate) fn reversed<T: Clone>(f: &[T]) -> Vec<T> {
    f.iter().rev().cloned().collect()
}
