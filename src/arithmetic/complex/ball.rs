//! Complex numbers of any precision that carry a rigorous bound on their own error.
//!
//! The result of each operation holds the results for all numbers in its operands, and keeps only
//! the bits that its radius leaves meaningful. So no formula needs a height bound: a computation
//! that ends too imprecise says by how much, and is run again. Sizes and angles in floating point
//! choose precisions and first guesses, and enter no radius.

use std::{
    f64::consts::TAU,
    ops::{Add, Mul, Neg, Sub},
};

use dashu_int::{IBig, ops::BitTest};

use super::{Approximate, Imprecise, bound::Bound};
use crate::arithmetic::algebra::Ring;

/// Bits kept below the error, so that truncation hardly adds to it.
const GUARD: i64 = 16;

/// A ball is taken for an integer only if its radius is below 2 to this power.
const ROUNDING_RADIUS: i64 = -48;

/// The disc around (re + i im) 2^exponent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Ball {
    pub(super) re: IBig,
    pub(super) im: IBig,
    pub(super) exponent: i64,
    pub(super) radius: Bound,
    /// A tight bound on the modulus of the centre.
    pub(super) size: Bound,
}

/// The complex numbers. Only an exact zero counts as zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Complex;

/// n 2^by, rounded down.
pub(super) fn shifted(n: &IBig, by: i64) -> IBig {
    if by >= 0 {
        n << by as usize
    } else {
        n >> by.unsigned_abs() as usize
    }
}

/// The exponent of the last bit worth keeping, and the radius once both parts are cut there twice.
fn cut(radius: Bound) -> (i64, Bound) {
    let last = radius.top_bit() - GUARD;
    (last, radius + Bound::new(4, last))
}

impl Ball {
    pub(super) fn new(mut re: IBig, mut im: IBig, mut exponent: i64, mut radius: Bound) -> Self {
        if exponent < radius.top_bit() - GUARD {
            let old = exponent;
            (exponent, radius) = cut(radius);
            re >>= (exponent - old) as usize;
            im >>= (exponent - old) as usize;
        }
        // An exact number is never truncated, so its trailing zeros would pile up in products.
        if radius == Bound::ZERO && exponent < 0 {
            let zeros = [&re, &im].into_iter().filter_map(IBig::trailing_zeros);
            let spare = zeros.fold(exponent.unsigned_abs() as usize, usize::min);
            re >>= spare;
            im >>= spare;
            exponent += spare as i64;
        }
        // A part that is all noise becomes zero, which makes real numbers cheap to multiply.
        let [x, y] = [&mut re, &mut im].map(|part| {
            let size = Bound::of(part, exponent);
            if size > radius {
                return size;
            }
            (*part, radius) = (IBig::ZERO, radius + size);
            Bound::ZERO
        });
        Self {
            re,
            im,
            exponent,
            radius,
            size: x.hypot(y),
        }
    }

    /// An integer, exactly.
    pub(crate) fn exact(n: impl Into<IBig>) -> Self {
        Self::new(n.into(), IBig::ZERO, 0, Bound::ZERO)
    }

    /// A guess at the number of modulus 2^size and the given argument.
    pub(super) fn polar(size: f64, angle: f64) -> Self {
        let exponent = size.floor() - 52.0;
        let part = |x: f64| IBig::from((x * (size - exponent).exp2()) as i64);
        Self::new(
            part(angle.cos()),
            part(angle.sin()),
            exponent as i64,
            Bound::near(size - 48.0),
        )
    }

    /// The same centre with a radius near 2^radius: a guess, unless the ball was exact.
    pub(super) fn with_radius(&self, radius: f64) -> Self {
        Self::new(
            self.re.clone(),
            self.im.clone(),
            self.exponent,
            Bound::near(radius),
        )
    }

    /// A ball around this one that has at most about this many correct bits.
    pub(crate) fn rounded(&self, bits: f64) -> Self {
        self.widened(self.size() - bits)
    }

    /// Adds about 2^radius to the radius.
    pub(crate) fn widened(&self, radius: f64) -> Self {
        let radius = self.radius + Bound::near(radius);
        Self::new(self.re.clone(), self.im.clone(), self.exponent, radius)
    }

    /// The ball of all numbers whose modulus is at most that of one in this.
    pub(super) fn disc(&self) -> Self {
        let radius = self.size + self.radius;
        Self::new(IBig::ZERO, IBig::ZERO, self.exponent, radius)
    }

    /// About log2 of the modulus of the centre.
    pub(crate) fn size(&self) -> f64 {
        self.size.log2()
    }

    /// About log2 of the radius.
    pub(crate) fn radius(&self) -> f64 {
        self.radius.log2()
    }

