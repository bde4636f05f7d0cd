//! Why an archive is not accepted.

use std::fmt;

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
    /// Something is past one of the [limits](crate::limits).
    PastLimit,
    /// The caller of [`Archive::audit_with`](crate::Archive::audit_with) stopped the audit.
    Cancelled,
}

/// The step of the audit that failed. The manual's `trust.md` says what each one checks.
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
    /// The models of the CM curves.
    Curves,
    /// An endomorphism of a CM curve.
    Endomorphism,
    /// The factorisation of a difference of j-invariants.
    Factorisation,
    /// The list of what has to be proved.
    Obligations,
    /// The model and trace of a fibre's curve.
    Model,
    /// gamma and xi.
    Gamma,
    /// A finite field and its embeddings.
    Field,
    /// Torsion points.
    Torsion,
    /// The kernel polynomials.
    Pearls,
    /// The reduction of a CM curve and its endomorphism.
    Reduction,
    /// The order of the pearls in a necklace.
    Necklace,
    /// The verdict on a pair of points.
    Pair,
    /// The commutator sieve.
    Sieve,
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
    /// The comparison of what is claimed with what is proved.
    Statement,
    /// A ternary form and its two roots.
    Form,
    /// The comparison of what necklaces prove with what ternary forms do.
    Agreement,
    /// The automorphisms of a curve over a finite field.
    Automorphisms,
    /// The list of the rational points of a fibre.
    Points,
    /// That a number field's polynomial is irreducible.
    Irreducible,
    /// A bound on the number of points over a number field.
    Bound,
    /// The primes at which two divisors meet.
    Meeting,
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
    /// The prime of reduction l, or the prime q of a count or of a rational necklace.
    pub l: Option<u32>,
    /// The j-invariant mod l.
    pub j: Option<u32>,
    /// The discriminants or CM points concerned.
    pub d: Option<Box<str>>,
    /// What is wrong, in words.
    pub message: String,
    /// What the prime in `l` is called.
    #[serde(skip)]
    letter: char,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The exit status of `necklace-check`: 1 for [`ErrorKind::Rejected`], and otherwise 2.
    pub fn exit_code(&self) -> u8 {
        if self.kind == ErrorKind::Rejected {
            1
        } else {
            2
        }
    }

    pub(crate) fn new(kind: ErrorKind, step: Step, message: impl fmt::Display) -> Self {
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
            j: None,
            d: None,
            message,
            letter: 'l',
        }
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.file.get_or_insert_with(|| file.into());
        self
    }

    pub(crate) fn at_p(self, p: Option<u32>) -> Self {
        Self {
            p: p.or(self.p),
            ..self
        }
    }

    pub(crate) fn at_l(self, l: u32) -> Self {
        Self { l: Some(l), ..self }
    }

    pub(crate) fn at_q(self, q: u32) -> Self {
        Self {
            l: Some(q),
            letter: 'q',
            ..self
        }
    }

    pub(crate) fn at_j(self, j: u32) -> Self {
        Self { j: Some(j), ..self }
    }

    /// Names the points concerned, unless an inner step has named fewer.
    pub(crate) fn at_d(mut self, points: &[impl ToString]) -> Self {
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
        for (name, value) in [('p', self.p), (self.letter, self.l), ('j', self.j)] {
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

impl std::error::Error for Error {}

/// `refuse!(Kind, Step, "message")` is that [`Error`].
macro_rules! refuse {
    ($kind:ident, $step:ident, $($message:tt)+) => {
        $crate::error::Error::new(
            $crate::error::ErrorKind::$kind, $crate::error::Step::$step, format_args!($($message)+))
    };
}

/// `ensure!(condition, Step, "message")` rejects unless the condition holds. Another kind of
/// refusal is written `ensure!(condition, PastLimit: Step, "message")`.
macro_rules! ensure {
    ($condition:expr, $kind:ident: $step:ident, $($message:tt)+) => {
        if !$condition {
            return Err(refuse!($kind, $step, $($message)+));
        }
    };
    ($condition:expr, $step:ident, $($message:tt)+) => {
        ensure!($condition, Rejected: $step, $($message)+)
    };
}
