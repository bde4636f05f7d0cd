//! The independent checker for archives written by `necklace`.
//!
//! [`Archive::open`] checks a folder's digests, and [`Archive::audit`] its mathematics. The
//! outcome is an [`Audit`], which prints as the theorem, or an [`Error`] that names the failed step.
//! [`Archive::from_files`] takes the files from memory instead.
//!
//! ```no_run
//! use necklace_check::Archive;
//!
//! let audit = Archive::open("certs".as_ref())?.audit(1)?;
//! println!("{audit}");
//! # Ok::<(), necklace_check::Error>(())
//! ```
//!
//! [`mod@format`] has the types that a prover fills in. The arithmetic is private, so that no prover
//! can share it.
//!
//! # Reading the source
//!
//! Each folder uses only those above it. To believe a theorem, read `arith` and `proof`.
//!
//! | folder | holds |
//! |---|---|
//! | `format` | The types of an archive, and their bytes. |
//! | `arith` | Schoolbook arithmetic. |
//! | `proof` | One file for each step: all that decides whether a statement is proved. |
//! | `folder` | The manifest, the digests, and handing each certificate to `proof`. |
//! | `report` | The verdict in words. |

#[macro_use]
mod error;

mod arith;
mod folder;
pub mod format;
pub mod limits;
mod proof;
mod report;
mod schedule;

pub use error::{Error, ErrorKind, Step};
pub use folder::{Archive, Audit, Checked, Progress};
pub use report::Trusted;

/// All that is needed to build the checker alone with `cargo build --release --locked`, and the
/// checker in Sage: each path inside a bundle's `checker/` folder, with its contents.
#[cfg(feature = "source")]
pub const SOURCE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/source.rs"));
