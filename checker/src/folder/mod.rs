//! An archive on disk or in memory: its manifest and its digests.
//!
//! A fault here could accept files other than those that the digest names. Whatever values are
//! delivered, the kernel still checks them.

mod archive;
mod remedy;
mod store;

pub use archive::{Archive, read_statement};
