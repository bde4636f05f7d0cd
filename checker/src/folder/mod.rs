//! An archive on disk or in memory: its manifest and digests, and handing each certificate to the proof.
//!
//! A fault here could accept files other than those that the digest names. Whatever values are
//! delivered, the proof still checks them.

mod archive;
mod audit;
mod remedy;
mod store;

pub use archive::Archive;
pub use audit::{Audit, Checked, Progress};
