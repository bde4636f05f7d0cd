//! Rational necklaces over number fields, as text, JSON and scripts.

use crate::{
    Algebraic, Coordinate, EllipticCurve, Level, RationalNecklace, RationalPoint,
    RelativePolynomial, Result, modular::global::Decimals,
};

/// The costly parts of an answer, which are computed only on request.
#[derive(Clone, Copy)]
pub(crate) struct Requests {
    pub(crate) quotients: bool,
    pub(crate) kernels: bool,
    /// Whether to give the kernels anyway where nothing else tells the pearls apart.
    pub(crate) identify: bool,
}

/// The rational points above a curve, with all that is printed about them.
pub(crate) struct Listings<'a> {
    pub(super) level: &'a Level,
    pub(super) curve: &'a EllipticCurve,
    pub(super) discriminant: Option<i64>,
    /// Whether a costly part was asked for.
    pub(super) has_requests: bool,
    /// For each point, its necklaces on the curve or else on a twist.
    pub(super) points: Vec<Vec<Listing<'a>>>,
}

impl<'a> Listings<'a> {
    pub(crate) fn new(
        curve: &'a EllipticCurve,
        discriminant: Option<i64>,
        points: &'a [RationalPoint],
        requests: Requests,
    ) -> Result<Self> {
        let listings = |point: &'a RationalPoint| {
            point
                .necklaces()
                .iter()
                .map(|x| Listing::new(x, requests))
                .collect()
        };
        Ok(Self {
            level: points[0].necklaces()[0].level(),
            curve,
            discriminant,
            has_requests: requests.quotients || requests.kernels,
            points: points.iter().map(listings).collect::<Result<_>>()?,
        })
    }

    /// The twist that shows a point, if the curve itself does not.
    pub(super) fn twist(&self, point: &[Listing<'a>]) -> Option<&'a EllipticCurve> {
        Some(point[0].necklace.curve()).filter(|&curve| curve != self.curve)
    }

    /// Those on the curve itself.
    pub(super) fn own(&self) -> impl Iterator<Item = &Listing<'a>> {
        self.points
            .iter()
            .filter(|point| self.twist(point).is_none())
            .flatten()
    }
}

pub(super) struct Listing<'a> {
    pub(super) necklace: &'a RationalNecklace,
    pub(super) decimals: Decimals,
    pub(super) quotients: Option<Vec<RelativePolynomial>>,
    pub(super) kernel: Option<Vec<Vec<Algebraic>>>,
}

impl<'a> Listing<'a> {
    fn new(necklace: &'a RationalNecklace, requests: Requests) -> Result<Self> {
        // Where the j-invariants repeat, only the kernel polynomials say which pearl is which.
        let is_needed = requests.identify && necklace.coordinate() != Coordinate::Quotient;
        let kernels = requests.kernels || is_needed;
        Ok(Self {
            necklace,
            decimals: necklace.decimals()?,
            quotients: requests
                .quotients
                .then(|| necklace.quotients())
                .transpose()?,
            kernel: kernels.then(|| necklace.kernel_polynomial()).transpose()?,
        })
    }
}

pub(super) fn strings<T: ToString>(list: &[T]) -> Vec<String> {
    list.iter().map(T::to_string).collect()
}
