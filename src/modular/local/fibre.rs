//! The points of X(F_q) above one j.

use std::sync::Arc;

use super::{
    Pearls, Reduction, Route,
    candidates::{Candidates, Locator},
    check_l,
};
use crate::{
    CmDivisor, CmPoint, Error, Level, Result,
    arithmetic::algebra::{Ring, integers::prime_power},
    arithmetic::finite::{Finite, Fp, Fq, conway},
    elliptic::{cm::Classes, curve::Curve},
};

/// The pearls of one curve over F_q, and the rational points of X that they form.
#[derive(Clone, Debug)]
pub struct Fibre {
    level: Level,
    trace: i64,
    is_our_model: bool,
    pearls: Arc<Pearls>,
    points: Vec<FibrePoint>,
}

/// A point of X(F_q), with the CM points that reduce to it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FibrePoint {
    /// The point.
    pub point: Reduction,
    /// The rational CM points that reduce to it, in order.
    pub cm: Vec<CmPoint>,
    /// The further divisors that were asked about, and whose reductions hold it.
    pub(crate) divisors: Vec<CmDivisor>,
}

impl FibrePoint {
    /// The names of its rational CM points, and then of its further divisors.
    pub(crate) fn names(&self) -> Vec<String> {
        let divisors = self.divisors.iter().map(ToString::to_string);
        self.cm
            .iter()
            .map(ToString::to_string)
            .chain(divisors)
            .collect()
    }
}

impl Fibre {
    /// The fibre above `j` mod `l`. For l >= 5 it is on y^2 = x^3 + 3j(1728 - j)x +
    /// 2j(1728 - j)^2, or on y^2 = x^3 + 1 for j = 0, or on y^2 = x^3 + x for j = 1728.
    ///
    /// # Errors
    /// If `l` is not a prime below 2^31 other than p, or p is above 211.
    pub fn new(level: &Level, l: u64, j: i64) -> Result<Self> {
        Self::above(level, l, &[check_l(level, l)?.integer(j)])
    }

    /// The fibre of y^2 = x^3 + Ax + B over F_l, on that model.
    ///
    /// # Errors
    /// As for [`Self::new`], and if the curve is singular.
    pub fn of_curve(level: &Level, l: u64, model: [i64; 2]) -> Result<Self> {
        Self::of_model(level, &short_curve(check_l(level, l)?, model)?)
    }

    /// The fibre above an element of F_q, given as a polynomial in the Conway generator z.
    ///
    /// # Errors
    /// If `q` is not a prime power below 2^31 and prime to p, or is too large for this p.
    pub fn above(level: &Level, q: u64, j: &[u32]) -> Result<Self> {
        Ok(Self {
            is_our_model: true,
            ..Self::of_model(level, &Self::our_model(level, q, j)?)?
        })
    }

    /// The curve of [`Self::above`].
    pub(crate) fn our_model(level: &Level, q: u64, j: &[u32]) -> Result<Curve<Fq>> {
        let field = field(level, q)?;
        Ok(Curve::from_j(field.clone(), &element(&field, j)))
    }

    /// The fibre of the curve `[a1, a2, a3, a4, a6]` over F_q, on that model.
    ///
    /// # Errors
    /// As for [`Self::above`], and if the curve is singular.
    pub fn of_a_invariants(level: &Level, q: u64, a_invariants: &[Vec<u32>; 5]) -> Result<Self> {
        Self::of_model(level, &Self::curve(level, q, a_invariants)?)
    }

    pub(crate) fn curve(level: &Level, q: u64, a_invariants: &[Vec<u32>; 5]) -> Result<Curve<Fq>> {
        let field = field(level, q)?;
        let a = a_invariants.each_ref().map(|c| element(&field, c));
        Curve::new(field, a).ok_or_else(|| singular(q))
    }

