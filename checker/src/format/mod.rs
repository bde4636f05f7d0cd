//! The format of an archive as Rust types, and their bytes. The manual's `format.md` is the specification.

mod certificate;
mod claims;
mod decode;
mod encode;
mod names;
mod own;
mod records;
mod version3;

pub use certificate::{Certificate, Records};
pub(crate) use claims::counts_rational_cm_points;
pub use claims::{Claims, needs_curves};
pub use decode::decode_statement;
pub use encode::encode_statement;
pub use names::*;
pub use necklace_kernel::claim::*;
pub use necklace_kernel::value::{CmName, Integer, Matrix, Quadratic, Rational};
pub use necklace_kernel::witness::*;
pub use own::decode_own_statement;
pub use records::*;
