//! A CM divisor modulo l, whatever its class number and the type of its reduction.
//!
//! Hilbert's class polynomial gives the j-invariants. Above each, the multiplicity of a point is
//! that of its value in the polynomial whose roots are the values of a function at the CM points.

use std::sync::Arc;

use super::{Forms, Pearls, Reduction, Route, check_l, limits::check_degree};
use crate::{
    CmDivisor, Error, Result,
    algebra::{Quotient, Ring, Seeded, euclid, integers::legendre, poly},
    cm::Classes,
    complex::{Ball, Complex},
    curve::{Curve, Detail, Torus, supersingular_trace, trace},
    finite::{Finite, Fp, Fq, Homomorphism, conway, factor},
    necklace::Necklace,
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
    let (field, polynomial) = class_polynomial(divisor, l)?;
    closed_points(divisor, &polynomial, &fibres(divisor, field, &polynomial)?)
}

/// The closed points of the first divisor that the second has too, with its multiplicities.
pub(crate) fn common_points(
    first: &CmDivisor,
    second: &CmDivisor,
    l: u64,
) -> Result<Vec<(ClosedPoint, usize)>> {
    check_size(second)?;
    let (field, f) = class_polynomial(first, l)?;
    let (_, g) = class_polynomial(second, l)?;
    let fibres = fibres(first, field, &euclid::gcd(&field, &f, &g))?;
    let others = closed_points(second, &g, &fibres)?;
    let shared = |own: ClosedPoint| {
        let is_same = |other: &&ClosedPoint| {
            own.point.necklaces() == other.point.necklaces()
                && own.point.pearls() == other.point.pearls()
        };
        others
            .iter()
            .find(is_same)
            .map(|other| (own, other.multiplicity))
    };
    Ok(closed_points(first, &f, &fibres)?
        .into_iter()
        .filter_map(shared)
        .collect())
}

/// The closed point of the divisor that holds this point, if there is one.
pub(crate) fn point_of_divisor(
    point: &Reduction,
    divisor: &CmDivisor,
) -> Result<Option<ClosedPoint>> {
    let (field, polynomial) = class_polynomial(divisor, point.field().characteristic().into())?;
    let Some(pearls) = point.pearls() else {
        return Ok(None);
    };
    let j = pearls.j();
    let is_below = |g: &Vec<u32>| Homomorphism::evaluate(point.field(), g, &j).is_empty();
    let below = factor::irreducible_factors(&field, &polynomial)
        .into_iter()
        .find(is_below);
    let closed = closed_points(
        divisor,
        &polynomial,
        &fibres(divisor, field, &below.unwrap_or(vec![1]))?,
    )?;
    Ok(closed
        .into_iter()
        .find(|closed| closed.point.is_conjugate(point)))
}

