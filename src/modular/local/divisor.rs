//! A CM divisor modulo l, whatever its class number and the type of its reduction.
//!
//! Hilbert's class polynomial gives the j-invariants. Above each, a [`Locator`] finds the
//! multiplicity of each point.

use std::{cmp::Ordering, sync::Arc};

use super::{
    Pearls, Reduction, Route,
    candidates::{Candidates, Locator},
    check_l,
    limits::check_degree,
};
use crate::{
    CmDivisor, Error, Result,
    arithmetic::algebra::{euclid, integers::legendre},
    arithmetic::finite::{Finite, Fp, Fq, conway, factor},
    elliptic::cm::Classes,
    elliptic::curve::{Curve, supersingular_trace},
    parallel, progress,
};

/// A closed point of X over F_l, in a divisor.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ClosedPoint {
    /// One of its conjugate points, over the least field that has it.
    pub point: Reduction,
    /// The degree of that field over F_l.
    pub degree: usize,
    /// How many of the CM points reduce to each conjugate.
    pub multiplicity: usize,
}

impl ClosedPoint {
    /// The largest class number of a divisor that is reduced.
    pub const MAX_CLASS_NUMBER: usize = 256;

    /// The largest product of that class number and p.
    pub const MAX_SIZE: usize = 1 << 12;
}

/// A CM divisor modulo `l`. The degrees times the multiplicities add up to the class number.
///
/// ```
/// use necklaces::{CmDivisor, Level, reduce_divisor};
///
/// let points = reduce_divisor(&CmDivisor::new(&Level::new(5)?, -23)?, 7)?;
/// assert_eq!(Vec::from_iter(points.iter().map(|x| (x.degree, x.multiplicity))), [(1, 1), (2, 1)]);
/// # Ok::<(), necklaces::Error>(())
/// ```
///
/// # Errors
/// If `l` is not a prime below 2^31 other than p, or past the limits on [`ClosedPoint`] and on the
/// degree of a field.
pub fn reduce_divisor(divisor: &CmDivisor, l: u64) -> Result<Vec<ClosedPoint>> {
    let reduced = DivisorModL::new(divisor, l)?;
    reduced.closed_points(&reduced.factors(&reduced.polynomial)?)
}

/// The closed points of the first divisor that the second has too, with its multiplicities.
pub(crate) fn common_points(
    first: &CmDivisor,
    second: &CmDivisor,
    l: u64,
) -> Result<Vec<(ClosedPoint, usize)>> {
    // A second divisor that is past the limit is refused before any work on the first.
    let second_classes = classes_within_limit(second)?;
    let first = DivisorModL::new(first, l)?;
    let second = DivisorModL::with_classes(second, second_classes, check_l(second.level(), l)?)?;
    let shared = euclid::gcd(&first.base, &first.polynomial, &second.polynomial);
    let factors = first.factors(&shared)?;
    let others = second.closed_points(&factors)?;
    let mut common = Vec::new();
    for own in first.closed_points(&factors)? {
        let is_same = |other: &&ClosedPoint| {
            own.point.necklaces() == other.point.necklaces()
                && own.point.pearls() == other.point.pearls()
        };
        if let Some(other) = others.iter().find(is_same) {
            common.push((own, other.multiplicity));
        }
    }
    Ok(common)
}

/// The closed point of the divisor that holds this point, if there is one.
pub(crate) fn point_of_divisor(
    point: &Reduction,
    divisor: &CmDivisor,
) -> Result<Option<ClosedPoint>> {
    let reduced = DivisorModL::new(divisor, point.field().characteristic().into())?;
    let Some(pearls) = point.pearls() else {
        return Ok(None);
    };
    let j = pearls.j();
    let is_below = |g: &Vec<u32>| point.field().evaluate(g, &j).is_empty();
    let below = factor::irreducible_factors(&reduced.base, &reduced.polynomial)
        .into_iter()
        .find(is_below);
    let factors = reduced.factors(&below.unwrap_or(vec![1]))?;
    let closed = reduced.closed_points(&factors)?;
    Ok(closed
        .into_iter()
        .find(|closed| closed.point.is_conjugate(point)))
}

/// The ideal classes of the divisor's order, unless there are too many for a reduction.
fn classes_within_limit(divisor: &CmDivisor) -> Result<Classes> {
    let classes = Classes::of_order(divisor.discriminant());
    let p = divisor.level().p() as usize;
    let h = classes.number();
    let most = ClosedPoint::MAX_CLASS_NUMBER.min(ClosedPoint::MAX_SIZE / p);
    if h > most {
        return Err(Error::PastLimit(format!(
            "the discriminant {divisor} has class number {h}, past the limit of {most} for a reduction with p = {p}"
        )));
    }
    Ok(classes)
}

/// A divisor with its class polynomial modulo l.
struct DivisorModL {
    divisor: CmDivisor,
    classes: Classes,
    /// F_l.
    base: Fp,
    polynomial: Vec<u32>,
}

