//! Every public item of the second release that `../main.rs` leaves out, and its command line.
//!
//! This program is frozen. If it no longer passes, the API is broken: mend that, and not this.
#![allow(clippy::type_complexity)]

use std::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

/// What nearly every released type is.
trait Plain: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}
impl<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

/// Each of the types has all these bounds.
macro_rules! implement {
    ($($type:ty),+: [$($bounds:tt)+]) => {{
        fn has_bounds<T: $($bounds)+>() {}
        $(has_bounds::<$type>();)+
    }};
}

/// The struct has these public fields, and may have more.
macro_rules! has_fields {
    ($type:ty { $($field:ident: $kind:ty),+ }) => {
        $(let _: fn(&mut $type) -> *mut $kind = |value| &raw mut value.$field;)+
    };
}

mod cli;
mod prover;
