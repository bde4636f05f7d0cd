//! The number of points over a prime field.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use super::Torsion;

/// The number of points over a prime field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Count {
    /// The size of the field.
    pub q: u32,
    /// #X(F_q).
    pub count: u64,
    /// `[j, #X_j]` for the fibres that the statement singles out.
    pub fibres: Vec<[u32; 2]>,
    /// At index j, the Frobenius traces of the standard curves with that j-invariant.
    pub traces: Vec<Vec<i32>>,
    /// One witness for each curve whose trace leaves open whether Frobenius is a scalar.
    pub scalars: Vec<ScalarWitness>,
}

/// Settles whether Frobenius acts on the p-torsion of one curve as a scalar.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ScalarWitness {
    /// The j-invariant.
    pub j: u32,
    /// The curve's position in `traces[j]`.
    pub index: u32,
    /// The answer.
    pub scalar: bool,
    /// A basis of the p-torsion if it is, and a generator of the p-primary points if not.
    pub torsion: Torsion,
}
