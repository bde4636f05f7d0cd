//! Turns results into certificates, in the checker's format.

pub(crate) mod classification;
pub(crate) mod comparison;
pub(crate) mod count;
pub(crate) mod curves;
pub(crate) mod discs;
pub(crate) mod meetings;
pub(crate) mod necklace;
mod plan;
pub(crate) mod rational_points;
mod renew;
mod shared_fibre;
pub(crate) mod whole_fibre;

pub use plan::Plan;
pub(crate) use renew::renew;
