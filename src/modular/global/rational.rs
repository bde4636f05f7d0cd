//! Algorithm 1: the rational necklaces of a curve over a number field.

use std::sync::Arc;

use super::{
    confirm::{self, Confirmation, GoodPrime},
    express::{Decimals, Functions, Turn},
    find::{ComplexNecklace, Oriented, Tori, search},
    limits::{self, require_supported},
};
use crate::{
    Algebraic, CmDivisor, Coordinate, EllipticCurve, Error, Frobenius, Level, RelativePolynomial,
    Result, progress,
};

/// The primes at which a Frobenius that rules out every necklace is sought first.
const SCREENING_PRIMES: usize = 40;

/// A necklace that is defined over the curve's field K.
///
/// The pearls are the roots of a polynomial f over K. If x is one of them, the next in the
/// necklace is R(x)/f'(x), for a polynomial R over K(sqrt d). Everything here has been confirmed
/// in exact arithmetic modulo several primes.
#[derive(Clone, Debug)]
pub struct RationalNecklace {
    level: Level,
    functions: Functions,
    turn: Turn,
    /// A factor of f over K(sqrt d), if f is reducible there.
    factor: Option<RelativePolynomial>,
    auxiliary: Frobenius,
    /// The residue of sqrt d under which the turn is the auxiliary Frobenius, if it can be.
    sqrt_d: Option<u32>,
    large_primes: Vec<u32>,
}

/// Every necklace on the p-torsion of `curve` that is defined over its field.
///
/// Their order depends only on the field, j and gamma. At j = 0 and 1728 a point of X can be
/// rational though none of its necklaces is: see [`rational_points`](crate::rational_points).
///
/// ```
/// use necklaces::{EllipticCurve, Level, NumberField, rational_necklaces};
///
/// let rationals = NumberField::rationals();
/// let curve = EllipticCurve::new([0, 0, 0, -3, 6].map(|a| rationals.integer(a)))?;
/// let necklaces = rational_necklaces(&Level::new(3)?, &curve)?;
/// assert_eq!(necklaces.len(), 1);
/// assert_eq!(necklaces[0].field_degree(), 8);
/// # Ok::<(), necklaces::Error>(())
/// ```
///
/// # Errors
/// [`Error::NoSuchObject`], with the reason, if there is none: the list is never empty.
/// [`Error::PastLimit`] past the limits on [`RationalNecklace`].
pub fn rational_necklaces(level: &Level, curve: &EllipticCurve) -> Result<Vec<RationalNecklace>> {
    let p = level.p();
    require_supported(p, curve)?;
    let none = |reason: String| {
        let field = curve.field();
        Error::NoSuchObject(format!(
            "the curve has no rational necklace over {field} for p = {p}: {reason}"
        ))
    };
    if let Some((_, reason)) = obstruction(curve, p) {
        return Err(none(reason));
    }

    let tori = start_search(level, curve)?;
    let necklaces = RationalNecklace::all(level, &tori, |_| true)?;
    if necklaces.is_empty() {
        return Err(none(format!(
            "none of its {} necklaces has its invariants in that field, although the first \
             {SCREENING_PRIMES} Frobenius traces would allow it",
            p * (p - 1) / 2
        )));
    }
    Ok(necklaces)
}

/// A Frobenius that rules out every necklace of the curve, with the reason in words.
pub(crate) fn obstruction(curve: &EllipticCurve, p: u32) -> Option<(Frobenius, String)> {
    let mut primes = GoodPrime::among(curve, p, 0..1 << 30).take(SCREENING_PRIMES);
    primes.find_map(|prime| {
        let frobenius = prime.frobenius(curve);
        let reason = frobenius.obstruction(p)?;
        Some((frobenius, reason))
    })
}

/// Announces a search for the necklaces of a curve that is within the limits, and makes its tori.
pub(super) fn start_search(level: &Level, curve: &EllipticCurve) -> Result<Arc<Tori>> {
    progress::stage("searching the necklaces", None);
    Tori::new(level, curve)
}

impl RationalNecklace {
    /// The largest level.
    pub const MAX_P: u32 = limits::MAX_P;

    /// Those that are `wanted`, on the curve of these tori.
    pub(super) fn all(
        level: &Level,
        tori: &Arc<Tori>,
        wanted: impl Fn(&ComplexNecklace) -> bool,
    ) -> Result<Vec<Self>> {
        let candidates = Vec::from_iter(search::necklaces(tori, level)?.into_iter().filter(wanted));
        if candidates.is_empty() {
            return Ok(Vec::new());
        }
        let coordinate = match confirm::quotients_differ(&tori.curve, level.p()) {
            true => Coordinate::Quotient,
            false => search::kernel_coordinate(tori)?,
        };
        candidates
            .iter()
            .filter_map(|candidate| Self::new(level, candidate, coordinate).transpose())
            .collect()
    }

