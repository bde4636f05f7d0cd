//! The 13 imaginary quadratic orders of class number one, and the points of X that they give.

use std::{fmt, str::FromStr};

use crate::{
    Error, Result,
    arithmetic::{algebra::integers::legendre, number_field::Algebraic},
};

/// A curve over Q with complex multiplication, with good reduction at each l >= 5 prime to D.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct CmCurve {
    /// The discriminant D of its endomorphism ring.
    pub(crate) d: i32,
    /// Its label in Cremona's tables.
    pub(crate) label: &'static str,
    pub(crate) a_invariants: [i64; 5],
}

const fn curve(d: i32, label: &'static str, a_invariants: [i64; 5]) -> CmCurve {
    CmCurve {
        d,
        label,
        a_invariants,
    }
}

/// By increasing |D|.
pub(crate) static CURVES: [CmCurve; 13] = [
    curve(-3, "27a3", [0, 0, 1, 0, 0]),
    curve(-4, "32a2", [0, 0, 0, -1, 0]),
    curve(-7, "49a1", [1, -1, 0, -2, -1]),
    curve(-8, "256a1", [0, 1, 0, -3, 1]),
    curve(-11, "121b1", [0, -1, 1, -7, 10]),
    curve(-12, "36a2", [0, 0, 0, -15, 22]),
    curve(-16, "32a3", [0, 0, 0, -11, -14]),
    curve(-19, "361a1", [0, 0, 1, -38, 90]),
    curve(-27, "27a2", [0, 0, 1, -270, -1708]),
    curve(-28, "49a2", [1, -1, 0, -37, -78]),
    curve(-43, "1849a1", [0, 0, 1, -860, 9707]),
    curve(-67, "4489a1", [0, 0, 1, -7370, 243_528]),
    curve(-163, "26569a1", [0, 0, 1, -2_174_420, 1_234_136_692]),
];

impl CmCurve {
    /// `[A, B]` of a short model of a twist that changes the reduction at 2 and 3 alone.
    pub(crate) fn model(&self) -> [i64; 2] {
        let [a1, a2, a3, a4, a6] = self.a_invariants;
        let b2 = a1 * a1 + 4 * a2;
        let b4 = 2 * a4 + a1 * a3;
        let b6 = a3 * a3 + 4 * a6;
        let c4 = b2 * b2 - 24 * b4;
        let c6 = 36 * b2 * b4 - b2.pow(3) - 216 * b6;
        let (mut a, mut b) = match (c4, c6) {
            (0, _) => return [0, 1],
            (_, 0) => return [1, 0],
            _ => (-27 * c4, -54 * c6),
        };
        for u in [2_i64, 3] {
            while a % u.pow(2) == 0 && b % u.pow(3) == 0 {
                (a, b) = (a / u.pow(2), b / u.pow(3));
            }
        }
        [a, b]
    }

    pub(crate) fn j(&self) -> i64 {
        let [a, b] = self.model().map(i128::from);
        let cube = 4 * a.pow(3);
        (1728 * cube / (cube + 27 * b * b)) as i64
    }
}

/// A rational CM point of X_ns^+(p), named without reference to p.
///
/// It parses from and prints as `-67`, the Heegner point of that discriminant, or `-3r`, the
/// ramified point above j = 0. For p = 3, the names `-3`, `-8` and `-11` stand for the one rational
/// point above their j, although 3 is not inert there. Points are ordered by |D|, with `-3` before `-3r`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CmPoint {
    /// The position in `CURVES`.
    index: usize,
    ramified: bool,
}

impl CmPoint {
    /// The point above j = 0, for p = 5 and 7, on whose necklaces sqrt(-3) is a reflection.
    pub const RAMIFIED: Self = Self {
        index: 0,
        ramified: true,
    };

    /// The Heegner point of discriminant `d`.
    ///
    /// # Errors
    /// If `d` is not one of the 13 negative discriminants of class number one.
    pub fn heegner(d: i64) -> Result<Self> {
        let found = Self::heegner_points().find(|point| i64::from(point.discriminant()) == d);
        found.ok_or_else(|| unknown(&d.to_string()))
    }

    fn heegner_points() -> impl Iterator<Item = Self> {
        (0..CURVES.len()).map(|index| Self {
            index,
            ramified: false,
        })
    }

