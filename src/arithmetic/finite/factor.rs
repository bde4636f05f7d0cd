//! Roots and factors of polynomials over a finite field.

use dashu_int::UBig;

use super::{Finite, Fp, FrobeniusPower};
use crate::{
    arithmetic::algebra::{
        Quotient, Ring, Seeded, euclid, integers,
        poly::{self, Poly},
    },
    progress,
};

/// Whether a monic polynomial is irreducible.
pub(crate) fn is_irreducible<R: Finite>(field: &R, f: &[R::Element]) -> bool {
    f.len() > 1 && is_field(&Quotient::new(field.clone(), f.to_vec()), 1)
}

/// Ben-Or's test, which most reducible moduli fail early. The degree of each factor of the
/// modulus is known to be a multiple of `step`.
pub(crate) fn is_field<R: Finite>(ring: &Quotient<R>, step: usize) -> bool {
    let size = ring.base().size().pow(step);
    let x = ring.generator();
    let mut power = ring.generator();
    (0..ring.degree() / (2 * step)).all(|_| {
        power = ring.big_pow(&power, &size);
        euclid::gcd(ring.base(), ring.modulus(), &ring.sub(&power, &x)).len() == 1
    })
}

/// An extension of the given degree, the same on every call.
pub(crate) fn extension<R: Finite>(field: &R, degree: usize) -> Quotient<R> {
    if degree == 1 {
        return Quotient::trivial(field.clone());
    }
    let mut seeded = Seeded::default();
    loop {
        let mut f: Poly<R> = (0..degree).map(|_| field.random(&mut seeded)).collect();
        f.push(field.one());
        if is_irreducible(field, &f) {
            return Quotient::new(field.clone(), f);
        }
    }
}

/// The distinct monic irreducible factors of a polynomial that is not zero, by degree and then
/// by coefficients.
pub(crate) fn irreducible_factors<R: Finite>(field: &R, f: &[R::Element]) -> Vec<Poly<R>> {
    factors_up_to(field, f, usize::MAX)
}

/// One irreducible factor of a monic polynomial with no repeated root, and a large one by
/// preference. This is quick if the degree of each factor is a multiple of `step`.
pub(crate) fn large_factor(field: Fp, f: &[u32], step: usize) -> Option<Vec<u32>> {
    if step < 8 || f.len() <= step {
        return irreducible_factors(&field, f).pop();
    }
    let ring = Quotient::new(field, f.to_vec());
    let frobenius = FrobeniusPower::new(&ring, step);
    let fixed_part =
        |g: &[u32], power: &[u32]| euclid::gcd(&field, g, &poly::sub(&field, power, &[0, 1]));
    let mut power = frobenius.x.clone();
    let mut degree = step;
    let mut rest = f.to_vec();
    while let part = fixed_part(&rest, &power)
        && part.len() < rest.len()
    {
        [rest, _] = euclid::div_rem(&field, &rest, &part);
        power = frobenius.apply(&power);
        degree += step;
    }

    // Each factor of the rest has this degree, unless its roots lie in a smaller field.
    let ring = Quotient::new(field, rest.clone());
    for (prime, _) in integers::factor(step as u64) {
        let smaller = FrobeniusPower::new(&ring, degree / prime as usize);
        if fixed_part(&rest, &smaller.x).len() > 1 {
            return irreducible_factors(&field, &rest).pop();
        }
    }
    let mut seeded = Seeded::default();
    while rest.len() > degree + 1 {
        let ring = Quotient::new(field, rest.clone());
        if let Some(parts) = split_equal_degrees(&ring, degree, &mut seeded) {
            rest = parts.into_iter().min_by_key(Vec::len).unwrap_or(rest);
        }
    }
    Some(rest)
}

/// The distinct roots of a polynomial that is not zero, in increasing order.
pub(crate) fn roots<R: Finite>(field: &R, f: &[R::Element]) -> Vec<R::Element> {
    let factors = factors_up_to(field, f, 1);
    let mut roots: Vec<_> = factors.iter().map(|g| field.neg(&g[0])).collect();
    roots.sort();
    roots
}

/// The lesser square root in odd characteristic, by the method of Tonelli and Shanks.
pub(crate) fn sqrt<R: Finite>(field: &R, a: &R::Element) -> Option<R::Element> {
    if field.is_zero(a) {
        return Some(field.zero());
    }
    let order = field.size() - UBig::ONE;
    let twos = order.trailing_zeros()?;
    let odd = order >> twos;
    let log_order = |x: &R::Element| {
        let squares = std::iter::successors(Some(x.clone()), |x| Some(field.square(x)));
        squares.take_while(|x| *x != field.one()).count()
    };
    let half = field.big_pow(a, &(&odd >> 1));
    let mut root = field.mul(&half, a);
    let mut error = field.mul(&half, &root);
    if log_order(&error) == twos {
        return None;
    }
    let mut seeded = Seeded::default();
    let mut generator = None;
    while error != field.one() {
        let generator = generator.get_or_insert_with(|| {
            let candidates = std::iter::repeat_with(|| field.random(&mut seeded));
            let mut powers = candidates.map(|x| field.big_pow(&x, &odd));
            let found = powers.find(|x| !field.is_zero(x) && log_order(x) == twos);
            found.expect("half of all units are not squares")
        });
        let steps = log_order(&error) + 1..twos;
        let correction = steps.fold(generator.clone(), |x, _| field.square(&x));
        root = field.mul(&root, &correction);
        error = field.mul(&error, &field.square(&correction));
    }
    Some(field.neg(&root).min(root))
}

