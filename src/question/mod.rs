//! The questions that the commands ask, for front ends such as the command line and Python.
//!
//! Each question is one type, which holds the texts that a user typed. [`Question::ask`] reads
//! them, refuses what cannot be certified, computes, and adds the proof to an archive. The
//! [`Answer`] then shows itself in any format that it has, and its
//! [`certificate`](Answer::certificate) says what was proved.
//!
//! ```
//! use necklaces::{answer::Format, question::{self, Answer, Caller, Question}};
//!
//! let question = question::Count { levels: vec![13], sizes: vec![47], is_table: false };
//! let answer = question.ask(Caller::Program, None)?.found()?;
//! assert_eq!(answer.write(Format::Text.into())?, "66");
//! # Ok::<(), necklaces::Error>(())
//! ```

pub(crate) mod compare;
mod compute;
mod count;
mod fibre;
mod intersect;
mod jacobian;
mod points;
mod reduce;
pub(crate) mod scan;
pub(crate) mod shared;
mod zeta;

pub use compare::Compare;
pub use compute::Compute;
pub use count::{Count, CountFibres};
pub use fibre::Fibre;
pub use intersect::{Intersect, IntersectAll};
pub use jacobian::{JacobianFactors, Relations};
pub use points::{ChoosePrime, ListPoints};
pub use reduce::Reduce;
pub use scan::{Curves, Scan};
pub(crate) use shared::{absence::Absence, certification::Certification, format::Format};
pub use shared::{
    outcome::{Answer, Answered, Caller, Outcome, Question, View},
    parts::{Home, LevelName, Place, Points},
};
pub use zeta::Zeta;