fn check_size(divisor: &CmDivisor) -> Result<Classes> {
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

fn class_polynomial(divisor: &CmDivisor, l: u64) -> Result<(Fp, Vec<u32>)> {
    let field = check_l(divisor.level(), l)?;
    Ok((
        field,
        check_size(divisor)?
            .polynomial()?
            .iter()
            .map(|c| field.big_residue(c))
            .collect(),
    ))
}

/// An irreducible polynomial, with the pearls above one of its roots.
type Factor = (Vec<u32>, Arc<Pearls>);

fn fibres(divisor: &CmDivisor, base: Fp, polynomial: &[u32]) -> Result<Vec<Factor>> {
    let level = divisor.level();
    let factors = factor::irreducible_factors(&base, polynomial);
    factors
        .iter()
        .try_for_each(|g| check_degree(level, g.len() - 1))?;
    progress::stage("finding the pearls", None);
    parallel::map(factors, |g| {
        let field = match g.len() - 1 {
            n @ ..=2 => conway::field(base.modulus(), n as u32),
            _ => Fq::new(base, g.clone()),
        };
        let j = if field.modulus() == g {
            field.generator()
        } else {
            factor::root_in(&field, &g)
        };
        let curve = Curve::from_j(field, &j);
        // Where l is inert, the curve is supersingular (Deuring).
        let pearls = match legendre(divisor.discriminant(), base.modulus()) {
            -1 if g.len() == 3 => {
                Pearls::over_extension(level, &curve, Some(supersingular_trace(&curve)))
            }
            _ => Pearls::new(level, &curve)?,
        };
        Ok((g, Arc::new(pearls)))
    })
}

/// Those above the given factors of the class `polynomial`.
fn closed_points(
    divisor: &CmDivisor,
    polynomial: &[u32],
    fibres: &[Factor],
) -> Result<Vec<ClosedPoint>> {
    let level = divisor.level();
    let candidates = Vec::from_iter(fibres.iter().map(|(g, pearls)| {
        let multiplicity = factor::multiplicity(pearls.field().base(), polynomial, g);
        // An ordinary curve has one necklace that its endomorphisms turn, which is so rational.
        // Points above a supersingular j in F_l may come in conjugate pairs.
        let mut necklaces = pearls.points(level, true);
        if g.len() == 2 && multiplicity > 1 && trace(pearls.curve()) % i64::from(pearls.l()) == 0 {
            necklaces.extend(pearls.points(level, false));
        }
        Candidates {
            pearls: pearls.clone(),
            necklaces,
            multiplicity,
        }
    }));
    let mut closed = Vec::new();
    for (fibre, multiplicities) in candidates.iter().zip(Candidates::multiplicities(
        &candidates,
        &Candidates::forms(&candidates)?,
        divisor,
    )?) {
        let mut quadratic = None;
        for (necklace, multiplicity) in fibre
            .necklaces
            .iter()
            .zip(multiplicities)
            .filter(|(_, m)| *m > 0)
        {
            let pearls = match necklace.cmp(
                &fibre
                    .pearls
                    .least(&necklace.image(fibre.pearls.frobenius())),
            ) {
                std::cmp::Ordering::Equal => &fibre.pearls,
                std::cmp::Ordering::Less => {
                    quadratic.get_or_insert_with(|| Arc::new(fibre.pearls.over_isogeny_field()))
                }
                std::cmp::Ordering::Greater => continue,
            };
            let point = Reduction::new(*level, pearls.clone(), necklace.clone(), Route::Divisor)
                .with_cm_divisor(Some(*divisor));
            closed.push(ClosedPoint {
                degree: point.field().degree(),
                point,
                multiplicity,
            });
        }
    }
    closed.sort_by_key(|closed| closed.degree);
    Ok(closed)
}

/// Points above one curve, among which are all that the divisor has there.
pub(super) struct Candidates {
    pub(super) pearls: Arc<Pearls>,
    pub(super) necklaces: Vec<Necklace>,
    /// That of j in the class polynomial.
    pub(super) multiplicity: usize,
}

impl Candidates {
    pub(super) fn forms(fibres: &[Self]) -> Result<Forms> {
        Forms::separating(
            &Vec::from_iter(fibres.iter().map(|x| (&*x.pearls, &x.necklaces[..]))),
            0,
        )
    }

    /// The multiplicity of each point in the divisor, given [`Self::forms`].
    ///
    /// A point's value under a function is a root at least that often, and more often only if
    /// another point shares it. So the counts are right once they add up.
    pub(super) fn multiplicities(
        fibres: &[Self],
        forms: &Forms,
        divisor: &CmDivisor,
    ) -> Result<Vec<Vec<usize>>> {
        if fibres.iter().all(|fibre| fibre.necklaces.len() == 1) {
            return Ok(fibres
                .iter()
                .map(|fibre| vec![fibre.multiplicity])
                .collect());
        }

        let base = fibres[0].pearls.field().prime_field();
        let classes = Classes::of_order(divisor.discriminant());
        // The function is j plus a random combination of the forms, over a field that is large
        // enough for few pairs of points to share a value.
        let points: usize = fibres.iter().map(|fibre| fibre.necklaces.len()).sum();
        let near: usize = fibres
            .iter()
            .map(|fibre| fibre.necklaces.len() * fibre.multiplicity.min(fibre.necklaces.len()))
            .sum();
        let least = (4 * near.max((points * classes.number()).isqrt()))
            .ilog(base.modulus() as usize) as usize
            + 1;
        let mut seeded = Seeded::default();
        for degree in least..least + 32 {
            let field = factor::extension(&base, degree);
            let weights = Vec::from_iter(forms.powers().map(|_| field.random(&mut seeded)));
            let norm = classes.norm(field.modulus(), |q, angle| {
                let p = divisor.level().p();
                let torus =
                    Torus::new(q, angle / f64::from(p), &Ball::exact(1), p, Detail::Kernels)?;
                let values = forms.on_torus(&torus, divisor.necklace_on(&torus).labels())?;
                let unit = torus.discriminant().inverse()?;
                let values = values
                    .into_iter()
                    .zip(forms.powers())
                    .map(|(value, m)| value * unit.pow(m));
                Ok(combination(&Complex, torus.own.j()?, values, &weights))
            })?;
            let norm = Vec::from_iter(
                norm.iter()
                    .map(|c| Vec::from_iter(c.iter().map(|c| base.big_residue(c)))),
            );
            progress::stage("locating the CM points", Some(points as u64));
            let counts: Vec<_> = parallel::map(fibres, |fibre| {
                fibre.roots(forms, &weights, field.modulus(), &norm)
            });
            if fibres
                .iter()
                .zip(&counts)
                .all(|(fibre, counts)| counts.iter().sum::<usize>() == fibre.multiplicity)
            {
                return Ok(counts);
            }
        }
        Err(Error::Internal(format!(
            "the points of the divisor {divisor} do not add up mod {}",
            base.modulus()
        )))
    }

    /// How often the function's value at each point is a root of `norm`, over `F_l[y]/(modulus)`.
    fn roots(
        &self,
        forms: &Forms,
        weights: &[Vec<u32>],
        modulus: &[u32],
        norm: &[Vec<u32>],
    ) -> Vec<usize> {
        let field = self.pearls.field();
        let j = self.pearls.extended().j();
        let lift = |f: &[u32]| poly::trim(field, f.iter().map(|c| field.constant(c)).collect());
        let ring = Quotient::new(field.clone(), lift(modulus));
        let norm = Vec::from_iter(norm.iter().map(|c| lift(c)));
        let functions = Vec::from_iter(forms.on_pearls(&self.pearls));
        let count = |necklace| {
            progress::step();
            let value = combination(
                field,
                j.clone(),
                functions.iter().map(|f| f(necklace)),
                weights,
            );
            factor::multiplicity(&ring, &norm, &[ring.neg(&value), ring.one()])
        };
        self.necklaces.iter().map(count).collect()
    }
}

/// j plus the values times their weights, which are polynomials in y.
fn combination<R: Ring>(
    ring: &R,
    j: R::Element,
    values: impl Iterator<Item = R::Element>,
    weights: &[Vec<u32>],
) -> Vec<R::Element> {
    values
        .zip(weights)
        .fold(poly::trim(ring, vec![j]), |sum, (value, weight)| {
            poly::add(
                ring,
                &sum,
                &Vec::from_iter(weight.iter().map(|&c| ring.times(&value, c.into()))),
            )
        })
}
