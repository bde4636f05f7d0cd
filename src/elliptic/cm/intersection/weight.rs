//! What one trace adds to an intersection number: a product of local weights.

use super::symbols::{ramifies, valuation};
use crate::arithmetic::algebra::integers::{is_discriminant, legendre};

/// Two endomorphisms x and y of trace zero, with x^2 = `d[0]`, y^2 = `d[1]` and xy + yx = 2t.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) d: [i64; 2],
    pub(super) t: i64,
}

impl Pair {
    /// The prime l at which the pair lives on a supersingular curve, with twice the length that
    /// it adds there. `primes` are those of N. There is no l if the algebra ramifies at several.
    pub(super) fn twice_length(self, primes: &[i64], p: i64) -> Option<(i64, i64)> {
        let n = self.n();
        let mut ramified = primes.iter().filter(|&&q| ramifies(self.d[0], -n, q));
        let (Some(&l), None) = (ramified.next(), ramified.next()) else {
            return None;
        };
        let others = primes.iter().filter(|&&q| q != l);
        let orders: i64 = others.map(|&q| self.optimal(q, Form::orders)).product();
        // At p, the length on the regular model of X is one less than that on the j-line.
        let twice = self.optimal(l, Form::twice_length) - if l == p { 2 } else { 0 };
        Some((l, orders * twice))
    }

    fn n(self) -> i64 {
        (self.d[0] * self.d[1] - self.t * self.t) / 4
    }

    /// The part of `weight` where neither order extends to a larger one at q, by inclusion and
    /// exclusion.
    fn optimal(self, q: i64, weight: fn(Form) -> i64) -> i64 {
        let of = |pair: Option<Self>| pair.map_or(0, |pair| weight(pair.form(q)));
        let [first, second] = [0, 1].map(|side| self.divided(side, q));
        let both = first.and_then(|pair| pair.divided(1, q));
        of(Some(self)) - of(first) - of(second) + of(both)
    }

    /// The pair with x/q or y/q, if that still generates an order.
    fn divided(mut self, side: usize, q: i64) -> Option<Self> {
        self.d[side] = larger_order(self.d[side], q)?;
        self.t = (self.t % q == 0).then_some(self.t / q)?;
        ((self.d[0] * self.d[1] - self.t) % 2 == 0).then_some(self)
    }

    fn form(self, q: i64) -> Form {
        let [d1, d2] = self.d;
        let of_sum = d1 + 2 * self.t.abs() + d2;
        let [x, y, sum] = [d1, d2, of_sum].map(|d| invariant(d, q));
        let (least, symbol) = x.min(y).min(sum);
        let (v, _) = valuation(self.n(), q);
        let a = least.min(v / 2);
        Form {
            q,
            a,
            b: v - a,
            split: symbol == 1,
        }
    }
}

/// The discriminant of the order that holds that of `d` with index q, if there is one.
fn larger_order(d: i64, q: i64) -> Option<i64> {
    (d % q == 0 && d / q % q == 0 && is_discriminant(d / q / q)).then(|| d / q / q)
}

/// The Gross-Keating invariant of the order of discriminant `d` at q, and the symbol of its field.
fn invariant(d: i64, q: i64) -> (u32, i32) {
    match larger_order(d, q) {
        Some(larger) => {
            let (a, symbol) = invariant(larger, q);
            (a + 2, symbol)
        }
        None => {
            let symbol = legendre(d, q);
            (u32::from(symbol == 0), symbol)
        }
    }
}

/// The lattice of 1, x and y at q. Its invariants (0, a, b) are those of Gross and Keating,
/// *On the intersection of modular correspondences*.
#[derive(Clone, Copy)]
struct Form {
    q: i64,
    a: u32,
    b: u32,
    /// Whether q splits in the field of an element with invariant a.
    split: bool,
}

impl Form {
    /// Where the algebra splits at q: the number of maximal orders that hold the lattice.
    fn orders(self) -> i64 {
        let last = if self.split { self.b - self.a + 1 } else { 1 };
        self.sum(|_| 2, last)
    }

    /// Where it ramifies: twice the length of the locus to which both endomorphisms lift.
    fn twice_length(self) -> i64 {
        self.sum(|i| 2 * (self.a + self.b - 4 * i), self.b - self.a + 1)
    }

    /// The sum of `coefficient(i)` q^i over i < a/2, and of `last` q^(a/2) if a is even.
    fn sum(self, coefficient: impl Fn(u32) -> u32, last: u32) -> i64 {
        let coefficient = |i| if 2 * i < self.a { coefficient(i) } else { last };
        let terms = (0..=self.a / 2).map(|i| i64::from(coefficient(i)) * self.q.pow(i));
        terms.sum()
    }
}
