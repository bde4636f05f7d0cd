//! An accepted statement in words, with the theorems that it takes on trust.

mod full;
mod layout;
mod rows;
mod summary;
mod trust;
mod words;

pub use trust::Trusted;
