//! Conway polynomials, from their definition.

use std::{cell::RefCell, collections::HashMap, iter::successors};

use num_integer::Integer;

use super::{Finite, Fp, Fq, factor};
use crate::arithmetic::algebra::{
    Ring,
    integers::{self, primitive_root},
};

/// The Conway polynomial of degree n over F_l, constant term first: the least primitive one
/// whose root has, as its norm to each subfield, a root of the Conway polynomial there.
/// The field has fewer than 2^62 elements.
pub(crate) fn polynomial(l: u32, n: u32) -> Vec<u32> {
    thread_local!(static KNOWN: RefCell<HashMap<(u32, u32), Vec<u32>>> = RefCell::default());
    KNOWN
        .with_borrow(|known| known.get(&(l, n)).cloned())
        .unwrap_or_else(|| {
            let f = search(Fp::new(l), n);
            KNOWN.with_borrow_mut(|known| known.insert((l, n), f.clone()));
            f
        })
}

/// The field with l^n elements. For n > 1 its generator is a root of the Conway polynomial.
pub(crate) fn field(l: u32, n: u32) -> Fq {
    match n {
        1 => Fq::trivial(Fp::new(l)),
        _ => Fq::new(Fp::new(l), polynomial(l, n)),
    }
}

/// The same for q = l^n, which is known to be a prime power below 2^31.
pub(crate) fn field_of_size(q: u64) -> Fq {
    let (l, n) = crate::arithmetic::algebra::integers::prime_power(q).expect("q is a prime power");
    field(l as u32, n)
}

/// Whether the generator has order l^n - 1, which happens only in a field.
pub(super) fn is_primitive(ring: &Fq) -> bool {
    let units = u64::from(ring.characteristic()).pow(ring.degree() as u32) - 1;
    let is_one = |exponent| ring.pow(&ring.generator(), exponent) == ring.one();
    is_one(units)
        && !integers::factor(units)
            .iter()
            .any(|&(r, _)| is_one(units / r))
}

fn search(base: Fp, n: u32) -> Vec<u32> {
    let l = base.modulus();
    let units = |degree: u32| u64::from(l).pow(degree) - 1;
    let degrees = integers::factor(n.into())
        .into_iter()
        .map(|(r, _)| n / r as u32);
    let subfields = Vec::from_iter(degrees.map(|m| (m, polynomial(l, m))));

    // Polynomials are ordered by the elementary symmetric functions of their roots, read as
    // digits. The last is the norm to F_l.
    let symmetric = |f: Vec<u32>| {
        let signed = |(i, c): (u32, u32)| if (n - i) % 2 == 1 { base.neg(&c) } else { c };
        Vec::from_iter((0..).zip(f).map(signed))
    };
    let norm = primitive_root(l);
    let mut candidates = (0..l.pow(n - 1)).map(|index| {
        let digits = (0..n - 1).map(|i| index / l.pow(i) % l);
        Fq::new(
            base,
            symmetric([norm].into_iter().chain(digits).chain([1]).collect()),
        )
    });
    let norm_to = |ring: &Fq, m: u32| ring.pow(&ring.generator(), units(n) / units(m));

    // One polynomial in about `period` is compatible. Where few are, they are listed instead
    // (Heath and Loehr).
    let period = subfields.iter().fold(1, |lcm, &(m, _)| units(m).lcm(&lcm));
    if period / units(1) <= units(n) / period {
        let is_compatible = |ring: &Fq| {
            let mut values = subfields
                .iter()
                .map(|(m, g)| ring.evaluate(g, &norm_to(ring, *m)));
            values.all(|value| value.is_empty())
        };
        let found = candidates.find(|ring| is_compatible(ring) && is_primitive(ring));
        return found.expect("Conway polynomials exist").modulus().to_vec();
    }
    let field = candidates.find(is_primitive).expect("F_q^* is cyclic");
    // z^k is compatible when k is, modulo each order, one of these logarithms.
    let logarithms = Vec::from_iter(subfields.iter().map(|(m, g)| {
        let root = factor::root_in(&field, g);
        let step = norm_to(&field, *m);
        let powers = successors(Some(field.one()), |power| Some(field.mul(power, &step)));
        let first = powers.take_while(|power| *power != root).count() as u64;
        let conjugates = (0..*m).map(|i| first * u64::from(l).pow(i) % units(*m));
        (units(*m), Vec::from_iter(conjugates))
    }));
    let order = logarithms[0].0;
    let first = logarithms[0].1[0];
    let is_compatible = |k: &u64| {
        logarithms
            .iter()
            .all(|(order, all)| all.contains(&(k % order)))
    };
    let exponents = (first..units(n)).step_by(order as usize);
    exponents
        .filter(|k| is_compatible(k) && k.gcd(&units(n)) == 1)
        .map(|k| field.annihilator(&field.pow(&field.generator(), k), &field.one()))
        .min_by_key(|f| Vec::from_iter(symmetric(f.clone()).into_iter().rev()))
        .expect("Conway polynomials exist")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The values are from Lübeck's tables.
    #[test]
    fn both_methods_give_the_published_polynomials() {
        let quadratic = [2, 3, 5, 7, 11, 13, 47].map(|l| polynomial(l, 2)[..2].to_vec());
        assert_eq!(
            quadratic,
            [[1, 1], [2, 2], [2, 4], [3, 6], [2, 7], [2, 12], [5, 45]]
        );
        let exponents = |n| Vec::from_iter((0..n).filter(|&i| polynomial(2, n)[i as usize] == 1));
        assert_eq!(exponents(12), [0, 1, 3, 5, 6, 7]);
        assert_eq!(exponents(29), [0, 2]);
        assert_eq!(exponents(30), [0, 1, 2, 3, 5, 7, 11, 13, 16, 17]);
        assert_eq!(polynomial(3, 6), [2, 2, 1, 0, 2, 0, 1]);
        assert_eq!(polynomial(7, 4), [3, 4, 5, 0, 1]);
    }
}
