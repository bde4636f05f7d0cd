//! The number of points of X over a finite field, in all and above each j.
//!
//! A point that is not a cusp is a curve with a necklace. Each curve over F_q contributes the
//! number of necklaces that its Frobenius fixes, divided by its number of automorphisms.
//!
//! ```
//! use necklaces::count;
//!
//! assert_eq!(count::points(13, 47)?, 66);
//!
//! let fibres = count::fibres(13, 8)?;
//! assert_eq!(fibres.modulus(), [1, 1, 0, 1]); // F_8 = F_2[z]/(z^3 + z + 1)
//! let affine: u64 = fibres.iter().map(|(_j, points)| points).sum();
//! assert_eq!(affine + fibres.cusps(), 8);
//! # Ok::<(), necklaces::Error>(())
//! ```

mod fibre_sizes;
mod frobenius;
mod hurwitz;
mod logarithms;
mod mass;
mod parameters;
mod prime_field;
mod table;
#[cfg(test)]
mod tests;
mod traces;
mod witness;
mod zeta;

pub use fibre_sizes::Fibres;
pub(crate) use frobenius::cusps;
use mass::totals;
pub(crate) use parameters::{FieldSize, OddPrime};
#[cfg(test)]
pub(crate) use prime_field::points_above;
pub(crate) use prime_field::{Census, SingleFibre};
#[cfg(feature = "cli")]
pub(crate) use table::check_work;
pub(crate) use table::pairs;
pub use table::{Entry, table};
pub(crate) use witness::Witness;
pub use zeta::Zeta;
pub(crate) use zeta::hecke_fields;

use crate::Result;

/// The largest level p.
pub(crate) const MAX_P: u64 = 1_000_000;
/// The largest q for [`points`].
const MAX_Q: u64 = 10_000_000_000;
/// The largest q for [`fibres`].
const MAX_FIBRES_Q: u64 = 1 << 17;

/// #X(F_q), cusps included, for an odd prime p <= 10^6 and a prime power q <= 10^10.
///
/// The time is proportional to q, and is shared among [threads](crate::with_threads).
///
/// # Errors
/// If p is not an odd prime, q is not a prime power, p divides q, or either is past its limit.
pub fn points(p: u64, q: u64) -> Result<u64> {
    Ok(totals(&[OddPrime::new(p)?], FieldSize::new(q)?)?[0])
}

/// The number of points of X(F_q) above each j, and of cusps, for q <= 2^17.
///
/// # Errors
/// As for [`points`].
pub fn fibres(p: u64, q: u64) -> Result<Fibres> {
    Fibres::new(OddPrime::new(p)?, FieldSize::new(q)?)
}

/// The zeta function of X over F_l, for an odd prime p <= 79 and another prime l <= 2000.
///
/// ```
/// let zeta = necklaces::count::zeta(13, 2)?;
/// assert_eq!((zeta.genus(), zeta.jacobian()), (3, 41.into()));
/// # Ok::<(), necklaces::Error>(())
/// ```
///
/// # Errors
/// If p or l is not such a prime.
pub fn zeta(p: u64, l: u64) -> Result<Zeta> {
    Zeta::new(p, l)
}
