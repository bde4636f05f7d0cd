//! The field K(sqrt d) over which a rational necklace has a rational direction.

use std::f64::consts::PI;

use super::{
    ComplexNecklace, Strand,
    matching::{Choices, Key, matches},
};
use crate::{
    Algebraic, Coordinate, Error, Result,
    arithmetic::complex::{Approximate, Ball},
    arithmetic::necklace::around,
    elliptic::curve::Detail,
};

/// A necklace whose direction at each place belongs to the principal value of sqrt d.
#[derive(Clone, Debug)]
pub(crate) struct Oriented {
    pub(crate) necklace: ComplexNecklace,
    /// An algebraic integer. It is 1 if Galois keeps the direction, and otherwise no square.
    pub(crate) d: Algebraic,
    /// The argument of sqrt d at each place.
    angles: Vec<f64>,
}

impl Oriented {
    /// `None` if the necklace turns out not to be rational.
    pub(crate) fn new(necklace: &ComplexNecklace, coordinate: Coordinate) -> Result<Option<Self>> {
        let denominator = Ball::exact(necklace.tori.denominators(coordinate)[0].clone());
        for power in 2..=necklace.tori.p + 1 {
            // An algebraic integer that rotations fix and reflections negate. By Vandermonde's
            // determinant it is not zero for some power, if the t are distinct.
            let alternating_sum = |strand: &Strand| {
                let t = match coordinate {
                    Coordinate::KernelSum(_) => strand
                        .names(coordinate)?
                        .iter()
                        .map(|x| x * &denominator)
                        .collect(),
                    _ => strand.traces()?,
                };
                Ok((0..t.len())
                    .map(|k| t[k].pow(power) * (around(&t, k, 1) - around(&t, k, -1)))
                    .sum::<Ball>())
            };
            match necklace.integer(|strand| Ok(alternating_sum(strand)?.pow(2)))? {
                None => return Ok(None),
                Some(square) if square.is_zero() => {}
                Some(square) => return Self::along(necklace, alternating_sum, &square).map(Some),
            }
        }
        Err(Error::Internal(
            "no alternating sum tells the two directions apart".into(),
        ))
    }

    /// Directs the necklace by an alternating sum whose square is `square`.
    fn along(
        necklace: &ComplexNecklace,
        sum: impl Fn(&Strand) -> Approximate<Ball>,
        square: &Algebraic,
    ) -> Result<Self> {
        let field = square.field();
        let place = |strand: &Strand| {
            let sum = sum(strand)?.settled()?;
            let weighted = &sum * &strand.at.weight(0);
            Ok((
                sum.angle(),
                Choices::new(strand.at, [Key::new(&weighted)?, Key::new(&-weighted)?]),
            ))
        };
        let (angles, signs): (Vec<f64>, Vec<Choices>) =
            necklace.approximate(Detail::Kernels, |all| all.iter().map(place).collect())?;
        for signs in matches(&signs)? {
            let necklace = reversed(necklace, signs.iter().map(|&sign| sign == 1));
            if necklace.integer(&sum)?.is_some() {
                return Ok(Self {
                    necklace,
                    d: field.integer(1),
                    angles: vec![0.0; signs.len()],
                });
            }
        }
        // Away from 6p, K(sqrt d) can ramify only where j = 1728.
        let ramified = necklace.tori.curve.j() - &field.integer(1728);
        let mut d = square.without_powers(2, ramified.content());
        let mut angles = angles;
        if field.degree() > 1 {
            let factor = d.shrinking_factor(&ramified.norm_of_numerator());
            d = d * factor.pow(2);
            let turn = |strand: &Strand| Ok(strand.at.embed(&factor).settled()?.angle());
            let turns: Vec<f64> =
                necklace.approximate(Detail::Kernels, |all| all.iter().map(turn).collect())?;
            angles
                .iter_mut()
                .zip(turns)
                .for_each(|(angle, turn)| *angle += turn);
        }
        let is_negative = |angle: f64| (angle - 1e-9).cos() < 0.0;
        Ok(Self {
            necklace: reversed(necklace, angles.iter().map(|&angle| is_negative(angle))),
            d,
            angles: angles
                .iter()
                .map(|&a| if is_negative(a) { a + PI } else { a })
                .collect(),
        })
    }

    /// The image of sqrt d.
    pub(crate) fn sqrt_d(&self, strand: &Strand) -> Approximate<Ball> {
        strand.at.embed(&self.d).root(2, self.angles[strand.place])
    }

    /// Whether the direction is rational.
    pub(crate) fn is_rational(&self) -> bool {
        self.d == self.d.field().integer(1)
    }
}

/// The necklace with the chosen places reversed, each starting at the label p.
fn reversed(necklace: &ComplexNecklace, places: impl Iterator<Item = bool>) -> ComplexNecklace {
    let mut necklace = necklace.clone();
    for (order, reverse) in necklace.orders.iter_mut().zip(places) {
        if reverse {
            order.reverse();
        }
        let start = order
            .iter()
            .position(|&label| label == order.len() - 1)
            .expect("a label");
        order.rotate_left(start);
    }
    necklace
}
