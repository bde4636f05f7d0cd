//! Finding witnesses, and keeping them in archives on disk.

pub mod archive;
pub(crate) mod prove;