/// An irreducible factor of a class polynomial, with the pearls above one of its roots.
struct Factor {
    polynomial: Vec<u32>,
    pearls: Arc<Pearls>,
    /// Whether the root is in F_l and is supersingular.
    is_rational_supersingular: bool,
}

impl DivisorModL {
    fn new(divisor: &CmDivisor, l: u64) -> Result<Self> {
        let base = check_l(divisor.level(), l)?;
        Self::with_classes(divisor, classes_within_limit(divisor)?, base)
    }

    fn with_classes(divisor: &CmDivisor, classes: Classes, base: Fp) -> Result<Self> {
        let polynomial = base.big_residues(&classes.polynomial()?);
        Ok(Self {
            divisor: *divisor,
            classes,
            base,
            polynomial,
        })
    }

    /// The irreducible factors of `part`, which divides the class polynomial.
    fn factors(&self, part: &[u32]) -> Result<Vec<Factor>> {
        let factors = factor::irreducible_factors(&self.base, part);
        for g in &factors {
            check_degree(self.divisor.level(), g.len() - 1)?;
        }
        progress::stage("finding the pearls", None);
        parallel::map(factors, |g| self.factor(g))
    }

    /// Finds the pearls above a root of an irreducible factor.
    fn factor(&self, polynomial: Vec<u32>) -> Result<Factor> {
        let level = self.divisor.level();
        let l = self.base.modulus();
        let degree = polynomial.len() - 1;
        let curve = curve_at_root(self.base, &polynomial);
        // Where l is inert, the curve is supersingular (Deuring).
        let is_inert = legendre(self.divisor.discriminant(), l) == -1;
        let (pearls, trace) = if is_inert && degree == 2 {
            let trace = Some(supersingular_trace(&curve));
            (Pearls::over_extension(level, &curve, trace), trace)
        } else {
            Pearls::with_trace(level, &curve)?
        };
        let is_supersingular = |trace: i64| trace % i64::from(l) == 0;
        Ok(Factor {
            polynomial,
            pearls: Arc::new(pearls),
            is_rational_supersingular: degree == 1 && trace.is_some_and(is_supersingular),
        })
    }

    /// The closed points of the divisor above these factors, by increasing degree.
    fn closed_points(&self, factors: &[Factor]) -> Result<Vec<ClosedPoint>> {
        let fibres = Vec::from_iter(factors.iter().map(|factor| self.candidates(factor)));
        let multiplicities = Locator::new(&fibres).multiplicities(&self.divisor, &self.classes)?;
        let mut closed = Vec::new();
        for (fibre, multiplicities) in fibres.iter().zip(multiplicities) {
            closed.extend(self.closed_points_in(fibre, &multiplicities));
        }
        closed.sort_by_key(|closed| closed.degree);
        Ok(closed)
    }

    /// The points above the factor's root that the divisor can have.
    fn candidates(&self, factor: &Factor) -> Candidates {
        let level = self.divisor.level();
        let multiplicity = factor::multiplicity(&self.base, &self.polynomial, &factor.polynomial);
        // An ordinary curve has one necklace that its endomorphisms turn, which is so rational.
        // Points above a supersingular j in F_l may come in conjugate pairs.
        let mut necklaces = factor.pearls.points(level, true);
        if factor.is_rational_supersingular && multiplicity > 1 {
            necklaces.extend(factor.pearls.points(level, false));
        }
        Candidates {
            pearls: factor.pearls.clone(),
            necklaces,
            multiplicity,
        }
    }

    /// The closed points made of the candidates whose multiplicity is not zero.
    fn closed_points_in(&self, fibre: &Candidates, multiplicities: &[usize]) -> Vec<ClosedPoint> {
        let level = *self.divisor.level();
        let mut quadratic = None;
        let mut closed = Vec::new();
        for (necklace, &multiplicity) in fibre.necklaces.iter().zip(multiplicities) {
            if multiplicity == 0 {
                continue;
            }
            let conjugate = fibre
                .pearls
                .least(&necklace.image(fibre.pearls.frobenius()));
            let pearls = match necklace.cmp(&conjugate) {
                // The point is defined over the curve's field.
                Ordering::Equal => &fibre.pearls,
                // The lesser of two conjugate points stands for both.
                Ordering::Less => {
                    quadratic.get_or_insert_with(|| Arc::new(fibre.pearls.over_isogeny_field()))
                }
                Ordering::Greater => continue,
            };
            let point = Reduction::new(level, pearls.clone(), necklace.clone(), Route::Divisor)
                .with_cm_divisor(Some(self.divisor));
            closed.push(ClosedPoint {
                degree: point.field().degree(),
                point,
                multiplicity,
            });
        }
        closed
    }
}

/// A curve whose j is a root of the irreducible `g`, over the least field that has one.
fn curve_at_root(base: Fp, g: &[u32]) -> Curve<Fq> {
    let field = match g.len() - 1 {
        n @ ..=2 => conway::field(base.modulus(), n as u32),
        _ => Fq::new(base, g.to_vec()),
    };
    let j = if field.modulus() == g {
        field.generator()
    } else {
        factor::root_in(&field, g)
    };
    Curve::from_j(field, &j)
}
