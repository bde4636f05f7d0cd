//! The divisors of CM points on X, of any class number.

use std::fmt;

use super::{Classes, CmPoint};
use crate::{
    Error, Level, Result,
    arithmetic::algebra::integers::{is_discriminant, legendre},
    arithmetic::necklace::{Matrix, Necklace},
    elliptic::curve::Torus,
};

/// A CM divisor on X_ns^+(p): the Heegner divisor of a discriminant D in which p is inert, or the
/// ramified point `-3r`.
///
/// Each of the h(D) curves with CM by the order of discriminant D has one necklace that the order
/// turns. Together they are a divisor over Q. It prints as `-23` or `-3r`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CmDivisor {
    level: Level,
    discriminant: i64,
    ramified: bool,
}

impl CmDivisor {
    /// The largest |D|.
    pub const LIMIT: u64 = 100_000_000;

    /// The Heegner divisor of `discriminant`.
    ///
    /// # Errors
    /// If that is no negative discriminant or is past [`Self::LIMIT`], or if p is not inert in it.
    pub fn new(level: &Level, discriminant: i64) -> Result<Self> {
        let p = level.p();
        let d = discriminant;
        Self::require_discriminant(d)?;
        let cause = match legendre(d, p) {
            -1 => {
                return Ok(Self {
                    level: *level,
                    discriminant,
                    ramified: false,
                });
            }
            0 => format!("it divides {d}"),
            _ => "it splits".into(),
        };
        Err(Error::NoSuchObject(format!(
            "p = {p} is not inert in the order of discriminant {d}: {cause}"
        )))
    }

    /// Refuses what names no divisor at any level.
    pub(crate) fn require_discriminant(d: i64) -> Result<()> {
        if d >= 0 || !is_discriminant(d) {
            return Err(Error::BadInput(format!(
                "{d} is not the discriminant of an imaginary quadratic order, which is negative \
                 and 0 or 1 mod 4, as in cm:-67"
            )));
        }
        if d.unsigned_abs() > Self::LIMIT {
            return Err(Error::PastLimit(format!(
                "the discriminant {d} is past the limit of -{}",
                Self::LIMIT
            )));
        }
        Ok(())
    }

    /// A rational CM point, as a divisor of degree one.
    ///
    /// # Errors
    /// If X_ns^+(p) does not have that point.
    pub fn of_point(level: &Level, point: CmPoint) -> Result<Self> {
        point.require_on(level.p())?;
        Ok(Self {
            level: *level,
            discriminant: point.discriminant().into(),
            ramified: point.is_ramified(),
        })
    }

    /// The level of the curve that it lies on.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// The discriminant of the endomorphism ring of its curves.
    pub fn discriminant(&self) -> i64 {
        self.discriminant
    }

    /// Its degree over Q, the class number.
    pub fn degree(&self) -> usize {
        Classes::of_order(self.discriminant).number()
    }

    /// Those of this discriminant: Heegner's if p is inert, and any other rational point.
    pub(crate) fn all(level: &Level, d: i64) -> Vec<Self> {
        let points = CmPoint::on_level(level.p()).into_iter();
        let rational = points.filter(|point| i64::from(point.discriminant()) == d);
        let others = rational
            .flat_map(|point| Self::of_point(level, point))
            .filter(|other| !other.is_heegner());
        Self::new(level, d).into_iter().chain(others).collect()
    }

    /// Whether the order turns its necklaces.
    pub(crate) fn is_heegner(&self) -> bool {
        !self.ramified && legendre(self.discriminant, self.level.p()) == -1
    }

    /// Refuses the rational points for p = 3 that are neither Heegner's nor `-3r`.
    pub(crate) fn require_classical(&self) -> Result<()> {
        if self.ramified || self.is_heegner() {
            return Ok(());
        }
        Err(Error::NoSuchObject(format!(
            "p = {} is not inert in the order of discriminant {self}, so its point is no Heegner point",
            self.level.p()
        )))
    }

    /// A turn and a necklace of its point on a curve, from a generator of the order mod p.
    pub(crate) fn turn_and_necklace(&self, generator: Matrix) -> (Matrix, Necklace) {
        // Matrices of trace zero anticommute when their product has trace zero. A nilpotent one
        // reflects nothing, but then p = 3 and the three necklaces are one point.
        let reflected = |m: &Matrix| m.mul(generator).trace() == 0 || generator.discriminant() == 0;
        let cartan = if self.is_heegner() {
            Some(generator)
        } else {
            self.level.cartans().find(reflected)
        };
        let found = cartan.and_then(|m| self.level.turn(m).zip(self.level.necklace(m)));
        found.expect("the point exists at this level")
    }

    /// A necklace of its point on a torus that has this discriminant.
    pub(crate) fn necklace_on(&self, torus: &Torus) -> Necklace {
        self.turn_and_necklace(torus.sqrt_d(self.level.prime_field(), self.discriminant))
            .1
    }

    /// Whether this is [`CmPoint::RAMIFIED`] rather than a Heegner divisor.
    pub fn is_ramified(&self) -> bool {
        self.ramified
    }
}

impl fmt::Display for CmDivisor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let suffix = if self.ramified { "r" } else { "" };
        f.pad(&format!("{}{suffix}", self.discriminant))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_inert_discriminants_within_the_limit_are_divisors() {
        let level = Level::new(5).unwrap();
        let new = |d| CmDivisor::new(&level, d);
        for d in [-3, -23, -48, -99_999_992] {
            assert_eq!(new(d).unwrap().to_string(), d.to_string());
        }
        for d in [0, 8, -1, -2, -13, -22] {
            assert!(matches!(new(d), Err(Error::BadInput(_))), "{d}");
        }
        for d in [-100_000_003, i64::MIN] {
            assert!(matches!(new(d), Err(Error::PastLimit(_))), "{d}");
        }
        for d in [-4, -15, -75, -100_000_000] {
            assert!(matches!(new(d), Err(Error::NoSuchObject(_))), "{d}");
        }
    }

    #[test]
    fn the_ramified_point_is_a_divisor_where_it_is_rational() {
        let on = |p| CmDivisor::of_point(&Level::new(p).unwrap(), CmPoint::RAMIFIED);
        assert_eq!(on(7).unwrap().to_string(), "-3r");
        assert!(matches!(on(11), Err(Error::NoSuchObject(_))));
    }
}
