//! The format of an archive as Rust types, and their bytes. The manual's `format.md` is the specification.

mod bounded;
mod certificate;
mod classification;
mod decode;
mod difference;
mod encode;
mod fibres;
mod meetings;
mod names;
mod queries;
mod rational_points;
mod scalar;
mod statement;
mod witnesses;

pub use certificate::{Certificate, Records};
pub use classification::*;
pub use fibres::*;
pub use meetings::*;
pub use names::*;
pub use queries::*;
pub use rational_points::*;
pub use scalar::*;
pub use statement::*;
pub use witnesses::*;
