//! Quotients of a polynomial ring: extension fields, and the algebras of torsion points.

use std::ops::Range;

use super::{
    Ring, euclid,
    poly::{self, Poly},
};

/// `R[z]/(modulus)` for a monic modulus. Its elements are the polynomials of lower degree.
/// Inverses need `R` to be a field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quotient<R: Ring> {
    base: R,
    /// Monic, of degree n > 0.
    modulus: Poly<R>,
    /// floor(z^(2n - 1)/modulus), which turns a division into two products.
    reciprocal: Poly<R>,
    /// The terms of reciprocal - z^(n - 1), and of z^n - modulus, if they are few.
    sparse: Option<[Terms<R>; 2]>,
}

/// The degrees and coefficients of the terms of a polynomial that are not zero.
type Terms<R> = Vec<(usize, <R as Ring>::Element)>;

/// With more terms than this, or than half its degree, a polynomial counts as dense.
const FEW_TERMS: usize = 24;

/// Up to this degree, long division is the fastest.
const SHORT: usize = 6;

/// So many polynomials of low degree are reduced faster together than one by one.
const MANY: usize = 32;

/// Up to this degree, a long sum of products is faster by degrees than by terms.
const BY_DEGREES: usize = 32;

impl<R: Ring> Quotient<R> {
    /// The modulus is monic and not constant.
    pub(crate) fn new(base: R, modulus: Poly<R>) -> Self {
        assert!(modulus.len() > 1 && modulus.last() == Some(&base.one()));
        let mut power = vec![base.zero(); 2 * modulus.len() - 3];
        power.push(base.one());
        let [reciprocal, _] = euclid::div_rem(&base, &power, &modulus);
        let terms = |f: &[R::Element]| {
            let terms = f.iter().cloned().enumerate();
            Vec::from_iter(terms.filter(|(_, c)| !base.is_zero(c)).take(FEW_TERMS + 1))
        };
        let n = modulus.len() - 1;
        let lower = poly::sub(&base, &[], &modulus[..n]);
        let sparse = [terms(&reciprocal[..n - 1]), terms(&lower)];
        Self {
            sparse: sparse
                .iter()
                .all(|terms| terms.len() <= FEW_TERMS.min(n / 2))
                .then_some(sparse),
            base,
            modulus,
            reciprocal,
        }
    }

    /// `R` itself, as `R[z]/(z)`.
    pub(crate) fn trivial(base: R) -> Self {
        let modulus = vec![base.zero(), base.one()];
        Self::new(base, modulus)
    }

    pub(crate) fn base(&self) -> &R {
        &self.base
    }

    pub(crate) fn modulus(&self) -> &[R::Element] {
        &self.modulus
    }

    /// The degree over the base.
    pub(crate) fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The class of z.
    pub(crate) fn generator(&self) -> Poly<R> {
        self.reduce(vec![self.base.zero(), self.base.one()])
    }

    pub(crate) fn constant(&self, c: &R::Element) -> Poly<R> {
        if self.base.is_zero(c) {
            Vec::new()
        } else {
            vec![c.clone()]
        }
    }

    /// The class of any polynomial.
    pub(crate) fn reduce(&self, mut f: Poly<R>) -> Poly<R> {
        let base = &self.base;
        let n = self.degree();
        if n <= SHORT {
            while f.len() > n
                && let Some(top) = f.pop()
            {
                let start = f.len() - n;
                base.add_multiple(&mut f[start..], &base.neg(&top), &self.modulus);
            }
        }
        while f.len() > n {
            let k = n.min(f.len() - n);
            let top = f.len() - k;
            if let Some([reciprocal, lower]) = &self.sparse {
                let mut quotient = f[top..].to_vec();
                base.add_sparse_product(&mut quotient, reciprocal, &f[top..], n - 1);
                f.truncate(top);
                base.add_sparse_product(&mut f[top - n..], lower, &quotient, 0);
                continue;
            }
            let quotient = base.product(&f[top..], &self.reciprocal[n - k..], k - 1..2 * k - 1);
            let multiple = base.product(&quotient, &self.modulus, 0..n);
            f.truncate(top);
            for (a, b) in f[top - n..].iter_mut().zip(&multiple) {
                *a = base.sub(a, b);
            }
        }
        poly::trim(base, f)
    }

    /// The classes of the polynomials of `length` coefficients that follow each other here. Each
    /// step of the long division is done on all of them at once, as one long loop.
    fn reduce_together(&self, all: &[R::Element], length: usize) -> Vec<Poly<R>> {
        let base = &self.base;
        let n = self.degree();
        let of_degree = |i: usize| Vec::from_iter(all[i..].iter().step_by(length).cloned());
        let mut rows = Vec::from_iter((0..length).map(of_degree));
        while rows.len() > n
            && let Some(top) = rows.pop()
        {
            let start = rows.len() - n;
            for (row, c) in rows[start..].iter_mut().zip(&self.modulus) {
                base.add_multiple(row, &base.neg(c), &top);
            }
        }
        let column = |k: usize| poly::trim(base, rows.iter().map(|row| row[k].clone()).collect());
        (0..all.len() / length).map(column).collect()
    }

