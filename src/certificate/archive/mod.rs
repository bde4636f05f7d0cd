//! Proving, auditing and merging archives.
//!
//! An archive is a folder with a statement, the certificates that prove it, and their digests.
//!
//! ```
//! use necklaces::{Level, archive::{self, Encoding, Plan}};
//!
//! # let root = tempfile::tempdir().unwrap();
//! # let dir = root.path().join("seven");
//! archive::prove(&dir, &Plan::injectivity(&[Level::new(7)?])?, Encoding::Json)?;
//! archive::add_counts(&dir, &[13], &[47], false)?;
//!
//! let accepted = archive::check(&dir)?;
//! let statement = &accepted.audit().statement;
//! assert_eq!(statement.injectivity.as_ref().unwrap().collisions.len(), 2);
//! assert_eq!(statement.counts[0].count, 66);
//! # Ok::<(), necklaces::Error>(())
//! ```
//!
//! Whatever writes an archive makes it beside its destination, has the independent checker audit
//! it there, and swaps it into place in one step. So an error, a kill or a
//! [cancellation](crate::progress) changes nothing. The destination is missing, empty or an
//! archive: one that holds any other file is refused. Two runs into one folder take turns.

mod accepted;
mod addition;
mod claims;
mod companions;
mod destination;
mod draft;
mod keep;
mod lock;
mod merge;
mod ownership;
mod parts;
mod replacement;
mod room;
mod system;
mod workspace;
mod write;

pub use accepted::{Accepted, check};
pub(crate) use addition::Addition;
#[cfg(feature = "cli")]
pub(crate) use lock::WAITING;
pub use necklace_check::{Audit, format::Encoding};
pub use replacement::Replacement;
pub(crate) use room::Room;
pub use write::{add_counts, prove};

pub use crate::certificate::prove::Plan;
