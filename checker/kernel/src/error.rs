//! Why an archive is not accepted.

use alloc::{boxed::Box, string::String, string::ToString, vec::Vec};
use core::fmt;

use serde::Serialize;

/// The broad cause of a refusal. It decides the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// A step is false or missing, or a digest differs.
    Rejected,
    /// A file is not in the format.
    Malformed,
    /// A file cannot be read.
    Unreadable,
    /// Something is past a stated limit.
    PastLimit,
    /// The caller stopped the audit.
    Cancelled,
}

/// The step of the audit that failed, in the order of the proof. The manual's `trust.md` says what each one checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Step {
    /// The files that the folder holds.
    Folder,
    /// `SHA256SUMS` itself.
    Manifest,
    /// The digest of a file.
    Digest,
    /// Decoding a file.
    Decoding,
    /// The list of what has to be proved.
    Obligations,
    /// The models of the CM curves.
    Curves,
    /// An endomorphism of a CM curve.
    Endomorphism,
    /// The factorisation of a difference of j-invariants.
    Factorisation,
    /// gamma and xi.
    Gamma,
    /// A finite field and its embeddings.
    Field,
    /// The model and trace of a fibre's curve.
    Model,
    /// Torsion points.
    Torsion,
    /// The kernel polynomials.
    Pearls,
    /// The automorphisms of a curve over a finite field.
    Automorphisms,
    /// The order of the pearls in a necklace.
    Necklace,
    /// The list of the rational points of a fibre.
    Points,
    /// The reduction of a CM curve and its endomorphism.
    Reduction,
    /// The verdict on a pair of points.
    Pair,
    /// A ternary form and its two roots.
    Form,
    /// The primes at which two divisors meet.
    Meeting,
    /// The Frobenius traces of a count.
    Traces,
    /// Whether Frobenius is a scalar.
    Scalar,
    /// The number of points.
    Count,
    /// The polynomial Phi_p(j, x).
    Polynomial,
    /// The auxiliary prime of a rational necklace.
    Frobenius,
    /// The turn of a rational necklace.
    Turn,
    /// That a number field's polynomial is irreducible.
    Irreducible,
    /// A bound on the number of points over a number field.
    Bound,
    /// The commutator sieve.
    Sieve,
    /// The comparison of what necklaces prove with what ternary forms do.
    Agreement,
    /// The comparison of what is claimed with what is proved.
    Statement,
}

/// A refusal, with the place at which it arose.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Error {
    /// The broad cause.
    pub kind: ErrorKind,
    /// The step that failed.
    pub step: Step,
    /// The file, relative to the archive.
    pub file: Option<Box<str>>,
    /// The level.
    pub p: Option<u32>,
    /// The prime of reduction.
    pub l: Option<u32>,
    /// The size of the field of a count, or an auxiliary prime.
    pub q: Option<u32>,
    /// The j-invariant mod l or mod q.
    pub j: Option<u32>,
    /// The discriminants or CM points concerned.
    pub d: Option<Box<str>>,
    /// What is wrong, in words.
    pub message: String,
}

/// A value, or a refusal.
pub type Result<T> = core::result::Result<T, Error>;

impl Error {
    /// The exit status of `necklace-check`: 1 for [`ErrorKind::Rejected`], and otherwise 2.
    pub fn exit_code(&self) -> u8 {
        match self.kind {
            ErrorKind::Rejected => 1,
            _ => 2,
        }
    }

    /// A refusal with no place yet.
    pub fn new(kind: ErrorKind, step: Step, message: impl fmt::Display) -> Self {
        // A message may quote the archive, which must not steer the reader's terminal.
        let printable = |c: char| if matches!(c, ' '..='~') { c } else { '?' };
        let message = message
            .to_string()
            .chars()
            .take(600)
            .map(printable)
            .collect();
        Self {
            kind,
            step,
            file: None,
            p: None,
            l: None,
            q: None,
            j: None,
            d: None,
            message,
        }
    }

    /// Names the file, unless an inner step has.
    pub fn in_file(mut self, file: &str) -> Self {
        self.file.get_or_insert_with(|| file.into());
        self
    }

    /// Names the level.
    pub fn at_p(self, p: u32) -> Self {
        Self { p: Some(p), ..self }
    }

    /// Names the prime of reduction.
    pub fn at_l(self, l: u32) -> Self {
        Self { l: Some(l), ..self }
    }

    /// Names the field of a count, or an auxiliary prime.
    pub fn at_q(self, q: u32) -> Self {
        Self { q: Some(q), ..self }
    }

    /// Names the j-invariant.
    pub fn at_j(self, j: u32) -> Self {
        Self { j: Some(j), ..self }
    }

    /// Names the points concerned, unless an inner step has named fewer.
    pub fn at_d(mut self, points: &[impl ToString]) -> Self {
        let names: Vec<String> = points.iter().map(ToString::to_string).collect();
        self.d.get_or_insert_with(|| names.join(" and ").into());
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.file {
            write!(f, "{file}: ")?;
        }
        for (name, value) in [('p', self.p), ('l', self.l), ('q', self.q), ('j', self.j)] {
            if let Some(value) = value {
                write!(f, "{name} = {value}, ")?;
            }
        }
        if let Some(d) = &self.d {
            write!(f, "D = {d}, ")?;
        }
        let step = format!("{:?}", self.step).to_lowercase();
        write!(f, "step `{step}`: {}", self.message)
    }
}

impl core::error::Error for Error {}

/// `refuse!(Kind, Step, "message")` is that [`Error`].
#[macro_export]
macro_rules! refuse {
    ($kind:ident, $step:ident, $($message:tt)+) => {
        $crate::Error::new(
            $crate::ErrorKind::$kind, $crate::Step::$step, format_args!($($message)+))
    };
}

/// `ensure!(condition, Step, "message")` rejects unless the condition holds. Another kind of
/// refusal is written `ensure!(condition, PastLimit: Step, "message")`.
#[macro_export]
macro_rules! ensure {
    ($condition:expr, $kind:ident: $step:ident, $($message:tt)+) => {
        if !$condition {
            return Err($crate::refuse!($kind, $step, $($message)+));
        }
    };
    ($condition:expr, $step:ident, $($message:tt)+) => {
        $crate::ensure!($condition, Rejected: $step, $($message)+)
    };
}
