//! The modular curve X, over finite fields and over number fields. It knows no text or file.

pub mod count;
pub(crate) mod discs;
pub(crate) mod global;
pub(crate) mod jacobian;
pub(crate) mod local;
