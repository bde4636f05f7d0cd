//! What all commutative rings have in common.

use std::{fmt::Debug, ops::Range};

use dashu_int::{UBig, ops::BitTest};

use crate::progress;

/// A commutative ring, as an object that does the arithmetic of its elements.
///
/// A ring supplies six operations. It replaces any other only to be faster, above all those on
/// slices, which are the inner loops of polynomial arithmetic.
pub(crate) trait Ring: Clone + Debug + Eq + Send + Sync {
    type Element: Clone + Debug + Eq + Send + Sync;

    /// Past this length, products of polynomials are fast enough to be worth dividing with.
    const LONG: usize = usize::MAX;

    fn integer(&self, n: i64) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The inverse of a unit, and `None` for anything else.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;

    fn zero(&self) -> Self::Element {
        self.integer(0)
    }

    fn one(&self) -> Self::Element {
        self.integer(1)
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    fn times(&self, a: &Self::Element, n: i64) -> Self::Element {
        self.mul(a, &self.integer(n))
    }

    /// a/n, for an integer that is a unit.
    fn divided_by(&self, a: &Self::Element, n: i64) -> Self::Element {
        self.div(a, &self.integer(n)).expect("n is a unit")
    }

    fn square(&self, a: &Self::Element) -> Self::Element {
        self.mul(a, a)
    }

    /// A sum of terms, each an integer times one or more factors.
    fn terms(&self, terms: &[(i64, &[&Self::Element])]) -> Self::Element {
        let live = terms
            .iter()
            .filter(|(_, factors)| !factors.iter().any(|x| self.is_zero(x)));
        live.fold(self.zero(), |sum, &(n, factors)| {
            let first = self.times(factors[0], n);
            self.add(
                &sum,
                &factors[1..].iter().fold(first, |x, y| self.mul(&x, y)),
            )
        })
    }

    /// a/b, if b is a unit.
    fn div(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        Some(self.mul(a, &self.inverse(b)?))
    }

    fn pow(&self, a: &Self::Element, exponent: u64) -> Self::Element {
        self.big_pow(a, &exponent.into())
    }

    fn big_pow(&self, a: &Self::Element, exponent: &UBig) -> Self::Element {
        let Some(top) = exponent.bit_len().checked_sub(1) else {
            return self.one();
        };
        (0..top).rev().fold(a.clone(), |power, bit| {
            if bit % 256 == 255 {
                progress::checkpoint();
            }
            let square = self.square(&power);
            if exponent.bit(bit) {
                self.mul(&square, a)
            } else {
                square
            }
        })
    }

    /// 1, a, ..., a^(count - 1).
    fn powers(&self, a: &Self::Element, count: usize) -> Vec<Self::Element> {
        let mut powers = vec![self.one()];
        for i in 1..count {
            powers.push(self.mul(&powers[i - 1], a));
        }
        powers.truncate(count);
        powers
    }

    /// The inverses of units, for the price of one inversion and three products each.
    fn inverses(&self, units: &[Self::Element]) -> Option<Vec<Self::Element>> {
        let mut partial = vec![self.one()];
        for (i, unit) in units.iter().enumerate() {
            partial.push(self.mul(&partial[i], unit));
        }
        let mut inverse = self.inverse(&partial.pop()?)?;
        for (slot, unit) in partial.iter_mut().zip(units).rev() {
            *slot = self.mul(slot, &inverse);
            inverse = self.mul(&inverse, unit);
        }
        Some(partial)
    }

    /// The sum of `a[i] b[i]` over the shorter slice.
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let products = a.iter().zip(b).map(|(a, b)| self.mul(a, b));
        products.fold(self.zero(), |sum, product| self.add(&sum, &product))
    }

    /// Each `c b[i]`.
    fn multiple(&self, c: &Self::Element, b: &[Self::Element]) -> Vec<Self::Element> {
        b.iter().map(|b| self.mul(c, b)).collect()
    }

    /// Adds `c b[i]` to `a[i]` over the shorter slice.
    fn add_multiple(&self, a: &mut [Self::Element], c: &Self::Element, b: &[Self::Element]) {
        for (a, b) in a.iter_mut().zip(b) {
            *a = self.add(a, &self.mul(c, b));
        }
    }

    /// Adds to `sum` the coefficients of ab from degree `start` up. The polynomial a is given by
    /// the degrees and coefficients of its `terms`.
    fn add_sparse_product(
        &self,
        sum: &mut [Self::Element],
        terms: &[(usize, Self::Element)],
        b: &[Self::Element],
        start: usize,
    ) {
        term_by_term(self, sum, terms, b, start);
    }

    /// The coefficients of the polynomial ab whose degrees are in `range`, zeros included.
    fn product(
        &self,
        a: &[Self::Element],
        b: &[Self::Element],
        range: Range<usize>,
    ) -> Vec<Self::Element> {
        schoolbook(self, a, b, range)
    }
}

/// [`Ring::product`] by its definition.
pub(crate) fn schoolbook<R: Ring>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    range: Range<usize>,
) -> Vec<R::Element> {
    let coefficient = |k: usize| {
        let terms = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
        let products = terms.map(|i| ring.mul(&a[i], &b[k - i]));
        products
            .reduce(|sum, term| ring.add(&sum, &term))
            .unwrap_or_else(|| ring.zero())
    };
    range.map(coefficient).collect()
}

/// [`Ring::add_sparse_product`] by its definition.
pub(crate) fn term_by_term<R: Ring>(
    ring: &R,
    sum: &mut [R::Element],
    terms: &[(usize, R::Element)],
    b: &[R::Element],
    start: usize,
) {
    for (degree, c) in terms {
        let sum = sum.get_mut(degree.saturating_sub(start)..);
        if let Some((sum, b)) = sum.zip(b.get(start.saturating_sub(*degree)..)) {
            ring.add_multiple(sum, c, b);
        }
    }
}
