//! What several commands share.

pub(super) mod abbreviate;
pub(super) mod absence;
pub(super) mod certification;
pub(super) mod certify;
pub(super) mod format;
pub(super) mod outcome;
pub(super) mod parts;
pub(super) mod reading;
pub(super) mod scene;