    /// The points of X_ns^+(p) above this j, Heegner's first.
    pub(crate) fn above(p: u32, j: &Algebraic) -> Vec<Self> {
        let points = Self::on_level(p).into_iter();
        points
            .filter(|point| j.field().integer(point.j()) == *j)
            .collect()
    }

    /// The CM points of X_ns^+(p) for an odd prime p, in order.
    pub(crate) fn on_level(p: u32) -> Vec<Self> {
        let all = Self::heegner_points().chain([Self::RAMIFIED]);
        let mut points: Vec<_> = all.filter(|point| point.exists(p)).collect();
        points.sort();
        points
    }

    /// Whether this is a rational point of X_ns^+(p), for an odd prime p.
    ///
    /// The Cartan subgroup of the order turns a necklace if p is inert. The next shortest orbit of
    /// Galois is made of the necklaces that sqrt D reflects, or of all if p ramifies. It has
    /// (p + 1)/2 necklaces if p is inert, (p - 1)/2 if p splits, and p if p ramifies. It is a point
    /// just when automorphisms permute it, so when it has three necklaces for D = -3, and one for
    /// any other D. That point is named with an r unless p is 3.
    pub(crate) fn exists(self, p: u32) -> bool {
        if self.ramified {
            // D is -3, in which 5 is inert and 7 splits: (5 + 1)/2 = (7 - 1)/2 = 3.
            return p == 5 || p == 7;
        }
        let d = self.discriminant();
        match legendre(d.into(), p) {
            // p is inert, and this is the Heegner point.
            -1 => true,
            // p ramifies, and the automorphisms at j = 0 permute the three necklaces of level 3.
            0 => p == 3 && d == -3,
            // p splits, and sqrt D reflects a single necklace of level 3.
            _ => p == 3,
        }
    }

    /// Refuses a point that X_ns^+(p) does not have.
    pub(crate) fn require_on(self, p: u32) -> Result<()> {
        if self.exists(p) {
            return Ok(());
        }
        let d = self.discriminant();
        let cause = match legendre(d.into(), p) {
            _ if self.ramified => "the ramified point -3r is rational only for p = 5 and 7".into(),
            0 => format!("p = {p} is not inert in the order of discriminant {d}: it divides {d}"),
            _ => format!("p = {p} is not inert in the order of discriminant {d}: it splits"),
        };
        let names: Vec<_> = Self::on_level(p).iter().map(Self::to_string).collect();
        Err(Error::NoSuchObject(format!(
            "{cause}; the rational CM points of X_ns^+({p}) are {}",
            if names.is_empty() {
                "none".into()
            } else {
                names.join(", ")
            }
        )))
    }

    /// The discriminant of the curve's endomorphism ring.
    pub fn discriminant(self) -> i32 {
        self.curve().d
    }

    /// The curve's j-invariant.
    pub fn j(self) -> i64 {
        self.curve().j()
    }

    /// Whether this is [`Self::RAMIFIED`] rather than a Heegner point.
    pub fn is_ramified(self) -> bool {
        self.ramified
    }

    pub(crate) fn curve(self) -> &'static CmCurve {
        &CURVES[self.index]
    }
}

fn unknown(name: &str) -> Error {
    let known: Vec<_> = CURVES.iter().map(|curve| curve.d.to_string()).collect();
    Error::BadInput(format!(
        "{name:.40} is not the discriminant of a rational CM point; those are {}, as in cm:-67, \
         and there is the ramified point cm:-3r",
        known.join(", ")
    ))
}

impl FromStr for CmPoint {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "-3r" => Ok(Self::RAMIFIED),
            _ => Self::heegner(name.parse().map_err(|_| unknown(name))?),
        }
    }
}

impl fmt::Display for CmPoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let suffix = if self.ramified { "r" } else { "" };
        f.pad(&format!("{}{suffix}", self.discriminant()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn invariants_are_the_classical_ones() {
        let cubes = |n: i64| n.pow(3);
        let classical = [
            0,
            cubes(12),
            cubes(-15),
            cubes(20),
            cubes(-32),
            2 * cubes(30),
            cubes(66),
            cubes(-96),
            3 * cubes(-160),
            cubes(255),
            cubes(-960),
            cubes(-5280),
            cubes(-640_320),
        ];
        assert_eq!(CURVES.each_ref().map(CmCurve::j), classical);
    }
}
