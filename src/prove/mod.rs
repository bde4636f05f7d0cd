//! Turns results into certificates, in the checker's format.

pub(crate) mod classification;
pub(crate) mod comparison;
pub(crate) mod count;
pub(crate) mod curves;
pub(crate) mod discs;
mod fibre;
pub(crate) mod fibres;
pub(crate) mod meetings;
pub(crate) mod necklace;
mod plan;
pub(crate) mod rational_points;
mod renew;

pub use plan::Plan;
pub(crate) use renew::renew;
