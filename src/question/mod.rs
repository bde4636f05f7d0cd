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

mod certify;
mod compare;
mod compute;
mod count;
mod fibre;
mod intersect;
mod outcome;
mod parts;
mod points;
mod reduce;
mod scan;
mod zeta;

pub use compare::Compare;
pub use compute::Compute;
pub use count::{Count, CountFibres, Counts, FibreCounts};
pub use fibre::{Fibre, ListedFibre};
pub use intersect::{Intersect, IntersectAll, Intersected};
pub use outcome::{Answer, Answered, Caller, Outcome, Question, View};
pub use parts::{Home, LevelName, Place, Points};
pub use points::{ChoosePrime, ListPoints, PointList, PrimeTable};
pub use reduce::Reduce;
pub use scan::{Curves, Scan, ScannedTable};
pub use zeta::Zeta;
