//! Points of the modular curve X = X_ns^+(p) as necklaces of p-isogeny kernels, after Rebolledo
//! and Wuthrich, *Computing with necklaces on elliptic curves*.
//!
//! ```
//! use necklaces::{CmPoint, Fibre, Level, compare, count, reduce_cm};
//!
//! // For p = 5, the Heegner points of discriminants -8 and -163 meet mod 13.
//! let level = Level::new(5)?;
//! let first = reduce_cm(&level, CmPoint::heegner(-8)?, 13)?;
//! let second = reduce_cm(&level, CmPoint::heegner(-163)?, 13)?;
//! assert!(compare(&first, &second)?.is_equal());
//!
//! // That is one of the 4 points above j = 5, among the 14 of X(F_13).
//! assert_eq!(Fibre::new(&level, 13, 5)?.points().len(), 4);
//! assert_eq!(count::points(5, 13)?, 14);
//! # Ok::<(), necklaces::Error>(())
//! ```
//!
//! | for | start at |
//! |---|---|
//! | the pearls and points above one j in F_q | [`Fibre`] |
//! | the rational necklaces of a curve over a number field (Algorithm 1) | [`rational_necklaces`], [`rational_points`] |
//! | a Heegner divisor mod l | [`reduce_divisor`] |
//! | a point modulo a prime (Algorithms 2 and 3) | [`reduce`], [`reduce_cm`] |
//! | a necklace from another system | [`Reduction::from_kernels`] |
//! | whether two points are equal (Algorithm 4) | [`compare`] |
//! | how deeply two CM divisors meet | [`intersect`], [`IntersectionTable`] |
//! | #X(F_q), and the zeta function | [`count`] |
//! | divisor classes over F_l | [`Jacobian`] |
//! | every point of X(F_q) | [`question::ListPoints`] |
//! | the commands, from a user's texts to text, JSON, scripts and pictures | [`question`], [`answer`] |
//! | the points above each curve of a table | [`question::Scan`] |
//! | curves and fields from text | [`input`] |
//! | certificates, audited by [`necklace_check`] | [`archive`], [`report`] |
//! | progress, cancellation and threads | [`progress`], [`with_threads`] |
//!
//! The default feature `cli` adds the `necklace` command.

#[macro_use]
mod arithmetic;
mod certificate;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod elliptic;
mod error;
pub mod input;
mod modular;
mod parallel;
pub mod progress;
pub mod question;
pub mod report;

pub use arithmetic::necklace::Level;
pub use arithmetic::number_field::{Algebraic, NumberField, PrimeIdeal};
pub use certificate::archive;
pub use elliptic::cm::{Basis, CmDivisor, CmPoint, Intersection, IntersectionTable, intersect};
pub use elliptic::curve::EllipticCurve;
pub use error::{Error, Result};
pub use modular::count;
pub use modular::global::{
    Coordinate, Frobenius, Point, RationalNecklace, RationalPoint, RelativePolynomial,
    rational_necklaces, rational_points, reduce,
};
pub use modular::jacobian::{DivisorClass, Jacobian, Subgroup};
#[doc(hidden)]
pub use modular::local::SavedPoint;
pub use modular::local::{
    ClosedPoint, Comparison, Fibre, FibrePoint, Pearls, Reduction, compare, reduce_cm,
    reduce_divisor,
};
pub use parallel::with_threads;

/// What comes of a [`question`]: its formats, its proof, or why there is no such object.
///
/// ```
/// use necklaces::{Level, NumberField, Point, PrimeIdeal, answer::{Compared, Format}};
///
/// let points = [Point::of_discriminant(-23)?, Point::of_discriminant(-7)?];
/// let prime = PrimeIdeal::new(&NumberField::rationals(), 2, None)?;
/// let answer = Compared::new(&Level::new(5)?, &points, &prime, [None; 2])?;
/// assert!(answer.show(Format::Text)?.starts_with("disjoint"));
/// # Ok::<(), necklaces::Error>(())
/// ```
pub mod answer {
    pub use crate::question::{
        compare::Compared,
        shared::{absence::Absence, certification::Certification, format::Format},
    };
}

/// Runs the example in the researchers' guide.
#[cfg(doctest)]
#[doc = include_str!("../docs/researchers.md")]
struct ResearchersGuide;
