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
//! [`mod@format`] has the types that a prover fills in.
//!
//! # Reading the source
//!
//! This crate is a shell around [`necklace_kernel`], which alone decides what is proved. A fault
//! here can refuse a true archive or misreport an outcome, but it cannot prove a false claim.
//!
//! | module | holds |
//! |---|---|
//! | `format` | The files of each released format, and their bytes. |
//! | `folder` | The manifest and the digests. |
//! | `audit` | Handing each record to the kernel, with the limits and the rules of form. |
//! | `report` | The verdict in words. |
//! | `cli` | The program's flags. |

#[macro_use]
extern crate necklace_kernel;

mod audit;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod folder;
pub mod format;
pub mod limits;
mod report;

pub use audit::{Audit, Checked, Progress};
pub use folder::{Archive, read_statement};
pub use necklace_kernel::{Error, ErrorKind, Step};
pub use report::{
    CurveGroup, FieldTable, JudgedRow, Judgement, TableRow, Trusted, Verdict, sentences, tables,
};

/// All that is needed to build the checker alone with `cargo build --release --locked`, and the
/// checker in Sage: each path inside a bundle's `checker/` folder, with its contents.
#[cfg(feature = "source")]
pub const SOURCE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/source.rs"));
