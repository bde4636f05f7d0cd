//! An accepted statement in words, with the theorems that it takes on trust.

mod collisions;
mod judgement;
mod sentences;
mod tables;
mod text;
mod trust;
mod verdict;

pub use judgement::{JudgedRow, Judgement, Verdict};
pub use sentences::sentences;
pub use tables::{CurveGroup, FieldTable, TableRow, tables};
pub use trust::Trusted;