    /// Describes and confirms a candidate, or finds that it is not rational.
    fn new(
        level: &Level,
        candidate: &ComplexNecklace,
        coordinate: Coordinate,
    ) -> Result<Option<Self>> {
        progress::stage("writing a necklace down", None);
        let Some(oriented) = Oriented::new(candidate, coordinate)? else {
            return Ok(None);
        };
        let functions = Functions {
            oriented,
            coordinate,
        };
        let Some(turn) = functions.turn()? else {
            return Ok(None);
        };
        let curve = &candidate.tori.curve;
        progress::stage("confirming it", None);
        let confirmation = Confirmation {
            level,
            curve,
            turn: &turn,
        };
        let large_primes = confirmation.algebra()?;
        let factor = functions.proper_factor(confirmation.rotations())?;
        let turning_prime = match &factor {
            Some(factor) => {
                confirmation.factor(factor)?;
                // Galois is not transitive over K(sqrt d), so no Frobenius is the turn.
                None
            }
            None => confirmation.turning_prime()?,
        };
        let (auxiliary, sqrt_d) = match turning_prime {
            Some((frobenius, sqrt_d)) => (frobenius, Some(sqrt_d)),
            None => (confirmation.by_pearls()?, None),
        };
        if coordinate != Coordinate::Quotient && sqrt_d.is_some() {
            // Nothing else ties such an f to the curve.
            confirmation.by_pearls()?;
        }
        Ok(Some(Self {
            level: *level,
            functions,
            turn,
            factor,
            auxiliary,
            sqrt_d,
            large_primes,
        }))
    }

    pub(super) fn confirmation(&self) -> Confirmation<'_> {
        Confirmation {
            level: &self.level,
            curve: self.curve(),
            turn: &self.turn,
        }
    }

    pub(super) fn complex(&self) -> &ComplexNecklace {
        &self.functions.oriented.necklace
    }

    pub(super) fn exact(&self) -> &Turn {
        &self.turn
    }

    /// The level, with its gamma.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// The curve.
    pub fn curve(&self) -> &EllipticCurve {
        &self.complex().tori.curve
    }

    /// The CM divisor that holds its point, if there is one.
    pub fn cm(&self) -> Option<CmDivisor> {
        self.complex().cm()
    }

    /// What the roots of f are.
    pub fn coordinate(&self) -> Coordinate {
        self.turn.coordinate
    }

    /// The monic polynomial f of degree p + 1, constant term first. It has no repeated root.
    pub fn polynomial(&self) -> &[Algebraic] {
        &self.turn.polynomial
    }

    /// The d for which K(sqrt d) is the field of definition of the turn. It is 1, with sqrt d = 1,
    /// or else not a square in K.
    pub fn d(&self) -> &Algebraic {
        &self.turn.d
    }

    /// The numerator R of the turn. Its conjugate under sqrt d -> -sqrt d turns backwards.
    pub fn turn(&self) -> &RelativePolynomial {
        &self.turn.numerator
    }

    /// The p-isogeny field is `K(sqrt d)[x]/(g)` for this factor g of f, or for f itself if there
    /// is none.
    pub fn field_factor(&self) -> Option<&RelativePolynomial> {
        self.factor.as_ref()
    }

    /// The degree of the p-isogeny field over K, which is the order of the projective image.
    pub fn field_degree(&self) -> usize {
        let length = self
            .factor
            .as_ref()
            .map_or(self.polynomial().len(), |g| g.rational_part().len());
        (length - 1) * if self.has_rational_turn() { 1 } else { 2 }
    }

    /// The auxiliary prime. Its Frobenius is the turn, unless the Galois image is too small for
    /// that; then the order was confirmed on the pearls of the curve modulo this prime.
    pub fn auxiliary_prime(&self) -> &Frobenius {
        &self.auxiliary
    }

    pub(crate) fn frobenius_sqrt_d(&self) -> Option<u32> {
        self.sqrt_d
    }

    /// The large primes modulo which f and the turn were confirmed.
    pub(crate) fn large_primes(&self) -> &[u32] {
        &self.large_primes
    }

    /// The j-invariants of the quotients in order, from the pearl x on: the k-th is N(x)/f'(x)
    /// for the k-th polynomial N. This takes about p/2 times as long as finding the necklace.
    ///
    /// # Errors
    /// Only if the result fails its own confirmation.
    pub fn quotients(&self) -> Result<Vec<RelativePolynomial>> {
        let quotients = self.functions.quotients()?;
        self.confirmation().quotients(&quotients)?;
        Ok(quotients)
    }

    /// The monic kernel polynomial of the pearl x, on the curve's own model. Its coefficient of
    /// X^i, for i < (p - 1)/2, is N(x)/f'(x) for the i-th polynomial N.
    ///
    /// # Errors
    /// Only if the result fails its own confirmation.
    pub fn kernel_polynomial(&self) -> Result<Vec<Vec<Algebraic>>> {
        let kernel = self.functions.kernel()?;
        self.confirmation().kernel(&kernel)?;
        Ok(kernel)
    }

    /// Whether the turn is defined over K, so that d is 1.
    pub(crate) fn has_rational_turn(&self) -> bool {
        self.functions.oriented.is_rational()
    }

    pub(crate) fn decimals(&self) -> Result<Decimals> {
        Decimals::new(&self.functions.oriented)
    }
}