/// A root in `extension` of a monic irreducible `f` over its base, whose degree divides that of
/// the extension.
///
/// It splits by the traces of multiples of x. These lie in the base, so the exponent stays short.
pub(crate) fn root_in<R: Finite>(extension: &Quotient<R>, f: &[R::Element]) -> Poly<R> {
    let base = extension.base();
    let q = extension.base().size();
    let small = Quotient::new(base.clone(), f.to_vec());
    assert!(extension.degree().is_multiple_of(small.degree()));
    let next = |x: &Poly<R>| Some(small.big_pow(x, &q));
    let conjugates: Vec<_> = std::iter::successors(Some(small.generator()), next)
        .take(small.degree())
        .collect();
    let lift = |g: &[R::Element]| g.iter().map(|c| extension.constant(c)).collect::<Vec<_>>();

    let mut factor = lift(f);
    let mut seeded = Seeded::default();
    while factor.len() > 2 {
        let mut c = extension.random(&mut seeded);
        let mut trace = vec![extension.zero(); small.degree()];
        // Without a shift, roots whose ratios are squares in the base would never part.
        trace[0] = extension.constant(&base.random(&mut seeded));
        for conjugate in conjugates.iter().cycle().take(extension.degree()) {
            extension.add_multiple(&mut trace, &c, &lift(conjugate));
            c = extension.big_pow(&c, &q);
        }
        let ring = Quotient::new(extension.clone(), factor.clone());
        if let Some(parts) = split(&ring, &ring.reduce(trace), &q) {
            factor = parts.into_iter().min_by_key(Vec::len).unwrap_or(factor);
        }
    }
    extension.neg(&factor[0])
}

/// Splits the modulus by the values of `a`, which lie in a field of this size: by whether they
/// are squares, or in characteristic 2 by their traces.
fn split<R: Finite>(ring: &Quotient<R>, a: &Poly<R>, size: &UBig) -> Option<[Poly<R>; 2]> {
    let character = match ring.characteristic() {
        2 => ring.binary_trace(a, size.trailing_zeros()?),
        _ => ring.big_pow(a, &(size >> 1)),
    };
    let field = ring.base();
    let f = ring.modulus();
    let part = euclid::gcd(field, f, &ring.sub(&character, &ring.one()));
    let [rest, _] = euclid::div_rem(field, f, &part);
    (part.len() > 1 && rest.len() > 1).then_some([part, rest])
}

/// Tries to split a modulus whose factors all have this degree.
fn split_equal_degrees<R: Finite>(
    ring: &Quotient<R>,
    degree: usize,
    seeded: &mut Seeded,
) -> Option<[Poly<R>; 2]> {
    let a = ring.random(seeded);
    let base = ring.base();
    if degree < 8 || ring.characteristic() == 2 || base.dimension() > 1 {
        return split(ring, &a, &base.size().pow(degree));
    }
    // An element is a square exactly when its norm is.
    let (_, norm) = FrobeniusPower::with_norm(ring, degree, &a);
    split(ring, &norm, &base.size())
}

/// The method of Cantor and Zassenhaus, for the factors of degree at most `most`.
fn factors_up_to<R: Finite>(field: &R, f: &[R::Element], most: usize) -> Vec<Poly<R>> {
    let mut rest = poly::monic(field, f);
    let mut factors = Vec::new();
    let x = vec![field.zero(), field.one()];
    let mut power = x.clone();
    let mut seeded = Seeded::default();
    for degree in 1..=most {
        progress::checkpoint();
        if rest.len() <= 2 * degree {
            factors.extend((rest.len() > 1).then_some(rest));
            break;
        }
        let ring = Quotient::new(field.clone(), rest.clone());
        power = ring.big_pow(&ring.reduce(power), &field.size());
        let part = euclid::gcd(field, &rest, &poly::sub(field, &power, &x));
        let mut repeated = part.clone();
        while repeated.len() > 1 {
            [rest, _] = euclid::div_rem(field, &rest, &repeated);
            repeated = euclid::gcd(field, &rest, &repeated);
        }
        let mut pending = vec![part];
        while let Some(g) = pending.pop() {
            if g.len() > degree + 1 {
                let ring = Quotient::new(field.clone(), g.clone());
                let parts = split_equal_degrees(&ring, degree, &mut seeded);
                pending.extend(parts.map_or(vec![g], Vec::from));
            } else if g.len() > 1 {
                factors.push(g);
            }
        }
    }
    factors.sort_by(|f, g| (f.len(), f).cmp(&(g.len(), g)));
    factors
}

/// How often the monic `g` divides `f`, which is not zero.
pub(crate) fn multiplicity<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> usize {
    let divided = |f: &Poly<R>| {
        let [quotient, remainder] = euclid::div_rem(ring, f, g);
        remainder.is_empty().then_some(quotient)
    };
    std::iter::successors(Some(f.to_vec()), divided).count() - 1
}