    /// About the number of correct bits.
    pub(crate) fn bits(&self) -> f64 {
        self.size() - self.radius()
    }

    /// About the argument of the centre.
    pub(crate) fn angle(&self) -> f64 {
        let (_, [x, y]) = self.leading();
        y.atan2(x)
    }

    /// [`Self::size`] to the full precision of floating point.
    pub(crate) fn precise_size(&self) -> f64 {
        let (exponent, [x, y]) = self.leading();
        x.hypot(y).log2() + exponent as f64
    }

    /// The leading bits of the centre, with their exponent.
    fn leading(&self) -> (i64, [f64; 2]) {
        let excess = self.re.bit_len().max(self.im.bit_len()).saturating_sub(60);
        (
            self.exponent + excess as i64,
            [&self.re, &self.im].map(|n| (n >> excess).to_f64().value()),
        )
    }

    /// Whether the modulus is surely below 2^power.
    pub(crate) fn is_below(&self, power: i64) -> bool {
        (self.size + self.radius).top_bit() < power
    }

    pub(crate) fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    /// Whether the ball is its own mirror image in one of the axes.
    pub(crate) fn is_on_axis(&self) -> bool {
        self.re.is_zero() || self.im.is_zero()
    }

    pub(crate) fn may_be_real(&self) -> bool {
        self.imaginary_part().may_be_zero()
    }

    pub(crate) fn may_be_zero(&self) -> bool {
        self.size <= self.radius.shifted(2)
    }

    /// Fails unless it is exact, or known to 64 bits.
    pub(crate) fn settled(self) -> Approximate<Self> {
        (self.radius.shifted(64) <= self.size)
            .then_some(self)
            .ok_or(Imprecise::UNKNOWN)
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self {
            im: -&self.im,
            re: self.re.clone(),
            ..*self
        }
    }

    pub(crate) fn real_part(&self) -> Self {
        Self::new(self.re.clone(), IBig::ZERO, self.exponent, self.radius)
    }

    pub(crate) fn imaginary_part(&self) -> Self {
        Self::new(self.im.clone(), IBig::ZERO, self.exponent, self.radius)
    }

    pub(super) fn times_i(&self) -> Self {
        Self {
            re: -&self.im,
            im: self.re.clone(),
            ..*self
        }
    }

    pub(crate) fn times(&self, n: i64) -> Self {
        let radius = self.radius * Bound::new(n.unsigned_abs(), 0);
        Self::new(&self.re * n, &self.im * n, self.exponent, radius)
    }

    pub(crate) fn pow(&self, n: u32) -> Self {
        Complex.pow(self, n.into())
    }

    /// The quotient by an integer. The ball must not be exact, unless it is zero.
    pub(crate) fn divided_by(&self, n: impl Into<IBig>) -> Self {
        if Complex.is_zero(self) {
            return self.clone();
        }
        let n = n.into();
        let (last, radius) = cut(self.radius.divided_by(Bound::of(&n, 0)));
        let part = |x: &IBig| shifted(x, self.exponent - last) / &n;
        Self::new(part(&self.re), part(&self.im), last, radius)
    }

    /// The inverse of a ball that is not exact.
    pub(crate) fn inverse(&self) -> Approximate<Self> {
        if self.may_be_zero() {
            return Err(Imprecise::UNKNOWN);
        }
        // The error is at most r/(|c|(|c| - r)), and r is below |c|/4.
        let (last, radius) =
            cut((self.radius * Bound::new(3, -1)).divided_by(self.size * self.size));
        let shift = -self.exponent - last;
        if self.is_real() {
            return Ok(Self::new(
                shifted(&IBig::ONE, shift) / &self.re,
                IBig::ZERO,
                last,
                radius,
            ));
        }
        let norm = &self.re * &self.re + &self.im * &self.im;
        let part = |x: &IBig| shifted(x, shift) / &norm;
        Ok(Self::new(part(&self.re), -part(&self.im), last, radius))
    }

    /// The n-th root whose argument is nearest to `angle`, of a ball that is not exact.
    pub(crate) fn root(&self, n: u32, angle: f64) -> Approximate<Self> {
        let degree = f64::from(n);
        let wanted = self.clone().settled()?.bits();
        let turns = ((angle * degree - self.angle()) / TAU).round();
        let mut root = Self::polar(self.size() / degree, (self.angle() + turns * TAU) / degree);
        let mut correct = 28.0;
        while correct < wanted {
            // Newton's step. If this is r^n (1 + d) with |d| < 1/2, then by the binomial series
            // it has a root within |r d^2/n| of r (1 + d/n).
            correct = (2.0 * correct - degree.log2() - 2.0).min(wanted);
            root = root.with_radius(root.size() - correct - 24.0);
            let d = self * &root.pow(n).inverse()? - Self::exact(1);
            if !d.is_below(-1) {
                return Err(Imprecise::UNKNOWN);
            }
            root = &root * &(d.disc().pow(2) + d).divided_by(n) + &root;
        }
        Ok(root)
    }

