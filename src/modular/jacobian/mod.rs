//! The Jacobian J of X, with no equation for X.
//!
//! Sums over necklaces are the `sections` of a line bundle. Their `expansion` at one point is all
//! that the group `law` needs. From it come the `subgroup` of J(F_l) that some divisors generate,
//! and a lower bound on the `rank` of J(Q).

mod curve;
mod expansion;
mod law;
mod rank;
mod sections;
mod series;
mod subgroup;

use std::{
    hash::{Hash, Hasher},
    sync::Arc,
};

use dashu_int::IBig;
use num_bigint::BigInt;
use once_cell::race::OnceBox;

use crate::{
    CmDivisor, Error, Level, Reduction, Result,
    arithmetic::abelian::{self, Group},
    arithmetic::algebra::big::{to_bigint, to_ibig},
    modular::count::{self, Zeta},
    modular::local::check_l,
    parallel, reduce_divisor,
};
use curve::ReducedCurve;
use law::{Class, Law};
pub(crate) use rank::Independence;
pub use subgroup::Subgroup;

/// The divisor classes of X over F_l. Those of degree 0 are J(F_l).
///
/// ```
/// use necklaces::{CmDivisor, Jacobian, Level};
///
/// let level = Level::new(13)?;
/// let jacobian = Jacobian::new(&level, 7)?;
/// let class = |d| jacobian.class_of_divisor(&CmDivisor::new(&level, d)?);
/// let difference = class(-7)?.plus(&class(-8)?.times(&(-1).into()))?;
/// assert_eq!(difference.order()?, 659.into());
/// # Ok::<(), necklaces::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Jacobian(Arc<Inner>);

#[derive(Debug)]
struct Inner {
    level: Level,
    zeta: Zeta,
    curve: ReducedCurve,
    /// Of the order: the primes that are found, with their exponents, and what is left.
    factors: OnceBox<(Vec<(u64, u64)>, IBig)>,
}

/// A divisor class of any degree. Equal classes compare and hash alike.
#[derive(Clone, Debug)]
pub struct DivisorClass {
    jacobian: Jacobian,
    degree: IBig,
    /// The class less so many times the base point.
    class: Class,
}

impl Jacobian {
    /// The largest level.
    pub const MAX_P: u32 = 31;

    /// The largest prime in the order at which logarithms are taken.
    pub const MAX_PRIME: u64 = 1 << 24;

    /// # Errors
    /// If `l` is not a prime other than p, or past the limits: p <= 31 and l <= 2000. For l = 2 and
    /// 3, also if the sums over necklaces do not give enough functions.
    pub fn new(level: &Level, l: u64) -> Result<Self> {
        require_level(level)?;
        Self::with_zeta(level, count::zeta(level.p().into(), l)?)
    }

    fn with_zeta(level: &Level, zeta: Zeta) -> Result<Self> {
        Ok(Self(Arc::new(Inner {
            level: *level,
            curve: ReducedCurve::new(level, check_l(level, zeta.l)?, zeta.genus())?,
            zeta,
            factors: OnceBox::new(),
        })))
    }

    /// The zeta function of X over F_l, which has the genus and the order of J(F_l).
    pub fn zeta(&self) -> &Zeta {
        &self.0.zeta
    }

    /// The class of the empty divisor.
    pub fn zero(&self) -> DivisorClass {
        self.class(IBig::ZERO, self.law().zero())
    }

    /// The class of a point of X(F_l). For a point over a field of degree n, it is that of the sum
    /// of its n conjugates.
    ///
    /// # Errors
    /// If the point has another p or l.
    pub fn class_of_point(&self, point: &Reduction) -> Result<DivisorClass> {
        let (p, l) = (point.level().p(), point.field().base().modulus());
        self.require_own("point", p, l.into())?;
        Ok(self.class(point.field().degree().into(), self.0.curve.class(point)))
    }

    /// The class of the reduction of a CM divisor.
    ///
    /// # Errors
    /// If it has another p, and as for [`reduce_divisor`].
    pub fn class_of_divisor(&self, divisor: &CmDivisor) -> Result<DivisorClass> {
        self.require_own("divisor", divisor.level().p(), self.0.zeta.l)?;
        let mut sum = self.zero();
        for closed in reduce_divisor(divisor, self.0.zeta.l)? {
            let class = self.class_of_point(&closed.point)?;
            sum = sum.plus(&class.times(&closed.multiplicity.into()))?;
        }
        Ok(sum)
    }

