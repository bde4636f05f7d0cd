//! Results as text, JSON, scripts, pictures and reports.

pub(crate) mod count;
pub(crate) mod discs;
pub(crate) mod global;
mod intersection;
pub(crate) mod local;
pub(crate) mod picture;
pub(crate) mod reading;
pub mod report;
pub(crate) mod scan;
#[cfg(feature = "cli")]
pub(crate) mod scan_columns;
#[cfg(feature = "cli")]
pub(crate) mod scan_repeats;
mod screen;
pub(crate) mod svg;
mod template;
mod tikz;
pub(crate) mod zeta;
