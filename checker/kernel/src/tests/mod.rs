//! What no archive can reach: the arithmetic, and guards that true witnesses never trip. The
//! checks themselves are tested by the corpus of forgeries.

extern crate std;

mod arithmetic;
mod deductions;
mod guards;

use alloc::{string::ToString, vec::Vec};

use crate::{ErrorKind, Result, Step};

#[track_caller]
fn refused<T>(outcome: Result<T>, kind: ErrorKind, step: Step, words: &str) {
    let Err(error) = outcome else {
        panic!("accepted, where `{words}` was expected")
    };
    let is_right = (error.kind, error.step) == (kind, step) && error.message.contains(words);
    assert!(is_right, "{error:?}");
}