    /// The same for several, side by side.
    pub(crate) fn classes_of_divisors(&self, divisors: &[CmDivisor]) -> Result<Vec<DivisorClass>> {
        parallel::map(divisors, |divisor| self.class_of_divisor(divisor))
    }

    fn class(&self, degree: IBig, class: Class) -> DivisorClass {
        DivisorClass {
            jacobian: self.clone(),
            degree,
            class,
        }
    }

    fn law(&self) -> &Law {
        &self.0.curve.law
    }

    fn factors(&self) -> &(Vec<(u64, u64)>, IBig) {
        let factor = || Box::new(self.0.zeta.factors_up_to(Self::MAX_PRIME));
        self.0.factors.get_or_init(factor)
    }

    fn require_own(&self, what: &str, p: u32, l: u64) -> Result<()> {
        let Zeta {
            p: own_p, l: own_l, ..
        } = self.0.zeta;
        if (p.into(), l) == (own_p, own_l) {
            return Ok(());
        }
        Err(Error::BadInput(format!(
            "the {what} has p = {p} and l = {l}, but the Jacobian has p = {own_p} and l = {own_l}"
        )))
    }

    /// Refuses a class of another curve, or one whose normal form rests on other sections.
    fn require_class(&self, class: &DivisorClass) -> Result<()> {
        let other = &class.jacobian.0;
        self.require_own("class", other.level.p(), other.zeta.l)?;
        if other.level != self.0.level {
            return Err(Error::BadInput(
                "the two Jacobians have different gamma".into(),
            ));
        }
        Ok(())
    }
}

impl DivisorClass {
    /// Its degree.
    pub fn degree(&self) -> BigInt {
        to_bigint(&self.degree)
    }

    /// The sum.
    ///
    /// # Errors
    /// If the other has another level or another l.
    pub fn plus(&self, other: &Self) -> Result<Self> {
        self.jacobian.require_class(other)?;
        let sum = self.jacobian.law().add(&self.class, &other.class);
        Ok(self.jacobian.class(&self.degree + &other.degree, sum))
    }

    /// The multiple.
    pub fn times(&self, n: &BigInt) -> Self {
        let n = to_ibig(n);
        let multiple = self.jacobian.law().times(&self.class, &n);
        self.jacobian.class(&self.degree * n, multiple)
    }

    /// Its order in J(F_l).
    ///
    /// # Errors
    /// Unless its degree is 0, or if that needs a part of the order of J(F_l) that is not factored.
    pub fn order(&self) -> Result<BigInt> {
        if !self.degree.is_zero() {
            return Err(Error::BadInput(format!(
                "the class has degree {}, so it has no finite order; take a difference of degree 0",
                self.degree
            )));
        }
        let law = self.jacobian.law();
        let (factors, cofactor) = self.jacobian.factors();
        let mut order = abelian::product(factors);
        let rest = law.times(&self.class, &order);
        if law.times(&rest, cofactor) != law.zero() {
            return Err(not_killed());
        }
        if rest != law.zero() {
            return Err(Error::PastLimit(format!(
                "the order of the class needs the primes of {cofactor}, which are past the limit of {}",
                Jacobian::MAX_PRIME
            )));
        }
        for &(r, _) in factors {
            while (&order % IBig::from(r)).is_zero()
                && law.times(&self.class, &(&order / r)) == law.zero()
            {
                order /= r;
            }
        }
        Ok(to_bigint(&order))
    }
}

impl PartialEq for DivisorClass {
    fn eq(&self, other: &Self) -> bool {
        self.jacobian.require_class(other).is_ok()
            && self.degree == other.degree
            && self.class == other.class
    }
}

impl Eq for DivisorClass {}

impl Hash for DivisorClass {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.degree, &self.class).hash(state);
    }
}

fn require_level(level: &Level) -> Result<()> {
    let (p, limit) = (level.p(), Jacobian::MAX_P);
    if p > limit {
        return Err(Error::PastLimit(format!(
            "p = {p} is past the limit of {limit} for arithmetic in the Jacobian"
        )));
    }
    Ok(())
}

fn not_killed() -> Error {
    Error::Internal("the order that the zeta function gives does not kill a class".into())
}