    /// The real part of the centre, rounded down.
    pub(crate) fn rounded_real_part(&self) -> IBig {
        shifted(&self.re, self.exponent)
    }

    /// The integer in the ball, or `None` if it holds none.
    pub(crate) fn integer(&self) -> Approximate<Option<IBig>> {
        Ok(Self::integers([self])?.and_then(|mut one| one.pop()))
    }

    /// The integer in each ball, or `None` if one holds none. It fails by what the worst lacks.
    pub(crate) fn integers<'a>(
        balls: impl IntoIterator<Item = &'a Self> + Clone,
    ) -> Approximate<Option<Vec<IBig>>> {
        let widest = balls.clone().into_iter().max_by_key(|ball| ball.radius);
        widest.map_or(Ok(()), |ball| ball.require_radius(ROUNDING_RADIUS))?;
        let inside = |ball: &Self| {
            let nearest = (shifted(&ball.re, ball.exponent + 1) + IBig::ONE) >> 1;
            (ball - &Self::exact(nearest.clone()))
                .may_be_zero()
                .then_some(nearest)
        };
        Ok(balls.into_iter().map(inside).collect())
    }

    /// The real part modulo 1, in units of 2^-64 and less than two units off.
    pub(crate) fn fraction(&self) -> Approximate<u64> {
        self.require_radius(-64)?;
        let low = shifted(&self.re, self.exponent + 64) & IBig::from(u64::MAX);
        Ok(u64::try_from(low).expect("masked to 64 bits"))
    }

    fn require_radius(&self, power: i64) -> Approximate<()> {
        match self.radius.top_bit() + 1 - power {
            ..=0 => Ok(()),
            missing => Err(Imprecise(missing as f64)),
        }
    }

    fn combine(&self, other: &Self, op: impl Fn(IBig, IBig) -> IBig) -> Self {
        let mut exponent = self.exponent.min(other.exponent);
        let mut radius = self.radius + other.radius;
        if exponent < radius.top_bit() - GUARD {
            (exponent, radius) = cut(radius);
        }
        let a = self.exponent - exponent;
        let b = other.exponent - exponent;
        let re = op(shifted(&self.re, a), shifted(&other.re, b));
        let im = op(shifted(&self.im, a), shifted(&other.im, b));
        Self::new(re, im, exponent, radius)
    }

    /// The radius of the product, around the product of the centres.
    pub(super) fn product_radius(&self, other: &Self) -> Bound {
        self.radius * (other.size + other.radius) + other.radius * self.size
    }
}

impl Add<&Ball> for &Ball {
    type Output = Ball;

    fn add(self, other: &Ball) -> Ball {
        self.combine(other, |a, b| a + b)
    }
}

impl Sub<&Ball> for &Ball {
    type Output = Ball;

    fn sub(self, other: &Ball) -> Ball {
        self.combine(other, |a, b| a - b)
    }
}

impl Mul<&Ball> for &Ball {
    type Output = Ball;

    fn mul(self, other: &Ball) -> Ball {
        if Complex.is_zero(self) || Complex.is_zero(other) {
            return Ball::exact(0);
        }
        // Bits of one factor that the error of the other drowns are not worth multiplying.
        for (x, y) in [(self, other), (other, self)] {
            let drowned =
                x.size.top_bit() + y.radius.top_bit() - y.size.max(y.radius).top_bit() - GUARD;
            if drowned > x.exponent + 256 {
                return &x.widened(drowned as f64) * y;
            }
        }
        let a = &self.re;
        let b = &self.im;
        let c = &other.re;
        let d = &other.im;
        if std::ptr::eq(self, other) && !self.is_real() {
            return Ball::new(
                (a + b) * (a - b),
                (a * b) << 1,
                2 * self.exponent,
                self.product_radius(self),
            );
        }
        let ac = a * c;
        let bd = b * d;
        let im = if ac.is_zero() || bd.is_zero() {
            a * d + b * c
        } else {
            (a + b) * (c + d) - &ac - &bd
        };
        Ball::new(
            ac - bd,
            im,
            self.exponent + other.exponent,
            self.product_radius(other),
        )
    }
}

impl Neg for Ball {
    type Output = Ball;

    fn neg(self) -> Ball {
        Ball {
            re: -self.re,
            im: -self.im,
            ..self
        }
    }
}

by_value!(Ball: Add add, Sub sub, Mul mul);

impl std::iter::Sum for Ball {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms
            .reduce(|sum, term| sum + term)
            .unwrap_or_else(|| Self::exact(0))
    }
}
