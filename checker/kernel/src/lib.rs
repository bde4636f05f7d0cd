//! All that decides whether a witness proves a claim about the modular curve X = X_ns^+(p).
//!
//! A [`witness`] that passes its check becomes a [`Fact`]. [`Facts::prove`] says whether the
//! [`claim`]s of a statement follow from some facts, and nothing else can make a [`Proved`]. So
//! the caller may read, translate and schedule witnesses as it likes: a fault there cannot prove.
//!
//! The crate has no file, clock, thread or environment. The manual's `trust.md` has the proofs.
//!
//! | module | holds |
//! |---|---|
//! | `value`, `claim`, `witness` | Plain data, of which nothing is known. |
//! | `arith` | Schoolbook arithmetic. It is private, so that no prover can share it. |
//! | `proof` | The check of each kind of witness, with a file for each step. |
//! | `deduce` | Which claims follow from the facts. |

#![no_std]

#[macro_use]
extern crate alloc;

#[macro_use]
mod error;

mod arith;
pub mod claim;
mod deduce;
pub mod limits;
mod proof;
#[cfg(test)]
mod tests;
pub mod value;
pub mod witness;

pub use deduce::{FALSE, Facts, Proved, UNPROVED};
pub use error::{Error, ErrorKind, Result, Step};
pub use proof::{CmCurves, Fact, check_level};