    pub(crate) fn of_model(level: &Level, curve: &Curve<Fq>) -> Result<Self> {
        let (pearls, trace) = Pearls::with_trace(level, curve)?;
        let pearls = Arc::new(pearls);
        let candidates = [Candidates {
            necklaces: pearls.points(level, true),
            pearls: pearls.clone(),
            multiplicity: 1,
        }];
        let mut points =
            Vec::from_iter(candidates[0].necklaces.iter().map(|necklace| FibrePoint {
                point: Reduction::new(*level, pearls.clone(), necklace.clone(), Route::Local),
                cm: Vec::new(),
                divisors: Vec::new(),
            }));
        let j = curve.j();
        let mut above = CmPoint::on_level(level.p());
        above.retain(|cm| curve.ring().integer(cm.j()) == j);
        let mut locator = Locator::new(&candidates);
        for cm in above {
            let divisor = CmDivisor::of_point(level, cm)?;
            let classes = Classes::of_order(divisor.discriminant());
            let found = locator.multiplicities(&divisor, &classes)?.concat();
            let point = points
                .iter_mut()
                .zip(found)
                .find(|(_, multiplicity)| *multiplicity > 0);
            point.expect("they add up to 1").0.cm.push(cm);
        }
        points.sort_by_key(|point| (point.cm.is_empty(), point.cm.first().copied()));
        Ok(Self {
            level: *level,
            trace: trace.expect("q is below 2^31"),
            is_our_model: false,
            pearls,
            points,
        })
    }

    /// Marks the points that lie on these closed points with their divisors. They come after those
    /// that rational CM points reduce to, and before the others.
    pub(crate) fn marked(mut self, closed: &[(CmDivisor, Reduction)]) -> Self {
        for point in &mut self.points {
            let holding = closed
                .iter()
                .filter(|(_, other)| other.is_conjugate(&point.point));
            point.divisors = holding.map(|&(divisor, _)| divisor).collect();
        }
        self.points.sort_by_key(|point| {
            (
                point.cm.is_empty(),
                point.cm.is_empty() && point.divisors.is_empty(),
            )
        });
        self
    }

    /// The level.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// Whether only j was given, so that the equation is our choice among the twists.
    pub(crate) fn is_our_model(&self) -> bool {
        self.is_our_model
    }

    /// The curve's trace of Frobenius.
    pub fn trace(&self) -> i64 {
        self.trace
    }

    /// Whether the curve is supersingular, that is, whether l divides its trace.
    pub fn is_supersingular(&self) -> bool {
        self.trace % i64::from(self.pearls.l()) == 0
    }

    /// The curve's pearls.
    pub fn pearls(&self) -> &Pearls {
        &self.pearls
    }

    /// The rational points, those that CM points reduce to first.
    pub fn points(&self) -> &[FibrePoint] {
        &self.points
    }

    /// The points above j that are not rational, each as its necklaces.
    pub fn other_points(&self) -> Vec<Vec<Vec<usize>>> {
        let orbits = self
            .pearls
            .points(&self.level, false)
            .into_iter()
            .map(|n| n.orbit(self.pearls.automorphisms()));
        orbits
            .map(|orbit| orbit.iter().map(|n| n.labels().to_vec()).collect())
            .collect()
    }
}

pub(super) fn field(level: &Level, q: u64) -> Result<Fq> {
    if q > Fp::MAX_L.into() {
        return Err(Error::PastLimit(format!(
            "q = {q} is past the limit of 2^31"
        )));
    }
    let (l, n) =
        prime_power(q).ok_or_else(|| Error::BadInput(format!("q = {q} is not a prime power")))?;
    Ok(conway::field(check_l(level, l)?.modulus(), n))
}

pub(super) fn element(field: &Fq, coefficients: &[u32]) -> Vec<u32> {
    field.reduce(
        coefficients
            .iter()
            .map(|&c| field.base().integer(c.into()))
            .collect(),
    )
}

/// y^2 = x^3 + Ax + B over F_l.
pub(super) fn short_curve(base: Fp, model: [i64; 2]) -> Result<Curve<Fq>> {
    let field = Fq::trivial(base);
    Curve::short(field.clone(), model.map(|c| field.integer(c)))
        .ok_or_else(|| singular(field.characteristic().into()))
}

fn singular(q: u64) -> Error {
    let example = if q.is_multiple_of(2) {
        "[0,0,1,0,0]"
    } else {
        "[1,0]"
    };
    Error::BadInput(format!(
        "the curve is singular over F_{q}; one that is not is {example}"
    ))
}
