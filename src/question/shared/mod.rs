//! What several commands share.

pub(super) mod abbreviate;
pub(crate) mod absence;
pub(crate) mod certification;
pub(super) mod certify;
pub(crate) mod format;
pub(super) mod outcome;
pub(super) mod parts;
pub(super) mod reading;
pub(super) mod scene;