    /// The top coefficients of a, az, az^2, ..., which are those of a/modulus as a series in 1/z.
    pub(crate) fn top_coefficients(&self, a: &[R::Element]) -> Vec<R::Element> {
        let n = self.degree();
        poly::reversed(&self.base.product(a, &self.reciprocal, n - 1..2 * n - 1))
    }

    /// The element whose [`Self::top_coefficients`] are the first of these.
    pub(crate) fn with_top_coefficients(&self, values: &[R::Element]) -> Poly<R> {
        let n = self.degree();
        let modulus = poly::reversed(&self.modulus);
        let reversed = self.base.product(&modulus, &values[..n], 0..n);
        poly::trim(&self.base, poly::reversed(&reversed))
    }

    /// The sum of the polynomials `a[i] b[i]`, by one long sum for each pair of degrees.
    fn sum_by_degrees(&self, a: &[Poly<R>], b: &[Poly<R>]) -> Poly<R> {
        let base = &self.base;
        let n = self.degree();
        let length = a.len().min(b.len());
        let [first, second] = [a, b].map(|all| {
            let mut rows = vec![base.zero(); n * length];
            for (i, f) in all[..length].iter().enumerate() {
                for (degree, c) in f.iter().enumerate() {
                    rows[degree * length + i] = c.clone();
                }
            }
            rows
        });
        let mut sum = vec![base.zero(); 2 * n - 1];
        for (i, u) in first.chunks(length).enumerate() {
            for (j, v) in second.chunks(length).enumerate() {
                sum[i + j] = base.add(&sum[i + j], &base.dot(u, v));
            }
        }
        sum
    }
}

impl<R: Ring> Ring for Quotient<R> {
    type Element = Poly<R>;

    const LONG: usize = 48;

    fn integer(&self, n: i64) -> Poly<R> {
        self.constant(&self.base.integer(n))
    }

    fn zero(&self) -> Poly<R> {
        Vec::new()
    }

    fn is_zero(&self, a: &Poly<R>) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &Poly<R>, b: &Poly<R>) -> Poly<R> {
        poly::add(&self.base, a, b)
    }

    fn sub(&self, a: &Poly<R>, b: &Poly<R>) -> Poly<R> {
        poly::sub(&self.base, a, b)
    }

    fn mul(&self, a: &Poly<R>, b: &Poly<R>) -> Poly<R> {
        self.reduce(poly::mul(&self.base, a, b))
    }

    fn times(&self, a: &Poly<R>, n: i64) -> Poly<R> {
        poly::scale(&self.base, a, &self.base.integer(n))
    }

    fn inverse(&self, a: &Poly<R>) -> Option<Poly<R>> {
        euclid::inverse_mod(&self.base, a, &self.modulus)
    }

    /// The sum is reduced once.
    fn dot(&self, a: &[Poly<R>], b: &[Poly<R>]) -> Poly<R> {
        if self.degree() <= BY_DEGREES && a.len().min(b.len()) > 2 * self.degree() {
            return self.reduce(self.sum_by_degrees(a, b));
        }
        let products = a.iter().zip(b).map(|(a, b)| poly::mul(&self.base, a, b));
        let sum = products.reduce(|sum, product| poly::add(&self.base, &sum, &product));
        self.reduce(sum.unwrap_or_default())
    }

    /// Kronecker's substitution: one long product over the base.
    fn product(&self, a: &[Poly<R>], b: &[Poly<R>], range: Range<usize>) -> Vec<Poly<R>> {
        let longest = |f: &[Poly<R>]| f.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let stride = longest(a) + longest(b) - 1;
        let pack = |f: &[Poly<R>]| {
            let mut packed = Vec::with_capacity(f.len() * stride);
            for (i, c) in f.iter().enumerate() {
                packed.resize(i * stride, self.base.zero());
                packed.extend_from_slice(c);
            }
            packed
        };
        let range = range.start * stride..range.end * stride;
        let first = pack(a);
        let packed = match std::ptr::eq(a, b) {
            true => self.base.product(&first, &first, range),
            false => self.base.product(&first, &pack(b), range),
        };
        if self.degree() <= 2 * SHORT && packed.len() >= MANY * stride {
            return self.reduce_together(&packed, stride);
        }
        let chunks = packed.chunks(stride);
        chunks.map(|c| self.reduce(c.to_vec())).collect()
    }
}
